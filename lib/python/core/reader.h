#ifndef UNOMAP_LIB_PYTHON_CORE_READER_H_
#define UNOMAP_LIB_PYTHON_CORE_READER_H_

// From Python's values to UNO's. What pyuno takes comes out as from pyuno.

#include <optional>
#include <string_view>
#include <vector>

#include "lib/dynamic/building.h"
#include "lib/dynamic/members.h"
#include "lib/python/core/object.h"
#include "lib/python/core/types.h"

namespace unomap::python_internal {

class Session;

// What the values of one request or answer live in. It needs no GIL.
struct Scratch {
  Arena arena;
  std::vector<remote::Handle> objects;
};

// Whether it is a dict, or a list that starts with one. Only those need a
// guide.
bool WantsGuide(PyObject* object);

// Each method throws Pending or Inconvertible for a value that will not do.
class Reader {
 public:
  // For a struct's member, where no office is in sight. The id of an object is
  // then good for ObjectOf alone.
  Reader(const TypeSet& types, Scratch& scratch)
      : types_(types), scratch_(scratch) {}
  Reader(Session& session, Scratch& scratch);

  // For a parameter, a member or a result. `guide` describes its dicts.
  Value Read(PyObject* object, Type type, const Path& path,
             const Expected& guide = {});
  // For the any that sets a property or an element of that type.
  Value ReadForAny(PyObject* object, Type type, const Path& path,
                   const Expected& guide = {});

  PyObject* ObjectOf(std::string_view oid) const;

 private:
  enum class Kind {
    kNone,
    kBool,
    kInt,
    kFloat,
    kText,
    kBytes,
    kList,
    kDict,
    kProxy,
    kStruct,
    kHeld,
    kAny,
    kExport,
    kOther
  };
  // An object in one of the forms that this class knows.
  struct Plain {
    explicit Plain(PyObject* given);

    PyObject* object;
    Kind kind;
    // Set if it stands in for the one given.
    Ref simplified;
  };
  using Options = std::optional<PropertySet>;

  static Kind KindOf(PyObject* object);

  // reader.cc
  Value Whole(const Plain& plain, const TypeData& type, const Path& path,
              const Options& options = {});
  void Fill(const Plain& plain, const TypeData& type, std::byte* slot,
            const Path& path, const Options& options = {});
  // pyuno's first step, which knows no type.
  Value Natural(const Plain& plain, const Path& path,
                const Options& options = {});
  // Its second.
  void Convert(const Value& value, const TypeData& type, std::byte* slot,
               const Path& path);
  Value OfBytes(const Plain& plain, const Path& path);
  Value OfText(std::string_view text, const Path& path);
  void PutText(std::string_view text, std::byte* slot, const Path& path);
  Value OfTyped(const Plain& plain, const Path& path);
  Value OfStruct(PyObject* inner, const Path& path);
  Value OfObject(const Plain& plain, const Path& path);
  bool Implements(std::string_view oid, Type type);
  const TypeData& TypeNamed(std::string_view name);
  const TypeData& StructNamed(std::string_view name);
  // Raises what the walk has reported, unless `is_good`.
  void Require(bool is_good);
  template <typename T>
  T* Required(T* made) {
    Require(made != nullptr);
    return made;
  }

  // dicts.cc
  bool Suits(const Plain& plain, const Expected& guide, const Path& path);
  Value Guided(const Plain& plain, const Expected& guide, const Path& path);
  // False if a dict means nothing as that type.
  bool FillFromDict(PyObject* dict, const TypeData& type, std::byte* slot,
                    const Path& path, const Options& options);
  void FillOptions(PyObject* dict, const TypeData& entry, std::byte* slot,
                   const Path& path, const Options& options);

  static constexpr Limits kLimits = {.max_bytes = value_internal::kMaxLength};

  const TypeSet& types_;
  Scratch& scratch_;
  Session* const session_ = nullptr;
  BuildingWalk walk_{kLimits, scratch_.arena};
  std::vector<Ref> objects_;
  // Whether the value has been a UNO value before, so that a NaN may be a
  // float.
  bool is_kept_ = false;
};

}  // namespace unomap::python_internal

#endif  // UNOMAP_LIB_PYTHON_CORE_READER_H_
