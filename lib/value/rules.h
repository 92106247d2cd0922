#ifndef UNOMAP_LIB_VALUE_RULES_H_
#define UNOMAP_LIB_VALUE_RULES_H_

// The rules of UNO values, shared by every notation that builds or takes one.
// A function that returns a bool has reported why if it is false.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "lib/text/number.h"
#include "lib/value/walk.h"
#include "unomap/call.h"

namespace unomap::value_internal {

// Whether `number` is in the range of an integer type or of char.
bool Fits(TypeClass type_class, Integer number);
// For a number that Fits.
void StoreInteger(const TypeData& type, Integer number, std::byte* slot);
// `spelling` is the number as the user wrote it, and `type_name` the type.
void ReportOutOfRange(Walk& walk, TypeClass type_class,
                      std::string_view type_name, Integer number,
                      std::string_view spelling, const Path& path);
void ReportFloatOutOfRange(Walk& walk, const TypeData& type,
                           std::string_view spelling, const Path& path);

bool CheckString(Walk& walk, std::string_view utf8, const Path& path);
bool StoreString(BuildingWalk& walk, std::string_view utf8, std::byte* slot,
                 const Path& path);
// A sequence whose `count` elements lie at `slots` already, and point nowhere.
void StorePacked(BuildingWalk& walk, const TypeData& element, const void* slots,
                 std::size_t count, std::byte* slot, const Path& path);
bool CheckOid(Walk& walk, std::string_view oid, const Path& path);
bool StoreOid(BuildingWalk& walk, std::string_view oid, std::byte* slot,
              const Path& path);
bool StoreEnum(Walk& walk, const TypeData& type, std::string_view name,
               std::byte* slot, const Path& path);
void ReportEnumValue(Walk& walk, const TypeData& type, std::int32_t value,
                     const Path& path);

// `path` ends in the member's name.
std::optional<std::size_t> FindMember(Walk& walk, const TypeData& type,
                                      std::string_view name, const Path& path);

// `found` is a noun with its article; `hint` says how the notation writes
// `type`.
void ReportWrongKind(Walk& walk, const TypeData& type, std::string_view found,
                     std::string hint, const Path& path);
void ReportNull(Walk& walk, const TypeData& type, std::string hint,
                const Path& path);
void ReportForeignType(Walk& walk, const TypeData& type, const Path& path);

// The sequence of `element` in the registry of `neighbour`. Null if that is a
// simple type, or its registry is full.
const TypeData* SequenceBeside(const TypeData& neighbour,
                               const TypeData& element);

void ReportAnyInAny(Walk& walk, const Path& path);
void WarnExceptionSequence(Walk& walk, const TypeData& type, const Path& path);
void WarnSliced(Walk& walk, const TypeData& base, const TypeData& derived,
                const Path& path);

// For the type of a whole value. Others cannot be sequences of exceptions.
inline void WarnIfNotPortable(Walk& walk, const TypeData& type,
                              const Path& path) {
  if (type.exception_sequence) [[unlikely]] {
    WarnExceptionSequence(walk, type, path);
  }
}

// The slot to fill so that the any in `slot` holds a value of `held`, or null.
inline std::byte* NewHeldValue(BuildingWalk& walk, const TypeData& held,
                               std::byte* slot, const Path& path) {
  if (held.type_class == TypeClass::kAny) [[unlikely]] {
    ReportAnyInAny(walk, path);
    return nullptr;
  }
  WarnIfNotPortable(walk, held, path);
  return walk.NewValue(held, AnyAt(slot), path);
}

bool ConformsAsDerived(Walk& walk, const TypeData& type, const Value& value,
                       const Path& path);

// Whether `value` can stand in a slot of `type` as it is.
inline bool Conforms(Walk& walk, const TypeData& type, const Value& value,
                     const Path& path) {
  return &TypeOf(value) == &type || type.type_class == TypeClass::kAny ||
         ConformsAsDerived(walk, type, value, path);
}

// The any `value` is meant to hold a `wanted`.
bool CheckHolds(Walk& walk, const TypeData& wanted, const Value& value,
                std::string hint, const Path& path);

bool CheckArgumentCount(Walk& walk, const Method& method, std::size_t wanted,
                        std::size_t given);
void ReportMissingResult(Walk& walk, const Method& method);
// `path` is "/thrown".
bool CheckThrown(Walk& walk, const Method& method, const TypeData& thrown,
                 const Path& path);
void ReportUndeclared(Walk& walk, const Method& method, std::string_view thrown,
                      const Path& path);

// Calls `visit(type, value, path)` for each value of `call` that travels, in
// the order of the wire, if it conforms to its type. `index` is the
// parameter's, or nothing for the result.
template <typename Visit>
void ForEachSent(Walk& walk, const Call& call, Visit&& visit) {
  const std::span<const Parameter> parameters = call.method.parameters();
  if (call.phase == Phase::kException) {
    const Path path = CallStep(kThrownStep);
    if (CheckThrown(walk, call.method, TypeOf(call.result), path)) {
      visit(SimpleType(TypeClass::kAny), call.result, path, std::nullopt);
    }
    return;
  }
  if (call.arguments.size() != parameters.size()) {
    CheckArgumentCount(walk, call.method, parameters.size(),
                       call.arguments.size());
    return;
  }
  const auto offer = [&](Type type, const Value& value, const Path& path,
                         std::optional<std::size_t> index) {
    if (Conforms(walk, DataOf(type), value, path)) {
      visit(DataOf(type), value, path, index);
    }
  };
  if (call.phase == Phase::kReply) {
    offer(call.method.return_type(), call.result, CallStep(kReturnStep),
          std::nullopt);
  }
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    if (!Travels(parameters[i].direction, call.phase)) continue;
    offer(parameters[i].type, call.arguments[i], CallStep(parameters[i].name),
          i);
  }
}

}  // namespace unomap::value_internal

#endif  // UNOMAP_LIB_VALUE_RULES_H_
