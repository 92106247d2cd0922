#include "lib/office/live/interview.h"

#include "absl/algorithm/container.h"
#include "lib/office/live/clue.h"
#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

using Answer = absl::StatusOr<Value>;

constexpr std::size_t kMostKeptNames = 4096;
// A program that probes as it fills a container misses at each step.
constexpr std::size_t kMostListedElements = 20'000;

bool IsConclusive(const Answer& answer) {
  return answer.ok() || absl::IsNotFound(answer.status());
}

template <typename T>
T MemberOf(const Value& whole, std::string_view name) {
  return whole[name].TryGet<T>().value_or(T());
}

std::string_view OidIn(const Answer& answer) {
  return answer.value_or(Value()).GetOid().value_or("");
}

PropertyDef PropertyFrom(const Value& property) {
  return {std::string(MemberOf<std::string_view>(property, "Name")),
          std::string(MemberOf<Type>(property, "Type").name()),
          static_cast<std::uint16_t>(
              MemberOf<std::int16_t>(property, "Attributes"))};
}

}  // namespace

Answer Interview::Put(const Question& question) {
  if (question.oid.empty()) return absl::NotFoundError("there is no object");
  Answer answer = Ask(question);
  lacks_answers_ |= !IsConclusive(answer) && !absl::IsAborted(answer.status());
  return answer;
}

template <typename T, typename Read>
T Interview::Lasting(std::optional<T> Facts::*fact, std::string_view method,
                     Read read) {
  if (const std::lock_guard lock(facts_.mutex); facts_.*fact)
    return *(facts_.*fact);
  const Answer answer = Put({oid_, method});
  T found = read(answer);
  const std::lock_guard lock(facts_.mutex);
  if (IsConclusive(answer)) facts_.*fact = found;
  return found;
}

std::vector<std::string> Interview::Services() {
  return Lasting(&Facts::services,
                 "lang.XServiceInfo::getSupportedServiceNames", TextsIn);
}

std::vector<std::string> Interview::ServicesOfKin() {
  const std::shared_ptr<Facts> info = facts_.Info();
  if (info == nullptr) return Services();
  if (const std::lock_guard lock(info->mutex); info->services_of_kin)
    return *info->services_of_kin;
  std::vector<std::string> services = Services();
  const std::lock_guard lock(info->mutex);
  if (!services.empty()) info->services_of_kin = services;
  return services;
}

void Interview::KeepUnlisted(std::string_view name) {
  const std::shared_ptr<Facts> info = facts_.Info();
  const std::lock_guard lock((info != nullptr ? *info : facts_).mutex);
  (info != nullptr ? *info : facts_).unlisted.emplace(name);
}

std::optional<Type> Interview::ElementType() {
  return Lasting(
      &Facts::element_type, "container.XElementAccess::getElementType",
      [](const Answer& answer) {
        return answer.value_or(Value()).TryGet<Type>().value_or(Type());
      });
}

// It is asked for each time, since many an info is a copy of the list as it
// was.
std::string_view Interview::PropertyInfo() {
  if (const std::lock_guard lock(facts_.mutex); facts_.has_no_info) return "";
  Answer given = Put({oid_, "beans.XPropertySet::getPropertySetInfo"});
  if (absl::IsNotFound(given.status()))
    given = Put({oid_, "beans.XMultiPropertySet::getPropertySetInfo"});
  const std::lock_guard lock(facts_.mutex);
  facts_.has_no_info = IsConclusive(given) && OidIn(given).empty();
  return OidIn(given);
}

std::optional<std::vector<PropertyDef>> Interview::PropertiesIn(
    std::string_view info) {
  const Answer all = Put({info, "beans.XPropertySetInfo::getProperties"});
  if (!all.ok()) return std::nullopt;
  std::vector<PropertyDef> properties;
  properties.reserve(all->size());
  for (const Value each : all->elements())
    properties.push_back(PropertyFrom(each));
  return properties;
}

std::optional<std::vector<PropertyDef>> Interview::AllProperties() {
  return PropertiesIn(PropertyInfo());
}

std::optional<PropertyDef> Interview::RecallProperty(std::string_view name) {
  if (recalls_ == Recall::kNothing) return std::nullopt;
  std::optional<PropertyDef> known = facts_.Property(name);
  has_recalled_ |= known.has_value();
  return known;
}

// The object takes the first as its own. Null unless `info` is that one, and
// can be added to.
std::shared_ptr<Facts> Interview::FactsOfInfo(std::string_view info) {
  // An object that is its own info would keep itself alive.
  if (info == oid_) return nullptr;
  std::shared_ptr<Facts> found = KeepsAnswers() ? FactsOf(info) : nullptr;
  if (const std::lock_guard lock(facts_.mutex); facts_.info != nullptr)
    return facts_.info == found ? found : nullptr;
  const auto all = KeepsAnswers() ? std::nullopt : PropertiesIn(info);
  std::shared_ptr<Facts> first = all ? Facts::OfList(*all) : found;
  const std::lock_guard lock(facts_.mutex);
  facts_.info.swap(first);
  return found;
}

std::optional<std::vector<PropertyDef>> Interview::Properties(
    std::string_view name) {
  if (const auto known = RecallProperty(name)) return std::vector{*known};
  const std::string_view info = PropertyInfo();
  if (info.empty()) return std::nullopt;
  const std::shared_ptr<Facts> shared = FactsOfInfo(info);
  if (const auto known = RecallProperty(name)) return std::vector{*known};
  // There one request has few questions, and the list serves all of its names.
  if (!KeepsAnswers() && recalls_ == Recall::kNothing) {
    for (const PropertyDef& each :
         PropertiesIn(info).value_or(std::vector<PropertyDef>())) {
      if (each.name != name) continue;
      (shared != nullptr ? *shared : facts_).KeepProperty(each);
      return std::vector{each};
    }
  }
  const Answer one =
      Put({info, "beans.XPropertySetInfo::getPropertyByName", {name}});
  if (!one.ok()) return PropertiesIn(info);
  const PropertyDef property = PropertyFrom(*one);
  (shared != nullptr ? *shared : facts_).KeepProperty(property);
  return std::vector{property};
}

std::optional<Type> Interview::HeldType(std::string_view property) {
  const Answer held =
      Put({oid_, "beans.XPropertySet::getPropertyValue", {property}});
  return held.ok() ? std::optional(held->type()) : std::nullopt;
}

std::optional<CalledObject::Extent> Interview::AskForRange() {
  const Answer address =
      Put({oid_, "sheet.XCellRangeAddressable::getRangeAddress"});
  if (address.ok()) {
    const auto count = [&](std::string_view first, std::string_view last) {
      return std::size_t{1} + MemberOf<std::int32_t>(*address, last) -
             MemberOf<std::int32_t>(*address, first);
    };
    return Extent{count("StartRow", "EndRow"),
                  count("StartColumn", "EndColumn")};
  }
  if (!IsConclusive(address)) return std::nullopt;
  // A range of a text table has no address.
  const Value rows =
      Put({oid_, "sheet.XCellRangeData::getDataArray"}).value_or(Value());
  if (rows.size() == 0) return std::nullopt;
  return Extent{rows.size(), rows[std::size_t{0}].size()};
}

std::optional<CalledObject::Extent> Interview::RangeSize() {
  if (const std::lock_guard lock(facts_.mutex);
      facts_.range && recalls_ == Recall::kAll) {
    has_recalled_ = true;
    return facts_.range;
  }
  const std::optional<Extent> range = AskForRange();
  const std::lock_guard lock(facts_.mutex);
  return facts_.range = range;
}

std::optional<bool> Interview::Has(Facts& keeper, std::string_view family,
                                   std::string_view name) {
  const std::pair<std::string, std::string> key(family, name);
  if (const std::lock_guard lock(keeper.mutex);
      recalls_ == Recall::kAll && keeper.names.contains(key)) {
    has_recalled_ = true;
    return true;
  }
  const std::optional<bool> has = Put({family.empty() ? oid_ : Styles(family),
                                       "container.XNameAccess::hasByName",
                                       {name}})
                                      .value_or(Value())
                                      .TryGet<bool>();
  const std::lock_guard lock(keeper.mutex);
  if (keeper.names.size() == kMostKeptNames) keeper.names.clear();
  if (has == true) keeper.names.insert(key);
  if (has == false) keeper.names.erase(key);
  return has;
}

std::optional<bool> Interview::HasElement(std::string_view name) {
  return Has(facts_, "", name);
}

std::vector<std::string> Interview::ElementNames() {
  if (const std::lock_guard lock(facts_.mutex);
      recalls_ != Recall::kProperties &&
      facts_.listed_elements > kMostListedElements)
    return {};
  std::vector<std::string> names =
      TextsIn(Put({oid_, "container.XNameAccess::getElementNames"}));
  const std::lock_guard lock(facts_.mutex);
  facts_.listed_elements += names.size();
  return names;
}

std::string_view Interview::Styles(std::string_view family) {
  const std::string_view families = OidIn(
      Put({Document(), "style.XStyleFamiliesSupplier::getStyleFamilies"}));
  return OidIn(Put({families, "container.XNameAccess::getByName", {family}}));
}

std::optional<bool> Interview::HasStyle(std::string_view family,
                                        std::string_view name) {
  const std::shared_ptr<Facts> document =
      family.empty() ? nullptr : FactsOfDocument();
  return document != nullptr ? Has(*document, family, name) : std::nullopt;
}

std::vector<std::string> Interview::StyleNames(std::string_view family) {
  return TextsIn(
      Put({Styles(family), "container.XNameAccess::getElementNames"}));
}

std::optional<bool> Interview::ArgumentImplements(std::string_view oid,
                                                  Type interface_type) {
  // Nobody can be asked for a type that is known by name alone.
  if (!interface_type.is_defined()) return true;
  const std::shared_ptr<Facts> facts = FactsOf(oid);
  if (facts == nullptr) return AskFor(oid, interface_type).value_or(true);
  if (const std::lock_guard lock(facts->mutex);
      absl::c_linear_search(facts->found_interfaces, interface_type))
    return true;
  const absl::StatusOr<bool> has = AskFor(oid, interface_type);
  const std::lock_guard lock(facts->mutex);
  if (has.value_or(false)) facts->found_interfaces.push_back(interface_type);
  return has.value_or(true);
}

}  // namespace unomap::office_internal
