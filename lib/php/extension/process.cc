#include "lib/php/extension/process.h"

#include <unistd.h>

#include <map>
#include <mutex>

#include "absl/strings/str_split.h"
#include "lib/office/release.h"
#include "lib/php/extension/engine.h"
#include "lib/php/mapping/mapping.h"
#include "lib/remote/link/lookup_scope.h"
#include "lib/remote/office/dialing_source.h"
#include "lib/remote/office/facts.h"
#include "lib/text/status.h"
#include "lib/types/type_table.h"
#include "unomap/type_files.h"

namespace unomap::extension_internal {
namespace {

class OfficeTypes : public DialingSource {
 public:
  using DialingSource::DialingSource;

  bool is_of_this_process() const { return process_ == getpid(); }

 private:
  const pid_t process_ = getpid();
};

// The offices of one version that are connected now. Their threads ask it too.
class ConnectedOffices : public DefinitionSource {
 public:
  // If they overrule the files, a name is not unknown for want of an office.
  explicit ConnectedOffices(bool overrules) : overrules_(overrules) {}

  void Add(std::weak_ptr<OfficeTypes> office) {
    const std::lock_guard lock(mutex_);
    std::erase_if(offices_, [](const auto& each) { return each.expired(); });
    offices_.insert(offices_.begin(), std::move(office));
  }

  absl::StatusOr<std::vector<Definition>> Fetch(
      std::span<const std::string> names) override {
    const LookupScope::Unlocked unlocked;
    const LookupScope without_lock(LookupScope::CurrentDeadline());
    absl::StatusOr<std::vector<Definition>> found = std::vector<Definition>();
    if (overrules_ && !IsOurOwn(names))
      found = absl::UnavailableError("the office is not connected");
    for (const std::weak_ptr<OfficeTypes>& each : Offices()) {
      const std::shared_ptr<OfficeTypes> office = each.lock();
      if (office == nullptr || !office->is_of_this_process()) continue;
      found = office->Fetch(names);
      if (found.ok() && !found->empty()) break;
    }
    return found;
  }
  absl::StatusOr<std::vector<std::string>> Names() override {
    return std::vector<std::string>();
  }

 private:
  std::vector<std::weak_ptr<OfficeTypes>> Offices() {
    const std::lock_guard lock(mutex_);
    return offices_;
  }

  const bool overrules_;
  std::mutex mutex_;
  std::vector<std::weak_ptr<OfficeTypes>> offices_;
};

absl::StatusOr<php::Mapper> LoadMapper(
    std::shared_ptr<DefinitionSource> source) {
  UNOMAP_ASSIGN_OR_RETURN(
      Registry types,
      LoadRegistry({.paths = absl::StrSplit(INI_STR(kTypesSetting), ':',
                                            absl::SkipEmpty()),
                    .office = INI_BOOL(kInstalledSetting) ? Office::kIfInstalled
                                                          : Office::kNo,
                    .source = std::move(source)}));
  return php::Mapper(std::move(types));
}

}  // namespace

struct TypesOfVersion {
  std::shared_ptr<ConnectedOffices> offices;
  absl::StatusOr<php::Mapper> mapper;
};

namespace {

const TypesOfVersion* types_in_use = nullptr;

const TypesOfVersion& TypesOfFiles() {
  static const TypesOfVersion types = [] {
    const auto offices = std::make_shared<ConnectedOffices>(false);
    return TypesOfVersion{offices, LoadMapper(offices)};
  }();
  return types;
}

// An empty version is that of a peer which is no office.
const TypesOfVersion& TypesOf(const std::string& version) {
  static std::map<std::string, TypesOfVersion> others;
  const Registry& files = TypesOfFiles().mapper->registry();
  if (version.empty() || TypeAccess::Table(files).IsOfVersion(version))
    return TypesOfFiles();
  TypesOfVersion& types = others[version];
  if (types.offices == nullptr) {
    types.offices = std::make_shared<ConnectedOffices>(true);
    types.mapper =
        php::Mapper(TypeAccess::Overlay(files, types.offices, version));
  }
  return types;
}

}  // namespace

void UseTypes(const TypesOfVersion* types) { types_in_use = types; }

const absl::StatusOr<php::Mapper>& SharedMapper() {
  return (types_in_use != nullptr ? *types_in_use : TypesOfFiles()).mapper;
}

const php::Mapper& RequiredMapper() {
  if (!SharedMapper().ok())
    throw Fault{"unomap_Exception",
                std::string(SharedMapper().status().message())};
  return *SharedMapper();
}

const Registry& Types() { return RequiredMapper().registry(); }

const PhpNames& Names() { return PhpMapping::NamesOf(RequiredMapper()); }

absl::StatusOr<ReachedOffice> ReachOffice(const std::string& where,
                                          remote::ConnectionOptions options) {
  const Deadline deadline = DeadlineIn(options.connect_timeout);
  // Throws if the files do not load.
  RequiredMapper();
  const Registry& files = TypesOfFiles().mapper->registry();
  // One connection does where the office is of the installed one's version.
  const bool has_api = !TypeAccess::Table(files).office_version().empty();
  UNOMAP_ASSIGN_OR_RETURN(options.types, has_api ? files : ReflectionTypes());
  UNOMAP_ASSIGN_OR_RETURN(remote::Connection connection,
                          OpenAsGuest(where, options, deadline));
  UNOMAP_ASSIGN_OR_RETURN(const Product product,
                          FetchProduct(connection, deadline));
  const TypesOfVersion& types = TypesOf(product.version);
  const auto source = std::make_shared<OfficeTypes>(where);
  types.offices->Add(source);
  if (!has_api || &types != &TypesOfFiles()) {
    options.types = types.mapper->registry();
    UNOMAP_ASSIGN_OR_RETURN(connection, OpenAsGuest(where, options, deadline));
  }
  return ReachedOffice{std::move(connection), &types, source,
                       LibreOfficeVersion(product.name, product.version)};
}

}  // namespace unomap::extension_internal
