#ifndef UNOMAP_LIB_TAP_RELAY_INQUIRY_H_
#define UNOMAP_LIB_TAP_RELAY_INQUIRY_H_

// A check cannot wait for an answer, since the office may first need something
// from another thread of the client. So it runs to its end with the answers
// that there are, names the first one that it lacked, and runs again later.

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "lib/fixture/stated_object.h"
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

  bool operator==(const Query&) const = default;
};

// What the office has answered for one request.
struct Answers {
  Arena arena;
  // A query without a value has failed, or is still open.
  std::vector<std::pair<Query, std::optional<Value>>> given;
  // The references that came with them, which the tap must release.
  std::vector<ObjectUse> borrowed;
};

// The object called, for one run of a check.
class Inquiry : public Interview {
 public:
  // `answers` and `transcript` may be null.
  Inquiry(const Registry& registry, const WireMessage& request,
          ObjectTable& objects, SeenObject& called, const Answers* answers,
          StatedObject* transcript);

  // If set, the run's findings are not final.
  const std::optional<Query>& wanted() const { return wanted_; }
  bool has_used_an_old_range() const { return has_used_an_old_range_; }

  std::vector<std::string> Services() override;
  std::optional<std::vector<PropertyDef>> Properties(
      std::string_view name) override;
  std::optional<Type> HeldType(std::string_view property) override;
  std::optional<Extent> RangeSize() override;
  std::optional<Type> ElementType() override;
  std::optional<bool> HasElement(std::string_view name) override;
  std::vector<std::string> ElementNames() override;
  std::optional<bool> HasStyle(std::string_view family,
                               std::string_view name) override;
  std::vector<std::string> StyleNames(std::string_view family) override;

 private:
  std::optional<Value> Ask(const Question& question) override;
  std::string_view Document() override;

  std::optional<Value> AnswerTo(Query query);
  bool IsHeldAs(std::string_view oid, Type type) const;
  template <typename T, typename Find>
  T Kept(std::optional<T>& fact, Find find);
  std::optional<std::vector<PropertyDef>> FindProperty(std::string_view name);
  template <typename Find>
  std::optional<bool> Has(SeenObject& keeper, std::string_view family,
                          std::string_view name, Find find);

  const Registry& registry_;
  const WireMessage& request_;
  ObjectTable& objects_;
  SeenObject& called_;
  const SeenObjectPointer document_;
  const Answers* answers_;
  StatedObject* transcript_;
  std::optional<Query> wanted_;
  // Whether an answer has been lacking, so that nothing more may be kept.
  bool is_short_ = false;
  bool has_used_an_old_range_ = false;
};

}  // namespace unomap::tap_internal

#endif  // UNOMAP_LIB_TAP_RELAY_INQUIRY_H_
