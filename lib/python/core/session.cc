#include "lib/python/core/session.h"

#include <vector>

#include "lib/dynamic/wording.h"
#include "lib/python/core/findings.h"
#include "lib/python/core/gil.h"
#include "lib/python/core/proxy.h"
#include "lib/python/core/types.h"

namespace unomap::python_internal {
namespace {

constexpr char kContextKey[] = "unomap.current_context";
// Most scripts never have one, and then no call looks for it.
bool has_had_context = false;

std::vector<std::weak_ptr<Session>>& AllSessions() {
  static auto& sessions = *new std::vector<std::weak_ptr<Session>>();
  return sessions;
}

std::string PlaceInScript() {
  const WithGil gil;
  return gil ? PyBytes_AsString(CallPython(hooks().place).get()) : "";
}

}  // namespace

std::shared_ptr<Session> Session::Open(const std::string& where,
                                       remote::Timeout timeout, Check check) {
  const SessionOptions options = {.timeout = timeout,
                                  .checks = check != Check::kOff,
                                  .is_interrupted = Wait::IsInterrupted,
                                  .place = PlaceInScript};
  Catalogue& catalogue = TheCatalogue();
  auto session = std::make_shared<Session>(
      OrRaise(
          WithoutGil([&]() -> absl::StatusOr<std::unique_ptr<OfficeSession>> {
            UNOMAP_ASSIGN_OR_RETURN(
                ReachedOffice office,
                OfficeSession::Reach(catalogue, where, options));
            return OfficeSession::Open(std::move(office), options);
          })),
      check);
  // One that is lost may be held by nothing but the listeners that its office
  // had.
  for (const std::weak_ptr<Session>& each : std::vector(AllSessions())) {
    const std::shared_ptr<Session> other = each.lock();
    if (other != nullptr && !other->office().connection().status().ok())
      other->Close();
  }
  std::erase_if(AllSessions(), [](const auto& each) { return each.expired(); });
  AllSessions().push_back(session);
  return session;
}

void Session::FinishAll() {
  for (const std::weak_ptr<Session>& each : std::vector(AllSessions())) {
    const std::shared_ptr<Session> session = each.lock();
    if (session != nullptr && IsTheCatalogue(session->catalogue_))
      session->WarnOfLooseEnds(/*script_ends=*/true);
  }
}

Session::Session(std::unique_ptr<OfficeSession> office, Check check)
    : catalogue_(TheCatalogue()), office_(std::move(office)), check_(check) {
  AddTypesInUse(office_->types());
}

// It may run while an exception is on its way up.
Session::~Session() {
  if (!IsTheCatalogue(catalogue_)) {
    std::ignore = office_.release();
    return;
  }
  const Ref passing = TakeException();
  try {
    Close();
  } catch (const Pending&) {
    OrPark([] { PyErr_WriteUnraisable(nullptr); });
  }
  if (passing.get() != nullptr) SetException(passing);
}

void Session::RequireOwnProcess() const {
  if (!IsTheCatalogue(catalogue_)) Raise(office_->connection().status());
}

void Session::Require(const absl::Status& status) {
  if (status.ok()) return;
  if (absl::IsUnavailable(status) && !office_->connection().status().ok())
    Close();
  Raise(status);
}

void Session::Close() {
  if (!IsTheCatalogue(catalogue_) || std::exchange(is_closed_, true)) return;
  RemoveTypesInUse(office_->types());
  WithoutGil([&] { office_->Close(); });
  WarnOfLooseEnds();
}

void Session::WarnOfLooseEnds(bool script_ends) {
  for (const LooseEnd& each : office_->TakeLooseEnds(script_ends)) {
    CallPython(hooks().report_earlier,
               Ref(PyBytes_FromString(each.place.c_str())), each.method.name(),
               ToPython({&each.finding, 1}));
  }
}

Writer Session::writer() {
  return Writer([this](Type type, std::string_view oid) {
    if (void* const own = office_->exports().ObjectOf(oid))
      return CallPython(hooks().own, static_cast<PyObject*>(own));
    return NewProxy(shared_from_this(), office_->connection().Find(oid), type);
  });
}

remote::Handle Session::HandleOfProxy(PyObject* proxy) {
  const Proxy& given = ProxyOf(proxy);
  if (given.session.get() == this) return given.handle;
  given.session->RequireOwnProcess();
  const remote::Result adopted =
      WithoutGil([&] { return office_->Adopt(given.handle); });
  Require(adopted.status());
  // Another office's calls on it go by way of this process.
  return adopted.has_object() ? remote::Handle(adopted)
                              : Export(CallPython(hooks().Export, proxy).get());
}

PyObject* CurrentContext() {
  PyObject* const context =
      has_had_context
          ? PyDict_GetItemString(PyThreadState_GetDict(), kContextKey)
          : nullptr;
  return context != nullptr ? context : Py_None;
}

void SetCurrentContext(PyObject* context) {
  has_had_context |= context != Py_None;
  if (has_had_context && OrPark([&] {
                           return PyDict_SetItemString(PyThreadState_GetDict(),
                                                       kContextKey, context);
                         }) != 0)
    throw Pending();
}

}  // namespace unomap::python_internal
