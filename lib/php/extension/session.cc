#include "lib/php/extension/session.h"

#include "lib/dynamic/wording.h"

namespace unomap::extension_internal {
namespace {

std::vector<std::weak_ptr<Session>> open_sessions;
// A session that ends with its last object cannot run PHP's error handler.
std::vector<std::string> untold_warnings;

std::string PlaceInScript() {
  return Cat(Printable(zend_get_executed_filename()), ":",
             zend_get_executed_lineno());
}

void TellWarnings() {
  for (const std::string& text : std::exchange(untold_warnings, {}))
    RunPhp([&] { zend_error(E_USER_WARNING, "%s", text.c_str()); });
}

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
        session->connection().status().ok()) {
      session->LendTypes();
      return session;
    }
  }
  const SessionOptions options = {.timeout = settings.timeout,
                                  .checks = settings.check,
                                  .option_files = settings.option_files,
                                  .has_one_thread = true,
                                  .is_interrupted = RunSignalHandlers,
                                  .place = PlaceInScript};
  absl::StatusOr<ReachedOffice> office =
      OfficeSession::Reach(RequiredCatalogue(), where, options);
  ThrowIfInterrupted();
  if (!office.ok()) {
    throw Fault{absl::IsInvalidArgument(office.status())
                    ? "ValueError"
                    : "unomap_ConnectionException",
                std::string(office.status().message())};
  }
  std::unique_ptr<OfficeSession> opened =
      OrThrow(OfficeSession::Open(*std::move(office), options));
  UseTypes(&opened->types());
  auto session = std::make_shared<Session>(where, settings, std::move(opened));
  open_sessions.push_back(session);
  return session;
}

void Session::CloseAll() {
  for (const std::weak_ptr<Session>& each : std::exchange(open_sessions, {})) {
    if (const std::shared_ptr<Session> session = each.lock()) session->Close();
  }
  UseTypes(nullptr);
  TellWarnings();
}

Session::Session(std::string where, Settings settings,
                 std::unique_ptr<OfficeSession> office)
    : where_(std::move(where)),
      settings_(std::move(settings)),
      office_(std::move(office)),
      mapper_(MapperFor(settings_, /*is_for_office=*/true)) {}

Session::~Session() { Close(); }

void Session::Close() {
  StopLendingTypes();
  office_->Close();
  exports_.Clear();
  CollectLooseEnds();
}

void Session::CollectLooseEnds() {
  for (LooseEnd& each : office_->TakeLooseEnds()) {
    if (settings_.warnings)
      untold_warnings.push_back(std::move(each).Detached().ToString());
  }
}

void Session::Warn(const Reply& reply) {
  for (const Diagnostic& each : reply.findings) {
    if (settings_.warnings)
      untold_warnings.push_back(
          Cat(QualifiedName(reply.method), ": ", each.ToString()));
  }
  CollectLooseEnds();
  TellWarnings();
}

void Session::LendTypes() const {
  if (office_->lends_types()) UseTypes(&office_->types());
}

void Session::StopLendingTypes() {
  if (!office_->lends_types()) return;
  office_->StopLendingTypes();
  UseTypes(nullptr);
  for (const std::weak_ptr<Session>& each : open_sessions) {
    if (const std::shared_ptr<Session> other = each.lock()) other->LendTypes();
  }
}

const php::Mapper& Session::mapper() const {
  LendTypes();
  return mapper_;
}

Zval Session::Wrap(Type type, std::string_view oid) {
  if (std::optional<Zval> ours = exports_.Find(oid)) return *std::move(ours);
  if (const auto known = proxies_.find(ToAbsl(oid)); known != proxies_.end()) {
    Zval object = Zval::Of(known->second);
    AddInterface(*object.object(), type);
    return object;
  }
  const remote::Handle handle = connection().Find(oid);
  const absl::StatusOr<const Class*> cls = ClassOf(handle, type);
  Require(cls.status());
  LendTypes();
  Zval object = NewProxy(
      {shared_from_this(), handle, std::string(oid), &ProxyClass::Of(**cls)});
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
  if (absl::IsUnavailable(status)) StopLendingTypes();
  ThrowIfInterrupted();
  if (!status.ok()) throw FaultOf(status);
}

}  // namespace unomap::extension_internal
