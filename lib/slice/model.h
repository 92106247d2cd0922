#ifndef UNOMAP_LIB_SLICE_MODEL_H_
#define UNOMAP_LIB_SLICE_MODEL_H_

#include <deque>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "lib/text/hint_cache.h"
#include "lib/tokens/cursor.h"
#include "unomap/registry.h"
#include "unomap/slice.h"

namespace unomap::slice_internal {

// The kinds up to kLocalObject are built in.
enum class SliceKind {
  kBool,
  kByte,
  kShort,
  kInt,
  kLong,
  kFloat,
  kDouble,
  kString,
  kObject,
  kValue,
  kLocalObject,
  kEnum,
  kStruct,
  kSequence,
  kDictionary,
  kConst,
  kException,
  kInterface,
  kClass
};

// By SliceKind.
inline constexpr std::string_view kSliceKeywords[] = {
    "bool",        "byte",      "short",     "int",      "long",
    "float",       "double",    "string",    "Object",   "Value",
    "LocalObject", "enum",      "struct",    "sequence", "dictionary",
    "const",       "exception", "interface", "class"};

// What Ice's PHP mapping passes for an optional value that is not set.
inline constexpr std::string_view kSliceUnset =
    "710A52F2-A014-4CB2-AF40-348D48DBCDDD";

// Whether the mapping takes it as a dictionary's key.
inline bool IsPhpKey(SliceKind kind) {
  return kind <= SliceKind::kLong || kind == SliceKind::kString;
}

inline bool HasProxies(SliceKind kind) {
  return kind == SliceKind::kObject || kind >= SliceKind::kInterface;
}

// The step in a call's paths for its request context.
inline constexpr std::string_view kContextStep = "context";

struct SliceEntity;

struct SliceType {
  ScopedName written = {};
  bool is_proxy = false;
  // Set by the linker.
  const SliceEntity* entity = nullptr;
};

// A literal, or a constant's or an enumerator's name.
struct SliceInitializer {
  Token token = {};
  std::optional<ScopedName> name = {};
  // The literal; after linking, the value as the type has it.
  php::Value value = {};
};

// A data member, a parameter, a result, an enumerator, an element, a key or a
// constant's value.
struct SliceField {
  std::string name = {};
  Token token = {};
  SliceType type = {};
  std::optional<SliceInitializer> initializer = {};
  std::optional<SliceInitializer> optional_tag = {};
  bool is_out = false;
  bool is_protected = false;
};

struct SliceOperation {
  std::string name;
  Token token;
  std::optional<SliceField> result = {};
  std::vector<SliceField> parameters = {};
  std::vector<SliceType> throws = {};
};

struct SliceEntity {
  SliceKind kind;
  // With dots: "Demo.Employee".
  std::string name;
  // Null for a built-in type.
  const Source* source = nullptr;
  Token token = {};
  bool is_local = false;
  // Otherwise it has only a forward declaration.
  bool is_defined = true;
  bool is_deprecated = false;
  // What it extends. For a class, that is at most one.
  std::vector<SliceType> bases = {};
  std::vector<SliceType> interfaces = {};
  std::vector<SliceField> fields = {};
  std::vector<SliceOperation> operations = {};

  // Each declaration, forward ones too.
  std::vector<std::pair<const Source*, std::size_t>> declared_at = {};

  // Set by the linker: all that it extends or implements and then itself, each
  // after its own bases.
  std::vector<const SliceEntity*> ancestry = {};
  // Likewise: the index of each of its own enumerators or operations, and an
  // enum's values.
  std::map<std::string_view, std::size_t> by_name = {};
  std::set<std::int64_t> values = {};

  std::string_view keyword() const {
    return kSliceKeywords[static_cast<int>(kind)];
  }
  std::string_view scope() const {
    return std::string_view(name).substr(0, name.rfind('.') + 1);
  }
  // "::Demo::Employee", or "int".
  std::string SliceName() const;
  bool IsA(const SliceEntity& base) const;
  // Data members, those of its bases first.
  std::vector<const SliceField*> Members() const;
};

struct SliceModel {
  explicit SliceModel(const Limits& bounds);

  Limits limits;
  // Holds the strings among the values.
  Arena arena;
  std::vector<std::shared_ptr<const Source>> sources;
  std::map<std::string, SliceEntity, std::less<>> entities;
  // By FoldedName of the PHP class.
  std::map<std::string, const SliceEntity*> classes;
  HintCache hints;
  std::vector<LoadRemark> remarks;

  // These take Slice's spelling, and fail with kNotFound or kInvalidArgument.
  absl::StatusOr<SliceType> FindType(std::string_view name) const;
  absl::StatusOr<const SliceOperation*> FindOperation(
      std::string_view name) const;
  // A hint for a dotted name that is not there, or empty.
  std::string Suggest(std::string_view dotted) const;
};

// "::Demo::Employee" as "Demo.Employee".
std::string DottedSliceName(std::string_view name);

struct SliceAccess {
  static const SliceModel& Model(const slice::Definitions& definitions) {
    return *definitions.model_;
  }
};

}  // namespace unomap::slice_internal

#endif  // UNOMAP_LIB_SLICE_MODEL_H_
