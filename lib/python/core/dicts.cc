// A dict as options or as a struct. pyuno takes none, so here the type that is
// wanted may decide what an int or a list becomes.

#include "lib/dynamic/wording.h"
#include "lib/python/core/converter.h"
#include "lib/python/core/gil.h"
#include "lib/python/core/reader.h"

namespace unomap::python_internal {
namespace {

// Its pairs as they are now.
class Items {
 public:
  explicit Items(PyObject* dict)
      : list_(OrPark([&] { return PyDict_Items(dict); })) {}

  std::size_t size() const { return PyList_Size(list_.get()); }
  std::string_view name(std::size_t index) const {
    if (PyUnicode_Check(Part(index, 0))) return TextOf(Part(index, 0));
    RaiseUno("uno.RuntimeException",
             "Couldn't convert a dict: each key must be a name, as a str");
  }
  PyObject* value(std::size_t index) const { return Part(index, 1); }

 private:
  PyObject* Part(std::size_t index, Py_ssize_t part) const {
    return PyTuple_GetItem(
        PyList_GetItem(list_.get(), static_cast<Py_ssize_t>(index)), part);
  }

  Ref list_;
};

Expected ExpectOption(const PropertySet& set, const Items& items,
                      std::string_view name) {
  std::optional<std::string_view> filter;
  for (std::size_t i = 0; name == kFilterData && i < items.size(); ++i) {
    if (items.name(i) == kFilterName && PyUnicode_Check(items.value(i)))
      filter = TextOf(items.value(i));
  }
  return WithoutGil([&] {
    Expected expected = ExpectEntry(set, name);
    if (filter) expected.options = ExpectFilterData(set, *filter);
    return expected;
  });
}

}  // namespace

bool WantsGuide(PyObject* object) {
  if (PyList_Check(object) && PyList_Size(object) > 0)
    return PyDict_Check(PyList_GetItem(object, 0));
  if (PyTuple_Check(object) && PyTuple_Size(object) > 0)
    return PyDict_Check(PyTuple_GetItem(object, 0));
  return PyDict_Check(object);
}

// Only a value of the right kind does, so that the check still sees a number
// that is given for a password.
bool Reader::Suits(const Plain& plain, const Expected& guide,
                   const Path& path) {
  if (!guide.type) return false;
  const Type type = *guide.type;
  const TypeClass wanted = type.type_class();
  switch (plain.kind) {
    case Kind::kInt: {
      const std::int64_t number =
          *Extract(Type::Simple(TypeClass::kHyper), Natural(plain, path))
               ->TryGet<std::int64_t>();
      return IsFloating(wanted) ||
             (IsInteger(wanted) && Fits(wanted, Integer::Of(number)));
    }
    case Kind::kFloat:
      return IsFloating(wanted);
    case Kind::kText:
      return type.FindEnumerator(TextOf(plain.object)).has_value();
    case Kind::kBytes:
      return type.element() == Type::Simple(TypeClass::kByte);
    case Kind::kList:
      return type.element().has_value();
    case Kind::kDict:
      return HasMembers(wanted) || IsPropertyList(type);
    default:
      return false;
  }
}

Value Reader::Guided(const Plain& plain, const Expected& guide,
                     const Path& path) {
  if (Suits(plain, guide, path)) {
    const bool may_be_other = plain.kind == Kind::kList && !guide.also.empty();
    try {
      return Whole(plain, DataOf(*guide.type), path, guide.options);
    } catch (const Inconvertible&) {
      if (!may_be_other) throw;
    }
    for (const std::string& other : guide.also) {
      if (other.starts_with("[]"))
        return Whole(plain, TypeNamed(other), path, guide.options);
    }
  }
  return Natural(plain, path, guide.options);
}

bool Reader::FillFromDict(PyObject* dict, const TypeData& type, std::byte* slot,
                          const Path& path, const Options& options) {
  if (IsPropertyList(HandleOf(type))) {
    FillOptions(dict, *type.element, slot, path, options);
    return true;
  }
  // A service takes each option as an argument of its own.
  if (type.element == &SimpleType(TypeClass::kAny)) {
    Convert(Natural(Plain(dict), path, options), type, slot, path);
    return true;
  }
  if (!HasMembers(type.type_class)) return false;
  Require(walk_.Enter(path));
  StoreDefault(type, slot);
  const Items items(dict);
  for (std::size_t i = 0; i < items.size(); ++i) {
    const std::string_view name = items.name(i);
    const Path step = path.Step(&name);
    const std::optional<std::size_t> index =
        FindMember(walk_, type, name, step);
    Require(index.has_value());
    const MemberSlot& part = type.slots[index.value_or(0)];
    Fill(Plain(items.value(i)), *part.type, slot + part.offset, step);
  }
  return true;
}

void Reader::FillOptions(PyObject* dict, const TypeData& entry, std::byte* slot,
                         const Path& path, const Options& options) {
  const Items items(dict);
  const auto offset_of = [&](std::string_view member) {
    return entry.slots[HandleOf(entry).FindMember(member).value_or(0)].offset;
  };
  std::byte* block =
      Required(walk_.NewSequence(entry, items.size(), slot, path));
  for (std::size_t i = 0; i < items.size(); ++i, block += entry.size) {
    const std::string_view name = items.name(i);
    Path step = path.Step(&name);
    // On the wire, the list and its entry are a level each.
    ++step.depth;
    StoreDefault(entry, block);
    PutText(name, block + offset_of("Name"), step);
    Store(block + offset_of("Value"),
          Guided(Plain(items.value(i)),
                 options ? ExpectOption(*options, items, name) : Expected(),
                 step));
  }
}

}  // namespace unomap::python_internal
