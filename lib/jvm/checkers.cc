#include "lib/jvm/checkers.h"

#include "lib/remote/office/dialing_source.h"
#include "lib/text/format.h"
#include "lib/text/status.h"
#include "lib/types/type_table.h"

namespace unomap::jvm_internal {
namespace {

absl::StatusOr<FilterCatalogue> FiltersAt(const std::string& where,
                                          const Registry& types) {
  constexpr std::chrono::seconds kPatience(30);
  UNOMAP_ASSIGN_OR_RETURN(
      const remote::Connection office,
      remote_internal::OpenAsGuest(where, {.types = types},
                                   remote_internal::DeadlineIn(kPatience)));
  return office.FetchFilters(kPatience);
}

}  // namespace

Checkers::Checkers(CallChecker calls, bool has_office_types)
    : calls_(std::move(calls)),
      mapper_(java::ClassLoader(calls_.registry()).Child()),
      has_office_types_(has_office_types) {}

absl::StatusOr<std::unique_ptr<Checkers>> Checkers::ForOffice(
    const remote_internal::Product& office, const std::string& where) const {
  Registry types = calls_.registry();
  const TypeTable& own = TypeAccess::Table(calls_.registry());
  bool has_office_types = own.IsOfVersion(office.version);
  FilterCatalogue filters =
      has_office_types ? calls_.filters() : FilterCatalogue::Embedded();
  if (!has_office_types && own.has_office_definitions() && !where.empty()) {
    const Registry overlaid = TypeAccess::Overlay(
        types, std::make_shared<remote_internal::DialingSource>(where),
        office.version);
    // An office that takes no second connection is still judged by its version.
    if (auto fetched = FiltersAt(where, overlaid); fetched.ok()) {
      filters = *std::move(fetched);
      types = overlaid;
      has_office_types = true;
    }
  }
  UNOMAP_ASSIGN_OR_RETURN(
      CallChecker calls,
      knowledge().ForOffice(types, filters,
                            LibreOfficeVersion(office.name, office.version)));
  return std::make_unique<Checkers>(std::move(calls), has_office_types);
}

const Method* Checkers::Prepare(const std::string& name) {
  const absl::StatusOr<Method> method = calls_.registry().FindMethod(name);
  if (!method.ok()) return nullptr;
  const std::lock_guard lock(mutex_);
  return &methods_.try_emplace(name, *method).first->second;
}

std::optional<std::vector<std::string>> Checkers::LayoutOf(
    std::string_view name) const {
  const std::size_t colons = name.find("::");
  const absl::StatusOr<Type> type =
      calls_.registry().FindType(name.substr(0, colons));
  if (!type.ok()) return std::nullopt;
  std::vector<std::string> layout;
  if (colons == name.npos) {
    layout.emplace_back("0");
    for (const Member& each : type->members())
      layout.emplace_back(each.type.name());
  } else if (const auto method = type->FindMethod(name.substr(colons + 2))) {
    layout = {Cat(method->function_id()),
              std::string(method->return_type().name())};
    for (const Parameter& each : method->parameters())
      layout.emplace_back(each.type.name());
  }
  return layout;
}

}  // namespace unomap::jvm_internal
