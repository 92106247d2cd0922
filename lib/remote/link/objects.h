#ifndef UNOMAP_LIB_REMOTE_LINK_OBJECTS_H_
#define UNOMAP_LIB_REMOTE_LINK_OBJECTS_H_

// Objects and messages, as handles and results share them.

#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "unomap/remote.h"

namespace unomap::remote_internal {

using ObjectPointer = std::shared_ptr<ObjectState>;

// One for each object id that is in use on a link.
struct ObjectState {
  ObjectState(std::shared_ptr<Link> owner, std::string id)
      : link(std::move(owner)), oid(std::move(id)) {}
  ObjectState(const ObjectState&) = delete;
  ObjectState& operator=(const ObjectState&) = delete;
  // Takes no lock but the link's graveyard's, so it may run under any other.
  ~ObjectState();

  // Whether it may be called, or passed, as that interface.
  bool IsHeldAs(Type type) const;

  const std::shared_ptr<Link> link;
  const std::string oid;
  // Set for an object of ours, and then never changed.
  remote::Handler handler;

  // Guards the rest. Nothing else is locked while it is held.
  mutable std::mutex mutex;
  // The interfaces for which we owe a release, or those that ours has.
  std::vector<Type> held;

  // What the object has said, and its document.
  std::optional<std::vector<Type>> provided;
  std::optional<std::vector<std::string>> services;
  std::optional<Type> element_type;
  // Nothing within if it is its own, since it would keep itself alive.
  std::optional<std::optional<ObjectPointer>> property_info;
  absl::flat_hash_map<std::string, PropertyDef> listed_properties;
  std::weak_ptr<ObjectState> document;
};

// A message, with all that its values need to stay alive.
struct Received {
  std::shared_ptr<Link> link;
  Arena arena;
  Call call;
  std::vector<ObjectPointer> objects;
  std::vector<Diagnostic> diagnostics;
  // What an answer of ours points into.
  remote::Answer answer;
  std::shared_ptr<const Received> request;
};

// A reply. One that is just void or a number needs no message.
struct Outcome {
  Value value;
  std::shared_ptr<Received> message;
};

}  // namespace unomap::remote_internal

#endif  // UNOMAP_LIB_REMOTE_LINK_OBJECTS_H_
