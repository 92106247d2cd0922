#ifndef UNOMAP_TESTS_SUPPORT_RANDOM_VALUE_H_
#define UNOMAP_TESTS_SUPPORT_RANDOM_VALUE_H_

#include <cstdint>
#include <random>
#include <string>
#include <vector>

#include "unomap/call.h"
#include "unomap/literal.h"
#include "unomap/registry.h"

namespace unomap::test {

// The simple types, every named type, an instance of each template, and every
// type of a member, a parameter or a result.
std::vector<Type> EveryType(const Registry& registry);

// Values that favour the edges of each range. The same on every platform.
class RandomValues {
 public:
  struct Options {
    std::uint64_t seed = 1;
    // Otherwise every reference is null.
    bool objects = true;
    // Otherwise no number is a NaN, whose bits a peer need not keep.
    bool nans = true;
  };
  RandomValues(const Registry& registry, const Options& options);

  Literal Of(Type type, int depth = 0);
  // The arguments that travel.
  std::vector<Literal> Arguments(const Method& method, Phase phase);
  Call CallOf(const Method& method, Phase phase, Arena& arena);
  // One that an any can hold.
  Type AnyType();
  std::uint64_t Below(std::uint64_t bound) { return random_() % bound; }

 private:
  template <typename T>
  Literal Number();
  std::string Text();

  Registry registry_;
  Options options_;
  std::mt19937_64 random_;
  std::vector<Type> types_;
};

}  // namespace unomap::test

#endif  // UNOMAP_TESTS_SUPPORT_RANDOM_VALUE_H_
