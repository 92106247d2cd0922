#include "lib/php/extension/session.h"

#include <unistd.h>

#include "lib/office/calls/request.h"
#include "lib/text/format.h"

namespace unomap::extension_internal {
namespace {

std::vector<std::weak_ptr<Session>> open_sessions;

}  // namespace

php::Mapper MapperFor(const Settings& settings, bool is_for_office) {
  return RequiredMapper().WithOptions(
      {.apply_casts = settings.casts,
       .bytes_as_strings = settings.bytes_as_strings,
       .whole_floats = is_for_office});
}

std::shared_ptr<Session> Session::Open(const std::string& where,
                                       const Settings& settings) {
  std::erase_if(open_sessions, [](const auto& each) { return each.expired(); });
  for (const std::weak_ptr<Session>& each : open_sessions) {
    std::shared_ptr<Session> session = each.lock();
    if (session->where_ == where && session->settings_ == settings &&
        session->process_ == getpid() && session->connection().status().ok()) {
      session->LendTypes();
      return session;
    }
  }
  remote::ConnectionOptions options = {.timeout = settings.timeout,
                                       .has_one_thread = true};
  options.connect_timeout =
      std::min(options.connect_timeout,
               settings.timeout.value_or(options.connect_timeout));
  absl::StatusOr<ReachedOffice> office = ReachOffice(where, options);
  if (!office.ok()) {
    throw Fault{absl::IsInvalidArgument(office.status())
                    ? "ValueError"
                    : "unomap_ConnectionException",
                std::string(office.status().message())};
  }
  UseTypes(office->types);
  auto session = std::make_shared<Session>(where, settings, *std::move(office));
  open_sessions.push_back(session);
  return session;
}

void Session::CloseAll() {
  for (const std::weak_ptr<Session>& each : std::exchange(open_sessions, {})) {
    if (const std::shared_ptr<Session> session = each.lock()) session->Close();
  }
  UseTypes(nullptr);
}

Session::Session(std::string where, Settings settings, ReachedOffice office)
    : where_(std::move(where)),
      settings_(std::move(settings)),
      process_(getpid()),
      office_(std::make_unique<ReachedOffice>(std::move(office))),
      mapper_(MapperFor(settings_, /*is_for_office=*/true)),
      checker_(OrThrow(CallChecker::Create(
          types(), {.option_files = settings_.option_files,
                    .office_version = office_->version}))) {}

Session::~Session() {
  Close();
  // Its threads did not come along, so it cannot be destroyed.
  if (process_ != getpid()) std::ignore = office_.release();
}

void Session::Close() {
  if (process_ == getpid()) {
    office_->connection.Close();
    StopAskingForTypes();
  }
  exports_.Clear();
}

void Session::LendTypes() const {
  if (office_->source != nullptr) UseTypes(office_->types);
}

void Session::StopAskingForTypes() {
  if (std::exchange(office_->source, nullptr) == nullptr) return;
  UseTypes(nullptr);
  for (const std::weak_ptr<Session>& each : open_sessions) {
    if (const std::shared_ptr<Session> other = each.lock()) other->LendTypes();
  }
}

const php::Mapper& Session::mapper() const {
  LendTypes();
  return mapper_;
}

const remote::Connection& Session::connection() const {
  if (process_ == getpid()) return office_->connection;
  throw Fault{"unomap_ConnectionException",
              "the connection belongs to the parent process: call "
              "unomap_connect again"};
}

CallChecker Session::CheckerFor(const Method& method) {
  if (!has_own_filters_ && settings_.check && TakesDescriptor(method)) {
    absl::StatusOr<FilterCatalogue> filters = connection().FetchFilters();
    Require(filters.status());
    checker_ = OrThrow(CallChecker::Create(
        types(), {*std::move(filters), settings_.option_files}));
    has_own_filters_ = true;
  }
  return *checker_;
}

ProxyClass& Session::AskForClass(const remote::Handle& handle, Type type) {
  absl::StatusOr<std::vector<Type>> listed = handle.Interfaces();
  ThrowIfInterrupted();
  // One that is disposed may throw at any question, and can still be passed on.
  if (!absl::IsAborted(listed.status())) Require(listed.status());
  LendTypes();
  std::vector<Type> interfaces =
      std::move(listed).value_or(std::vector<Type>());
  interfaces.insert(interfaces.begin(), type);
  return ProxyClass::Of(types(), interfaces);
}

Zval Session::Wrap(Type type, std::string_view oid, ProxyClass* cls) {
  if (zend_object* ours = exports_.Find(oid)) return Zval::Of(ours);
  if (const auto known = proxies_.find(ToAbsl(oid)); known != proxies_.end()) {
    Zval object = Zval::Of(known->second);
    AddInterface(*object.object(), type);
    return object;
  }
  const remote::Handle handle = connection().Find(oid);
  if (cls == nullptr) cls = &AskForClass(handle, type);
  Zval object = NewProxy({shared_from_this(), handle, std::string(oid), cls});
  // A callback or an autoloader may have met it meanwhile.
  return Zval::Of(
      proxies_.try_emplace(ToAbsl(oid), object.object()).first->second);
}

void Session::Forget(const zend_object& object, const std::string& oid) {
  const auto known = proxies_.find(oid);
  if (known != proxies_.end() && known->second == &object)
    proxies_.erase(known);
}

std::unique_ptr<Scratch> Session::TakeScratch() {
  return scratch_ != nullptr ? std::move(scratch_)
                             : std::make_unique<Scratch>();
}

void Session::KeepScratch(std::unique_ptr<Scratch> scratch) {
  constexpr std::size_t kMostKept = 32 << 20;
  if (scratch->arena.used() > kMostKept) return;
  scratch->arena.Reset();
  scratch->objects.clear();
  scratch_ = std::move(scratch);
}

void Session::Require(const absl::Status& status) {
  if (absl::IsUnavailable(status)) StopAskingForTypes();
  ThrowIfInterrupted();
  if (!status.ok()) throw FaultOf(status);
}

}  // namespace unomap::extension_internal
