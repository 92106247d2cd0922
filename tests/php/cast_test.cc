#include <bit>
#include <cmath>
#include <random>

#include "lib/json/writer.h"
#include "tests/php/notation.h"
#include "tests/support/process.h"
#include "tests/support/testing.h"
#include "unomap/php_cast.h"

namespace unomap::test {
namespace {

using php::Kind;

// Values in the notation, which favour the edges of each rule.
class RandomPhp {
 public:
  std::string Value(int depth = 0) {
    const std::uint64_t choice = Below(depth == 0 ? 20 : 17);
    if (choice < 17) return Scalar(choice);
    std::string items;
    for (std::uint64_t count = Below(5); count > 0; --count) {
      items += (items.empty() ? "" : ",") +
               (choice == 17 ? Value(1)
                             : "[" + Scalar(Below(17)) + "," + Value(1) + "]");
    }
    if (choice == 17) return "[" + items + "]";
    if (choice == 18) return R"({"array":[)" + items + "]}";
    if (Below(2) == 0)
      return R"({"class":"stdClass","properties":{"x":1,")" +
             Pick({"5", "-3", "05", "y"}) + "\":" + Value(1) + "}}";
    return R"({"class":"Sample","properties":{"\u0000Sample\u0000a":)" +
           Value(1) + R"(,"b":2,"\u0000*\u0000c":3,"7":4}})";
  }

 private:
  std::uint64_t Below(std::uint64_t bound) { return random_() % bound; }
  std::string Pick(std::initializer_list<const char*> choices) {
    return choices.begin()[Below(choices.size())];
  }

  std::string Int() {
    return std::to_string(static_cast<std::int64_t>(random_()) >> Below(64));
  }

  std::string Float() {
    const double scaled = std::stod(
        Int() + "e" + std::to_string(static_cast<int>(Below(50)) - 30));
    const double numbers[] = {
        std::bit_cast<double>(random_()), scaled, scaled,
        std::ldexp(Below(2) == 0 ? 1 : -1.5, static_cast<int>(Below(130))),
        static_cast<double>(Below(1000)) / 8};
    const double number = numbers[Below(5)];
    return std::isfinite(number) ? json_internal::JsonDouble(number)
                                 : R"({"float":"NAN"})";
  }

  std::string Numeric() {
    std::string text;
    for (std::uint64_t count = Below(6); count > 0; --count) {
      text += Below(4) == 0 ? Int()
                            : Pick({"0",
                                    "1",
                                    "9",
                                    "00",
                                    ".",
                                    "-",
                                    "+",
                                    "e",
                                    "E",
                                    "e-",
                                    "e400",
                                    "e-400",
                                    " ",
                                    "\\t",
                                    "\\n",
                                    "\\u000b",
                                    "\\f",
                                    "x",
                                    "_",
                                    "\\u0000",
                                    "INF",
                                    "9223372036854775807",
                                    "9223372036854775808"});
    }
    return '"' + text + '"';
  }

  std::string Scalar(std::uint64_t choice) {
    if (choice < 2) return Int();
    if (choice < 7) return Float();
    if (choice < 15) return Numeric();
    if (choice == 15) return '"' + Int() + '"';
    return Pick({"null", "true", "false", "-0.0", "0", "1e14",
                 "99999999999999.9", "100000000000005.0", "100000000000095.0",
                 "1000000000000050.0", "0.0001", "0.00001",
                 "-9223372036854775808", "\"-9223372036854775808\"",
                 R"({"float":"INF"})", R"({"float":"-INF"})",
                 R"({"bytes":"31ff"})", R"({"resource":2})"});
  }

  std::mt19937_64 random_{6};
};

TEST(Cast, AgreesWithRealPhpOnAHundredThousandValues) {
  RandomPhp random;
  std::vector<std::string> values(100'000);
  std::string input;
  for (std::string& value : values) input += (value = random.Value()) + "\n";
  const std::vector<std::string> answers =
      Lines(OutputOf(kPhp + std::string("tests/php/casts.php"), input));
  ASSERT_EQ(answers.size(), values.size());
  Arena arena;
  int differences = 0;
  for (std::size_t i = 0; i < values.size() && differences < 10;
       ++i, arena.Reset()) {
    const php::Value value =
        Must(Must(fixture::ParsePhpValue(values[i], arena)));
    const std::span<const php::Entry> real =
        Must(Must(fixture::ParsePhpValue(answers[i], arena))).entries();
    for (int to = -1; to <= static_cast<int>(Kind::kObject); ++to) {
      const Checked<php::Value> ours =
          to < 0 ? Checked<php::Value>(value, {})
                 : Cast(value, static_cast<Kind>(to), arena);
      const std::span<const php::Entry> theirs = real[to + 1].value.entries();
      const char* said = !ours.ok()                   ? "error"
                         : ours.diagnostics().empty() ? ""
                                                      : "warning";
      if (*ours == theirs[1].value &&
          said == *theirs[0].value.Get<std::string_view>())
        continue;
      ++differences;
      ADD_FAILURE() << values[i] << " to kind " << to << ": " << Shown(ours)
                    << ", but PHP has "
                    << Must(fixture::FormatValue(real[to + 1].value));
    }
  }
}

TEST(Cast, NoticesAndErrorsAreDiagnostics) {
  EXPECT_EQ(Shown(Cast(Php("[]"), Kind::kString, PhpArena())),
            R"(php-notice@ "Array")");
  EXPECT_EQ(Shown(Cast(Php(R"({"class":"C"})"), Kind::kString, PhpArena())),
            "invalid-cast@");
  for (const char* value : {"null", "1", "[]", R"({"resource":1})"})
    EXPECT_EQ(Shown(Cast(Php(value), Kind::kResource, PhpArena())),
              "invalid-cast@");
}

TEST(Cast, ManglesPrivateAndProtectedKeys) {
  const php::Property properties[] = {
      {"a", Php("1"), php::Visibility::kPrivate},
      {"b", Php("2")},
      {"c", Php("3"), php::Visibility::kProtected},
      {"a", Php("4"), php::Visibility::kPrivate, "Base"}};
  EXPECT_EQ(
      Shown(Cast(php::Value::Object("test", properties, PhpArena()),
                 Kind::kArray, PhpArena())),
      R"({"array":[["\u0000test\u0000a",1],["b",2],["\u0000*\u0000c",3],["\u0000Base\u0000a",4]]})");
}

TEST(ArrayBuilder, AppendsAfterTheLargestIntKey) {
  php::ArrayBuilder array(PhpArena());
  Must(array.Set(Php("\"7\""), {}));
  Must(array.Set(Php("2"), {}));
  Must(array.Append({}));
  EXPECT_EQ(array.Build(), Php(R"({"array":[[7,null],[2,null],[8,null]]})"));
  EXPECT_EQ(Faults(array.Set(Php("[]"), {})), "wrong-kind@");
  EXPECT_EQ(Faults(array.Set(Php("1.5"), {})), "php-notice@");
  Must(array.Set(Php("9223372036854775807"), {}));
  EXPECT_EQ(Faults(array.Append({})), "out-of-range@");
}

TEST(PhpValue, TheWrongKindIsAnError) {
  EXPECT_THAT(StatusOf(Php("1").Get<double>()),
              StartsWith("FAILED_PRECONDITION"));
  EXPECT_EQ(FirstDifference(Php(R"([1,{"array":[["a",2]]}])"),
                            Php(R"([1,{"array":[["a",2.0]]}])")),
            "/1/a");
}

}  // namespace
}  // namespace unomap::test
