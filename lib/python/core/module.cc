// The module unomap._core, and its functions about the process.

#include <exception>
#include <new>

#include "lib/python/core/converter.h"
#include "lib/python/core/functions.h"
#include "lib/python/core/gil.h"
#include "lib/python/core/proxy.h"
#include "lib/python/core/types.h"
#include "unomap/headless_office.h"
#include "unomap/version.h"

namespace unomap::python_internal {
namespace {

constexpr char kOfficeCapsule[] = "unomap.office";

Ref Install(PyObject* const* arguments) {
  InstallHooks(arguments[0]);
  return None();
}

Ref EndScript(PyObject* const* /*arguments*/) {
  ShutOutOtherThreads();
  Session::FinishAll();
  return None();
}

Ref ForgetParent(PyObject* const* /*arguments*/) {
  ForgetOtherThreads();
  ForgetCatalogue();
  return None();
}

Ref GetContext(PyObject* const* /*arguments*/) {
  return Ref::To(CurrentContext());
}

Ref SetContext(PyObject* const* arguments) {
  SetCurrentContext(arguments[0]);
  return None();
}

// It needs no hooks, since the wheel's builder calls it.
Ref FindOffice(PyObject* const* /*arguments*/) {
  const absl::StatusOr<InstalledOffice> office = InstalledOffice::Find();
  if (!office.ok())
    Raise(CallPython(PyExc_FileNotFoundError,
                     std::string(office.status().message())));
  return Tuple(office->version,
               TupleOf(office->type_files, [](const std::string& path) {
                 return Ref(PyUnicode_DecodeFSDefault(path.c_str()));
               }));
}

remote::HeadlessOffice& OfficeIn(PyObject* capsule) {
  auto* const office = static_cast<remote::HeadlessOffice*>(
      PyCapsule_GetPointer(capsule, kOfficeCapsule));
  if (office == nullptr) throw Pending();
  return *office;
}

Ref StartOffice(PyObject* const* /*arguments*/) {
  auto office = std::make_unique<remote::HeadlessOffice>(
      OrRaise(WithoutGil([] { return remote::HeadlessOffice::Start(); })));
  const std::string where = office->where();
  const Ref capsule(
      PyCapsule_New(office.release(), kOfficeCapsule, [](PyObject* dying) {
        const auto* const owned = static_cast<remote::HeadlessOffice*>(
            PyCapsule_GetPointer(dying, kOfficeCapsule));
        WithoutGil([&] { delete owned; });
      }));
  return Tuple(capsule, where);
}

Ref StopOffice(PyObject* const* arguments) {
  remote::HeadlessOffice& office = OfficeIn(arguments[0]);
  WithoutGil([&] { office.Stop(); });
  return None();
}

Ref NewModule() {
  static auto& functions = *new std::vector<PyMethodDef>{
      Function<Install, 1>("install"),
      Function<EndScript, 0>("end_script"),
      Function<ForgetParent, 0>("forget_parent"),
      Function<GetContext, 0>("current_context"),
      Function<SetContext, 1>("set_current_context"),
      Function<FindOffice, 0>("find_office"),
      Function<StartOffice, 0>("start_office"),
      Function<StopOffice, 1>("stop_office")};
  static PyModuleDef definition = [] {
    for (const auto& more :
         {TypeFunctions(), ProxyFunctions(), {PyMethodDef()}})
      functions.insert(functions.end(), more.begin(), more.end());
    return PyModuleDef{PyModuleDef_HEAD_INIT,
                       "unomap._core",
                       nullptr,
                       -1,
                       functions.data(),
                       nullptr,
                       nullptr,
                       nullptr,
                       nullptr};
  }();
  Ref module(PyModule_Create(&definition));
  if (PyModule_AddObjectRef(module.get(), "Reference",
                            NewReferenceClass().get()) != 0 ||
      PyModule_AddObjectRef(module.get(), "version",
                            ToPython(kVersion).get()) != 0)
    throw Pending();
  return module;
}

}  // namespace

PyObject* RunFunction(Body body, Py_ssize_t wanted, PyObject* const* arguments,
                      Py_ssize_t given) {
  if (given != wanted)
    return PyErr_Format(PyExc_TypeError, "it takes %zd arguments", wanted);
  try {
    try {
      return body(arguments).release();
    } catch (const Inconvertible& fault) {
      Raise(CallPython(hooks().cannot_convert, fault.message,
                       static_cast<int>(fault.type_class), fault.reason,
                       fault.argument, fault.is_in_any));
    }
  } catch (const Pending&) {
    return nullptr;
  } catch (const std::bad_alloc&) {
    return PyErr_NoMemory();
  } catch (const std::exception& error) {
    return PyErr_Format(PyExc_RuntimeError, "%s", error.what());
  }
}

}  // namespace unomap::python_internal

// NOLINTNEXTLINE(bugprone-reserved-identifier, readability-identifier-naming):
// Python looks for this name.
PyMODINIT_FUNC PyInit__core() {
  namespace core = unomap::python_internal;
  return core::RunFunction([](PyObject* const*) { return core::NewModule(); },
                           0, nullptr, 0);
}
