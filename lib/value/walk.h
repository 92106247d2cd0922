#ifndef UNOMAP_LIB_VALUE_WALK_H_
#define UNOMAP_LIB_VALUE_WALK_H_

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "lib/value/path.h"
#include "lib/value/storage.h"
#include "unomap/diagnostic.h"
#include "unomap/limits.h"

namespace unomap::value_internal {

// What every walk over a value shares: its diagnostics and its budgets.
//
// After an error the slot at fault stays unwritten, and the walk goes on, so
// nothing may read what a failed walk built. Past a limit the walk stops: its
// budgets are spent, so that every loop ends soon.
class Walk {
 public:
  struct Budgets {
    std::size_t values;
    std::size_t bytes;
  };

  explicit Walk(const Limits& limits)
      : limits_(limits),
        max_depth_(std::min(limits.max_depth, Limits::kDepthCeiling)),
        left_{limits.max_values, limits.max_bytes} {}

  void Error(Rule rule, const Path& path, std::string message,
             std::string hint);
  void Warn(Rule rule, const Path& path, std::string message, std::string hint);
  // For the failure of a Registry lookup.
  void TypeError(const absl::Status& status, const Path& path);
  // Takes over another walk's findings, made on the value at `path`.
  void Adopt(std::vector<Diagnostic> diagnostics, const Path& path = kRoot);

  // For the findings on a password, which are those from `first` on: takes out
  // whatever quotes the value.
  void Conceal(std::size_t first);

  // Hands its findings to another pass, and goes on as if it had made none.
  std::vector<Diagnostic> TakeDiagnostics() {
    errors_ = 0;
    return std::exchange(diagnostics_, {});
  }

  // For a walk that ends at its first error and keeps no Path: it reports at
  // the root, and each level that it returns through adds its step.
  [[gnu::cold]] std::nullptr_t Beneath(std::string_view name);
  [[gnu::cold]] std::nullptr_t Beneath(std::size_t index);
  // Puts `pointer` before the paths of all diagnostics but the `first` ones.
  void PutBeneath(std::string_view pointer, std::size_t first);
  bool EnterAt(std::size_t depth) {
    return depth < max_depth_ || Exceed(Budget::kDepth, kRoot);
  }

  // Each of these three is false past its limit. Enter is for a sequence or a
  // struct at `path`.
  bool Enter(const Path& path) {
    return path.depth < max_depth_ || Exceed(Budget::kDepth, path);
  }
  bool Visit(std::size_t values, const Path& path) {
    if (values > left_.values) [[unlikely]]
      return Exceed(Budget::kValues, path);
    left_.values -= values;
    return true;
  }
  bool Spend(std::size_t bytes, const Path& path) {
    if (bytes > left_.bytes) [[unlikely]]
      return Exceed(Budget::kBytes, path);
    left_.bytes -= bytes;
    return true;
  }
  // Enter and Visit, for a sequence of `count` elements.
  bool EnterSequence(const TypeData& element, std::size_t count,
                     const Path& path) {
    if (count > kMaxLength) [[unlikely]]
      return Exceed(Budget::kLength, path);
    return Enter(path) && (IsPrimitive(element.type_class) ||
                           Visit(count * element.weight, path));
  }
  bool FitsInText(std::size_t units, const Path& path) {
    return units <= kMaxLength || Exceed(Budget::kLength, path);
  }

  bool stopped() const { return stopped_; }
  bool ok() const { return errors_ == 0; }
  std::size_t error_count() const { return errors_; }
  std::size_t diagnostic_count() const { return diagnostics_.size(); }
  // What is left of them.
  Budgets& budgets() { return left_; }
  const Limits& limits() const { return limits_; }

  template <typename T = std::monostate>
  Checked<T> Finish(T value = {}) {
    return {std::move(value), std::move(diagnostics_)};
  }

 private:
  enum class Budget { kDepth, kValues, kBytes, kLength };

  // Reports, stops, and returns false.
  bool Exceed(Budget budget, const Path& path) {
    ReportExceeded(budget, path);
    return false;
  }
  [[gnu::cold]] void ReportExceeded(Budget budget, const Path& path);
  bool Admits(Severity severity);
  void Add(Diagnostic diagnostic);

  const Limits& limits_;
  std::size_t max_depth_;
  Budgets left_;
  bool stopped_ = false;
  std::size_t errors_ = 0;
  std::vector<Diagnostic> diagnostics_;
};

// A walk that builds in an arena. Each method returns null past a limit.
class BuildingWalk : public Walk {
 public:
  BuildingWalk(const Limits& limits, Arena& arena)
      : Walk(limits), arena_(arena) {}

  Arena& arena() { return arena_; }

  std::byte* New(std::size_t size, const Path& path) {
    return Spend(size, path) ? Allocate(arena_, size) : nullptr;
  }

  // What New would give if that takes no further work, or else null. It may be
  // written to, and is spare until TakeSpare.
  std::byte* Spare(std::size_t size) {
    return size <= budgets().bytes ? ArenaAccess::Spare(arena_, size) : nullptr;
  }
  std::size_t spare_size() {
    return std::min(budgets().bytes, ArenaAccess::Room(arena_));
  }
  // `spent` is what counts against the limit: the sizes without their padding.
  void TakeSpare(std::size_t size, std::size_t spent) {
    budgets().bytes -= spent;
    ArenaAccess::TakeSpare(arena_, size);
  }

  // Where the `size` units of a text go.
  template <typename Char = char>
  Char* NewText(std::size_t size, std::byte* slot, const Path& path) {
    if (!FitsInText(size, path)) return nullptr;
    std::byte* memory = New(kTextHeader + size * sizeof(Char), path);
    return memory ? PlaceText<Char>(memory, size, slot) : nullptr;
  }

  // Where the elements of a sequence go.
  std::byte* NewSequence(const TypeData& element, std::size_t count,
                         std::byte* slot, const Path& path) {
    if (!EnterSequence(element, count, path)) return nullptr;
    if (count == 0) {
      StoreNull(slot);
      return slot;
    }
    std::byte* memory = New(kSequenceHeader + count * element.size, path);
    return memory ? PlaceElements(memory, count, slot) : nullptr;
  }

  // The slot to fill so that `value` becomes one of `type`.
  std::byte* NewValue(const TypeData& type, Value& value, const Path& path) {
    if (type.type_class == TypeClass::kAny) {
      return reinterpret_cast<std::byte*>(&value);
    }
    std::byte* payload = ValueAccess::Retype(value, type);
    if (!HasMembers(type.type_class)) return payload;
    std::byte* block =
        Visit(type.weight, path) ? New(type.size, path) : nullptr;
    Store(payload, block);
    return block;
  }

 private:
  Arena& arena_;
};

// `count` default-constructed objects, outside any budget.
template <typename T>
std::span<T> NewArray(Arena& arena, std::size_t count) {
  if (count == 0) return {};
  auto* items = reinterpret_cast<T*>(Allocate(arena, count * sizeof(T)));
  std::uninitialized_value_construct_n(items, count);
  return {items, count};
}

}  // namespace unomap::value_internal

#endif  // UNOMAP_LIB_VALUE_WALK_H_
