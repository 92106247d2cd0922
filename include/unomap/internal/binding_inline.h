#ifndef UNOMAP_INTERNAL_BINDING_INLINE_H_
#define UNOMAP_INTERNAL_BINDING_INLINE_H_

// Not part of the API: the end of unomap/binding.h. For each kind of C++ type,
// a Native describes it, adds it to a builder, and reads it from a value of its
// plan's type.

#include <cstring>
#include <string>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

#include "unomap/binding.h"
#include "unomap/internal/binding_plan.h"

namespace unomap {
namespace value_internal {

template <typename T>
concept IsDeclared = !std::is_null_pointer_v<decltype(kUnoType<T>)>;

template <typename T>
struct Native {
  static_assert(IsDeclared<T>,
                "this C++ type has no UNO type: see unomap/binding.h");
};

template <typename T>
[[gnu::always_inline]] inline bool Unpack(Unpacking& unpacking,
                                          const Plan& plan, Value value,
                                          T& data) {
  if constexpr (!requires { Native<T>::kTakesAnyType; }) {
    if (value.type() != plan.type) [[unlikely]] {
      Value converted = value;
      if (!unpacking.Convert(plan, converted)) return false;
      value = converted;
    }
  }
  return Native<T>::Read(unpacking, plan, value, data);
}

// Calls `function` with each index as its template argument, until it gives
// true.
template <std::size_t kCount, typename Function>
[[gnu::always_inline]] inline bool AnyIndex(Function function) {
  return [&]<std::size_t... kIndex>(std::index_sequence<kIndex...>)
      __attribute__((always_inline)) {
    return (function.template operator()<kIndex>() || ...);
  }
  (std::make_index_sequence<kCount>());
}

// A T that UNO holds as a `Held`.
template <typename T, typename Held>
struct NativeLeaf {
  static NativeType Describe() {
    return {.simple_class = kTypeClassOf<Held>,
            .plain_size = Primitive<Held> ? sizeof(T) : 0};
  }
  [[gnu::always_inline]] static void Add(Builder& builder, const Plan& /*plan*/,
                                         const T& data) {
    if constexpr (ByteLike<T>) {
      AddUnsignedByte(BuilderAccess::StateOf(builder),
                      static_cast<std::uint8_t>(data));
    } else {
      builder.Add(static_cast<Held>(data));
    }
  }
  static bool Read(Unpacking& /*unpacking*/, const Plan& /*plan*/, Value value,
                   T& data) {
    if constexpr (ByteLike<T>) {
      data = static_cast<T>(*value.TryGet<Held>());
    } else {
      data = value.TryGet<Held>().value_or(Held());
    }
    return true;
  }
};

template <typename T>
requires Primitive<T> || OneOf<T, std::string_view, Type>
struct Native<T> : NativeLeaf<T, T> {
};
template <ByteLike T>
struct Native<T> : NativeLeaf<T, std::int8_t> {};
template <>
struct Native<std::string> : NativeLeaf<std::string, std::string_view> {};

template <>
struct Native<std::monostate> {
  static NativeType Describe() { return {}; }
  static void Add(Builder& builder, const Plan& /*plan*/,
                  std::monostate /*data*/) {
    builder.Add(Value());
  }
  static bool Read(Unpacking& /*unpacking*/, const Plan& /*plan*/,
                   Value /*value*/, std::monostate /*data*/) {
    return true;
  }
};

template <>
struct Native<Value> {
  static constexpr bool kTakesAnyType = true;
  static NativeType Describe() { return {.kind = NativeType::Kind::kValue}; }
  static void Add(Builder& builder, const Plan& /*plan*/, const Value& data) {
    builder.Add(data);
  }
  static bool Read(Unpacking& /*unpacking*/, const Plan& /*plan*/, Value value,
                   Value& data) {
    data = value;
    return true;
  }
};

template <IsDeclared T>
requires std::is_enum_v<T>
struct Native<T> {
  static_assert(sizeof(T) == sizeof(std::int32_t), "a UNO enum has 32 bits");
  static NativeType Describe() {
    return {.kind = NativeType::Kind::kEnum, .name = kUnoType<T>.name};
  }
  static void Add(Builder& builder, const Plan& plan, T data) {
    builder.AddEnum(static_cast<std::int32_t>(data), plan.type);
  }
  static bool Read(Unpacking& /*unpacking*/, const Plan& /*plan*/, Value value,
                   T& data) {
    data = Load<T>(ValueAccess::Payload(value));
    return true;
  }
};

template <IsDeclared T>
requires std::is_class_v<T>
struct Native<T> {
  // Calls `function(index, name, member)` for each field, until it gives true.
  template <typename Object, typename Function>
  [[gnu::always_inline]] static bool AnyField(Object& data, Function function) {
    using Fields = decltype(kUnoType<T>.fields);
    return AnyIndex<
        std::tuple_size_v<Fields>>([&]<std::size_t kAt>() __attribute__((
        always_inline)) {
      constexpr auto kField = std::get<kAt>(kUnoType<T>.fields);
      return function(kAt, kField.name, data.*kField.member);
    });
  }

  static NativeType Describe() {
    NativeType native = {
        .kind = NativeType::Kind::kStruct,
        .name = kUnoType<T>.name,
        .plain_size = std::is_trivially_copyable_v<T> ? sizeof(T) : 0};
    const T sample = T();
    AnyField(
        sample, [&]<typename Part>(std::size_t /*index*/, std::string_view name,
                                   const Part& part) {
          const auto offset = reinterpret_cast<const char*>(&part) -
                              reinterpret_cast<const char*>(&sample);
          native.parts.push_back(
              {Native<Part>::Describe, name, static_cast<std::size_t>(offset)});
          return false;
        });
    return native;
  }
  static void Add(Builder& builder, const Plan& plan, const T& data) {
    builder.BeginStruct(plan.type);
    for (const std::size_t field : plan.field_of_member) {
      const auto add = [&]<typename Part>(std::size_t index,
                                          std::string_view /*name*/,
                                          const Part& part) {
        if (index == field)
          Native<Part>::Add(builder, *plan.parts[index], part);
        return index == field;
      };
      if (!AnyField(data, add)) builder.AddDefault();
    }
    builder.End();
  }
  static bool Read(Unpacking& unpacking, const Plan& plan, Value value,
                   T& data) {
    const MemberSource members(value);
    return !AnyField(
        data, [&](std::size_t index, std::string_view /*name*/, auto& part) {
          const std::size_t member = plan.member_of_field[index];
          return !Unpack(unpacking, *plan.parts[index],
                         members.At(member).value, part) &&
                 !unpacking.Beneath(value, member);
        });
  }
};

template <typename T, typename Allocator>
struct Native<std::vector<T, Allocator>> {
  using Vector = std::vector<T, Allocator>;
  // A vector of bool has bits.
  static constexpr bool kMayBePacked =
      std::is_trivially_copyable_v<T> && !std::is_same_v<T, bool>;

  static NativeType Describe() {
    return {.kind = NativeType::Kind::kVector,
            .parts = {{Native<T>::Describe}}};
  }
  static void Add(Builder& builder, const Plan& plan, const Vector& data) {
    const Plan& element = *plan.parts.front();
    BuilderState& state = BuilderAccess::StateOf(builder);
    if constexpr (kMayBePacked) {
      if (element.is_packed)
        return AddPacked(
            state,
            {DataOf(element.type), data.data(), data.size(), ByteLike<T>},
            plan.type);
    }
    builder.BeginSequence(data.size(), plan.type);
    // So the limit of nesting also ends this recursion.
    if (state.arena == nullptr) return;
    for (const T& each : data) Native<T>::Add(builder, element, each);
    builder.End();
  }
  static bool Read(Unpacking& unpacking, const Plan& plan, Value value,
                   Vector& data) {
    const Plan& element = *plan.parts.front();
    const ElementSource elements(value);
    if (!unpacking.EnterSequence(value)) return false;
    data.resize(elements.size());
    std::size_t done = 0;
    if constexpr (kMayBePacked) {
      if (element.is_packed && !data.empty()) {
        done = data.size();
        std::memcpy(static_cast<void*>(data.data()),
                    LoadElements(ValueAccess::Payload(value)).slots,
                    done * sizeof(T));
      }
    }
    for (; done < elements.size(); ++done) {
      if constexpr (std::is_same_v<T, bool>) {
        data[done] = elements.At(done).TryGet<bool>() == true;
      } else if (!Unpack(unpacking, element, elements.At(done), data[done])) {
        return unpacking.Beneath(value, done);
      }
    }
    unpacking.LeaveSequence();
    return true;
  }
};

template <typename... Ts>
struct Native<std::variant<Ts...>> {
  using Variant = std::variant<Ts...>;
  static constexpr bool kTakesAnyType = true;

  static NativeType Describe() {
    return {.kind = NativeType::Kind::kVariant,
            .parts = {{Native<Ts>::Describe}...}};
  }
  static void Add(Builder& builder, const Plan& plan, const Variant& data) {
    const bool has_value = AnyIndex<sizeof...(Ts)>([&]<std::size_t kAt>() {
      const auto* held = std::get_if<kAt>(&data);
      if (held != nullptr)
        Native<std::variant_alternative_t<kAt, Variant>>::Add(
            builder, *plan.parts[kAt], *held);
      return held != nullptr;
    });
    // The builder refuses this.
    if (!has_value) builder.Add(nullptr);
  }
  static bool Read(Unpacking& unpacking, const Plan& plan, Value value,
                   Variant& data) {
    std::size_t index = 0;
    while (index < sizeof...(Ts) && plan.parts[index]->type != value.type())
      ++index;
    if (index == sizeof...(Ts) && !unpacking.Choose(plan, value, index))
      return false;
    return AnyIndex<sizeof...(Ts)>([&]<std::size_t kAt>() {
      if (index != kAt) return false;
      if (data.index() != kAt) data.template emplace<kAt>();
      return Unpack(unpacking, *plan.parts[kAt], value,
                    *std::get_if<kAt>(&data));
    });
  }
};

}  // namespace value_internal

template <typename T>
absl::StatusOr<Binding<T>> Bind(const Registry& registry) {
  auto plan =
      value_internal::MakePlan(registry, value_internal::Native<T>::Describe);
  if (!plan.ok()) return plan.status();
  return Binding<T>(*std::move(plan));
}

template <typename T>
Type Binding<T>::type() const {
  return plan_->type;
}

template <typename T>
void Binding<T>::AddTo(Builder& builder, const T& data) const {
  value_internal::Native<T>::Add(builder, *plan_, data);
}

template <typename T>
Checked<Value> Binding<T>::ToUno(const T& data, Arena& arena,
                                 const Limits& limits) const {
  ValueBuilder builder(type(), arena, limits);
  AddTo(builder, data);
  return builder.Finish();
}

template <typename T>
Checked<> Binding<T>::FromUno(const Value& value, T& data,
                              const Limits& limits) const {
  return value_internal::Unpacking::Run(
      [](value_internal::Unpacking& unpacking, const value_internal::Plan& plan,
         Value whole, void* out) {
        return value_internal::Unpack(unpacking, plan, whole,
                                      *static_cast<T*>(out));
      },
      *plan_, value, &data, limits);
}

}  // namespace unomap

#endif  // UNOMAP_INTERNAL_BINDING_INLINE_H_
