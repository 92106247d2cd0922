#include "lib/jvm/snapshot.h"

#include <bit>
#include <utility>

#include "absl/container/inlined_vector.h"
#include "lib/java/objects.h"
#include "lib/text/format.h"
#include "lib/value/walk.h"

namespace unomap::jvm_internal {

namespace {

constexpr std::uint64_t kNull = 0;
constexpr std::uint64_t kSeenBefore = 1;
constexpr std::uint64_t kRemember = 2;

// Those of Snapshot.java. This library is unloaded with that class.
struct SnapshotFields {
  SnapshotFields(const Jni& jni, jobject snapshot) {
    jclass cls = jni->GetObjectClass(snapshot);
    const auto find = [&](const char* name, const char* type) {
      return jni.Checked(jni->GetFieldID(cls, name, type));
    };
    words = find("words", "[J");
    word_count = find("wordCount", "I");
    chars = find("chars", "[C");
    char_count = find("charCount", "I");
    arrays = find("arrays", "[Ljava/lang/Object;");
  }

  jfieldID words;
  jfieldID word_count;
  jfieldID chars;
  jfieldID char_count;
  jfieldID arrays;
};

class SnapshotReader {
 public:
  SnapshotReader(const Jni& jni, jobject snapshot,
                 const java::ClassLoader& loader, Arena& arena,
                 UnknownTypes unknown_types)
      : jni_(jni),
        classes_(MappedBy(loader)),
        heap_(loader, arena),
        arena_(arena),
        unknown_types_(unknown_types) {
    static const SnapshotFields fields(jni, snapshot);
    const auto copy = [&](jfieldID array, jfieldID count, std::size_t each) {
      const std::size_t size = jni->GetIntField(snapshot, count) * each;
      std::byte* memory = Allocate(arena, size);
      CopyArray(jni->GetObjectField(snapshot, array), memory, size);
      return memory;
    };
    words_ = reinterpret_cast<const std::int64_t*>(
        copy(fields.words, fields.word_count, sizeof(jlong)));
    chars_ = reinterpret_cast<const char16_t*>(
        copy(fields.chars, fields.char_count, sizeof(jchar)));
    arrays_ =
        static_cast<jobjectArray>(jni->GetObjectField(snapshot, fields.arrays));
  }

  Snapshot Read() {
    Snapshot snapshot;
    auto count = Number<std::int64_t>();
    if (count >= 0) snapshot.properties.emplace();
    for (; count > 0; --count) {
      snapshot.properties->push_back(
          {NameFromJava(Text()), TypeName(), Number<std::uint16_t>()});
    }
    snapshot.roots = NewArray<java::Value>(arena_, Number<std::uint32_t>());
    for (java::Value& root : snapshot.roots) root = Reference();
    for (std::size_t next = 0; next < unfilled_.size(); ++next)
      Fill(unfilled_[next]);
    return snapshot;
  }

 private:
  // The first bytes of an array of primitives. It frees the local reference.
  void CopyArray(jobject object, std::byte* to, std::size_t size) const {
    auto* array = static_cast<jarray>(object);
    void* elements = jni_->GetPrimitiveArrayCritical(array, nullptr);
    if (elements == nullptr) throw std::bad_alloc();
    std::memcpy(to, elements, size);
    jni_->ReleasePrimitiveArrayCritical(array, elements, JNI_ABORT);
    jni_->DeleteLocalRef(object);
  }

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
    if (type == nullptr) {
      const std::string name = NameFromJava(Text());
      if (unknown_types_ == UnknownTypes::kStay)
        return NewTypeObject(cls, name, /*exact=*/true, arena_);
      type = &SimpleType(TypeClass::kVoid);
    }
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
        ReadPrimitive(cls.primitive, Reclass(value, cls));
        return value;
      case ClassKind::kEnum:
        ReadPrimitive(TypeClass::kLong, Reclass(value, cls));
        return value;
      case ClassKind::kAny:
        value = *heap_.NewAny(HandleOf(cls), NewType(*classes_.type), {});
        break;
      case ClassKind::kArray:
        value = *heap_.NewArray(HandleOf(cls), Number<std::uint32_t>());
        if (cls.component->kind != ClassKind::kPrimitive) break;
        if (const auto [slots, count] = LoadElements(PayloadOf(value));
            count > 0) {
          CopyArray(
              jni_.Checked(jni_->GetObjectArrayElement(arrays_, next_array_++)),
              slots, count * SlotSize(*cls.component));
        }
        return value;
      case ClassKind::kCompound:
      case ClassKind::kOpaque:
        value = NewBlankObject(
            cls, HasOid(cls) ? Cat(Number<std::uint32_t>()) : "", arena_);
        for (const FieldSlot& field : cls.fields) {
          if (field.primitive_size != 0)
            ReadPrimitive(field.type->type_class,
                          FieldsOf(value) + field.offset);
        }
        break;
      default:
        Reclass(value, cls);
        return value;
    }
    unfilled_.push_back(value);
    return value;
  }

  // Its word has the bits of a double for a float too, and else of a long.
  void ReadPrimitive(TypeClass type_class, std::byte* slot) {
    const auto bits = Number<std::uint64_t>();
    WithPrimitive(type_class, [&]<typename T>(T) {
      if constexpr (std::is_floating_point_v<T>) {
        Store(slot, static_cast<T>(std::bit_cast<double>(bits)));
      } else {
        Store(slot, static_cast<T>(bits));
      }
    });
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

  const Jni& jni_;
  const std::int64_t* words_ = nullptr;
  const char16_t* chars_ = nullptr;
  jobjectArray arrays_ = nullptr;
  jsize next_array_ = 0;
  MappedClasses& classes_;
  java::Heap heap_;
  Arena& arena_;
  UnknownTypes unknown_types_;
  absl::InlinedVector<java::Value, 64> unfilled_;
  std::vector<java::Value> remembered_;
};

}  // namespace

Snapshot ReadSnapshot(const Jni& jni, jobject snapshot,
                      const java::ClassLoader& loader, Arena& arena,
                      UnknownTypes unknown_types) {
  return SnapshotReader(jni, snapshot, loader, arena, unknown_types).Read();
}

}  // namespace unomap::jvm_internal
