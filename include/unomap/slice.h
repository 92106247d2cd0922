#ifndef UNOMAP_SLICE_H_
#define UNOMAP_SLICE_H_

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "unomap/call.h"
#include "unomap/limits.h"
#include "unomap/php_cast.h"

namespace unomap {
namespace slice_internal {
struct SliceModel;
struct SliceAccess;
}  // namespace slice_internal

namespace slice {

struct CheckOptions {
  // The application's subclasses and implementations.
  php::Classes classes = {};
  // As in php::MapperOptions.
  bool narrow_ints = false;
  bool apply_casts = false;
};

// A checked, immutable set of definitions in Ice's Slice language, and what
// they ask of PHP values. Thread-safe; copies are cheap.
//
// Names are Slice's: "::Demo::Employee", "::Demo::Hello*" for a proxy,
// "::Demo::Hello::greet" for an operation, and "int". The first "::" may be
// left off.
class Definitions {
 public:
  // Reads files, the .ice files in folders, and what those include. Each error
  // names the file, the line and the column.
  static absl::StatusOr<Definitions> Load(
      std::span<const std::string> paths,
      std::span<const std::string> include_paths = {},
      const Limits& limits = {});
  // A file that is in memory. `origin` stands for its name. Its includes are
  // not read.
  static absl::StatusOr<Definitions> Parse(std::string_view text,
                                           std::string_view origin,
                                           const Limits& limits = {});

  struct Listed {
    // The keyword: "struct", "dictionary", "const" and so on.
    std::string_view kind;
    std::string name;
  };
  // Sorted by name.
  std::vector<Listed> List() const;

  // Each of these reports every error.
  Checked<> CheckValue(std::string_view type, const php::Value& value,
                       const CheckOptions& options = {}) const;
  // `arguments` has one for each parameter, out ones too, and may end in a
  // request context. `result` is what is returned or thrown.
  Checked<> CheckCall(std::string_view operation, Phase phase,
                      std::span<const php::Value> arguments,
                      const php::Value& result = {},
                      const CheckOptions& options = {}) const;

  // A PHP file that declares these definitions or modules, or else all, and
  // what they need. A dictionary whose keys PHP cannot hold is the warning
  // `not-portable`. Fails with kNotFound for an unknown name, and with
  // kInvalidArgument if two would have one PHP name.
  absl::StatusOr<Checked<std::string>> Stubs(
      std::span<const std::string> names = {}) const;

 private:
  friend struct slice_internal::SliceAccess;
  explicit Definitions(std::shared_ptr<const slice_internal::SliceModel> model)
      : model_(std::move(model)) {}

  std::shared_ptr<const slice_internal::SliceModel> model_;
};

}  // namespace slice
}  // namespace unomap

#endif  // UNOMAP_SLICE_H_
