// An office that is linked on demand, held against one that is linked at once.

#include <algorithm>

#include "lib/readers/with_slice.h"
#include "tests/support/process.h"
#include "tests/support/testing.h"

namespace unomap::test {
namespace {

using readers_internal::OfficeLinking;

absl::StatusOr<Registry> Load(
    const TypeSources& sources = {.office = Office::kRequired},
    OfficeLinking linking = OfficeLinking::kOnDemand,
    const Limits& limits = {}) {
  std::vector<std::string> slice_paths;
  return readers_internal::LoadBesideSlice(sources, limits, linking,
                                           slice_paths);
}

// All that linking has made of a name.
std::string Linked(const Registry& registry, const std::string& name) {
  const absl::StatusOr<Type> type = registry.FindType(name);
  if (!type.ok()) return type.status().ToString();
  std::string text(type->name());
  for (const Member& member : type->members())
    text.append(" ").append(member.type.name()).append(member.name);
  for (const Method& method : type->methods())
    text.append(" ").append(method.return_type().name()).append(method.name());
  return text;
}

TEST(OfficeOnDemand, GivesEachDefinitionAsTheWholeOfficeDoes) {
  const Registry registry = Must(Load());
  const std::span<const Definition* const> all = OfficeApi().definitions();
  ASSERT_GT(all.size(), 4000);
  for (const Definition* each : all) {
    EXPECT_EQ(Linked(registry, each->name), Linked(OfficeApi(), each->name));
    EXPECT_TRUE(*Must(registry.FindDefinition(each->name)) == *each)
        << each->name;
  }
  Must(readers_internal::LinkingStatus(registry));
}

TEST(OfficeOnDemand, ListsEveryDefinition) {
  const Registry registry = Must(Load());
  Must(registry.FindType("[]com.sun.star.text.XText"));
  EXPECT_TRUE(std::ranges::equal(
      registry.definitions(), OfficeApi().definitions(),
      [](const Definition* a, const Definition* b) { return *a == *b; }));
}

TEST(OfficeOnDemand, SuggestsNamesThatItHasNotLinked) {
  const Registry registry = Must(Load());
  EXPECT_THAT(StatusOf(registry.FindType("com.sun.star.text.XTextTabel")),
              HasSubstr("did you mean com.sun.star.text.XTextTable?"));
  for (const char* name :
       {"XText", "Point", "PropertyValu", "com.sun.star.text.TextTabel",
        "FontWeight", "com.sun.star.beans.Optionl<long>", "theDesktop"}) {
    EXPECT_EQ(Linked(registry, name), Linked(OfficeApi(), name));
    EXPECT_EQ(StatusOf(registry.FindDefinition(name)),
              StatusOf(OfficeApi().FindDefinition(name)));
  }
}

TEST(OfficeOnDemand, MeetsTypeFilesAsTheWholeOfficeDoes) {
  const struct {
    std::string name, text, says;
  } files[] = {
      {"uses.json",
       R"({"definitions": [{"struct": "S", "members": ["[]com.sun.star.util.Date When"]}]})",
       "S []com.sun.star.util.DateWhen"},
      {"misspelt.json",
       R"({"definitions": [{"struct": "S", "members": ["com.sun.star.util.Dat When"]}]})",
       "did you mean com.sun.star.util.Date?"},
      {"rival.json",
       R"({"definitions": [{"struct": "com.sun.star.util.Date", "members": ["com.sun.star.util.Time Own"]}]})",
       "Own"},
      {"relative.idl",
       "module com { module sun { module star { module util { typedef Date "
       "Day; }; }; }; }; struct S { com::sun::star::util::Day When; };",
       "S com.sun.star.util.DateWhen"}};
  for (const auto& file : files) {
    for (const Office office : {Office::kRequired, Office::kIfNeeded}) {
      const auto outcome = [&](OfficeLinking linking) {
        const absl::StatusOr<Registry> registry =
            Load({{WriteScratch(file.name, file.text)}, office}, linking);
        if (!registry.ok()) return StatusOf(registry);
        std::string text = Linked(*registry, "S") +
                           Linked(*registry, "com.sun.star.util.Date");
        for (const LoadRemark& each : registry->remarks()) text += each.message;
        return text;
      };
      EXPECT_THAT(outcome(OfficeLinking::kOnDemand),
                  AllOf(outcome(OfficeLinking::kAtOnce), HasSubstr(file.says)));
    }
  }
}

TEST(OfficeOnDemand, SpendsNoneOfALowLimitOnItsOwnTypes) {
  const Registry registry =
      Must(Load({.office = Office::kRequired}, OfficeLinking::kOnDemand,
                {.max_instances = 1}));
  Must(registry.FindType("[]com.sun.star.text.XTextRange"));
  Must(registry.FindType("[]com.sun.star.text.XTextTable"));
  EXPECT_TRUE(absl::IsResourceExhausted(
      registry.FindType("[][]com.sun.star.text.XTextTable").status()));
}

}  // namespace
}  // namespace unomap::test
