#include "lib/slice/linker.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>

#include "lib/php/mapping/names.h"
#include "lib/php/values/access.h"
#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/text/status.h"
#include "lib/types/layout.h"

namespace unomap::slice_internal {

namespace {

using php::Kind;

class SliceLinker {
 public:
  SliceLinker(SliceModel& model, const IncludedFiles& included)
      : model_(model), included_(included) {}

  absl::Status Link() {
    for (auto& [name, entity] : model_.entities) {
      for (std::size_t i = 0; i < entity.operations.size(); ++i)
        entity.by_name.emplace(entity.operations[i].name, i);
    }
    for (auto& [name, entity] : model_.entities) Complete(entity);
    // Classes may hold each other, so their members wait for everything else.
    for (auto& [name, entity] : model_.entities) {
      if (status_.ok() && entity.kind >= SliceKind::kException)
        CompleteMembers(entity);
      if (entity.kind == SliceKind::kStruct ||
          entity.kind >= SliceKind::kException)
        model_.classes.emplace(FoldedName(FlatName(name)), &entity);
    }
    return status_;
  }

 private:
  void Fail(const SliceEntity& in, const Token& at, std::string_view message,
            std::string_view hint = "") {
    if (status_.ok()) status_ = in.source->ErrorAt(at.offset, message, hint);
  }

  // For a name that an include may have been meant to define.
  void FailLacking(const SliceEntity& in, const ScopedName& name,
                   std::string_view message, std::string_view nearest = "") {
    if (!status_.ok()) return;
    const std::string missing = included_.NoteMissing(
        *in.source, name.dotted, [](std::string_view) { return false; });
    std::string hint(nearest);
    if (!missing.empty())
      hint = EitherHint("give the folder that the #include starts from with -I",
                        hint);
    if (hint.empty()) hint = "include what defines it, with -I for its folder";
    Fail(in, name.token, Cat(message, missing), hint);
  }

  bool Includes(const Source* includer, const Source* included) {
    const auto [known, is_new] = includers_.try_emplace(included);
    if (is_new) known->second = included_.IncludersOf(*included);
    return known->second.contains(includer);
  }

  // As in Ice, what is declared later, or in an unrelated file, hides nothing.
  SliceEntity* Lookup(const SliceEntity& in, const ScopedName& name) {
    std::vector<SliceEntity*> found;
    for (const std::string& candidate : name.Candidates(in.scope())) {
      if (const auto each = model_.entities.find(candidate);
          each != model_.entities.end())
        found.push_back(&each->second);
    }
    for (std::size_t i = 0; found.size() > 1 && i < found.size(); ++i) {
      for (const auto& [source, offset] : found[i]->declared_at) {
        if (source == in.source ? offset < name.token.offset
                                : Includes(in.source, source))
          return found[i];
      }
    }
    return found.empty() ? nullptr : found.front();
  }

  // Null after an error.
  SliceEntity* Resolve(const SliceEntity& in, SliceType& type) {
    if (!status_.ok()) return nullptr;
    SliceEntity* found = Lookup(in, type.written);
    if (found == nullptr) {
      FailLacking(in, type.written, Cat("unknown name ", type.written.dotted),
                  model_.Suggest(type.written.Candidates(in.scope()).front()));
    }
    type.entity = found;
    return found;
  }

  void ResolveAs(SliceKind kind, const SliceEntity& in, SliceType& type) {
    SliceEntity* found = Resolve(in, type);
    if (found == nullptr) return;
    if (found->kind != kind) {
      return Fail(in, type.written.token,
                  Cat(found->SliceName(), " is not ",
                      WithArticle(kSliceKeywords[static_cast<int>(kind)])));
    }
    if (!found->is_defined)
      return FailLacking(
          in, type.written,
          Cat(found->SliceName(), " is declared, but not defined"));
    Complete(*found);
  }

  void ResolveField(const SliceEntity& in, SliceField& field) {
    SliceEntity* type = Resolve(in, field.type);
    if (type == nullptr) return;
    const Token& at = field.type.written.token;
    if (type->kind == SliceKind::kConst || type->kind == SliceKind::kException)
      return Fail(in, at, Cat(type->SliceName(), " is no data type"));
    if (field.type.is_proxy && !HasProxies(type->kind))
      return Fail(in, at, "only an interface or a class has proxies");
    if (type->kind < SliceKind::kException) Complete(*type);
    if (field.initializer) Evaluate(in, *field.initializer, field.type);
    if (field.optional_tag) EvaluateIndex(in, *field.optional_tag);
  }

  // A tag or an enumerator's value.
  void EvaluateIndex(const SliceEntity& in, SliceInitializer& given) {
    Evaluate(in, given, {.entity = &model_.entities.at("int")});
    if (PhpAccess::Int(given.value) < 0)
      Fail(in, given.token, "the number cannot be negative");
  }

  void Evaluate(const SliceEntity& in, SliceInitializer& given,
                const SliceType& type) {
    if (!status_.ok()) return;
    const SliceEntity& wanted = *type.entity;
    const SliceEntity* from = nullptr;
    if (SliceEntity* constant = given.name ? Lookup(in, *given.name) : nullptr;
        constant != nullptr && constant->kind == SliceKind::kConst) {
      Complete(*constant);
      from = constant->fields[0].type.entity;
      given.value = constant->fields[0].initializer->value;
    } else if (given.name) {
      return EvaluateEnumerator(in, given, wanted);
    }
    const bool is_enum = wanted.kind == SliceKind::kEnum ||
                         (from != nullptr && from->kind == SliceKind::kEnum);
    if (is_enum ? from != &wanted : !Coerce(given.value, wanted.kind))
      Fail(in, given.token, Cat("the value is no ", wanted.SliceName()));
  }

  void EvaluateEnumerator(const SliceEntity& in, SliceInitializer& given,
                          const SliceEntity& wanted) {
    const std::string& dotted = given.name->dotted;
    if (wanted.kind != SliceKind::kEnum)
      return FailLacking(in, *given.name, Cat("unknown constant ", dotted));
    const std::size_t dot = dotted.rfind('.');
    // It may be qualified by its enum, or by the enum's module.
    const std::string qualifier = "." + dotted.substr(0, dot + 1);
    const bool in_reach = Cat(".", wanted.name, ".").ends_with(qualifier) ||
                          Cat(".", wanted.scope()).ends_with(qualifier);
    if (const auto found = wanted.by_name.find(dotted.substr(dot + 1));
        in_reach && found != wanted.by_name.end()) {
      given.value = wanted.fields[found->second].initializer->value;
      return;
    }
    Fail(in, given.token,
         Cat(wanted.SliceName(), " has no enumerator ", dotted),
         SuggestAmong(dotted, wanted.fields));
  }

  static bool Coerce(php::Value& value, SliceKind kind) {
    if (kind == SliceKind::kBool || kind == SliceKind::kString)
      return value.kind() ==
             (kind == SliceKind::kBool ? Kind::kBool : Kind::kString);
    if (kind < SliceKind::kFloat) {
      return value.kind() == Kind::kInt &&
             PhpAccess::Int(value) >= RangeOf(kind).first &&
             PhpAccess::Int(value) <= RangeOf(kind).second;
    }
    if (value.kind() == Kind::kInt)
      value = php::Value::Float(static_cast<double>(PhpAccess::Int(value)));
    return value.kind() == Kind::kFloat &&
           (kind == SliceKind::kDouble ||
            (kind == SliceKind::kFloat &&
             std::isfinite(static_cast<float>(PhpAccess::Float(value)))));
  }

  // What others need of it: its bases, and unless it can be declared ahead, its
  // fields.
  void Complete(SliceEntity& entity) {
    if (!status_.ok() || !entity.ancestry.empty()) return;
    if (std::count(open_.begin(), open_.end(), &entity) > 0)
      return Fail(entity, entity.token,
                  Cat(entity.SliceName(), " depends on itself"));
    if (open_.size() > kMaxDefinitionDepth)
      return Fail(entity, entity.token,
                  std::string(DefinitionTooDeep().message()));
    open_.push_back(&entity);
    for (SliceType& base : entity.bases) ResolveAs(entity.kind, entity, base);
    for (SliceType& base : entity.interfaces)
      ResolveAs(SliceKind::kInterface, entity, base);
    if (entity.kind == SliceKind::kEnum) {
      NumberEnumerators(entity);
    } else if (entity.kind < SliceKind::kException) {
      for (SliceField& field : entity.fields) ResolveField(entity, field);
    }
    open_.pop_back();
    if (!status_.ok()) return;
    Inherit(entity);
    if (entity.kind == SliceKind::kEnum || entity.kind == SliceKind::kStruct)
      RequireDistinct(entity);
  }

  void Inherit(SliceEntity& entity) {
    for (const auto* bases : {&entity.bases, &entity.interfaces}) {
      for (const SliceType& base : *bases) {
        for (const SliceEntity* each : base.entity->ancestry) {
          if (!entity.IsA(*each)) entity.ancestry.push_back(each);
        }
        if (entity.ancestry.size() > kMaxDefinitionDepth)
          return Fail(entity, entity.token,
                      std::string(DefinitionTooDeep().message()));
      }
    }
    entity.ancestry.push_back(&entity);
  }

  void NumberEnumerators(SliceEntity& entity) {
    std::int64_t next = 0;
    for (SliceField& each : entity.fields) {
      if (!each.initializer)
        each.initializer = {.token = each.token,
                            .value = php::Value::Int(next)};
      EvaluateIndex(entity, *each.initializer);
      if (!status_.ok()) return;
      next = PhpAccess::Int(each.initializer->value) + 1;
      entity.by_name.emplace(each.name, &each - entity.fields.data());
      if (!entity.values.insert(next - 1).second)
        Fail(entity, each.token, "another enumerator has this value");
    }
  }

  void CompleteMembers(SliceEntity& entity) {
    std::set<std::int64_t> tags;
    const auto resolve = [&](SliceField& field) {
      ResolveField(entity, field);
      if (field.optional_tag &&
          !tags.insert(PhpAccess::Int(field.optional_tag->value)).second)
        Fail(entity, field.optional_tag->token, "the tag is used twice");
    };
    for (SliceField& field : entity.fields) resolve(field);
    for (SliceOperation& operation : entity.operations) {
      tags.clear();
      std::set<std::string> names;
      for (SliceField& parameter : operation.parameters) {
        // The out parameters share their tags with the result, and not with the
        // in ones.
        if (parameter.is_out && (&parameter == operation.parameters.data() ||
                                 !(&parameter)[-1].is_out))
          tags.clear();
        resolve(parameter);
        if (!names.insert(FoldedName(parameter.name)).second)
          Fail(entity, parameter.token,
               Cat(parameter.name, " is declared twice"));
      }
      if (operation.parameters.empty() || !operation.parameters.back().is_out)
        tags.clear();
      if (operation.result) resolve(*operation.result);
      for (SliceType& thrown : operation.throws)
        ResolveAs(SliceKind::kException, entity, thrown);
    }
    RequireDistinct(entity);
  }

  // In any letter case, and with what it inherits.
  void RequireDistinct(const SliceEntity& entity) {
    std::set<std::string> names;
    const auto claim = [&](const SliceEntity& owner, const auto& item) {
      if (++claims_ > model_.limits.max_values)
        Fail(entity, entity.token,
             "the definitions have more members than the limit",
             "raise max_values (--max-values)");
      if (status_.ok() && !names.insert(FoldedName(item.name)).second)
        Fail(owner, item.token,
             Cat(item.name, " is declared twice in ", entity.SliceName()));
    };
    for (const SliceEntity* each : entity.ancestry) {
      for (const SliceField& field : each->fields) claim(*each, field);
      for (const SliceOperation& operation : each->operations)
        claim(*each, operation);
    }
  }

  SliceModel& model_;
  const IncludedFiles& included_;
  std::vector<const SliceEntity*> open_;
  std::map<const Source*, IncludedFiles::Sources> includers_;
  std::size_t claims_ = 0;
  absl::Status status_;
};

}  // namespace

std::pair<std::int64_t, std::int64_t> RangeOf(SliceKind integer_kind) {
  if (integer_kind == SliceKind::kByte) return {0, 255};
  const int unused_bits = integer_kind == SliceKind::kShort ? 48
                          : integer_kind == SliceKind::kInt ? 32
                                                            : 0;
  const std::int64_t greatest =
      std::numeric_limits<std::int64_t>::max() >> unused_bits;
  return {-greatest - 1, greatest};
}

absl::Status LinkSlice(SliceModel& model, const IncludedFiles& included) {
  return SliceLinker(model, included).Link();
}

}  // namespace unomap::slice_internal
