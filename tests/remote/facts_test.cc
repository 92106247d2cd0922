// Types and filters from a running office.

#include "lib/types/normalize.h"
#include "tests/remote/office.h"
#include "unomap/headless_office.h"
#include "unomap/type_files.h"

namespace unomap::test {
namespace {

using Facts = WithOffice;

// Its reflection does not say what is deprecated.
TEST_F(Facts, TheTypesEqualThoseOfTheOfficesFiles) {
  const Registry fetched =
      Must(LoadRegistry({.source = Must(office_.FetchTypes())}));
  const std::span<const Definition* const> theirs = OfficeApi().definitions();
  const std::span<const Definition* const> ours = fetched.definitions();
  ASSERT_EQ(ours.size(), theirs.size());
  for (std::size_t i = 0; i < ours.size(); ++i) {
    ASSERT_TRUE(types_internal::SameButForAnnotations(*ours[i], *theirs[i]) &&
                ours[i]->published == theirs[i]->published)
        << ExportTypes(ours.subspan(i, 1)) << ExportTypes(theirs.subspan(i, 1));
  }
}

TEST_F(Facts, TheFiltersEqualThoseOfItsConfiguration) {
  const FilterCatalogue fetched = Must(office_.FetchFilters());
  const FilterCatalogue read = Must(FilterCatalogue::Load(Office::kRequired));
  EXPECT_EQ(fetched.office_version(), read.office_version());
  ASSERT_EQ(fetched.filters().size(), read.filters().size());
  for (const Filter& each : read.filters()) {
    ASSERT_NE(fetched.Find(each.name), nullptr);
    EXPECT_EQ(*fetched.Find(each.name), each) << each.name;
  }
}

TEST_F(Facts, AStructIsFetchedWhileItsMessageIsRead) {
  const Connection office =
      Must(Connection::Open(where_, {.timeout = kPatience}));
  std::vector<std::thread> threads;
  for (const char* name : {"awt.FontDescriptor", "table.TableBorder2",
                           "table.BorderLine", "awt.Gradient"}) {
    threads.emplace_back([&office, type = std::string("com.sun.star.") + name] {
      EXPECT_EQ(Must(office.Create("com.sun.star.reflection.CoreReflection")
                         .Call("forName", {type})
                         .Call("createObject")
                         .Argument("obj"))
                    .value()
                    .type()
                    .name(),
                type);
    });
  }
  for (std::thread& each : threads) each.join();
  EXPECT_TRUE(
      absl::IsNotFound(office.types().FindType("com.sun.star.awt").status()));
  EXPECT_TRUE(absl::IsNotFound(
      office.types().FindType("com.sun.star.awt.FontSlant.NONE").status()));
}

TEST(Extension, ItsTypesAreKnownOnceItIsThere) {
  const std::string idl =
      WriteScratch("ext.idl", "module ext { struct Item { long Count; }; };");
  const std::string rdb = ScratchPath("ext.rdb");
  OutputOf(SdkTool("unoidl-write") + " " + idl + " " + rdb);
  const remote::HeadlessOffice process = Must(remote::HeadlessOffice::Start());
  const Connection office =
      Must(Connection::Open(process.where(), {.timeout = kPatience}));
  EXPECT_FALSE(office.types().FindType("ext.Item").ok());
  Must(
      office.root()
          .Call(
              "getValueByName",
              {"/singletons/com.sun.star.reflection.theTypeDescriptionManager"})
          .Call("com.sun.star.container.XSet::insert", {remote::FileUrl(rdb)}));
  const Literal item =
      Typed(Must(office.types().FindType("ext.Item")), Fields({{"Count", 3}}));
  EXPECT_EQ(Echo(office.Create("com.sun.star.script.Converter"), item)
                .At("Count")
                .value(),
            Value::Of(3));
}

}  // namespace
}  // namespace unomap::test
