#include "lib/office/display/secrets.h"

#include <algorithm>

#include "absl/algorithm/container.h"
#include "lib/office/display/secret_text.h"

namespace unomap::office_internal {
namespace {

// Whether it can be the value that goes with a name before it.
bool MayFollowName(const TypeData& type) {
  const TypeClass inner = Innermost(type).type_class;
  return inner == TypeClass::kAny || inner == TypeClass::kString;
}

}  // namespace

bool Secrets::IsSecretsName(const TypeData& type, const std::byte* slot) const {
  if (type.type_class == TypeClass::kAny)
    return IsSecretsName(TypeOf(AnyAt(slot)), SlotOf(AnyAt(slot)));
  return type.type_class == TypeClass::kString &&
         (NamesSecret(LoadText(slot)) ||
          absl::c_linear_search(suspects_, LoadText(slot)));
}

void Secrets::HideIn(Call& call, Arena& arena, std::size_t most_elements) {
  arena_ = &arena;
  most_elements_ = most_elements;
  is_answer_ = call.phase != Phase::kRequest;
  slots_.clear();
  const Type any = Type::Simple(TypeClass::kAny);
  if (call.phase == Phase::kException)
    return Hide(DataOf(any), reinterpret_cast<std::byte*>(&call.result), false);
  const std::string_view name = call.method.name();
  const bool is_all_secret = NamesSecret(name);
  // These name a property by a number, which may be any property's.
  follows_name_ |= name.find("FastPropertyValue") != std::string_view::npos;
  const std::span<const Parameter> parameters = call.method.parameters();
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    if (!Travels(parameters[i].direction, call.phase)) continue;
    HideInPart(parameters[i].type, call.arguments[i],
               is_all_secret || NamesSecret(parameters[i].name));
  }
  if (call.phase == Phase::kReply)
    HideInPart(call.method.return_type(), call.result, is_all_secret);
}

void Secrets::HideIn(std::string_view name, Value& value, Arena& arena,
                     std::size_t most_elements) {
  arena_ = &arena;
  most_elements_ = most_elements;
  Hide(SimpleType(TypeClass::kAny), reinterpret_cast<std::byte*>(&value),
       NamesSecret(name));
}

// An argument, or the result.
void Secrets::HideInPart(Type type, const Value& value, bool is_secret) {
  const TypeData& data = DataOf(type);
  auto* slot = const_cast<std::byte*>(SlotOf(data, value));
  const bool is_name =
      data.type_class == TypeClass::kString && IsSecretsName(data, slot);
  list_of_names_ =
      data.element == &SimpleType(TypeClass::kString) ? slot : nullptr;
  Hide(data, slot, is_secret || (follows_name_ && MayFollowName(data)));
  follows_name_ |= is_name;
  if (data.element == nullptr || !MayFollowName(data)) return;
  const auto [slots, count] = LoadElements(slot);
  const TypeData& element = *data.element;
  for (const std::size_t index : named_indexes_) {
    if (index < count) Hide(element, slots + index * element.size, true);
  }
  if (element.type_class != TypeClass::kString) return;
  for (std::size_t i = 0; i < std::min(count, most_elements_); ++i) {
    if (IsSecretsName(element, slots + i * element.size))
      named_indexes_.push_back(i);
  }
}

void Secrets::Hide(const TypeData& type, std::byte* slot, bool is_secret) {
  if (type.type_class == TypeClass::kAny) {
    const Value& held = AnyAt(slot);
    Hide(TypeOf(held), const_cast<std::byte*>(SlotOf(held)), is_secret);
  } else if (type.type_class == TypeClass::kString) {
    HideInText(slot, is_secret);
  } else if (HasMembers(type.type_class)) {
    HideInMembers(type, slot, is_secret);
  } else if (type.element != nullptr) {
    const TypeData& element = *type.element;
    const auto [slots, count] = LoadElements(slot);
    if (!IsPrimitive(element.type_class)) {
      bool follows_name = false;
      for (std::size_t i = 0; i < std::min(count, most_elements_); ++i) {
        std::byte* at = slots + i * element.size;
        const bool is_name =
            slot != list_of_names_ && IsSecretsName(element, at);
        Hide(element, at, is_secret || std::exchange(follows_name, is_name));
      }
    } else if (is_secret && count > 0) {
      std::memset(slots, 0, count * element.size);
      slots_.insert(slot);
    }
  } else if (is_secret && IsPrimitive(type.type_class) &&
             type.type_class != TypeClass::kBoolean) {
    WithPrimitive(type.type_class, [&]<typename T>(T zero) {
      if (Load<T>(slot) != zero) Store(slot, static_cast<T>(1));
    });
    slots_.insert(slot);
  }
}

void Secrets::HideInText(std::byte* slot, bool is_secret) {
  constexpr std::size_t kMostKept = 8;
  constexpr std::size_t kLongestKept = 256;
  // A shorter one is part of too many other strings.
  constexpr std::size_t kShortestKept = 4;
  const std::string_view text = LoadText(slot);
  if (text.empty() || Hides(slot)) return;
  is_secret |= absl::c_linear_search(suspects_, text) &&
               text.find_first_of("=:,") != std::string_view::npos;
  const bool quotes_one =
      is_answer_ &&
      std::any_of(texts_.begin(), texts_.end(), [&](const std::string& each) {
        return text.find(each) != std::string_view::npos;
      });
  if (is_secret && text.size() >= kShortestKept && texts_.size() < kMostKept)
    texts_.emplace_back(text.substr(0, kLongestKept));
  if (is_secret || quotes_one) {
    Replace(slot, kHidden);
    slots_.insert(slot);
  } else if (const std::optional<std::string> cleaned = WithoutSecrets(text)) {
    Replace(slot, *cleaned);
  }
}

void Secrets::HideInMembers(const TypeData& type, std::byte* slot,
                            bool is_secret) {
  bool follows_name = false;
  for (std::size_t i = 0; i < type.slots.size(); ++i) {
    const TypeData& member = *type.slots[i].type;
    const std::string_view name = type.members[i].name;
    std::byte* at = slot + type.slots[i].offset;
    const bool is_name =
        member.type_class == TypeClass::kString && IsSecretsName(member, at);
    Hide(member, at,
         (is_secret && name != "Name") || NamesSecret(name) ||
             (follows_name && MayFollowName(member)));
    follows_name |= is_name;
  }
}

void Secrets::Replace(std::byte* slot, std::string_view text) {
  std::byte* memory = Allocate(*arena_, kTextHeader + text.size());
  text.copy(PlaceText(memory, text.size(), slot), text.size());
}

}  // namespace unomap::office_internal
