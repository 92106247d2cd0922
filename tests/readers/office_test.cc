#include "lib/readers/office.h"

#include <cstdlib>

#include "tests/support/process.h"
#include "tests/support/testing.h"
#include "unomap/type_files.h"

namespace unomap::test {
namespace {

using ::testing::ElementsAre;

// Sets an environment variable while it lives.
class Variable {
 public:
  // NOLINTBEGIN(concurrency-mt-unsafe)
  Variable(const char* name, const std::string& value) : name_(name) {
    setenv(name, value.c_str(), 1);
  }
  Variable(const Variable&) = delete;
  ~Variable() { unsetenv(name_); }
  // NOLINTEND(concurrency-mt-unsafe)

 private:
  const char* name_;
};

TEST(OfficeDiscovery, KnowsEachLayoutFromItsRootOrItsPrograms) {
  const struct {
    std::string root, programs, core, api, found_programs;
  } layouts[] = {
      {"linux7", "program", "program/types.rdb", "program/types/offapi.rdb",
       "program"},
      {"linux4", "program", "ure/share/misc/types.rdb",
       "program/types/offapi.rdb", "program"},
      {"linux3", "program", "ure-link/share/misc/types.rdb",
       "basis-link/program/offapi.rdb", "program"},
      {"mac7", "Contents/MacOS", "Contents/Resources/ure/share/misc/types.rdb",
       "Contents/Resources/types/offapi.rdb", "Contents/Resources"},
      {"mac4", "Contents/MacOS", "Contents/ure-link/share/misc/types.rdb",
       "Contents/MacOS/types/offapi.rdb", "Contents/MacOS"}};
  for (const auto& each : layouts) {
    WriteScratch(each.root + "/" + each.programs + "/soffice", "");
    const std::string root =
        std::filesystem::canonical(ScratchPath(each.root)) / "";
    WriteScratch(each.root + "/" + each.core, "");
    WriteScratch(each.root + "/" + each.api, "");
    for (const auto& [name, value] :
         {std::pair("UNOMAP_OFFICE", root),
          std::pair("UNO_PATH", root + each.programs + "/")}) {
      const Variable variable(name, value);
      const std::vector<std::string> found = Must(FindOfficeTypes());
      EXPECT_THAT(found, ElementsAre(root + each.core, root + each.api))
          << name;
      EXPECT_EQ(readers_internal::ProgramFolderOf(found),
                root + each.found_programs);
    }
  }
}

TEST(OfficeDiscovery, PrefersTheNewestLibreOffice) {
  for (const std::string name : {"libreoffice7.6", "libreoffice25.8",
                                 "libreoffice25.10", "openoffice4", "other"})
    WriteScratch("opt/" + name + "/file", "");
  std::vector<std::string> names;
  for (const auto& each : readers_internal::OfficesIn(ScratchPath("opt")))
    names.push_back(each.filename());
  EXPECT_THAT(names, ElementsAre("libreoffice25.10", "libreoffice25.8",
                                 "libreoffice7.6", "openoffice4"));
}

TEST(OfficeDiscovery, LooksAmongTheFlatpaksOfTheUserAndOfTheSystem) {
  const Variable data("XDG_DATA_HOME", "/data");
  const std::string app =
      "/flatpak/app/org.libreoffice.LibreOffice/current/active/files/"
      "libreoffice";
  const std::vector<std::filesystem::path> folders =
      readers_internal::LikelyOfficeFolders();
  for (const std::string place : {"/data", "/var/lib"})
    EXPECT_EQ(std::count(folders.begin(), folders.end(), place + app), 1);
}

Registry LoadIfNeeded(const std::string& name, const std::string& text) {
  return Must(LoadRegistry({{WriteScratch(name, text)}, Office::kIfNeeded}));
}

TEST(OfficeIfNeeded, ComesOnlyForATypeThatTheFilesLack) {
  const char* const lacking[][2] = {
      {"a.idl", "struct S { com::sun::star::util::DateTime When; };"},
      {"a.idl",
       "module com { module sun { module star { module text { interface XText; "
       "struct S { XText t; }; }; }; }; };"},
      {"a.json",
       R"({"definitions": [{"struct": "S", "members": ["com.sun.star.util.DateTime When"]}]})"}};
  for (const auto& [name, text] : lacking) {
    const Registry registry = LoadIfNeeded(name, text);
    EXPECT_GT(
        Must(registry.FindType("com.sun.star.text.XText")).methods().size(), 3);
    ASSERT_EQ(registry.remarks().size(), 1) << text;
    EXPECT_FALSE(registry.remarks()[0].is_warning);
  }
  for (const char* text :
       {"struct S { long a; };", "interface X; struct S { X x; };"})
    EXPECT_FALSE(
        LoadIfNeeded("a.idl", text).FindType("com.sun.star.text.XText").ok());
}

TEST(OfficeIfNeeded, GivesWayToTheFiles) {
  const Registry registry =
      LoadIfNeeded("a.idl",
                   "module com { module sun { module star { module util { "
                   "struct Date { DateTime Own; }; }; }; }; };");
  EXPECT_EQ(Must(registry.FindType("com.sun.star.util.Date")).members()[0].name,
            "Own");
}

}  // namespace
}  // namespace unomap::test
