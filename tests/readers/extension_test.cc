#include "tests/support/process.h"
#include "tests/support/testing.h"
#include "unomap/type_files.h"

namespace unomap::test {
namespace {

constexpr const char* kServices = "<?xml version=\"1.0\"?>\n<components/>\n";

const std::string& Legacy() {
  static const std::string bytes =
      Contents(MakeLegacyRdb("made.rdb", "tests/examples/store.idl"));
  return bytes;
}

std::string Zip(
    const std::string& name,
    const std::vector<std::pair<std::string, std::string>>& members) {
  const std::string folder = name + ".d/";
  for (const auto& [member, contents] : members)
    WriteScratch(folder + member, contents);
  OutputOf("cd " + ScratchPath(name + ".d") + " && zip -qr ../" + name + " .");
  return ScratchPath(name);
}

std::string Load(const std::string& path, const Limits& limits = {}) {
  const absl::StatusOr<Registry> registry = LoadRegistry({{path}}, limits);
  return registry.ok() ? StatusOf(registry->FindType("store.Item"))
                       : StatusOf(registry);
}

TEST(Extension, ItsRegistriesLoadAndItsStaleSourcesDoNot) {
  EXPECT_EQ(Load(Zip("a.oxt", {{"lib/types.bin", Legacy()},
                               {"services.rdb", kServices},
                               {"old.idl", "stale"},
                               {"empty", ""}})),
            "OK");
}

TEST(Extension, ItsSourcesServeWithoutARegistry) {
  EXPECT_EQ(
      Load(Zip("b.oxt", {{"store.idl", Contents("tests/examples/store.idl")}})),
      "OK");
  EXPECT_THAT(Load(Zip("c.oxt", {{"idl/x.idl", "\nstale"}})),
              HasSubstr("c.oxt!/idl/x.idl:2:1: "));
}

TEST(Extension, SaysWhenItHasNoTypes) {
  EXPECT_THAT(Load(Zip("d.oxt", {{"services.rdb", kServices}})),
              HasSubstr("d.oxt: this archive holds no types"));
}

TEST(Extension, DamageIsAnError) {
  const std::string whole = Contents(Zip("e.oxt", {{"types.rdb", Legacy()}}));
  EXPECT_THAT(Load(WriteScratch("cut.oxt", whole.substr(0, whole.size() / 2))),
              HasSubstr("truncated or corrupt"));
  std::string flipped = whole;
  flipped[whole.size() / 2] ^= 1;
  EXPECT_THAT(Load(WriteScratch("flipped.oxt", flipped)),
              HasSubstr("types.rdb cannot be unpacked"));
}

TEST(Extension, OnlyItsTypesCountAgainstTheLimit) {
  const std::string path =
      Zip("f.oxt",
          {{"types.rdb", Legacy()}, {"big.jar", std::string(5'000'000, 'a')}});
  EXPECT_EQ(Load(path, {.max_archive_bytes = 1'000'000}), "OK");
  EXPECT_THAT(Load(path, {.max_archive_bytes = 1000}),
              HasSubstr("--max-archive-bytes"));
}

TEST(ServicesRdb, IsExplainedWhenNamedAndPassedOverInAFolder) {
  EXPECT_THAT(Load(WriteScratch("unpacked/services.rdb", kServices)),
              HasSubstr("services.rdb: it is XML, and holds no types"));
  WriteScratch("unpacked/README.md", "# struct\n");
  WriteScratch("unpacked/broken.jar", "PK\x03\x04");
  WriteScratch("unpacked/types.rdb", Legacy());
  WriteScratch("unpacked/more.txt",
               "#pragma once\nmodule more { enum E { A }; };");
  EXPECT_EQ(Load(ScratchPath("unpacked")), "OK");
  Must(Must(LoadRegistry({{ScratchPath("unpacked")}})).FindType("more.E"));
}

TEST(LegacyRdb, ATruncatedOrCorruptOneHasItsOffset) {
  for (std::size_t size = 1; size < Legacy().size() - 1024; size += 509) {
    ASSERT_THAT(Load(WriteScratch("cut.rdb", Legacy().substr(0, size))),
                HasSubstr("cut.rdb: offset "));
  }
  // The count of the index's entries, which would otherwise lose types.
  std::string corrupt = Legacy();
  corrupt[1024 + 14] ^= 16;
  EXPECT_THAT(Load(WriteScratch("bad.rdb", corrupt)),
              HasSubstr("offset 1024: a checksum is wrong"));
}

}  // namespace
}  // namespace unomap::test
