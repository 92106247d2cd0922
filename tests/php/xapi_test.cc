#include "tests/php/notation.h"
#include "tests/support/report.h"
#include "tests/support/testing.h"
#include "unomap/php_java.h"

namespace unomap::test {
namespace {

using php::Getter;

std::string Box(const std::string& name, const std::string& value) {
  return R"({"class":"java.lang.)" + name + R"(","value":)" + value + "}";
}
std::string Array(const std::string& name, const std::string& items) {
  return R"({"class":")" + name + R"(","elements":[)" + items + "]}";
}
std::string Map(const std::string& entries,
                const std::string& name = "java.util.LinkedHashMap") {
  return R"({"class":")" + name + R"(","entries":[)" + entries + "]}";
}

const std::string kOne = Box("Integer", "1");
const std::string kResource = Map("[\"id\"," + Box("Integer", "5") + "]",
                                  "com.ibm.phpj.resources.Resource");

TEST(Xapi, JavaToPhpFollowsEachRowOfTheTable) {
  const std::pair<std::string, std::string> rows[] = {
      {"null", "null"},
      {kOne, "1"},
      {"\"größe\"", "\"größe\""},
      {"1.5", "1.5"},
      {"true", "true"},
      {Box("Byte", "-1"), "-1"},
      {Box("Character", "\"a\""), "97"},
      {Box("Short", "2"), "2"},
      {Box("Long", "9007199254740993"), "9007199254740993"},
      {Box("Float", "0.5"), "0.5"},
      {Array("byte[]", "97,-1"), R"({"bytes":"61ff"})"},
      {Array("Byte[]", Box("Byte", "97")), "[97]"},
      {Array("char[]", "\"a\""), "[97]"},
      {Map("[0,1]", "com.ibm.phpj.xapi.XAPIArray"), "[1]"},
      {Map(R"(["a",)" + Map(R"(["5",null])", "java.util.TreeMap") + "]"),
       R"({"array":[["a",{"array":[[5,null]]}]]})"},
      {kResource, R"({"resource":5})"},
      {Array("Object[]", "1," + Map("")), "[1,[]]"},
      {Array("int[][]", Array("int[]", "1,2") + ",null"), "[[1,2],null]"},
  };
  for (const auto& [java, php] : rows) {
    EXPECT_EQ(
        Report("{\"java\":" + java + "}", {.convert_to = fixture::Form::kPhp}),
        "pass {\"php\":" + php + "}");
  }
}

TEST(Xapi, AnyOtherClassIsAnErrorWithItsPath) {
  EXPECT_THAT(Report("{\"java\":" +
                     Array("Object[]",
                           "1," + Map(R"(["k",{"class":"java.util.Date"}])")) +
                     "}"),
              ::testing::MatchesRegex("fail 1:[0-9]+:wrong-class@/1/k"));
  EXPECT_THAT(Report(R"({"java":{"class":"String","utf16":[55296]}})"),
              HasSubstr("bad-string@"));
  EXPECT_THAT(Report("{\"java\":" + Map(R"([1,"a"],["1","b"])") + "}"),
              HasSubstr("php-notice@/1"));
  EXPECT_THAT(Report("{\"php\":[1,2],\"java\":" + Array("int[]", "1,3") + "}"),
              HasSubstr("form-mismatch@/1"));
}

class XapiValues : public ::testing::Test {
 protected:
  php::Xapi xapi_{java::ClassLoader(Shop())};
  Arena& arena_ = PhpArena();
  java::Heap heap_{xapi_.loader(), arena_};
};

TEST_F(XapiValues, PhpToJavaIsTheTableInverted) {
  const std::pair<std::string, std::string> rows[] = {
      {"null", "null"},
      {"true", Box("Boolean", "true")},
      {"-2147483648", Box("Integer", "-2147483648")},
      {"2147483648", Box("Long", "2147483648")},
      {"1.0", Box("Double", "1.0")},
      {"\"ß\"", "\"ß\""},
      {R"({"bytes":"ff"})", Array("byte[]", "-1")},
      {R"({"resource":5})", kResource},
      {R"({"array":[["a",[]],[1,1]]})",
       Map("[\"a\"," + Map("") + "],[" + kOne + "," + kOne + "]")},
      {R"([{"class":"C"}])", "wrong-kind@/0"},
  };
  for (const auto& [php, java] : rows)
    EXPECT_EQ(Shown(xapi_.ToJava(Php(php), arena_)), java);
}

TEST_F(XapiValues, EachGetterConvertsOrRefuses) {
  const std::string array = R"({"array":[["a",1]]})";
  const std::string entries = "[\"a\"," + kOne + "]";
  const std::tuple<Getter, std::string, std::string> rows[] = {
      {Getter::kInteger, "\"1.9 apples\"", kOne},
      {Getter::kInteger, "[0]", kOne},
      {Getter::kInteger, "2147483648", "out-of-range@"},
      {Getter::kDouble, "\"1e3\"", Box("Double", "1000.0")},
      {Getter::kFloat, "true", Box("Double", "1.0")},
      {Getter::kBoolean, "\"0\"", Box("Boolean", "false")},
      {Getter::kString, "1.50", "\"1.5\""},
      {Getter::kString, R"({"bytes":"ff"})", "bad-string@"},
      {Getter::kBytes, "1", Array("byte[]", "49")},
      {Getter::kArray, array, Map(entries, "com.ibm.phpj.xapi.XAPIArray")},
      {Getter::kMap, array, Map(entries, "com.ibm.phpj.xapi.XAPIArrayMap")},
      {Getter::kCopyOut, array, Map(entries)},
      {Getter::kCopyOutArray, R"({"array":[[4,"x"],["k",[]],[0,"y"]]})",
       Array("java.lang.Object[]", "\"x\"," + Map("") + ",\"y\"")},
      {Getter::kResource, R"({"resource":5})", kResource},
      {Getter::kResource, "5", "wrong-kind@"},
      {Getter::kArray, "1", "wrong-kind@"},
      {Getter::kMap, "null", "wrong-kind@"},
      {Getter::kCopyOut, "\"a\"", "wrong-kind@"},
      {Getter::kCopyOutArray, R"({"class":"C"})", "wrong-kind@"},
  };
  for (const auto& [getter, php, java] : rows)
    EXPECT_EQ(Shown(xapi_.Get(getter, Php(php), arena_)), java) << php;
}

TEST_F(XapiValues, AppendingCountsOneMoreThanCopyingIn) {
  const java::Value rows =
      Must(heap_.NewArray(Must(xapi_.loader().Load("int[][]")), 2));
  for (const std::size_t i : {0, 1})
    Must(rows.SetElement(
        i, Must(heap_.NewArray(Must(xapi_.loader().Load("int[]")), 3))));
  php::ArrayBuilder array(arena_);
  Must(xapi_.PutAtTail(rows, array, arena_));
  EXPECT_EQ(array.Build().CountRecursive(), 9);
  array.Clear();
  Must(xapi_.CopyInArray(rows, array, arena_));
  EXPECT_EQ(array.Build().CountRecursive(), 8);
  EXPECT_EQ(Faults(xapi_.CopyInArray(heap_.Box(1), array, arena_)),
            "wrong-class@");
}

TEST_F(XapiValues, StringsFollowTheEncoding) {
  const php::Xapi latin1(xapi_.loader(), php::Encoding::kLatin1);
  EXPECT_EQ(Shown(latin1.ToPhp(Must(heap_.NewString(u"ß")), arena_)),
            R"({"bytes":"df"})");
  EXPECT_EQ(Shown(latin1.ToJava(Php(R"({"bytes":"df"})"), arena_)), "\"ß\"");
  EXPECT_EQ(Shown(latin1.ToPhp(Must(heap_.NewString(u"日")), arena_)),
            "bad-string@");
}

TEST_F(XapiValues, ACycleIsPastTheLimit) {
  const java::Value cycle =
      Must(heap_.NewArray(Must(xapi_.loader().Load("Object[]")), 2));
  for (const std::size_t i : {0, 1}) Must(cycle.SetElement(i, cycle));
  EXPECT_THAT(Faults(xapi_.ToPhp(cycle, arena_)),
              StartsWith("limit-exceeded@/0/0"));
}

}  // namespace
}  // namespace unomap::test
