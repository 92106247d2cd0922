#ifndef UNOMAP_LIB_TYPES_TYPE_TABLE_H_
#define UNOMAP_LIB_TYPES_TYPE_TABLE_H_

#include <array>
#include <atomic>
#include <memory>
#include <memory_resource>
#include <mutex>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <functional>
#include "absl/container/flat_hash_map.h"
#include "absl/container/node_hash_map.h"
#include "absl/status/statusor.h"
#include "lib/text/hint_cache.h"
#include "lib/types/remarks.h"
#include "lib/types/type_data.h"
#include "lib/types/wide_index.h"
#include "unomap/definition.h"
#include "unomap/limits.h"
#include "unomap/registry.h"

namespace unomap::types_internal {

class Drafts;
class Shelf;
class TypeTable;

struct SourcedDefinition {
  Definition definition;
  std::string origin;
  bool fallback = false;
  // If set, it gives the final body once all names are known.
  std::function<absl::StatusOr<Definition::Body>(Drafts&)> complete = nullptr;
  // If set, it is called once the table is built, to warn of faults.
  void (*review)(const SourcedDefinition&, const TypeTable&, Remarks) = nullptr;
  // An interface's forward declaration. It stands for the interface if that is
  // used, and nothing defines it.
  bool declared_only = false;
};

using Sources = std::vector<std::unique_ptr<SourcedDefinition>>;

// However high the limit is set.
inline constexpr std::size_t kMostInstances = std::size_t{1} << 24;

// The storage behind a Registry: names, types, and instances made on demand.
// The Linker fills it; from then on the const methods are thread-safe.
class TypeTable {
 public:
  using Result = absl::StatusOr<const TypeData*>;

  struct Entry {
    // Null for a simple type.
    const SourcedDefinition* source = nullptr;
    // The type that the name denotes, if any: for a typedef, its target.
    const TypeData* type = nullptr;
    // Of a template: each member's type, or null where it is a parameter.
    std::span<const TypeData*> template_members = {};
    // In an overlay: whether it is a copy of the base's entry.
    bool is_of_base = false;
  };

  // `source` and `shelf` may be null.
  TypeTable(const Limits& limits, std::shared_ptr<DefinitionSource> source,
            std::shared_ptr<const Shelf> shelf);

  // overlay.cc. A table that takes each definition from `source` if that has
  // it, and else from `base`. A type that is the same in both, with all that it
  // mentions, is the base's very own, so that the base's handles stay good.
  TypeTable(std::shared_ptr<const TypeTable> base,
            std::shared_ptr<DefinitionSource> source, std::string version);
  bool is_overlay() const { return base_ != nullptr; }
  // It may ask the source about a type of the base's.
  bool Owns(const TypeData& type) const;

  // Of the office that its definitions are known to be from, such as "7.4".
  const std::string& office_version() const { return office_version_; }
  bool IsOfVersion(std::string_view version) const {
    return !version.empty() && version == office_version_;
  }
  // Whether any com.sun.star definition has come from a file or from C++.
  bool has_office_definitions() const;

  // Whether an office's types are there, from its files or from itself.
  bool has_office_api() const {
    return !office_version_.empty() || source_ != nullptr ||
           FindEntry("com.sun.star.frame.XDesktop") != nullptr;
  }

  // Takes a name in any spelling.
  Result Find(std::string_view name) const;
  Result SequenceOf(const TypeData& element) const;

  // For a canonical name that Find does not know.
  Result Undefined(std::string_view name, TypeClass type_class) const;

  // learning.cc. Without a source or a shelf, these three do nothing.
  //
  // Before linking: puts ahead of `sources` what cannot stay on the shelf.
  absl::Status OpenShelf(Sources& sources);
  // Makes the table know the names within `texts`, if it can.
  absl::Status Learn(const std::vector<std::string>& texts) const;
  // Adds to `sources` all that they need and the table lacks.
  absl::Status FetchMentioned(Sources& sources,
                              std::vector<std::string> wanted = {}) const;
  std::span<const Definition* const> definitions() const;
  // The first of these canonical names that it knows or can learn, or null.
  const Definition* FindAmong(const std::vector<std::string>& names) const;
  bool has_source() const { return source_ != nullptr; }
  // The definitions that the source is not asked for.
  std::span<const Definition* const> added_definitions() const {
    if (base_ != nullptr) return base_->added_definitions();
    return shelf_ == nullptr ? sorted_ : definitions();
  }
  // The first error in learning from the shelf. Some lookups cannot return one,
  // so whoever fills a shelf must ask for this after using the table.
  absl::Status shelf_status() const;

  // These two take a canonical name.
  const Entry* FindEntry(std::string_view name) const;
  absl::Status UnknownName(std::string_view name, bool types_only) const;

  // The hint for a name that `type` has no part of, which `make` works out.
  std::string HintWithin(const TypeData& type, std::string_view name,
                         absl::FunctionRef<std::string()> make) const;

  const TypeData& x_interface() const { return *x_interface_; }
  const Limits& limits() const { return limits_; }
  std::span<const LoadRemark> remarks() const { return remarks_; }
  // How many interfaces are known by a forward declaration alone.
  std::size_t declared_only() const { return declared_only_; }
  // Every type's id is below this.
  std::size_t id_bound() const { return id_bound_; }

 private:
  friend class Linker;
  friend class unomap::RegistryBuilder;

  std::string Suggest(std::string_view name, bool types_only) const;

  bool learns() const { return source_ != nullptr || shelf_ != nullptr; }
  // Like FindEntry, but it learns nothing.
  const Entry* FindKnown(std::string_view name) const;
  // Appends those of `names` that the shelf or the source has.
  absl::Status Fetch(std::span<const std::string> names,
                     Sources& sources) const;
  // Links what has been fetched, unless `fetched` is an error.
  absl::Status Adopt(absl::Status fetched, Sources sources) const;
  absl::Status LearnAll() const;
  // overlay.cc. Appends the base's definitions of those `names` that `sources`
  // lacks from `first` on.
  void FetchFromBase(std::span<const std::string> names, std::size_t first,
                     Sources& sources) const;
  // Learns those of `sources` that can be the base's, and removes them.
  void ShareWithBase(Sources& sources) const;

  // The rest need `mutex_`, or the Linker's sole access.
  Entry* KnownEntry(std::string_view name) const;
  // Whether the base has to make the sequences and instances that use it.
  bool IsOfBase(const TypeData& type) const {
    return base_ != nullptr && type.table != this;
  }
  Result Resolve(std::string_view canonical) const;
  Result InternSequence(const TypeData& element) const;
  Result InternInstance(std::string_view canonical) const;
  absl::Status CheckRoom(std::size_t name_size, std::size_t name_depth) const;
  std::atomic<const TypeData*>& SequenceLink(const TypeData& element) const;
  TypeData& NewType(TypeClass type_class, std::string_view name) const;
  void FillInstance(const Entry& entry, TypeData& instance) const;
  std::string_view Keep(std::string_view text) const;

  template <typename T>
  std::span<T> NewArray(std::size_t size) const {
    // NOLINTNEXTLINE(bugprone-sizeof-expression): T may be a pointer.
    T* items = static_cast<T*>(memory_.allocate(size * sizeof(T), alignof(T)));
    std::uninitialized_value_construct_n(items, size);
    return {items, size};
  }

  // Empty for few items.
  template <typename Item, typename Key>
  std::span<const std::uint32_t> NewIndex(std::span<const Item> items,
                                          Key key) const {
    if (items.size() <= kFewItems) return {};
    const auto index = NewArray<std::uint32_t>(items.size());
    SortIndex(index, items, key);
    return index;
  }

  Limits limits_;
  std::shared_ptr<DefinitionSource> source_;
  // As a rule, null if there is a source.
  std::shared_ptr<const Shelf> shelf_;
  std::shared_ptr<const TypeTable> base_;
  std::string office_version_;
  std::vector<const Definition*> sorted_;
  // Frozen once the table is built, so that reading them needs no lock.
  mutable absl::flat_hash_map<std::string_view, Entry> entries_;
  const TypeData* x_interface_ = nullptr;
  // 0 until the table is built.
  std::size_t id_bound_ = 0;
  std::vector<LoadRemark> remarks_;
  std::size_t declared_only_ = 0;
  HintCache type_hints_;
  HintCache name_hints_;
  HintCache part_hints_;

  mutable std::mutex mutex_;
  mutable bool linking_ = false;
  mutable Sources sources_;
  mutable absl::Status shelf_status_;
  // What the source or the shelf has given since.
  mutable absl::node_hash_map<std::string_view, Entry> learnt_;
  mutable absl::flat_hash_map<std::pair<std::string_view, TypeClass>,
                              const TypeData*>
      undefined_;
  // Set once: `sorted_`, and all that can be learnt.
  mutable std::vector<const Definition*> everything_;
  mutable std::pmr::monotonic_buffer_resource memory_;
  mutable std::uint32_t next_id_ = kSimpleTypeCount;
  mutable absl::flat_hash_map<std::string_view, const TypeData*> instances_;
  // Instances that the Linker has yet to fill and lay out.
  mutable std::vector<std::pair<const Entry*, TypeData*>> unfinished_;
  mutable std::array<std::atomic<const TypeData*>, kSimpleTypeCount>
      simple_sequences_ = {};
};

}  // namespace unomap::types_internal

#endif  // UNOMAP_LIB_TYPES_TYPE_TABLE_H_
