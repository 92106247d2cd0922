#include <regex>

#include "tests/support/process.h"
#include "tests/support/testing.h"
#include "unomap/properties.h"

namespace unomap::test {
namespace {

constexpr const char* kList = "[]com.sun.star.beans.PropertyValue";

TEST(PropertySet, SaysWhatToWrite) {
  const PropertySet pdf = *PropertySet::OfFilter(Shop(), "writer_pdf_Export");
  const Checked<> result = pdf.CheckList(
      Make(kList, List({Fields({{"Name", "PageRange"}, {"Value", 1}}),
                        Fields({{"Name", "quality"}})})));
  EXPECT_EQ(result.ToString(),
            "error: [0].Value: PageRange takes a string, but the any holds a "
            "long [any-wrong-type]\n"
            "  hint: give the any the type string\n"
            "warning: [1].Name: writer_pdf_Export describes no property "
            "\"quality\" [unknown-property]\n"
            "  hint: did you mean Quality? Letter case matters\n");
}

TEST(PropertySet, TakesJavaValues) {
  const PropertySet set =
      Must(PropertySet::OfService(Shop(), "shop.ShopProperties"));
  const java::Mapper mapper{java::ClassLoader(Shop())};
  Arena arena;
  const java::Heap heap(mapper.loader(), arena);
  EXPECT_EQ(Must(set.CheckValue("Rating", heap.Box(1.5F), mapper, arena)),
            Value::Of(1.5F));
  EXPECT_THAT(set.CheckValue("Rating", {}, mapper, arena).ToString(),
              HasSubstr("use a java.lang.Float; for no value, use Any.VOID"));
  EXPECT_EQ(Faults(set.CheckList(heap.Box(1), mapper, arena)),
            "any-wrong-type@");
  const java::Mapper foreign{java::ClassLoader(OfficeApi())};
  EXPECT_EQ(Faults(set.CheckValue("Rating", {}, foreign, arena)),
            "unknown-type@");
}

TEST(PropertySet, TakesAnObjectsOwnList) {
  const PropertySet set(
      Shop(), "it",
      {{"Count", "short"}, {"Odd", "no.Such"}, {"Count", "string"}});
  EXPECT_EQ(set.TypeOf("Count"), TypeNamed("short"));
  EXPECT_EQ(set.TypeOf("count"), std::nullopt);
  EXPECT_EQ(Faults(set.CheckValue("Odd", Value::Of(1))), "");
  EXPECT_EQ(Faults(set.CheckValue(
                "Count", Make("string", "either declaration will do"))),
            "");
  EXPECT_EQ(Faults(set.CheckValue("Count", Make("shop.Size", "SMALL"))),
            "narrowing@");
}

TEST(PdfExport, HasEachOptionAndFilterOfTheOfficesConfiguration) {
  const std::string folder = "/usr/lib/libreoffice/share/registry/";
  const std::string all = Contents(folder + "main.xcd");
  const std::size_t start = all.find(R"(<group oor:name="PDF">)");
  const std::string group =
      all.substr(start, all.find("</group>", start) - start);
  const PropertySet pdf = *PropertySet::OfFilter(Shop(), "calc_pdf_Export");
  const std::regex option(R"re(<prop oor:name="(\w+)" oor:type="xs:(\w+)")re");
  int options = 0;
  for (std::sregex_iterator each(group.begin(), group.end(), option), end;
       each != end; ++each, ++options) {
    EXPECT_EQ(pdf.TypeOf(each->str(1)),
              TypeNamed(each->str(2) == "int" ? "long" : each->str(2)))
        << each->str(1);
  }
  EXPECT_GT(options, 40);
  for (const std::string& filter :
       Lines(OutputOf("grep -ohE '[a-z_]+_pdf_Export' " + folder + "*.xcd"))) {
    EXPECT_TRUE(PropertySet::OfFilter(Shop(), filter)) << filter;
  }
}

}  // namespace
}  // namespace unomap::test
