#ifndef UNOMAP_INTERNAL_VALUE_INLINE_H_
#define UNOMAP_INTERNAL_VALUE_INLINE_H_

// Not part of the API: the end of unomap/value.h. These run for each leaf of a
// value, so a call would be most of their cost.

#include "unomap/value.h"

namespace unomap {
namespace value_internal {

struct ValueAccess {
  static const TypeData& TypeOf(const Value& value) {
    return DataOf(value.type_);
  }
  static const std::byte* Payload(const Value& value) { return value.payload_; }
  // Sets the type, and returns the zeroed payload.
  static std::byte* Retype(Value& value, const TypeData& type) {
    value.type_ = HandleOf(type);
    Store<std::uint64_t>(value.payload_, 0);
    return value.payload_;
  }
};

[[gnu::always_inline]] inline Value LoadValue(const TypeData& type,
                                              const std::byte* slot) {
  const TypeData* held = &type;
  std::uint64_t payload = 0;
  if (type.type_class == TypeClass::kAny) {
    const auto& any = *reinterpret_cast<const Value*>(slot);
    held = &ValueAccess::TypeOf(any);
    payload = Load<std::uint64_t>(ValueAccess::Payload(any));
  } else if (HasMembers(type.type_class)) {
    Store(&payload, slot);
  } else {
    CopySmall(&payload, slot, type.size);
  }
  Value value;
  Store(ValueAccess::Retype(value, *held), payload);
  return value;
}

class ElementSource {
 public:
  ElementSource() = default;
  explicit ElementSource(const Value& value)
      : element_(ValueAccess::TypeOf(value).element) {
    if (element_ != nullptr)
      elements_ = LoadElements(ValueAccess::Payload(value));
  }
  std::size_t size() const { return elements_.count; }
  Value At(std::size_t index) const {
    return LoadValue(*element_, elements_.slots + index * element_->size);
  }

 private:
  const TypeData* element_ = nullptr;
  Elements elements_ = {};
};

class MemberSource {
 public:
  MemberSource() = default;
  explicit MemberSource(const Value& value)
      : type_(&ValueAccess::TypeOf(value)),
        block_(Load<const std::byte*>(ValueAccess::Payload(value))) {}
  std::size_t size() const { return type_->slots.size(); }
  Value::Entry At(std::size_t index) const {
    const MemberSlot& member = type_->slots[index];
    return {type_->members[index].name,
            LoadValue(*member.type, block_ + member.offset)};
  }

 private:
  const TypeData* type_ = nullptr;
  // A pointer only if the type has members.
  const std::byte* block_ = nullptr;
};

// A forward range, whose iterators do not depend on it.
template <typename Source>
class Parts {
 public:
  class iterator {
   public:
    using iterator_category = std::input_iterator_tag;
    using iterator_concept = std::forward_iterator_tag;
    using value_type = decltype(Source().At(0));
    using reference = value_type;
    using pointer = void;
    using difference_type = std::ptrdiff_t;

    iterator() = default;
    iterator(Source source, std::size_t index)
        : source_(source), index_(index) {}

    value_type operator*() const { return source_.At(index_); }
    iterator& operator++() {
      ++index_;
      return *this;
    }
    iterator operator++(int) { return {source_, index_++}; }
    bool operator==(const iterator& other) const {
      return index_ == other.index_;
    }

   private:
    Source source_;
    std::size_t index_ = 0;
  };
  using const_iterator = iterator;
  using value_type = typename iterator::value_type;

  explicit Parts(const Value& value) : source_(value) {}

  iterator begin() const { return {source_, 0}; }
  iterator end() const { return {source_, size()}; }
  std::size_t size() const { return source_.size(); }
  bool empty() const { return size() == 0; }

 private:
  Source source_;
};

}  // namespace value_internal

template <Primitive T>
Value Value::Of(T primitive) {
  Value value;
  types_internal::Store(
      value_internal::ValueAccess::Retype(
          value, types_internal::SimpleType(types_internal::kTypeClassOf<T>)),
      primitive);
  return value;
}

template <typename T>
requires Primitive<T> ||
    value_internal::OneOf<T, std::string_view, Type, Enumerator>
[[gnu::always_inline]] inline std::optional<T> Value::TryGet() const {
  const types_internal::TypeData& type = types_internal::DataOf(type_);
  if constexpr (std::is_same_v<T, Enumerator>) {
    if (type.type_class != TypeClass::kEnum) return std::nullopt;
    return types_internal::EnumeratorOf(
        type, types_internal::Load<std::int32_t>(payload_));
  } else {
    if (&type != &types_internal::SimpleType(types_internal::kTypeClassOf<T>))
      return std::nullopt;
    if constexpr (std::is_same_v<T, std::string_view>) {
      return types_internal::LoadText(payload_);
    } else {
      return types_internal::Load<T>(payload_);
    }
  }
}

inline std::size_t Value::size() const {
  return types_internal::DataOf(type_).element != nullptr ? elements().size()
                                                          : members().size();
}

[[gnu::always_inline]] inline Value Value::operator[](std::size_t index) const {
  if (const value_internal::MemberSource source(*this); index < source.size())
    return source.At(index).value;
  const value_internal::ElementSource source(*this);
  return index < source.size() ? source.At(index) : Value();
}

inline value_internal::Parts<value_internal::ElementSource> Value::elements()
    const {
  return value_internal::Parts<value_internal::ElementSource>(*this);
}

inline value_internal::Parts<value_internal::MemberSource> Value::members()
    const {
  return value_internal::Parts<value_internal::MemberSource>(*this);
}

}  // namespace unomap

#endif  // UNOMAP_INTERNAL_VALUE_INLINE_H_
