#ifndef UNOMAP_LIB_PHP_EXTENSION_PROCESS_H_
#define UNOMAP_LIB_PHP_EXTENSION_PROCESS_H_

// What all requests of one process share: the types, and nothing of a script's.

#include "lib/dynamic/catalogue.h"
#include "lib/php/mapping/uno_names.h"
#include "unomap/php_mapper.h"

namespace unomap::extension_internal {

// The settings that choose the types. Each is the process's, so that no request
// can change them for the next.
inline constexpr char kTypesSetting[] = "unomap.types";
inline constexpr char kInstalledSetting[] = "unomap.installed_types";

// Whether the installed office's types and those of the settings load. They are
// loaded on first use.
bool HasTypes();
// These throw if they do not. They are for the types of the office that the
// request has last dealt with, if any.
const php::Mapper& RequiredMapper();
const Registry& Types();
const PhpNames& Names();
const TypeSet& TypesInUse();
Catalogue& RequiredCatalogue();

// Makes them the request's, or with null, those of no office.
void UseTypes(const TypeSet* types);

}  // namespace unomap::extension_internal

#endif  // UNOMAP_LIB_PHP_EXTENSION_PROCESS_H_
