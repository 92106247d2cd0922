#include "lib/dynamic/exports.h"

#include "lib/remote/access.h"
#include "lib/text/format.h"
#include "lib/types/type_data.h"
#include "lib/value/literal_reader.h"

namespace unomap::dynamic_internal {

// Dies with an object's handler, on any thread.
class Exports::Lease {
 public:
  explicit Lease(std::shared_ptr<Table> of) : table(std::move(of)) {}
  Lease(const Lease&) = delete;
  Lease& operator=(const Lease&) = delete;
  ~Lease() {
    const std::lock_guard lock(table->mutex);
    table->released.push_back(std::move(oid));
  }

  const std::shared_ptr<Table> table;
  std::string oid;
};

remote::Handle Exports::Find(const remote::Connection& connection,
                             void* object) const {
  std::unique_lock lock(table_->mutex);
  const auto known = table_->ids.find(object);
  if (known == table_->ids.end()) return {};
  const std::string oid = known->second;
  lock.unlock();
  return connection.Find(oid);
}

remote::Result Exports::Offer(const remote::Connection& connection,
                              void* object,
                              const std::vector<std::string>& interfaces,
                              Handler handler) {
  const auto lease = std::make_shared<Lease>(table_);
  remote::Result made = connection.NewObject(
      interfaces,
      [lease, handler = std::move(handler)](const remote::Callback& callback) {
        return handler(ObjectIn(*lease->table, lease->oid), callback);
      });
  if (!made.ok()) return made;
  const std::lock_guard lock(table_->mutex);
  lease->oid = made.oid();
  table_->objects[lease->oid] = object;
  table_->ids[object] = lease->oid;
  return made;
}

void* Exports::ObjectIn(Table& table, std::string_view oid) {
  const std::lock_guard lock(table.mutex);
  const auto found = table.objects.find(ToAbsl(oid));
  return found == table.objects.end() ? nullptr : found->second;
}

void* Exports::ObjectOf(std::string_view oid) const {
  return ObjectIn(*table_, oid);
}

std::vector<void*> Exports::TakeReleased() {
  std::vector<void*> taken;
  const std::lock_guard lock(table_->mutex);
  for (const std::string& oid : std::exchange(table_->released, {})) {
    const auto node = table_->objects.extract(oid);
    if (node.empty()) continue;
    taken.push_back(node.mapped());
    // It may have been offered again since, under another id.
    const auto id = table_->ids.find(node.mapped());
    if (id != table_->ids.end() && id->second == oid) table_->ids.erase(id);
  }
  return taken;
}

std::vector<void*> Exports::TakeAll() {
  std::vector<void*> taken;
  const std::lock_guard lock(table_->mutex);
  for (const auto& [oid, object] : std::exchange(table_->objects, {}))
    taken.push_back(object);
  table_->ids.clear();
  return taken;
}

std::string_view CurrentContextOf(const remote::Callback& callback) {
  return RemoteAccess::RequestOf(callback).current_context;
}

remote::Answer AnswerOf(const Call& reply, std::shared_ptr<const void> owner) {
  remote::Answer answer = {
      LiteralAccess::Owning(reply.result, std::move(owner)),
      {},
      reply.phase == Phase::kException};
  for (std::size_t i = 0; i < reply.arguments.size(); ++i) {
    if (Travels(reply.method.parameters()[i].direction, reply.phase))
      answer.arguments.emplace_back(reply.arguments[i]);
  }
  return answer;
}

remote::Answer AnswerWithException(const Registry& types,
                                   std::string_view message,
                                   std::string_view name) {
  return remote::Answer::Throw(Typed(
      types.FindType(name).value_or(*types.FindType(kRuntimeExceptionName)),
      Fields({{"Message", Printable(message)}})));
}

}  // namespace unomap::dynamic_internal
