#ifndef UNOMAP_LIB_VALUE_OUTLET_H_
#define UNOMAP_LIB_VALUE_OUTLET_H_

#include <cstddef>
#include <string_view>
#include <vector>

#include "lib/types/type_data.h"
#include "unomap/diagnostic.h"

namespace unomap::value_internal {

// The wire, as a Builder sees it. The builder itself writes only a primitive,
// an enum's number and a short string, where it has room.
class Outlet {
 public:
  // `out` is null after a fault.
  struct Cursor {
    std::byte* out;
    std::byte* limit;
  };

  // Each of these writes at `out`.
  virtual Cursor Write(const TypeData& type, const std::byte* slot,
                       std::byte* out, std::size_t depth,
                       std::size_t& values_left) = 0;
  // What starts an any.
  virtual Cursor WriteHeldType(const TypeData& held, std::byte* out) = 0;
  // The same for a type that the peer has cached, where there is room. It gives
  // the end, or null for any other type, and cannot fail or throw.
  virtual std::byte* WriteCachedType(const TypeData& held, std::byte* out) = 0;
  virtual Cursor WriteText(std::string_view text, std::byte* out) = 0;
  // What starts a sequence, and then its `slots` unless they are null.
  virtual Cursor WriteSequence(const TypeData& element, const void* slots,
                               std::size_t count, std::byte* out) = 0;

  virtual std::vector<Diagnostic> TakeFaults() = 0;
  // Takes back all that was written. The outlet is not used again.
  virtual void Abandon() = 0;

 protected:
  ~Outlet() = default;
};

}  // namespace unomap::value_internal

#endif  // UNOMAP_LIB_VALUE_OUTLET_H_
