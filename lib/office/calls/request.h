#ifndef UNOMAP_LIB_OFFICE_CALLS_REQUEST_H_
#define UNOMAP_LIB_OFFICE_CALLS_REQUEST_H_

// The entry points of the office's checks, for every front end.

#include <optional>
#include <string_view>

#include "lib/office/options/entries.h"

namespace unomap::office_internal {

void CheckRequest(Inspection& check, const Call& call);

// Only its list of options, whatever the call does with them.
void CheckListArgument(Inspection& check, const Description& options,
                       const Call& call);

// The property whose value is checked, or nothing for a list of entries.
using PropertyName = std::optional<std::string_view>;
void CheckProperties(Inspection& check, const Description& description,
                     PropertyName name, const Value& value);
// The same, with the built-in knowledge. `found` is as for an Inspection.
std::vector<Diagnostic> CheckProperties(const PropertySet& set,
                                        PropertyName name, const Value& value,
                                        const Notation& notation,
                                        const Limits& limits,
                                        std::vector<Diagnostic> found = {});

// The service that a case's "on" names.
absl::StatusOr<Description> DescribeService(const Knowledge& knowledge,
                                            std::string_view on);

// What describes the method's ListParameter. `object` may be null.
std::optional<Description> OptionsOf(const Registry& registry, const Book& book,
                                     const Method& method,
                                     CalledObject* object);

// `interface_name` declares it, and follows com.sun.star.
bool IsMethod(const Method& method, std::string_view interface_name,
              std::string_view name);

// "get" for getCount.
std::string_view VerbOf(const Method& method);

// Which check a method gets. A plain one may still end in a list of options.
enum class RequestKind {
  kPlain,
  kSetProperty,
  kSetProperties,
  kGetProperty,
  kInsertion,
  kLookup,
  kDataArray,
  kFormulaArray,
  kCellFormula,
  kText,
  kLoad,
  kStore,
  kDispatch,
  kExecuteDispatch,
  kCreation
};
RequestKind KindOf(const Method& method);

// Whether it only reads, so that its findings can but explain a failure. They
// are not worth their questions before that.
bool OnlyExplainsFailure(const Method& method);

// Whether it loads or stores, so that its check needs the office's filters.
bool TakesDescriptor(const Method& method);

// What an argument is to the office, for a notation that has to find its type.
// The name of the property is the first argument.
enum class ArgumentRole {
  kOther,
  kProperty,
  kProperties,
  kElement,
  kCells,
  kCommandArguments,
  kServiceArguments
};
ArgumentRole RoleOf(const Method& method, std::size_t index);

// One request's arguments. A type file may have given the method any
// parameters, so an index past the last gives nothing, like a refused value.
class Request {
 public:
  Request(Inspection& check, const Call& call) : check_(check), call_(call) {}

  Inspection& check() const { return check_; }
  const Method& method() const { return call_.method; }
  std::size_t size() const { return call_.arguments.size(); }
  // It has no name, and its two paths are the argument's.
  Entry operator[](std::size_t index) const;

 private:
  Inspection& check_;
  const Call& call_;
};

// Each is for the methods that request.cc gives it.
void CheckCellArray(const Request& request);
// For an array that is otherwise good.
void CheckVoidCells(Inspection& check, const Entry& grid);
void CheckCellFormula(const Request& request);
void CheckCellText(const Request& request);
void CheckTextParameter(const Request& request);
void CheckInsertion(const Request& request);
void CheckLookup(const Request& request);
void CheckSetProperties(const Request& request);
void CheckGetProperty(const Request& request);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_CALLS_REQUEST_H_
