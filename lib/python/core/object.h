#ifndef UNOMAP_LIB_PYTHON_CORE_OBJECT_H_
#define UNOMAP_LIB_PYTHON_CORE_OBJECT_H_

// Python's objects, through its stable ABI. All of this needs the GIL.

#define Py_LIMITED_API 0x030A0000
#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include <concepts>
#include <cstdint>
#include <string_view>
#include <utility>

#include "absl/status/status.h"

namespace unomap::python_internal {

// Thrown once Python's exception is set.
struct Pending {};

// When the interpreter ends, it unwinds each other thread that asks for the
// GIL. Our destructors must not run then, so that thread sleeps for good.
[[noreturn]] void Park();
// For a function of Python's that may wait for the GIL, or run Python code. One
// that makes a container may, since it may collect garbage.
template <typename Function>
auto OrPark(Function function) {
  try {
    return function();
  } catch (const Pending&) {
    throw;
  } catch (...) {
    Park();
  }
}

// An owned reference, or null.
class Ref {
 public:
  Ref() = default;
  // Takes over a new reference. Null means that an exception is set.
  explicit Ref(PyObject* made) : object_(made) {
    if (made == nullptr) throw Pending();
  }
  // Likewise, but null is no failure.
  static Ref OrNull(PyObject* made) {
    Ref ref;
    ref.object_ = made;
    return ref;
  }
  static Ref To(PyObject* borrowed) { return Ref(Py_XNewRef(borrowed)); }
  Ref(Ref&& other) noexcept : object_(other.release()) {}
  Ref& operator=(Ref other) noexcept {
    std::swap(object_, other.object_);
    return *this;
  }
  ~Ref() {
    if (object_ != nullptr) OrPark([&] { Py_DecRef(object_); });
  }

  PyObject* get() const { return object_; }
  PyObject* release() { return std::exchange(object_, nullptr); }

 private:
  PyObject* object_ = nullptr;
};

inline Ref None() { return Ref::To(Py_None); }
inline Ref ToPython(PyObject* object) { return Ref::To(object); }
inline Ref ToPython(const Ref& object) { return Ref::To(object.get()); }
inline Ref ToPython(std::string_view text) {
  return Ref(PyUnicode_DecodeUTF8(text.data(), std::ssize(text), "replace"));
}
template <std::integral T>
Ref ToPython(T number) {
  if constexpr (std::is_same_v<T, bool>) {
    return Ref::To(number ? Py_True : Py_False);
  } else if constexpr (std::is_signed_v<T>) {
    return Ref(PyLong_FromLongLong(number));
  } else {
    return Ref(PyLong_FromUnsignedLongLong(number));
  }
}

inline Ref NewTuple(Py_ssize_t size) {
  return Ref(OrPark([&] { return PyTuple_New(size); }));
}
inline Ref NewDict() { return Ref(OrPark(PyDict_New)); }

template <typename... Items>
Ref Tuple(const Items&... items) {
  return Ref(OrPark([&] {
    return PyTuple_Pack(sizeof...(items), ToPython(items).get()...);
  }));
}
// Of what `make` gives for each of `items`.
template <typename Items, typename Make>
Ref TupleOf(const Items& items, Make make) {
  Ref tuple = NewTuple(std::ssize(items));
  Py_ssize_t index = 0;
  for (const auto& each : items)
    PyTuple_SetItem(tuple.get(), index++, make(each).release());
  return tuple;
}
inline void SetItem(const Ref& dict, std::string_view key, const Ref& value) {
  if (PyDict_SetItem(dict.get(), ToPython(key).get(), value.get()) != 0)
    throw Pending();
}

template <typename... Arguments>
Ref CallPython(PyObject* function, const Arguments&... arguments) {
  const Ref all = Tuple(arguments...);
  return Ref(OrPark([&] { return PyObject_CallObject(function, all.get()); }));
}

inline Ref Attribute(PyObject* object, const char* name) {
  return Ref(OrPark([&] { return PyObject_GetAttrString(object, name); }));
}
inline bool IsInstance(PyObject* object, PyObject* type) {
  return PyObject_TypeCheck(object, reinterpret_cast<PyTypeObject*>(type)) != 0;
}
// Of a str, as UTF-8. It lives as long as that.
std::string_view TextOf(PyObject* text);

// What unomap/_hooks.py has under these names.
// clang-format off
#define UNOMAP_HOOKS(X) \
  X(Any) X(Export) X(Held) X(Proxy) X(Struct) X(cannot_convert) X(catalogue) \
  X(exception_for_office) X(explain) X(failure) X(implements) X(instance) \
  X(make_bytes) X(make_char) X(make_enum) X(make_type) X(own) X(place) \
  X(refusal) X(report) X(report_earlier) X(serve) X(simplify) X(uno_error)
// clang-format on

struct Hooks {
#define UNOMAP_DECLARE_HOOK(name) PyObject* name = nullptr;
  UNOMAP_HOOKS(UNOMAP_DECLARE_HOOK)
#undef UNOMAP_DECLARE_HOOK
};
const Hooks& hooks();
void InstallHooks(PyObject* module);

// Takes the exception that is set, if any.
Ref TakeException();
void SetException(const Ref& exception);
[[noreturn]] void Raise(const Ref& exception);
[[noreturn]] void Raise(const absl::Status& status);
// `name` follows com.sun.star.
[[noreturn]] void RaiseUno(std::string_view name, std::string_view message);

template <typename StatusOr>
auto OrRaise(StatusOr result) {
  if (!result.ok()) Raise(result.status());
  return *std::move(result);
}

}  // namespace unomap::python_internal

#endif  // UNOMAP_LIB_PYTHON_CORE_OBJECT_H_
