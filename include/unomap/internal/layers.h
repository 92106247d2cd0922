#ifndef UNOMAP_INTERNAL_LAYERS_H_
#define UNOMAP_INTERNAL_LAYERS_H_

// Not part of the API: the private namespace of each layer. A layer sees the
// names of those that it builds on, at any depth, and of no other.

namespace unomap {

namespace text_internal {}
namespace types_internal {
using namespace text_internal;
}
namespace json_internal {
using namespace types_internal;
}
namespace tokens_internal {
using namespace types_internal;
}
namespace readers_internal {
using namespace json_internal;
using namespace tokens_internal;
}  // namespace readers_internal
namespace value_internal {
using namespace types_internal;
}
namespace urp_internal {
using namespace value_internal;
}
namespace java_internal {
using namespace value_internal;
}
namespace spelling_internal {
using namespace java_internal;
using namespace json_internal;
}  // namespace spelling_internal
namespace office_internal {
using namespace readers_internal;
using namespace value_internal;
}  // namespace office_internal
namespace office_java_internal {
using namespace java_internal;
using namespace office_internal;
}  // namespace office_java_internal
namespace remote_internal {
using namespace office_internal;
using namespace urp_internal;
}  // namespace remote_internal
namespace dynamic_internal {
using namespace remote_internal;
}
namespace jvm_internal {
using namespace office_java_internal;
}
namespace php_internal {
using namespace office_java_internal;
using namespace spelling_internal;
}  // namespace php_internal
namespace slice_internal {
using namespace php_internal;
}
namespace fixture_internal {
using namespace slice_internal;
using namespace urp_internal;
}  // namespace fixture_internal
namespace tap_internal {
using namespace fixture_internal;
using namespace remote_internal;
}  // namespace tap_internal
namespace extension_internal {
using namespace dynamic_internal;
using namespace php_internal;
}  // namespace extension_internal
namespace python_internal {
using namespace dynamic_internal;
}

}  // namespace unomap

#endif  // UNOMAP_INTERNAL_LAYERS_H_
