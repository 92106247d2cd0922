#ifndef UNOMAP_LIB_PHP_EXTENSION_EXPORTS_H_
#define UNOMAP_LIB_PHP_EXTENSION_EXPORTS_H_

#include <memory>
#include <optional>
#include <string_view>

#include "lib/dynamic/exports.h"
#include "lib/dynamic/streams.h"
#include "lib/php/extension/values.h"

namespace unomap::extension_internal {

// The script's objects and streams that one office holds.
class PhpExports {
 public:
  explicit PhpExports(Session& session) : session_(session) {}

  // The id by which the office knows an object or a stream. That lives as long
  // as `scratch` or the office holds it, and the view as long as `scratch`
  // does.
  std::string_view Offer(zend_object& object, Scratch& scratch);
  // Nothing unless it is an open stream.
  std::optional<std::string_view> Offer(zend_resource& resource,
                                        Scratch& scratch);
  // Nothing unless it is one of these.
  std::optional<Zval> Find(std::string_view oid) const;

  // Lets go of those that the office has released. This may run destructors.
  void Sweep();
  void Clear();

 private:
  std::string_view Offer(zend_refcounted* counted,
                         const std::vector<std::string>& interfaces,
                         std::shared_ptr<ByteStream> stream, Scratch& scratch);

  Session& session_;
};

// callbacks.cc. Serves the office's call on an object, or on a resource and its
// `stream`. It does not throw.
remote::Answer AnswerCallback(Session& session, zend_refcounted* called,
                              ByteStream* stream,
                              const remote::Callback& callback);

// A PHP stream resource. Only its calls touch PHP, and they need the resource
// alive.
struct ExportedStream {
  ByteStream::Abilities abilities;
  std::shared_ptr<ByteStream> bytes;
};
// streams.cc. Nothing unless it is an open stream.
std::optional<ExportedStream> ExportStream(zend_resource& resource);

}  // namespace unomap::extension_internal

#endif  // UNOMAP_LIB_PHP_EXTENSION_EXPORTS_H_
