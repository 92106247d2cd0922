#ifndef UNOMAP_LIB_PHP_EXTENSION_PROCESS_H_
#define UNOMAP_LIB_PHP_EXTENSION_PROCESS_H_

// What all requests of one process share: the types, and nothing of a script's.

#include <memory>
#include <string>

#include "lib/php/mapping/uno_names.h"
#include "unomap/php_mapper.h"
#include "unomap/remote.h"

namespace unomap::extension_internal {

// The settings that choose the types. Each is the process's, so that no request
// can change them for the next.
inline constexpr char kTypesSetting[] = "unomap.types";
inline constexpr char kInstalledSetting[] = "unomap.installed_types";

// For the installed office's types, those of the settings, and those that a
// connected office has beyond them. They are loaded on first use.
const absl::StatusOr<php::Mapper>& SharedMapper();
// These throw if the types do not load.
const php::Mapper& RequiredMapper();
const Registry& Types();
const PhpNames& Names();

// While the result lives, the office at `where` is asked for unknown types.
std::shared_ptr<DefinitionSource> AskForTypes(std::string where);

// Connection::Open, with threads that leave all signals to PHP's own.
absl::StatusOr<remote::Connection> OpenConnection(
    std::string_view where, const remote::ConnectionOptions& options);

}  // namespace unomap::extension_internal

#endif  // UNOMAP_LIB_PHP_EXTENSION_PROCESS_H_
