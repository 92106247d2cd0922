#include "unomap/builder.h"

#include <functional>
#include <memory>

#include "tests/support/hex.h"
#include "tests/support/random_value.h"
#include "tests/support/testing.h"
#include "unomap/type_files.h"
#include "unomap/urp.h"

namespace unomap::test {
namespace {

using Steps = std::function<void(Builder&)>;

constexpr char kOptions[] = "[]com.sun.star.beans.PropertyValue";
constexpr char kPoint[] = "com.sun.star.awt.Point";
constexpr char kPoints[] = "[]com.sun.star.awt.Point";

std::string BytesOf(Type type, const Value& value) {
  urp::Buffer out;
  Must(urp::Encoder(Shop()).Encode(type, value, out));
  return Hex(out.bytes());
}

// Takes the steps on both kinds of builder, which must agree.
Checked<Value> Built(Type type, const Steps& steps, const Limits& limits = {}) {
  static Arena arena;
  ValueBuilder to_value(type, arena, limits);
  steps(to_value);
  Checked<Value> value = to_value.Finish();

  urp::Encoder encoder(Shop(), limits);
  urp::WireBuilder to_wire(type, encoder);
  steps(to_wire);
  urp::Buffer out;
  EXPECT_EQ(to_wire.Finish(out).ToString(), value.ToString());
  EXPECT_EQ(Hex(out.bytes()), value.ok() ? BytesOf(type, *value) : "");
  return value;
}

Checked<Value> Built(const char* type, const Steps& steps,
                     const Limits& limits = {}) {
  return Built(TypeNamed(type), steps, limits);
}

// Spells `value` out part by part.
void Replay(Builder& builder, const Value& value) {
  const Type type = value.type();
  if (type.element()) {
    builder.BeginSequence(value.size(), type);
    for (const Value element : value.elements()) Replay(builder, element);
    builder.End();
  } else if (!type.members().empty()) {
    builder.BeginStruct(type);
    for (const auto [name, member] : value.members()) Replay(builder, member);
    builder.End();
  } else if (const auto enumerator = value.TryGet<Enumerator>()) {
    builder.AddEnum(enumerator->value, type);
  } else if (const auto text = value.TryGet<std::string_view>()) {
    builder.Add(*text);
  } else {
    const auto add = [&]<typename... T>(T...) {
      return ((value.TryGet<T>() && (builder.Add(*value.TryGet<T>()), true)) ||
              ...);
    };
    if (!add(true, u'c', std::int8_t{}, std::int16_t{}, std::uint16_t{}, 0, 0U,
             0L, 0UL, 0.F, 0.))
      builder.Add(value);
  }
}

TEST(Builder, GivesWhatALiteralGivesForEveryType) {
  RandomValues random(Shop(), {});
  Arena arena;
  for (int round = 0; round < 4; ++round) {
    for (const Type type : EveryType(Shop())) {
      const Value value = Must(MakeValue(type, random.Of(type), arena));
      for (const Type place : {type, TypeNamed("any")}) {
        EXPECT_EQ(Must(Built(place, [&](Builder& b) { Replay(b, value); })),
                  value);
      }
    }
  }
}

TEST(Builder, FillsInDefaults) {
  const Value expected =
      Make(kOptions, List({Fields({{"Name", "A"}, {"Value", true}}),
                           Fields({{"Name", "B"}, {"Value", 2}}), Fields({})}));
  EXPECT_EQ(
      Must(Built(
          kOptions,
          [](Builder& b) {
            b.BeginSequence(3);
            b.BeginStruct().Add("A").AddDefault().Add(true).AddDefault().End();
            b.BeginStruct()
                .SkipTo("Name")
                .Add("B")
                .SkipTo("Value")
                .Add(2)
                .End();
            b.AddDefault().End();
          })),
      expected);
}

TEST(Builder, TakesWhatMakeValueTakes) {
  EXPECT_EQ(Must(Built("shop.Item",
                       [](Builder& b) {
                         b.BeginStruct()
                             .Add(std::string("größe"))
                             .Add(std::size_t{7})
                             .Add("LARGE")
                             .End();
                       })),
            Make("shop.Item",
                 Fields({{"Name", "größe"}, {"Price", 7}, {"Size", "LARGE"}})));
  const Type shop = TypeNamed("shop.XShop");
  const std::vector<std::uint8_t> bytes = {1, 255};
  const std::vector<Literal> parts = {
      shop, Typed(shop, Object("id")), bytes, std::string(300, 'x'), "", {}};
  EXPECT_EQ(
      Must(Built("[]any",
                 [&](Builder& b) {
                   b.BeginSequence(6)
                       .Add(shop)
                       .Add(Typed(shop, Object("id")))
                       .Add(bytes);
                   b.Add(std::string(300, 'x')).Add("").AddDefault().End();
                 })),
      Make("[]any", List(parts)));
}

TEST(Builder, AddsWholeSequencesOfPrimitives) {
  const std::vector<std::int32_t> numbers = {1, -2, 40'000};
  const Steps add = [&](Builder& b) { b.AddSequence(numbers); };
  EXPECT_EQ(Must(Built("[]long", add)), Make("[]long", List({1, -2, 40'000})));
  EXPECT_EQ(Must(Built("[]double", add)),
            Make("[]double", List({1, -2, 40'000})));
  EXPECT_EQ(Must(Built("[]any", add)), Make("[]any", List({1, -2, 40'000})));
  EXPECT_EQ(Faults(Built("[]short", add)), "out-of-range@/2");
  EXPECT_EQ(Faults(Built("any", add)), "wrong-kind@");
  const Steps add_bytes = [](Builder& b) {
    b.AddSequence(std::vector<std::uint8_t>{200});
  };
  EXPECT_EQ(Must(Built("[]long", add_bytes)), Make("[]long", List({200})));
  EXPECT_EQ(Must(Built("[]byte", add_bytes)), Make("[]byte", List({-56})));
  const bool flags[] = {true, false};
  const std::byte bytes[] = {std::byte{255}};
  EXPECT_EQ(Must(Built("[]any",
                       [&](Builder& b) {
                         b.BeginSequence(4)
                             .AddSequence(flags)
                             .AddSequence(bytes)
                             .AddSequence(std::vector<float>());
                         b.AddSequence(numbers, TypeNamed("[]hyper")).End();
                       }))
                .ToString(),
            "([]any) [([]boolean) [true, false], ([]byte) [-1], ([]float) [], "
            "([]hyper) [1, -2, 40000]]");
}

TEST(Builder, ReportsEachWrongPartWithItsPath) {
  const Checked<Value> items = Built("[]shop.Item", [](Builder& b) {
    b.BeginSequence(3);
    b.BeginStruct().Add("\xFF").Add("free").AddEnum(77).End();
    b.AddDefault();
    b.BeginStruct().Add(5).Add(std::uint64_t{1} << 63).Add("LARG").End();
    b.End();
  });
  EXPECT_EQ(Faults(items),
            "bad-string@/0/Name wrong-kind@/0/Price bad-enum@/0/Size "
            "wrong-kind@/2/Name out-of-range@/2/Price bad-enum@/2/Size");
  EXPECT_THAT(items.ToString(), HasSubstr("mean LARGE?"));
  EXPECT_EQ(Faults(Built(kOptions,
                         [](Builder& b) {
                           b.BeginSequence(1).BeginStruct().SkipTo("Value");
                           b.Add(Typed(TypeNamed(kPoints),
                                       List({Fields({{"Z", 1}})})))
                               .End()
                               .End();
                         })),
            "bad-member@/0/Value/0/Z");
}

TEST(Builder, MisuseIsOneError) {
  const Type point = TypeNamed(kPoint);
  const Type size = TypeNamed("com.sun.star.awt.Size");
  const struct {
    const char* type;
    Steps steps;
    const char* faults;
    const char* words;
  } cases[] = {
      {"long", [](Builder&) {}, "out-of-turn@", "nothing has been added"},
      {"long", [](Builder& b) { b.Add(1).Add(2); }, "out-of-turn@",
       "is complete"},
      {"long", [](Builder& b) { b.End(); }, "out-of-turn@", "nothing is open"},
      {"long", [](Builder& b) { b.Add(1).End(); }, "out-of-turn@",
       "nothing is open"},
      {"long", [](Builder& b) { b.BeginStruct().Add(1).End(); }, "wrong-kind@",
       "call Add"},
      {"long", [](Builder& b) { b.AddEnum(0); }, "wrong-kind@",
       "found an enum"},
      {"long", [](Builder& b) { b.SkipTo("X"); }, "out-of-turn@",
       "needs an open struct"},
      {"[]long", [](Builder& b) { b.BeginSequence(2).Add(1).End(); },
       "out-of-turn@/1", "is missing"},
      {"[]long", [](Builder& b) { b.BeginSequence(1).Add(1).Add(2).End(); },
       "out-of-turn@", "gets more"},
      {"[]long", [](Builder& b) { b.BeginSequence(0).Add("x"); },
       "out-of-turn@", "0 elements"},
      {"[]long", [](Builder& b) { b.BeginSequence(1).Add(1); }, "out-of-turn@",
       "still open"},
      {"[]long", [](Builder& b) { b.BeginSequence(1).SkipTo("X"); },
       "out-of-turn@", "needs an open struct"},
      {"[]long", [](Builder& b) { b.BeginSequence(-1); }, "limit-exceeded@",
       "2^31"},
      {kPoints,
       [](Builder& b) { b.BeginSequence(1).BeginStruct().Add(1).End().End(); },
       "bad-member@/0/Y", "is missing"},
      {kPoints, [](Builder& b) { b.BeginSequence(1).BeginStruct(); },
       "bad-member@/0/X", "is missing"},
      {kPoints,
       [](Builder& b) {
         b.BeginSequence(1).BeginStruct().Add(1).Add(2).Add(3);
       },
       "bad-member@/0", "has 2 members"},
      {kPoints, [](Builder& b) { b.BeginSequence(1).BeginSequence(2); },
       "wrong-kind@/0", "call BeginStruct"},
      {kPoint, [](Builder& b) { b.BeginStruct().SkipTo("y"); }, "bad-member@/y",
       "mean Y?"},
      {kPoint, [](Builder& b) { b.BeginStruct().SkipTo("Y").SkipTo("X"); },
       "bad-member@/X", "had its turn"},
      {kPoint, [&](Builder& b) { b.BeginStruct(size); }, "wrong-kind@",
       "found a com.sun.star.awt.Size"},
      {"any", [](Builder& b) { b.BeginStruct(); }, "wrong-kind@",
       "pass the type"},
      {"any", [&](Builder& b) { b.BeginSequence(1, point); }, "wrong-kind@",
       "call BeginStruct"},
      {"any", [](Builder& b) { b.BeginStruct(TypeNamed("any")); },
       "wrong-kind@", "found a struct"},
  };
  for (const auto& [type, steps, faults, words] : cases) {
    const Checked<Value> result = Built(type, steps);
    EXPECT_EQ(Faults(result), faults) << words;
    EXPECT_THAT(result.ToString(), HasSubstr(words));
  }
}

// Under the sanitizers this shows that no order of calls is undefined.
TEST(Builder, AnyCallsGiveAnErrorOrAValidValue) {
  const std::vector<Type> types = {Type(),
                                   TypeNamed("any"),
                                   TypeNamed("[]any"),
                                   TypeNamed(kOptions),
                                   TypeNamed(kPoint),
                                   TypeNamed("shop.Gift"),
                                   TypeNamed("[][]long")};
  int valid = 0;
  for (unsigned seed = 0; seed < 12'000; ++seed) {
    valid += Built(types[seed % types.size()], [&](Builder& b) {
               std::minstd_rand random(seed + 1);
               random.discard(2);
               for (std::size_t left = random() % 9; left > 0; --left) {
                 const Type type = random() % 2 == 0
                                       ? Type()
                                       : types[random() % types.size()];
                 switch (random() % 11) {
                   case 0:
                     b.Add(1);
                     break;
                   case 1:
                     b.Add("Name");
                     break;
                   case 2:
                     b.AddEnum(0, type);
                     break;
                   case 3:
                     b.AddDefault();
                     break;
                   case 4:
                     b.AddSequence(std::vector<std::int32_t>(2), type);
                     break;
                   case 5:
                     b.SkipTo(random() % 2 == 0 ? "Value" : "Y");
                     break;
                   case 6:
                     b.BeginStruct(type);
                     break;
                   case 7:
                   case 8:
                     b.BeginSequence(random() % 3, type);
                     break;
                   default:
                     b.End();
                 }
               }
             }).ok();
  }
  EXPECT_GT(valid, 100);
}

TEST(Builder, ObeysTheLimits) {
  const auto nested = [](int levels) {
    return [levels](Builder& b) {
      for (int i = 0; i < levels; ++i) b.BeginSequence(1, TypeNamed("[]any"));
      b.BeginStruct(TypeNamed(kPoint)).Add(1).Add(2).End();
      for (int i = 0; i < levels; ++i) b.End();
    };
  };
  EXPECT_EQ(Faults(Built("any", nested(255))), "");
  EXPECT_THAT(Faults(Built("any", nested(100'000))),
              StartsWith("limit-exceeded@/0/0"));
  EXPECT_EQ(Faults(Built("any", nested(2), {.max_depth = 2})),
            "limit-exceeded@/0/0");
  EXPECT_EQ(Faults(Built(kPoints,
                         [](Builder& b) { b.BeginSequence(1).BeginStruct(); },
                         {.max_depth = 1})),
            "limit-exceeded@/0");
  EXPECT_EQ(Faults(Built(kPoints, [](Builder& b) { b.BeginSequence(4); },
                         {.max_values = 10})),
            "limit-exceeded@");
  EXPECT_EQ(Faults(Built("[]long",
                         [](Builder& b) {
                           b.BeginSequence(3).Add("a").Add("b").Add("c").End();
                         },
                         {.max_diagnostics = 1})),
            "wrong-kind@/0 limit-exceeded@/1");

  const auto fill = [](Builder& b) {
    b.BeginSequence(100);
    for (int i = 0; i < 100; ++i) b.Add("twenty letters of text");
    b.End();
  };
  Arena arena;
  ValueBuilder to_value(TypeNamed("[]string"), arena, {.max_bytes = 1000});
  fill(to_value);
  EXPECT_THAT(Faults(to_value.Finish()), StartsWith("limit-exceeded@/"));
  urp::Encoder encoder(Shop(), {.max_bytes = 1000});
  urp::WireBuilder to_wire(TypeNamed("[]string"), encoder);
  fill(to_wire);
  urp::Buffer out;
  EXPECT_THAT(Faults(to_wire.Finish(out)), StartsWith("limit-exceeded@/"));
}

TEST(WireBuilder, CountsValuesAsTheEncoderDoes) {
  const Value row = Make("[]string", List(std::vector<Literal>(7, "a")));
  const Steps mixed = [&](Builder& b) {
    b.BeginSequence(2).Add(row);
    Replay(b, row);
    b.End();
  };
  for (const auto& [most, faults] :
       {std::pair(16U, ""), std::pair(15U, "limit-exceeded@/1")}) {
    urp::Encoder encoder(Shop(), {.max_values = most});
    urp::WireBuilder builder(TypeNamed("[][]string"), encoder);
    mixed(builder);
    urp::Buffer out;
    EXPECT_EQ(Faults(builder.Finish(out)), faults);
    EXPECT_EQ(Faults(encoder.Encode(TypeNamed("[][]string"),
                                    Make("[][]string", List({row, row})), out)),
              faults);
  }
  EXPECT_EQ(
      Faults(Built(kPoints,
                   [](Builder& b) {
                     b.BeginSequence(2).AddDefault().Add(Fields({})).End();
                   },
                   {.max_values = 6})),
      "");
}

TEST(WireBuilder, CountsAndWritesAHeldStructWhoseTypeIsCached) {
  const auto build = [](const Limits& limits, urp::Buffer& out) {
    urp::Encoder encoder(Shop(), limits);
    urp::WireBuilder builder(TypeNamed("[]any"), encoder);
    builder.BeginSequence(2);
    for (const int x : {1, 2})
      builder.BeginStruct(TypeNamed(kPoint)).Add(x).Add(7).End();
    builder.End();
    return Faults(builder.Finish(out));
  };
  urp::Buffer out;
  EXPECT_EQ(build({.max_values = 7}, out), "limit-exceeded@/1");
  EXPECT_EQ(build({.max_values = 8}, out), "");
  EXPECT_EQ(Hex(out.bytes()),
            Hex(Wire("02 91 0000 16 'com.sun.star.awt.Point' 00000001 00000007"
                     "11 0000 00000002 00000007")));
}

TEST(ValueBuilder, SurvivesItsArena) {
  auto arena = std::make_unique<Arena>();
  ValueBuilder first(TypeNamed("[]long"), *arena);
  ValueBuilder finished(TypeNamed("long"), *arena);
  first.BeginSequence(100'000).Add(1);
  finished.Add(5);
  EXPECT_EQ(Must(finished.Finish()), Value::Of(5));
  arena->Reset();
  ValueBuilder second(TypeNamed("[]string"), *arena);
  second.BeginSequence(1);
  arena.reset();
  for (ValueBuilder* builder : {&first, &second}) {
    builder->Add(2).Add("text").End();
    EXPECT_THAT(builder->Finish().ToString(), HasSubstr("the arena was reset"));
  }
  finished.Add(6);
  EXPECT_THAT(finished.Finish().ToString(), HasSubstr("finished already"));
}

TEST(WireBuilder, ChangesNothingUnlessItFinishesWell) {
  const Type any = TypeNamed("any");
  const Value point = Make(kPoint, Fields({{"X", 1}, {"Y", 2}}));
  auto encoder = std::make_unique<urp::Encoder>(Shop());
  urp::Buffer out;
  Replay(*std::make_unique<urp::WireBuilder>(any, *encoder), point);

  urp::WireBuilder wrong(any, *encoder);
  wrong.BeginStruct(point.type()).Add(1).Add("2").End();
  EXPECT_EQ(Faults(wrong.Finish(out)), "wrong-kind@/Y");

  urp::WireBuilder replaced(any, *encoder);
  Replay(replaced, point);
  urp::WireBuilder overtaken(any, *encoder);
  Replay(overtaken, point);
  Must(encoder->Encode(any, point, out));

  urp::Encoder moved = std::move(*encoder);
  urp::WireBuilder without_encoder(any, *encoder);
  Replay(without_encoder, point);
  EXPECT_THAT(without_encoder.Finish(out).ToString(), HasSubstr("moved from"));
  *encoder = std::move(moved);

  urp::WireBuilder orphan(any, *encoder);
  encoder.reset();
  Replay(orphan, point);
  for (urp::WireBuilder* builder : {&replaced, &overtaken, &orphan})
    EXPECT_THAT(builder->Finish(out).ToString(),
                HasSubstr("the encoder was used"));
  EXPECT_EQ(Hex(out.bytes()), BytesOf(any, point));
}

TEST(WireBuilder, AppendsAndSharesTheEncodersCaches) {
  const Type any = TypeNamed("any");
  const Value large =
      Make("[]string", List(std::vector<Literal>(3000, "some short text")));
  urp::Encoder ours(Shop());
  urp::Encoder reference(Shop());
  urp::Buffer built;
  urp::Buffer encoded;
  for (int round = 0; round < 3; ++round) {
    urp::WireBuilder builder(any, ours);
    Replay(builder, large);
    Must(builder.Finish(built));
    EXPECT_EQ(Faults(builder.Finish(built)), "out-of-turn@");
    Must(ours.Encode(any, large, built));
    for (int i = 0; i < 2; ++i) Must(reference.Encode(any, large, encoded));
  }
  EXPECT_EQ(Hex(built.bytes()), Hex(encoded.bytes()));
}

TEST(WireBuilder, RefusesWhatTheEncoderRefuses) {
  const Registry other = Must(LoadRegistry());
  const auto faults = [](Type type, const Steps& steps) {
    urp::Encoder encoder(Shop());
    urp::WireBuilder builder(type, encoder);
    steps(builder);
    urp::Buffer out;
    return Faults(builder.Finish(out));
  };
  for (const auto& [type, rule] :
       {std::pair(TypeNamed("[]com.sun.star.uno.Exception"), "bad-type@"),
        std::pair(Must(other.FindType(kPoints)), "unknown-type@")}) {
    EXPECT_EQ(faults(type, [](Builder& b) { b.BeginSequence(0).End(); }), rule);
    EXPECT_EQ(faults(TypeNamed("[]any"),
                     [held = type](Builder& b) {
                       b.BeginSequence(1).BeginSequence(0, held).End().End();
                     }),
              rule + std::string("/0"));
  }
}

}  // namespace
}  // namespace unomap::test
