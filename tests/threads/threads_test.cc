#include <latch>
#include <thread>

#include "lib/readers/with_slice.h"
#include "tests/support/random_value.h"
#include "tests/support/testing.h"
#include "unomap/properties.h"
#include "unomap/type_files.h"
#include "unomap/urp_java.h"

namespace unomap::test {
namespace {

TEST(OneRegistry, ServesThreadsThatValidateMarshalAndInternTypes) {
  constexpr int kThreads = 8;
  constexpr int kRounds = 150;
  const Registry registry =
      Must(LoadRegistry({{"tests/examples/shop.types.json"}}));
  const java::Mapper mapper{java::ClassLoader(registry)};
  const PropertySet properties =
      Must(PropertySet::OfService(registry, "shop.ShopProperties"));
  std::vector<std::vector<Type>> interned(kThreads);
  std::latch start(kThreads);
  const auto work = [&](int thread) {
    start.arrive_and_wait();
    RandomValues random(registry, {.seed = static_cast<std::uint64_t>(thread)});
    urp::JavaCodec codec(mapper);
    urp::Encoder encoder(registry);
    urp::Decoder decoder(registry);
    Arena arena;
    const Type any = Type::Simple(TypeClass::kAny);
    std::string name = "long";
    for (int round = 0; round < kRounds; ++round) {
      // Every thread asks for the same new type at about the same time.
      name = round % 6 == 0 ? "string" : name;
      name.insert(0, "com.sun.star.beans.Pair<[]");
      name.append(",")
          .append(registry.definitions()[round / 6 % 3]->name)
          .append(">");
      for (int i = 0; i < round / 18; ++i) name.insert(0, "[]");
      const Type type = Must(registry.FindType(name));
      interned[thread].push_back(type);
      for (const Type each : {type, random.AnyType()}) {
        const Value value = Must(MakeValue(each, random.Of(each), arena));
        urp::Buffer wire;
        Must(codec.Encode(encoder, any, Must(mapper.ToJava(any, value, arena)),
                          wire));
        EXPECT_EQ(Must(decoder.Decode(any, wire.bytes(), arena)), value);
      }
      const java::Class unknown =
          Must(mapper.loader().Load("my.Class" + std::to_string(round) + "[]"));
      EXPECT_EQ(
          Faults(properties.CheckValue(
              "Motto",
              Must(java::Heap(mapper.loader(), arena).NewArray(unknown, 0)),
              mapper, arena)),
          "no-uno-type@");
    }
  };
  std::vector<std::thread> threads;
  threads.reserve(kThreads);
  for (int i = 0; i < kThreads; ++i) threads.emplace_back(work, i);
  for (std::thread& thread : threads) thread.join();
  EXPECT_THAT(interned, ::testing::Each(interned[0]));
}

TEST(OneRegistry, LinksTheOfficesTypesForThreadsThatAskAtOnce) {
  constexpr int kThreads = 4;
  std::vector<std::string> slice_paths;
  const Registry registry = Must(readers_internal::LoadBesideSlice(
      {.office = Office::kRequired}, {},
      readers_internal::OfficeLinking::kOnDemand, slice_paths));
  std::vector<std::vector<Type>> found(kThreads);
  std::latch start(kThreads);
  std::vector<std::thread> threads;
  threads.reserve(kThreads);
  for (std::vector<Type>& types : found) {
    threads.emplace_back([&] {
      start.arrive_and_wait();
      for (const std::string name :
           {"text.XTextDocument", "sheet.XSpreadsheet", "frame.XDesktop",
            "awt.XToolkit", "util.DateTime", "sdbc.XConnection"})
        types.push_back(Must(registry.FindType("[]com.sun.star." + name)));
    });
  }
  for (std::thread& each : threads) each.join();
  EXPECT_THAT(found, ::testing::Each(found[0]));
}

}  // namespace
}  // namespace unomap::test
