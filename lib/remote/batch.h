#ifndef UNOMAP_LIB_REMOTE_BATCH_H_
#define UNOMAP_LIB_REMOTE_BATCH_H_

#include <functional>

#include "lib/remote/access.h"

namespace unomap::remote_internal {

// A result for each item, which is emptied once it is sent. The library's own
// questions are not checked.
std::vector<remote::Result> RunBatch(std::span<RemoteAccess::BatchItem> items,
                                     Deadline deadline, bool may_check);

// Questions whose answers lead to further ones. All that are open go out as one
// batch.
class Questions {
 public:
  using Then = std::function<void(const remote::Result&)>;

  // `then` runs for a reply. It may ask more.
  void Ask(remote::Handle object, std::string method, Then then,
           std::vector<Literal> arguments = {});
  // Likewise, but a UNO exception or a missing interface is no failure.
  void Try(remote::Handle object, std::string method, Then then,
           std::vector<Literal> arguments = {});

  // Until none is left, or the first failure. `patience` is for each batch.
  absl::Status Run(Deadline deadline, remote::Timeout patience = {});

 private:
  struct Continuation {
    Then then;
    bool may_fail;
  };

  std::vector<RemoteAccess::BatchItem> items_;
  std::vector<Continuation> continuations_;
};

}  // namespace unomap::remote_internal

#endif  // UNOMAP_LIB_REMOTE_BATCH_H_
