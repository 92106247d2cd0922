#include "lib/jvm/snapshot.h"

#include <bit>
#include <utility>

#include "absl/container/inlined_vector.h"
#include "lib/java/objects.h"
#include "lib/text/format.h"
#include "lib/text/unicode.h"
#include "lib/value/walk.h"

namespace unomap::jvm_internal {

namespace {

constexpr std::uint64_t kNull = 0;
constexpr std::uint64_t kSeenBefore = 1;
constexpr std::uint64_t kRemember = 2;

class SnapshotReader {
 public:
  SnapshotReader(const std::int64_t* words, const char16_t* chars,
                 const java::ClassLoader& loader, Arena& arena)
      : words_(words),
        chars_(chars),
        classes_(MappedBy(loader)),
        heap_(loader, arena),
        arena_(arena) {}

  Snapshot Read() {
    Snapshot snapshot;
    snapshot.answerable = Number<std::uint16_t>();
    auto count = Number<std::int64_t>();
    snapshot.has_properties = count >= 0;
    for (; count > 0; --count) {
      snapshot.properties.push_back(
          {NameFromJava(Text()), TypeName(), Number<std::uint16_t>()});
    }
    snapshot.roots = NewArray<java::Value>(arena_, Number<std::uint32_t>());
    for (java::Value& root : snapshot.roots) root = Reference();
    for (std::size_t next = 0; next < unfilled_.size(); ++next)
      Fill(unfilled_[next]);
    return snapshot;
  }

 private:
  template <typename Word>
  Word Number() {
    return static_cast<Word>(*words_++);
  }

  std::u16string_view Text() {
    const std::size_t size = Number<std::uint32_t>();
    return {std::exchange(chars_, chars_ + size + 1), size};
  }

  // Null if its name follows.
  const TypeData* KnownType() {
    return std::bit_cast<const TypeData*>(Number<std::uintptr_t>());
  }

  std::string TypeName() {
    const TypeData* type = KnownType();
    return type != nullptr ? std::string(type->name) : NameFromJava(Text());
  }

  java::Value NewType(const ClassData& cls) {
    const TypeData* type = KnownType();
    if (type == nullptr)
      return NewTypeObject(cls, NameFromJava(Text()), /*exact=*/true, arena_);
    java::Value object;
    StoreTypeObject(*type, Reclass(object, cls));
    return object;
  }

  java::Value Reference() {
    const auto head = Number<std::uint64_t>();
    if (head == kNull) return {};
    if (head == kSeenBefore) return remembered_[Number<std::uint32_t>()];
    const java::Value value = New(*std::bit_cast<const ClassData*>(
        static_cast<std::uintptr_t>(head & ~kRemember)));
    if ((head & kRemember) != 0) remembered_.push_back(value);
    return value;
  }

  java::Value New(const ClassData& cls) {
    java::Value value;
    switch (cls.kind) {
      case ClassKind::kString:
        CopyText(Text(), arena_, Reclass(value, cls));
        return value;
      case ClassKind::kType:
        return NewType(cls);
      case ClassKind::kBox:
        return NewBox(cls, Number<std::uint64_t>());
      case ClassKind::kAny:
        value = *heap_.NewAny(HandleOf(cls), NewType(*classes_.type), {});
        break;
      case ClassKind::kArray:
        value = *heap_.NewArray(HandleOf(cls), Number<std::uint32_t>());
        if (cls.component->kind == ClassKind::kPrimitive) return value;
        break;
      case ClassKind::kCompound:
      case ClassKind::kOpaque:
        value = NewBlankObject(
            cls, HasOid(cls) ? Cat(Number<std::uint32_t>()) : "", arena_);
        break;
      default:
        Reclass(value, cls);
        return value;
    }
    unfilled_.push_back(value);
    return value;
  }

  // `bits` are those of a double for Float and Double, and else of a long.
  static java::Value NewBox(const ClassData& cls, std::uint64_t bits) {
    java::Value box;
    WithPrimitive(cls.primitive, [&]<typename T>(T) {
      if constexpr (std::is_floating_point_v<T>) {
        Store(Reclass(box, cls), static_cast<T>(std::bit_cast<double>(bits)));
      } else {
        Store(Reclass(box, cls), static_cast<T>(bits));
      }
    });
    return box;
  }

  void Fill(java::Value object) {
    const ClassData& cls = *ClassOf(object);
    if (cls.kind == ClassKind::kAny) {
      Load<AnyObject*>(PayloadOf(object))->object = Reference();
    } else if (cls.kind == ClassKind::kArray) {
      const auto [slots, count] = LoadElements(PayloadOf(object));
      for (std::size_t i = 0; i < count; ++i)
        ReferenceAt(slots + i * sizeof(java::Value)) = Reference();
    }
    for (const FieldSlot& field : cls.fields) {
      if (field.primitive_size == 0)
        ReferenceAt(FieldsOf(object) + field.offset) = Reference();
    }
  }

  const std::int64_t* words_;
  const char16_t* chars_;
  MappedClasses& classes_;
  java::Heap heap_;
  Arena& arena_;
  absl::InlinedVector<java::Value, 64> unfilled_;
  std::vector<java::Value> remembered_;
};

}  // namespace

Snapshot ReadSnapshot(const std::int64_t* words, const char16_t* chars,
                      const java::ClassLoader& loader, Arena& arena) {
  return SnapshotReader(words, chars, loader, arena).Read();
}

std::string NameFromJava(std::u16string_view name) {
  std::string text(3 * name.size(), '\0');
  char* out = text.data();
  while (!name.empty()) {
    const auto [end, read] = WriteUtf8(name, out);
    out = end;
    if (read < name.size()) *out++ = '?';
    name.remove_prefix(std::min(read + 1, name.size()));
  }
  text.resize(out - text.data());
  return text;
}

}  // namespace unomap::jvm_internal
