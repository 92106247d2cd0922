#include "lib/office/options/fit.h"

#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

bool IsNumber(TypeClass type_class) {
  return IsInteger(type_class) || IsFloating(type_class);
}

bool IsReference(const Value& value) {
  return value.type().type_class() == TypeClass::kInterface;
}

bool IsNull(const Value& value) {
  return IsReference(value) && value.GetOid()->empty();
}

}  // namespace

bool OfficeWidens(Type to, Type from) {
  if (!IsInteger(from.type_class())) return IsAssignable(to, from);
  const std::size_t size = DataOf(from).size;
  return IsFloating(to.type_class())
             ? size < DataOf(to).size
             : IsInteger(to.type_class()) && size <= DataOf(to).size;
}

std::string DescribeHeld(const Value& value) {
  if (value.type() == Type()) return "is void";
  if (IsReference(value))
    return IsNull(value) ? "holds null" : "holds an object";
  return Cat("holds ", WithArticle(value.type().name()));
}

Fit Extraction::Judge(CalledObject& object, bool listed) const {
  const TypeClass to = wanted.type_class();
  const TypeClass from = value.type().type_class();
  if (IsAssignable(wanted, value.type())) return Fit::kGood;
  if (from == TypeClass::kVoid && may_be_void) return Fit::kGood;
  if (to == TypeClass::kInterface && IsReference(value)) {
    if (IsNull(value)) return Fit::kGood;
    const std::optional<bool> has =
        object.ArgumentImplements(*value.GetOid(), wanted);
    if (has ? *has : notation.MayImplement(value.type(), wanted, path))
      return Fit::kGood;
  }
  // Objects list some enums as integers.
  if (listed && IsInteger(to) && from == TypeClass::kEnum)
    return Fit::kNarrowing;
  // And they list BorderLine2 where they take a BorderLine too.
  if (listed && to == TypeClass::kStruct && wanted.IsA(value.type()))
    return Fit::kNarrowing;
  const bool narrowing =
      to == TypeClass::kEnum ? IsInteger(from) : IsNumber(to) && IsNumber(from);
  return narrowing ? Fit::kNarrowing : Fit::kWrong;
}

void Extraction::Report(Inspection& check, Fit fit, Severity severity,
                        std::string_view taker, std::string_view advice) const {
  const bool is_object = wanted.type_class() == TypeClass::kInterface;
  std::string message = Cat(taker, " takes ", WithArticle(wanted.name()),
                            ", but the any ", DescribeHeld(value));
  if (fit == Fit::kNarrowing) {
    message += severity == Severity::kError
                   ? ", which the office does not convert"
                   : ", which the office may refuse or ignore";
  } else if (is_object && IsReference(value)) {
    message += " that is none";
  }
  std::string hint = is_object
                         ? Cat("pass an object that implements ", wanted.name())
                     : fit == Fit::kWrong ? notation.HowToReplace(value, wanted)
                                          : notation.HowToHold(wanted);
  if (IsNull(value) && may_be_void)
    Append(hint, "; for no value, ", notation.HowToHold(Type()));
  if (!advice.empty()) Append(hint, "; ", advice);
  check.Report(severity,
               fit == Fit::kNarrowing ? Rule::kNarrowing : Rule::kAnyWrongType,
               path, std::move(message), std::move(hint));
}

}  // namespace unomap::office_internal
