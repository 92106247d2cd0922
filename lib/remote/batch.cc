#include "lib/remote/batch.h"

#include <deque>

#include "absl/container/flat_hash_set.h"
#include "lib/remote/invocation.h"

namespace unomap {
namespace remote_internal {
namespace {

using remote::Result;
using Item = RemoteAccess::BatchItem;

// The office takes no longer for a call in a larger block.
constexpr std::size_t kCallsInABlock = 512;

// Whether its name says that it only reads, and so tells no listener.
bool OnlyReads(const Method& method) {
  const std::string_view verb = VerbOf(method);
  return verb == "get" || verb == "is" || verb == "has";
}

// Sends requests in one block. `outcomes` gets those that come, in order.
//
// A reply does not say which request it is for. While the office waits for a
// callback to another client, it serves the rest of the block, whose replies
// then overtake. The calls of a block should cause none. In case one does, the
// block ends in a question whose answer is known.
absl::Status RunInOrder(Link& link, std::vector<urp::Request> requests,
                        Deadline deadline, std::vector<Outcome>& outcomes) {
  const ObjectPointer root = link.root.lock();
  if (root == nullptr) return absl::FailedPreconditionError("it is closed");
  const Value wanted = Value::Of(link.types().x_interface());
  requests.push_back({root->oid, QueryFor(link.types(), wanted)});
  outcomes.resize(requests.size());
  Link::Exchange exchange = {requests, outcomes, deadline};
  absl::Status status = link.Run(exchange);
  outcomes.resize(exchange.replies);
  if (!status.ok() || outcomes.back().value.GetOid().value_or("") == root->oid)
    return status;
  outcomes.clear();
  return link.Abort(
      "a callback to another client has put the replies to a batch out of "
      "order");
}

// One block of a batch, whose objects are all of one link.
class BatchBlock {
 public:
  BatchBlock(Deadline deadline, bool may_check)
      : deadline_(deadline), may_check_(may_check) {}

  void Run(std::span<const Item> items, std::span<Result> results) {
    QueryInterfaces(items);
    for (std::size_t i = 0; i < items.size(); ++i) Add(items[i], results[i]);
    SendAll();
  }

 private:
  struct Waiting {
    const ObjectPointer* object;
    Prepared prepared;
    Result* result;
  };

  // In one block too. Whatever fails here is tried again alone.
  void QueryInterfaces(std::span<const Item> items) const {
    std::deque<Value> types;
    std::vector<urp::Request> queries;
    absl::flat_hash_set<std::pair<const ObjectState*, Type>> asked;
    Link* link = nullptr;
    for (const Item& item : items) {
      if (!RequireRemoteObject(item.object).ok()) continue;
      const ObjectPointer& object = RemoteAccess::ObjectOf(item.object);
      const auto method = GuessMethod(*object, item.method);
      if (!method.ok()) continue;
      // What one object says of a bare name is a guess for the next.
      if (!*method) FindMethodOf(object, item.method, deadline_).IgnoreError();
      if (!*method || object->IsUsableAs((*method)->interface_type()) ||
          !asked.insert({object.get(), (*method)->interface_type()}).second)
        continue;
      link = object->link.get();
      types.push_back(Value::Of((*method)->interface_type()));
      queries.push_back({object->oid, QueryFor(link->types(), types.back())});
    }
    std::vector<Outcome> outcomes;
    if (queries.size() > 1)
      RunInOrder(*link, std::move(queries), deadline_, outcomes).IgnoreError();
  }

  void Add(const Item& item, Result& result) {
    const ObjectPointer& object = RemoteAccess::ObjectOf(item.object);
    absl::Status status = RequireRemoteObject(item.object);
    const absl::StatusOr<Method> method =
        status.ok() ? FindMethodOf(object, item.method, deadline_) : status;
    if (!method.ok()) {
      result = RemoteAccess::Failure(method.status());
      return;
    }
    std::optional<Prepared> prepared = Prepare(
        object, *method, item.arguments, deadline_, may_check_, arena_, result);
    if (!prepared) return;
    if (!prepared->exports && MayJoinOthers(*object->link, *method))
      return waiting_.push_back({&object, *std::move(prepared), &result});
    SendAll();
    result = Send(object, *std::move(prepared), deadline_);
  }

  // The library's own questions only read. A check must see what the calls
  // before it have done.
  bool MayJoinOthers(const Link& link, const Method& method) const {
    return !may_check_ || OnlyReads(method) ||
           (link.is_sole_client && !link.checker);
  }

  void SendAll() {
    if (waiting_.empty()) return;
    std::vector<urp::Request> requests;
    requests.reserve(waiting_.size() + 1);
    for (const Waiting& each : waiting_)
      requests.push_back(each.prepared.request);
    std::vector<Outcome> outcomes;
    const absl::Status status =
        waiting_.size() == 1
            ? absl::FailedPreconditionError("")
            : RunInOrder(*(*waiting_[0].object)->link, std::move(requests),
                         deadline_, outcomes);
    const bool is_unsent =
        absl::IsFailedPrecondition(status) || absl::IsInvalidArgument(status);
    for (std::size_t i = 0; i < waiting_.size(); ++i) {
      auto& [object, prepared, result] = waiting_[i];
      if (i < outcomes.size()) {
        *result = Finish(*object, std::move(prepared), std::move(outcomes[i]));
      } else {
        *result = is_unsent ? Send(*object, std::move(prepared), deadline_)
                            : RemoteAccess::Failure(status);
      }
    }
    waiting_.clear();
  }

  Deadline deadline_;
  bool may_check_;
  Arena arena_;
  std::vector<Waiting> waiting_;
};

}  // namespace

std::vector<Result> RunBatch(std::span<Item> items, Deadline deadline,
                             bool may_check) {
  const LookupScope lookups(deadline);
  std::vector<Result> results(items.size());
  for (std::size_t first = 0, end = 0; first < items.size(); first = end) {
    const Link* link = nullptr;
    for (; end < items.size() && end - first < kCallsInABlock; ++end) {
      const ObjectPointer& object = RemoteAccess::ObjectOf(items[end].object);
      if (object == nullptr) continue;
      if (link != nullptr && link != object->link.get()) break;
      link = object->link.get();
    }
    BatchBlock(deadline, may_check)
        .Run(items.subspan(first, end - first),
             std::span(results).subspan(first, end - first));
    std::fill(items.begin() + first, items.begin() + end, Item());
  }
  return results;
}

void Questions::Ask(remote::Handle object, std::string method, Then then,
                    std::vector<Literal> arguments) {
  items_.push_back(
      {std::move(object), std::move(method), std::move(arguments)});
  continuations_.push_back({std::move(then), false});
}

void Questions::Try(remote::Handle object, std::string method, Then then,
                    std::vector<Literal> arguments) {
  Ask(std::move(object), std::move(method), std::move(then),
      std::move(arguments));
  continuations_.back().may_fail = true;
}

// The latest come first, so that few objects are held at a time.
absl::Status Questions::Run(Deadline deadline, remote::Timeout patience) {
  while (!items_.empty()) {
    const std::size_t first =
        items_.size() - std::min(items_.size(), kCallsInABlock);
    const std::vector<Result> results =
        RunBatch(std::span(items_).subspan(first),
                 std::min(deadline, DeadlineIn(patience)), false);
    const std::vector<Continuation> due(
        std::make_move_iterator(continuations_.begin() + first),
        std::make_move_iterator(continuations_.end()));
    items_.resize(first);
    continuations_.resize(first);
    for (std::size_t i = 0; i < results.size(); ++i) {
      const absl::Status& status = results[i].status();
      if (status.ok()) {
        due[i].then(results[i]);
      } else if (!due[i].may_fail ||
                 !(absl::IsAborted(status) || absl::IsNotFound(status))) {
        return status;
      }
    }
  }
  return absl::OkStatus();
}

}  // namespace remote_internal

void remote::Batch::Add(Handle object, std::string method,
                        std::vector<Literal> arguments) {
  items_.push_back(
      {std::move(object), std::move(method), std::move(arguments)});
}

std::vector<remote::Result> remote::Batch::Run(Timeout timeout) {
  std::vector<Item> items = std::exchange(items_, {});
  const auto first =
      std::find_if(items.begin(), items.end(),
                   [](const Item& each) { return each.object.has_object(); });
  return remote_internal::RunBatch(
      items,
      remote_internal::DeadlineOf(
          first != items.end() ? first->object : Handle(), timeout),
      /*may_check=*/true);
}

}  // namespace unomap
