#include "lib/readers/rdb/legacy_rdb.h"

#include <algorithm>

#include "absl/container/flat_hash_map.h"
#include "lib/text/status.h"
#include "lib/types/drafts.h"

namespace unomap::readers_internal {

namespace {

// A binary value's type, its size, and the start of a type's magic number.
constexpr char kBinaryValue = 4;
constexpr std::size_t kValueHeader = 5;
constexpr std::string_view kTypeMagic = "\x12\x34\x56";

enum LegacyKind : std::uint16_t {
  kInterface = 1,
  kModule,
  kStruct,
  kEnum,
  kException,
  kTypedef,
  kService,
  kSingleton,
  kConstants = 10
};
constexpr std::uint16_t kPublishedBit = 0x4000;

// A field's flags, from the lowest bit.
constexpr std::uint16_t kFlagOrder[] = {
    PropertyDef::kReadOnly,       PropertyDef::kOptional,
    PropertyDef::kMaybeVoid,      PropertyDef::kBound,
    PropertyDef::kConstrained,    PropertyDef::kTransient,
    PropertyDef::kMaybeAmbiguous, PropertyDef::kMaybeDefault,
    PropertyDef::kRemovable};

enum Relation : std::uint16_t { kSupports = 1, kExports = 3 };
enum Mode : std::uint16_t { kGetter = 5, kSetter };
constexpr std::uint16_t kRestParameter = 4;
constexpr std::uint16_t kNameTag = 12;

// One type, laid out like a Java class file: big-endian, with a pool of names
// and constants, and then fields, methods and references.
class TypeReader {
 public:
  explicit TypeReader(BinaryFile& file) : file_(file) {}

  // Nothing for a module.
  std::optional<Definition> Read() {
    at_ = 12;
    const std::size_t header_end = 14 + 2 * std::size_t{Word()};
    Word();
    const std::uint16_t kind = Word();
    const std::size_t name_at = at_;
    at_ = header_end;
    const std::size_t base_count = Word();
    at_ += 2 * base_count;
    ReadPool();
    ReadFields();
    ReadMethods();
    ReadReferences();
    at_ = header_end + 2;
    while (bases_.size() < base_count && file_.ok()) bases_.push_back({Name()});
    at_ = name_at;
    std::string name = Name();
    Word();
    const bool deprecated = Deprecated();
    if ((kind & ~kPublishedBit) == kModule) return std::nullopt;
    return Definition{std::move(name), Body(kind & ~kPublishedBit),
                      (kind & kPublishedBit) != 0, deprecated};
  }

 private:
  struct Field {
    PropertyDef declared;
    // Where its index into the pool stands.
    std::size_t value_at;
  };
  struct PoolEntry {
    std::uint16_t tag = kNameTag;
    std::string_view data = {};
    std::size_t offset = 0;
    bool says_deprecated = false;
  };

  template <typename Unsigned>
  Unsigned Number() {
    return file_.Number<Unsigned, std::endian::big>(at_);
  }
  std::uint16_t Word() { return Number<std::uint16_t>(); }

  void ReadPool() {
    // Index 0 is the empty text.
    pool_.resize(1);
    for (std::size_t count = Word(); count > 0 && file_.ok(); --count) {
      const std::size_t size = Number<std::uint32_t>();
      if (size < 6) file_.Fail(at_ - 4, "a constant is too short");
      PoolEntry entry = {.tag = Word(), .offset = at_};
      entry.data = file_.Bytes(at_, size - 6);
      entry.says_deprecated =
          entry.data.find("@deprecated") != std::string_view::npos;
      pool_.push_back(entry);
    }
  }

  const PoolEntry& Pooled() {
    const std::size_t index = Word();
    if (index >= pool_.size()) file_.Fail(at_ - 2, "an index is past the pool");
    return pool_[file_.ok() ? index : 0];
  }

  std::string Name() {
    const PoolEntry& entry = Pooled();
    if (entry.tag != kNameTag) file_.Fail(at_ - 2, "a name is a number");
    if (!file_.Spend(at_, entry.data.size() + sizeof(ParameterDef))) return "";
    std::string name(entry.data.substr(0, entry.data.find('\0')));
    std::replace(name.begin(), name.end(), '/', '.');
    return name;
  }

  bool Deprecated() { return Pooled().says_deprecated; }

  std::uint16_t Flags() {
    const std::uint16_t stored = Word();
    std::uint16_t flags = 0;
    for (std::size_t bit = 0; bit < std::size(kFlagOrder); ++bit)
      flags |= (stored >> bit & 1) * kFlagOrder[bit];
    return flags;
  }

  // A count, and unless that is 0 the words in each row.
  template <typename ReadRow>
  void ReadTable(std::size_t words_needed, ReadRow read_row) {
    std::size_t count = Word();
    const std::size_t words = count == 0 ? words_needed : Word();
    if (words < words_needed)
      file_.Fail(at_ - 2, "a table's rows are too short");
    for (; count > 0 && file_.ok(); --count) {
      const std::size_t end = at_ + 2 * words;
      read_row();
      at_ = end;
    }
  }

  void ReadFields() {
    ReadTable(5, [&] {
      const std::uint16_t flags = Flags();
      Field field = {{Name(), Name(), flags}, at_};
      Word();
      field.declared.deprecated = Deprecated();
      fields_.push_back(std::move(field));
    });
  }

  void ReadReferences() {
    ReadTable(4, [&] {
      const std::uint16_t relation = Word();
      BaseDef base = {.name = Name(), .deprecated = Deprecated()};
      base.optional = (Flags() & PropertyDef::kOptional) != 0;
      references_.emplace_back(relation, std::move(base));
    });
  }

  void ReadMethods() {
    std::size_t count = Word();
    if (count > 0 && (Word() != 5 || Word() != 3))
      file_.Fail(at_ - 2, "the methods have an unknown layout");
    for (; count > 0 && file_.ok(); --count) {
      // Its size, in 16 bits, which may have overflowed.
      Word();
      const std::uint16_t mode = Word();
      MethodDef method = {
          .name = Name(), .returns = Name(), .deprecated = Deprecated()};
      for (std::size_t left = Word(); left > 0 && file_.ok(); --left)
        method.parameters.push_back(Parameter());
      for (std::size_t left = Word(); left > 0 && file_.ok(); --left)
        method.raises.push_back(Name());
      if (mode == kGetter || mode == kSetter) {
        (mode == kGetter ? get_raises_ : set_raises_)[method.name] =
            method.raises;
      } else {
        methods_.push_back(std::move(method));
      }
    }
  }

  ParameterDef Parameter() {
    std::string type = Name();
    const std::uint16_t mode = Word();
    const int direction = (mode & ~kRestParameter) - 1;
    if (direction < 0 || direction > 2)
      file_.Fail(at_ - 2, "a parameter has no direction");
    return {Name(), std::move(type), static_cast<Direction>(direction),
            (mode & kRestParameter) != 0};
  }

  ConstantDef::Value ValueOf(const Field& field) {
    at_ = field.value_at;
    const PoolEntry& entry = Pooled();
    at_ = entry.offset;
    // The tags count ConstantDef::Value's alternatives from 1.
    return ReadConstantValue<std::endian::big>(file_, at_, entry.tag - 1);
  }

  std::string OnlyBase() {
    if (bases_.size() > 1) file_.Fail(0, "it has more than one base");
    return bases_.empty() ? "" : bases_[0].name;
  }

  std::vector<MemberDef> Members() const {
    std::vector<MemberDef> members;
    members.reserve(fields_.size());
    for (const auto& [each, value_at] : fields_)
      members.push_back({each.name, each.type, each.deprecated});
    return members;
  }

  Definition::Body Body(int kind) {
    switch (kind) {
      case kInterface:
        return Interface();
      case kStruct:
        return Struct();
      case kEnum:
        return Enum();
      case kException:
        return ExceptionDef{OnlyBase(), Members()};
      case kTypedef:
        return TypedefDef{OnlyBase()};
      case kService:
        return bases_.empty() ? Definition::Body(Service())
                              : InterfaceService();
      case kSingleton:
        return SingletonDef{.interface_name = OnlyBase()};
      case kConstants:
        return Constants();
      default:
        file_.Fail(
            16, Cat("it is of the kind ", kind, ", which UNO does not have"));
        return {};
    }
  }

  InterfaceDef Interface() {
    InterfaceDef def = {bases_, {}, methods_};
    for (const auto& [relation, base] : references_)
      def.bases.push_back({base.name, true, base.deprecated});
    for (const auto& [each, value_at] : fields_) {
      def.attributes.push_back(
          {each.name, each.type, (each.flags & PropertyDef::kReadOnly) != 0,
           (each.flags & PropertyDef::kBound) != 0,
           std::move(get_raises_[each.name]), std::move(set_raises_[each.name]),
           each.deprecated});
    }
    return def;
  }

  StructDef Struct() {
    StructDef def = {OnlyBase(), {}, Members()};
    for (const auto& [relation, parameter] : references_)
      def.parameters.push_back(parameter.name);
    return def;
  }

  EnumDef Enum() {
    EnumDef def;
    for (const ConstantDef& each : Constants().members) {
      const auto* value = std::get_if<std::int32_t>(&each.value);
      if (value == nullptr) file_.Fail(at_, "an enum's value is no long");
      def.members.push_back(
          {each.name, value != nullptr ? *value : 0, each.deprecated});
    }
    return def;
  }

  ConstantsDef Constants() {
    ConstantsDef def;
    for (const Field& field : fields_)
      def.members.push_back(
          {field.declared.name, ValueOf(field), field.declared.deprecated});
    return def;
  }

  ServiceDef Service() const {
    ServiceDef def;
    for (const auto& [relation, base] : references_) {
      if (relation == kExports) def.services.push_back(base);
      if (relation == kSupports) def.interfaces.push_back(base);
    }
    for (const Field& field : fields_) def.properties.push_back(field.declared);
    return def;
  }

  InterfaceServiceDef InterfaceService() {
    if (methods_.size() == 1 && methods_[0].name.empty()) return {OnlyBase()};
    return {OnlyBase(), false, methods_};
  }

  BinaryFile& file_;
  std::size_t at_ = 0;
  std::vector<PoolEntry> pool_;
  std::vector<BaseDef> bases_;
  std::vector<Field> fields_;
  std::vector<MethodDef> methods_;
  std::vector<std::pair<std::uint16_t, BaseDef>> references_;
  absl::flat_hash_map<std::string, std::vector<std::string>> get_raises_;
  absl::flat_hash_map<std::string, std::vector<std::string>> set_raises_;
};

// The format does not say whether a singleton's base is an interface or a
// service.
void DecideLater(SourcedDefinition& source) {
  const auto* def = std::get_if<SingletonDef>(&source.definition.body);
  if (def == nullptr) return;
  source.complete =
      [name = def->interface_name](Drafts& drafts) -> Definition::Body {
    const Definition* base = drafts.Find(name);
    return base != nullptr && base->kind() == "service"
               ? SingletonDef{.service_name = name}
               : SingletonDef{.interface_name = name};
  };
}

}  // namespace

absl::StatusOr<std::vector<SourcedDefinition>> ReadLegacyRdb(
    std::string_view bytes, const Limits& limits, Checksums checksums) {
  BinaryFile file(bytes, limits);
  std::vector<SourcedDefinition> definitions;
  ReadLegacyStreams(
      file, checksums, [&](std::string_view stream, std::size_t offset) {
        // A registry of components has values of other kinds.
        if (stream.size() <= kValueHeader || stream[0] != kBinaryValue) return;
        BinaryFile type(stream.substr(kValueHeader), limits);
        const std::size_t budget = type.budget();
        if (!stream.substr(kValueHeader).starts_with(kTypeMagic))
          type.Fail(0, "it does not start like a type");
        std::optional<Definition> definition = TypeReader(type).Read();
        if (!type.ok())
          file.Fail(offset, Cat("in the type stored here, at its ",
                                type.status().message()));
        if (!file.Spend(offset, budget - type.budget()) || !definition) return;
        definitions.push_back({*std::move(definition), ""});
        DecideLater(definitions.back());
      });
  UNOMAP_RETURN_IF_ERROR(file.status());
  return definitions;
}

}  // namespace unomap::readers_internal
