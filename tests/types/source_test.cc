// A registry that learns from a DefinitionSource.

#include "tests/support/testing.h"
#include "unomap/registry.h"

namespace unomap::test {
namespace {

// Has the shop's definitions and any that a test adds.
class ShopSource : public DefinitionSource {
 public:
  absl::StatusOr<std::vector<Definition>> Fetch(
      std::span<const std::string> names) override {
    if (!failure.ok()) return failure;
    std::vector<Definition> found;
    for (const std::string& name : names) {
      asked.push_back(name);
      if (const auto known = Shop().FindDefinition(name); known.ok())
        found.push_back(**known);
      for (const Definition& each : more) {
        if (each.name == name) found.push_back(each);
      }
    }
    return found;
  }
  absl::StatusOr<std::vector<std::string>> Names() override {
    return std::vector<std::string>{"shop.Limits", "shop.Size"};
  }

  std::vector<Definition> more;
  std::vector<std::string> asked;
  absl::Status failure;
};

class Learning : public ::testing::Test {
 protected:
  std::shared_ptr<ShopSource> source_ = std::make_shared<ShopSource>();
  Registry registry_ = Must(RegistryBuilder().SetSource(source_).Build());
};

TEST_F(Learning, FetchesWhatANameNeedsOnce) {
  const Type size = Must(registry_.FindType("shop.Size"));
  const Type gift = *Must(registry_.FindType("[]shop.Gift")).element();
  EXPECT_EQ(gift.members()[2].type, size);
  EXPECT_EQ(Must(registry_.FindType("shop.Gift")), gift);
  EXPECT_THAT(source_->asked,
              ::testing::ElementsAre("shop.Size", "shop.Gift", "shop.Item",
                                     "shop.Cents"));
}

TEST_F(Learning, FailsAsItsSourceDoesAndThenRecovers) {
  source_->failure = absl::UnavailableError("gone");
  EXPECT_EQ(registry_.FindType("shop.Item").status(), source_->failure);
  source_->failure = absl::OkStatus();
  EXPECT_TRUE(registry_.FindType("shop.Item").ok());
  EXPECT_TRUE(absl::IsNotFound(registry_.FindType("shop.None").status()));
}

TEST_F(Learning, KeepsNothingOfABadDefinition) {
  source_->more = {{"a.Loop", StructDef{.members = {{"Size", "shop.Size"},
                                                    {"Self", "a.Loop"}}}}};
  for (int again = 0; again < 2; ++again)
    EXPECT_THAT(StatusOf(registry_.FindType("a.Loop")),
                HasSubstr("contains itself"));
  EXPECT_EQ(Must(registry_.FindType("shop.Size")).enumerators().size(), 3);
}

TEST_F(Learning, ListsAllThatTheSourceHas) {
  EXPECT_EQ(registry_.definitions().back()->name, "shop.Size");
  EXPECT_THAT(source_->asked,
              ::testing::ElementsAre("shop.Limits", "shop.Size"));
}

}  // namespace
}  // namespace unomap::test
