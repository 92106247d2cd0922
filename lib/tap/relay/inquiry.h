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
  std::vector<Literal> arguments = {};
  // The arguments as text, since those cannot be compared.
  std::string key = {};
  Side receiver = kOffice;

  bool operator==(const Query& other) const {
    return method == other.method && oid == other.oid && key == other.key;
  }
};

// What the peers have answered for one request.
struct Answers {
  Arena arena;
  // One that is still open has an error too.
  std::vector<std::pair<Query, absl::StatusOr<Value>>> given;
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

  // For when the client may have released the object since its request.
  void DoubtRequest() { trusts_request_ = false; }

  absl::StatusOr<Value> ServiceManager() override;
  std::string_view Document() override;
  std::string_view DocumentOf(std::string_view oid) override;
  std::shared_ptr<Facts> FactsOf(std::string_view oid) override;

 private:
  absl::StatusOr<Value> Ask(const Question& question) override;
  absl::StatusOr<bool> AskFor(std::string_view oid, Type type) override;
  // The office must hold nothing that the client knows nothing of.
  bool KeepsAnswers() const override { return false; }

  absl::StatusOr<Value> AnswerTo(Query query);
  absl::StatusOr<Value> QueryInterface(std::string_view oid, Type type,
                                       Side receiver = kOffice);
  // That method, as one of an interface that the office has handed out.
  std::optional<Method> AsHeld(std::string_view oid,
                               const Method& method) const;

  const Registry& registry_;
  const WireMessage& request_;
  ObjectTable& objects_;
  const SeenObjectPointer document_;
  const Answers* answers_;
  bool trusts_request_ = true;
  std::optional<Query> wanted_;
};

}  // namespace unomap::tap_internal

#endif  // UNOMAP_LIB_TAP_RELAY_INQUIRY_H_
