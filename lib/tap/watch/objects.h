#ifndef UNOMAP_LIB_TAP_WATCH_OBJECTS_H_
#define UNOMAP_LIB_TAP_WATCH_OBJECTS_H_

#include <deque>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "lib/tap/wire/message.h"
#include "unomap/call_checker.h"

namespace unomap::tap_internal {

using PropertyList = std::shared_ptr<const std::vector<PropertyDef>>;

// What an object has answered. Nothing here can raise an alarm once it is out
// of date: only names that were there are kept, and a removable property or the
// range is asked for again.
struct ObjectFacts {
  std::optional<std::vector<std::string>> services;
  std::optional<Type> element_type;
  // Null if it lists none.
  std::optional<PropertyList> properties;
  std::optional<CalledObject::Extent> range;
  std::size_t listed_elements = 0;
  // Of its elements, with an empty family, and of its styles.
  absl::flat_hash_set<std::pair<std::string, std::string>> names;
};

struct SeenObject {
  ObjectFacts& Facts() {
    if (facts == nullptr) facts = std::make_unique<ObjectFacts>();
    return *facts;
  }

  std::string oid;
  Side owner = kOffice;
  // The references that the other side has yet to release.
  std::size_t references = 0;
  // "cell12".
  std::string name;
  std::weak_ptr<SeenObject> document;
  std::unique_ptr<ObjectFacts> facts;
  // If it was got as one cell: a hash of where that is.
  std::optional<std::size_t> cell;
};
using SeenObjectPointer = std::shared_ptr<SeenObject>;

// The objects that one connection's peers hold of each other. An object is
// forgotten with its last reference, since its id may then come to another.
class ObjectTable {
 public:
  // Null for an id that no message has handed over.
  SeenObjectPointer Find(std::string_view oid) const;
  // For each time that `sender` mentions an object. A new one is named after
  // `noun`, or else after its type.
  SeenObjectPointer Mention(Side sender, const ObjectUse& use,
                            std::string_view noun);
  // For an acquire or a release.
  void Recount(Side sender, std::string_view oid, std::uint16_t function_id);
  // Any other id stands for itself.
  std::string NameOf(std::string_view oid) const;

  // Objects of one kind have equal lists, which are so kept once.
  PropertyList Share(std::vector<PropertyDef> properties);

 private:
  std::string NewName(Side owner, std::string_view noun);

  absl::flat_hash_map<std::string_view, SeenObjectPointer> objects_;
  absl::flat_hash_map<std::string, std::size_t> name_counts_;
  std::deque<PropertyList> latest_lists_;
};

// What follows the last dot.
std::string_view LastPartOf(std::string_view name);

}  // namespace unomap::tap_internal

#endif  // UNOMAP_LIB_TAP_WATCH_OBJECTS_H_
