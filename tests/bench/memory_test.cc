#include <bit>
#include <map>

#include "tests/support/testing.h"
#include "tools/bench/workloads.h"
#include "unomap/urp_java.h"
#include "unomap/urp_session.h"

namespace {
std::size_t allocations = 0;
bool is_memory_short = false;
}  // namespace

// Every allocation, operator new's included, comes through these.
extern "C" {
void* __libc_malloc(std::size_t size);
void* __libc_realloc(void* ptr, std::size_t size);

void* malloc(std::size_t size) noexcept {
  ++allocations;
  return is_memory_short ? nullptr : __libc_malloc(size);
}
void* realloc(void* ptr, std::size_t size) noexcept {
  ++allocations;
  return is_memory_short ? nullptr : __libc_realloc(ptr, size);
}
}

namespace unomap::test {
namespace {

// What ReadLeaves has to give, by the other way of reading.
std::uint64_t SumOfLeaves(const Value& value) {
  switch (value.type().type_class()) {
    case TypeClass::kBoolean:
      return *value.Get<bool>() ? 1 : 0;
    case TypeClass::kLong:
      return *value.Get<std::int32_t>();
    case TypeClass::kDouble:
      return std::bit_cast<std::uint64_t>(*value.Get<double>());
    case TypeClass::kEnum:
      return value.GetEnum()->value;
    case TypeClass::kString: {
      const std::string_view text = *value.Get<std::string_view>();
      return text.size() + static_cast<unsigned char>(text.back());
    }
    default:
      std::uint64_t sum = 0;
      for (std::size_t i = 0; i < value.size(); ++i)
        sum += SumOfLeaves(*value.At(i));
      return sum;
  }
}

class Workload : public ::testing::TestWithParam<std::string_view> {
 protected:
  // In the fourth round, after the first has made some.
  template <typename Work>
  std::size_t SteadyAllocations(Work work) {
    std::size_t made = 0;
    for (int round = 0; round < 4; ++round) {
      const std::size_t before = allocations;
      arena_.Reset();
      out_.Clear();
      work();
      made = allocations - before;
      EXPECT_TRUE(round > 0 || made > 0);
    }
    return made;
  }

  Arena kept_;
  Arena arena_;
  urp::Buffer out_;
  urp::Encoder encoder_{Shop()};
  urp::Decoder decoder_{Shop()};
  Value value_ = bench::MakeWorkload(Shop(), GetParam(), 1, kept_);
};

TEST_P(Workload, DecodesWithinFourTimesItsSizeAndWithoutAllocating) {
  EXPECT_EQ(SteadyAllocations([&] {
              Must(encoder_.Encode(value_.type(), value_, out_));
              Must(decoder_.Decode(value_.type(), out_.bytes(), arena_));
            }),
            0);
  // What the Java bridge writes for each, with warm caches.
  const std::map<std::string_view, std::size_t> sizes = {
      {"props", 485},
      {"cells", 1'151'005},
      {"doubles", 8'000'005},
      {"points", 800'005},
      {"strings", 2'580'005}};
  EXPECT_EQ(out_.bytes().size(), sizes.at(GetParam()));
  EXPECT_LE(arena_.used(), 4 * out_.bytes().size());
}

TEST_P(Workload, IsBuiltAndReadWithoutAllocating) {
  const bench::OwnData own = bench::MakeOwnData(GetParam(), 1);
  const bench::OwnTypes types(Shop(), own);
  const std::uint64_t sum = SumOfLeaves(value_);
  EXPECT_EQ(SteadyAllocations([&] {
              urp::WireBuilder to_wire(types.whole, encoder_);
              bench::Build(to_wire, types, own);
              Must(to_wire.Finish(out_));
              ValueBuilder to_value(types.whole, arena_);
              bench::Build(to_value, types, own);
              EXPECT_EQ(bench::ReadLeaves(Must(to_value.Finish()), own), sum);
            }),
            0);
}

TEST_P(Workload, GoesThroughJavaWithoutAllocating) {
  const java::Mapper mapper{java::ClassLoader(Shop())};
  urp::JavaCodec codec(mapper);
  const java::Value object = Must(mapper.ToJava(value_.type(), value_, kept_));
  EXPECT_EQ(SteadyAllocations([&] {
              Must(codec.Encode(encoder_, value_.type(), object, out_));
              Must(codec.Decode(decoder_, value_.type(), out_.bytes(), arena_));
            }),
            0);
}

TEST_P(Workload, GoesThroughASessionWithoutAllocating) {
  urp::Session a = Must(urp::Session::Create(Shop(), {.negotiate = false}));
  urp::Session b = Must(urp::Session::Create(Shop(), {.negotiate = false}));
  const Method swap = MethodNamed("shop.XShop::swap");
  const Call request = Must(MakeRequest(swap, {value_}, kept_));
  const Call reply = Must(MakeReply(
      swap, value_, {{}, Object("an id too long for a small string")}, kept_));
  const auto deliver = [&](urp::Session& from, urp::Session& to) {
    to.Receive(from.output().bytes());
    from.output().Clear();
    return Must(to.Next(arena_)).value().address.thread;
  };
  EXPECT_EQ(
      SteadyAllocations([&] {
        Must(a.SendRequest(
            {"object", "a thread id too long for a small string"}, request));
        Must(b.SendReply(deliver(a, b), reply));
        deliver(b, a);
      }),
      0);
}

template <typename Work>
bool RunsOutOfMemory(Work work) {
  is_memory_short = true;
  try {
    work();
  } catch (const std::bad_alloc&) {
    return std::exchange(is_memory_short, false);
  }
  return is_memory_short = false;
}

TEST(Builder, FailsOnceTheMemoryHasRunOut) {
  const std::string large(100'000, 'x');
  Arena arena;
  urp::Encoder encoder(Shop());
  urp::Buffer out;
  ValueBuilder to_value(TypeNamed("[]string"), arena);
  urp::WireBuilder to_wire(TypeNamed("[]string"), encoder);
  for (Builder* builder :
       std::initializer_list<Builder*>{&to_value, &to_wire}) {
    builder->BeginSequence(2);
    EXPECT_TRUE(RunsOutOfMemory([&] { builder->Add(large); }));
    builder->Add("b").End();
  }
  EXPECT_EQ(Faults(to_value.Finish()), "limit-exceeded@");
  EXPECT_EQ(Faults(to_wire.Finish(out)), "limit-exceeded@");

  // The type has not gone out, so the next value has to name it.
  const Type any = TypeNamed("any");
  const Value point = Make("com.sun.star.awt.Point", Fields({}));
  urp::WireBuilder lost(any, encoder);
  lost.Add(point);
  EXPECT_TRUE(RunsOutOfMemory([&] { std::ignore = lost.Finish(out); }));
  Must(encoder.Encode(any, point, out));
  EXPECT_EQ(Must(urp::Decoder(Shop()).Decode(any, out.bytes(), arena)), point);
}

INSTANTIATE_TEST_SUITE_P(Each, Workload,
                         ::testing::ValuesIn(bench::kWorkloads));

}  // namespace
}  // namespace unomap::test
