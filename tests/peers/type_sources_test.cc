#include "lib/types/normalize.h"
#include "tests/peers/idl_text.h"
#include "tests/support/process.h"
#include "tests/support/testing.h"
#include "unomap/type_files.h"

namespace unomap::test {
namespace {

constexpr const char* kStore = "tests/examples/store.idl";

std::string OfficeRdbs() {
  const std::vector<std::string> paths = Must(FindOfficeTypes());
  return paths[0] + " " + paths[1] + " ";
}

// Returns how many definitions it has compared.
std::size_t ExpectAsUnoidlRead(const std::string& ours,
                               const std::string& theirs) {
  const Registry registry = Must(LoadRegistry({{ours}, Office::kRequired}));
  const std::map<std::string, std::string> real =
      UnoidlRead(OfficeRdbs() + theirs);
  for (const auto& [name, text] : real)
    EXPECT_EQ(IdlText(*Must(registry.FindDefinition(name))), text);
  return real.size();
}

TEST(SdkTree, LoadsEqualToTheBinaryRegistries) {
  const Registry tree = Must(LoadRegistry({{kSdkIdl}}));
  EXPECT_GT(tree.definitions().size(), 4300);
  for (const Definition* ours : tree.definitions()) {
    const Definition* real = Must(OfficeApi().FindDefinition(ours->name));
    EXPECT_TRUE(*ours == *real)
        << ExportTypes({&ours, 1}) << ExportTypes({&real, 1});
  }
}

TEST(SdkTree, ServesOneFileWithWhatItIncludesAndNames) {
  const Registry registry = Must(LoadRegistry(
      {.paths = {"com/sun/star/text/XText.idl"}, .include_paths = {kSdkIdl}}));
  EXPECT_TRUE(registry.FindType("com.sun.star.text.XTextCursor").ok());
  EXPECT_LT(registry.definitions().size(), 100);
}

TEST(Idl, MeansWhatItDoesToUnoidlWrite) {
  const std::string rdb = ScratchPath("store.rdb");
  OutputOf(SdkTool("unoidl-write ") + OfficeRdbs() + kStore + " " + rdb);
  EXPECT_EQ(ExpectAsUnoidlRead(kStore, rdb), 22);
}

TEST(LegacyRdb, ASmallOneIsWhatUnoidlReadPrintsAndMergesWithItsSource) {
  const std::string rdb = MakeLegacyRdb("small.rdb", kStore);
  ASSERT_THAT(Contents(rdb), StartsWith("CSMH"));
  EXPECT_EQ(ExpectAsUnoidlRead(rdb, rdb), 22);
  Must(LoadRegistry({{rdb, kStore}}));
}

TEST(LegacyRdb, ALargeOneIsWhatUnoidlReadPrints) {
  // Its 2.4 MB of comments need tables of depth 2, and the rest a deep index.
  std::string idl = "module big { constants Many { const double D = -0.001;\n";
  for (int i = 0; i < 4000; ++i) {
    idl += "/** " + std::string(600, 'a') + std::to_string(i) +
           " */ const long C" + std::to_string(i) + " = " + std::to_string(i) +
           ";\n";
  }
  idl += "};\n";
  for (int i = 0; i < 3000; ++i)
    idl += "struct S" + std::to_string(i) + " { long x; };\n";
  const std::string rdb =
      MakeLegacyRdb("large.rdb", WriteScratch("big.idl", idl + "};\n") + " " +
                                     kSdkIdl + "/com/sun/star/beans/*.idl " +
                                     kSdkIdl + "/com/sun/star/io/*.idl");
  EXPECT_GT(ExpectAsUnoidlRead(rdb, rdb), 3100);
}

}  // namespace
}  // namespace unomap::test
