#include "unomap/registry.h"

#include <utility>

#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/text/status.h"
#include "lib/types/linker.h"
#include "lib/types/shelf.h"
#include "lib/types/type_name.h"
#include "lib/types/type_table.h"

namespace unomap {
namespace {

using text_internal::Cat;
using text_internal::WithHint;

std::vector<Definition> RootDefinitions() {
  const std::string x_interface(types_internal::kXInterfaceName);
  const std::string exception(types_internal::kExceptionName);
  return {
      {x_interface,
       InterfaceDef{.methods = {{"queryInterface", "any", {{"aType", "type"}}},
                                {"acquire"},
                                {"release"}}},
       true},
      {exception,
       ExceptionDef{
           .members = {{"Message", "string"}, {"Context", x_interface}}},
       true},
      {std::string(types_internal::kRuntimeExceptionName),
       ExceptionDef{.base = exception}, true},
  };
}

std::string SuggestMethod(Type type, std::string_view name) {
  text_internal::NearestName nearest(name);
  for (const Method& method : type.methods()) {
    if (method.kind() == Method::Kind::kGetter) {
      const std::string_view attribute = method.name().substr(3);
      if (name == attribute) return Cat("write get", name, " or set", name);
      if (name == Cat("set", attribute)) {
        return Cat("the attribute ", attribute, " is read-only");
      }
    }
    nearest.Consider(method.name());
  }
  return nearest.best().empty()
             ? Cat("`unomap types show ", type.name(), "` lists its methods")
             : nearest.Hint();
}

}  // namespace

const types_internal::TypeTable& types_internal::TypeAccess::Table(
    const Registry& registry) {
  return *registry.table_;
}

Registry types_internal::TypeAccess::Overlay(
    const Registry& base, std::shared_ptr<DefinitionSource> source,
    std::string office_version) {
  return Registry(std::make_shared<TypeTable>(base.table_, std::move(source),
                                              std::move(office_version)));
}

void types_internal::TypeAccess::SetOfficeVersion(RegistryBuilder& builder,
                                                  std::string version) {
  builder.office_version_ = std::move(version);
}

void types_internal::TypeAccess::Add(RegistryBuilder& builder,
                                     SourcedDefinition source) {
  builder.definitions_.push_back(
      std::make_unique<SourcedDefinition>(std::move(source)));
}

types_internal::Remarks types_internal::TypeAccess::RemarksOf(
    RegistryBuilder& builder) {
  return Remarks(builder.remarks_);
}

types_internal::Shelf& types_internal::TypeAccess::ShelfOf(
    RegistryBuilder& builder) {
  if (builder.shelf_ == nullptr) builder.shelf_ = std::make_shared<Shelf>();
  return *builder.shelf_;
}

void types_internal::TypeAccess::SetReserve(
    RegistryBuilder& builder,
    std::function<absl::Status(RegistryBuilder&)> reserve) {
  builder.reserve_ = std::move(reserve);
}

Registry::Registry(std::shared_ptr<const types_internal::TypeTable> table)
    : table_(std::move(table)) {}

absl::StatusOr<Type> Registry::FindType(std::string_view name) const {
  UNOMAP_ASSIGN_OR_RETURN(const types_internal::TypeData* type,
                          table_->Find(name));
  return types_internal::HandleOf(*type);
}

absl::StatusOr<Type> Registry::SequenceOf(Type element) const {
  UNOMAP_ASSIGN_OR_RETURN(const types_internal::TypeData* type,
                          table_->SequenceOf(types_internal::DataOf(element)));
  return types_internal::HandleOf(*type);
}

absl::StatusOr<Method> Registry::FindMethod(std::string_view name) const {
  const std::size_t separator = name.rfind("::");
  if (separator == std::string_view::npos) {
    return absl::InvalidArgumentError(
        WithHint(Cat(text_internal::Quote(name), " does not name a method"),
                 "write it like com.sun.star.io.XInputStream::readBytes"));
  }
  UNOMAP_ASSIGN_OR_RETURN(const Type type, FindType(name.substr(0, separator)));
  if (type.type_class() != TypeClass::kInterface) {
    return absl::InvalidArgumentError(
        WithHint(Cat(type.name(), " is not an interface"),
                 "only interfaces have methods"));
  }
  const std::string_view method_name = name.substr(separator + 2);
  if (const std::optional<Method> method = type.FindMethod(method_name)) {
    return *method;
  }
  return absl::NotFoundError(WithHint(
      Cat(type.name(), " has no method ", text_internal::Quote(method_name)),
      table_->HintWithin(types_internal::DataOf(type), method_name,
                         [&] { return SuggestMethod(type, method_name); })));
}

absl::StatusOr<const Definition*> Registry::FindDefinition(
    std::string_view name) const {
  UNOMAP_RETURN_IF_ERROR(table_->Learn({std::string(name)}));
  const types_internal::TypeTable::Entry* entry = table_->FindEntry(name);
  if (entry == nullptr) {
    const absl::StatusOr<std::string> canonical =
        types_internal::CanonicalTypeName(name, table_->limits().max_type_name);
    if (canonical.ok()) entry = table_->FindEntry(*canonical);
  }
  if (entry == nullptr) return table_->UnknownName(name, /*types_only=*/false);
  if (entry->source == nullptr) {
    return absl::NotFoundError(
        Cat(entry->type->name, " is a simple type, which has no definition"));
  }
  return &entry->source->definition;
}

std::span<const Definition* const> Registry::definitions() const {
  return table_->definitions();
}

std::span<const LoadRemark> Registry::remarks() const {
  return table_->remarks();
}

Type Registry::x_interface() const {
  return types_internal::HandleOf(table_->x_interface());
}

bool Registry::Owns(Type type) const {
  return table_->Owns(types_internal::DataOf(type));
}

RegistryBuilder::RegistryBuilder(const Limits& limits) : limits_(limits) {}
RegistryBuilder::RegistryBuilder(RegistryBuilder&&) noexcept = default;
RegistryBuilder& RegistryBuilder::operator=(RegistryBuilder&&) noexcept =
    default;
RegistryBuilder::~RegistryBuilder() = default;

RegistryBuilder& RegistryBuilder::Add(Definition definition,
                                      std::string origin) {
  types_internal::TypeAccess::Add(*this,
                                  {std::move(definition), std::move(origin)});
  return *this;
}

RegistryBuilder& RegistryBuilder::AddFallback(Definition definition,
                                              std::string origin) {
  Add(std::move(definition), std::move(origin));
  definitions_.back()->fallback = true;
  return *this;
}

RegistryBuilder& RegistryBuilder::SetSource(
    std::shared_ptr<DefinitionSource> source) {
  source_ = std::move(source);
  return *this;
}

absl::StatusOr<Registry> RegistryBuilder::BuildWithReserve() {
  const auto reserve = std::exchange(reserve_, nullptr);
  // Building changes the definitions, and their files may have been pipes.
  std::vector<types_internal::SourcedDefinition> copies;
  copies.reserve(definitions_.size());
  for (const auto& each : definitions_) copies.push_back(*each);
  const std::vector<LoadRemark> remarks = remarks_;
  const std::shared_ptr<DefinitionSource> source = source_;

  absl::StatusOr<Registry> first = Build();
  const std::size_t undefined = first.ok() ? first->table_->declared_only() : 0;
  if (undefined == 0 && !absl::IsNotFound(first.status())) return first;
  RegistryBuilder again(limits_);
  if (const absl::Status added = reserve(again); !added.ok())
    return first.ok() ? first : added;
  for (const LoadRemark& each : remarks)
    types_internal::TypeAccess::RemarksOf(again).Add(each);
  for (auto& each : copies)
    types_internal::TypeAccess::Add(again, std::move(each));
  absl::StatusOr<Registry> second = again.SetSource(source).Build();
  const bool is_better =
      second.ok() && second->table_->declared_only() < undefined;
  return !first.ok() || is_better ? second : first;
}

absl::StatusOr<Registry> RegistryBuilder::Build() {
  if (reserve_ != nullptr) return BuildWithReserve();
  for (Definition& root : RootDefinitions()) {
    AddFallback(std::move(root), "the embedded core");
  }
  const std::shared_ptr<DefinitionSource> source = std::move(source_);
  auto table = std::make_shared<types_internal::TypeTable>(limits_, source,
                                                           std::move(shelf_));
  table->office_version_ = std::exchange(office_version_, {});
  types_internal::Sources sources = std::exchange(definitions_, {});
  std::vector<LoadRemark> remarks = std::exchange(remarks_, {});
  UNOMAP_RETURN_IF_ERROR(table->OpenShelf(sources));
  UNOMAP_RETURN_IF_ERROR(table->FetchMentioned(sources));
  UNOMAP_RETURN_IF_ERROR(types_internal::Linker(*table).Link(
      std::move(sources), std::move(remarks)));
  Registry built(table);
  const std::optional<std::string> version =
      source != nullptr && table->has_office_definitions()
          ? source->OfficeVersion()
          : std::nullopt;
  if (!version || table->IsOfVersion(*version)) return built;
  return types_internal::TypeAccess::Overlay(built, source, *version);
}

}  // namespace unomap
