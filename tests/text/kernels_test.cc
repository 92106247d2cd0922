#include "lib/text/kernels.h"

#include <algorithm>
#include <numeric>

#include <random>
#include "lib/text/short_text.h"
#include "lib/text/unicode.h"
#include "tests/support/testing.h"

namespace unomap::text_internal {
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

std::size_t WellFormedSize(const std::string& text) {
  std::size_t at = 0;
  while (at < text.size() && DecodeUtf8(text.substr(at, 4)).size != 0)
    at += DecodeUtf8(text.substr(at, 4)).size;
  return at;
}

TEST(Utf8, AShortTextIsJudgedAsOneByOneAtEachEdge) {
  const std::string edges =
      "\x7F\x80\x9F\xA0\xBF\xC1\xC2\xDF\xE0\xE1\xED\xEF\xF0";
  const std::size_t count = edges.size();
  const std::pair<std::size_t, std::size_t> places[] = {
      {8, 0},   {8, 5},  {12, 6},  {15, 12}, {16, 13},
      {20, 14}, {32, 0}, {32, 15}, {32, 29}};
  for (const auto& [size, at] : places) {
    for (std::size_t i = 0; i < count * count * count; ++i) {
      std::string text(size, 'a');
      text.replace(at, 3,
                   {edges[i % count], edges[i / count % count],
                    edges[i / count / count]});
      ASSERT_EQ(FindIllFormedUtf8(text).value_or(size), WellFormedSize(text))
          << size << " " << at << " " << i;
    }
  }
}

TEST(Utf8, TheVectorLoopAgreesWithDecodingOneByOne) {
  const std::vector<std::string> good = {
      "a", "plain text", "ß", "日", "本語", "\u0800", "\uD7FF", "\U0001F600"};
  const std::vector<std::string> bad = {
      "\x80",         "\xC3",         "\xE6\x97",         "\xC1\x81",
      "\xE0\x9F\x80", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xFF"};
  std::mt19937 random(1);
  for (int round = 0; round < 20'000; ++round) {
    std::string text;
    for (int pieces = random() % 40; pieces > 0; --pieces) {
      text += random() % 30 == 0 ? bad[random() % 8]
                                 : good[random() % (round % 2 == 0 ? 5 : 8)];
    }
    ASSERT_EQ(FindIllFormedUtf8(text).value_or(text.size()),
              WellFormedSize(text))
        << round;
  }
}

}  // namespace
}  // namespace unomap::text_internal
