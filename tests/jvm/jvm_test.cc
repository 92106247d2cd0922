#include "tests/support/hex.h"
#include "tests/support/live_office.h"
#include "tests/support/process.h"
#include "tests/support/random_value.h"
#include "tests/support/testing.h"
#include "unomap/urp.h"

namespace unomap::test {
namespace {

constexpr const char* kJars =
    "tests/jvm/tests.jar:lib/jvm/unomap.jar:tools/bench/bench.jar:tools/bench/"
    "guard.jar:/usr/share/java/junit4.jar";

std::string Java(const std::string& arguments) {
  return "LC_ALL=C.UTF-8 " +
         JavaCommand(kJars, "-Xcheck:jni -Xmx700m -Djava.io.tmpdir=" +
                                ScratchPath("") + " " + arguments);
}

void ExpectPasses(const std::string& suite, const std::string& options = "") {
  const Outcome run =
      Shell(Java(options + " org.junit.runner.JUnitCore " + suite));
  EXPECT_THAT(run.out + run.err,
              AllOf(HasSubstr("\nOK ("), Not(HasSubstr("WARNING")),
                    Not(HasSubstr("Warning"))));
  EXPECT_EQ(run.status, 0);
}

TEST(Jar, ChecksRealObjects) { ExpectPasses("CheckTest"); }

TEST(Jar, GuardsImplementations) { ExpectPasses("GuardTest"); }

TEST(Jar, ChecksACallThatFollowsAGoodOne) { ExpectPasses("RepeatedCallTest"); }

TEST(Jar, GuardsALiveOffice) {
  ExpectPasses("LiveOfficeTest", "-Dport=" + std::to_string(LiveOfficePort()));
}

TEST(Jar, AgreesWithTheOfficeOfItsVersion) {
  ExpectPasses("org.unomap.AgreementTest",
               "-Dport=" + std::to_string(LiveOfficePort()));
}

TEST(Jar, NamesMistakesOnRealCalls) {
  ExpectPasses("MistakesTest", "-Dport=" + std::to_string(LiveOfficePort()));
}

TEST(Jar, KnowsALiveObjectAsTheOtherFrontEndsDo) {
  ExpectPasses("LiveObjectsTest", "-Dport=" + std::to_string(LiveOfficePort()));
}

TEST(Jar, ExplainsWhatComesOfACall) {
  const std::string port = "-Dport=" + std::to_string(LiveOfficePort());
  ExpectPasses("OutcomesTest", port);
  EXPECT_THAT(OutputOf(Java(port + " OutcomesTest")),
              ::testing::HasSubstr("only a copy of the property Validation"));
}

TEST(Jar, RefusesWhatWouldCostTheConnection) {
  ExpectPasses("LostConnectionTest",
               "-Dport=" + std::to_string(LiveOfficePort()));
}

TEST(Jar, PassesWhateverTheJavaBridgeBuilds) {
  RandomValues random(JarApi(), {.seed = 4});
  Arena arena;
  urp::Encoder encoder(JarApi());
  const std::vector<Type> types = EveryType(JarApi());
  std::string input;
  for (const Type type : types) {
    for (const Type slot : {type, Type::Simple(TypeClass::kAny)}) {
      urp::Buffer out;
      Must(encoder.Encode(slot, Must(MakeValue(type, random.Of(type), arena)),
                          out));
      input += std::string(slot.name()) + "\n" + Hex(out.bytes()) + "\n";
    }
  }
  EXPECT_EQ(OutputOf(Java("CheckDecoded"), input),
            std::to_string(2 * types.size()) + "\n");
}

TEST(Jar, CarriesEachLibraryThatItNeeds) {
  const std::string folder = ScratchPath("unpacked");
  const std::string needed = OutputOf(
      "jar=$PWD/lib/jvm/unomap.jar; mkdir " + folder + " && cd " + folder +
      " && jar xf $jar && ldd org/unomap/lib/libunomap_jni.so");
  EXPECT_THAT(needed, HasSubstr(folder));
  for (const std::string& line : Lines(needed)) {
    if (line.find(folder) != std::string::npos) continue;
    EXPECT_THAT(line, ::testing::ContainsRegex(
                          "vdso|ld-linux|lib(c|m|stdc..|gcc_s).so"));
  }
}

}  // namespace
}  // namespace unomap::test
