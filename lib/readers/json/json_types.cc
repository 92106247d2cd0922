#include "lib/readers/json/json_types.h"

#include "absl/strings/ascii.h"
#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/text/number.h"
#include "lib/text/status.h"
#include "lib/types/keywords.h"

namespace unomap::readers_internal {
namespace {

template <typename T>
std::optional<T> ReadConstant(Json value) {
  const bool number = value.is(JsonKind::kNumber);
  if constexpr (std::is_same_v<T, bool>) {
    if (value.is(JsonKind::kBoolean)) return value.is_true();
  } else if constexpr (std::is_floating_point_v<T>) {
    if (number) return ParseFloat<T>(value.text());
    if (const auto special = ParseNonFinite(value.text())) return *special;
  } else if (const std::optional<Integer> whole = ParseInteger(value.text())) {
    return whole->As<T>();
  }
  return std::nullopt;
}

// The first error sticks, so that each definition reads as one expression.
class Reader {
 public:
  const absl::Status& status() const { return status_; }

  Definition ReadDefinition(Json json) {
    Definition definition = {.name = "",
                             .body = {},
                             .published = Flag(json, "published"),
                             .deprecated = Flag(json, "deprecated")};
    constexpr std::string_view kKinds[] = {
        "enum",      "struct",  "exception", "typedef",
        "constants", "service", "singleton", "interface"};
    Check(json.Require(JsonKind::kObject, "a definition"));
    for (const std::string_view kind : kKinds) {
      if (!json.Find(kind)) continue;
      definition.name = Text(json, kind);
      definition.body = ReadBody(kind, json);
      return definition;
    }
    Check(json.Error("the definition does not say what it defines",
                     "give its name under one of the keys enum, struct, "
                     "exception, interface, typedef, constants, service and "
                     "singleton"));
    return definition;
  }

 private:
  Definition::Body ReadBody(std::string_view kind, Json json) {
    const auto allow = [&](auto... keys) {
      Check(json.RequireKeys(
          {kind, keys..., "published", "deprecated", "description"},
          Cat("the ", kind)));
    };
    if (kind == "enum") {
      allow("members");
      next_value_ = 0;
      return EnumDef{List(json, "members", &Reader::Enumerator)};
    }
    if (kind == "struct") {
      allow("base", "parameters", "members");
      return StructDef{Text(json, "base", ""), Names(json, "parameters"),
                       List(json, "members", &Reader::Member)};
    }
    if (kind == "exception") {
      allow("base", "members");
      return ExceptionDef{Text(json, "base", ""),
                          List(json, "members", &Reader::Member)};
    }
    if (kind == "interface") {
      allow("bases", "attributes", "methods");
      return InterfaceDef{List(json, "bases", &Reader::Base),
                          List(json, "attributes", &Reader::Attribute),
                          List(json, "methods", &Reader::Method)};
    }
    if (kind == "typedef") {
      allow("type");
      return TypedefDef{Text(json, "type")};
    }
    if (kind == "constants") {
      allow("members");
      return ConstantsDef{List(json, "members", &Reader::Constant)};
    }
    if (kind == "singleton") {
      allow("interface", "instance_of");
      return SingletonDef{Text(json, "interface", ""),
                          Text(json, "instance_of", "")};
    }
    if (json.Find("interface")) {
      allow("interface", "constructors");
      return InterfaceServiceDef{Text(json, "interface"),
                                 !json.Find("constructors"),
                                 List(json, "constructors", &Reader::Method)};
    }
    allow("services", "interfaces", "properties");
    return ServiceDef{List(json, "services", &Reader::Base),
                      List(json, "interfaces", &Reader::Base),
                      List(json, "properties", &Reader::Property)};
  }

  void Check(const absl::Status& status) { status_.Update(status); }

  // An item is a string, or an object with these keys and the common ones.
  template <typename... Keys>
  void Allow(Json item, std::string_view what, Keys... keys) {
    if (item.is(JsonKind::kString)) return;
    Check(
        item.RequireKeys({"name", keys..., "deprecated", "description"}, what));
  }

  std::string Text(Json object, std::string_view key,
                   const char* otherwise = nullptr) {
    const std::optional<Json> value = object.Find(key);
    if (!value) {
      if (otherwise == nullptr)
        Check(object.Error(Cat("\"", key, "\" is missing")));
      return otherwise == nullptr ? "" : otherwise;
    }
    Check(value->Require(JsonKind::kString, Quote(key)));
    return std::string(value->text());
  }

  bool Flag(Json object, std::string_view key) {
    const std::optional<Json> value = object.Find(key);
    if (value) Check(value->Require(JsonKind::kBoolean, Quote(key)));
    return value && value->is_true();
  }

  template <typename Item>
  std::vector<Item> List(Json object, std::string_view key,
                         Item (Reader::*read)(Json)) {
    std::vector<Item> items;
    if (const std::optional<Json> list = object.Find(key)) {
      Check(list->Require(JsonKind::kArray, Quote(key)));
      for (const Json item : list->elements()) {
        if (status_.ok()) items.push_back((this->*read)(item));
      }
    }
    return items;
  }

  std::string String(Json item) {
    Check(item.Require(JsonKind::kString, "a name"));
    return std::string(item.text());
  }

  std::vector<std::string> Names(Json object, std::string_view key) {
    return List(object, key, &Reader::String);
  }

  std::string Name(Json item) {
    return item.is(JsonKind::kString) ? String(item) : Text(item, "name");
  }

  // "long Count", or {"name": "Count", "type": "long"}.
  MemberDef Declaration(Json item) {
    if (!item.is(JsonKind::kString)) {
      return {Text(item, "name"), Text(item, "type"), Flag(item, "deprecated")};
    }
    const std::string text(absl::StripAsciiWhitespace(ToAbsl(item.text())));
    const std::size_t space = text.rfind(' ');
    if (space == std::string::npos) {
      Check(item.Error(Cat(Quote(text), " lacks a type or a name"),
                       "write it like \"long Count\""));
      return {};
    }
    return {text.substr(space + 1), text.substr(0, space)};
  }

  MemberDef Member(Json item) {
    Allow(item, "a member", "type");
    return Declaration(item);
  }

  EnumeratorDef Enumerator(Json item) {
    Allow(item, "an enum's member", "value");
    const std::optional<Json> given = item.Find("value");
    const std::optional<std::int32_t> value =
        given ? ReadConstant<std::int32_t>(*given)
              : Integer::Of(next_value_).As<std::int32_t>();
    if (!value) Check(given.value_or(item).Error("an enum's value is a long"));
    next_value_ = std::int64_t{value.value_or(0)} + 1;
    return {Name(item), value.value_or(0), Flag(item, "deprecated")};
  }

  BaseDef Base(Json item) {
    Allow(item, "a base", "optional");
    return {Name(item), Flag(item, "optional"), Flag(item, "deprecated")};
  }

  AttributeDef Attribute(Json item) {
    Allow(item, "an attribute", "type", "readonly", "bound", "get_raises",
          "set_raises");
    MemberDef declared = Declaration(item);
    return {std::move(declared.name),  std::move(declared.type),
            Flag(item, "readonly"),    Flag(item, "bound"),
            Names(item, "get_raises"), Names(item, "set_raises"),
            declared.deprecated};
  }

  // "long count", "out []byte data" or "any... rest".
  ParameterDef Parameter(Json item) {
    Check(item.Require(JsonKind::kString, "a parameter"));
    MemberDef declared = Declaration(item);
    ParameterDef parameter = {std::move(declared.name),
                              std::move(declared.type)};
    std::string& type = parameter.type;
    const std::size_t space = type.find(' ');
    if (const auto direction = IndexOf(kDirectionNames, type.substr(0, space));
        direction && space != std::string::npos) {
      parameter.direction = static_cast<Direction>(*direction);
      type.erase(0, space + 1);
    }
    parameter.rest = type.ends_with("...");
    if (parameter.rest) type.resize(type.size() - 3);
    return parameter;
  }

  MethodDef Method(Json item) {
    Allow(item, "a method", "returns", "parameters", "raises");
    return {Name(item), Text(item, "returns", "void"),
            List(item, "parameters", &Reader::Parameter), Names(item, "raises"),
            Flag(item, "deprecated")};
  }

  std::uint16_t PropertyFlag(Json item) {
    const std::string name = String(item);
    if (const auto bit = IndexOf(kPropertyFlagNames, name)) return 1 << *bit;
    NearestName nearest(name);
    for (const std::string_view known : kPropertyFlagNames)
      nearest.Consider(known);
    Check(
        item.Error(Cat("unknown property flag ", Quote(name)), nearest.Hint()));
    return 0;
  }

  PropertyDef Property(Json item) {
    Allow(item, "a property", "type", "flags");
    MemberDef declared = Declaration(item);
    std::uint16_t flags = 0;
    for (const auto flag : List(item, "flags", &Reader::PropertyFlag))
      flags |= flag;
    return {std::move(declared.name), std::move(declared.type), flags,
            declared.deprecated};
  }

  ConstantDef Constant(Json item) {
    Check(item.Require(JsonKind::kObject, "a constant"));
    Allow(item, "a constant", "type", "value");
    const MemberDef declared = Declaration(item);
    ConstantDef constant = {declared.name, false, declared.deprecated};
    const std::optional<Json> value = item.Find("value");
    if (!value) {
      Check(item.Error("\"value\" is missing"));
    } else {
      ReadConstantAs(declared.type, *value, constant);
    }
    return constant;
  }

  template <std::size_t kIndex = 0>
  void ReadConstantAs(std::string_view type, Json json, ConstantDef& constant) {
    if constexpr (kIndex == std::variant_size_v<ConstantDef::Value>) {
      Check(json.Error(Cat("a constant cannot be of type ", Quote(type)),
                       "use boolean or a number type"));
    } else {
      auto& value = constant.value.emplace<kIndex>();
      if (constant.type().name() != type) {
        return ReadConstantAs<kIndex + 1>(type, json, constant);
      }
      const auto read = ReadConstant<std::decay_t<decltype(value)>>(json);
      if (!read) Check(json.Error(Cat(json.Describe(), " is no ", type)));
      value = read.value_or(value);
    }
  }

  absl::Status status_;
  std::int64_t next_value_ = 0;
};

}  // namespace

absl::Status CheckFormatVersion(Json root, int newest) {
  const std::optional<Json> version = root.Find("version");
  if (!version) return absl::OkStatus();
  UNOMAP_RETURN_IF_ERROR(version->Require(JsonKind::kNumber, "\"version\""));
  const int number = ReadConstant<int>(*version).value_or(0);
  if (number >= 1 && number <= newest) return absl::OkStatus();
  return version->Error(
      Cat("the format's version is ", Excerpt(version->text()),
          ", and this unomap reads version ", newest),
      number > newest ? "use a newer unomap" : "");
}

absl::StatusOr<std::vector<SourcedDefinition>> ReadJsonTypes(Json root) {
  UNOMAP_RETURN_IF_ERROR(CheckFormatVersion(root, kTypeFormatVersion));
  const std::optional<Json> list = root.Find("definitions");
  if (!list) {
    return root.Error("this JSON is not a type file",
                      R"(a type file is {"version": 1, "definitions": [...]})");
  }
  UNOMAP_RETURN_IF_ERROR(root.RequireKeys(
      {"$schema", "version", "description", "definitions"}, "a type file"));
  UNOMAP_RETURN_IF_ERROR(list->Require(JsonKind::kArray, "\"definitions\""));
  Reader reader;
  std::vector<SourcedDefinition> definitions;
  for (const Json json : list->elements()) {
    definitions.push_back({reader.ReadDefinition(json), json.Where()});
    UNOMAP_RETURN_IF_ERROR(reader.status());
  }
  return definitions;
}

}  // namespace unomap::readers_internal
