#ifndef UNOMAP_LIB_TAP_RELAY_INQUIRY_H_
#define UNOMAP_LIB_TAP_RELAY_INQUIRY_H_

// A check cannot wait for an answer, since the office may first need something
// from another thread of the client. So it runs to its end with the answers
// that there are, names the first one that it lacked, and runs again later.

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "lib/office/live/interview.h"
#include "lib/tap/watch/objects.h"

namespace unomap::tap_internal {

// A call that the tap makes for a check.
struct Query {
  std::string oid;
  Method method;
  // A string, or the type for a queryInterface, or nothing.
  std::optional<std::string> text = {};
  std::optional<Type> type = {};
  Side receiver = kOffice;

  bool operator==(const Query&) const = default;
};

// What the peers have answered for one request.
struct Answers {
  Arena arena;
  // A query without a value has failed, or is still open.
  std::vector<std::pair<Query, std::optional<Value>>> given;
  // The references that came with them, by their owner. The tap must release
  // them.
  std::array<std::vector<ObjectUse>, 2> borrowed;
};

// The object called, for one run of a check.
class Inquiry : public Interview {
 public:
  // `answers` may be null.
  Inquiry(const Registry& registry, const WireMessage& request,
          ObjectTable& objects, SeenObject& called, const Answers* answers);

  // If set, the run's findings are not final.
  const std::optional<Query>& wanted() const { return wanted_; }

 private:
  absl::StatusOr<Value> Ask(const Question& question) override;
  absl::StatusOr<bool> AskFor(std::string_view oid, Type type) override;
  std::string_view Document() override;
  std::shared_ptr<Facts> FactsOf(std::string_view oid) override;
  // The office must hold nothing that the client knows nothing of.
  bool KeepsAnswers() const override { return false; }

  absl::StatusOr<Value> AnswerTo(Query query);
  bool IsHeldAs(std::string_view oid, Type type) const;

  const Registry& registry_;
  const WireMessage& request_;
  ObjectTable& objects_;
  const SeenObjectPointer document_;
  const Answers* answers_;
  std::optional<Query> wanted_;
};

}  // namespace unomap::tap_internal

#endif  // UNOMAP_LIB_TAP_RELAY_INQUIRY_H_
