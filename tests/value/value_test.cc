#include "unomap/value.h"

#include <cmath>

#include "tests/support/testing.h"
#include "unomap/call.h"

namespace unomap::test {
namespace {

std::string FaultsOf(const char* type, const Literal& literal,
                     const Limits& limits = {}) {
  Arena arena;
  return Faults(MakeValue(TypeNamed(type), literal, arena, limits));
}

TEST(Value, IsBuiltAndReadInAFewLines) {
  const Value options =
      Make("[]com.sun.star.beans.PropertyValue",
           List({Fields({{"Name", "Hidden"}, {"Value", true}}),
                 Fields({{"Name", "Version"}, {"Value", std::int16_t{2}}})}));
  EXPECT_EQ(options.size(), 2);
  EXPECT_EQ(Must(Must(options.At("/0/Name")).Get<std::string_view>()),
            "Hidden");
  EXPECT_EQ(Must(Must(options.At("/1/Value")).Get<std::int16_t>()), 2);
  EXPECT_EQ(Must(Must(options.At("/1/State")).GetEnum()).name, "DIRECT_VALUE");
}

TEST(Value, TheWrongKindIsAnError) {
  const Value five = Value::Of(5);
  for (const absl::Status& status :
       {five.Get<double>().status(), five.Get<std::string_view>().status(),
        five.GetEnum().status(), five.GetOid().status(), five.At(0).status(),
        five.At("X").status(), five.GetElements<std::int32_t>().status()}) {
    EXPECT_TRUE(absl::IsFailedPrecondition(status)) << status;
  }
  EXPECT_TRUE(absl::IsOutOfRange(Make("[]long", List({1})).At(1).status()));
  EXPECT_THAT(StatusOf(Make("shop.Item", Fields({})).At("Prise")),
              HasSubstr("mean Price?"));
}

TEST(Literal, TakesBytesInOnePiece) {
  const Value expected = Make("[]byte", List({1, -1}));
  const std::byte bytes[] = {std::byte{1}, std::byte{255}};
  EXPECT_EQ(Make("[]byte", std::span(bytes)), expected);
  EXPECT_EQ(Make("[]byte", std::vector<std::uint8_t>{1, 255}), expected);
  EXPECT_EQ(Make("[]byte", std::vector<std::int8_t>()),
            Make("[]byte", List({})));
  EXPECT_EQ(Make("[]any", List({bytes}))[0], expected);
  EXPECT_EQ(Make("any", Typed(expected.type(), bytes)), expected);
  EXPECT_EQ(FaultsOf("any", bytes), "wrong-kind@");
  EXPECT_EQ(FaultsOf("[][]short", List({bytes})), "wrong-kind@/0");
  EXPECT_EQ(FaultsOf("[]byte", bytes, {.max_bytes = 4}), "limit-exceeded@");
}

TEST(Literal, CopiesStayWholeWhenTheOriginalIsTypedOrGone) {
  Literal original = List({1, 2});
  const Literal copy = original;
  const Literal typed = Typed(TypeNamed("[]short"), std::move(original));
  EXPECT_EQ(Make("any", typed).ToString(), "([]short) [1, 2]");
  EXPECT_EQ(Make("[]long", copy).ToString(), "([]long) [1, 2]");
  EXPECT_EQ(FaultsOf("any", copy), "wrong-kind@");
}

TEST(Value, Defaults) {
  Arena arena;
  EXPECT_EQ(DefaultValue(TypeNamed("shop.Gift"), arena),
            Make("shop.Gift", Fields({{"Name", ""},
                                      {"Price", 0},
                                      {"Size", "SMALL"},
                                      {"Wrapped", false},
                                      {"Card", {}}})));
  EXPECT_EQ(DefaultValue(TypeNamed("type"), arena), Value::Of(Type()));
  EXPECT_EQ(DefaultValue(TypeNamed("any"), arena), Value());
  EXPECT_EQ(Must(DefaultValue(TypeNamed("shop.XShop"), arena).GetOid()), "");
}

TEST(Value, Equality) {
  EXPECT_NE(Value::Of(5), Value::Of(5U));
  EXPECT_NE(Value::Of(0.0), Value::Of(-0.0));
  EXPECT_EQ(Make("[]double", List({NAN})), Make("[]double", List({-NAN})));
  const auto gifts = [](const Literal& card) {
    return Make("[]shop.Gift", List({Fields({}), Fields({{"Card", card}})}));
  };
  EXPECT_EQ(FirstDifference(gifts("a"), gifts("a")), std::nullopt);
  EXPECT_EQ(FirstDifference(gifts("a"), gifts("b")), "/1/Card");
}

TEST(Extract, KeepsTheNumberAndGivesTheBasePart) {
  EXPECT_EQ(Must(Extract(TypeNamed("long"), Value::Of(std::uint16_t{65535}))),
            Value::Of(65535));
  EXPECT_EQ(Must(Extract(TypeNamed("double"), Value::Of(-7))), Value::Of(-7.0));
  EXPECT_FALSE(Extract(TypeNamed("short"), Value::Of(1)).ok());
  EXPECT_EQ(
      Must(Extract(TypeNamed("shop.Item"),
                   Make("shop.Gift", Fields({{"Name", "a"}, {"Card", 1}})))),
      Make("shop.Item", Fields({{"Name", "a"}})));
}

TEST(MakeValue, ReportsEveryFault) {
  EXPECT_EQ(FaultsOf("[]shop.Gift", List({Fields({{"Name", "\xFF"},
                                                  {"Price", -1},
                                                  {"Size", "XL"},
                                                  {"Colour", 1},
                                                  {"Card", List({})}}),
                                          nullptr})),
            "bad-string@/0/Name out-of-range@/0/Price bad-enum@/0/Size "
            "bad-member@/0/Colour wrong-kind@/0/Card null-value@/1");
  EXPECT_EQ(FaultsOf("shop.Item", Make("shop.Gift", Fields({}))),
            "sliced-value@");
  EXPECT_EQ(FaultsOf("shop.XShop", Make("shop.XStock", Object("o"))),
            "bad-interface@");
}

TEST(MakeValue, ObeysEachLimit) {
  const Literal rows = List({List({"a", "b"}), List({"c"})});
  EXPECT_EQ(FaultsOf("[][]string", rows, {.max_depth = 2, .max_values = 5}),
            "");
  EXPECT_EQ(FaultsOf("[][]string", rows, {.max_depth = 1}),
            "limit-exceeded@/0");
  EXPECT_EQ(FaultsOf("[][]string", rows, {.max_values = 4}),
            "limit-exceeded@/1");
  EXPECT_EQ(FaultsOf("[][]string", rows, {.max_bytes = 8}), "limit-exceeded@");
  EXPECT_EQ(FaultsOf("[][]long", rows, {.max_diagnostics = 1}),
            "wrong-kind@/0/0 limit-exceeded@/0/1");
}

TEST(MakeSequence, IsOneFlatArray) {
  Arena arena;
  const std::vector<double> numbers(1000, 1.5);
  const Value value =
      Must(MakeSequence<double>(TypeNamed("[]double"), numbers, arena));
  EXPECT_EQ(Must(value.GetElements<double>())[999], 1.5);
  EXPECT_LE(arena.used(), 8016);
  EXPECT_EQ(Faults(MakeSequence<double>(TypeNamed("[]float"), numbers, arena)),
            "wrong-kind@");
}

TEST(Call, HoldsWhatTravels) {
  Arena arena;
  const Method order = MethodNamed("shop.XShop::order");
  const Call request = Must(MakeRequest(order, {"piano", 5}, arena));
  EXPECT_EQ(Must(request.Argument("balance")), Value::Of(5U));
  EXPECT_FALSE(request.Argument("extras").ok());
  EXPECT_EQ(Faults(MakeRequest(order, {"piano"}, arena)), "bad-arguments@");
  EXPECT_EQ(Faults(MakeReply(order, 1, {5, nullptr}, arena)),
            "wrong-kind@/return null-value@/extras");
  EXPECT_EQ(Faults(MakeException(
                order, Make("com.sun.star.io.IOException", Fields({})), arena)),
            "undeclared-exception@/thrown");
}

}  // namespace
}  // namespace unomap::test
