#ifndef UNOMAP_CALL_CHECKER_H_
#define UNOMAP_CALL_CHECKER_H_

// Whether an office will do what a call asks of it:
//
//   const CallChecker checker = *CallChecker::Create(
//       registry, {.filters = *FilterCatalogue::Load(Office::kIfInstalled)});
//   std::cout << checker.Check(request, "writer").ToString();
//
// docs/calls.md says what is checked.

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "unomap/call.h"
#include "unomap/filters.h"
#include "unomap/property_set.h"

namespace unomap {

namespace office_internal {
struct Knowledge;
}

// What a check may ask about the object that is called. It asks only what the
// call at hand needs, on the thread that runs it. Each default answer is "not
// known", which is always allowed and finds nothing.
class CalledObject {
 public:
  struct Extent {
    std::size_t rows = 0;
    std::size_t columns = 0;
  };

  virtual ~CalledObject() = default;

  virtual std::vector<std::string> Services();

  // The properties that it lists. If `name` is one, the rest may be left out.
  virtual std::optional<std::vector<PropertyDef>> Properties(
      std::string_view name);
  // The type that a property holds now. It is asked before a value is refused,
  // since many an object holds what its list does not allow.
  virtual std::optional<Type> HeldType(std::string_view property);

  // Of a range of cells.
  virtual std::optional<Extent> RangeSize();

  // Of a container. The names are asked for only after a miss.
  virtual std::optional<Type> ElementType();
  virtual std::optional<bool> HasElement(std::string_view name);
  virtual std::vector<std::string> ElementNames();

  // Likewise for its document's styles of a family such as "ParagraphStyles".
  virtual std::optional<bool> HasStyle(std::string_view family,
                                       std::string_view name);
  virtual std::vector<std::string> StyleNames(std::string_view family);

  // Of an object among the call's arguments. If this is not known, the object
  // is judged by the interface that it travels as.
  virtual std::optional<bool> ArgumentImplements(std::string_view oid,
                                                 Type interface_type);
};

struct CallCheckerOptions {
  FilterCatalogue filters = FilterCatalogue::Embedded();
  // They add to the built-in ones. docs/option-files.md has the format.
  std::vector<std::string> option_files = {};
  Limits limits = {};
  // The version of LibreOffice to judge calls by, such as "25.2". By default it
  // is that of the filters. docs/versions.md says what it changes.
  std::string office_version = {};
};

// Immutable, and so thread-safe. Copies are cheap.
class CallChecker {
 public:
  // Fails if an option file does not load, with the file and the place, or if
  // the version is malformed.
  static absl::StatusOr<CallChecker> Create(
      Registry registry, const CallCheckerOptions& options = {});

  const Registry& registry() const;
  const FilterCatalogue& filters() const;

  // Only a request has findings. The call must be of the checker's registry.
  Checked<> Check(const Call& call, CalledObject& object) const;
  // For an object of the service `on`, or of no known one if that is empty.
  // "writer", "calc", "impress" and "draw" are short for the documents. An
  // unknown service is `unknown-type`.
  Checked<> Check(const Call& call, std::string_view on = "") const;

  // An argument of `soffice --convert-to`: extension[:filter[:options]]. The
  // paths are "/extension", "/filter" and "/options".
  Checked<> CheckConvertTo(std::string_view argument,
                           std::string_view on = "") const;
  // One of `soffice --infilter`: filter[:options].
  Checked<> CheckInfilter(std::string_view argument) const;

 private:
  friend struct office_internal::Knowledge;
  explicit CallChecker(
      std::shared_ptr<const office_internal::Knowledge> knowledge)
      : knowledge_(std::move(knowledge)) {}

  std::shared_ptr<const office_internal::Knowledge> knowledge_;
};

}  // namespace unomap

#endif  // UNOMAP_CALL_CHECKER_H_
