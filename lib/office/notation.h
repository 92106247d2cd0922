#ifndef UNOMAP_LIB_OFFICE_NOTATION_H_
#define UNOMAP_LIB_OFFICE_NOTATION_H_

#include <string>
#include <string_view>

#include "lib/value/path.h"
#include "unomap/value.h"

namespace unomap::office_internal {

// A type's name follows it.
inline constexpr std::string_view kHowToHold = "give the any the type ";
// An enum's name may be followed by this, and a member's name.
inline constexpr std::string_view kAndMember = " and the member ";

// The member of that enum which a string stands for, or else its first.
Enumerator MeantMember(const Value& given, Type wanted);

// What the rules for properties need to know of the notation that a value came
// in. This one is for UNO values themselves.
class Notation {
 public:
  virtual ~Notation() = default;

  // How to put a value of that type into an any.
  virtual std::string HowToHold(Type type) const;
  // How to give `wanted` in place of a value of another kind, which no mere
  // change of the any's type would mend.
  virtual std::string HowToReplace(const Value& given, Type wanted) const;

  // Whether the object at `path`, which is not null and travels as `reference`,
  // may well implement `wanted`. It is for where the object cannot be asked.
  virtual bool MayImplement(Type reference, Type wanted,
                            const Path& path) const;
};

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_NOTATION_H_
