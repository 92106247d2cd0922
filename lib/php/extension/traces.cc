#include "lib/php/extension/traces.h"

namespace unomap::extension_internal {
namespace {

// No method of the API has half as many.
constexpr std::uint32_t kMostArguments = 32;

// #[SensitiveParameter] for each. It lasts as long as the process.
HashTable* SensitiveParameters() {
  static HashTable* const attributes = [] {
    HashTable* made = nullptr;
    for (std::uint32_t position = 1; position <= kMostArguments; ++position) {
      zend_add_attribute(&made, zend_ce_sensitive_parameter->name, /*argc=*/0,
                         ZEND_ATTRIBUTE_PERSISTENT, position, /*lineno=*/0);
    }
    return made;
  }();
  return attributes;
}

}  // namespace

void HideArguments(zend_function& function) {
  function.common.attributes = SensitiveParameters();
}

void HideArguments(HashTable& functions, std::string_view name) {
  auto* function = static_cast<zend_function*>(
      zend_hash_str_find_ptr(&functions, name.data(), name.size()));
  HideArguments(*function);
  // PHP releases it with the function.
  GC_ADDREF(function->common.attributes);
}

}  // namespace unomap::extension_internal
