#ifndef UNOMAP_LIB_OFFICE_LIVE_INTERVIEW_H_
#define UNOMAP_LIB_OFFICE_LIVE_INTERVIEW_H_

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "unomap/call_checker.h"

namespace unomap::office_internal {

inline constexpr std::string_view kQuestionModule = "com.sun.star.";

// Answers a check by calling the object. A subclass makes the calls, keeps what
// it likes, and puts Properties together. A call that fails is "not known".
class Interview : public CalledObject {
 public:
  struct Question {
    // Empty for no object.
    std::string_view oid;
    // "Interface::method", after kQuestionModule.
    std::string_view method;
    std::optional<std::string_view> argument = {};
  };

  explicit Interview(std::string_view oid) : oid_(oid) {}

  std::vector<std::string> Services() override;
  std::optional<Type> HeldType(std::string_view property) override;
  std::optional<Extent> RangeSize() override;
  std::optional<Type> ElementType() override;
  std::optional<bool> HasElement(std::string_view name) override;
  std::vector<std::string> ElementNames() override;
  std::optional<bool> HasStyle(std::string_view family,
                               std::string_view name) override;
  std::vector<std::string> StyleNames(std::string_view family) override;

 protected:
  // The answer, and each object in it, lives as long as the interview.
  virtual std::optional<Value> Ask(const Question& question) = 0;
  // The id of the object's document, or empty.
  virtual std::string_view Document() = 0;

  // The id of the object's XPropertySetInfo, or empty.
  std::string_view PropertyInfo();
  std::optional<PropertyDef> PropertyIn(std::string_view info,
                                        std::string_view name);
  std::optional<std::vector<PropertyDef>> PropertiesIn(std::string_view info);

 private:
  std::optional<bool> Has(std::string_view container, std::string_view name);
  std::vector<std::string> NamesIn(std::string_view container);
  std::string_view Styles(std::string_view family);

  std::string_view oid_;
};

// An object cannot be asked for its document, so each takes that of the object
// which gave it. This is true of one that must not, given as `type` by that
// method: it is a document itself, or may lead to others.
bool StandsAlone(const Method& method, Type type);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_LIVE_INTERVIEW_H_
