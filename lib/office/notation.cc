#include "lib/office/notation.h"

#include "lib/text/format.h"

namespace unomap::office_internal {

std::string Notation::HowToHold(Type type) const {
  return Cat(kHowToHold, type.name());
}

bool Notation::MayImplement(Type reference, Type wanted,
                            const Path& /*path*/) const {
  // The receiver asks the object, of which a base interface says too little.
  return wanted.IsA(reference);
}

}  // namespace unomap::office_internal
