#include "lib/php/extension/process.h"

#include <pthread.h>
#include <unistd.h>

#include <csignal>
#include <mutex>

#include "absl/cleanup/cleanup.h"
#include "absl/strings/str_split.h"
#include "lib/php/extension/engine.h"
#include "lib/php/mapping/mapping.h"
#include "lib/remote/link/lookup_scope.h"
#include "lib/remote/office/facts.h"
#include "lib/text/status.h"
#include "unomap/type_files.h"

namespace unomap::extension_internal {
namespace {

// One office. Most scripts lack no type, so it connects only when asked.
class OfficeTypes : public DefinitionSource {
 public:
  explicit OfficeTypes(std::string where) : where_(std::move(where)) {}

  absl::StatusOr<std::vector<Definition>> Fetch(
      std::span<const std::string> names) override {
    UNOMAP_ASSIGN_OR_RETURN(const auto source, Source());
    return source->Fetch(names);
  }
  absl::StatusOr<std::vector<std::string>> Names() override {
    return std::vector<std::string>();
  }

  bool is_of_this_process() const { return process_ == getpid(); }

 private:
  absl::StatusOr<std::shared_ptr<DefinitionSource>> Source() {
    const std::lock_guard lock(mutex_);
    if (source_ != nullptr) return source_;
    remote::ConnectionOptions options;
    const Deadline deadline = std::min(LookupScope::CurrentDeadline(),
                                       DeadlineIn(options.connect_timeout));
    options.connect_timeout = *TimeUntil(deadline);
    UNOMAP_ASSIGN_OR_RETURN(options.types, ReflectionTypes());
    UNOMAP_ASSIGN_OR_RETURN(remote::Connection second,
                            OpenConnection(where_, options));
    UNOMAP_ASSIGN_OR_RETURN(source_,
                            NewOfficeSource(std::move(second), deadline));
    return source_;
  }

  const std::string where_;
  const pid_t process_ = getpid();
  std::mutex mutex_;
  std::shared_ptr<DefinitionSource> source_;
};

// The offices that are connected now. Their threads ask it too.
class ConnectedOffices : public DefinitionSource {
 public:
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
    // The checks look for services of their own, which no office has.
    if (names.size() == 1 && names[0].starts_with("unomap.")) return found;
    for (const std::weak_ptr<OfficeTypes>& each : Offices()) {
      const std::shared_ptr<OfficeTypes> office = each.lock();
      if (office == nullptr || !office->is_of_this_process()) continue;
      found = office->Fetch(names);
      if (found.ok() && !found->empty()) break;
    }
    return found;
  }
  // Listing an office's types takes seconds, and serves only hints.
  absl::StatusOr<std::vector<std::string>> Names() override {
    return std::vector<std::string>();
  }

 private:
  std::vector<std::weak_ptr<OfficeTypes>> Offices() {
    const std::lock_guard lock(mutex_);
    return offices_;
  }

  std::mutex mutex_;
  std::vector<std::weak_ptr<OfficeTypes>> offices_;
};

const std::shared_ptr<ConnectedOffices>& Connected() {
  static const auto offices = std::make_shared<ConnectedOffices>();
  return offices;
}

absl::StatusOr<php::Mapper> LoadMapper() {
  UNOMAP_ASSIGN_OR_RETURN(
      Registry types,
      LoadRegistry({.paths = absl::StrSplit(INI_STR(kTypesSetting), ':',
                                            absl::SkipEmpty()),
                    .office = INI_BOOL(kInstalledSetting) ? Office::kIfInstalled
                                                          : Office::kNo,
                    .source = Connected()}));
  return php::Mapper(std::move(types));
}

}  // namespace

const absl::StatusOr<php::Mapper>& SharedMapper() {
  static const absl::StatusOr<php::Mapper> mapper = LoadMapper();
  return mapper;
}

const php::Mapper& RequiredMapper() {
  if (!SharedMapper().ok())
    throw Fault{"unomap_Exception",
                std::string(SharedMapper().status().message())};
  return *SharedMapper();
}

const Registry& Types() { return RequiredMapper().registry(); }

const PhpNames& Names() { return PhpMapping::NamesOf(RequiredMapper()); }

std::shared_ptr<DefinitionSource> AskForTypes(std::string where) {
  auto office = std::make_shared<OfficeTypes>(std::move(where));
  Connected()->Add(office);
  return office;
}

absl::StatusOr<remote::Connection> OpenConnection(
    std::string_view where, const remote::ConnectionOptions& options) {
  sigset_t all;
  sigset_t before;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &before);
  const absl::Cleanup restore = [&] {
    pthread_sigmask(SIG_SETMASK, &before, nullptr);
  };
  return remote::Connection::Open(where, options);
}

}  // namespace unomap::extension_internal
