#include "lib/text/hint_cache.h"
#include "tests/support/testing.h"

namespace unomap::test {
namespace {

TEST(WideTypes, FindWhatAScanWould) {
  constexpr int kCount = 200;
  const auto name = [](int i) { return "M" + std::to_string(i * 7 % kCount); };
  EnumDef enumeration;
  StructDef base;
  InterfaceDef interface = {.attributes = {{"Size", "long"}},
                            .methods = {{"getSize"}}};
  for (int i = 0; i < kCount; ++i) {
    enumeration.members.push_back({name(i), -(i / 2)});
    base.members.push_back({name(i), "long"});
    interface.methods.push_back({name(i)});
  }
  const Registry registry =
      Must(RegistryBuilder()
               .Add({"E", enumeration})
               .Add({"B", base})
               .Add({"D", StructDef{"B", {}, {{"A", "long"}}}})
               .Add({"X", interface})
               .Build());
  const auto type = [&](const char* named) {
    return Must(registry.FindType(named));
  };
  for (int i = 0; i < kCount; ++i) {
    EXPECT_EQ(type("E").FindEnumerator(name(i)).value().value, -(i / 2));
    EXPECT_EQ(type("E").FindEnumerator(-(i / 2)).value().name, name(i / 2 * 2));
    EXPECT_EQ(type("D").FindMember(name(i)), i);
    EXPECT_EQ(type("X").FindMethod(name(i)).value().function_id(), 6 + i);
  }
  EXPECT_EQ(type("D").FindMember("A"), kCount);
  EXPECT_EQ(type("X").FindMethod("getSize").value().kind(),
            Method::Kind::kMethod);
  EXPECT_FALSE(type("E").FindEnumerator(1) || type("E").FindEnumerator("M") ||
               type("E").FindMember("M1") || type("D").FindMember("Z") ||
               type("D").FindMethod("M1") || type("X").FindMethod(""));
}

TEST(HintCache, WorksEachHintOutOnce) {
  const text_internal::HintCache hints;
  int made = 0;
  for (const std::string name : {"a", "b", "a", "b"}) {
    EXPECT_EQ(hints.Get(name,
                        [&] {
                          ++made;
                          return name + "?";
                        }),
              name + "?");
  }
  EXPECT_EQ(made, 2);
}

}  // namespace
}  // namespace unomap::test
