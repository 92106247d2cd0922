// Writes the JSON type format, in its shortest spelling.

#include "absl/strings/str_join.h"
#include "lib/json/writer.h"
#include "lib/readers/json/json_types.h"
#include "lib/text/format.h"
#include "lib/types/keywords.h"
#include "unomap/type_files.h"

namespace unomap {
namespace readers_internal {
namespace {

// A JSON object that leaves out what is false or empty.
class ObjectText {
 public:
  explicit ObjectText(std::string_view separator = ", ")
      : separator_(separator) {}

  ObjectText& Raw(std::string_view key, std::string_view json) {
    Append(text_, size_++ == 0 ? "" : separator_, "\"", key, "\": ", json);
    return *this;
  }
  ObjectText& Text(std::string_view key, std::string_view text) {
    return text.empty() ? *this : Raw(key, JsonString(text));
  }
  ObjectText& Flag(std::string_view key, bool set) {
    return set ? Raw(key, "true") : *this;
  }
  ObjectText& Names(std::string_view key,
                    const std::vector<std::string>& names) {
    if (names.empty()) return *this;
    return Raw(key,
               Cat("[",
                   absl::StrJoin(names, ", ",
                                 [](std::string* out, const std::string& name) {
                                   AppendJsonString(*out, name);
                                 }),
                   "]"));
  }
  // An item a line.
  template <typename Items, typename Write>
  ObjectText& Lines(std::string_view key, const Items& items, Write write) {
    std::string list;
    for (const auto& item : items) {
      Append(list, list.empty() ? "[" : ",", "\n        ", write(item));
    }
    return list.empty() ? *this : Raw(key, list + "\n      ]");
  }

  const std::string& members() const { return text_; }
  // The object, or `brief` if it has only the `size` members that that says.
  std::string Or(std::size_t size, std::string_view brief) const {
    return size_ == size ? JsonString(brief) : Cat("{", text_, "}");
  }

 private:
  std::string_view separator_;
  std::string text_;
  std::size_t size_ = 0;
};

template <typename Item>
ObjectText Named(const Item& item) {
  ObjectText object;
  object.Text("name", item.name);
  if constexpr (requires { item.type.size(); }) object.Text("type", item.type);
  return object;
}

template <typename Item>
std::string Finish(ObjectText& object, const Item& item) {
  object.Flag("deprecated", item.deprecated);
  if constexpr (requires { item.type.size(); }) {
    return object.Or(2, Cat(item.type, " ", item.name));
  } else {
    return object.Or(1, item.name);
  }
}

std::string WriteMember(const MemberDef& member) {
  ObjectText object = Named(member);
  return Finish(object, member);
}

std::string WriteBase(const BaseDef& base) {
  return Finish(Named(base).Flag("optional", base.optional), base);
}

std::string WriteAttribute(const AttributeDef& attribute) {
  return Finish(Named(attribute)
                    .Flag("readonly", attribute.readonly)
                    .Flag("bound", attribute.bound)
                    .Names("get_raises", attribute.get_raises)
                    .Names("set_raises", attribute.set_raises),
                attribute);
}

std::string WriteMethod(const MethodDef& method) {
  std::vector<std::string> parameters;
  for (const ParameterDef& each : method.parameters) {
    const bool in = each.direction == Direction::kIn;
    parameters.push_back(
        Cat(in ? "" : kDirectionNames[static_cast<int>(each.direction)],
            in ? "" : " ", each.type, each.rest ? "... " : " ", each.name));
  }
  return Finish(
      Named(method)
          .Text("returns", method.returns == "void" ? "" : method.returns)
          .Names("parameters", parameters)
          .Names("raises", method.raises),
      method);
}

std::string WriteProperty(const PropertyDef& property) {
  std::vector<std::string> flags;
  for (std::size_t bit = 0; bit < kPropertyFlagNames.size(); ++bit) {
    if ((property.flags >> bit & 1) != 0)
      flags.emplace_back(kPropertyFlagNames[bit]);
  }
  return Finish(Named(property).Names("flags", flags), property);
}

std::string WriteConstant(const ConstantDef& constant) {
  const std::string value = std::visit(
      []<typename T>(T number) -> std::string {
        if constexpr (std::is_same_v<T, bool>) {
          return number ? "true" : "false";
        } else if constexpr (std::is_floating_point_v<T>) {
          return JsonDouble(number);
        } else {
          return Cat(+number);
        }
      },
      constant.value);
  return Finish(
      Named(constant).Text("type", constant.type().name()).Raw("value", value),
      constant);
}

struct BodyWriter {
  ObjectText& out;

  void operator()(const EnumDef& def) const {
    std::int64_t next = 0;
    out.Lines("members", def.members, [&](const EnumeratorDef& member) {
      ObjectText object = Named(member);
      if (member.value != next) object.Raw("value", Cat(member.value));
      next = std::int64_t{member.value} + 1;
      return Finish(object, member);
    });
  }
  void operator()(const StructDef& def) const {
    out.Text("base", def.base)
        .Names("parameters", def.parameters)
        .Lines("members", def.members, WriteMember);
  }
  void operator()(const ExceptionDef& def) const {
    out.Text("base", def.base).Lines("members", def.members, WriteMember);
  }
  void operator()(const InterfaceDef& def) const {
    out.Lines("bases", def.bases, WriteBase)
        .Lines("attributes", def.attributes, WriteAttribute)
        .Lines("methods", def.methods, WriteMethod);
  }
  void operator()(const TypedefDef& def) const { out.Text("type", def.type); }
  void operator()(const ConstantsDef& def) const {
    out.Lines("members", def.members, WriteConstant);
  }
  void operator()(const ServiceDef& def) const {
    out.Lines("services", def.services, WriteBase)
        .Lines("interfaces", def.interfaces, WriteBase)
        .Lines("properties", def.properties, WriteProperty);
  }
  void operator()(const InterfaceServiceDef& def) const {
    out.Text("interface", def.interface_name)
        .Lines("constructors", def.constructors, WriteMethod);
    if (!def.default_constructor && def.constructors.empty()) {
      out.Raw("constructors", "[]");
    }
  }
  void operator()(const SingletonDef& def) const {
    out.Text("interface", def.interface_name)
        .Text("instance_of", def.service_name);
  }
};

}  // namespace
}  // namespace readers_internal

std::string ExportTypes(std::span<const Definition* const> definitions) {
  std::string text = text_internal::Cat(
      "{\n  \"version\": ", readers_internal::kTypeFormatVersion,
      ",\n  \"definitions\": [");
  const char* separator = "\n";
  for (const Definition* definition : definitions) {
    readers_internal::ObjectText object(",\n      ");
    object.Text(definition->kind(), definition->name)
        .Flag("published", definition->published)
        .Flag("deprecated", definition->deprecated);
    std::visit(readers_internal::BodyWriter{object}, definition->body);
    text_internal::Append(text, std::exchange(separator, ",\n"),
                          "    {\n      ", object.members(), "\n    }");
  }
  return text + "\n  ]\n}\n";
}

}  // namespace unomap
