#ifndef UNOMAP_LIB_DYNAMIC_EXPORTS_H_
#define UNOMAP_LIB_DYNAMIC_EXPORTS_H_

#include <functional>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "unomap/remote.h"

namespace unomap::dynamic_internal {

// The language's own objects that one office holds, such as listeners.
//
// The connection lets go of them on any thread, and a language may not be able
// to. So it keeps one reference for each new offer, and drops one for each
// object that TakeReleased or TakeAll gives. Thread-safe.
class Exports {
 public:
  // Gets null for an object that the language has taken back.
  using Handler =
      std::function<remote::Answer(void* object, const remote::Callback&)>;

  // Null unless the office or a handle still holds that object.
  remote::Handle Find(const remote::Connection& connection, void* object) const;
  // For an object that Find has not found.
  remote::Result Offer(const remote::Connection& connection, void* object,
                       const std::vector<std::string>& interfaces,
                       Handler handler);
  // Null unless it is one of these.
  void* ObjectOf(std::string_view oid) const;

  std::vector<void*> TakeReleased();
  // For when the connection has ended.
  std::vector<void*> TakeAll();

 private:
  class Lease;
  struct Table {
    std::mutex mutex;
    absl::flat_hash_map<std::string, void*> objects;
    absl::flat_hash_map<void*, std::string> ids;
    std::vector<std::string> released;
  };

  static void* ObjectIn(Table& table, std::string_view oid);

  const std::shared_ptr<Table> table_ = std::make_shared<Table>();
};

// The id of the current context of whoever makes the call, or empty.
std::string_view CurrentContextOf(const remote::Callback& callback);

// For a handler. `owner` is what the values of `reply` live in.
remote::Answer AnswerOf(const Call& reply, std::shared_ptr<const void> owner);
// An exception of the type `name`, which has just a message.
remote::Answer AnswerWithException(
    const Registry& types, std::string_view message,
    std::string_view name = "com.sun.star.uno.RuntimeException");

}  // namespace unomap::dynamic_internal

#endif  // UNOMAP_LIB_DYNAMIC_EXPORTS_H_
