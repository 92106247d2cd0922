#include "unomap/type_files.h"

#include <random>

#include "lib/types/normalize.h"
#include "tests/support/process.h"
#include "tests/support/testing.h"

namespace unomap::test {
namespace {

absl::StatusOr<Registry> Read(std::string_view contents) {
  RegistryBuilder builder;
  absl::Status status = AddTypeFile(contents, "f", builder);
  if (!status.ok()) return status;
  return builder.Build();
}

std::string CoreRdb() { return Contents(Must(FindOfficeTypes()).front()); }

TEST(Core, AgreesWithTheOffice) {
  const Registry core = Must(LoadRegistry());
  EXPECT_GE(core.definitions().size(), 30);
  for (const Definition* ours : core.definitions()) {
    if (ours->name.starts_with("unomap.")) continue;
    const Definition* real = Must(OfficeApi().FindDefinition(ours->name));
    EXPECT_TRUE(types_internal::SameButForAnnotations(*ours, *real))
        << ExportTypes({&ours, 1}) << ExportTypes({&real, 1});
  }
}

TEST(Core, GivesWayToALoadedDefinition) {
  const std::string path = WriteScratch("newer.json", R"({"definitions": [
      {"struct": "com.sun.star.awt.Point", "members": ["hyper Z"]}]})");
  const Registry registry = Must(LoadRegistry({.paths = {path}}));
  EXPECT_EQ(Must(registry.FindType("com.sun.star.awt.Point")).members()[0].name,
            "Z");
}

TEST(Export, LoadsBackEqual) {
  for (const Registry& registry : {Shop(), OfficeApi()}) {
    const Registry back = Must(Read(ExportTypes(registry.definitions())));
    ASSERT_EQ(back.definitions().size(), registry.definitions().size());
    for (std::size_t i = 0; i < back.definitions().size(); ++i) {
      ASSERT_TRUE(*back.definitions()[i] == *registry.definitions()[i])
          << back.definitions()[i]->name;
    }
  }
}

TEST(JsonTypes, ShortFormsMeanWhatTheBuilderSays) {
  const Definition size = {
      "shop.Size", EnumDef{{{"SMALL", 0}, {"MEDIUM", 1}, {"LARGE", 10}}}};
  EXPECT_TRUE(*Must(Shop().FindDefinition("shop.Size")) == size);
  const Parameter balance = MethodNamed("shop.XShop::order").parameters()[1];
  EXPECT_EQ(balance.direction, Direction::kInOut);
  EXPECT_EQ(balance.type.name(), "unsigned long");
}

TEST(JsonTypes, ErrorsNameThePlaceAndTheCause) {
  const char* const cases[][2] = {
      {R"({"struct": "A", "membres": []})", "mean members?"},
      {R"({"struct": "A", "members": ["long"]})", "lacks a type or a name"},
      {R"({"struct": "A", "members": ["lnog X"]})", "mean long?"},
      {R"({"name": "A"})", "does not say what it defines"},
      {R"({"constants": "A", "members": [{"name": "B", "type": "byte", "value": 128}]})",
       "is no byte"},
  };
  for (const auto& [definition, cause] : cases) {
    EXPECT_THAT(StatusOf(Read(std::string("{\"definitions\": [\n") +
                              definition + "]}")),
                AllOf(HasSubstr("f:2:"), HasSubstr(cause)));
  }
  EXPECT_THAT(StatusOf(Read(R"({"version": 2, "definitions": []})")),
              HasSubstr("newer unomap"));
}

TEST(Folder, LoadsTypeFilesByContentAndPassesOverTheRest) {
  WriteScratch("mixed/notes.txt", "not types");
  WriteScratch("mixed/case.json", R"({"type": "long", "uno": 1})");
  WriteScratch("mixed/deep/api.bin", CoreRdb());
  const Registry registry =
      Must(LoadRegistry({.paths = {ScratchPath("mixed")}}));
  EXPECT_EQ(StatusOf(registry.FindType("com.sun.star.script.XInvocation")),
            "OK");
  WriteScratch("bare/notes.txt", "not types");
  EXPECT_THAT(StatusOf(LoadRegistry({.paths = {ScratchPath("bare")}})),
              HasSubstr("no type file"));
}

TEST(Rdb, ATruncatedFileIsAnErrorWithItsOffset) {
  const std::string whole = CoreRdb();
  for (std::size_t size = 1; size < whole.size(); size += 1 + size / 8) {
    ASSERT_THAT(StatusOf(Read(whole.substr(0, size))), HasSubstr("f: offset "));
  }
  EXPECT_THAT(StatusOf(Read(whole.substr(0, whole.size() - 1))),
              HasSubstr("truncated"));
}

TEST(Rdb, EachCorruptionIsNamed) {
  using namespace std::string_literals;
  // The header, and a root map at 16 whose one entry is "a", at 26.
  const std::string head =
      "UNOIDL\xFF\0\x10\0\0\0\x01\0\0\0\x18\0\0\0\x1A\0\0\0a\0"s;
  EXPECT_EQ(StatusOf(Read(head + "\x06\x04\0\0\0long"s)), "OK");
  EXPECT_THAT(StatusOf(Read(head + "\x1F")),
              HasSubstr("offset 26: an entity is of no known kind"));
  EXPECT_THAT(StatusOf(Read(head + "\x01\xFF\xFF\xFF\x7F")),
              HasSubstr("cannot hold 2147483647 items"));
  EXPECT_THAT(StatusOf(Read(head + "\0\x01\0\0\0\x18\0\0\0\x1A\0\0\0"s)),
              HasSubstr("contains itself"));
  EXPECT_THAT(StatusOf(Read("UNOIDL\xFF\x01")), HasSubstr("version is 1"));
}

TEST(Rdb, RandomDamageLoadsOrNamesTheFile) {
  const std::string whole = CoreRdb();
  std::mt19937 random(1);
  int refused = 0;
  for (int round = 0; round < 200; ++round) {
    std::string damaged = whole;
    damaged[random() % whole.size()] = static_cast<char>(random());
    const absl::Status status = Read(damaged).status();
    if (status.ok()) continue;
    ++refused;
    EXPECT_THAT(std::string(status.message()), StartsWith("f: "));
  }
  EXPECT_GT(refused, 100);
}

}  // namespace
}  // namespace unomap::test
