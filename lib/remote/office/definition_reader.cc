#include "lib/remote/office/definition_reader.h"

#include "lib/text/format.h"
#include "lib/value/storage.h"

namespace unomap::remote_internal {
namespace {

using remote::Handle;
using remote::Result;

// A value that continuations copy. Each method takes an object and one of its
// getters, and fills `out` once that has answered.
class DescriptionReader {
 public:
  explicit DescriptionReader(Questions& questions) : questions_(&questions) {}

  void Read(const Handle& type, Definition& out) const {
    Ask(type, "XTypeDescription::getTypeClass",
        [*this, type, &out](const Result& kind) {
          if (!ReadBody(type,
                        kind.value().GetEnum().value_or(Enumerator()).name,
                        out.body))
            return out.name.clear();
          questions_->Try(type, Reflected("XPublished::isPublished"),
                          [&out](const Result& answer) {
                            out.published = answer.As<bool>().value_or(false);
                          });
        });
  }

 private:
  void Ask(const Handle& whom, std::string_view getter,
           Questions::Then then) const {
    questions_->Ask(whom, Reflected(getter), std::move(then));
  }

  template <typename T>
  void Plain(const Handle& whom, std::string_view getter, T& out) const {
    Ask(whom, getter,
        [&out](const Result& answer) { out = answer.As<T>().value_or(T()); });
  }

  void NameOf(const Handle& type, std::string& out) const {
    if (type.has_object()) Plain(type, "XTypeDescription::getName", out);
  }

  void TypeName(const Handle& whom, std::string_view getter,
                std::string& out) const {
    Ask(whom, getter, [*this, &out](const Result& type) { NameOf(type, out); });
  }

  // A constant's or a property's own name may follow its owner's.
  void LastNameOf(const Handle& member, std::string& out) const {
    Ask(member, "XTypeDescription::getName", [&out](const Result& name) {
      out = name.As<std::string>().value_or("");
      out.erase(0, out.rfind('.') + 1);
    });
  }

  // `read(element, item)` for each element of a sequence. Two getters may fill
  // one list, so the first answer sets its size for good.
  template <typename Item, typename ReadOne>
  void Each(const Handle& whom, std::string_view getter, std::vector<Item>& out,
            ReadOne read) const {
    Ask(whom, getter, [&out, read](const Result& list) {
      if (out.empty()) out.resize(list.value().size());
      for (std::size_t i = 0; i < out.size() && i < list.value().size(); ++i)
        read(list.At(i), out[i]);
    });
  }

  void TypeNames(const Handle& whom, std::string_view getter,
                 std::vector<std::string>& out) const {
    Each(whom, getter, out, [*this](const Result& type, std::string& name) {
      NameOf(type, name);
    });
  }

  void Bases(const Handle& whom, std::string_view mandatory,
             std::string_view optional, std::vector<BaseDef>& out) const {
    Ask(whom, mandatory, [*this, whom, optional, &out](const Result& first) {
      Ask(whom, optional, [*this, first, &out](const Result& second) {
        const std::size_t count = first.value().size();
        out.resize(count + second.value().size());
        for (std::size_t i = 0; i < out.size(); ++i) {
          out[i].optional = i >= count;
          NameOf(i < count ? first.At(i) : second.At(i - count), out[i].name);
        }
      });
    });
  }

  template <typename Item>
  void Names(const Handle& whom, std::string_view getter,
             std::vector<Item>& out) const {
    Each(whom, getter, out, [](const Result& name, Item& item) {
      item.name = name.As<std::string>().value_or("");
    });
  }

  template <typename Def>
  void Compound(const Handle& type, Def& def) const {
    TypeName(type, "XCompoundTypeDescription::getBaseType", def.base);
    Names(type, "XCompoundTypeDescription::getMemberNames", def.members);
    Each(type, "XCompoundTypeDescription::getMemberTypes", def.members,
         [*this](const Result& each, MemberDef& member) {
           NameOf(each, member.type);
         });
  }

  void Parameter(const Handle& whom, ParameterDef& def) const {
    Plain(whom, "XMethodParameter::getName", def.name);
    TypeName(whom, "XMethodParameter::getType", def.type);
    Ask(whom, "XMethodParameter::isOut",
        [*this, whom, &def](const Result& is_out) {
          if (!is_out.As<bool>().value_or(false)) return;
          Ask(whom, "XMethodParameter::isIn", [&def](const Result& is_in) {
            def.direction = is_in.As<bool>().value_or(false) ? Direction::kInOut
                                                             : Direction::kOut;
          });
        });
  }

  void Attribute(const Handle& whom, AttributeDef& def) const {
    Plain(whom, "XInterfaceAttributeTypeDescription2::getMemberName", def.name);
    TypeName(whom, "XInterfaceAttributeTypeDescription2::getType", def.type);
    Plain(whom, "XInterfaceAttributeTypeDescription2::isReadOnly",
          def.readonly);
    Plain(whom, "XInterfaceAttributeTypeDescription2::isBound", def.bound);
    TypeNames(whom, "XInterfaceAttributeTypeDescription2::getGetExceptions",
              def.get_raises);
    TypeNames(whom, "XInterfaceAttributeTypeDescription2::getSetExceptions",
              def.set_raises);
  }

  void Method(const Handle& whom, MethodDef& def) const {
    Plain(whom, "XInterfaceMethodTypeDescription::getMemberName", def.name);
    TypeName(whom, "XInterfaceMethodTypeDescription::getReturnType",
             def.returns);
    TypeNames(whom, "XInterfaceMethodTypeDescription::getExceptions",
              def.raises);
    Each(whom, "XInterfaceMethodTypeDescription::getParameters", def.parameters,
         [*this](const Result& each, ParameterDef& one) {
           Parameter(each, one);
         });
  }

  // The attributes come first.
  void InterfaceMembers(const Result& members, InterfaceDef& def) const {
    const std::size_t count = members.value().size();
    const auto left = std::make_shared<std::size_t>(count);
    for (std::size_t i = 0; i < count; ++i) {
      Ask(members.At(i), "XTypeDescription::getTypeClass",
          [*this, members, count, left, &def](const Result& kind) {
            if (kind.value().GetEnum().value_or(Enumerator()).name ==
                "INTERFACE_ATTRIBUTE")
              def.attributes.emplace_back();
            if (--*left > 0) return;
            def.methods.resize(count - def.attributes.size());
            std::size_t next = 0;
            for (AttributeDef& each : def.attributes)
              Attribute(members.At(next++), each);
            for (MethodDef& each : def.methods)
              Method(members.At(next++), each);
          });
    }
  }

  void Constant(const Handle& whom, ConstantDef& def) const {
    LastNameOf(whom, def.name);
    Ask(whom, "XConstantTypeDescription::getConstantValue",
        [&def](const Result& answer) {
          WithPrimitive(answer.value().type().type_class(), [&]<typename T>(T) {
            if constexpr (!std::is_same_v<T, char16_t>)
              def.value = answer.As<T>().value_or(T());
          });
        });
  }

  void OldService(const Handle& type, ServiceDef& def) const {
    Bases(type, "XServiceTypeDescription2::getMandatoryServices",
          "XServiceTypeDescription2::getOptionalServices", def.services);
    Bases(type, "XServiceTypeDescription2::getMandatoryInterfaces",
          "XServiceTypeDescription2::getOptionalInterfaces", def.interfaces);
    Each(type, "XServiceTypeDescription2::getProperties", def.properties,
         [*this](const Result& each, PropertyDef& property) {
           LastNameOf(each, property.name);
           TypeName(each,
                    "XPropertyTypeDescription::getPropertyTypeDescription",
                    property.type);
           Ask(each, "XPropertyTypeDescription::getPropertyFlags",
               [&property](const Result& flags) {
                 property.flags = flags.As<std::int16_t>().value_or(0);
               });
         });
  }

  void Constructors(const Result& list, InterfaceServiceDef& def) const {
    def.default_constructor = false;
    def.constructors.resize(list.value().size());
    for (std::size_t i = 0; i < def.constructors.size(); ++i) {
      const Handle one = list.At(i);
      MethodDef& made = def.constructors[i];
      Plain(one, "XServiceConstructorDescription::getName", made.name);
      TypeNames(one, "XServiceConstructorDescription::getExceptions",
                made.raises);
      Each(one, "XServiceConstructorDescription::getParameters",
           made.parameters,
           [*this](const Result& each, ParameterDef& parameter) {
             Parameter(each, parameter);
             Plain(each, "XParameter::isRestParameter", parameter.rest);
           });
    }
  }

  void NewService(const Handle& type, InterfaceServiceDef& def) const {
    TypeName(type, "XServiceTypeDescription2::getInterface",
             def.interface_name);
    Ask(type, "XServiceTypeDescription2::getConstructors",
        [*this, &def](const Result& list) {
          if (list.value().size() != 1) return Constructors(list, def);
          Ask(list.At(0),
              "XServiceConstructorDescription::isDefaultConstructor",
              [*this, list, &def](const Result& is_default) {
                if (!is_default.As<bool>().value_or(false))
                  Constructors(list, def);
              });
        });
  }

  // `kind` is a member of com.sun.star.uno.TypeClass.
  bool ReadBody(const Handle& type, std::string_view kind,
                Definition::Body& body) const {
    if (kind == "ENUM") {
      std::vector<EnumeratorDef>& members = body.emplace<EnumDef>().members;
      Names(type, "XEnumTypeDescription::getEnumNames", members);
      Each(type, "XEnumTypeDescription::getEnumValues", members,
           [](const Result& number, EnumeratorDef& member) {
             member.value = number.As<std::int32_t>().value_or(0);
           });
    } else if (kind == "STRUCT") {
      Compound(type, body.emplace<StructDef>());
      Each(type, "XStructTypeDescription::getTypeParameters",
           std::get<StructDef>(body).parameters,
           [](const Result& each, std::string& name) {
             name = each.As<std::string>().value_or("");
           });
    } else if (kind == "EXCEPTION") {
      Compound(type, body.emplace<ExceptionDef>());
    } else if (kind == "INTERFACE") {
      InterfaceDef& def = body.emplace<InterfaceDef>();
      Bases(type, "XInterfaceTypeDescription2::getBaseTypes",
            "XInterfaceTypeDescription2::getOptionalBaseTypes", def.bases);
      Ask(type, "XInterfaceTypeDescription2::getMembers",
          [*this, &def](const Result& members) {
            InterfaceMembers(members, def);
          });
    } else if (kind == "TYPEDEF") {
      TypeName(type, "XIndirectTypeDescription::getReferencedType",
               body.emplace<TypedefDef>().type);
    } else if (kind == "CONSTANTS") {
      Each(type, "XConstantsTypeDescription::getConstants",
           body.emplace<ConstantsDef>().members,
           [*this](const Result& each, ConstantDef& def) {
             Constant(each, def);
           });
    } else if (kind == "SERVICE") {
      Ask(type, "XServiceTypeDescription2::isSingleInterfaceBased",
          [*this, type, &body](const Result& is_new) {
            is_new.As<bool>().value_or(false)
                ? NewService(type, body.emplace<InterfaceServiceDef>())
                : OldService(type, body.emplace<ServiceDef>());
          });
    } else if (kind == "SINGLETON") {
      SingletonDef& def = body.emplace<SingletonDef>();
      TypeName(type, "XSingletonTypeDescription2::getInterface",
               def.interface_name);
      TypeName(type, "XSingletonTypeDescription2::getService",
               def.service_name);
    } else {
      return false;
    }
    return true;
  }

  Questions* questions_;
};

}  // namespace

void ReadDefinition(Questions& questions, const Handle& description,
                    Definition& definition) {
  DescriptionReader(questions).Read(description, definition);
}

std::string Reflected(std::string_view method) {
  return Cat("com.sun.star.reflection.", method);
}

}  // namespace unomap::remote_internal
