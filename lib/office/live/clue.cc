#include "lib/office/live/clue.h"

#include "lib/text/format.h"

namespace unomap::office_internal {

std::vector<std::string> TextsIn(const absl::StatusOr<Value>& list) {
  std::vector<std::string> texts;
  for (const Value each : list.value_or(Value()).elements())
    texts.emplace_back(each.TryGet<std::string_view>().value_or(""));
  return texts;
}

std::optional<std::int32_t> NumberIn(const Value& value) {
  if (const auto small = value.TryGet<std::int8_t>()) return *small;
  if (const auto medium = value.TryGet<std::int16_t>()) return *medium;
  return value.TryGet<std::int32_t>();
}

bool IsNothing(const Value& value) {
  return value.type() == Type() ||
         (value.type().type_class() == TypeClass::kInterface &&
          value.GetOid()->empty());
}

Clue::Clue(Interview& interview, absl::StatusOr<Value> answer)
    : interview_(&interview), answer_(std::move(answer)) {
  if (value().type().type_class() == TypeClass::kInterface)
    oid_ = *value().GetOid();
}

Clue::Clue(Interview& interview, std::string_view oid)
    : interview_(&interview), oid_(oid) {}

Clue Clue::Called(Interview& interview) { return {interview, interview.oid()}; }

Clue Clue::Document(Interview& interview) {
  return {interview, interview.Document()};
}

Clue Clue::ServiceManager(Interview& interview) {
  return {interview, interview.ServiceManager()};
}

Clue Clue::Ask(std::string_view method, std::vector<Literal> arguments) const {
  return {*interview_, interview_->Put({oid_, method, std::move(arguments)})};
}

Clue Clue::Property(std::string_view name) const {
  return Ask("beans.XPropertySet::getPropertyValue", {name});
}

Clue Clue::Element(std::string_view name) const {
  return Ask("container.XNameAccess::getByName", {name});
}

Clue Clue::Element(std::int32_t index) const {
  return Ask("container.XIndexAccess::getByIndex", {index});
}

Clue Clue::Create(std::string_view service) const {
  return Ask("lang.XMultiServiceFactory::createInstance",
             {Cat(kQuestionModule, service)});
}

std::optional<bool> Clue::HasElement(std::string_view name) const {
  return Ask("container.XNameAccess::hasByName", {name}).truth();
}

std::optional<std::int32_t> Clue::ElementCount() const {
  return Ask("container.XIndexAccess::getCount").number();
}

std::vector<std::string> Clue::ElementNames() const {
  return Ask("container.XNameAccess::getElementNames").texts();
}

std::vector<std::string> Clue::Services() const {
  return Ask("lang.XServiceInfo::getSupportedServiceNames").texts();
}

Clue Clue::Origin() const {
  return {*interview_, has_object() ? interview_->DocumentOf(oid_) : oid_};
}

bool Clue::is_nothing() const { return is_known() && IsNothing(*answer_); }

std::optional<bool> Clue::truth() const {
  if (value().type().type_class() != TypeClass::kBoolean) return std::nullopt;
  return value() == Value::Of(true);
}

std::optional<std::int32_t> Clue::number() const { return NumberIn(value()); }

std::string_view Clue::text() const {
  return value().TryGet<std::string_view>().value_or("");
}

std::vector<std::string> Clue::texts() const { return TextsIn(answer_); }

}  // namespace unomap::office_internal
