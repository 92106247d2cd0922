#include "unomap/binding.h"

#include "tests/support/testing.h"
#include "tools/bench/own_data.h"
#include "unomap/type_files.h"

namespace unomap::test::plain {

enum class State { kDirect, kDefault, kAmbiguous };

// It contains itself, as FilterData does.
struct Setting {
  std::variant<std::monostate, bool, double, std::string, State,
               std::vector<Setting>>
      value;
  std::string name;
  State state = State::kDirect;
};

struct Swapped {
  std::int32_t y = 0;
  std::int32_t x = 0;
};

struct Label {
  std::string_view name;
  std::string text;
};

struct Failure {
  Value context;
};

template <int kFault>
struct Wrong {
  std::int16_t small = 0;
  std::int32_t x = 0;
};

}  // namespace unomap::test::plain

namespace unomap {

namespace plain = test::plain;

template <>
inline constexpr auto kUnoType<plain::State> =
    Declare("com.sun.star.beans.PropertyState");
template <>
inline constexpr auto kUnoType<plain::Setting> = Declare(
    "com.sun.star.beans.PropertyValue", Field("Value", &plain::Setting::value),
    Field("Name", &plain::Setting::name),
    Field("State", &plain::Setting::state));
template <>
inline constexpr auto kUnoType<plain::Swapped> =
    Declare("com.sun.star.awt.Point", Field("X", &plain::Swapped::x),
            Field("Y", &plain::Swapped::y));
template <>
inline constexpr auto kUnoType<plain::Label> =
    Declare("com.sun.star.beans.NamedValue", Field("Name", &plain::Label::name),
            Field("Value", &plain::Label::text));
template <>
inline constexpr auto kUnoType<plain::Failure> = Declare(
    "com.sun.star.uno.Exception", Field("Context", &plain::Failure::context));
template <>
inline constexpr auto kUnoType<plain::Wrong<0>> =
    Declare("com.sun.star.awt.Piont");
template <>
inline constexpr auto kUnoType<plain::Wrong<1>> =
    Declare("com.sun.star.awt.Point", Field("x", &plain::Wrong<1>::x));
template <>
inline constexpr auto kUnoType<plain::Wrong<2>> =
    Declare("com.sun.star.awt.Point", Field("X", &plain::Wrong<2>::small));
template <>
inline constexpr auto kUnoType<plain::Wrong<3>> =
    Declare("com.sun.star.awt.Point", Field("X", &plain::Wrong<3>::x),
            Field("X", &plain::Wrong<3>::x));
template <>
inline constexpr auto kUnoType<plain::Wrong<4>> =
    Declare("com.sun.star.beans.PropertyState");

namespace test {
namespace {

constexpr char kSettings[] = "[]com.sun.star.beans.PropertyValue";
using Settings = std::vector<plain::Setting>;

// `data` becomes `expected`, and what is read from that becomes it again.
template <typename T>
T ExpectBothWays(const T& data, const Value& expected) {
  Arena arena;
  const Binding<T> binding = Must(Bind<T>(Shop()));
  EXPECT_EQ(Must(binding.ToUno(data, arena)), expected);
  T read = T();
  Must(binding.FromUno(expected, read));
  EXPECT_EQ(Must(binding.ToUno(read, arena)), expected);
  return read;
}

template <typename T>
Checked<> Read(const Value& value, T& data, const Limits& limits = {}) {
  return Must(Bind<T>(Shop())).FromUno(value, data, limits);
}

TEST(Binding, AVectorOfStructsGoesInAndComesOut) {
  const Value points =
      Make("[]com.sun.star.awt.Point",
           List({Fields({{"X", 1}, {"Y", 2}}), Fields({{"X", -3}, {"Y", 4}})}));
  EXPECT_EQ(ExpectBothWays(bench::Points{{1, 2}, {-3, 4}}, points)[1].x, -3);
  EXPECT_EQ(
      ExpectBothWays(std::vector<plain::Swapped>{{2, 1}, {4, -3}}, points)[1].x,
      -3);
  ExpectBothWays(bench::Point{1, 2}, points[0]);
  ExpectBothWays(bench::Points(), Make("[]com.sun.star.awt.Point", List({})));
}

TEST(Binding, CoversThePlainTypes) {
  ExpectBothWays(u'é', Value::Of(u'é'));
  ExpectBothWays(std::string("größe"), Make("string", "größe"));
  ExpectBothWays(std::vector{TypeNamed("long")},
                 Make("[]type", List({TypeNamed("long")})));
  ExpectBothWays(std::vector{true, false},
                 Make("[]boolean", List({true, false})));
  ExpectBothWays(std::vector{std::byte{255}}, Make("[]byte", List({-1})));
  ExpectBothWays(std::uint8_t{255}, Value::Of(std::int8_t{-1}));
  ExpectBothWays(std::vector<std::vector<float>>{{}, {0.5F}},
                 Make("[][]float", List({List({}), List({0.5})})));
  ExpectBothWays(std::vector{Value(), Value::Of(5)},
                 Make("[]any", List({{}, 5})));
  ExpectBothWays(plain::Label{"a", "b"},
                 Make("com.sun.star.beans.NamedValue",
                      Fields({{"Name", "a"}, {"Value", "b"}})));
  ExpectBothWays(
      plain::Failure{Make("shop.XShop", Object("id"))},
      Make("com.sun.star.uno.Exception", Fields({{"Context", Object("id")}})));
}

TEST(Binding, AVariantIsAnAnyAndMayNest) {
  const Value state = Make("com.sun.star.beans.PropertyState", "DEFAULT_VALUE");
  const Value inner =
      Make(kSettings, List({Fields({{"Name", "Page"}, {"Value", "1"}}),
                            Fields({{"Value", state}})}));
  const Settings read = ExpectBothWays(
      Settings{{{}, "Void", plain::State::kAmbiguous},
               {Settings{{"1", "Page"}, {plain::State::kDefault, ""}},
                "FilterData"}},
      Make(kSettings,
           List({Fields({{"Name", "Void"}, {"State", "AMBIGUOUS_VALUE"}}),
                 Fields({{"Name", "FilterData"}, {"Value", inner}})})));
  EXPECT_EQ(std::get<std::string>(std::get<Settings>(read[1].value)[0].value),
            "1");
}

TEST(Binding, VariantsMayHoldVariants) {
  using Nested = std::variant<std::variant<bool, std::int32_t>,
                              std::variant<std::string, double>>;
  ExpectBothWays(Nested(std::variant<std::string, double>(1.5)),
                 Value::Of(1.5));
}

TEST(Binding, ThePlaceInABuilderHasItsOwnType) {
  Arena arena;
  ValueBuilder number(TypeNamed("long"), arena);
  Must(Bind<std::uint8_t>(Shop())).AddTo(number, 200);
  EXPECT_EQ(Must(number.Finish()), Value::Of(200));
  ValueBuilder point(TypeNamed("com.sun.star.awt.Point"), arena);
  Must(Bind<std::variant<std::monostate, bool>>(Shop())).AddTo(point, {});
  EXPECT_EQ(Faults(point.Finish()), "wrong-kind@");
}

TEST(Binding, ReadingWidensAsExtractDoes) {
  std::variant<double, std::int32_t, Value> number;
  Must(Read(Value::Of(5), number));
  EXPECT_EQ(std::get<std::int32_t>(number), 5);
  Must(Read(Value::Of(std::int16_t{6}), number));
  EXPECT_EQ(std::get<double>(number), 6);
  Must(Read(Value::Of(7UL), number));
  EXPECT_EQ(std::get<Value>(number), Value::Of(7UL));
  plain::Failure base;
  Must(Read(Make("com.sun.star.uno.RuntimeException",
                 Fields({{"Context", Object("id")}})),
            base));
  EXPECT_EQ(Must(base.context.GetOid()), "id");
}

TEST(Binding, FaultsHaveTheirPaths) {
  Arena arena;
  const Settings wrong = {{}, {Settings{{"\xFF", "", plain::State{9}}}, ""}};
  EXPECT_EQ(Faults(Must(Bind<Settings>(Shop())).ToUno(wrong, arena)),
            "bad-string@/1/Value/0/Value bad-enum@/1/Value/0/State");

  Settings settings;
  const Checked<> hyper = Read(
      Make(kSettings, List({Fields({}), Fields({{"Value", 5L}})})), settings);
  EXPECT_EQ(Faults(hyper), "any-wrong-type@/1/Value");
  EXPECT_THAT(hyper.ToString(), HasSubstr("add std::int64_t to the variant"));
  EXPECT_EQ(Faults(Read(Value::Of(5), settings)), "wrong-kind@");
  plain::Label label;
  EXPECT_EQ(
      Faults(Read(Make("com.sun.star.beans.NamedValue", Fields({{"Value", 5}})),
                  label)),
      "wrong-kind@/Value");
  EXPECT_EQ(Faults(Must(Bind<Settings>(Must(LoadRegistry())))
                       .FromUno(Make(kSettings, List({})), settings)),
            "unknown-type@");
}

TEST(Binding, ObeysTheLimits) {
  Value value;
  for (int i = 0; i < 5000; ++i)
    value = Make(kSettings, List({Fields({{"Value", value}})}));
  Settings settings;
  EXPECT_THAT(Faults(Read(value, settings)),
              StartsWith("limit-exceeded@/0/Value"));
  Arena arena;
  EXPECT_THAT(Faults(Must(Bind<Settings>(Shop()))
                         .ToUno(settings, arena, {.max_depth = 9})),
              StartsWith("limit-exceeded@/0/Value"));
}

TEST(Binding, ADeclarationIsCheckedAgainstTheRegistry) {
  EXPECT_THAT(
      StatusOf(Bind<std::vector<plain::Wrong<0>>>(Shop())),
      AllOf(StartsWith("NOT_FOUND"), HasSubstr("com.sun.star.awt.Point")));
  EXPECT_THAT(StatusOf(Bind<plain::Wrong<1>>(Shop())),
              AllOf(StartsWith("NOT_FOUND"), HasSubstr("mean X?")));
  EXPECT_EQ(StatusOf(Bind<plain::Wrong<2>>(Shop())),
            "INVALID_ARGUMENT: the member X of com.sun.star.awt.Point is a "
            "long, and its field a short\n"
            "  hint: make the field std::int32_t");
  EXPECT_THAT(StatusOf(Bind<plain::Wrong<3>>(Shop())),
              HasSubstr("has two fields"));
  EXPECT_THAT(StatusOf(Bind<plain::Wrong<4>>(Shop())),
              HasSubstr("is no struct"));
}

}  // namespace
}  // namespace test
}  // namespace unomap
