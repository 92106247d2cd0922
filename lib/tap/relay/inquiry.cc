#include "lib/tap/relay/inquiry.h"

#include <algorithm>

#include "lib/text/format.h"

namespace unomap::tap_internal {
namespace {

// For one request. Each costs a run of its check.
constexpr std::size_t kMostQueries = 64;
constexpr std::size_t kMostKeptNames = 4096;
constexpr std::size_t kMostListedElements = 20'000;

const PropertyDef* Named(const std::vector<PropertyDef>& properties,
                         std::string_view name) {
  const auto found =
      std::find_if(properties.begin(), properties.end(),
                   [&](const PropertyDef& each) { return each.name == name; });
  return found == properties.end() ? nullptr : &*found;
}

void AddNames(const std::vector<std::string>& more,
              std::vector<std::string>& names) {
  const absl::flat_hash_set<std::string> known(names.begin(), names.end());
  std::copy_if(more.begin(), more.end(), std::back_inserter(names),
               [&](const std::string& each) { return !known.contains(each); });
}

}  // namespace

Inquiry::Inquiry(const Registry& registry, const WireMessage& request,
                 ObjectTable& objects, SeenObject& called,
                 const Answers* answers, StatedObject* transcript)
    : Interview(called.oid),
      registry_(registry),
      request_(request),
      objects_(objects),
      called_(called),
      document_(called.document.lock()),
      answers_(answers),
      transcript_(transcript) {}

// The office drops the connection on a call through an interface that it has
// not handed out.
std::optional<Value> Inquiry::Ask(const Question& question) {
  if (question.oid.empty() || is_short_) return std::nullopt;
  const absl::StatusOr<Method> method =
      registry_.FindMethod(Cat(kQuestionModule, question.method));
  if (!method.ok()) return std::nullopt;
  const std::string oid(question.oid);
  if (!IsHeldAs(oid, method->interface_type())) {
    const Type base = registry_.x_interface();
    if (IsHeldAs(oid, base) || oid == Document())
      AnswerTo({oid, base.methods()[0], {}, method->interface_type()});
    return std::nullopt;
  }
  return AnswerTo(
      {oid, *method, std::optional<std::string>(question.argument)});
}

std::optional<Value> Inquiry::AnswerTo(Query query) {
  if (answers_ != nullptr) {
    for (const auto& [asked, value] : answers_->given) {
      if (asked == query) return value;
    }
  }
  is_short_ = true;
  if (answers_ == nullptr || answers_->given.size() < kMostQueries)
    wanted_ = std::move(query);
  return std::nullopt;
}

bool Inquiry::IsHeldAs(std::string_view oid, Type type) const {
  if (oid == request_.oid && request_.method.interface_type().IsA(type))
    return true;
  return answers_ != nullptr &&
         std::any_of(answers_->borrowed.begin(), answers_->borrowed.end(),
                     [&](const ObjectUse& each) {
                       return each.oid == oid && each.type.IsA(type);
                     });
}

std::string_view Inquiry::Document() {
  const bool is_there = document_ != nullptr && document_->owner == kOffice;
  return is_there ? document_->oid : std::string_view();
}

template <typename T, typename Find>
T Inquiry::Kept(std::optional<T>& fact, Find find) {
  if (fact) return *fact;
  T found = find();
  if (!is_short_) fact = found;
  return found;
}

std::vector<std::string> Inquiry::Services() {
  std::vector<std::string> services =
      Kept(called_.Facts().services, [&] { return Interview::Services(); });
  if (transcript_ != nullptr) transcript_->services = services;
  return services;
}

std::optional<std::vector<PropertyDef>> Inquiry::FindProperty(
    std::string_view name) {
  const auto ask_for_all = [&]() -> PropertyList {
    auto all = PropertiesIn(PropertyInfo());
    return all ? objects_.Share(*std::move(all)) : nullptr;
  };
  const PropertyList listed = Kept(called_.Facts().properties, ask_for_all);
  if (listed == nullptr) return std::nullopt;
  const PropertyDef* known = Named(*listed, name);
  if (known != nullptr && (known->flags & PropertyDef::kRemovable) == 0)
    return std::vector{*known};
  // It may have got the property since, or have more than it lists.
  if (const auto one = PropertyIn(PropertyInfo(), name)) {
    if (known != nullptr) return std::vector{*one};
    std::vector<PropertyDef> longer = *listed;
    longer.push_back(*one);
    called_.Facts().properties = objects_.Share(std::move(longer));
    return std::vector{*one};
  }
  if (is_short_) return std::nullopt;
  std::vector<PropertyDef> others = *listed;
  std::erase_if(others,
                [&](const PropertyDef& each) { return each.name == name; });
  return others;
}

std::optional<std::vector<PropertyDef>> Inquiry::Properties(
    std::string_view name) {
  std::optional<std::vector<PropertyDef>> found = FindProperty(name);
  if (transcript_ == nullptr || !found) return found;
  if (!transcript_->properties) transcript_->properties.emplace();
  for (const PropertyDef& each : *found) {
    if (Named(*transcript_->properties, each.name) == nullptr)
      transcript_->properties->push_back(each);
  }
  return found;
}

std::optional<Type> Inquiry::HeldType(std::string_view property) {
  const std::optional<Type> held = Interview::HeldType(property);
  if (transcript_ != nullptr && held)
    transcript_->holds[std::string(property)] = *held;
  return held;
}

std::optional<CalledObject::Extent> Inquiry::RangeSize() {
  std::optional<Extent>& range = called_.Facts().range;
  has_used_an_old_range_ = range.has_value();
  if (!range) range = Interview::RangeSize();
  if (transcript_ != nullptr) transcript_->range = range;
  return range;
}

std::optional<Type> Inquiry::ElementType() {
  const Type type = Kept(called_.Facts().element_type, [&] {
    return Interview::ElementType().value_or(Type());
  });
  if (transcript_ != nullptr && type != Type())
    transcript_->element_type = type;
  return type;
}

template <typename Find>
std::optional<bool> Inquiry::Has(SeenObject& keeper, std::string_view family,
                                 std::string_view name, Find find) {
  auto& names = keeper.Facts().names;
  std::pair<std::string, std::string> key(family, name);
  if (names.contains(key)) return true;
  const std::optional<bool> has = find();
  if (names.size() == kMostKeptNames) names.clear();
  if (has == true) names.insert(std::move(key));
  return has;
}

std::optional<bool> Inquiry::HasElement(std::string_view name) {
  const std::optional<bool> has =
      Has(called_, "", name, [&] { return Interview::HasElement(name); });
  if (transcript_ != nullptr && has)
    transcript_->elements.emplace(*has ? 1 : 0, std::string(name));
  return has;
}

std::vector<std::string> Inquiry::ElementNames() {
  // A program that probes as it fills a container misses at each step.
  std::size_t& listed = called_.Facts().listed_elements;
  if (listed > kMostListedElements) return {};
  std::vector<std::string> names = Interview::ElementNames();
  listed += names.size();
  if (transcript_ != nullptr) transcript_->elements = names;
  return names;
}

std::optional<bool> Inquiry::HasStyle(std::string_view family,
                                      std::string_view name) {
  if (document_ == nullptr) return std::nullopt;
  const std::optional<bool> has = Has(*document_, family, name, [&] {
    return Interview::HasStyle(family, name);
  });
  if (transcript_ != nullptr && has) {
    AddNames(std::vector(*has ? 1 : 0, std::string(name)),
             transcript_->styles[std::string(family)]);
  }
  return has;
}

std::vector<std::string> Inquiry::StyleNames(std::string_view family) {
  std::vector<std::string> names = Interview::StyleNames(family);
  if (transcript_ != nullptr)
    AddNames(names, transcript_->styles[std::string(family)]);
  return names;
}

}  // namespace unomap::tap_internal
