#include "tests/support/random_value.h"
#include "tests/support/testing.h"
#include "unomap/java_mapper.h"

namespace unomap::test {
namespace {

// The two kinds of sequence that are mapped a row at a time.
constexpr const char* kRowTypes[] = {"[]com.sun.star.awt.Point",
                                     "[]com.sun.star.beans.PropertyValue"};

Value DefaultStructs(Type sequence, std::size_t count) {
  return Make(sequence.name(), List(std::vector<Literal>(count, Fields({}))));
}

class JavaMapper : public ::testing::Test {
 protected:
  java::Value NewArray(const char* name, std::size_t length) {
    return Must(heap_.NewArray(Must(loader_.Load(name)), length));
  }

  java::ClassLoader loader_{Shop()};
  java::Mapper mapper_{loader_};
  Arena arena_;
  java::Heap heap_{loader_, arena_};
  Type any_ = TypeNamed("any");
  Method order_ = MethodNamed("shop.XShop::order");
};

TEST_F(JavaMapper, StoringIntoACovariantArrayFails) {
  const java::Value strings = NewArray("String[]", 1);
  EXPECT_TRUE(absl::IsInvalidArgument(strings.SetElement(0, heap_.Box(1))));
  EXPECT_TRUE(absl::IsOutOfRange(strings.SetElement(1, {})));
  EXPECT_TRUE(Must(strings.GetElement(0)).is_null());
}

TEST_F(JavaMapper, AnotherLoadersEnumIsRefused) {
  const java::ClassLoader other(Shop());
  const java::Value small =
      Must(java::Heap(other, arena_)
               .NewEnum(Must(other.Load("shop.Size")), "SMALL"));
  for (const Type type : {TypeNamed("shop.Size"), any_})
    EXPECT_EQ(Faults(mapper_.ToUno(type, small, arena_)), "wrong-class@");
}

TEST_F(JavaMapper, ACycleExceedsTheLimit) {
  const java::Value array = NewArray("Object[]", 2);
  Must(array.SetElement(0, array));
  Must(array.SetElement(1, array));
  const java::Mapper deepest(loader_, {.limits = {.max_depth = 1'000'000}});
  for (const java::Mapper& mapper : {mapper_, deepest}) {
    const Checked<Value> result = mapper.ToUno(any_, array, arena_);
    ASSERT_EQ(result.diagnostics().size(), 1);
    EXPECT_EQ(result.diagnostics()[0].rule, Rule::kLimitExceeded);
    EXPECT_LT(result.ToString().size(), 400);
  }
}

TEST_F(JavaMapper, SharedObjectsCountEachTime) {
  java::Value tree = heap_.Box(1);
  for (int level = 0; level < 60; ++level) {
    const java::Value pair = NewArray("Object[]", 2);
    Must(pair.SetElement(0, tree));
    Must(pair.SetElement(1, tree));
    tree = pair;
  }
  const java::Mapper mapper(loader_, {.limits = {.max_values = 10'000}});
  EXPECT_THAT(Faults(mapper.ToUno(any_, tree, arena_)),
              StartsWith("limit-exceeded@"));
}

TEST_F(JavaMapper, NamesAStrangerAmongStructsOfOneClass) {
  for (const char* name : kRowTypes) {
    const Type type = TypeNamed(name);
    const Value list = DefaultStructs(type, 5);
    const java::Value array = Must(mapper_.ToJava(type, list, arena_));
    Must(array.SetElement(1, {}));
    Must(array.SetElement(4, {}));
    EXPECT_EQ(Faults(mapper_.ToUno(type, array, arena_)),
              "null-value@/1 null-value@/4");
  }
}

TEST_F(JavaMapper, NamesEachWrongMemberInAListOfOptions) {
  const Type type = TypeNamed("[]com.sun.star.beans.PropertyValue");
  const java::Value array =
      Must(mapper_.ToJava(type, DefaultStructs(type, 4), arena_));
  Must(Must(array.GetElement(1)).SetField("Name", {}));
  Must(Must(array.GetElement(2)).SetField("Value", NewArray("Integer[]", 0)));
  Must(Must(array.GetElement(3)).SetField("State", {}));
  EXPECT_EQ(Faults(mapper_.ToUno(type, array, arena_)),
            "null-value@/1/Name no-uno-type@/2/Value null-value@/3/State");
}

TEST_F(JavaMapper, ARowOfStructsObeysTheLimits) {
  for (const char* name : kRowTypes) {
    const Type type = TypeNamed(name);
    const Value list = DefaultStructs(type, 100);
    const java::Value array = Must(mapper_.ToJava(type, list, arena_));
    const java::Mapper shallow(loader_, {.limits = {.max_depth = 1}});
    EXPECT_EQ(Faults(shallow.ToJava(type, list, arena_)), "limit-exceeded@/0");
    EXPECT_EQ(Faults(shallow.ToUno(type, array, arena_)), "limit-exceeded@/0");
    const java::Mapper tight(loader_, {.limits = {.max_bytes = 2000}});
    EXPECT_THAT(Faults(tight.ToJava(type, list, arena_)),
                StartsWith("limit-exceeded@/"));
  }
}

// A date has six bytes, and a Java object's fields a multiple of eight.
TEST_F(JavaMapper, GivesEachStructOfARowItsOwnFields) {
  const Type type = Must(OfficeApi().FindType("[]com.sun.star.util.Date"));
  const java::Mapper mapper{java::ClassLoader(OfficeApi())};
  const Value dates = Must(MakeValue(
      type,
      List({Fields({{"Year", 1999}}), Fields({{"Day", 31}, {"Year", 2000}})}),
      arena_));
  const java::Value array = Must(mapper.ToJava(type, dates, arena_));
  const auto field = [&](std::size_t index, const char* name) {
    return Must(
        Must(Must(array.GetElement(index)).GetField(name)).Get<std::int16_t>());
  };
  EXPECT_EQ(field(0, "Year"), 1999);
  EXPECT_EQ(field(1, "Day"), 31);
  EXPECT_EQ(field(1, "Year"), 2000);
  EXPECT_EQ(Must(mapper.ToUno(type, array, arena_)), dates);
}

TEST_F(JavaMapper, WrapsJustWhereNoShortcutIsAllowed) {
  const char* const rows[][2] = {
      {"long", "java.lang.Integer"},
      {"[]any", "java.lang.Object[]"},
      {"[]com.sun.star.uno.XInterface", "com.sun.star.uno.XInterface[]"},
      {"shop.Gift", "shop.Gift"},
      {"void", "com.sun.star.uno.Any"},
      {"[][]unsigned long", "com.sun.star.uno.Any"},
      {"[]shop.Box<long>", "com.sun.star.uno.Any"},
      {"shop.XShop", "com.sun.star.uno.Any"},
  };
  const java::Mapper wrapping(loader_, {.wrap_any = true});
  for (const auto& [type, name] : rows) {
    const Value value = DefaultValue(TypeNamed(type), arena_);
    EXPECT_EQ(Must(mapper_.ToJava(any_, value, arena_)).GetClass()->name(),
              name);
    EXPECT_EQ(Must(Must(wrapping.ToJava(any_, value, arena_)).GetAnyType()),
              value.type());
  }
}

TEST_F(JavaMapper, CarriesACallFromCallerToCalleeAndBack) {
  const std::vector<java::Value> caller = {Must(heap_.NewString(u"piano")),
                                           NewArray("int[]", 2),
                                           NewArray("shop.Item[][]", 1)};
  Must(caller[1].SetElement(0, heap_.Box(-1)));
  const Call request =
      Must(mapper_.ToUno({order_, Phase::kRequest, caller}, arena_));
  EXPECT_EQ(Must(request.Argument("balance")), Value::Of(4294967295U));

  java::Call callee = Must(mapper_.ToJava(request, arena_));
  EXPECT_EQ(callee.arguments[1].size(), 1);
  Must(callee.arguments[1].SetElement(0, heap_.Box(7)));
  callee.phase = Phase::kReply;
  callee.result = Must(heap_.NewObject(Must(loader_.Load("shop.Item"))));
  EXPECT_EQ(Faults(mapper_.ToUno(callee, arena_)), "null-value@/extras");
  Must(callee.arguments[2].SetElement(0, NewArray("shop.Item[]", 0)));
  const Call reply = Must(mapper_.ToUno(callee, arena_));

  const std::vector<java::Value> lacking = {caller[0], caller[1], {}};
  EXPECT_EQ(Faults(mapper_.DeliverReply(reply, lacking, arena_)),
            "bad-holder@/extras");
  EXPECT_EQ(Must(caller[1].GetElements<std::int32_t>())[0], -1);
  EXPECT_EQ(
      Must(mapper_.DeliverReply(reply, caller, arena_)).GetClass()->name(),
      "shop.Item");
  EXPECT_EQ(Must(caller[1].GetElements<std::int32_t>())[0], 7);
  EXPECT_FALSE(Must(caller[2].GetElement(0)).is_null());
}

TEST_F(JavaMapper, RefusesAnotherRegistrysType) {
  const Type foreign = Must(OfficeApi().FindType("com.sun.star.awt.Point"));
  EXPECT_EQ(Faults(mapper_.ToJava(any_, DefaultValue(foreign, arena_), arena_)),
            "unknown-type@");
}

// The parameter is `wrap_any`.
class RoundTrip : public ::testing::TestWithParam<bool> {
 protected:
  java::Mapper mapper_{java::ClassLoader(OfficeApi()), {GetParam()}};
  RandomValues random_{OfficeApi(), {}};
  Arena arena_;
};

TEST_P(RoundTrip, ValuesOfEveryTypeInTheOfficeApi) {
  const std::vector<Type> types = EveryType(OfficeApi());
  EXPECT_GT(types.size(), 2500);
  for (const Type type : types) {
    for (int round = 0; round < 3; ++round) {
      arena_.Reset();
      const Value value = Must(MakeValue(type, random_.Of(type), arena_));
      for (const Type slot : {type, Type::Simple(TypeClass::kAny)}) {
        const Checked<Value> back = mapper_.ToUno(
            slot, Must(mapper_.ToJava(slot, value, arena_)), arena_);
        ASSERT_EQ(back.ToString(), "") << type.name();
        ASSERT_EQ(FirstDifference(*back, value), std::nullopt) << type.name();
      }
    }
  }
}

TEST_P(RoundTrip, EachPhaseOfEveryMethod) {
  for (const Type type : EveryType(OfficeApi())) {
    for (const Method& method : type.methods()) {
      if (method.declaring_type() != type) continue;
      for (const Phase phase :
           {Phase::kRequest, Phase::kReply, Phase::kException}) {
        arena_.Reset();
        const Call call = random_.CallOf(method, phase, arena_);
        const Call back =
            Must(mapper_.ToUno(Must(mapper_.ToJava(call, arena_)), arena_));
        ASSERT_EQ(FirstDifference(back, call), std::nullopt) << method.name();
      }
    }
  }
}

INSTANTIATE_TEST_SUITE_P(WrapAny, RoundTrip, ::testing::Bool());

}  // namespace
}  // namespace unomap::test
