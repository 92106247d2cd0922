#ifndef UNOMAP_LIB_OFFICE_LIVE_FACTS_H_
#define UNOMAP_LIB_OFFICE_LIVE_FACTS_H_

// What a live object has answered. A front end keeps one for as long as it
// holds the object, and an Interview fills it. interview.h has the rule for
// answers that may be stale.

#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "unomap/call_checker.h"

namespace unomap::office_internal {

// An object that a property has given as a copy. Its parts share this.
struct Copy {
  std::string property;
};

// Thread-safe. Nothing else is locked while its mutex is held.
struct Facts {
  // Those of an XPropertySetInfo that lists just these. Equal lists are shared.
  static std::shared_ptr<Facts> OfList(std::span<const PropertyDef> list);

  // For each call that the program makes on the object.
  void NoteCall(const Method& method);
  // The cells of one range answer alike, so they share these.
  std::shared_ptr<Facts> OfCells();

  std::shared_ptr<Facts> Info();
  // Whether what the program does with it must be looked at afterwards.
  bool IsFollowed();
  bool IsNewShape();

  // From its own properties, or else from those of its info.
  std::optional<PropertyDef> Property(std::string_view name);
  // One that can be removed is forgotten instead, since it may come back with
  // another type.
  void KeepProperty(const PropertyDef& property);

  std::mutex mutex;
  // Those that it lists, and those that it was found to have when asked.
  std::optional<std::vector<Type>> listed_interfaces;
  std::vector<Type> found_interfaces;
  std::optional<std::vector<std::string>> services;
  std::optional<Type> element_type;
  bool has_no_info = false;
  // Those of its XPropertySetInfo, which many objects may share.
  std::shared_ptr<Facts> info;
  absl::flat_hash_map<std::string, PropertyDef> properties;
  absl::flat_hash_set<std::string> unlisted;
  // The names that FindElsewhere has sought in vain, and whether to write them.
  absl::flat_hash_set<std::pair<std::string, bool>> nowhere;
  // Of an info.
  std::optional<std::vector<std::string>> services_of_kin;
  std::optional<CalledObject::Extent> range;
  // The elements that were there, with an empty family, and the styles.
  absl::flat_hash_set<std::pair<std::string, std::string>> names;
  std::size_t listed_elements = 0;
  std::shared_ptr<Facts> cells;

  // What the program has done with it.
  //
  // How many properties or cells it has read by name.
  std::size_t lookups = 0;
  // The properties that it has set among those which others need.
  absl::flat_hash_set<std::string> decided;
  // Set if it is a copy, or a part of one.
  std::shared_ptr<const Copy> copy;
  bool is_whole_copy = false;
  // A shape that has been made, and is on no page yet.
  bool is_new_shape = false;
  // These two are of a document.
  bool is_closed = false;
  bool has_cleared_cells = false;
};

// Whether its result takes the OfCells() of the object called.
bool GivesCell(const Method& method);

// An object cannot be asked for its document, so each takes that of the object
// which gave it. This is true of one that must not, given as `type` by that
// method: it is a document itself, or may lead to others.
bool StandsAlone(const Method& method, Type type);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_LIVE_FACTS_H_
