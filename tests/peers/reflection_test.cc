#include <set>

#include "tests/support/process.h"
#include "tests/support/random_value.h"
#include "tests/support/testing.h"
#include "unomap/java_class.h"

namespace unomap::test {
namespace {

std::vector<std::string> Reflect(const std::string& what,
                                 const std::string& input = "") {
  return Lines(OutputOf(
      JavaCommand("tests/peers/peers.jar", "Reflect") + " " + what, input));
}

std::string Describe(const java::ClassLoader& loader, java::Class cls,
                     Type type) {
  using std::string;
  std::set<string> facts;
  if (cls.superclass())
    facts.insert(" extends " + string(cls.superclass()->name()));
  for (const java::Class base : cls.interfaces()) {
    facts.insert(" implements " + string(base.name()));
  }
  const std::vector<java::Field> fields = cls.fields();
  // The message is Throwable's private field.
  const std::size_t first = type.type_class() == TypeClass::kException ? 1 : 0;
  for (std::size_t i = first; i < fields.size(); ++i) {
    facts.insert(" " + string(fields[i].name) + "=" +
                 string(fields[i].type.name()));
  }
  for (const Method& method : type.methods()) {
    if (method.declaring_type() != type || method.function_id() < 3) continue;
    facts.insert(" " + string(method.name()) +
                 Must(loader.DescriptorOf(method)));
  }
  string text = string(cls.name()) + ":";
  for (const string& fact : facts) text += fact;
  return text;
}

TEST(LibreOfficeJar, HasOurJavaTypeForEveryMemberAndMethod) {
  const java::ClassLoader loader(OfficeApi());
  std::string names;
  std::vector<std::string> ours;
  for (const Type type : EveryType(OfficeApi())) {
    // The jar has no classes for the VBA API.
    if (!type.name().starts_with("com.sun.star.")) continue;
    const java::Class cls =
        Must(loader.Load(type.name().substr(0, type.name().find('<'))));
    names.append(cls.name()).append("\n");
    ours.push_back(Describe(loader, cls, type));
  }
  const std::vector<std::string> real = Reflect("classes", names);
  ASSERT_EQ(real.size(), ours.size());
  EXPECT_GT(real.size(), 2400);
  for (std::size_t i = 0; i < real.size(); ++i) EXPECT_EQ(ours[i], real[i]);
}

TEST(AnyConverter, WidensWhatWeDo) {
  const std::vector<std::string> rows = Reflect("widening");
  ASSERT_EQ(rows.size(), 3 * 13 * 13);
  for (std::size_t i = 0; i < rows.size(); i += 3) {
    Arena arena;
    const Value from = DefaultValue(TypeNamed(rows[i + 1]), arena);
    EXPECT_EQ(Extract(TypeNamed(rows[i]), from).ok(), rows[i + 2] == "yes")
        << rows[i] << " from " << rows[i + 1];
  }
}

}  // namespace
}  // namespace unomap::test
