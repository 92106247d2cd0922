#ifndef UNOMAP_LIB_REMOTE_LINK_OBJECTS_H_
#define UNOMAP_LIB_REMOTE_LINK_OBJECTS_H_

// Objects and messages, as handles and results share them.

#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "lib/office/live/facts.h"
#include "lib/value/storage.h"
#include "unomap/remote.h"

namespace unomap::remote_internal {

using ObjectPointer = std::shared_ptr<ObjectState>;

// One for each object id that is in use on a link.
struct ObjectState {
  ObjectState(std::shared_ptr<Link> owner, std::string_view id);
  ObjectState(const ObjectState&) = delete;
  ObjectState& operator=(const ObjectState&) = delete;
  // Takes no lock but the link's graveyard's, so it may run under any other.
  ~ObjectState();

  // Whether it is known to have that interface.
  bool IsHeldAs(Type type) const;
  // Whether it may be called, or passed, as that one. For a base of what it has
  // handed out, the office takes the derived interface's table of methods,
  // which is right only for first bases.
  bool IsUsableAs(Type type) const;
  // A reference of that type, which lives as long as this does.
  Value AsValue(Type type) const;
  // Never null. Most objects are asked nothing, so they are made on first use.
  std::shared_ptr<Facts> KnownFacts();
  // As for its facts, if it has any.
  void NoteCall(const Method& method) const;

  const std::shared_ptr<Link> link;
  // The id as a Value holds it, and the id itself within that.
  const std::string stored_oid;
  const std::string_view oid;
  // Set for an object of ours, and then never changed.
  remote::Handler handler;

  // Guards the rest. Nothing else is locked while it is held.
  mutable std::mutex mutex;
  // The interfaces for which we owe a release, or those that ours has.
  std::vector<Type> held;

  // Once they are set, they stay.
  std::shared_ptr<Facts> facts;
  std::weak_ptr<ObjectState> document;
};

// A message, with all that its values need to stay alive.
struct Received {
  // A batch keeps one for each call.
  Received() { ArenaAccess::StartSmall(arena); }

  std::shared_ptr<Link> link;
  Arena arena;
  Call call;
  std::vector<ObjectPointer> objects;
  std::vector<Diagnostic> diagnostics;
  // Of a request: the id of its caller's current context, which is in
  // `objects`.
  std::string_view current_context;
  // What an answer of ours points into.
  remote::Answer answer;
  std::shared_ptr<const Received> request;
};

// A reply. One that is just void, a number or an object needs no message.
struct Outcome {
  Value value;
  std::shared_ptr<Received> message;
  ObjectPointer object;
};

}  // namespace unomap::remote_internal

#endif  // UNOMAP_LIB_REMOTE_LINK_OBJECTS_H_
