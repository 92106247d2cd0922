#include "lib/text/kernels.h"

#include <algorithm>
#include <numeric>

#include "lib/text/short_text.h"
#include "tests/support/testing.h"

namespace unomap::internal {
namespace {

// Each buffer has its exact size, so that a sanitizer sees any overrun.
class EachKernel : public ::testing::TestWithParam<const Kernels*> {};

TEST_P(EachKernel, SwapsBytes) {
  for (const std::size_t width : {2, 4, 8}) {
    for (std::size_t size = 0; size < 250; size += width) {
      std::vector<std::byte> from(size);
      std::iota(reinterpret_cast<char*>(from.data()),
                reinterpret_cast<char*>(from.data()) + size, 0);
      std::vector<std::byte> to(size);
      GetParam()->swap_bytes(to.data(), from.data(), size, width);
      for (std::size_t i = 0; i < size; i += width)
        std::reverse(&from[i], &from[i] + width);
      ASSERT_EQ(to, from);
    }
  }
}

TEST_P(EachKernel, FindsAndCopiesTheAsciiRun) {
  for (std::size_t size = 1; size < 100; ++size) {
    for (std::size_t run = 0; run <= size; ++run) {
      std::vector<char> narrow(size);
      std::iota(narrow.begin(), narrow.end(), 20);
      std::vector<char16_t> wide(narrow.begin(), narrow.end());
      if (run < size) narrow[run] = '\x80';
      if (run < size) wide[run] = run % 2 == 0 ? 0x80 : 0x100;
      std::vector<char> narrowed(size);
      std::vector<char16_t> widened(size);
      ASSERT_EQ(GetParam()->count_ascii(narrow.data(), size), run);
      ASSERT_EQ(GetParam()->widen_ascii(widened.data(), narrow.data(), size),
                run);
      ASSERT_EQ(GetParam()->narrow_ascii(narrowed.data(), wide.data(), size),
                run);
      ASSERT_TRUE(std::equal(wide.data(), wide.data() + run, widened.data()));
      ASSERT_TRUE(
          std::equal(narrow.data(), narrow.data() + run, narrowed.data()));
      if (size > kShortText) continue;
      ASSERT_EQ(CopyShortText(widened.data(), narrow.data(), size),
                run == size);
      ASSERT_EQ(CopyShortText(narrowed.data(), wide.data(), size), run == size);
      ASSERT_TRUE(run < size || (widened == wide && narrowed == narrow));
    }
  }
}

INSTANTIATE_TEST_SUITE_P(PortableAndBest, EachKernel,
                         ::testing::Values(&kPortableKernels, &BestKernels()));

}  // namespace
}  // namespace unomap::internal
