#include <algorithm>
#include <deque>

#include "tests/support/hex.h"
#include "tests/support/process.h"
#include "tests/support/random_value.h"
#include "tests/support/testing.h"
#include "tools/bench/workloads.h"
#include "unomap/type_files.h"
#include "unomap/urp.h"

namespace unomap::test {
namespace {

std::vector<std::string> RunPeer(const std::string& command,
                                 const std::string& input) {
  return Lines(OutputOf(
      JavaCommand("tests/peers/peers.jar:tools/bench/bench.jar", command),
      input));
}

// Some 3,000 types and 600 object ids go through caches of 256.
TEST(JavaBridge, WritesOurBytesOnALongStream) {
  RandomValues random(JarApi(), {.seed = 2});
  Arena arena;
  urp::Encoder encoder(JarApi());
  std::vector<std::pair<Type, Value>> values;
  std::vector<std::string> ours;
  std::string input;
  const Type any = Type::Simple(TypeClass::kAny);
  for (const Type type : EveryType(JarApi())) {
    for (const Type slot : {type, any}) {
      values.emplace_back(slot, Must(MakeValue(type, random.Of(type), arena)));
      urp::Buffer out;
      Must(encoder.Encode(slot, values.back().second, out));
      ours.push_back(Hex(out.bytes()));
      input += std::string(slot.name()) + "\n" + ours.back() + "\n";
    }
  }
  const std::vector<std::string> theirs = RunPeer("Remarshal", input);
  ASSERT_EQ(theirs.size(), ours.size());
  urp::Decoder decoder(JarApi());
  for (std::size_t i = 0; i < ours.size(); ++i) {
    const auto& [slot, value] = values[i];
    ASSERT_EQ(ours[i], theirs[i]) << i << ": " << value.type().name();
    ASSERT_EQ(Must(decoder.Decode(slot, Wire(theirs[i]), arena)), value);
  }
}

template <typename T>
void ExpectWorkload(const T& data, std::span<const std::string> theirs) {
  const bench::OwnData own = data;
  const bench::OwnTypes types(Shop(), own);
  const Binding<T> binding = Must(Bind<T>(Shop()));
  Arena arena;
  ValueBuilder to_value(types.whole, arena);
  bench::Build(to_value, types, own);
  const Value value = Must(to_value.Finish());
  // These values are too large to be printed.
  EXPECT_TRUE(Must(MakeValue(types.whole, bench::LiteralOf(types, own),
                             arena)) == value);

  std::deque<urp::Encoder> encoders;
  for (int i = 0; i < 3; ++i) encoders.emplace_back(Shop());
  urp::Decoder decoder(Shop());
  for (const std::string& hex : theirs) {
    const auto wire = Wire(hex);
    urp::Buffer outs[3];
    urp::WireBuilder by_parts(types.whole, encoders[0]);
    bench::Build(by_parts, types, own);
    Must(by_parts.Finish(outs[0]));
    urp::WireBuilder bound(types.whole, encoders[1]);
    binding.AddTo(bound, data);
    Must(bound.Finish(outs[1]));
    Must(encoders[2].Encode(types.whole, value, outs[2]));
    for (const urp::Buffer& out : outs)
      EXPECT_TRUE(std::ranges::equal(out.bytes(), urp::Bytes(wire)))
          << &out - outs;

    const Value decoded = Must(decoder.Decode(types.whole, wire, arena));
    T read;
    Must(binding.FromUno(decoded, read));
    EXPECT_TRUE(read == data);
  }
}

// Java makes each workload from its description, with no help from our bytes.
TEST(JavaBridge, WritesWhatEachBenchmarkWrites) {
  const std::vector<std::string> theirs = RunPeer("Workloads", "");
  ASSERT_EQ(theirs.size(), 2 * bench::kWorkloads.size());
  for (std::size_t i = 0; i < bench::kWorkloads.size(); ++i) {
    SCOPED_TRACE(bench::kWorkloads[i]);
    std::visit(
        [&](const auto& data) {
          ExpectWorkload(data, std::span(theirs).subspan(2 * i, 2));
        },
        bench::MakeOwnData(bench::kWorkloads[i], 1));
  }
}

TEST(JavaBridge, HasOurFunctionIdsForEveryInterface) {
  std::string input;
  std::vector<std::string> ours;
  for (const Type type : EveryType(JarApi())) {
    if (type.methods().empty()) continue;
    input += std::string(type.name()) + "\n";
    ours.emplace_back(type.name());
    for (const Method& method : type.methods())
      ours.back().append(" ").append(method.name());
  }
  EXPECT_GT(ours.size(), 1700);
  EXPECT_THAT(RunPeer("Reflect ids", input), ::testing::ContainerEq(ours));
}

}  // namespace
}  // namespace unomap::test
