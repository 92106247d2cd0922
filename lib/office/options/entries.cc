#include "lib/office/options/entries.h"

#include <cmath>

#include "lib/text/format.h"

namespace unomap::office_internal {

std::optional<std::string_view> Entry::text() const {
  return value ? TextIn(*value) : std::nullopt;
}

bool Entry::IsBlank() const {
  if (!value) return false;
  switch (value->type().type_class()) {
    case TypeClass::kVoid:
      return true;
    case TypeClass::kString:
      return text()->empty();
    case TypeClass::kSequence:
      return value->size() == 0;
    case TypeClass::kInterface:
      return value->GetOid()->empty();
    default:
      return false;
  }
}

void Entries::Add(const Entry& entry) {
  Entry& added = entries_.emplace_back(entry);
  added.faulty |= !entry.value;
  complete_ &= entry.name.has_value();
  if (entry.name) last_[*entry.name] = &added;
}

void Entries::AddAll(Inspection& check, const Description& description,
                     const Value& list) {
  if (!check.walk().Enter(path_)) return;
  for (std::size_t i = 0; i < list.size(); ++i) {
    Path& step = steps_.emplace_back(path_.Step());
    step.index = i;
    Entry entry = {{}, {}, step.Step(&kNameStep), step.Step(&kValueStep)};
    const Value pair = check.Refused(step) ? Value() : *list.At(i);
    if (IsNamedValue(pair.type())) {
      if (!check.Refused(entry.name_path))
        entry.name = description.Spell(*TextIn(*pair.At(kNameStep)));
      if (!check.Refused(entry.value_path)) entry.value = *pair.At(kValueStep);
    }
    Add(entry);
  }
}

Entry* Entries::Find(std::string_view name) const {
  const auto found = last_.find(name);
  return found == last_.end() ? nullptr : found->second;
}

bool Entries::Gives(std::string_view name) const {
  const Entry* entry = Find(name);
  return entry != nullptr && !entry->IsBlank();
}

std::optional<std::string_view> TextIn(const Value& value) {
  if (value.type().type_class() != TypeClass::kString) return std::nullopt;
  return *value.Get<std::string_view>();
}

std::optional<Scalar> ScalarIn(const Value& value) {
  const TypeClass type_class = value.type().type_class();
  if (type_class == TypeClass::kString) return std::string(*TextIn(value));
  if (type_class == TypeClass::kBoolean) return *value.Get<bool>();
  if (!IsInteger(type_class) && !IsFloating(type_class)) return std::nullopt;
  return WithPrimitive(type_class, [&]<typename T>(T) {
    return static_cast<double>(Load<T>(SlotOf(value)));
  });
}

std::string ShowScalar(const Scalar& scalar) {
  if (const auto* flag = std::get_if<bool>(&scalar))
    return *flag ? "true" : "false";
  if (const auto* text = std::get_if<std::string>(&scalar)) return Quote(*text);
  const double number = std::get<double>(scalar);
  return std::abs(number) < 1e15 && number == std::trunc(number)
             ? Cat(static_cast<std::int64_t>(number))
             : Cat(number);
}

}  // namespace unomap::office_internal
