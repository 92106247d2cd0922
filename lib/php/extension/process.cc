#include "lib/php/extension/process.h"

#include <map>

#include "absl/strings/str_split.h"
#include "lib/php/extension/engine.h"
#include "lib/php/mapping/mapping.h"

namespace unomap::extension_internal {
namespace {

const TypeSet* types_in_use = nullptr;

const absl::StatusOr<std::unique_ptr<Catalogue>>& SharedCatalogue() {
  static const auto catalogue = Catalogue::Load(
      {.paths = absl::StrSplit(INI_STR(kTypesSetting), ':', absl::SkipEmpty()),
       .office =
           INI_BOOL(kInstalledSetting) ? Office::kIfInstalled : Office::kNo});
  return catalogue;
}

}  // namespace

bool HasTypes() { return SharedCatalogue().ok(); }

Catalogue& RequiredCatalogue() {
  if (!HasTypes())
    throw Fault{"unomap_Exception",
                std::string(SharedCatalogue().status().message())};
  return **SharedCatalogue();
}

void UseTypes(const TypeSet* types) { types_in_use = types; }

const TypeSet& TypesInUse() {
  return types_in_use != nullptr ? *types_in_use
                                 : RequiredCatalogue().of_files();
}

const php::Mapper& RequiredMapper() {
  static std::map<const TypeSet*, php::Mapper> mappers;
  return mappers.try_emplace(&TypesInUse(), Types()).first->second;
}

const Registry& Types() { return TypesInUse().registry(); }

const PhpNames& Names() { return PhpMapping::NamesOf(RequiredMapper()); }

}  // namespace unomap::extension_internal
