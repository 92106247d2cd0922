// IDL at the edge of the language, held against idlc and unoidl-write.

#include <zlib.h>

#include <cstring>

#include "tests/support/process.h"
#include "tests/support/testing.h"
#include "unomap/type_files.h"

namespace unomap::test {
namespace {

std::string WriteModule(const std::string& body) {
  return WriteScratch("edge.idl",
                      "#include <com/sun/star/uno/Exception.idl>\nmodule m { " +
                          body + " };\n");
}

bool IdlcTakes(const std::string& file) {
  return Shell(SdkTool("idlc -I") + kSdkIdl + " -O" + ScratchPath("") + " " +
               file)
             .status == 0;
}

std::string WriteCommand(const std::string& file) {
  return SdkTool("unoidl-write ") + Must(FindOfficeTypes())[0] + " " + file +
         " " + ScratchPath("edge.rdb");
}

std::string Warnings(const Registry& registry) {
  std::string text;
  for (const LoadRemark& each : registry.remarks())
    text += each.is_warning ? each.message + "\n" : "";
  return text;
}

std::vector<std::string> Cases(const std::string& name) {
  std::vector<std::string> cases = Lines(Contents("tests/peers/" + name));
  std::erase_if(cases,
                [](const std::string& line) { return line.starts_with("//"); });
  return cases;
}

TEST(Compilers, WhatEitherTakesLoadsWithoutAWarningAndMeansTheSame) {
  for (const std::string& body : Cases("taken.txt")) {
    SCOPED_TRACE(body);
    const std::string file = WriteModule(body);
    const Registry ours = Must(LoadRegistry({{file}}));
    EXPECT_EQ(Warnings(ours), "");
    const bool by_idlc = Shell(WriteCommand(file)).status != 0;
    const std::string rdb = by_idlc ? MakeLegacyRdb("edge_legacy.rdb", file)
                                    : ScratchPath("edge.rdb");
    // A registry has no forward declarations.
    if (!ours.remarks().empty()) continue;
    // Two definitions of one name merge only if they are equal.
    for (const Registry& other :
         {Must(LoadRegistry({{rdb}})), Must(LoadRegistry({{rdb, file}}))})
      EXPECT_EQ(other.definitions().size(), ours.definitions().size());
  }
}

TEST(Compilers, WhatBothRefuseLoadsWithAWarningThatNamesTheFault) {
  for (const std::string& line : Cases("refused.txt")) {
    SCOPED_TRACE(line);
    const std::size_t mark = line.find(" // ");
    const std::string file = WriteModule(line.substr(0, mark));
    EXPECT_FALSE(IdlcTakes(file));
    EXPECT_NE(Shell(WriteCommand(file)).status, 0);
    EXPECT_THAT(
        Warnings(Must(LoadRegistry({{file}}))),
        AllOf(StartsWith(file + ":2:"), HasSubstr(line.substr(mark + 4))));
  }
}

TEST(Compilers, WhatHasNoMeaningStaysAnError) {
  for (const char* body : {"constants C { const long A = 0x80000000; };",
                           "constants C { const short A = 1 << 15; };",
                           "constants C { const long A = 2147483647 + 1; };",
                           "interface X; interface Y : X {};",
                           "interface X; typedef X T; interface Y : T {};"}) {
    const std::string file = WriteModule(body);
    EXPECT_FALSE(IdlcTakes(file) || Shell(WriteCommand(file)).status == 0)
        << body;
    EXPECT_FALSE(LoadRegistry({{file}}).ok()) << body;
  }
}

TEST(Compilers, AFractionIsCutAsByIdlcButNotSilently) {
  const std::string file =
      WriteModule("constants C { const short A = -2.5; };");
  const Registry ours = Must(LoadRegistry({{file}}));
  const Registry theirs =
      Must(LoadRegistry({{MakeLegacyRdb("cut.rdb", file)}}));
  EXPECT_TRUE(*Must(ours.FindDefinition("m.C")) ==
              *Must(theirs.FindDefinition("m.C")));
  EXPECT_THAT(Warnings(ours), HasSubstr("-2.5 is cut to -2"));
}

TEST(Compilers, TheSdksTreeGetsNoRemark) {
  EXPECT_TRUE(Must(LoadRegistry({{kSdkIdl}})).remarks().empty());
}

TEST(LegacyRdb, AnOlderHeaderHasTheLengthWhereTodaysHasThePageSize) {
  const std::string current =
      MakeLegacyRdb("current.rdb", "tests/examples/store.idl");
  std::string bytes = Contents(current);
  const auto put = [&](std::size_t at, std::uint32_t word) {
    std::memcpy(&bytes[at], &word, 4);
  };
  const auto* header = reinterpret_cast<const Bytef*>(bytes.data());
  put(8, bytes.size());
  put(4, crc32(crc32(0, header, 4), header + 8, 24));
  bytes.replace(32, 32, bytes.substr(0, 32));
  const std::string older =
      WriteScratch("older.rdb", bytes + std::string(2048, '\0'));
  const std::string read =
      SdkTool("unoidl-read ") + Must(FindOfficeTypes())[0] + " ";
  ASSERT_EQ(OutputOf(read + older), OutputOf(read + current));
  EXPECT_EQ(
      ExportTypes(
          Must(LoadRegistry({{older}, Office::kRequired})).definitions()),
      ExportTypes(
          Must(LoadRegistry({{current}, Office::kRequired})).definitions()));
}

}  // namespace
}  // namespace unomap::test
