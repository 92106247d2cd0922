#include "tests/php/notation.h"
#include "tests/support/testing.h"
#include "unomap/php_cast.h"

namespace unomap::test {
namespace {

php::Classes Shapes() {
  php::Classes classes;
  const php::ClassDeclaration all[] = {
      {"Figure", "Object"},
      {"Rectangle", "Figure"},
      {"Circle", "Figure"},
      {"de.thekid.shapes.3DFigure", "Figure"},
      {"util.Dates", "lang.Collection"},
      {.name = "util.Date",
       .to_string =
           [](const php::Value&) { return "Mon, 22 Nov 2004 21:41:40 +0100"; }},
      {"Birthday", "Date"},
      {"a.Twin"},
      {"b.Twin"}};
  Must(classes.Declare(all));
  return classes;
}

std::string New(const std::string& name, const std::string& properties = "") {
  return R"({"class":")" + name + R"(","properties":{)" + properties + "}}";
}

TEST(CheckedCast, FollowsEachRuleAndExampleOfTheRfc) {
  const std::string date = "\"Mon, 22 Nov 2004 21:41:40 +0100\"";
  const std::string id = R"("__id":"0.34539500 1101157421")";
  const std::string rows[][3] = {
      {"null", "int", "null"},
      {"null", "array", "null"},
      {"null", "FooBar", "null"},
      {"1", "string", "\"1\""},
      {"1.0", "string", "\"1\""},
      {"true", "string", "\"1\""},
      {New("Date"), "string", date},
      {New("Birthday"), "string", date},
      {"[]", "string", "invalid-cast@"},
      {"\"10\"", "int", "10"},
      {"2.7", "int", "2"},
      {"true", "integer", "1"},
      {"[]", "int", "invalid-cast@"},
      {New("Date"), "int", "invalid-cast@"},
      {"\"10\"", "float", "10.0"},
      {"2", "float", "2.0"},
      {"true", "float", "1.0"},
      {"[]", "float", "invalid-cast@"},
      {New("Date"), "float", "invalid-cast@"},
      {"1", "boolean", "true"},
      {"1.0", "boolean", "true"},
      {"\"\"", "boolean", "false"},
      {"[]", "boolean", "invalid-cast@"},
      {New("Date"), "boolean", "invalid-cast@"},
      {"\"Hello\"", "array", "[\"Hello\"]"},
      {"1.2", "array", "[1.2]"},
      {"89", "array", "[89]"},
      {"true", "array", "[true]"},
      {New("Collection", "\"list\":[" + New("util.Date") + "]"), "array",
       "[" + New("util.Date") + "]"},
      {New("Dates", R"("class":"x","list":[1])"), "array", "[1]"},
      {New("Object", id), "array",
       R"({"array":[["__id","0.34539500 1101157421"]]})"},
      {R"({"array":[["_utime",1101158157]]})", "Date",
       New("util.Date", R"("_utime":1101158157)")},
      {New("Figure", id), "Circle", New("Circle", id)},
      {New("Circle"), "Figure", New("Figure")},
      {New("Circle"), "Object", New("lang.Object")},
      {New("Circle"), "Rectangle", "class-cast@"},
      {New("stdClass"), "Figure", "class-cast@"},
      {New("Rectangle"), "FooBar", "class-not-found@"},
      {New("Figure"), "de.thekid.shapes.3DFigure",
       New("de.thekid.shapes.3DFigure")},
      {New("Figure"), "other.3DFigure", "class-not-found@"},
      {"[]", "Twin", "class-not-found@"},
      {"1", "Figure", "invalid-cast@"},
  };
  const php::Classes classes = Shapes();
  for (const auto& [json, type, wanted] : rows) {
    const php::Value argument = Php(json);
    EXPECT_EQ(Shown(CheckedCast(argument, type, classes, PhpArena())), wanted)
        << json << " to " << type;
    EXPECT_EQ(argument, Php(json));
  }
}

TEST(Classes, ACycleIsRefusedWhole) {
  php::Classes classes;
  const php::ClassDeclaration cycle[] = {{"A", "B"}, {"B", "A"}};
  EXPECT_THAT(classes.Declare(cycle).ToString(), HasSubstr("extends itself"));
  EXPECT_EQ(classes.Find("A"), nullptr);
}

}  // namespace
}  // namespace unomap::test
