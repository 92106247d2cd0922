#include "lib/python/core/writer.h"

#include "lib/dynamic/building.h"
#include "lib/dynamic/wording.h"

namespace unomap::python_internal {
namespace {

// Whether its Python value would be sent as another type.
bool LosesType(Type type) {
  const TypeClass held = type.type_class();
  return IsInteger(held) || held == TypeClass::kFloat ||
         held == TypeClass::kInterface ||
         (held == TypeClass::kSequence &&
          type.element() != Type::Simple(TypeClass::kByte));
}

}  // namespace

Ref Writer::Keep(Type type, const Value& value) const {
  Ref kept = Write(value, /*is_kept=*/true);
  if (type.type_class() != TypeClass::kAny || !LosesType(value.type()))
    return kept;
  return CallPython(hooks().Held, value.type().name(), kept);
}

Ref Writer::Write(const Value& value, bool is_kept) const {
  const Type type = value.type();
  const std::byte* const slot = SlotOf(value);
  switch (type.type_class()) {
    case TypeClass::kVoid:
      return None();
    case TypeClass::kString:
      return ToPython(LoadText(slot));
    case TypeClass::kType: {
      const Type named = value.TryGet<Type>().value_or(Type());
      return CallPython(hooks().make_type, named.name(),
                        static_cast<int>(named.type_class()));
    }
    case TypeClass::kEnum: {
      const Enumerator member =
          EnumeratorOf(DataOf(type), Load<std::int32_t>(slot));
      if (member.name.empty())
        RaiseUno("uno.RuntimeException",
                 Cat("the office has sent ", member.value,
                     ", which is no member of ", type.name()));
      return CallPython(hooks().make_enum, type.name(), member.name);
    }
    case TypeClass::kStruct:
    case TypeClass::kException: {
      const Ref members = NewDict();
      for (std::size_t i = 0; i < value.size(); ++i)
        SetItem(members, type.members()[i].name,
                Keep(type.members()[i].type, value[i]));
      Ref inner = CallPython(hooks().Struct, type.name(), members);
      return is_kept ? std::move(inner) : CallPython(hooks().instance, inner);
    }
    case TypeClass::kSequence:
      return WriteSequence(value, is_kept);
    case TypeClass::kInterface:
      return LoadText(slot).empty() ? None() : objects_(type, LoadText(slot));
    default:
      return WithPrimitive(type.type_class(), [&]<typename T>(T) {
        if constexpr (std::is_same_v<T, char16_t>) {
          return CallPython(hooks().make_char, +Load<T>(slot));
        } else if constexpr (std::is_floating_point_v<T>) {
          return Ref(PyFloat_FromDouble(Load<T>(slot)));
        } else {
          return ToPython(Load<T>(slot));
        }
      });
  }
}

Ref Writer::WriteSequence(const Value& value, bool is_kept) const {
  const Type element = value.type().element().value_or(Type());
  const auto [slots, count] = LoadElements(SlotOf(value));
  const auto size = static_cast<Py_ssize_t>(count);
  if (element.type_class() == TypeClass::kByte)
    return CallPython(hooks().make_bytes,
                      Ref(PyBytes_FromStringAndSize(
                          reinterpret_cast<const char*>(slots), size)));
  Ref tuple = NewTuple(size);
  Py_ssize_t index = 0;
  for (const Value each : value.elements()) {
    // A block of cells has little else.
    const TypeClass held = each.type().type_class();
    Ref item = held == TypeClass::kDouble
                   ? Ref(PyFloat_FromDouble(Load<double>(SlotOf(each))))
               : held == TypeClass::kString ? ToPython(LoadText(SlotOf(each)))
               : is_kept                    ? Keep(element, each)
                                            : Write(each);
    PyTuple_SetItem(tuple.get(), index++, item.release());
  }
  return tuple;
}

}  // namespace unomap::python_internal
