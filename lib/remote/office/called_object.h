#ifndef UNOMAP_LIB_REMOTE_OFFICE_CALLED_OBJECT_H_
#define UNOMAP_LIB_REMOTE_OFFICE_CALLED_OBJECT_H_

#include "lib/office/live/interview.h"
#include "lib/remote/access.h"

namespace unomap::remote_internal {

// Asks an object through its connection.
class RemoteInterview : public Interview {
 public:
  RemoteInterview(ObjectPointer object, Deadline deadline)
      : Interview(object->oid, *object->KnownFacts()),
        object_(std::move(object)),
        deadline_(deadline) {}

  // OK unless time has run out, a wait was interrupted, or the office is lost.
  const absl::Status& status() const { return status_; }

  absl::StatusOr<Value> ServiceManager() override;
  std::string_view Document() override;
  std::string_view DocumentOf(std::string_view oid) override;
  std::shared_ptr<Facts> FactsOf(std::string_view oid) override;

 private:
  absl::StatusOr<Value> Ask(const Question& question) override;
  absl::StatusOr<bool> AskFor(std::string_view oid, Type type) override;
  absl::StatusOr<Value> Keep(remote::Result answer);

  const ObjectPointer object_;
  const Deadline deadline_;
  ObjectPointer document_;
  std::vector<remote::Result> answers_;
  absl::Status status_;
};

// Whether a call has ended without the office's word on it.
inline bool IsCutShort(const absl::Status& status) {
  return absl::IsUnavailable(status) || absl::IsDeadlineExceeded(status) ||
         absl::IsCancelled(status);
}

}  // namespace unomap::remote_internal

#endif  // UNOMAP_LIB_REMOTE_OFFICE_CALLED_OBJECT_H_
