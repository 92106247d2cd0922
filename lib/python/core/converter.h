#ifndef UNOMAP_LIB_PYTHON_CORE_CONVERTER_H_
#define UNOMAP_LIB_PYTHON_CORE_CONVERTER_H_

// pyuno's second step for a single value: what the office's type converter
// makes of it. docs/python.md has the rules.

#include <string>
#include <string_view>

#include "lib/dynamic/building.h"

namespace unomap::python_internal {

// Becomes a com.sun.star.script.CannotConvertException. It quotes no value.
struct Inconvertible {
  // `reason` is one of com.sun.star.script.FailReason.
  static Inconvertible Of(Type from, Type to, std::string_view reason,
                          const Path& path);

  std::string message;
  TypeClass type_class;
  std::string_view reason;
  std::size_t argument = 0;
  // Whether it is about the value of a uno.Any and that one's own type. pyuno
  // raises a RuntimeException then.
  bool is_in_any = false;
};

// Whether pyuno takes a number of `from` for `to` as it is, with no test of its
// range.
bool IsWidening(Type from, Type to);

// `to` is a primitive type, string, `type` or an enum, and not that of `from`.
// Throws Inconvertible.
void ConvertSingle(const Value& from, const TypeData& to, BuildingWalk& walk,
                   std::byte* slot, const Path& path);
// For an integer. If it does not fit, its bits are kept.
void StoreAsInteger(const Value& from, const TypeData& to, std::byte* slot);

// As the office writes it: "0.5", "1E+020".
std::string SpellAsOffice(double number, bool is_float = false);

}  // namespace unomap::python_internal

#endif  // UNOMAP_LIB_PYTHON_CORE_CONVERTER_H_
