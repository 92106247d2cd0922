// Holds PHP values and calls against Slice types.

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include "absl/container/node_hash_map.h"
#include "lib/php/checked_cast/ancestry.h"
#include "lib/php/mapping/names.h"
#include "lib/php/mapping/typed_rules.h"
#include "lib/slice/linker.h"
#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/text/unicode.h"
#include "lib/value/rules.h"

namespace unomap::slice_internal {

namespace {

using php::Kind;

constexpr std::string_view kProxyClass = "Ice_ObjectPrx";

// Whether strtoll takes it, though it is no plain decimal number.
bool IceMisreads(std::string_view text) {
  const std::string_view digits = text.substr(text.starts_with('-') ? 1 : 0);
  if (IsDecimalInteger(text) && (digits.size() == 1 || digits[0] != '0'))
    return false;
  const std::string terminated(text);
  char* end = nullptr;
  errno = 0;
  static_cast<void>(std::strtoll(terminated.c_str(), &end, 0));
  return errno == 0 && end != terminated.c_str();
}

class SliceChecker {
 public:
  SliceChecker(const SliceModel& model, const slice::CheckOptions& options)
      : model_(model),
        classes_(options.classes),
        walk_(model.limits, arena_),
        rules_(walk_, {options.narrow_ints, options.apply_casts}) {}

  Checked<> Value(std::string_view type_name, const php::Value& value) {
    const absl::StatusOr<SliceType> type = model_.FindType(type_name);
    if (type.ok()) {
      Check(*type, value, kRoot);
    } else {
      walk_.TypeError(type.status(), kRoot);
    }
    return walk_.Finish();
  }

  Checked<> Call(std::string_view name, Phase phase,
                 std::span<const php::Value> arguments,
                 const php::Value& result) {
    const absl::StatusOr<const SliceOperation*> operation =
        model_.FindOperation(name);
    if (!operation.ok()) {
      walk_.TypeError(operation.status(), kRoot);
    } else if (phase == Phase::kException) {
      CheckThrown(**operation, result, CallStep(kThrownStep));
    } else {
      CheckArguments(**operation, phase, arguments, result);
    }
    return walk_.Finish();
  }

 private:
  void CheckArguments(const SliceOperation& operation, Phase phase,
                      std::span<const php::Value> arguments,
                      const php::Value& result) {
    const std::vector<SliceField>& parameters = operation.parameters;
    // A reply needs its arguments only for the out ones, which come last.
    const bool unneeded = phase == Phase::kReply && arguments.empty() &&
                          (parameters.empty() || !parameters.back().is_out);
    if (!unneeded && arguments.size() != parameters.size() &&
        arguments.size() != parameters.size() + 1) {
      return walk_.Error(
          Rule::kBadArguments, kRoot,
          Cat(operation.name, " takes ", Count(parameters.size(), "argument"),
              ", not ", arguments.size()),
          "pass one for each parameter, out ones too, and then at most a "
          "request context");
    }
    for (std::size_t i = 0; i < parameters.size() && !unneeded; ++i) {
      const std::string_view name = parameters[i].name;
      if (parameters[i].is_out == (phase == Phase::kReply))
        CheckField(parameters[i], arguments[i], CallStep(name));
    }
    if (phase == Phase::kRequest && arguments.size() > parameters.size()) {
      CheckContext(arguments.back(), CallStep(kContextStep));
    }
    if (phase != Phase::kReply) return;
    if (operation.result)
      return CheckField(*operation.result, result, CallStep(kReturnStep));
    if (result.kind() != Kind::kNull)
      rules_.Mismatch(result, "void", "return nothing", CallStep(kReturnStep));
  }

  // Unlike a dictionary, it takes neither null nor a key that PHP has made an
  // int.
  void CheckContext(const php::Value& context, const Path& path) {
    constexpr const char* kHint = "use an array from names to strings";
    if (context.kind() != Kind::kArray)
      return rules_.Mismatch(context, "request context", kHint, path);
    for (const auto& [key, value] : context.entries()) {
      const php::Value& part = key.kind() == Kind::kString ? value : key;
      if (part.kind() != Kind::kString)
        rules_.Mismatch(part, "string", kHint, KeyStep(path, key).path());
    }
  }

  void CheckThrown(const SliceOperation& operation, const php::Value& thrown,
                   const Path& path) {
    const SliceEntity* own = ClassOf(thrown);
    const bool declared =
        own != nullptr &&
        std::any_of(
            operation.throws.begin(), operation.throws.end(),
            [&](const SliceType& each) { return own->IsA(*each.entity); });
    if (declared ||
        (own != nullptr && own->kind == SliceKind::kException && own->is_local))
      return CheckMembers(*own, thrown, path);
    if (own == nullptr && Descends(thrown, "Ice_LocalException")) return;
    std::string hint = "throw ";
    for (const SliceType& each : operation.throws)
      Append(hint, FlatName(each.entity->name), ", ");
    walk_.Error(Rule::kUndeclaredException, path,
                Cat(operation.name, " may not throw ", DescribeKind(thrown)),
                Cat(hint, operation.throws.empty() ? "" : "or ",
                    "a run-time exception; Ice/LocalException.ice defines more "
                    "of those"));
  }

  void CheckField(const SliceField& field, const php::Value& value,
                  const Path& path) {
    const bool is_unset =
        value.kind() == Kind::kString && PhpAccess::Text(value) == kSliceUnset;
    if (!field.optional_tag || !is_unset) Check(field.type, value, path);
  }

  void Check(const SliceType& type, const php::Value& value, const Path& path) {
    const SliceEntity& entity = *type.entity;
    if (!walk_.Visit(1, path)) return;
    if (type.is_proxy) return CheckProxy(entity, value, path);
    switch (entity.kind) {
      case SliceKind::kBool:
        rules_.Bool(value, entity.name, path);
        return;
      case SliceKind::kByte:
      case SliceKind::kShort:
      case SliceKind::kInt:
      case SliceKind::kLong:
        return CheckInteger(entity, value, path);
      case SliceKind::kFloat:
      case SliceKind::kDouble:
        rules_.Real(value, entity.kind == SliceKind::kFloat, entity.name, path);
        return;
      case SliceKind::kString:
        if (FindIllFormedUtf8(
                rules_.Text(value, entity.name, path).value_or(""))) {
          walk_.Warn(
              Rule::kNotPortable, path,
              "the string is not UTF-8, which other languages refuse",
              "convert it to UTF-8, or send binary data as sequence<byte>");
        }
        return;
      case SliceKind::kEnum:
        return CheckEnum(entity, value, path);
      case SliceKind::kSequence:
        return CheckSequence(entity, value, path);
      case SliceKind::kDictionary:
        return CheckDictionary(entity, value, path);
      default:
        return CheckObject(entity, value, path);
    }
  }

  void CheckInteger(const SliceEntity& type, const php::Value& value,
                    const Path& path) {
    if (type.kind == SliceKind::kLong && value.kind() == Kind::kString &&
        IceMisreads(PhpAccess::Text(value))) {
      return walk_.Warn(
          Rule::kPhpNotice, path,
          "Ice reads only the start of this string, and as C would",
          "use decimal digits alone, without a leading zero");
    }
    const auto [least, greatest] = RangeOf(type.kind);
    const std::optional<Integer> number =
        rules_.Whole(value, TypeClass::kHyper, type.kind == SliceKind::kLong,
                     type.name, path);
    const std::int64_t given = number ? *number->As<std::int64_t>() : 0;
    if (given >= least && given <= greatest) return;
    walk_.Error(Rule::kOutOfRange, path,
                Cat(given, " does not fit in ", WithArticle(type.name)),
                Cat("use a number from ", least, " to ", greatest));
  }

  void CheckEnum(const SliceEntity& type, const php::Value& value,
                 const Path& path) {
    if (value.kind() == Kind::kInt &&
        type.values.contains(PhpAccess::Int(value)))
      return;
    std::string hint = Cat("use a constant such as ", FlatName(type.name),
                           "::", PhpIdentifier(type.fields[0].name));
    if (value.kind() != Kind::kInt)
      return rules_.Mismatch(value, type.SliceName(), std::move(hint), path);
    walk_.Error(Rule::kBadEnum, path,
                Cat(type.SliceName(), " has no enumerator with the value ",
                    PhpAccess::Int(value)),
                std::move(hint));
  }

  std::span<const php::Entry> EntriesOf(const SliceEntity& type,
                                        const php::Value& value,
                                        const Path& path) {
    const auto entries = value.kind() == Kind::kArray
                             ? value.entries()
                             : rules_.Array(value, type.SliceName(), path);
    return entries && walk_.Enter(path) ? *entries
                                        : std::span<const php::Entry>();
  }

  void CheckSequence(const SliceEntity& type, const php::Value& value,
                     const Path& path) {
    for (const auto& [key, element] : EntriesOf(type, value, path))
      Check(type.fields[0].type, element, KeyStep(path, key).path());
  }

  void CheckDictionary(const SliceEntity& type, const php::Value& value,
                       const Path& path) {
    const SliceType& keys = type.fields[0].type;
    const SliceKind kind = keys.entity->kind;
    if (!IsPhpKey(kind) && kind != SliceKind::kEnum) {
      return walk_.Error(
          Rule::kBadType, path,
          Cat("a PHP array cannot have the keys of ", type.SliceName()),
          "use a sequence of pairs in the Slice definition");
    }
    for (const auto& [key, element] : EntriesOf(type, value, path)) {
      const KeyStep step(path, key);
      const std::size_t errors = walk_.error_count();
      if (kind == SliceKind::kBool) {
        if (key != php::Value::Int(0) && key != php::Value::Int(1))
          walk_.Warn(Rule::kPhpNotice, step.path(), "the key is cast to a bool",
                     "use true or false");
      } else if (kind != SliceKind::kString) {
        // PHP makes "5" an int, so any key will do for a string.
        Check(keys, key, step.path());
      }
      if (walk_.error_count() == errors)
        Check(type.fields[1].type, element, step.path());
    }
  }

  // Whether the object is, extends or implements one of the mapping's own
  // classes.
  bool Descends(const php::Value& object, std::string_view base) const {
    const std::vector<std::string_view> names =
        Ancestry(classes_, object.class_name());
    return std::any_of(names.begin(), names.end(), [&](std::string_view each) {
      return FoldedName(each) == FoldedName(base);
    });
  }

  // The nearest struct, exception or class that the object is or extends, or an
  // interface; else null.
  const SliceEntity* ClassOf(const php::Value& object,
                             const SliceEntity* wanted = nullptr) const {
    if (object.kind() != Kind::kObject) return nullptr;
    for (const std::string_view name :
         Ancestry(classes_, object.class_name())) {
      const auto found = model_.classes.find(FoldedName(name));
      if (found != model_.classes.end() &&
          (wanted == nullptr || found->second->IsA(*wanted)))
        return found->second;
    }
    return nullptr;
  }

  void CheckObject(const SliceEntity& type, const php::Value& value,
                   const Path& path) {
    // For a struct, Ice sends the default.
    if (value.kind() == Kind::kNull && type.kind != SliceKind::kException)
      return;
    const bool takes_any = type.kind <= SliceKind::kLocalObject;
    const SliceEntity* own = ClassOf(value, takes_any ? nullptr : &type);
    if (own != nullptr && (!takes_any || own->kind >= SliceKind::kInterface))
      return CheckMembers(*own, value, path);
    if (takes_any && own == nullptr &&
        (Descends(value, "Ice_ObjectImpl") ||
         Descends(value, "Ice_LocalObjectImpl")))
      return;
    rules_.Mismatch(value, type.SliceName(),
                    takes_any ? "use null, or an object of a Slice class"
                              : Cat("use an instance of ", FlatName(type.name)),
                    path);
  }

  void CheckMembers(const SliceEntity& type, const php::Value& object,
                    const Path& path) {
    if (!walk_.Enter(path)) return;
    const auto [known, is_new] = members_.try_emplace(&type);
    Members& members = known->second;
    if (is_new) {
      members.fields = type.Members();
      for (const SliceField* each : members.fields)
        members.names.push_back(
            PhpMemberName(each->name, type.kind == SliceKind::kException));
    }
    rules_.ForEachMember(
        object, members.names, classes_.Find(object.class_name()) != nullptr,
        path, [&](std::size_t i, const php::Value& member) {
          const std::string_view name = members.fields[i]->name;
          CheckField(*members.fields[i], member, path.Step(&name));
        });
  }

  void CheckProxy(const SliceEntity& wanted, const php::Value& value,
                  const Path& path) {
    if (value.kind() == Kind::kNull) return;
    const std::string name = wanted.SliceName();
    if (!Descends(value, kProxyClass)) {
      return rules_.Mismatch(value, name + " proxy",
                             Cat("use null, or an ", kProxyClass), path);
    }
    const std::string members[] = {"type"};
    php::Value id;
    rules_.ForEachMember(
        value, members, classes_.Find(value.class_name()) != nullptr, path,
        [&](std::size_t, const php::Value& given) { id = given; });
    const std::optional<std::string_view> text =
        rules_.Text(id, "Slice type id", path);
    if (!text) return;
    const bool untyped = text->empty() || *text == "::Ice::Object";
    const absl::StatusOr<SliceType> own =
        model_.FindType(untyped ? "Object*" : Cat(*text, "*"));
    if (!own.ok()) return walk_.TypeError(own.status(), path);
    if (wanted.kind == SliceKind::kObject || own->entity->IsA(wanted)) return;
    walk_.Error(
        Rule::kBadInterface, path,
        Cat("expected a proxy for ", name, ", but found ",
            untyped ? "an untyped one" : "one for " + own->entity->SliceName()),
        Cat("use $proxy->ice_checkedCast('", name, "')"));
  }

  struct Members {
    std::vector<const SliceField*> fields;
    std::vector<std::string> names;
  };

  const SliceModel& model_;
  const php::Classes& classes_;
  Arena arena_;
  BuildingWalk walk_;
  TypedRules rules_;
  absl::node_hash_map<const SliceEntity*, Members> members_;
};

}  // namespace

}  // namespace unomap::slice_internal

namespace unomap::slice {

Checked<> Definitions::CheckValue(std::string_view type,
                                  const php::Value& value,
                                  const CheckOptions& options) const {
  return slice_internal::SliceChecker(*model_, options).Value(type, value);
}

Checked<> Definitions::CheckCall(std::string_view operation, Phase phase,
                                 std::span<const php::Value> arguments,
                                 const php::Value& result,
                                 const CheckOptions& options) const {
  return slice_internal::SliceChecker(*model_, options)
      .Call(operation, phase, arguments, result);
}

}  // namespace unomap::slice
