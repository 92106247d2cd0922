// `check` reads an office's definitions only as it needs them, so it meets
// damage late. It must still say where that is.

#include "tests/cli/unomap.h"

namespace unomap::test {
namespace {

class DamagedOffice : public ::testing::Test {
 protected:
  // The first use of a name spells it out, and the others refer to that.
  void Replace(std::string_view from, std::string_view to) {
    const std::size_t at = api_.find(from);
    ASSERT_NE(at, std::string::npos);
    api_.replace(at, from.size(), to);
  }

  Outcome Run(const std::string& arguments, std::string_view input = "") {
    WriteScratch("office/program/soffice", "");
    WriteScratch("office/program/types.rdb",
                 Contents(programs_ + "/types.rdb"));
    WriteScratch("office/program/types/offapi.rdb", api_);
    return Shell("UNOMAP_OFFICE=" + ScratchPath("office") +
                     " tools/unomap/unomap " + arguments,
                 input);
  }

  static void ExpectRefusal(const Outcome& outcome, const std::string& cause) {
    EXPECT_EQ(outcome.status, 2) << outcome.out;
    EXPECT_THAT(outcome.err,
                AllOf(HasSubstr("offapi.rdb: "), HasSubstr(cause)));
  }

  const std::string programs_ = "/usr/lib/libreoffice/program";
  std::string api_ = Contents(programs_ + "/types/offapi.rdb");
};

constexpr const char* kSlant =
    R"({"type": "com.sun.star.awt.FontSlant", "uno": "ITALIC"})";

TEST_F(DamagedOffice, FailsTheCasesThatNeedTheDamagedDefinition) {
  // A member of com.sun.star.util.DateTime, Time and Duration.
  Replace("NanoSeconds", "Nano-econds");
  const std::string cause = "is not an identifier";
  EXPECT_EQ(Run("check -", kSlant).status, 0);
  for (const char* needing :
       {R"({"type": "com.sun.star.util.Time", "uno": {}})",
        R"({"type": "any", "java": {"class": "com.sun.star.util.Time"}})",
        R"({"type": "any", "php": {"class": "com_sun_star_util_Time"}})"})
    ExpectRefusal(Run("check -", needing), cause);
  ExpectRefusal(Run("types list"), cause);
}

TEST_F(DamagedOffice, FailsTheCheckOfAnArgumentThatNeedsIt) {
  Replace("IndexAutoMarkFileURL", "Index-utoMarkFileURL");
  ExpectRefusal(Run("check --convert-to pdf --on writer"),
                "is not an identifier");
}

TEST_F(DamagedOffice, GivesTheOffsetOfADefinitionThatCannotBeRead) {
  using std::string_view_literals::operator""sv;
  Replace("\13\0\0\0NanoSeconds"sv, "\13\0\0\177NanoSeconds"sv);
  EXPECT_EQ(Run("check -", kSlant).status, 0);
  ExpectRefusal(
      Run("check -", R"({"type": "com.sun.star.util.Time", "uno": {}})"),
      "offapi.rdb: offset ");
}

TEST_F(DamagedOffice, IsRefusedAtOnceIfARegistryIsCutShort) {
  api_.resize(api_.size() / 2);
  ExpectRefusal(Run("check -", kSlant), "truncated or corrupt");
}

}  // namespace
}  // namespace unomap::test
