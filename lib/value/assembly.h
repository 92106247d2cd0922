#ifndef UNOMAP_LIB_VALUE_ASSEMBLY_H_
#define UNOMAP_LIB_VALUE_ASSEMBLY_H_

#include <new>
#include <string>
#include <string_view>
#include <vector>

#include "lib/value/outlet.h"
#include "lib/value/walk.h"
#include "unomap/builder.h"

namespace unomap::value_internal {

// A Builder's work in the general case, for an arena and for the wire. The
// rules report at the root, and the path is put in front of what they found.
class Assembly {
 public:
  explicit Assembly(BuilderState& state) : state_(state) {}
  explicit Assembly(Builder& builder)
      : state_(BuilderAccess::StateOf(builder)) {}

  // Comes first, and then one of the next two.
  void Start(const TypeData& type, Arena& arena, const Limits& limits);
  void WriteTo(Value& value);
  void WriteTo(Outlet& outlet, Outlet::Cursor cursor);
  // Without an error, the outlet is left to the caller and its end is `out`.
  std::vector<Diagnostic> Finish();
  void Destroy();
  // For an arena whose memory is about to go.
  void Evict();
  // For a step that has thrown, and may have left its place unwritten.
  void Break();
  // Reports misuse, and stops.
  [[gnu::cold]] void Refuse(Rule rule, std::string message, std::string hint);

  void Add(const Literal& literal);
  void AddText(std::string_view text);
  void AddEnum(std::int32_t value, Type type);
  void AddDefault();
  void AddUnsignedByte(std::uint8_t byte);
  void AddPacked(const Packed& packed, Type type);
  void BeginSequence(std::size_t count, Type type);
  void BeginStruct(Type type);
  void SkipTo(std::string_view name);
  void End();

  BuildingWalk& walk() {
    return *std::launder(reinterpret_cast<BuildingWalk*>(state_.walk));
  }

 private:
  // One that has been taken. On the wire it has no slot.
  struct Place {
    const TypeData* type = nullptr;
    std::byte* slot = nullptr;
  };

  BuilderLevel& level() { return *state_.level; }
  Path here() { return {.depth = level().depth}; }
  bool stopped() const { return state_.arena == nullptr; }
  const TypeData& whole() const {
    return *state_.first_levels[0].places[0].type;
  }

  // The place that is due. Its type is null if there is none.
  Place Take();
  // That place as one of the `wanted` class, and of the `given` type unless
  // that is void. An any is made to hold that type. It stops if they do not
  // fit.
  Place As(Place place, const TypeData& given, TypeClass wanted);
  // Calls `store(slot)` to fill the place.
  template <typename Function>
  void Fill(Place place, Function store);
  // The level for a container in the place last taken.
  BuilderLevel& Inner();
  void Move(Outlet::Cursor cursor);

  // Ends each step. It stops past a limit.
  void Settle() {
    if (walk().diagnostic_count() == state_.located) [[likely]]
      return;
    Locate();
    if (walk().stopped()) Stop();
  }

  // assembly_faults.cc. This gives the new diagnostics the path of the place
  // last taken.
  void Locate();
  // Each of these is a Refuse.
  [[gnu::cold]] void RefuseExtra();
  [[gnu::cold]] void RefuseMissing();
  [[gnu::cold]] void RefuseSkip(std::string_view name);
  [[gnu::cold]] void RefuseUnfit(const TypeData& due, const TypeData& given,
                                 TypeClass wanted);

  void Stop();

  BuilderState& state_;
};

}  // namespace unomap::value_internal

#endif  // UNOMAP_LIB_VALUE_ASSEMBLY_H_
