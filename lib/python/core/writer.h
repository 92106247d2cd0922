#ifndef UNOMAP_LIB_PYTHON_CORE_WRITER_H_
#define UNOMAP_LIB_PYTHON_CORE_WRITER_H_

// From UNO's values to Python's.

#include <functional>
#include <string_view>

#include "lib/python/core/object.h"
#include "unomap/value.h"

namespace unomap::python_internal {

class Writer {
 public:
  // Gives the object that has a reference's type and id.
  using Objects = std::function<Ref(Type, std::string_view)>;

  explicit Writer(Objects objects = nullptr) : objects_(std::move(objects)) {}

  // As a script gets it.
  Ref Write(const Value& value) const {
    return Write(value, /*is_kept=*/false);
  }
  Ref ObjectOf(Type type, std::string_view oid) const {
    return objects_(type, oid);
  }
  // As a struct keeps it in a member of that type: an any in it remembers what
  // it holds, and a struct is its unomap._structs.Struct.
  Ref Keep(Type type, const Value& value) const;

 private:
  Ref Write(const Value& value, bool is_kept) const;
  Ref WriteSequence(const Value& value, bool is_kept) const;

  const Objects objects_;
};

}  // namespace unomap::python_internal

#endif  // UNOMAP_LIB_PYTHON_CORE_WRITER_H_
