#ifndef UNOMAP_TYPE_FILES_H_
#define UNOMAP_TYPE_FILES_H_

// Reading and writing type files. docs/type-files.md describes the formats.
// Each error names the file, and the line or the offset.

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "unomap/definition.h"
#include "unomap/limits.h"
#include "unomap/registry.h"

namespace unomap {

// Whether to load an installed office's registries. kIfNeeded does so only if
// the type files use a type that they lack, and then leaves a remark.
enum class Office { kNo, kIfInstalled, kRequired, kIfNeeded };

struct TypeSources {
  // Type files, recognized by content, or folders of them. "-" is standard
  // input. Here and below, a path may be a file URL.
  std::vector<std::string> paths = {};
  Office office = Office::kNo;
  // Folders in which to look for what IDL includes or names, and for a relative
  // path that does not exist.
  std::vector<std::string> include_paths = {};
  // Such as remote::Connection::FetchTypes(). It is asked for all else, as
  // RegistryBuilder::SetSource describes.
  std::shared_ptr<DefinitionSource> source = {};
};

// The embedded core types and those of `sources`, which override them.
absl::StatusOr<Registry> LoadRegistry(const TypeSources& sources = {},
                                      const Limits& limits = {});

// The same, for a builder that also gets definitions written in C++. After an
// error the builder may hold some of the types.
absl::Status AddTypes(const TypeSources& sources, RegistryBuilder& builder);
// A type file that is in memory. `origin` stands for its name. Its includes are
// not read.
absl::Status AddTypeFile(std::string_view contents, std::string_view origin,
                         RegistryBuilder& builder);

// The registries of the office in $UNOMAP_OFFICE or $UNO_PATH, on the PATH, or
// in a usual place. Fails with kNotFound if there is none or $UNOMAP_OFFICE is
// "none", and with kInvalidArgument if that names a folder without an office.
absl::StatusOr<std::vector<std::string>> FindOfficeTypes();

// A JSON type file. One of Registry::definitions() loads back equal.
std::string ExportTypes(std::span<const Definition* const> definitions);

}  // namespace unomap

#endif  // UNOMAP_TYPE_FILES_H_
