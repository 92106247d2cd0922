#ifndef UNOMAP_LIB_TYPES_MENTIONS_H_
#define UNOMAP_LIB_TYPES_MENTIONS_H_

#include <algorithm>
#include <string>
#include <vector>

#include "lib/types/type_name.h"
#include "unomap/definition.h"

namespace unomap::types_internal {

// Gathers the names within types and definitions, in the wire's spelling.
class Mentions {
 public:
  explicit Mentions(std::vector<std::string>& names) : names_(names) {}

  void Add(std::string_view text) {
    while (!text.empty()) {
      const std::string_view name = text.substr(0, text.find_first_of("[]<,>"));
      text.remove_prefix(std::min(text.size(), name.size() + 1));
      if (IsDottedName(name)) names_.emplace_back(name);
    }
  }
  template <typename Item>
  void Add(const std::vector<Item>& items) {
    for (const Item& each : items) Add(each);
  }
  // A member, a parameter, a property or a typedef.
  template <typename Def>
  requires std::is_same_v<decltype(Def::type), std::string>
  void Add(const Def& def) { Add(def.type); }

  void Add(const EnumDef& /*def*/) {}
  void Add(const ConstantsDef& /*def*/) {}
  void Add(const BaseDef& def) { Add(def.name); }
  void Add(const StructDef& def) {
    Add(def.base);
    for (const MemberDef& member : def.members) {
      if (std::count(def.parameters.begin(), def.parameters.end(),
                     member.type) == 0)
        Add(member);
    }
  }
  void Add(const ExceptionDef& def) { AddEach(def.base, def.members); }
  void Add(const AttributeDef& def) {
    AddEach(def.type, def.get_raises, def.set_raises);
  }
  void Add(const MethodDef& def) {
    AddEach(def.returns, def.parameters, def.raises);
  }
  void Add(const InterfaceDef& def) {
    AddEach(def.bases, def.attributes, def.methods);
  }
  void Add(const ServiceDef& def) {
    AddEach(def.services, def.interfaces, def.properties);
  }
  void Add(const InterfaceServiceDef& def) {
    AddEach(def.interface_name, def.constructors);
  }
  void Add(const SingletonDef& def) {
    AddEach(def.interface_name, def.service_name);
  }

 private:
  template <typename... Parts>
  void AddEach(const Parts&... parts) {
    (Add(parts), ...);
  }

  std::vector<std::string>& names_;
};

}  // namespace unomap::types_internal

#endif  // UNOMAP_LIB_TYPES_MENTIONS_H_
