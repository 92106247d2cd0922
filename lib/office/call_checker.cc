#include "unomap/call_checker.h"

#include "lib/office/calls/request.h"
#include "lib/office/calls/soffice_arguments.h"
#include "lib/office/filters/built_in.h"
#include "lib/text/nearest.h"
#include "lib/text/status.h"
#include "lib/value/rules.h"

namespace unomap {
namespace office_internal {

absl::StatusOr<CallChecker> Knowledge::Gather(Registry registry,
                                              FilterCatalogue filters,
                                              std::string_view office_version,
                                              std::vector<OptionText> files,
                                              const Limits& limits) {
  std::optional<Release> office = Release::Parse(filters.office_version());
  if (!office_version.empty()) {
    UNOMAP_ASSIGN_OR_RETURN(office, Release::Read(office_version));
    if (filters.is_embedded()) filters = BuiltInFilters::For(office);
  }
  UNOMAP_ASSIGN_OR_RETURN(std::vector<Book> books,
                          OptionBook::Load(office, files, limits));
  return CallChecker(std::make_shared<Knowledge>(
      Knowledge{std::move(registry), std::move(books), std::move(filters),
                limits, office, std::move(files)}));
}

namespace {

// A name without a dot is more likely a document's than a service's.
absl::Status WithDocumentHint(const absl::Status& status, std::string_view on) {
  if (!absl::IsNotFound(status) || on.find('.') != on.npos) return status;
  NearestName nearest(on);
  for (const DocumentKind& each : kDocumentKinds) nearest.Consider(each.name);
  if (nearest.best().empty()) return status;
  return absl::NotFoundError(
      WithHint(SplitHint(status).message, nearest.Hint()));
}

}  // namespace

absl::StatusOr<Description> DescribeService(const Knowledge& knowledge,
                                            std::string_view on) {
  // The documents are known without the office's types.
  const DocumentKind* kind = FindDocumentKind(on);
  Description description = {knowledge.registry, knowledge.book(),
                             std::string(ServiceOfDocument(on))};
  if (kind != nullptr) {
    description.AddService(kind->service);
  } else {
    absl::StatusOr<Description> service =
        Description::OfService(knowledge.registry, knowledge.book(), on);
    UNOMAP_RETURN_IF_ERROR(WithDocumentHint(service.status(), on));
    description = *std::move(service);
  }
  // An object has more services than one, and more than their IDL says.
  description.open = true;
  return description;
}

namespace {

// Runs `work` for an object of the service `on`, or for `object`.
template <typename Work>
Checked<> Inspect(const Knowledge& knowledge, std::string_view on,
                  CalledObject* object, Work work) {
  const Notation notation;
  Inspection check(knowledge, notation, object);
  if (!on.empty()) {
    absl::StatusOr<Description> service = DescribeService(knowledge, on);
    if (!service.ok()) {
      check.walk().TypeError(service.status(), kRoot);
      return {{}, check.Finish()};
    }
    check.DescribeObject(*std::move(service));
  }
  work(check);
  return {{}, check.Finish()};
}

Checked<> InspectCall(const Knowledge& knowledge, const Call& call,
                      std::string_view on, CalledObject* object) {
  return Inspect(knowledge, on, object, [&](Inspection& check) {
    const Type called = call.method.interface_type();
    if (knowledge.registry.Owns(called)) return CheckRequest(check, call);
    ReportForeignType(check.walk(), DataOf(called), kRoot);
  });
}

}  // namespace
}  // namespace office_internal

std::vector<std::string> CalledObject::Services() { return {}; }
std::optional<std::vector<PropertyDef>> CalledObject::Properties(
    std::string_view /*name*/) {
  return {};
}
std::optional<Type> CalledObject::HeldType(std::string_view /*property*/) {
  return {};
}
std::optional<CalledObject::Extent> CalledObject::RangeSize() { return {}; }
std::optional<Type> CalledObject::ElementType() { return {}; }
std::optional<bool> CalledObject::HasElement(std::string_view /*name*/) {
  return {};
}
std::vector<std::string> CalledObject::ElementNames() { return {}; }
std::optional<bool> CalledObject::HasStyle(std::string_view /*family*/,
                                           std::string_view /*name*/) {
  return {};
}
std::vector<std::string> CalledObject::StyleNames(std::string_view /*family*/) {
  return {};
}
std::optional<bool> CalledObject::ArgumentImplements(std::string_view /*oid*/,
                                                     Type /*interface_type*/) {
  return {};
}

absl::StatusOr<CallChecker> CallChecker::Create(
    Registry registry, const CallCheckerOptions& options) {
  UNOMAP_ASSIGN_OR_RETURN(
      std::vector<office_internal::OptionText> files,
      office_internal::OptionText::Read(options.option_files, options.limits));
  return office_internal::Knowledge::Gather(
      std::move(registry), options.filters, options.office_version,
      std::move(files), options.limits);
}

const Registry& CallChecker::registry() const { return knowledge_->registry; }

const FilterCatalogue& CallChecker::filters() const {
  return knowledge_->filters;
}

Checked<> CallChecker::Check(const Call& call, CalledObject& object) const {
  return office_internal::InspectCall(*knowledge_, call, "", &object);
}

Checked<> CallChecker::Check(const Call& call, std::string_view on) const {
  return office_internal::InspectCall(*knowledge_, call, on, nullptr);
}

Checked<> CallChecker::CheckConvertTo(std::string_view argument,
                                      std::string_view on) const {
  return office_internal::Inspect(
      *knowledge_, on, nullptr, [&](office_internal::Inspection& check) {
        check.ForEachRelease([&] { CheckConvertToArgument(check, argument); });
      });
}

Checked<> CallChecker::CheckInfilter(std::string_view argument) const {
  return office_internal::Inspect(
      *knowledge_, "", nullptr, [&](office_internal::Inspection& check) {
        check.ForEachRelease([&] { CheckInfilterArgument(check, argument); });
      });
}

}  // namespace unomap
