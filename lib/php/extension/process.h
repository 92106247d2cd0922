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

// For the types of the office that the request has last dealt with. Without one
// they are the installed office's and those of the settings, which are loaded
// on first use.
const absl::StatusOr<php::Mapper>& SharedMapper();
// These throw if the types do not load.
const php::Mapper& RequiredMapper();
const Registry& Types();
const PhpNames& Names();

// The types of all offices of one version. They last as long as the process.
struct TypesOfVersion;
// Makes them the request's, or with null, those of no office.
void UseTypes(const TypesOfVersion* types);

struct ReachedOffice {
  remote::Connection connection;
  const TypesOfVersion* types;
  // While it lives, this office is asked for what those types lack.
  std::shared_ptr<DefinitionSource> source;
  // As in CallCheckerOptions.
  std::string version;
};
// Connects with the types of the office's version, whatever `options` has.
absl::StatusOr<ReachedOffice> ReachOffice(const std::string& where,
                                          remote::ConnectionOptions options);

}  // namespace unomap::extension_internal

#endif  // UNOMAP_LIB_PHP_EXTENSION_PROCESS_H_
