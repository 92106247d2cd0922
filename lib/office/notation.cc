#include "lib/office/notation.h"

#include "lib/text/format.h"
#include "lib/text/nearest.h"

namespace unomap::office_internal {

std::string Notation::HowToHold(Type type) const {
  return Cat(kHowToHold, type.name());
}

Enumerator MeantMember(const Value& given, Type wanted) {
  NearestName nearest(given.TryGet<std::string_view>().value_or(""));
  for (const Enumerator& each : wanted.enumerators())
    nearest.Consider(each.name);
  return wanted.FindEnumerator(nearest.best())
      .value_or(wanted.enumerators().front());
}

std::string Notation::HowToReplace(const Value& given, Type wanted) const {
  std::string hint = HowToHold(wanted);
  if (wanted.type_class() == TypeClass::kEnum && hint.starts_with(kHowToHold))
    Append(hint, kAndMember, MeantMember(given, wanted).name);
  return hint;
}

bool Notation::MayImplement(Type reference, Type wanted,
                            const Path& /*path*/) const {
  // The receiver asks the object, of which a base interface says too little.
  return wanted.IsA(reference);
}

}  // namespace unomap::office_internal
