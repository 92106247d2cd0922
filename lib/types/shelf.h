#ifndef UNOMAP_LIB_TYPES_SHELF_H_
#define UNOMAP_LIB_TYPES_SHELF_H_

#include <deque>
#include <functional>
#include <mutex>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "lib/types/type_table.h"

namespace unomap::types_internal {

// Definitions that are known by name, and are read and linked only when they
// are needed. An office has thousands, of which one check uses a few dozen.
// They count as added before all others. Once it is filled, it is thread-safe.
class Shelf {
 public:
  struct Item;
  using Reader = std::function<absl::StatusOr<SourcedDefinition>(const Item&)>;
  struct Item {
    std::string name;
    // False for a service, a singleton or a constant group.
    bool names_type = false;
    // Where its reader finds it.
    std::size_t place = 0;
    const Reader* reader = nullptr;
  };

  // One file's definitions. `reader` is called by one thread at a time.
  void Add(std::vector<Item> items, Reader reader);

  // Sorted by name. Of one name, they are in the order in which they came.
  std::span<const Item> items() const { return items_; }
  std::span<const Item> Named(std::string_view name) const;

  // Each of these reads some definitions, and appends them to `sources`.
  absl::Status Take(std::span<const std::string> names, Sources& sources) const;
  absl::Status TakeAll(Sources& sources) const { return Read(items_, sources); }
  // Those that share a name with another, here or in `sources`. They may
  // conflict, which must not wait until they are used.
  absl::Status TakeRivals(Sources& sources) const;

  // Whether it stays in use where there is a source too. That is then asked
  // for what the shelf lacks, and its names are never listed.
  bool stays_beside_source = false;

 private:
  absl::Status Read(std::span<const Item> items, Sources& sources) const;

  std::vector<Item> items_;
  std::deque<Reader> readers_;
  mutable std::mutex mutex_;
};

}  // namespace unomap::types_internal

#endif  // UNOMAP_LIB_TYPES_SHELF_H_
