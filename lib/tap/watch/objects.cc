#include "lib/tap/watch/objects.h"

#include "absl/strings/ascii.h"
#include "lib/office/display/value_text.h"
#include "lib/text/format.h"

namespace unomap::tap_internal {

SeenObjectPointer ObjectTable::Find(std::string_view oid) const {
  const auto found = objects_.find(oid);
  return found == objects_.end() ? nullptr : found->second;
}

// Whoever mentions an object first owns it, and acquires it with each mention.
SeenObjectPointer ObjectTable::Mention(Side sender, const ObjectUse& use,
                                       std::string_view noun) {
  SeenObjectPointer object = Find(use.oid);
  if (object == nullptr) {
    if (noun.empty() && use.type.name() != kXInterfaceName) {
      noun = LastPartOf(use.type.name());
      if (noun.starts_with('X')) noun.remove_prefix(1);
    }
    object = std::make_shared<SeenObject>();
    object->oid = use.oid;
    object->owner = sender;
    object->name = NewName(sender, noun);
    objects_[object->oid] = object;
  }
  if (object->owner == sender) ++object->references;
  return object;
}

void ObjectTable::Recount(Side sender, std::string_view oid,
                          std::uint16_t function_id) {
  const SeenObjectPointer object = Find(oid);
  if (object == nullptr || object->owner == sender) return;
  if (function_id == kAcquireId) ++object->references;
  if (function_id == kReleaseId) ++object->releases;
  if (function_id == kReleaseId && --object->references == 0)
    objects_.erase(oid);
}

std::string ObjectTable::NameOf(std::string_view oid) const {
  const SeenObjectPointer object = Find(oid);
  return object != nullptr ? object->name : Excerpt(oid);
}

std::string ObjectTable::NewName(Side owner, std::string_view noun) {
  constexpr std::size_t kLongestNoun = 32;
  constexpr std::size_t kMostNouns = 4096;
  std::string stem(noun.substr(0, kLongestNoun));
  std::erase_if(stem, [](char c) { return !absl::ascii_isalpha(c); });
  if (stem.empty() || name_counts_.size() >= kMostNouns) stem = "Object";
  if (owner == kClient) {
    stem.insert(0, "my");
  } else {
    stem[0] = absl::ascii_tolower(stem[0]);
  }
  const std::size_t number = ++name_counts_[stem];
  return Cat(stem, number);
}

}  // namespace unomap::tap_internal
