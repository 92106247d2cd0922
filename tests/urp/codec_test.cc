#include <algorithm>

#include "tests/support/hex.h"
#include "tests/support/random_value.h"
#include "tests/support/testing.h"
#include "unomap/urp_java.h"

namespace unomap::test {
namespace {

constexpr char kOptions[] = "[]com.sun.star.beans.PropertyValue";

class Codec : public ::testing::Test {
 protected:
  std::string Encoded(const char* type, const Literal& literal) {
    out_.Clear();
    Must(encoder_.Encode(TypeNamed(type), Make(type, literal), out_));
    return Hex(out_.bytes());
  }
  // "rule@path message".
  std::string Fault(const char* type, std::string_view wire,
                    const Limits& limits = {}) {
    const Checked<Value> result =
        urp::Decoder(Shop(), limits)
            .Decode(TypeNamed(type), Wire(wire), arena_);
    return result.ok() ? ""
                       : Faults(result) + " " + result.diagnostics()[0].message;
  }

  urp::Encoder encoder_{Shop()};
  urp::Decoder decoder_{Shop()};
  urp::Buffer out_;
  Arena arena_;
  Type any_ = TypeNamed("any");
};

TEST_F(Codec, ExactBytes) {
  const std::tuple<const char*, Literal, const char*> rows[] = {
      {"void", {}, ""},
      {"[]boolean", List({true, false}), "02 01 00"},
      {"char", u'ß', "00df"},
      {"unsigned short", 65534, "fffe"},
      {"hyper", -2, "fffffffffffffffe"},
      {"float", -1.5, "bfc00000"},
      {"[]double", List({1.0}), "01 3ff0000000000000"},
      {"string", "aö", "03 61c3b6"},
      {"shop.Gift", Fields({{"Size", "LARGE"}, {"Card", 1}}),
       "00 00000000 0000000a 00 06 00000001"},
      {"type", TypeNamed("[]long"), "94 0000 06 '[]long'"},
      {"any", Typed(TypeNamed("[]long"), List({})), "14 0000 00"},
      {"[]shop.XShop", List({Object("a"), nullptr, Object("a")}),
       "03 01 'a' 0000 00 ffff 00 0000"},
  };
  for (const auto& [type, literal, wire] : rows) {
    EXPECT_EQ(Encoded(type, literal), Hex(Wire(wire)));
    EXPECT_EQ(Must(decoder_.Decode(TypeNamed(type), Wire(wire), arena_)),
              Make(type, literal));
  }
}

TEST_F(Codec, StringsOfEachLength) {
  for (std::size_t size = 0; size < 300; ++size) {
    std::string text;
    while (text.size() < size)
      text += static_cast<char>('!' + text.size() % 90);
    const std::string head = size < 255    ? ""
                             : size == 255 ? "ff000000"
                                           : "ff000001";
    ASSERT_EQ(Encoded("string", text),
              head + Hex(std::array{static_cast<std::byte>(size)}) +
                  Hex(std::as_bytes(std::span(text))));
    ASSERT_EQ(Must(decoder_.Decode(TypeNamed("string"), out_.bytes(), arena_)),
              Make("string", text));
    for (std::size_t bad = 0; bad < size && size < 70; ++bad) {
      std::string wire = Hex(out_.bytes());
      ASSERT_THAT(
          Fault("string", wire.replace(2 + 2 * bad, 2, "80")),
          StartsWith("bad-wire@ offset " + std::to_string(1 + bad) + ":"));
    }
  }
}

// The longest that the writer puts down without a look at its room.
TEST_F(Codec, OptionsEndAtEachDistanceFromABuffersEnd) {
  const std::string text(32, 'a');
  const Value options =
      Make(kOptions, List(std::vector<Literal>(
                         20, Fields({{"Name", text}, {"Value", text}}))));
  const std::string option =
      "20 '" + text + "' 00000000 0c 20 '" + text + "' 00000000";
  std::string wire = "14";
  for (int i = 0; i < 20; ++i) wire += option;
  for (std::size_t used = 1; used <= 80; ++used) {
    urp::Buffer out;
    out.Append(std::vector<std::byte>(used));
    Must(encoder_.Encode(options.type(), options, out));
    ASSERT_TRUE(std::ranges::equal(out.bytes().subspan(used), Wire(wire)))
        << used;
  }
}

TEST_F(Codec, EachKindOfBadBytesHasItsOffsetAndPath) {
  const char* const rows[][3] = {
      {"long", "000000", "@ offset 0: the bytes end within a long"},
      {"long", "00000000 00", "@ offset 4: 1 byte left over"},
      {"com.sun.star.awt.Point", "00000001 00", "@/Y offset 4: the bytes end"},
      {"[]boolean", "02 01 02", "@/1 offset 2: a boolean is 2"},
      {kOptions, "02 00 00000000 00 00000000 01 ff 00000000 00 00000000",
       "@/1/Name offset 12: a string is not UTF-8"},
      {kOptions, "01 06 'abcdef' 000000", "@/0/Handle offset 8: the bytes end"},
      {kOptions, "01 00 00000000 02 02 00000000",
       "@/0/Value offset 7: a boolean is 2"},
      {kOptions, "01 00 00000000 00 00000003", "@/0/State offset 7: "},
      {"[]shop.Item", "01 00 00000000 00000002",
       "@/0/Size offset 6: shop.Size has no member with the value 2"},
      {"[]string", "02 00 03 eda080", "@/1 offset 3: a string is not UTF-8"},
      {"any", "10", "@ offset 0: 0x10 starts no type"},
      {"any", "86 0000 04 'long'", "@ offset 0: 0x86 starts no type"},
      {"any", "0e 00", "@ offset 0: an any cannot hold an any"},
      {"[]any", "01 91 0000 09 'shop.Itme'",
       "@/0 offset 1: unknown type shop.Itme"},
      {"type", "94 0000 06 '[]void'",
       "@ offset 0: UNO has no sequence of void"},
      {"type", "94 0000 0c '[]shop.Cents'",
       "@ offset 0: \"[]shop.Cents\" is not a type's name"},
      {"type", "94 0000 0e '[]shop.SoldOut'", "@ offset 0: URP cannot carry"},
      {"type", "93 0000 09 'shop.Item'",
       "@ offset 0: shop.Item has the type class 17, not 19"},
      {"[]type", "02 91 0000 09 'shop.Item' 13 0000",
       "@/1 offset 14: shop.Item has the type class"},
      {"type", "11 0007", "@ offset 1: nothing is cached under the index 7"},
      {"type", "11 ffff", "@ offset 1: nothing is cached"},
      {"type", "91 0100 09 'shop.Item'",
       "@ offset 1: the cache index 256 is past"},
      {"shop.XShop", "00 0000", "@ offset 1: nothing is cached"},
      {"shop.XShop", "02 c3b6 0000", "@ offset 0: the object id"},
  };
  for (const auto& [type, wire, fault] : rows) {
    EXPECT_THAT(Fault(type, wire), StartsWith(std::string("bad-wire") + fault));
  }
}

TEST_F(Codec, TakesWhatOtherSendersMayWrite) {
  EXPECT_EQ(Fault("string", "ff00000001 'a'"), "");
  EXPECT_EQ(Fault("[]type", "02 91 ffff 09 'shop.Item' 91 00ff 09 'shop.Item'"),
            "");
  EXPECT_EQ(Fault("shop.XShop", "01 'a' ffff"), "");
}

TEST_F(Codec, AnImpossibleLengthAllocatesNothing) {
  for (const char* type : {"string", "[]byte", "[]any", "[]shop.Item"}) {
    EXPECT_THAT(Fault(type, "ff7fffffff 0000"),
                StartsWith("bad-wire@ offset 0: a length of 2147483647"));
  }
  EXPECT_THAT(Fault("[]double", "02 0000000000000000"),
              HasSubstr("a length of 2"));
  EXPECT_EQ(arena_.used(), 0);
}

TEST_F(Codec, DecodingObeysTheLimits) {
  std::string deep = "94 0000 05 '[]any' 01";
  for (int i = 0; i < 5000; ++i) deep += "14 0000 01";
  EXPECT_THAT(Fault("any", deep + "00", {.max_depth = 5000}),
              StartsWith("limit-exceeded@/0/0/"));
  EXPECT_THAT(Fault("[]any", "03 00 00 00", {.max_values = 2}),
              StartsWith("limit-exceeded@ "));
  EXPECT_THAT(Fault("[]string", "01 02 'ab'", {.max_bytes = 20}),
              StartsWith("limit-exceeded@/0 "));
}

TEST_F(Codec, EveryTruncationOfRandomValuesIsBadWire) {
  RandomValues random(Shop(), {});
  for (int round = 0; round < 150; ++round) {
    const Value value = Must(MakeValue(any_, random.Of(any_), arena_));
    out_.Clear();
    Must(urp::Encoder(Shop()).Encode(any_, value, out_));
    ASSERT_EQ(Must(decoder_.Decode(any_, out_.bytes(), arena_)), value);
    for (std::size_t size = 0; size < out_.bytes().size(); ++size) {
      const std::vector<std::byte> cut(out_.bytes().begin(),
                                       out_.bytes().begin() + size);
      ASSERT_THAT(Faults(decoder_.Decode(any_, cut, arena_)),
                  StartsWith("bad-wire@"));
    }
  }
}

TEST_F(Codec, AValueOutlivesItsBytes) {
  std::vector<std::byte> bytes = Wire("01 'a' 01 'b'");
  urp::Bytes rest = bytes;
  const Value first =
      Must(decoder_.DecodePrefix(TypeNamed("string"), rest, arena_));
  EXPECT_EQ(Hex(rest), "0162");
  bytes.assign(4, std::byte{0});
  EXPECT_EQ(first, Make("string", "a"));
}

// A second encoder, which never sees the refused values, must write the same.
TEST_F(Codec, ARefusedValueChangesNeitherOutputNorCaches) {
  const Registry& api = OfficeApi();
  RandomValues random(api, {});
  urp::Encoder tried(api);
  urp::Encoder spared(api);
  urp::Buffer expected;
  const Type list = Must(api.FindType("[]any"));
  for (int round = 0; round < 60; ++round) {
    std::vector<Literal> items(random.Below(4) == 0 ? 900 : 30);
    for (Literal& item : items) item = random.Of(any_, 3);
    const bool refused = round % 2 == 1;
    if (refused)
      items.push_back(
          Typed(Must(api.FindType("[]com.sun.star.uno.Exception")), List({})));
    const Value value = Must(MakeValue(list, List(items), arena_));
    ASSERT_EQ(Faults(tried.Encode(list, value, out_)),
              refused ? "bad-type@/" + std::to_string(items.size() - 1) : "");
    if (!refused) Must(spared.Encode(list, value, expected));
  }
  EXPECT_TRUE(Hex(out_.bytes()) == Hex(expected.bytes()));
}

TEST_F(Codec, EncodingRefusesOtherTypesAndExcess) {
  EXPECT_EQ(Faults(encoder_.Encode(TypeNamed("short"), Value::Of(1), out_)),
            "wrong-kind@");
  const Value foreign =
      DefaultValue(Must(OfficeApi().FindType("com.sun.star.awt.Size")), arena_);
  EXPECT_EQ(Faults(encoder_.Encode(any_, foreign, out_)), "unknown-type@");
  urp::Encoder small(Shop(), {.max_bytes = 5});
  EXPECT_EQ(Faults(small.Encode(any_, Value::Of(1.0), out_)),
            "limit-exceeded@");
  EXPECT_TRUE(out_.empty());
  EXPECT_EQ(Faults(small.Encode(any_, Value::Of(1), out_)), "");
}

TEST_F(Codec, ACallsBodyIsItsResultAndThenItsArguments) {
  const Method swap = MethodNamed("shop.XShop::swap");
  const Call reply = Must(MakeReply(swap, true, {{}, nullptr}, arena_));
  Must(encoder_.Encode(reply, out_));
  EXPECT_EQ(Hex(out_.bytes()), Hex(Wire("02 01 00 00 ffff")));
  EXPECT_EQ(FirstDifference(Must(decoder_.Decode(swap, Phase::kReply,
                                                 out_.bytes(), arena_)),
                            reply),
            std::nullopt);
  EXPECT_EQ(
      Faults(decoder_.Decode(swap, Phase::kReply, Wire("00 02 07"), arena_)),
      "bad-wire@/token");
  EXPECT_EQ(
      Faults(decoder_.Decode(swap, Phase::kException, Wire("00"), arena_)),
      "undeclared-exception@/thrown");
}

TEST_F(Codec, JavaValuesAreValidatedOnTheWay) {
  const java::ClassLoader loader(Shop());
  const java::Heap heap(loader, arena_);
  urp::JavaCodec codec{java::Mapper(loader)};
  const java::Value array =
      Must(heap.NewArray(Must(loader.Load("Object[]")), 1));
  Must(array.SetElement(
      0, heap.NewAny(TypeNamed("unsigned short"), heap.Box(-1))));
  EXPECT_EQ(Faults(codec.Encode(encoder_, any_, array, out_)),
            "wrong-class@/0");
  Must(array.SetElement(
      0, heap.NewAny(TypeNamed("unsigned short"), heap.Box(std::int16_t{-1}))));
  Must(codec.Encode(encoder_, any_, array, out_));
  EXPECT_EQ(Hex(out_.bytes()), Hex(Wire("94 0000 05 '[]any' 01 05 ffff")));
  const java::Value back =
      Must(codec.Decode(decoder_, any_, out_.bytes(), arena_));
  EXPECT_EQ(Must(Must(back.GetElement(0)).GetAnyType()).name(),
            "unsigned short");

  const java::Call call =
      Must(codec.Decode(decoder_, MethodNamed("shop.XShop::order"),
                        Phase::kRequest, Wire("01 'a' ffffffff"), arena_));
  EXPECT_EQ(Must(call.arguments[1].GetElements<std::int32_t>())[0], -1);
  out_.Clear();
  Must(codec.Encode(encoder_, call, out_));
  EXPECT_EQ(Hex(out_.bytes()), "0161ffffffff");
}

TEST(Buffer, IsAQueue) {
  urp::Buffer buffer;
  std::string model;
  RandomValues random(Shop(), {});
  for (int round = 0; round < 300; ++round) {
    const std::string more(random.Below(900), static_cast<char>(round));
    buffer.Append(std::as_bytes(std::span(more)));
    const std::size_t taken = random.Below(900);
    buffer.Consume(taken);
    model.append(more).erase(0, taken);
    ASSERT_EQ(Hex(buffer.bytes()), Hex(std::as_bytes(std::span(model))));
  }
}

}  // namespace
}  // namespace unomap::test
