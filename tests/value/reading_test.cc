// Reading, copying and printing values.

#include <cmath>
#include <sstream>

#include "tests/support/random_value.h"
#include "tests/support/testing.h"

namespace unomap::test {
namespace {

using ::testing::ElementsAre;

Value TwoOptions() {
  return Make(
      "[]com.sun.star.beans.PropertyValue",
      List(
          {Fields({{"Name", "Hidden"}, {"Value", true}}),
           Fields({{"Name", "Size"},
                   {"Value", Make("com.sun.star.awt.Size",
                                  Fields({{"Width", 3}, {"Height", -4}}))}})}));
}

// Each level holds the one beneath it twice.
Value Doubled(int levels) {
  Value value = Value::Of(1);
  for (int i = 0; i < levels; ++i) value = Make("[]any", List({value, value}));
  return value;
}

TEST(Reading, RangesGoOverElementsAndMembers) {
  std::vector<std::string_view> names;
  for (const Value option : TwoOptions().elements())
    names.push_back(option["Name"].TryGet<std::string_view>().value());
  for (const auto [name, member] : TwoOptions()[1]["Value"].members()) {
    names.push_back(name);
    EXPECT_EQ(member, Value::Of(name == "Width" ? 3 : -4));
  }
  EXPECT_THAT(names, ElementsAre("Hidden", "Size", "Width", "Height"));
  EXPECT_THAT(
      Make("[]short", List({1, -2})).elements(),
      ElementsAre(Value::Of(std::int16_t{1}), Value::Of(std::int16_t{-2})));
  static_assert(std::forward_iterator<decltype(Value().members().begin())>);
}

TEST(Reading, AChainNeedsOneCheck) {
  const Value options = TwoOptions();
  EXPECT_EQ(options[1]["Value"]["Height"].TryGet<std::int32_t>(), -4);
  EXPECT_EQ(options["/1/Value/Width"].TryGet<std::int32_t>(), 3);
  EXPECT_EQ(options[0][2].TryGet<bool>(), true);
  EXPECT_EQ(options[0]["State"].TryGet<Enumerator>()->name, "DIRECT_VALUE");
  EXPECT_EQ(Value::Of(options.type()).TryGet<Type>(), options.type());
  for (const Value& absent :
       {options[2], options[0][4], options["Name"], options[0]["Nane"],
        options["/7/Name"], options[0][0][0], options[9]["Value"][3]}) {
    EXPECT_EQ(absent, Value());
  }
}

TEST(Reading, TheWrongKindGivesAnEmptyAnswer) {
  const Value five = Value::Of(5);
  EXPECT_FALSE(five.TryGet<std::uint32_t>() || five.TryGet<double>() ||
               five.TryGet<Type>() || five.TryGet<std::string_view>() ||
               five.TryGet<Enumerator>());
  EXPECT_FALSE(Make("shop.XShop", Object("id")).TryGet<std::string_view>());
  EXPECT_TRUE(five.elements().empty() && five.members().empty());
  EXPECT_TRUE(TwoOptions().members().empty());
  EXPECT_TRUE(TwoOptions()[0].elements().empty());
}

TEST(Copying, ACopyOutlivesItsOriginal) {
  for (const Type type : EveryType(Shop())) {
    for (std::uint64_t seed = 0; seed < 5; ++seed) {
      const Literal literal = RandomValues(Shop(), {.seed = seed}).Of(type);
      Arena first;
      Arena second;
      const Value copy =
          Must(Must(MakeValue(type, literal, first)).CopyTo(second));
      const std::vector<std::int8_t> rubbish(first.used(), -1);
      first.Reset();
      Must(MakeSequence<std::int8_t>(TypeNamed("[]byte"), rubbish, first));
      EXPECT_EQ(copy, Must(MakeValue(type, literal, second)));
    }
  }
}

TEST(Copying, ObeysTheLimits) {
  Arena arena;
  EXPECT_EQ(Faults(TwoOptions().CopyTo(arena, {.max_depth = 2})),
            "limit-exceeded@/1/Value");
  EXPECT_THAT(Faults(Doubled(60).CopyTo(arena, {.max_values = 1000})),
              StartsWith("limit-exceeded@"));
  EXPECT_THAT(Faults(Doubled(5000).CopyTo(arena)),
              StartsWith("limit-exceeded@"));
}

TEST(Printing, NamesTheTypeOfTheWholeAndOfEachAny) {
  EXPECT_EQ(TwoOptions().ToString(),
            "([]com.sun.star.beans.PropertyValue) ["
            "{Name: \"Hidden\", Handle: 0, Value: (boolean) true, State: "
            "DIRECT_VALUE}, "
            "{Name: \"Size\", Handle: 0, Value: (com.sun.star.awt.Size) "
            "{Width: 3, Height: -4}, State: DIRECT_VALUE}]");
  const Type shop = TypeNamed("shop.XShop");
  EXPECT_EQ(Make("[]any", List({{},
                                5U,
                                std::int8_t{-1},
                                0.1F,
                                -0.0,
                                NAN,
                                u'é',
                                char16_t{0xD800},
                                shop,
                                Typed(shop, nullptr),
                                Typed(shop, Object("id"))}))
                .ToString(),
            "([]any) [void, (unsigned long) 5, (byte) -1, (float) 0.1, "
            "(double) -0.0, (float) nan, "
            "(char) 'é', (char) '\\ud800', (type) shop.XShop, (shop.XShop) "
            "null, (shop.XShop) \"id\"]");
}

TEST(Printing, KeepsTextAsText) {
  EXPECT_EQ(Make("string", "a\"\\\n\x1b[0m").ToString(),
            R"((string) "a\"\\\n\u001b[0m")");
}

TEST(Printing, CutsWhatIsLongOrDeep) {
  EXPECT_EQ(Make("[]long", List({1, 2, 3, 4})).ToString(15),
            "([]long) [1, 2, ...]");
  EXPECT_LT(Make("string", std::string(100'000, 'x')).ToString().size(), 2100);
  EXPECT_LT(Doubled(5000).ToString().size(), 4000);
  EXPECT_LT(Doubled(50'000).ToString(100'000).size(), 110'000);
}

TEST(Printing, ServesStreamsAndGoogleTest) {
  std::ostringstream out;
  out << Value::Of(5);
  EXPECT_EQ(out.str(), "(long) 5");
  EXPECT_EQ(::testing::PrintToString(Value::Of(5U)), "(unsigned long) 5");
}

}  // namespace
}  // namespace unomap::test
