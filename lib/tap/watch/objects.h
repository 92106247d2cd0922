#ifndef UNOMAP_LIB_TAP_WATCH_OBJECTS_H_
#define UNOMAP_LIB_TAP_WATCH_OBJECTS_H_

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "lib/office/live/facts.h"
#include "lib/tap/wire/message.h"

namespace unomap::tap_internal {

struct SeenObject {
  const std::shared_ptr<Facts>& KnownFacts() {
    if (facts == nullptr) facts = std::make_shared<Facts>();
    return facts;
  }

  std::string oid;
  Side owner = kOffice;
  // The references that the other side has yet to release.
  std::size_t references = 0;
  std::size_t releases = 0;
  // "cell12".
  std::string name;
  std::weak_ptr<SeenObject> document;
  std::shared_ptr<Facts> facts;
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

 private:
  std::string NewName(Side owner, std::string_view noun);

  absl::flat_hash_map<std::string_view, SeenObjectPointer> objects_;
  absl::flat_hash_map<std::string, std::size_t> name_counts_;
};

}  // namespace unomap::tap_internal

#endif  // UNOMAP_LIB_TAP_WATCH_OBJECTS_H_
