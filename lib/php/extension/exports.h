#ifndef UNOMAP_LIB_PHP_EXTENSION_EXPORTS_H_
#define UNOMAP_LIB_PHP_EXTENSION_EXPORTS_H_

#include <memory>
#include <string>
#include <string_view>

#include "absl/container/flat_hash_map.h"
#include "lib/php/extension/values.h"

namespace unomap::extension_internal {

// The script's objects that one office holds, such as listeners and streams.
class Exports {
 public:
  explicit Exports(Session& session);

  // The id by which the office knows `object`. It lives as long as `scratch`
  // or the office holds it, and the view until the next call here.
  std::string_view Offer(zend_object& object, Scratch& scratch);
  // Null unless it is one of these.
  zend_object* Find(std::string_view oid) const;

  // Lets go of those that the office has released. This may run destructors.
  void Sweep();
  void Clear();

 private:
  // The connection's threads may not touch PHP, so they leave ids here.
  struct Released;
  class Lease;

  Session& session_;
  std::shared_ptr<Released> released_;
  absl::flat_hash_map<std::string, Zval> objects_;
  absl::flat_hash_map<const zend_object*, std::string> ids_;
};

// Runs the method of `object` that the office calls. It does not throw.
remote::Answer AnswerCallback(Session& session, zend_object* object,
                              const remote::Callback& callback);

}  // namespace unomap::extension_internal

#endif  // UNOMAP_LIB_PHP_EXTENSION_EXPORTS_H_
