// The checked cast and the conversion to and from Java, for real values.

#include "lib/dynamic/wording.h"
#include "lib/php/extension/classes.h"
#include "lib/php/extension/functions.h"
#include "lib/php/extension/values.h"
#include "lib/php/values/access.h"
#include "lib/php/xapi/java_json.h"
#include "unomap/type_files.h"

namespace unomap::extension_internal {
namespace {

constexpr std::string_view kCastSubject = "the cast";

// XP's toString, or else PHP's own.
void LendToString(zend_object& object, php::ClassDeclaration& cls) {
  auto* function = static_cast<zend_function*>(zend_hash_str_find_ptr(
      &object.ce->function_table, ZEND_STRL("tostring")));
  if (function == nullptr ||
      (function->common.fn_flags & (ZEND_ACC_PUBLIC | ZEND_ACC_STATIC)) !=
          ZEND_ACC_PUBLIC)
    function = object.ce->__tostring;
  if (function == nullptr) return;
  cls.to_string = [function, &object](const php::Value& /*value*/) {
    Zval text;
    RunPhp([&] {
      zend_call_known_instance_method_with_0_params(function, &object,
                                                    text.get());
    });
    RunPhp([&] { convert_to_string(text.get()); });
    return std::string(ViewOf(Z_STR_P(text.get())));
  };
}

// What PHP's own classes hold is more than their properties.
bool IsPlainClass(const zend_class_entry& cls) {
  return (cls.create_object == nullptr ||
          cls.create_object == zend_ce_exception->create_object) &&
         (cls.ce_flags & (ZEND_ACC_ENUM | ZEND_ACC_TRAIT | ZEND_ACC_INTERFACE |
                          ZEND_ACC_EXPLICIT_ABSTRACT_CLASS)) == 0;
}

Zval NewInstance(zend_class_entry& cls, const php::Value& object,
                 std::span<zval* const> parts) {
  if (!IsPlainClass(cls)) {
    throw Refusal(kCastSubject,
                  {{Severity::kError, Rule::kInvalidCast, "",
                    Cat("no object of ", Excerpt(NameOf(cls)),
                        " can be made from properties"),
                    "cast to a concrete class of the script's own"}});
  }
  Zval instance;
  RunPhp([&] { object_init_ex(instance.get(), &cls); });
  for (const auto& [key, value] : object.entries()) {
    const std::string_view mangled = *key.Get<std::string_view>();
    // A private or read-only property is set in the class that declares it.
    Zval name = Zval::Of(Unmangled(mangled));
    const auto* declared = static_cast<zend_property_info*>(
        zend_hash_find_ptr(&cls.properties_info, Z_STR_P(name.get())));
    zend_class_entry* scope =
        declared != nullptr && (declared->flags & ZEND_ACC_PRIVATE) == 0
            ? declared->ce
            : &cls;
    for (zend_class_entry* each = &cls; each != nullptr; each = each->parent) {
      if (mangled.starts_with(Cat(std::string(1, '\0'), ViewOf(each->name),
                                  std::string(1, '\0'))))
        scope = each;
    }
    Zval member = ToPhp(value, nullptr, parts);
    RunPhp([&] {
      zend_update_property_ex(scope, instance.object(), Z_STR_P(name.get()),
                              member.get());
    });
  }
  return instance;
}

const php::Xapi& Converter() {
  static const php::Xapi xapi(java::ClassLoader(OrThrow(LoadRegistry())));
  return xapi;
}

}  // namespace

Zval Cast(zval* value, std::string_view type) {
  const bool is_object = Z_TYPE_P(value) == IS_OBJECT;
  zend_class_entry* target = php::FindKind(type) ? nullptr : FindClass(type);
  if (is_object &&
      (target == nullptr ? php::FindKind(type) == php::Kind::kObject
                         : Z_OBJCE_P(value) == target ||
                               (!IsPlainClass(*target) &&
                                instanceof_function(Z_OBJCE_P(value), target))))
    return Zval::Of(Z_OBJ_P(value));

  if (is_object && php::FindKind(type) == php::Kind::kArray &&
      !IsPlainClass(*Z_OBJCE_P(value))) {
    Zval array = Zval::Of(Z_OBJ_P(value));
    RunPhp([&] { convert_to_array(array.get()); });
    return array;
  }

  std::vector<php::ClassDeclaration> declared;
  if (is_object) {
    Describe(*Z_OBJCE_P(value), declared);
    LendToString(*Z_OBJ_P(value), declared.front());
  }
  if (target != nullptr) Describe(*target, declared);
  php::Classes classes;
  if (const absl::Status status = classes.Declare(declared); !status.ok())
    throw FaultOf(status);

  Scratch scratch;
  std::vector<zval*> found;
  const php::Value given =
      ZvalReader(scratch, nullptr, true).ReadOneLevel(value, found);
  // Setting a property may run code that changes the original.
  std::vector<Zval> copies(found.size());
  for (std::size_t i = 0; i < found.size(); ++i) {
    ZVAL_COPY(copies[i].get(), found[i]);
    found[i] = copies[i].get();
  }
  const php::Value cast = OrThrow(
      php::CheckedCast(given, target != nullptr ? NameOf(*target) : type,
                       classes, scratch.arena),
      kCastSubject);
  if (cast.kind() != php::Kind::kObject) return ToPhp(cast, nullptr, found);
  return NewInstance(target != nullptr ? *target : *zend_standard_class_def,
                     cast, found);
}

Zval ToJava(zval* value) {
  constexpr std::string_view kSubject = "the value";
  Scratch scratch;
  const php::Value given =
      ZvalReader(scratch, nullptr, false).Read(value, kSubject);
  return Zval::Of(
      OrThrow(WritePhpAsJava(Converter(), given, scratch.arena), kSubject));
}

Zval FromJava(std::string_view json) {
  const Limits limits;
  JsonDocument document("the Java value", limits);
  const absl::StatusOr<Json> parsed = document.Parse(json);
  Arena arena;
  BuildingWalk walk(limits, arena);
  const absl::StatusOr<php::Value> value =
      parsed.ok()
          ? ReadJavaAsPhp(walk, Converter(), Converter().loader(), *parsed)
          : parsed.status();
  if (!value.ok())
    throw Fault{"ValueError", std::string(value.status().message())};
  return ToPhp(OrThrow(walk.Finish(*value), "the Java value"));
}

}  // namespace unomap::extension_internal
