#include "lib/readers/rdb/rdb.h"

#include <bit>

#include "absl/container/flat_hash_set.h"
#include "lib/readers/rdb/binary_file.h"
#include "lib/text/status.h"
#include "lib/types/type_name.h"

namespace unomap::readers_internal {
namespace {

constexpr std::uint8_t kPublished = 0x80;
constexpr std::uint8_t kAnnotated = 0x40;
// "Has a base", or "has a default constructor".
constexpr std::uint8_t kFlag = 0x20;
constexpr std::uint8_t kKindMask = 0x1F;
constexpr std::uint32_t kIndirect = 0x8000'0000;

enum class Kind : std::uint8_t {
  kModule,
  kEnum,
  kStruct,
  kTemplate,
  kException,
  kInterface,
  kTypedef,
  kConstants,
  kInterfaceService,
  kService,
  kInterfaceSingleton,
  kServiceSingleton,
};

// Reads one entity's payload, front to back.
class EntityReader {
 public:
  EntityReader(BinaryFile& file, std::size_t offset)
      : file_(file), at_(offset) {}

  Definition Read(std::string name) {
    const std::uint8_t head = Byte();
    annotated_ = (head & kAnnotated) != 0;
    Definition::Body body =
        ReadBody(static_cast<Kind>(head & kKindMask), (head & kFlag) != 0);
    return {std::move(name), std::move(body), (head & kPublished) != 0,
            Deprecated()};
  }

 private:
  // A braced list is evaluated left to right, so each reads in the file's
  // order.
  Definition::Body ReadBody(Kind kind, bool flag) {
    if (flag && kind != Kind::kStruct && kind != Kind::kException &&
        kind != Kind::kInterfaceService) {
      kind = Kind::kModule;
    }
    switch (kind) {
      case Kind::kEnum:
        return EnumDef{List([&] {
          return EnumeratorDef{Name(), static_cast<std::int32_t>(Word()),
                               Deprecated()};
        })};
      case Kind::kStruct:
        return StructDef{flag ? Name() : "", {}, Members()};
      case Kind::kTemplate:
        return Template();
      case Kind::kException:
        return ExceptionDef{flag ? Name() : "", Members()};
      case Kind::kInterface:
        return InterfaceDef{Bases(), List([&] { return Attribute(); }),
                            List([&] { return Method(); })};
      case Kind::kTypedef:
        return TypedefDef{Name()};
      case Kind::kConstants:
        return ConstantsDef{List([&] { return Constant(); })};
      case Kind::kInterfaceService:
        return InterfaceServiceDef{Name(), flag,
                                   flag ? std::vector<MethodDef>()
                                        : List([&] { return Constructor(); })};
      case Kind::kService:
        return ServiceDef{Bases(), Bases(), List([&] { return Property(); })};
      case Kind::kInterfaceSingleton:
        return SingletonDef{.interface_name = Name()};
      case Kind::kServiceSingleton:
        return SingletonDef{.service_name = Name()};
      default:
        file_.Fail(at_ - 1, "an entity is of no known kind");
        return {};
    }
  }

  std::uint8_t Byte() { return file_.Number<std::uint8_t>(at_); }
  std::uint32_t Word() { return file_.Number<std::uint32_t>(at_); }

  // A byte in which only the bits of `allowed` may be set.
  std::uint8_t Flags(std::uint8_t allowed, std::string_view of) {
    const std::uint8_t flags = Byte();
    if ((flags & ~allowed) != 0)
      file_.Fail(at_ - 1, Cat(of, " has unknown flags"));
    return flags;
  }

  std::string_view Text() {
    const std::uint32_t head = Word();
    if ((head & kIndirect) == 0) return file_.Bytes(at_, head);
    std::size_t elsewhere = head & ~kIndirect;
    const std::size_t size = file_.Number<std::uint32_t>(elsewhere);
    return file_.Bytes(elsewhere, size);
  }

  std::string Name() {
    const std::size_t start = at_;
    const std::string_view text = Text();
    // The builder checks what it says, and quotes it safely.
    if (text.empty()) file_.Fail(start, "a name is empty");
    return std::string(file_.Spend(start, text.size()) ? text : "");
  }

  template <typename ReadItem>
  auto List(ReadItem read_item) -> std::vector<decltype(read_item())> {
    const std::size_t start = at_;
    const std::size_t count = Word();
    std::vector<decltype(read_item())> items;
    if (file_.ok() && count > (file_.size() - at_) / 4) {
      file_.Fail(start,
                 Cat("the rest of the file cannot hold ", count, " items"));
    }
    if (!file_.Spend(start, count * sizeof(items[0]))) return items;
    items.reserve(count);
    while (items.size() < count && file_.ok()) items.push_back(read_item());
    return items;
  }

  std::vector<std::string> Names() {
    return List([&] { return Name(); });
  }

  // The one annotation in use. Others are passed over.
  bool Deprecated() {
    if (!annotated_) return false;
    const std::vector<std::string_view> annotations =
        List([&] { return Text(); });
    return std::count(annotations.begin(), annotations.end(), "deprecated") > 0;
  }

  std::vector<MemberDef> Members() {
    return List([&] { return MemberDef{Name(), Name(), Deprecated()}; });
  }

  StructDef Template() {
    StructDef def = {.parameters = Names()};
    if (def.parameters.empty()) file_.Fail(at_, "a template has no parameters");
    def.members = List([&] {
      Flags(1, "a template's member");
      return MemberDef{Name(), Name(), Deprecated()};
    });
    return def;
  }

  std::vector<BaseDef> Bases() {
    std::vector<BaseDef> bases = List([&] {
      return BaseDef{Name(), false, Deprecated()};
    });
    for (BaseDef& base : List([&] {
           return BaseDef{Name(), true, Deprecated()};
         })) {
      bases.push_back(std::move(base));
    }
    return bases;
  }

  AttributeDef Attribute() {
    const std::uint8_t flags = Flags(3, "an attribute");
    const bool readonly = (flags & 2) != 0;
    // Against the format's description, a read-only one has no setter's list.
    return {Name(),      Name(),
            readonly,    (flags & 1) != 0,
            Names(),     readonly ? std::vector<std::string>() : Names(),
            Deprecated()};
  }

  MethodDef Method() {
    return {Name(), Name(), List([&] {
              const std::uint8_t direction = Byte();
              if (direction > 2)
                file_.Fail(at_ - 1, "a parameter has no direction");
              return ParameterDef{Name(), Name(),
                                  static_cast<Direction>(direction)};
            }),
            Names(), Deprecated()};
  }

  MethodDef Constructor() {
    return {Name(), "void", List([&] {
              const bool rest = Flags(4, "a constructor's parameter") != 0;
              return ParameterDef{Name(), Name(), Direction::kIn, rest};
            }),
            Names(), Deprecated()};
  }

  PropertyDef Property() {
    const auto flags = file_.Number<std::uint16_t>(at_);
    if (flags >= 2 * PropertyDef::kOptional) {
      file_.Fail(at_ - 2, "a property has unknown flags");
    }
    return {Name(), Name(), flags, Deprecated()};
  }

  ConstantDef Constant() {
    std::size_t name_offset = Word();
    const std::string_view name = file_.Terminated(name_offset);
    EntityReader payload(file_, Word());
    const std::uint8_t head = payload.Byte();
    payload.annotated_ = (head & 0x80) != 0;
    return {
        std::string(file_.Spend(at_, name.size()) ? name : ""),
        ReadConstantValue<std::endian::little>(file_, payload.at_, head & 0x7F),
        payload.Deprecated()};
  }

  BinaryFile& file_;
  std::size_t at_;
  bool annotated_ = false;
};

// Walks the modules, and gives each entity's name and its payload's offset.
class ModuleReader {
 public:
  using EntitySink = absl::FunctionRef<void(std::string, std::size_t)>;

  ModuleReader(BinaryFile& file, const Limits& limits, EntitySink add)
      : file_(file), limits_(limits), add_(add) {}

  absl::Status Read() {
    std::size_t at = 0;
    if (file_.Bytes(at, kRdbMagic.size()) != kRdbMagic) {
      file_.Fail(0, "it does not start like a registry");
    }
    if (const int version = file_.Number<std::uint8_t>(at); version != 0) {
      file_.Fail(at - 1, Cat("the format's version is ", version, ", not 0"));
    }
    const std::size_t root = file_.Number<std::uint32_t>(at);
    ReadMap(root, file_.Number<std::uint32_t>(at), "", 0);
    return file_.status();
  }

 private:
  void ReadMap(std::size_t at, std::size_t count, std::string_view prefix,
               std::size_t depth) {
    if (count > 0 && !maps_.insert(at).second) {
      return file_.Fail(at, "a module contains itself, or is listed twice");
    }
    if (depth > kMaxTypeNameDepth)
      return file_.Fail(at, "modules nest too deep");
    for (; count > 0 && file_.ok(); --count) {
      const std::size_t entry = at;
      std::size_t name_offset = file_.Number<std::uint32_t>(at);
      std::size_t payload = file_.Number<std::uint32_t>(at);
      const std::string_view name = file_.Terminated(name_offset);
      if (!IsIdentifier(name))
        return file_.Fail(entry, "a name is no identifier");
      if (prefix.size() + name.size() > limits_.max_type_name) {
        return file_.Fail(entry, Cat("a name is longer than the limit of ",
                                     limits_.max_type_name, " bytes"));
      }
      file_.Spend(entry, sizeof(Definition) + prefix.size() + name.size());
      if (file_.Number<std::uint8_t>(payload) != 0) {
        add_(Cat(prefix, name), payload - 1);
      } else {
        const std::size_t size = file_.Number<std::uint32_t>(payload);
        ReadMap(payload, size, Cat(prefix, name, "."), depth + 1);
      }
    }
  }

  BinaryFile& file_;
  const Limits& limits_;
  absl::flat_hash_set<std::size_t> maps_;
  EntitySink add_;
};

struct KeptFile {
  KeptFile(std::string contents, const Limits& limits)
      : bytes(std::move(contents)), file(bytes, limits) {}

  std::string bytes;
  BinaryFile file;
};

}  // namespace

absl::Status ReadRdb(std::string_view bytes, const Limits& limits,
                     DefinitionSink add) {
  BinaryFile file(bytes, limits);
  const auto read = [&](std::string name, std::size_t payload) {
    Definition definition = EntityReader(file, payload).Read(std::move(name));
    if (file.ok()) add(std::move(definition));
  };
  return ModuleReader(file, limits, read).Read();
}

absl::Status ShelveRdb(std::string bytes, const std::string& origin,
                       bool fallback, const Limits& limits, Shelf& shelf) {
  const auto kept = std::make_shared<KeptFile>(std::move(bytes), limits);
  std::vector<Shelf::Item> items;
  const auto list = [&](std::string name, std::size_t payload) {
    const auto kind = static_cast<Kind>(kept->bytes[payload] & kKindMask);
    items.push_back({std::move(name), kind < Kind::kConstants, payload});
  };
  UNOMAP_RETURN_IF_ERROR(
      InContext(origin, ModuleReader(kept->file, limits, list).Read()));
  shelf.Add(std::move(items),
            [kept, origin, fallback](
                const Shelf::Item& item) -> absl::StatusOr<SourcedDefinition> {
              Definition definition =
                  EntityReader(kept->file, item.place).Read(item.name);
              UNOMAP_RETURN_IF_ERROR(InContext(origin, kept->file.status()));
              return SourcedDefinition{std::move(definition), origin, fallback};
            });
  return absl::OkStatus();
}

}  // namespace unomap::readers_internal
