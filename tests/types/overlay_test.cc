// A registry whose source is an office of another version.

#include "lib/types/type_data.h"
#include "tests/support/testing.h"
#include "unomap/type_files.h"

namespace unomap::test {
namespace {

constexpr std::string_view kCommonIdl = R"(
  struct Same { long X; };
  struct Holder { sequence<Changed> Items; };
  struct Box<T> { T Held; };
  interface XUser { XMoved get(); };)";

Registry RegistryOf(std::string_view own_idl,
                    std::shared_ptr<DefinitionSource> source = nullptr) {
  RegistryBuilder builder;
  Must(AddTypeFile("module com { module sun { module star { " +
                       std::string(own_idl) + std::string(kCommonIdl) +
                       " }; }; };",
                   "own.idl", builder));
  return Must(builder.SetSource(std::move(source)).Build());
}

class NewerOffice : public DefinitionSource {
 public:
  absl::StatusOr<std::vector<Definition>> Fetch(
      std::span<const std::string> names) override {
    if (is_lost) return absl::UnavailableError("lost");
    std::vector<Definition> found;
    for (const std::string& name : names) {
      if (const auto known = types_.FindDefinition(name); known.ok())
        found.push_back(**known);
    }
    return found;
  }
  absl::StatusOr<std::vector<std::string>> Names() override {
    return std::vector<std::string>{"com.sun.star.Added"};
  }
  std::optional<std::string> OfficeVersion() override { return "99.2"; }

  bool is_lost = false;

 private:
  Registry types_ = RegistryOf(R"(struct Changed { hyper A; long B; };
                                  interface XMoved { void second(); };
                                  enum Added { ONE };)");
};

constexpr std::string_view kOlderIdl = R"(
  struct Changed { long A; };
  interface XMoved { void first(); void second(); };
  struct Mine { Changed Part; };)";

class Overlay : public ::testing::Test {
 protected:
  Type Own(const std::string& name) const {
    return Must(older_.FindType(name));
  }
  Type Theirs(const std::string& name) const {
    return Must(overlay_.FindType(name));
  }

  std::shared_ptr<NewerOffice> office_ = std::make_shared<NewerOffice>();
  Registry older_ = RegistryOf(kOlderIdl);
  Registry overlay_ =
      types_internal::TypeAccess::Overlay(older_, office_, "99.2");
};

TEST_F(Overlay, TheOfficesDefinitionsWinWhereverTheyAreUsed) {
  for (const Registry& types : {overlay_, RegistryOf(kOlderIdl, office_)}) {
    EXPECT_EQ(
        Must(types.FindMethod("com.sun.star.XMoved::second")).function_id(), 3);
    EXPECT_FALSE(types.FindMethod("com.sun.star.XMoved::first").ok());
    const Type changed = Must(types.FindType("com.sun.star.Changed"));
    EXPECT_EQ(changed.members().size(), 2);
    EXPECT_EQ(Must(types.FindType("com.sun.star.Mine")).members()[0].type,
              changed);
    EXPECT_EQ(
        Must(types.FindType("com.sun.star.Holder")).members()[0].type.element(),
        changed);
    EXPECT_TRUE(types.FindType("com.sun.star.Added").ok());
  }
}

TEST_F(Overlay, WhatIsTheSameKeepsItsHandle) {
  for (const char* name :
       {"com.sun.star.Same", "[][]com.sun.star.Same", "[]long",
        "com.sun.star.Box<com.sun.star.Same>", "com.sun.star.uno.XInterface"}) {
    EXPECT_TRUE(overlay_.Owns(Own(name))) << name;
    EXPECT_EQ(Theirs(name), Own(name));
  }
  for (const char* name :
       {"com.sun.star.XUser", "com.sun.star.Changed", "[]com.sun.star.Holder",
        "com.sun.star.Box<com.sun.star.Changed>"}) {
    EXPECT_FALSE(overlay_.Owns(Own(name))) << name;
    EXPECT_FALSE(older_.Owns(Theirs(name))) << name;
  }
}

TEST_F(Overlay, TheFilesDoNotStandInForALostOffice) {
  office_->is_lost = true;
  EXPECT_TRUE(
      absl::IsUnavailable(overlay_.FindType("com.sun.star.Changed").status()));
  office_->is_lost = false;
  EXPECT_EQ(Theirs("com.sun.star.Changed").members().size(), 2);
}

TEST_F(Overlay, ListsAndSuggestsTheNamesOfBoth) {
  EXPECT_EQ(overlay_.definitions().size(), older_.definitions().size() + 1);
  EXPECT_THAT(StatusOf(overlay_.FindType("com.sun.star.Mone")),
              HasSubstr("com.sun.star.Mine?"));
}

}  // namespace
}  // namespace unomap::test
