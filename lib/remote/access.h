#ifndef UNOMAP_LIB_REMOTE_ACCESS_H_
#define UNOMAP_LIB_REMOTE_ACCESS_H_

// Makes the public handles and results, and looks into them.

#include "lib/remote/call_text.h"
#include "lib/remote/link/link.h"

namespace unomap::remote_internal {

struct RemoteAccess {
  using BatchItem = remote::Batch::Item;

  // Connection::Open, but it checks no call, and takes the types as they are.
  static absl::StatusOr<remote::Connection> OpenAsGiven(
      std::string_view where, const remote::ConnectionOptions& options,
      Deadline deadline);

  static const ObjectPointer& ObjectOf(const remote::Handle& handle) {
    return handle.object_;
  }
  static remote::Handle HandleOf(ObjectPointer object) {
    remote::Handle handle;
    handle.object_ = std::move(object);
    return handle;
  }
  static remote::Result ResultOf(ObjectPointer object);
  static remote::Result Failure(absl::Status status);
  // `failed`, with a hint after its message.
  static remote::Result Hinted(remote::Result failed, std::string_view hint);
  // As kInvalidArgument.
  static remote::Result Refusal(const Method& method,
                                std::vector<Diagnostic> diagnostics);
  // A value within `message`, which may be null if the value needs none.
  static remote::Result Part(const absl::StatusOr<Value>& value,
                             std::shared_ptr<const Received> message);
  // A reply or an exception, after the warnings about its request.
  static remote::Result Reply(Outcome outcome,
                              std::vector<Diagnostic> warnings);
  static remote::Callback CallbackOf(std::shared_ptr<const Received> request);
  static const Received& RequestOf(const remote::Callback& callback) {
    return *callback.message_;
  }
};

}  // namespace unomap::remote_internal

#endif  // UNOMAP_LIB_REMOTE_ACCESS_H_
