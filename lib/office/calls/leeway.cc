#include "lib/office/calls/leeway.h"

#include <algorithm>
#include <cmath>

#include "lib/office/calls/request.h"

namespace unomap::office_internal {
namespace {

using Leeway = std::optional<Ranges>;

Leeway FullIf(bool holds) { return holds ? Leeway(Ranges()) : std::nullopt; }

bool HasRange(const Option& option) { return option.least || option.greatest; }

bool TakesAnyValue(const Option& option) {
  return !HasRange(option) && option.values.empty() &&
         option.constants.empty() && option.styles.empty() &&
         !option.is_page_range;
}

// A range that holds `value`, and in which the option's verdict stays the same.
std::optional<NumberRange> RangeOfOption(const Option& option,
                                         const Value& value) {
  if (TakesAnyValue(option)) return NumberRange();
  const TypeClass type_class = value.type().type_class();
  // A notation may write an unsigned number as a negative one.
  if (!IsFloating(type_class) &&
      (!IsInteger(type_class) || IsUnsigned(type_class)))
    return std::nullopt;
  const double number = std::get<double>(ScalarIn(value).value_or(0.0));
  NumberRange range;
  range = {option.least.value_or(range.least),
           option.greatest.value_or(range.greatest)};
  if (HasRange(option) && number >= range.least && number <= range.greatest &&
      option.styles.empty() && !option.is_dated)
    return range;
  if (std::isnan(number)) return std::nullopt;
  return NumberRange{number, number};
}

std::optional<NumberRange> RangeOfProperty(const OptionBook& book,
                                           const Value& name,
                                           const Value& value) {
  NumberRange common;
  for (const OptionBook::Property& each :
       book.FindProperty(TextIn(name).value_or(""))) {
    const std::optional<NumberRange> range = RangeOfOption(*each.option, value);
    if (!range) return std::nullopt;
    common = {std::max(common.least, range->least),
              std::min(common.greatest, range->greatest)};
  }
  return common;
}

Leeway LeewayOfSetters(const OptionBook& book, const Value& names,
                       const Value& values) {
  Ranges ranges;
  for (std::size_t i = 0; i < std::min(names.size(), values.size()); ++i) {
    const std::optional<NumberRange> range =
        RangeOfProperty(book, *names.At(i), *values.At(i));
    if (!range) return std::nullopt;
    ranges.push_back(*range);
  }
  return ranges;
}

bool AreFreeArguments(const Knowledge& knowledge, std::string_view url,
                      const Value& arguments) {
  const auto list = Description::OfArguments(
      knowledge.registry, knowledge.book(), OptionBook::Key::kCommand,
      url.substr(0, url.find('?')));
  if (!list) return true;
  for (const Value argument : arguments.elements()) {
    const Option* option =
        list->FindOption(TextIn(argument[kNameStep]).value_or(""));
    if (option != nullptr &&
        (!TakesAnyValue(*option) || option->is_dated ||
         !option->needs.empty() || !option->cancelled_by.empty()))
      return false;
  }
  return true;
}

}  // namespace

Leeway LeewayOf(const Knowledge& knowledge, const Call& call, bool was_told) {
  const OptionBook& book = *knowledge.book();
  const auto argument = [&](std::size_t index) {
    return index < call.arguments.size() ? call.arguments[index] : Value();
  };
  switch (KindOf(call.method)) {
    case RequestKind::kPlain:
      return FullIf(!HasRules(book, call.method));
    case RequestKind::kCellArray:
    case RequestKind::kInsertion:
      return Ranges();
    // A name is held only against what the object says.
    case RequestKind::kLookup:
    case RequestKind::kGetProperty:
      return FullIf(!was_told);
    case RequestKind::kSetProperty:
      if (const auto range = RangeOfProperty(book, argument(0), argument(1)))
        return Ranges{*range};
      return std::nullopt;
    case RequestKind::kSetProperties:
      return LeewayOfSetters(book, argument(0), argument(1));
    case RequestKind::kExecuteDispatch:
      return FullIf(AreFreeArguments(
          knowledge, TextIn(argument(1)).value_or(""), argument(4)));
    default:
      return std::nullopt;
  }
}

}  // namespace unomap::office_internal
