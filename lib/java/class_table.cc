#include "lib/java/class_table.h"

#include <algorithm>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/ascii.h"
#include "lib/text/format.h"
#include "lib/text/status.h"
#include "lib/text/unicode.h"
#include "lib/types/type_name.h"
#include "lib/types/type_table.h"

namespace unomap::java_internal {
namespace {

constexpr std::size_t kMaxDimensions = 255;
constexpr std::size_t kMaxClassDepth = 512;

absl::Status CheckClassName(std::string_view name, const Limits& limits) {
  if (name.size() > limits.max_type_name) {
    return TypeNameTooLong(name.size(), limits.max_type_name);
  }
  // The JVM's own names for lambdas and hidden classes have a slash.
  const auto allowed = [](char c) {
    return absl::ascii_isalnum(c) || (c & 0x80) != 0 ||
           std::string_view("._$/-").find(c) != std::string_view::npos;
  };
  if (!name.empty() && std::all_of(name.begin(), name.end(), allowed) &&
      Printable(name) == name) {
    return absl::OkStatus();
  }
  return absl::InvalidArgumentError(
      WithHint(Cat(Quote(name), " is not the name of a Java class"),
               "write it like int[] or com.sun.star.beans.Optional, with no "
               "type arguments"));
}

}  // namespace

bool IsAssignableFrom(const ClassData& to, const ClassData& from) {
  if (&to == &from) return true;
  if (from.kind == ClassKind::kPrimitive) return false;
  if (to.component != nullptr) {
    return from.component != nullptr &&
           IsAssignableFrom(*to.component, *from.component);
  }
  if (to.is_interface) {
    return std::binary_search(from.all_interfaces.begin(),
                              from.all_interfaces.end(), &to);
  }
  if (from.is_interface) return &to == from.table->mapped().object;
  for (const ClassData* base = from.superclass; base; base = base->superclass) {
    if (base == &to) return true;
  }
  return false;
}

ClassTable::ClassTable(Registry registry)
    : owned_(std::make_unique<MappedClasses>(std::move(registry))),
      mapped_(*owned_) {
  mapped_.root = this;
  mapped_.DefineBuiltIns();
}

ClassTable::ClassTable(std::shared_ptr<ClassTable> parent)
    : parent_(std::move(parent)), mapped_(parent_->mapped_) {}

ClassData& ClassTable::Define(std::string name, const ClassData* superclass,
                              std::vector<const ClassData*> interfaces) {
  ClassData& cls = classes_.emplace_back();
  cls.name = std::move(name);
  cls.table = this;
  cls.superclass = superclass;
  cls.interfaces = std::move(interfaces);
  const auto inherit = [&](const ClassData& base) {
    cls.depth = std::max<std::uint16_t>(cls.depth, base.depth + 1);
    cls.implements_x_interface |= base.implements_x_interface;
    cls.all_interfaces.insert(cls.all_interfaces.end(),
                              base.all_interfaces.begin(),
                              base.all_interfaces.end());
    if (base.is_interface) cls.all_interfaces.push_back(&base);
  };
  if (superclass != nullptr) {
    inherit(*superclass);
    cls.kind = superclass->kind;
    cls.is_reserved = superclass->is_reserved;
    cls.uno = superclass->uno;
    cls.fields = superclass->fields;
    cls.fields_size = superclass->fields_size;
  }
  for (const ClassData* base : cls.interfaces) inherit(*base);
  std::vector<const ClassData*>& all = cls.all_interfaces;
  std::sort(all.begin(), all.end());
  all.erase(std::unique(all.begin(), all.end()), all.end());
  cls.is_map = cls.kind == ClassKind::kOpaque &&
               std::binary_search(all.begin(), all.end(), mapped_.map);
  if (cls.is_map) cls.fields_size = sizeof(void*);
  if (cls.implements_x_interface && !cls.is_reserved) {
    cls.bare = &DataOf(mapped_.registry.x_interface());
  }
  by_name_.emplace(cls.name, &cls);
  return cls;
}

const ClassData* ClassTable::FindDefined(std::string_view name) const {
  const auto found = by_name_.find(name);
  if (found != by_name_.end()) return found->second;
  return parent_ != nullptr ? parent_->FindDefined(name) : nullptr;
}

absl::StatusOr<const ClassData*> ClassTable::FindGenerated(
    std::string_view name) {
  const TypeTable& types = TypeAccess::Table(mapped_.registry);
  const TypeTable::Entry* entry = types.FindEntry(name);
  if (entry == nullptr || entry->source == nullptr) return nullptr;
  const TypeData* type = entry->type;
  const auto* def = std::get_if<StructDef>(&entry->source->definition.body);
  if (def != nullptr && type == nullptr) {
    // Every instance of a template has the same class.
    std::string instance = Cat(name, "<any");
    for (std::size_t i = 1; i < def->parameters.size(); ++i) instance += ",any";
    UNOMAP_ASSIGN_OR_RETURN(type, types.Find(instance + ">"));
  } else if (type == nullptr || type->name != name) {
    return nullptr;
  }
  return mapped_.Of(*type).built;
}

absl::StatusOr<const ClassData*> ClassTable::FindKnown(std::string_view name) {
  if (const ClassData* defined = FindDefined(name)) return defined;
  UNOMAP_ASSIGN_OR_RETURN(const ClassData* generated, FindGenerated(name));
  if (generated != nullptr || name.find('.') != std::string_view::npos) {
    return generated;
  }
  if (const ClassData* in_lang = FindDefined(Cat("java.lang.", name))) {
    return in_lang;
  }
  return FindKnown(Cat("com.sun.star.uno.", name));
}

ClassData& ClassTable::DefineUnknown(std::string_view name) {
  ClassData& cls = Define(std::string(name), mapped_.object);
  cls.is_unknown = true;
  return cls;
}

absl::StatusOr<const ClassData*> ClassTable::Load(std::string_view name) {
  const std::lock_guard lock(mapped_.mutex);
  if (const ClassData* defined = FindDefined(name)) return defined;
  std::size_t dimensions = 0;
  for (; name.ends_with("[]"); ++dimensions) name.remove_suffix(2);
  if (dimensions > kMaxDimensions) {
    return absl::ResourceExhaustedError(
        Cat("Java has no array of more than ", kMaxDimensions, " dimensions"));
  }
  UNOMAP_RETURN_IF_ERROR(
      CheckClassName(name, TypeAccess::Table(mapped_.registry).limits()));
  UNOMAP_ASSIGN_OR_RETURN(const ClassData* cls, FindKnown(name));
  if (cls == nullptr) cls = &DefineUnknown(name);
  if (dimensions > 0 && cls == mapped_.primitives[0]) {
    return absl::InvalidArgumentError("Java has no array of void");
  }
  while (dimensions-- > 0) cls = &mapped_.ArrayOf(*cls);
  return cls;
}

absl::StatusOr<const ClassData*> ClassTable::Mirror(
    std::string_view name, const ClassData* superclass,
    std::vector<const ClassData*> interfaces) {
  const std::lock_guard lock(mapped_.mutex);
  if (const ClassData* known = mapped_.root->FindDefined(name)) return known;
  UNOMAP_ASSIGN_OR_RETURN(const ClassData* generated, FindGenerated(name));
  if (generated != nullptr) return generated;
  ClassData& cls = Define(Printable(name), superclass, std::move(interfaces));
  cls.is_interface = superclass == nullptr;
  return &cls;
}

// Defines a batch of declarations, each after those that it names.
class ClassTable::Declarer {
 public:
  explicit Declarer(ClassTable& table) : table_(table) {}

  absl::Status Run(std::span<const java::ClassDeclaration> classes) {
    for (const java::ClassDeclaration& declaration : classes) {
      const std::string_view name = declaration.name;
      UNOMAP_RETURN_IF_ERROR(CheckName(name));
      UNOMAP_ASSIGN_OR_RETURN(const ClassData* generated,
                              table_.FindGenerated(name));
      // A child's class may hide one that the application gave its parent.
      const ClassData* known = table_.FindDefined(name);
      const bool taken =
          known != nullptr &&
          (known->table == &table_ || name.starts_with("java.lang.") ||
           name.starts_with("com.sun.star.uno.") ||
           known->kind == ClassKind::kPrimitive);
      if (generated != nullptr || taken ||
          !waiting_.emplace(name, &declaration).second) {
        return Fault(name, "there is such a class already");
      }
    }
    for (const java::ClassDeclaration& declaration : classes) {
      UNOMAP_RETURN_IF_ERROR(
          Resolve(declaration.name, declaration.is_interface).status());
    }
    return absl::OkStatus();
  }

 private:
  static absl::Status Fault(std::string_view name, std::string_view fault) {
    return absl::InvalidArgumentError(Cat("the class ", name, ": ", fault));
  }

  absl::Status CheckName(std::string_view name) const {
    return CheckClassName(name,
                          TypeAccess::Table(table_.mapped_.registry).limits());
  }

  absl::StatusOr<const ClassData*> Resolve(std::string_view name,
                                           bool as_interface) {
    if (const auto waiting = waiting_.find(name); waiting != waiting_.end()) {
      if (!open_.insert(name).second) return Fault(name, "it extends itself");
      if (open_.size() > kMaxClassDepth) return Fault(name, "too many bases");
      UNOMAP_ASSIGN_OR_RETURN(const ClassData* cls, Define(*waiting->second));
      open_.erase(name);
      waiting_.erase(name);
      return cls;
    }
    UNOMAP_RETURN_IF_ERROR(CheckName(name));
    UNOMAP_ASSIGN_OR_RETURN(const ClassData* known, table_.FindKnown(name));
    if (known != nullptr) return known;
    ClassData& unknown = table_.DefineUnknown(name);
    unknown.is_interface = as_interface;
    if (as_interface) unknown.superclass = nullptr;
    return &unknown;
  }

  absl::StatusOr<const ClassData*> Define(
      const java::ClassDeclaration& wanted) {
    const ClassData* superclass =
        wanted.is_interface ? nullptr : table_.mapped_.object;
    if (!wanted.extends.empty()) {
      if (wanted.is_interface) {
        return Fault(wanted.name,
                     "an interface's bases go under \"implements\"");
      }
      UNOMAP_ASSIGN_OR_RETURN(superclass, Resolve(wanted.extends, false));
      if (superclass->is_interface || superclass->is_final) {
        return Fault(wanted.name,
                     Cat("it cannot extend ", superclass->name, ", which is ",
                         superclass->is_final ? "final" : "an interface"));
      }
    }
    std::size_t depth = superclass != nullptr ? superclass->depth : 0;
    std::vector<const ClassData*> interfaces;
    for (const std::string& name : wanted.implements) {
      UNOMAP_ASSIGN_OR_RETURN(const ClassData* base, Resolve(name, true));
      if (!base->is_interface) {
        return Fault(wanted.name, Cat(base->name, " is not an interface"));
      }
      depth = std::max<std::size_t>(depth, base->depth);
      interfaces.push_back(base);
    }
    if (depth >= kMaxClassDepth) return Fault(wanted.name, "too many bases");
    ClassData& cls =
        table_.Define(wanted.name, superclass, std::move(interfaces));
    cls.is_interface = wanted.is_interface;
    return &cls;
  }

  ClassTable& table_;
  absl::flat_hash_map<std::string_view, const java::ClassDeclaration*> waiting_;
  absl::flat_hash_set<std::string_view> open_;
};

absl::Status ClassTable::Declare(
    std::span<const java::ClassDeclaration> classes) {
  const std::lock_guard lock(mapped_.mutex);
  return Declarer(*this).Run(classes);
}

}  // namespace unomap::java_internal
