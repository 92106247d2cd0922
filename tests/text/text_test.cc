#include <rapidcheck.h>

#include "lib/text/format.h"
#include "lib/text/input.h"
#include "lib/text/nearest.h"
#include "lib/text/number.h"
#include "lib/text/unicode.h"
#include "tests/support/testing.h"

namespace unomap::text_internal {
namespace {

using namespace std::string_literals;

// The boundaries of table 3-7 of the Unicode Standard.
TEST(Utf8, AcceptsJustTheWellFormedSequences) {
  for (const char* good : {"\x7F", "\xC2\x80", "\xDF\xBF", "\xE0\xA0\x80",
                           "\xED\x9F\xBF", "\xEE\x80\x80", "\xEF\xBF\xBF",
                           "\xF0\x90\x80\x80", "\xF4\x8F\xBF\xBF"}) {
    EXPECT_EQ(FindIllFormedUtf8(good), std::nullopt) << Printable(good);
  }
  for (const char* bad :
       {"\x80", "\xC0\x80", "\xC1\xBF", "\xC2", "\xC2\x7F", "\xE0\x9F\xBF",
        "\xED\xA0\x80", "\xED\xBF\xBF", "\xE1\x80", "\xF0\x8F\xBF\xBF",
        "\xF4\x90\x80\x80", "\xF5\x80\x80\x80", "\xF1\x80\x80", "\xFF"}) {
    for (std::size_t before = 0; before < 100; ++before) {
      for (const std::size_t after : {0, 1, 40}) {
        ASSERT_EQ(FindIllFormedUtf8(std::string(before, 'a') + bad +
                                    std::string(after, 'b')),
                  before)
            << Printable(bad);
      }
    }
  }
}

TEST(Utf16, AgreesWithTheCompilerAtEveryOffset) {
  for (std::size_t before = 0; before < 100; ++before) {
    for (const std::size_t after : {0, 3, 40}) {
      const std::string narrow =
          std::string(before, 'a') + "ö日😀" + std::string(after, 'b');
      const std::u16string wide =
          std::u16string(before, u'a') + u"ö日😀" + std::u16string(after, u'b');
      ASSERT_EQ(ToUtf16(narrow), wide);
      ASSERT_EQ(ToUtf8(wide), narrow);
      ASSERT_EQ(
          WriteUtf8(wide.substr(0, before + 3), std::string(narrow).data())
              .read,
          before + 2);
    }
  }
}

TEST(Utf16, AnyWellFormedTextComesBack) {
  setenv("RC_PARAMS", "seed=7 max_success=500", 1);
  EXPECT_TRUE(rc::check([](const std::vector<std::uint16_t>& units) {
    const std::u16string text(units.begin(), units.end());
    const std::optional<std::string> narrow = ToUtf8(text);
    RC_PRE(narrow.has_value());
    RC_ASSERT(static_cast<bool>(ToUtf16(*narrow) == text));
  }));
}

TEST(Printable, DisarmsWhatActsOnATerminal) {
  EXPECT_EQ(Printable("a\x1b[2J\n\xFF\u009bö"),
            "a\\u001b[2J\\u000a\\xff\\u009bö");
  EXPECT_LT(Quote(std::string(1'000'000, 'x')).size(), 200);
}

TEST(ParseInteger, IsExact) {
  const auto as_hyper = [](std::string_view text) {
    return ParseInteger(text).value().As<std::int64_t>();
  };
  EXPECT_EQ(as_hyper("9007199254740993.0"), 9007199254740993);
  EXPECT_EQ(as_hyper("-9223372036854775808"), INT64_MIN);
  EXPECT_EQ(as_hyper("9223372036854775808"), std::nullopt);
  EXPECT_EQ(as_hyper("1.5e3"), 1500);
  EXPECT_EQ(as_hyper("1e999999999999"), std::nullopt);
  for (const char* text : {"", "-", "1.5", "1e-1", "0x10", "1,0", "1 "}) {
    EXPECT_FALSE(ParseInteger(text).has_value()) << text;
  }
}

TEST(NearestName, FindsSlipsAndMissingModules) {
  const auto nearest = [](std::string_view wrong) {
    NearestName search(wrong);
    for (const char* name : {"a.awt.Point", "a.awt.Size", "a.text.XText"}) {
      search.Consider(name);
    }
    return search.best();
  };
  EXPECT_EQ(nearest("a.awt.Piont"), "a.awt.Point");
  EXPECT_EQ(nearest("A.AWT.SIZE"), "a.awt.Size");
  EXPECT_EQ(nearest("XText"), "a.text.XText");
  EXPECT_EQ(nearest("a.awt.Gradient"), "");
}

TEST(DecodeText, UndoesEachEncoding) {
  for (const std::string& saved :
       {"{ö"s, "\xEF\xBB\xBF{ö"s, "\xFF\xFE{\0\xF6\0"s, "\xFE\xFF\0{\0\xF6"s,
        "{\0\xF6\0"s, "\0{\0\xF6"s}) {
    EXPECT_EQ(test::Must(DecodeText(saved, 100)), "{ö");
  }
  EXPECT_THAT(test::StatusOf(DecodeText("\xFF\xFE\0\0{\0\0\0"s, 100)),
              test::HasSubstr("UTF-32"));
}

}  // namespace
}  // namespace unomap::text_internal
