// Counting references, in both directions.

#include <algorithm>

#include "lib/remote/link/link.h"
#include "lib/text/format.h"
#include "lib/urp/wire.h"

namespace unomap::remote_internal {

namespace {

std::string AsStoredText(std::string_view text) {
  std::string stored(kTextHeader + text.size(), '\0');
  std::byte slot[sizeof(void*)];
  text.copy(
      PlaceText(reinterpret_cast<std::byte*>(stored.data()), text.size(), slot),
      text.size());
  return stored;
}

}  // namespace

ObjectState::ObjectState(std::shared_ptr<Link> owner, std::string_view id)
    : link(std::move(owner)),
      stored_oid(AsStoredText(id)),
      oid(std::string_view(stored_oid).substr(kTextHeader)) {}

Value ObjectState::AsValue(Type type) const {
  Value value;
  Store(ValueAccess::Retype(value, DataOf(type)), stored_oid.data());
  return value;
}

ObjectState::~ObjectState() { link->Bury(*this); }

bool ObjectState::IsHeldAs(Type type) const {
  const std::lock_guard lock(mutex);
  return std::any_of(held.begin(), held.end(),
                     [&](Type each) { return each.IsA(type); });
}

bool ObjectState::IsUsableAs(Type type) const {
  const auto could_mislead = [&](Type each) {
    if (!each.IsA(type)) return false;
    while (each != type && !each.bases().empty()) each = each.bases().front();
    return each != type && !type.bases().empty();
  };
  if (!IsHeldAs(type)) return false;
  const std::lock_guard lock(mutex);
  return handler || std::count(held.begin(), held.end(), type) != 0 ||
         std::none_of(held.begin(), held.end(), could_mislead);
}

std::shared_ptr<Facts> ObjectState::KnownFacts() {
  const std::lock_guard lock(mutex);
  if (facts == nullptr) facts = std::make_shared<Facts>();
  return facts;
}

void ObjectState::NoteCall(const Method& method) const {
  std::unique_lock lock(mutex);
  Facts* const known = facts.get();
  lock.unlock();
  if (known != nullptr) known->NoteCall(method);
}

ObjectPointer Link::FindObject(std::string_view oid) const {
  if (process_.is_inherited()) return nullptr;
  const Lock lock(mutex_);
  return KnownObject(oid);
}

ObjectPointer Link::lister() const {
  const Lock lock(mutex_);
  return lister_;
}

void Link::SetLister(ObjectPointer lister) {
  const Lock lock(mutex_);
  // It holds the link until Close, which may have been.
  if (status_.ok()) lister_ = std::move(lister);
}

ObjectPointer Link::KnownObject(std::string_view oid) const {
  const auto found = objects_.find(ToAbsl(oid));
  return found == objects_.end() ? nullptr : found->second.lock();
}

ObjectPointer Link::NewLocalObject(std::vector<Type> interfaces,
                                   remote::Handler handler) {
  const Lock lock(mutex_);
  auto object = std::make_shared<ObjectState>(shared_from_this(),
                                              Cat(unique_, ";", ++next_id_));
  object->held = std::move(interfaces);
  object->handler = std::move(handler);
  objects_[ToAbsl(object->oid)] = object;
  return object;
}

void Link::Bury(ObjectState& object) {
  if (process_.is_inherited()) return;
  if (object.handler) object.held.clear();
  Bury({std::string(object.oid), std::move(object.held)}, object.handler);
}

void Link::Bury(Grave grave, remote::Handler& handler) {
  {
    const std::lock_guard lock(graveyard_mutex_);
    if (is_graveyard_closed_) return;
    graves_.push_back(std::move(grave));
    if (handler) dead_handlers_.push_back(std::exchange(handler, nullptr));
    grave_count_ = graves_.size();
  }
  if (is_dormant_.exchange(false)) WakeBackground();
}

// The message that is being dispatched keeps each of its objects.
void Link::Hold(std::span<const urp::Reference> references) {
  for (const auto& [type, oid] : references) {
    ObjectPointer object = KnownObject(oid);
    if (object == nullptr) {
      if (oid.starts_with(unique_)) continue;
      object = std::make_shared<ObjectState>(shared_from_this(), oid);
      objects_[ToAbsl(object->oid)] = object;
    }
    scratch_->objects.push_back(object);
    if (object->handler) continue;
    std::unique_lock lock(object->mutex);
    if (std::count(object->held.begin(), object->held.end(), type) == 0) {
      object->held.push_back(type);
      continue;
    }
    lock.unlock();
    // One reference of each type is enough.
    remote::Handler none;
    Bury({std::string(object->oid), {type}}, none);
  }
}

// For the message that was sent last.
void Link::CountExports() {
  for (const urp::Reference& each : session_.sent_references()) {
    if (!each.oid.starts_with(unique_)) continue;
    ObjectPointer object = KnownObject(each.oid);
    if (object == nullptr) continue;
    Export& exported = exports_[object->oid];
    exported.object = std::move(object);
    ++exported.count;
  }
}

// Does nothing unless it is an acquire or a release.
void Link::CountReference(const urp::Message& message) {
  const auto found = exports_.find(message.address.oid);
  if (found == exports_.end()) return;
  const std::uint16_t id = message.call.method.function_id();
  if (id == kAcquireId) ++found->second.count;
  if (id == kReleaseId && --found->second.count == 0) exports_.erase(found);
}

void Link::SendReleases() {
  // Each block stays far below any limit.
  constexpr std::size_t kBlock = 1024;
  std::vector<Grave> graves;
  {
    const std::lock_guard lock(graveyard_mutex_);
    graves.swap(graves_);
    grave_count_ = 0;
  }
  std::vector<urp::Request> releases;
  for (const Grave& grave : graves) {
    // The id may have come again since.
    const auto found = objects_.find(grave.oid);
    if (found != objects_.end() && found->second.expired())
      objects_.erase(found);
    for (const Type type : grave.held)
      releases.push_back({grave.oid, {type.methods()[kReleaseId]}});
  }
  const std::string thread = releases.empty() ? "" : unique_ + ".release";
  for (std::span<const urp::Request> rest = releases;
       !rest.empty() && status_.ok();) {
    const std::size_t count = std::min(rest.size(), kBlock);
    const Checked<> sent = session_.SendRequests(thread, rest.first(count));
    if (!sent.ok())
      End(Cat("a release cannot be sent: ", sent.diagnostics()[0].message));
    rest = rest.subspan(count);
  }
}

// True if it has let go of the lock.
bool Link::DestroyHandlers(Lock& lock) {
  std::vector<remote::Handler> handlers;
  {
    const std::lock_guard graveyard(graveyard_mutex_);
    handlers.swap(dead_handlers_);
  }
  if (handlers.empty()) return false;
  lock.unlock();
  handlers.clear();
  lock.lock();
  return true;
}

}  // namespace unomap::remote_internal
