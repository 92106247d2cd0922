#include "tests/peers/idl_text.h"

#include <algorithm>
#include <sstream>

#include "lib/text/format.h"
#include "lib/types/keywords.h"
#include "lib/types/type_name.h"
#include "tests/support/process.h"

namespace unomap::test {
namespace {

using text_internal::Cat;

template <typename Items, typename Print>
std::string Join(const Items& items, const char* separator, Print print) {
  std::string text;
  for (const auto& item : items) {
    text += (text.empty() ? "" : separator) + print(item);
  }
  return text;
}

std::string Spell(std::string_view type) {
  if (type.starts_with("[]")) return "sequence<" + Spell(type.substr(2)) + ">";
  if (type.ends_with('>')) {
    const types_internal::InstanceName parts =
        types_internal::SplitInstanceName(type);
    return Cat(Spell(parts.template_name), "<",
               Join(parts.arguments, ",", Spell), ">");
  }
  std::string text = type.find('.') == std::string_view::npos ? "" : "::";
  for (const char c : type) text += c == '.' ? "::" : std::string(1, c);
  return text;
}

std::string If(bool condition, const std::string& text) {
  return condition ? text : "";
}
std::string Note(const auto& item) {
  return If(item.deprecated, "/**@deprecated*/");
}
std::string Raises(const std::vector<std::string>& names) {
  return If(!names.empty(), "raises(" + Join(names, ",", Spell) + ")");
}
std::string Bases(const std::vector<BaseDef>& bases, const char* kind) {
  return Join(bases, "", [&](const BaseDef& base) {
    return Cat(Note(base), If(base.optional, "[optional]"), kind,
               Spell(base.name), ";");
  });
}
std::string Compound(const std::string& base,
                     const std::vector<MemberDef>& members) {
  const auto print = [](const MemberDef& m) {
    return Cat(Note(m), Spell(m.type), m.name, ";");
  };
  return Cat(If(!base.empty(), ":" + Spell(base)), "{",
             Join(members, "", print), "}");
}
std::string Methods(const std::vector<MethodDef>& methods, bool with_result) {
  const auto parameter = [](const ParameterDef& p) {
    return Cat("[",
               types_internal::kDirectionNames[static_cast<int>(p.direction)],
               "]", Spell(p.type), If(p.rest, "..."), p.name);
  };
  return Join(methods, "", [&](const MethodDef& m) {
    return Cat(Note(m), If(with_result, Spell(m.returns)), m.name, "(",
               Join(m.parameters, ",", parameter), ")", Raises(m.raises), ";");
  });
}

std::string Body(const EnumDef& def) {
  return "{" +
         Join(def.members, ",",
              [](const EnumeratorDef& m) {
                return Cat(Note(m), m.name, "=", m.value);
              }) +
         "}";
}
std::string Body(const StructDef& def) {
  return If(!def.parameters.empty(),
            "<" + Join(def.parameters, ",", Spell) + ">") +
         Compound(def.base, def.members);
}
std::string Body(const ExceptionDef& def) {
  return Compound(def.base, def.members);
}
std::string Body(const InterfaceDef& def) {
  const auto attribute = [](const AttributeDef& a) {
    const std::string raises =
        If(!a.get_raises.empty(), "get" + Raises(a.get_raises) + ";") +
        If(!a.set_raises.empty(), "set" + Raises(a.set_raises) + ";");
    return Cat(Note(a), "[attribute", If(a.bound, ",bound"),
               If(a.readonly, ",readonly"), "]", Spell(a.type), a.name,
               If(!raises.empty(), "{" + raises + "}"), ";");
  };
  return Cat("{", Bases(def.bases, "interface"),
             Join(def.attributes, "", attribute), Methods(def.methods, true),
             "}");
}
std::string Body(const TypedefDef& /*def*/) { return ""; }
std::string Body(const ConstantsDef& def) {
  return "{" +
         Join(def.members, "",
              [](const ConstantDef& c) {
                std::ostringstream value;
                std::visit([&](auto number) { value << +number; }, c.value);
                if (c.value.index() == 0)
                  value.str(std::get<bool>(c.value) ? "TRUE" : "FALSE");
                return Cat(Note(c), "const", c.type().name(), c.name, "=",
                           value.str(), ";");
              }) +
         "}";
}
std::string Body(const ServiceDef& def) {
  const auto property = [](const PropertyDef& p) {
    std::vector<std::string> flags;
    for (std::size_t bit = 0; bit < types_internal::kPropertyFlagNames.size();
         ++bit) {
      if (p.flags >> bit & 1)
        flags.push_back(Cat(",", types_internal::kPropertyFlagNames[bit]));
    }
    std::sort(flags.begin(), flags.end());
    return Cat(Note(p), "[property", Join(flags, "", Spell), "]", Spell(p.type),
               p.name, ";");
  };
  return Cat("{", Bases(def.services, "service"),
             Bases(def.interfaces, "interface"),
             Join(def.properties, "", property), "}");
}
std::string Body(const InterfaceServiceDef& def) {
  return ":" + Spell(def.interface_name) +
         If(!def.default_constructor,
            "{" + Methods(def.constructors, false) + "}");
}
std::string Body(const SingletonDef& def) {
  return def.service_name.empty() ? ":" + Spell(def.interface_name)
                                  : "{service" + Spell(def.service_name) + ";}";
}

// By name, as in a registry of today's format.
std::vector<std::string> SortConstants(std::vector<std::string> lines) {
  const auto is_constant = [](const std::string& line) {
    return line.find(" const ") != std::string::npos;
  };
  const auto name = [](std::string_view line) {
    line = line.substr(0, line.find(" = "));
    return line.substr(line.rfind(' '));
  };
  for (auto run = lines.begin(); run != lines.end();) {
    const auto first = std::find_if(run, lines.end(), is_constant);
    run = std::find_if_not(first, lines.end(), is_constant);
    std::sort(first, run,
              [&](const auto& a, const auto& b) { return name(a) < name(b); });
  }
  return lines;
}

}  // namespace

std::string IdlText(const Definition& definition) {
  const auto* alias = std::get_if<TypedefDef>(&definition.body);
  std::string text = Cat(
      Note(definition), If(definition.published, "published"),
      definition.kind(), alias != nullptr ? Spell(alias->type) : "",
      definition.name.substr(definition.name.rfind('.') + 1),
      std::visit([](const auto& def) { return Body(def); }, definition.body),
      ";");
  std::erase(text, ' ');
  return text;
}

std::map<std::string, std::string> UnoidlRead(const std::string& registries) {
  // It leaves out the line end after an old-style singleton.
  const std::string printed =
      OutputOf(SdkTool("unoidl-read ") + registries +
               R"( | sed -E 's/^(.*singleton .*; \};)/\1\n/')");
  std::map<std::string, std::string> entities;
  std::string module;
  std::string* open = nullptr;
  std::ptrdiff_t depth = 0;
  for (std::string line : SortConstants(Lines(printed))) {
    line.erase(0, line.find_first_not_of(' '));
    if (open == nullptr && line.starts_with("module ")) {
      module += line.substr(7, line.size() - 9) + ".";
      continue;
    }
    if (open == nullptr && line == "};") {
      module.erase(module.rfind('.', module.size() - 2) + 1);
      continue;
    }
    if (open == nullptr) {
      const bool alias = line.find("typedef ") != std::string::npos;
      const std::size_t end = line.find_first_of(alias ? ";" : ":{<;");
      if (!alias && line[end] == ';') continue;  // A forward declaration.
      std::string name =
          line.substr(0, line.find_last_not_of(' ', end - 1) + 1);
      open = &entities[module + name.substr(name.rfind(' ') + 1)];
    }
    std::erase(line, ' ');
    *open += line;
    depth += std::count(line.begin(), line.end(), '{') -
             std::count(line.begin(), line.end(), '}');
    if (depth == 0) open = nullptr;
  }
  return entities;
}

}  // namespace unomap::test
