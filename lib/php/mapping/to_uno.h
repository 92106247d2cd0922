#ifndef UNOMAP_LIB_PHP_MAPPING_TO_UNO_H_
#define UNOMAP_LIB_PHP_MAPPING_TO_UNO_H_

#include "absl/container/node_hash_map.h"
#include "lib/office/calls/expectation.h"
#include "lib/php/mapping/typed_rules.h"
#include "lib/php/mapping/uno_names.h"
#include "unomap/php_mapper.h"

namespace unomap::php_internal {

// Validates PHP values and builds the UNO values that they denote, in one walk.
// Each `type` is the registry's own.
class PhpToUno {
 public:
  PhpToUno(BuildingWalk& walk, const PhpNames& names,
           const php::Classes& classes, const php::MapperOptions& options)
      : walk_(walk),
        names_(names),
        classes_(classes),
        options_(options),
        rules_(walk, {options.narrow_ints, options.apply_casts,
                      options.whole_floats}) {}

  // `set`, if given, describes the entries of a list of properties.
  Value Whole(const TypeData& type, const php::Value& value, const Path& path,
              const PropertySet* set = nullptr);
  Value Property(const PropertySet& set, std::string_view name,
                 const php::Value& value);
  // to_uno_arguments.cc. `object` may be null.
  Value Argument(const php::Call& call, std::size_t index, const Book& book,
                 CalledObject* object);

 private:
  // What is known of the value of an any.
  struct Guide {
    Expected expected = {};

    const PropertySet* entries() const {
      return expected.options ? &*expected.options : nullptr;
    }
  };
  // What guides the entries of one list of properties.
  struct ListGuide {
    const PropertySet* set = nullptr;
    std::optional<PropertySet> filter = {};
  };

  // to_uno.cc: values of a known type.
  void Map(const TypeData& type, const php::Value& value, std::byte* slot,
           const Path& path, const PropertySet* set = nullptr);
  void MapInteger(const TypeData& type, const php::Value& value,
                  std::byte* slot, const Path& path);
  void MapChar(const php::Value& value, std::byte* slot, const Path& path);
  void MapSequence(const TypeData& type, const php::Value& value,
                   std::byte* slot, const Path& path, const PropertySet* set);
  void MapStruct(const TypeData& type, const php::Value& value, std::byte* slot,
                 const Path& path, const Guide& of_value);
  void MapObject(const TypeData& type, const php::Value& value, std::byte* slot,
                 const Path& path);
  const TypeData* FindType(const php::Value& name, const Path& path);
  // The first in the value's lineage that is a `type`, or null.
  const TypeData* InstanceOf(const TypeData& type,
                             const php::Value& value) const;
  const TypeData* SearchLineage(const TypeData& type,
                                std::string_view class_name) const;
  bool TakesDigits(TypeClass type_class) const;
  // For the findings after the `earlier` ones, if they are on a password.
  void ConcealIfSecret(std::size_t earlier, std::string_view name);
  void ConcealIfSecret(std::size_t earlier, const php::Value& name);

  // to_uno_any.cc: finding the type of an any.
  void MapAny(const php::Value& value, std::byte* slot, const Path& path,
              const Guide& guide);
  // As MapAny, but quicker for what a spreadsheet's cells are.
  void MapUnguidedAny(const php::Value& value, std::byte* slot,
                      const Path& path);
  void MapWrapper(const php::Value& wrapper, std::byte* slot, const Path& path,
                  const Guide& guide);
  // The type that the value names. Null if there is none, which is reported.
  const TypeData* NaturalType(const php::Value& value, const Path& path);
  const TypeData* TypeOfList(const php::Value& list, const Path& path);
  const TypeData* TypeOfObject(const php::Value& object, const Path& path);
  bool IsOfOtherTakenType(const Expected& expected,
                          const php::Value& value) const;
  bool Suits(const Expected& expected, const php::Value& value) const;
  ListGuide GuideList(const PropertySet* set,
                      std::span<const php::Entry> entries) const;
  Guide GuideEntry(const ListGuide& list, const php::Value& name) const;

  // to_uno_arguments.cc: what guides a call's arguments.
  Value MapArgument(const php::Call& call, std::size_t index, const Book& book,
                    CalledObject* object);
  Guide GuideProperty(const php::Value& name, const Book& book,
                      CalledObject& object) const;
  Value MapGuided(const php::Value& value, const Path& path,
                  const Guide& guide);
  // A list of anys, which are for the object's properties of these names.
  Value MapProperties(const TypeData& type, const php::Value& list,
                      const Path& path, std::span<const php::Entry> names,
                      const Book& book, CalledObject& object);
  Value MapOptionsAsAnys(const TypeData& type, const php::Value& options,
                         const Path& path, const PropertySet* set);

  BuildingWalk& walk_;
  const PhpNames& names_;
  const php::Classes& classes_;
  const php::MapperOptions& options_;
  TypedRules rules_;
  // While the arguments for a live object are mapped.
  bool is_for_office_ = false;
  // While cells are mapped, which take a double but no hyper.
  bool avoids_hypers_ = false;
  // The last answer of InstanceOf, since the structs of a list are alike.
  mutable struct {
    const TypeData* type = nullptr;
    std::string_view class_name;
    const TypeData* own = nullptr;
  } last_instance_;
  absl::node_hash_map<const TypeData*, std::vector<std::string>> member_names_;
};

}  // namespace unomap::php_internal

#endif  // UNOMAP_LIB_PHP_MAPPING_TO_UNO_H_
