// The specification's section "Mapping Types".

#include "tests/support/testing.h"
#include "unomap/java_class.h"

namespace unomap::test {
namespace {

using java::ClassLoader;

TEST(JavaClass, EachTypeHasItsJavaTypeAndDescriptor) {
  const ClassLoader loader(Shop());
  const char* const rows[][3] = {
      {"void", "void", "V"},
      {"boolean", "boolean", "Z"},
      {"byte", "byte", "B"},
      {"short", "short", "S"},
      {"unsigned short", "short", "S"},
      {"long", "int", "I"},
      {"unsigned long", "int", "I"},
      {"hyper", "long", "J"},
      {"unsigned hyper", "long", "J"},
      {"float", "float", "F"},
      {"double", "double", "D"},
      {"char", "char", "C"},
      {"string", "java.lang.String", "Ljava/lang/String;"},
      {"type", "com.sun.star.uno.Type", "Lcom/sun/star/uno/Type;"},
      {"any", "java.lang.Object", "Ljava/lang/Object;"},
      {"[][]unsigned hyper", "long[][]", "[[J"},
      {"shop.Size", "shop.Size", "Lshop/Size;"},
      {"shop.Box<long>", "shop.Box", "Lshop/Box;"},
      {"shop.SoldOut", "shop.SoldOut", "Lshop/SoldOut;"},
      {"[]shop.XShop", "shop.XShop[]", "[Lshop/XShop;"},
      {"com.sun.star.uno.XInterface", "java.lang.Object", "Ljava/lang/Object;"},
      {"[]com.sun.star.uno.XInterface", "java.lang.Object[]",
       "[Ljava/lang/Object;"},
  };
  for (const auto& [uno, name, descriptor] : rows) {
    const java::Class cls = Must(loader.ClassOf(TypeNamed(uno)));
    EXPECT_EQ(cls.name(), name);
    EXPECT_EQ(cls.descriptor(), descriptor);
  }
}

TEST(JavaClass, Superclasses) {
  const ClassLoader loader(Shop());
  const char* const rows[][2] = {
      {"shop.Size", "com.sun.star.uno.Enum"},
      {"shop.Item", "java.lang.Object"},
      {"shop.Gift", "shop.Item"},
      {"com.sun.star.uno.Exception", "java.lang.Exception"},
      {"com.sun.star.uno.RuntimeException", "java.lang.RuntimeException"},
      {"shop.Discontinued", "shop.SoldOut"},
  };
  for (const auto& [uno, base] : rows) {
    EXPECT_EQ(Must(loader.ClassOf(TypeNamed(uno))).superclass()->name(), base);
  }
}

TEST(JavaClass, XInterfaceIsItselfOnlyAsABase) {
  const ClassLoader loader(Shop());
  const auto bases = Must(loader.Load("shop.XShop")).interfaces();
  ASSERT_EQ(bases.size(), 2);
  EXPECT_EQ(bases[1].name(), "shop.XStock");
  EXPECT_EQ(bases[1].interfaces().at(0).name(), "com.sun.star.uno.XInterface");
  EXPECT_EQ(Must(loader.Load("com.sun.star.lang.EventObject"))
                .fields()
                .at(0)
                .type.name(),
            "java.lang.Object");
  EXPECT_EQ(Must(loader.DescriptorOf(MethodNamed("shop.XShop::swap"))),
            "([Ljava/lang/Object;[Ljava/lang/Object;)Ljava/lang/Object;");
}

TEST(JavaClass, OutParametersAreArrays) {
  EXPECT_EQ(
      Must(ClassLoader(Shop()).DescriptorOf(MethodNamed("shop.XShop::order"))),
      "(Ljava/lang/String;[I[[Lshop/Item;)Lshop/Item;");
}

TEST(ClassLoader, RefusesWhatJavacWould) {
  const std::pair<java::ClassDeclaration, const char*> cases[] = {
      {{"a.A", "a.A"}, "extends itself"},
      {{"a.A", "String"}, "final"},
      {{"a.A", "shop.XShop"}, "an interface"},
      {{"a.A", "", {"shop.Item"}}, "not an interface"},
      {{"shop.Item"}, "already"},
  };
  for (const auto& [declaration, cause] : cases) {
    EXPECT_THAT(ClassLoader(Shop()).Declare({&declaration, 1}).ToString(),
                HasSubstr(cause));
  }
}

}  // namespace
}  // namespace unomap::test
