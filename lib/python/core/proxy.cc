#include "lib/python/core/proxy.h"

#include <algorithm>
#include <new>

#include "lib/dynamic/building.h"
#include "lib/dynamic/wording.h"
#include "lib/python/core/gil.h"

namespace unomap::python_internal {
namespace {

struct ProxyObject {
  PyObject head;
  Proxy proxy;
};

void DestroyProxy(PyObject* object) {
  PyTypeObject* const type = Py_TYPE(object);
  // Closing the session lets other threads run, so this goes first.
  const Proxy last = std::move(reinterpret_cast<ProxyObject*>(object)->proxy);
  reinterpret_cast<ProxyObject*>(object)->proxy.~Proxy();
  reinterpret_cast<freefunc>(PyType_GetSlot(type, Py_tp_free))(object);
  Py_DecRef(reinterpret_cast<PyObject*>(type));
}

// "Interface::method" for com_sun_star_x_XFoo_method, or empty.
std::string QualifiedByUnderscores(const Class& cls, std::string_view name) {
  for (const Type type : cls.interfaces()) {
    for (const Type each : DataOf(type).ancestry) {
      std::string prefix = Cat(each.name(), ".");
      std::replace(prefix.begin(), prefix.end(), '.', '_');
      if (name.starts_with(prefix))
        return Cat(each.name(), "::", name.substr(prefix.size()));
    }
  }
  return "";
}

// Where the object lists the interface that declares it. The class has the one
// that the object came as ahead of those.
std::size_t RankOf(const Class& cls, const Method& method) {
  const std::vector<Type>& all = cls.interfaces();
  return std::find_if(
             all.begin() + 1, all.end(),
             [&](Type each) { return each.IsA(method.declaring_type()); }) -
         all.begin();
}

}  // namespace

Ref NewReferenceClass() {
  PyType_Slot slots[] = {{Py_tp_dealloc, reinterpret_cast<void*>(DestroyProxy)},
                         {0, nullptr}};
  PyType_Spec spec = {"unomap._core.Reference", sizeof(ProxyObject), 0,
                      Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE |
                          Py_TPFLAGS_DISALLOW_INSTANTIATION,
                      slots};
  return Ref(PyType_FromSpec(&spec));
}

Ref NewProxy(std::shared_ptr<Session> session, remote::Handle handle,
             Type type) {
  Ref object(OrPark([] {
    return PyType_GenericAlloc(reinterpret_cast<PyTypeObject*>(hooks().Proxy),
                               0);
  }));
  new (&reinterpret_cast<ProxyObject*>(object.get())->proxy)
      Proxy{std::move(session), std::move(handle), type};
  return object;
}

Proxy& ProxyOf(PyObject* object) {
  if (!IsInstance(object, hooks().Proxy))
    Raise(CallPython(PyExc_TypeError, "that is no object of an office"));
  return reinterpret_cast<ProxyObject*>(object)->proxy;
}

const Class& ClassOf(Proxy& proxy) {
  proxy.session->RequireOwnProcess();
  if (proxy.cls == nullptr)
    proxy.cls = proxy.session->Require(WithoutGil(
        [&] { return dynamic_internal::ClassOf(proxy.handle, proxy.type); }));
  return *proxy.cls;
}

const Method* FindMethod(Proxy& proxy, std::string_view name) {
  const Class& cls = ClassOf(proxy);
  const bool is_qualified = name.find(':') != name.npos;
  const Method* found = nullptr;
  for (const Method& each : cls.MethodsNamed(name)) {
    if (is_qualified) return &each;
    if (each.name() == name && each.kind() == Method::Kind::kMethod &&
        name != "setDelegator" &&
        (found == nullptr || RankOf(cls, each) < RankOf(cls, *found)))
      found = &each;
  }
  if (found != nullptr || is_qualified || name.find('_') == name.npos)
    return found;
  const std::string qualified = QualifiedByUnderscores(cls, name);
  return qualified.empty() ? nullptr : FindMethod(proxy, qualified);
}

}  // namespace unomap::python_internal
