#include "lib/dynamic/catalogue.h"

#include "absl/cleanup/cleanup.h"
#include "lib/office/release.h"
#include "lib/readers/office.h"
#include "lib/remote/access.h"
#include "lib/remote/office/dialing_source.h"
#include "lib/remote/office/facts.h"
#include "lib/text/status.h"
#include "lib/types/type_table.h"

namespace unomap::dynamic_internal {
namespace {

thread_local int guesses = 0;
// While a message is being read, a look-up that is given up would end its
// connection.
thread_local bool must_finish = false;

// A language with one thread runs its own code only between look-ups.
std::function<bool()> InterruptionOfLookups(
    const remote::ConnectionOptions& options) {
  if (options.has_one_thread || !options.is_interrupted) return nullptr;
  return [asks = options.is_interrupted] { return !must_finish && asks(); };
}

class OfficeTypes : public DialingSource {
 public:
  OfficeTypes(std::string where, const remote::ConnectionOptions& options)
      : DialingSource(std::move(where), InterruptionOfLookups(options)),
        timeout_(options.timeout) {}

  void Watch(const remote::Connection& connection) {
    const std::lock_guard lock(link_mutex_);
    link_ = RemoteAccess::ObjectOf(connection.root())->link;
  }

  Deadline NewDeadline() const { return DeadlineIn(timeout_); }

  bool MayBeAsked(bool is_guess) {
    // Even a busy office tells in far less whether it has an interface.
    constexpr std::chrono::milliseconds kAtOnce(500);
    if (process_.is_inherited()) return false;
    std::unique_lock lock(link_mutex_);
    const std::shared_ptr<Link> link = link_.lock();
    lock.unlock();
    return !is_guess || link == nullptr || link->AnswersWithin(kAtOnce);
  }

 private:
  const remote::Timeout timeout_;
  const ProcessMark process_;
  std::mutex link_mutex_;
  std::weak_ptr<Link> link_;
};

}  // namespace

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
    const bool is_within_message = LookupScope::IsWithinMessage();
    const absl::Cleanup restore =
        [outer = std::exchange(must_finish, must_finish || is_within_message)] {
          must_finish = outer;
        };
    const LookupScope::Unlocked unlocked;
    const LookupScope without_lock(LookupScope::CurrentDeadline());
    absl::StatusOr<std::vector<Definition>> found = std::vector<Definition>();
    if (overrules_ && !IsOurOwn(names))
      found = absl::UnavailableError("the office is not connected");
    for (const std::weak_ptr<OfficeTypes>& each : Offices()) {
      const std::shared_ptr<OfficeTypes> office = each.lock();
      if (office == nullptr ||
          !office->MayBeAsked(!is_within_message && guesses > 0))
        continue;
      // There a look-up that fails would end the connection.
      const LookupScope bounded(is_within_message
                                    ? kNever
                                    : std::min(LookupScope::CurrentDeadline(),
                                               office->NewDeadline()));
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

absl::StatusOr<InstalledOffice> InstalledOffice::Find() {
  UNOMAP_ASSIGN_OR_RETURN(std::vector<std::string> files, FindOfficeTypes());
  std::string version = VersionOfOffice(files);
  return InstalledOffice{std::move(files), std::move(version)};
}

Guessing::Guessing() { ++guesses; }
Guessing::~Guessing() { --guesses; }

absl::StatusOr<std::unique_ptr<Catalogue>> Catalogue::Load(TypeSources files) {
  const auto offices = std::make_shared<ConnectedOffices>(false);
  files.source = offices;
  return Of(LoadRegistry(files), offices);
}

absl::StatusOr<std::unique_ptr<Catalogue>> Catalogue::LoadCopy(
    const std::string& folder, std::string version) {
  const auto offices = std::make_shared<ConnectedOffices>(false);
  return Of(LoadCopyOfOffice(folder, std::move(version), offices), offices);
}

absl::StatusOr<std::unique_ptr<Catalogue>> Catalogue::Of(
    absl::StatusOr<Registry> files, std::shared_ptr<ConnectedOffices> offices) {
  UNOMAP_RETURN_IF_ERROR(files.status());
  auto catalogue = std::make_unique<Catalogue>();
  catalogue->of_files_ = {std::make_shared<Classes>(*std::move(files)), false,
                          std::move(offices)};
  return catalogue;
}

// An empty version is that of a peer which is no office.
const TypeSet& Catalogue::TypesOf(const std::string& version) {
  const Registry& files = of_files_.registry();
  if (version.empty() || TypeAccess::Table(files).IsOfVersion(version))
    return of_files_;
  const std::lock_guard lock(mutex_);
  TypeSet& types = others_[version];
  if (types.offices == nullptr) {
    const auto offices = std::make_shared<ConnectedOffices>(true);
    types = {
        std::make_shared<Classes>(TypeAccess::Overlay(files, offices, version)),
        true, offices};
  }
  return types;
}

absl::StatusOr<ReachedOffice> Catalogue::Reach(
    const std::string& where, remote::ConnectionOptions options) {
  const Deadline deadline = DeadlineIn(options.connect_timeout);
  const Registry& files = of_files_.registry();
  // One connection does where the office is of the installed one's version.
  const bool has_api = !TypeAccess::Table(files).office_version().empty();
  UNOMAP_ASSIGN_OR_RETURN(options.types, has_api ? files : ReflectionTypes());
  UNOMAP_ASSIGN_OR_RETURN(remote::Connection connection,
                          OpenAsGuest(where, options, deadline));
  UNOMAP_ASSIGN_OR_RETURN(const Product product,
                          FetchProduct(connection, deadline));
  const TypeSet& types = TypesOf(product.version);
  const auto source = std::make_shared<OfficeTypes>(where, options);
  types.offices->Add(source);
  if (!has_api || &types != &of_files_) {
    options.types = types.registry();
    UNOMAP_ASSIGN_OR_RETURN(connection, OpenAsGuest(where, options, deadline));
  }
  source->Watch(connection);
  RemoteAccess::ObjectOf(connection.root())->link->classes = types.classes;
  return ReachedOffice{std::move(connection), &types, source,
                       LibreOfficeVersion(product.name, product.version)};
}

}  // namespace unomap::dynamic_internal
