#include "lib/python/core/reader.h"

#include <cstring>
#include <limits>

#include "absl/cleanup/cleanup.h"
#include "lib/dynamic/wording.h"
#include "lib/python/core/converter.h"
#include "lib/python/core/findings.h"
#include "lib/python/core/gil.h"
#include "lib/python/core/proxy.h"

namespace unomap::python_internal {
namespace {

template <typename T>
bool Holds(long long number) {
  return number >= std::numeric_limits<T>::min() &&
         number <= std::numeric_limits<T>::max();
}

// As the smallest type that holds it. Nothing if no signed one does.
std::optional<Value> OfInt(PyObject* object) {
  int overflow = 0;
  const long long number = PyLong_AsLongLongAndOverflow(object, &overflow);
  if (overflow != 0) return std::nullopt;
  if (Holds<std::int8_t>(number))
    return Value::Of(static_cast<std::int8_t>(number));
  if (Holds<std::int16_t>(number))
    return Value::Of(static_cast<std::int16_t>(number));
  if (Holds<std::int32_t>(number))
    return Value::Of(static_cast<std::int32_t>(number));
  return Value::Of(static_cast<std::int64_t>(number));
}

// For a property. An object is always asked for the property's interface.
bool IsTakenAsItIs(Type from, Type to) {
  if (const auto inner = from.element(), wanted = to.element(); inner && wanted)
    return inner->IsA(*wanted) || wanted->type_class() == TypeClass::kAny ||
           IsTakenAsItIs(*inner, *wanted);
  return IsWidening(from, to) || (HasMembers(to.type_class()) && from.IsA(to));
}

std::string_view BytesOf(PyObject* bytes) {
  return {PyBytes_AsString(bytes),
          static_cast<std::size_t>(PyBytes_Size(bytes))};
}

}  // namespace

Reader::Reader(Session& session, Scratch& scratch)
    : types_(session.office().types()), scratch_(scratch), session_(&session) {}

Reader::Kind Reader::KindOf(PyObject* object) {
  if (PyFloat_CheckExact(object)) return Kind::kFloat;
  if (object == Py_None) return Kind::kNone;
  if (PyBool_Check(object)) return Kind::kBool;
  const unsigned long flags = PyType_GetFlags(Py_TYPE(object));
  for (const auto& [flag, kind] :
       {std::pair(Py_TPFLAGS_UNICODE_SUBCLASS, Kind::kText),
        {Py_TPFLAGS_LONG_SUBCLASS, Kind::kInt},
        {Py_TPFLAGS_TUPLE_SUBCLASS | Py_TPFLAGS_LIST_SUBCLASS, Kind::kList},
        {Py_TPFLAGS_BYTES_SUBCLASS, Kind::kBytes}}) {
    if ((flags & flag) != 0) return kind;
  }
  const Hooks& classes = hooks();
  for (const auto& [type, kind] : {std::pair(classes.Proxy, Kind::kProxy),
                                   {classes.Struct, Kind::kStruct},
                                   {classes.Held, Kind::kHeld},
                                   {classes.Any, Kind::kAny},
                                   {classes.Export, Kind::kExport}}) {
    if (IsInstance(object, type)) return kind;
  }
  // A subclass of dict may be a listener.
  if (PyDict_CheckExact(object)) return Kind::kDict;
  return PyFloat_Check(object) ? Kind::kFloat : Kind::kOther;
}

Reader::Plain::Plain(PyObject* given) : object(given), kind(KindOf(given)) {
  if (kind != Kind::kOther) return;
  simplified = CallPython(hooks().simplify, given);
  object = simplified.get();
  kind = KindOf(object);
}

Value Reader::Read(PyObject* object, Type type, const Path& path,
                   const Expected& guide) {
  const Plain plain(object);
  if (type.type_class() == TypeClass::kAny && WantsGuide(plain.object))
    return Guided(plain, guide, path);
  if (IsInteger(type.type_class()) && plain.kind != Kind::kDict &&
      (plain.kind != Kind::kInt || OfInt(plain.object))) {
    const Value given = Natural(plain, path);
    Value value;
    std::byte* const slot = ValueAccess::Retype(value, DataOf(type));
    IsWidening(given.type(), type) ? StoreAsInteger(given, DataOf(type), slot)
                                   : Convert(given, DataOf(type), slot, path);
    return value;
  }
  return Whole(plain, DataOf(type), path, guide.options);
}

Value Reader::ReadForAny(PyObject* object, Type type, const Path& path,
                         const Expected& guide) {
  const Plain plain(object);
  const TypeClass wanted = type.type_class();
  if (wanted == TypeClass::kAny || wanted == TypeClass::kVoid ||
      !type.is_defined())
    return Read(plain.object, Type::Simple(TypeClass::kAny), path, guide);
  if (plain.kind == Kind::kList || plain.kind == Kind::kDict ||
      plain.kind == Kind::kBytes)
    return Whole(plain, DataOf(type), path, guide.options);
  const Value given = Natural(plain, path);
  if (IsTakenAsItIs(given.type(), type)) return given;
  Value value;
  Convert(given, DataOf(type),
          Required(walk_.NewValue(DataOf(type), value, path)), path);
  return value;
}

Value Reader::Whole(const Plain& plain, const TypeData& type, const Path& path,
                    const Options& options) {
  Value value;
  Fill(plain, type, Required(walk_.NewValue(type, value, path)), path, options);
  return value;
}

void Reader::Fill(const Plain& plain, const TypeData& type, std::byte* slot,
                  const Path& path, const Options& options) {
  constexpr std::size_t kShallow = 8;
  if (path.depth > kShallow && IsStackLow())
    Raise(CallPython(PyExc_RecursionError,
                     "the value is nested too deep for this thread's stack"));
  if (type.type_class == TypeClass::kAny)
    return Store(slot, Natural(plain, path, options));
  if (plain.kind == Kind::kList && type.element != nullptr) {
    // A list may change while its items are simplified.
    const Ref items(OrPark([&] { return PySequence_Tuple(plain.object); }));
    const Py_ssize_t count = PyTuple_Size(items.get());
    std::byte* next =
        Required(walk_.NewSequence(*type.element, count, slot, path));
    Path step = path.Step();
    const bool has_anys = type.element->type_class == TypeClass::kAny;
    for (Py_ssize_t i = 0; i < count;
         ++i, ++step.index, next += type.element->size) {
      PyObject* const item = PyTuple_GetItem(items.get(), i);
      // A block of cells has little else.
      if (has_anys && PyFloat_CheckExact(item)) {
        Store(ValueAccess::Retype(AnyAt(next), SimpleType(TypeClass::kDouble)),
              PyFloat_AsDouble(item));
      } else if (has_anys && PyUnicode_CheckExact(item)) {
        PutText(
            TextOf(item),
            ValueAccess::Retype(AnyAt(next), SimpleType(TypeClass::kString)),
            step);
      } else {
        Fill(Plain(item), *type.element, next, step, options);
      }
    }
  } else if (plain.kind == Kind::kBytes &&
             type.element == &SimpleType(TypeClass::kByte)) {
    const std::string_view bytes = BytesOf(plain.object);
    StorePacked(walk_, *type.element, bytes.data(), bytes.size(), slot, path);
    Require(walk_.ok());
  } else if (plain.kind == Kind::kBytes) {
    Convert(OfText(TextOf(ToPython(BytesOf(plain.object)).get()), path), type,
            slot, path);
  } else if (plain.kind == Kind::kFloat &&
             type.type_class == TypeClass::kFloat && is_kept_) {
    Store(slot, static_cast<float>(PyFloat_AsDouble(plain.object)));
  } else if (plain.kind == Kind::kInt &&
             type.type_class == TypeClass::kUnsignedHyper &&
             !OfInt(plain.object)) {
    Store<std::uint64_t>(slot, PyLong_AsUnsignedLongLong(plain.object));
    if (PyErr_Occurred() != nullptr) throw Pending();
  } else if (plain.kind != Kind::kDict) {
    Convert(Natural(plain, path), type, slot, path);
  } else if (!FillFromDict(plain.object, type, slot, path, options)) {
    RaiseUno("uno.RuntimeException",
             Cat("Couldn't convert a dict to ", type.name,
                 ": it stands only for options or a struct"));
  }
}

Value Reader::Natural(const Plain& plain, const Path& path,
                      const Options& options) {
  switch (plain.kind) {
    case Kind::kNone:
      return {};
    case Kind::kBool:
      return Value::Of(plain.object == Py_True);
    case Kind::kInt:
      if (const std::optional<Value> number = OfInt(plain.object))
        return *number;
      Raise(CallPython(PyExc_SystemError,
                       "the int is too large for any of UNO's signed types"));
    case Kind::kFloat:
      return Value::Of(PyFloat_AsDouble(plain.object));
    case Kind::kText:
      return OfText(TextOf(plain.object), path);
    case Kind::kBytes:
      return OfBytes(plain, path);
    case Kind::kList:
      return Whole(plain, TypeNamed("[]any"), path, options);
    case Kind::kDict:
      return Whole(plain, TypeNamed(kPropertyValues), path, options);
    case Kind::kStruct:
      return OfStruct(plain.object, path);
    case Kind::kHeld:
    case Kind::kAny:
      return OfTyped(plain, path);
    case Kind::kProxy:
    case Kind::kExport:
      return OfObject(plain, path);
    default:
      RaiseUno(
          "uno.RuntimeException",
          "Couldn't convert an object whose tolist() gives no plain value");
  }
}

// pyuno takes them for text, which other bytes cannot be.
Value Reader::OfBytes(const Plain& plain, const Path& path) {
  return Whole(plain,
               !FindIllFormedUtf8(BytesOf(plain.object))
                   ? SimpleType(TypeClass::kString)
                   : TypeNamed("[]byte"),
               path);
}

Value Reader::OfText(std::string_view text, const Path& path) {
  Value value;
  PutText(text, ValueAccess::Retype(value, SimpleType(TypeClass::kString)),
          path);
  return value;
}

void Reader::PutText(std::string_view text, std::byte* slot, const Path& path) {
  if (text.empty()) return StoreNull(slot);
  text.copy(Required(walk_.NewText(text.size(), slot, path)), text.size());
}

Value Reader::OfTyped(const Plain& plain, const Path& path) {
  const bool is_any = plain.kind == Kind::kAny;
  const Ref name =
      Attribute(is_any ? Attribute(plain.object, "type").get() : plain.object,
                "typeName");
  const TypeData& type = TypeNamed(TextOf(name.get()));
  const Ref held = Attribute(plain.object, "value");
  if (!is_any && type.type_class == TypeClass::kType)
    return Value::Of(HandleOf(TypeNamed(TextOf(held.get()))));
  const Plain inner(held.get());
  // One that holds itself has no step of its own to show for it.
  Path place = path;
  if (inner.kind == Kind::kAny || inner.kind == Kind::kHeld) {
    Require(walk_.Enter(place));
    ++place.depth;
  }
  const absl::Cleanup restore =
      [this, outer = std::exchange(is_kept_, !is_any)] { is_kept_ = outer; };
  try {
    return Whole(inner, type, place);
  } catch (Inconvertible& fault) {
    fault.is_in_any |= is_any;
    throw;
  }
}

// Its members go by their names, since it may be from another office's version.
Value Reader::OfStruct(PyObject* inner, const Path& path) {
  const TypeData& type =
      StructNamed(TextOf(Attribute(inner, "_type_name").get()));
  const Ref members = Attribute(inner, "_members");
  Value value;
  Require(walk_.Enter(path));
  std::byte* const block = Required(walk_.NewValue(type, value, path));
  const absl::Cleanup restore = [this, outer = std::exchange(is_kept_, true)] {
    is_kept_ = outer;
  };
  Path step = path.Step();
  for (std::size_t i = 0; i < type.slots.size(); ++i) {
    const MemberSlot& part = type.slots[i];
    step.name = &type.members[i].name;
    PyObject* const member =
        PyDict_GetItem(members.get(), ToPython(*step.name).get());
    member == nullptr ? StoreDefault(*part.type, block + part.offset)
                      : Fill(Plain(Ref::To(member).get()), *part.type,
                             block + part.offset, step);
  }
  return value;
}

Value Reader::OfObject(const Plain& plain, const Path& path) {
  Type type = types_.registry().x_interface();
  if (plain.kind == Kind::kProxy &&
      &ProxyOf(plain.object).session->office().types() == &types_)
    type = ProxyOf(plain.object).type;
  Value value;
  std::byte* const slot = ValueAccess::Retype(value, DataOf(type));
  if (session_ == nullptr) {
    objects_.push_back(plain.kind == Kind::kProxy
                           ? Ref::To(plain.object)
                           : Attribute(plain.object, "target"));
    Require(StoreOid(walk_, Cat(objects_.size() - 1), slot, path));
  } else {
    scratch_.objects.push_back(plain.kind == Kind::kProxy
                                   ? session_->HandleOfProxy(plain.object)
                                   : session_->Export(plain.object));
    Require(StoreOid(walk_, scratch_.objects.back().oid(), slot, path));
  }
  return value;
}

PyObject* Reader::ObjectOf(std::string_view oid) const {
  return objects_[StepAsIndex(oid).value_or(0)].get();
}

bool Reader::Implements(std::string_view oid, Type type) {
  if (session_ == nullptr)
    return CallPython(hooks().implements, ObjectOf(oid), type.name()).get() ==
           Py_True;
  return session_->Require(WithoutGil([&] {
    return session_->office().connection().Find(oid).Is(type.name());
  }));
}

void Reader::Convert(const Value& value, const TypeData& type, std::byte* slot,
                     const Path& path) {
  const Type wanted = HandleOf(type);
  const auto fail = [&](std::string_view reason) {
    throw Inconvertible::Of(value.type(), wanted, reason, path);
  };
  if (type.type_class == TypeClass::kVoid) return;
  if (type.type_class == TypeClass::kAny) return Store(slot, value);
  if (value.type().IsA(wanted) || value.type() == wanted) {
    std::memcpy(slot, SlotOf(value), type.size);
  } else if (HasMembers(type.type_class)) {
    fail("SOURCE_IS_NO_DERIVED_TYPE");
  } else if (type.type_class == TypeClass::kInterface) {
    if (value.type() == Type()) return StoreNull(slot);
    const std::string_view oid = value.GetOid().value_or("");
    if (oid.empty() || !Implements(oid, wanted)) fail("NO_SUCH_INTERFACE");
    std::memcpy(slot, SlotOf(value), type.size);
  } else if (type.element != nullptr) {
    if (!value.type().element()) fail("INVALID");
    std::byte* const slots =
        Required(walk_.NewSequence(*type.element, value.size(), slot, path));
    for (Path step = path.Step(); step.index < value.size(); ++step.index)
      Convert(value[step.index], *type.element,
              slots + step.index * type.element->size, step);
  } else {
    ConvertSingle(value, type, walk_, slot, path);
    Require(walk_.ok());
  }
}

const TypeData& Reader::TypeNamed(std::string_view name) {
  return DataOf(OrRaise(FindType(types_, name)));
}

// An older office may have only its base, as for a Gradient2.
const TypeData& Reader::StructNamed(std::string_view name) {
  const absl::StatusOr<Type> own = FindType(types_, name);
  if (!absl::IsNotFound(own.status())) return DataOf(OrRaise(own));
  const Type other = OrRaise(
      FindInAnySet([&](const TypeSet& each) { return FindType(each, name); }));
  return other.bases().empty() ? TypeNamed(name)
                               : StructNamed(other.bases().front().name());
}

void Reader::Require(bool is_good) {
  if (!is_good)
    Raise(CallPython(hooks().refusal, "the value",
                     ToPython(walk_.TakeDiagnostics())));
}

}  // namespace unomap::python_internal
