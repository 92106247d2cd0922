#include "tests/support/hex.h"
#include "tests/support/process.h"
#include "tests/support/random_value.h"
#include "tests/support/testing.h"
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
