#include "unomap/registry.h"

#include "tests/support/testing.h"

namespace unomap::test {
namespace {

template <typename Items, typename Name>
std::string Join(const Items& items, Name name) {
  std::string text;
  for (const auto& item : items) text.append(name(item)).append(" ");
  return text;
}

std::string BuildError(const std::vector<Definition>& definitions) {
  RegistryBuilder builder;
  char origin = 'a';
  for (const Definition& each : definitions) builder.Add(each, {origin++});
  return StatusOf(builder.Build());
}

TEST(Registry, EverySpellingIsOneHandle) {
  const Type type = TypeNamed("[]shop.Box<[]long>");
  EXPECT_EQ(TypeNamed("sequence< ::shop::Box< sequence<long> > >"), type);
  EXPECT_EQ(Must(Shop().SequenceOf(TypeNamed("shop.Box<[]long>"))), type);
  EXPECT_EQ(TypeNamed("[]shop.Cents").name(), "[]unsigned long");
  EXPECT_EQ(TypeNamed("unsigned  short"),
            Type::Simple(TypeClass::kUnsignedShort));
}

TEST(Registry, MembersComeBaseFirst) {
  EXPECT_EQ(Join(TypeNamed("shop.Gift").members(),
                 [](const Member& m) { return m.name; }),
            "Name Price Size Wrapped Card ");
  const Member contents = TypeNamed("shop.Box<string>").members()[0];
  EXPECT_TRUE(contents.parameterized);
  EXPECT_EQ(contents.type, TypeNamed("string"));
}

TEST(Registry, FunctionIdsCountEachBaseOnceAndAttributesFirst) {
  EXPECT_EQ(Join(TypeNamed("shop.XShop").methods(),
                 [](const Method& m) { return m.name(); }),
            "queryInterface acquire release getName setName getId count clear "
            "getOpen setOpen order swap ");
  EXPECT_EQ(MethodNamed("shop.XShop::count").function_id(), 6);
  EXPECT_EQ(MethodNamed("shop.XStock::count").function_id(), 3);
}

TEST(Registry, SuggestsWhatWasMeant) {
  EXPECT_THAT(StatusOf(Shop().FindType("[]shop.Itme")),
              AllOf(StartsWith("NOT_FOUND"), HasSubstr("mean shop.Item?")));
  EXPECT_THAT(StatusOf(Shop().FindType("int")), HasSubstr("calls that long"));
  EXPECT_THAT(StatusOf(Shop().FindMethod("shop.XShop::ordre")),
              HasSubstr("mean order?"));
  EXPECT_THAT(StatusOf(Shop().FindMethod("shop.XShop::setId")),
              HasSubstr("read-only"));
}

TEST(Registry, RefusesMalformedNames) {
  for (const char* name : {"", "[]", "a..b", "shop.Box<", "shop.Box<long,>",
                           "sequence<long", "long long", "1a", "shop.Box<>"}) {
    EXPECT_THAT(StatusOf(Shop().FindType(name)), StartsWith("INVALID_ARGUMENT"))
        << name;
  }
}

TEST(Registry, BoundsWhatNamesCanMakeItKeep) {
  const Registry registry =
      Must(RegistryBuilder({.max_type_name = 40, .max_instances = 2}).Build());
  EXPECT_THAT(StatusOf(registry.FindType(std::string(41, 'a'))),
              HasSubstr("max_type_name"));
  EXPECT_EQ(StatusOf(registry.FindType("[][]long")), "OK");
  EXPECT_THAT(StatusOf(registry.FindType("[]short")),
              HasSubstr("max_instances"));
  EXPECT_EQ(StatusOf(registry.FindType("[]long")), "OK");
}

TEST(Registry, KeepsToItsOwnTypes) {
  const Registry other = Must(RegistryBuilder().Build());
  EXPECT_FALSE(other.Owns(TypeNamed("shop.Item")));
  EXPECT_FALSE(other.SequenceOf(TypeNamed("shop.Item")).ok());
}

TEST(Type, Assignability) {
  const auto assignable = [](const char* to, const char* from) {
    return IsAssignable(TypeNamed(to), TypeNamed(from));
  };
  EXPECT_TRUE(assignable("shop.Item", "shop.Gift"));
  EXPECT_FALSE(assignable("shop.Gift", "shop.Item"));
  EXPECT_TRUE(assignable("com.sun.star.uno.Exception", "shop.Discontinued"));
  EXPECT_TRUE(assignable("shop.XStock", "shop.XShop"));
  EXPECT_FALSE(assignable("shop.XStock", "shop.XNamed"));
  EXPECT_TRUE(assignable("any", "[]long"));
  EXPECT_FALSE(assignable("[]shop.Item", "[]shop.Gift"));
  EXPECT_FALSE(assignable("shop.Box<long>", "shop.Box<short>"));
}

TEST(RegistryBuilder, TakesDefinitionsInAnyOrder) {
  EXPECT_EQ(BuildError({{"m.A", StructDef{"m.B", {}, {{"x", "[]m.A"}}}},
                        {"m.B", StructDef{.members = {{"y", "m.T"}}}},
                        {"m.T", TypedefDef{"long"}}}),
            "OK");
}

TEST(RegistryBuilder, RefusesCycles) {
  EXPECT_THAT(BuildError({{"A", StructDef{"B"}}, {"B", StructDef{"A"}}}),
              HasSubstr("A -> B -> A"));
  EXPECT_THAT(BuildError({{"A", StructDef{.members = {{"x", "P<A>"}}}},
                          {"P", StructDef{"", {"T"}, {{"t", "T"}}}}}),
              HasSubstr("contains itself"));
  EXPECT_THAT(BuildError({{"X", InterfaceDef{{{"X"}}}}}), HasSubstr("X -> X"));
  EXPECT_THAT(BuildError({{"T", TypedefDef{"[]T"}}}), HasSubstr("T -> T"));
  EXPECT_THAT(BuildError({{"S", ServiceDef{{{"S"}}}}}), HasSubstr("S -> S"));
}

TEST(RegistryBuilder, RefusesWhatUnoForbids) {
  const std::pair<Definition::Body, const char*> cases[] = {
      {StructDef{.members = {{"x", "Missing"}}}, "x: unknown type Missing"},
      {StructDef{.members = {{"x", "void"}}}, "only a return type"},
      {StructDef{.members = {{"x", "long"}, {"x", "long"}}}, "twice"},
      {StructDef{"long"}, "not a plain struct"},
      {EnumDef{}, "at least one member"},
      {ExceptionDef{"com.sun.star.uno.Exception", {{"Message", "long"}}},
       "Message already"},
      {InterfaceDef{.methods = {{"f", "com.sun.star.uno.Exception"}}},
       "cannot stand here"},
      {InterfaceDef{.methods = {{"f", "void", {{"p", "void"}}}}},
       "return type"},
      {InterfaceDef{
           .methods = {{"f", "void", {{"p", "com.sun.star.uno.Exception"}}}}},
       "cannot stand here"},
      {InterfaceDef{.methods = {{"f", "void", {}, {"long"}}}},
       "not an exception"},
  };
  for (const auto& [body, cause] : cases) {
    EXPECT_THAT(BuildError({{"m.D", body}}),
                AllOf(HasSubstr("a: m.D: "), HasSubstr(cause)));
  }
}

TEST(RegistryBuilder, MergesEqualsAndNamesBothSidesOfAConflict) {
  const Definition first = {"T", TypedefDef{"[]long"}};
  EXPECT_EQ(BuildError({first, {"T", TypedefDef{"sequence<long>"}}}), "OK");
  EXPECT_THAT(BuildError({first, {"T", TypedefDef{"long"}}}),
              HasSubstr("b: T: conflicts with its definition in a"));
}

TEST(RegistryBuilder, RefusesAChainTooDeepToWalk) {
  std::vector<Definition> chain = {{"S5000", StructDef{}}};
  for (int i = 0; i < 5000; ++i) {
    chain.push_back(
        {"S" + std::to_string(i), StructDef{"S" + std::to_string(i + 1)}});
  }
  EXPECT_THAT(BuildError(chain), StartsWith("RESOURCE_EXHAUSTED"));
}

}  // namespace
}  // namespace unomap::test
