#include "unomap/filters.h"
#include "unomap/call_checker.h"

#include <cstdlib>

#include "tests/support/process.h"
#include "tests/support/testing.h"

namespace unomap::test {
namespace {

constexpr std::string_view kComponent =
    R"(<oor:component-data oor:package="org.openoffice.TypeDetection" oor:name="Filter"><node oor:name="Filters">)";

std::string FilterNode(const std::string& name) {
  return "<node oor:name=\"" + name +
         R"(" oor:op="replace"><prop oor:name="Flags"><value oor:separator=",">EXPORT,ALIEN</value></prop></node>)";
}

std::string Component(const std::string& nodes) {
  return std::string(kComponent) + nodes + "</node></oor:component-data>";
}

// Loads an office that has just the files which the test has written.
class MadeUpOffice : public ::testing::Test {
 protected:
  MadeUpOffice() {
    Write("program/types.rdb", "");
    setenv("UNOMAP_OFFICE", ScratchPath(folder_).c_str(), 1);
    setenv("XDG_CONFIG_HOME", ScratchPath(folder_ + "/home").c_str(), 1);
  }
  ~MadeUpOffice() override {
    unsetenv("UNOMAP_OFFICE");
    unsetenv("XDG_CONFIG_HOME");
  }

  void Write(const std::string& name, const std::string& text) const {
    WriteScratch(folder_ + "/" + name, text);
  }
  static std::string Names() {
    const auto catalogue = FilterCatalogue::Load(Office::kRequired);
    if (!catalogue.ok()) return StatusOf(catalogue);
    std::string names;
    for (const Filter& each : catalogue->filters())
      names += each.name + (each.exports && !each.imports ? " " : "? ");
    return names;
  }

 private:
  std::string folder_ =
      ::testing::UnitTest::GetInstance()->current_test_info()->name();
};

TEST_F(MadeUpOffice, HasTheFiltersOfEachLayer) {
  Write("share/registry/main.xcd",
        "<oor:data>" + Component(FilterNode("a") + FilterNode("gone")) +
            "</oor:data>");
  Write("share/registry/calc.xcd",
        "<oor:data>" + Component(R"(<node oor:name="gone" oor:op="remove"/>)") +
            "</oor:data>");
  Write("share/extensions/x/filter.xcu", Component(FilterNode("b")));
  Write("share/extensions/x/broken.xcu", std::string(kComponent));
  Write("home/libreoffice/4/user/uno_packages/cache/uno_packages/x/f.xcu",
        Component(FilterNode("c")));
  Write(
      "home/libreoffice/4/user/registrymodifications.xcu",
      R"(<oor:items><item oor:path="/org.openoffice.TypeDetection.Filter/Filters">)" +
          FilterNode("d") + "</item></oor:items>");
  EXPECT_EQ(Names(), "a b c d ");
}

TEST_F(MadeUpOffice, WithoutAConfigurationHasTheEmbeddedFilters) {
  EXPECT_TRUE(Must(FilterCatalogue::Load(Office::kRequired)).is_embedded());
}

TEST_F(MadeUpOffice, NamesThePlaceOfDamage) {
  Write("share/registry/main.xcd",
        "<oor:data>\n" + Component("\n<node =>") + "</oor:data>");
  EXPECT_THAT(Names(), HasSubstr("main.xcd:3:"));
  Write("share/registry/main.xcd", "<oor:data>" + Component(FilterNode("a")));
  EXPECT_THAT(Names(), HasSubstr("cut short"));
}

TEST(EmbeddedFilters, AreThoseOfTheInstalledOffice) {
  const FilterCatalogue office = Must(FilterCatalogue::Load(Office::kRequired));
  EXPECT_FALSE(office.is_embedded());
  const std::string version(office.office_version());
  EXPECT_THAT(OutputOf("soffice --version"), HasSubstr(" " + version + "."));
  const CallChecker built_in =
      Must(CallChecker::Create(Shop(), {.office_version = version}));
  for (const Filter& each : built_in.filters().filters()) {
    ASSERT_NE(office.Find(each.name), nullptr) << each.name;
    EXPECT_EQ(*office.Find(each.name), each) << each.name;
  }
  EXPECT_GT(FilterCatalogue::Embedded().filters().size(), 200);
}

}  // namespace
}  // namespace unomap::test
