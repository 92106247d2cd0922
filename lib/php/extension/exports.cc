#include "lib/php/extension/exports.h"

#include <mutex>

#include "lib/php/extension/classes.h"
#include "lib/php/extension/session.h"
#include "lib/text/format.h"

namespace unomap::extension_internal {

struct Exports::Released {
  std::mutex mutex;
  std::vector<std::string> ids;
};

// Dies with an object's handler, on any thread.
class Exports::Lease {
 public:
  explicit Lease(std::shared_ptr<Released> released)
      : released_(std::move(released)) {}
  Lease(const Lease&) = delete;
  ~Lease() {
    const std::lock_guard lock(released_->mutex);
    released_->ids.push_back(std::move(oid));
  }

  std::string oid;

 private:
  std::shared_ptr<Released> released_;
};

Exports::Exports(Session& session)
    : session_(session), released_(std::make_shared<Released>()) {}

std::string_view Exports::Offer(zend_object& object, Scratch& scratch) {
  if (const auto known = ids_.find(&object); known != ids_.end()) {
    if (scratch.objects.emplace_back(session_.connection().Find(known->second))
            .has_object())
      return known->second;
  }
  const std::vector<std::string> names = FactsOf(*object.ce).interfaces;
  const auto lease = std::make_shared<Lease>(released_);
  const remote::Result made = session_.connection().NewObject(
      names, [this, lease](const remote::Callback& callback) {
        return AnswerCallback(session_, Find(lease->oid), callback);
      });
  session_.Require(made.status());
  scratch.objects.push_back(made);
  lease->oid = *made.value().GetOid();
  objects_[lease->oid] = Zval::Of(&object);
  return ids_[&object] = lease->oid;
}

zend_object* Exports::Find(std::string_view oid) const {
  const auto found = objects_.find(ToAbsl(oid));
  return found == objects_.end() ? nullptr : found->second.object();
}

void Exports::Sweep() {
  if (objects_.empty()) return;
  std::vector<std::string> released;
  {
    const std::lock_guard lock(released_->mutex);
    released.swap(released_->ids);
  }
  for (const std::string& oid : released) {
    auto node = objects_.extract(oid);
    if (node.empty()) continue;
    // It may have been offered again since, under another id.
    const auto id = ids_.find(node.mapped().object());
    if (id != ids_.end() && id->second == oid) ids_.erase(id);
    RunPhp([&] { node = {}; });
  }
}

void Exports::Clear() {
  ids_.clear();
  // A destructor may come back here.
  const auto objects = std::exchange(objects_, {});
}

}  // namespace unomap::extension_internal
