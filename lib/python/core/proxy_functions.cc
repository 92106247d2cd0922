// What Python asks of a proxy, and of its connection.

#include "lib/dynamic/members.h"
#include "lib/dynamic/portrait.h"
#include "lib/dynamic/wording.h"
#include "lib/python/core/calls.h"
#include "lib/python/core/functions.h"
#include "lib/python/core/gil.h"
#include "lib/python/core/types.h"

namespace unomap::python_internal {
namespace {

constexpr char kMethodCapsule[] = "unomap.method";

const Method& MethodIn(PyObject* capsule) {
  const auto* method =
      static_cast<const Method*>(PyCapsule_GetPointer(capsule, kMethodCapsule));
  if (method == nullptr) throw Pending();
  return *method;
}

Ref ProxyOrNone(const std::shared_ptr<Session>& session,
                const remote::Handle& handle) {
  session->Require(handle.status());
  return handle.has_object()
             ? NewProxy(session, handle,
                        session->office().types().registry().x_interface())
             : None();
}

Ref Connect(PyObject* const* arguments) {
  remote::Timeout timeout;
  if (arguments[1] != Py_None) timeout.emplace(PyLong_AsLongLong(arguments[1]));
  const std::string_view check = TextOf(arguments[2]);
  const std::shared_ptr<Session> session =
      Session::Open(std::string(TextOf(arguments[0])), timeout,
                    check == "off"     ? Check::kOff
                    : check == "raise" ? Check::kRaise
                                       : Check::kWarn);
  return ProxyOrNone(session, session->office().connection().root());
}

Ref Resolve(PyObject* const* arguments) {
  const std::shared_ptr<Session>& session = ProxyOf(arguments[0]).session;
  const std::string_view name = TextOf(arguments[1]);
  session->RequireOwnProcess();
  return ProxyOrNone(
      session, WithoutGil([&] { return session->office().Resolve(name); }));
}

Ref Disconnect(PyObject* const* arguments) {
  ProxyOf(arguments[0]).session->Close();
  return None();
}

Ref IsConnected(PyObject* const* arguments) {
  return ToPython(
      ProxyOf(arguments[0]).session->office().connection().status().ok());
}

Ref Identify(PyObject* const* arguments) {
  const Proxy& proxy = ProxyOf(arguments[0]);
  return Tuple(proxy.type.name(), proxy.handle.oid());
}

Ref Lists(PyObject* const* arguments) {
  return ToPython(ClassOf(ProxyOf(arguments[0])).Has(TextOf(arguments[1])));
}

Ref Implements(PyObject* const* arguments) {
  Proxy& proxy = ProxyOf(arguments[0]);
  const std::string_view name = TextOf(arguments[1]);
  proxy.session->RequireOwnProcess();
  const absl::StatusOr<bool> has =
      WithoutGil([&] { return proxy.handle.Is(name); });
  return ToPython(!absl::IsNotFound(has.status()) &&
                  proxy.session->Require(has));
}

Ref Interfaces(PyObject* const* arguments) {
  return TupleOf(ClassOf(ProxyOf(arguments[0])).interfaces(),
                 [](Type each) { return ToPython(each.name()); });
}

Ref Properties(PyObject* const* arguments) {
  const LiveObject object = Live(ProxyOf(arguments[0]));
  return TupleOf(WithoutGil([&] { return ListProperties(object); }),
                 [](const Portrait::Property& each) {
                   return Tuple(each.name, each.type);
                 });
}

Ref Describe(PyObject* const* arguments) {
  Proxy& proxy = ProxyOf(arguments[0]);
  const LiveObject object = Live(proxy);
  Portrait portrait;
  proxy.session->Require(WithoutGil(
      [&] { return ReadValues(object, portrait = Portray(object)); }));
  return ToPython(dynamic_internal::TextOf(portrait));
}

Ref FindMethodOfProxy(PyObject* const* arguments) {
  const Method* const method =
      FindMethod(ProxyOf(arguments[0]), TextOf(arguments[1]));
  return method == nullptr ? None()
                           : Ref(PyCapsule_New(const_cast<Method*>(method),
                                               kMethodCapsule, nullptr));
}

Ref DescribeCapsule(PyObject* const* arguments) {
  return DescribeMethod(MethodIn(arguments[0]));
}

Ref CallCapsule(PyObject* const* arguments) {
  return CallMethod(ProxyOf(arguments[0]), MethodIn(arguments[1]),
                    arguments[2]);
}

Ref Get(PyObject* const* arguments) {
  Ref value = GetAttribute(ProxyOf(arguments[0]), TextOf(arguments[1]));
  return value.get() != nullptr ? std::move(value) : Ref::To(Py_NotImplemented);
}

Ref Set(PyObject* const* arguments) {
  return ToPython(
      SetAttribute(ProxyOf(arguments[0]), TextOf(arguments[1]), arguments[2]));
}

Ref Advise(PyObject* const* arguments) {
  Proxy& proxy = ProxyOf(arguments[0]);
  if (proxy.session->check() == Check::kOff) return ToPython("");
  const LiveObject object = Live(proxy);
  const std::string_view name = TextOf(arguments[1]);
  return ToPython(WithoutGil([&] {
    const std::string hint = NoSuchMember(object, name).hint;
    return hint.empty() ? SplitHint(object.cls.NoSuchMethod(name)).hint : hint;
  }));
}

// The office's own definition decides, whichever one the script has imported.
Ref ConstructByName(PyObject* const* arguments) {
  Proxy& context = ProxyOf(arguments[0]);
  context.session->RequireOwnProcess();
  const Registry& types = context.session->office().types().registry();
  const std::string_view service = TextOf(arguments[1]);
  const auto all =
      WithoutGil([&]() -> absl::StatusOr<std::vector<Constructor>> {
        UNOMAP_ASSIGN_OR_RETURN(const Definition* definition,
                                types.FindDefinition(service));
        return Constructor::AreIn(*definition)
                   ? Constructor::AllOf(types, *definition)
                   : std::vector<Constructor>();
      });
  const std::size_t count = PyTuple_Size(arguments[3]);
  for (const Constructor& each : context.session->Require(all)) {
    if (each.name == TextOf(arguments[2]) &&
        (each.has_rest ? count + 1 >= each.parameters.size()
                       : count == each.parameters.size()))
      return CallConstructor(context, each, arguments[3]);
  }
  RaiseUno("uno.DeploymentException",
           Cat("this office's ", service, " has no such constructor"));
}

}  // namespace

std::vector<PyMethodDef> ProxyFunctions() {
  return {Function<Connect, 3>("connect"),
          Function<Resolve, 2>("resolve"),
          Function<Disconnect, 1>("disconnect"),
          Function<IsConnected, 1>("is_connected"),
          Function<Identify, 1>("identify"),
          Function<Lists, 2>("lists"),
          Function<Implements, 2>("implements"),
          Function<Interfaces, 1>("interfaces"),
          Function<Properties, 1>("properties"),
          Function<Describe, 1>("describe"),
          Function<FindMethodOfProxy, 2>("find_method"),
          Function<DescribeCapsule, 1>("describe_method"),
          Function<CallCapsule, 3>("call"),
          Function<Get, 2>("get"),
          Function<Set, 3>("set"),
          Function<Advise, 2>("advise"),
          Function<ConstructByName, 4>("construct")};
}

}  // namespace unomap::python_internal
