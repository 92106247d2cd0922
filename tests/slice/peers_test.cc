#include <map>

#include <algorithm>
#include "tests/support/process.h"
#include "tests/support/testing.h"
#include "unomap/fixture.h"
#include "unomap/slice.h"

namespace unomap::test {
namespace {

const std::string kIceFolder = "/usr/share/ice/slice";
const std::string kDemo = "tests/examples/demo.ice";

slice::Definitions Load(const std::string& path) {
  return Must(slice::Definitions::Load({&path, 1}));
}

std::map<std::string, std::string> Describe(const std::string& command) {
  const Outcome run = Shell(command);
  EXPECT_EQ(run.err, "");
  std::map<std::string, std::string> facts;
  for (const std::string& line : Lines(run.out))
    facts[line.substr(0, line.find(' '))] = line;
  return facts;
}

// Returns how many classes and constants it has compared.
int ExpectLikeSlice2php(const std::string& path) {
  const std::string out = ScratchPath(path == kDemo ? "demo" : "ice");
  const std::string refused = OutputOf(
      "for file in $(find " + path + " -name '*.ice'); do folder=" + out +
      "/$(basename $(dirname $file)); mkdir -p $folder; slice2php "
      "--no-namespace --ice -I" +
      kIceFolder + " --output-dir $folder $file || echo $file; done");
  EXPECT_EQ(Lines(refused).size(), path == kDemo ? 0 : 6);
  std::map<std::string, std::string> ours = Describe(
      kPhp + ("tests/slice/describe.php ours " +
              WriteScratch("stubs.php", Must(Must(Load(path).Stubs())))));
  int compared = 0;
  const auto theirs = Describe(kPhp + ("-d include_path=" + out +
                                       " tests/slice/describe.php generated " +
                                       out + "/*/*.php"));
  for (const auto& [name, real] : theirs) {
    // docs/slice.md lists these differences.
    if (name.ends_with("PrxHelper") || name == "Ice_Communicator" ||
        name == "Ice_ObjectFactory")
      continue;
    EXPECT_EQ(ours[name], real);
    ++compared;
  }
  return compared;
}

TEST(Slice2php, HasOurNamesMembersAndDefaultsForIcesOwnFiles) {
  ASSERT_EQ(OutputOf("find " + kIceFolder + " -name '*.ice' | wc -l"), "67\n");
  EXPECT_GT(ExpectLikeSlice2php(kIceFolder), 200);
}

TEST(Slice2php, AndForTheExample) { EXPECT_EQ(ExpectLikeSlice2php(kDemo), 13); }

// "taken", "refused" or "crashed" for each call. Debian's extension crashes on
// a few bad values, and on all of them if PHP lists an exception's arguments.
std::vector<std::string> AskExtension(const std::vector<std::string>& calls) {
  const std::string command =
      kPhp + ("-d zend.exception_ignore_args=1 -d extension=ice -d "
              "include_path=/usr/share/php tests/slice/extension.php " +
              ScratchPath("demo.php"));
  std::vector<std::string> answers;
  while (answers.size() < calls.size()) {
    std::string input;
    for (std::size_t i = answers.size(); i < calls.size(); ++i)
      input += calls[i] + "\n";
    const Outcome run = Shell(command, input);
    for (const std::string& line : Lines(run.out)) answers.push_back(line);
    if (run.status == 0) break;
    if (run.status < 128) throw std::runtime_error(run.err);
    // An earlier call may have done the damage, so each gets a fresh start.
    if (run.out.empty()) answers.emplace_back("crashed");
  }
  return answers;
}

TEST(IceExtension, TakesAndRefusesWhatWeDo) {
  const std::vector<std::string> good = {
      "true", "1",    "1",    "1",    "1",    "1.0",  "1.0",  "\"a\"",
      "0",    "null", "null", "null", "null", "null", "null", "null",
      "null", "null", "null", "null", "1",    "[]"};
  const auto object = [](const std::string& name,
                         const std::string& members = "") {
    return R"({"class":")" + name + R"(","properties":{)" + members + "}}";
  };
  const std::string values[] = {
      "null",
      "true",
      "0",
      "1",
      "2",
      "5",
      "-1",
      "255",
      "256",
      "32767",
      "32768",
      "-32769",
      "2147483647",
      "2147483648",
      "-2147483649",
      "1.0",
      "1.5",
      "1e39",
      R"({"float":"INF"})",
      R"({"float":"NAN"})",
      "\"\"",
      "\"a\"",
      "\"5\"",
      "\"-9223372036854775808\"",
      "\"9223372036854775808\"",
      R"({"bytes":"ff"})",
      "\"710A52F2-A014-4CB2-AF40-348D48DBCDDD\"",
      R"({"resource":1})",
      "[]",
      "[0,5]",
      "[3]",
      "[null]",
      "[\"a\"]",
      R"({"array":[["a",1]]})",
      R"({"array":[["a","b"]]})",
      R"({"array":[[9,null]]})",
      object("stdClass"),
      object("Demo_Employee"),
      object("Demo_Employee", R"("number":"5","name":null)"),
      object("Demo_Employee", R"("snack":2)"),
      "[" + object("Demo_Employee", R"("name":1)") + "]",
      object("Demo_Node"),
      object("Demo_Leaf"),
      object("Demo_Node", R"("weight":"a")"),
      object("Demo_Node", "\"children\":[null," + object("Demo_Leaf") + "]"),
      object("Demo_Node", R"("children":[1])"),
      object("Demo_BadTime"),
      object("Ice_ObjectPrx"),
      object("Ice_ObjectPrx", R"("type":"::Demo::Named")"),
      object("Ice_ObjectPrx", R"("type":"::Demo::Hello")")};
  std::vector<std::string> calls;
  for (std::size_t place = 0; place < good.size(); ++place) {
    for (const std::string& value : values) {
      std::string call;
      for (std::size_t i = 0; i < good.size(); ++i)
        call += (i == 0 ? "[" : ",") + (i == place ? value : good[i]);
      calls.push_back(call + "]");
    }
  }
  OutputOf("slice2php --output-dir " + ScratchPath("") + " " + kDemo);
  const std::vector<std::string> real = AskExtension(calls);
  EXPECT_LE(std::count(real.begin(), real.end(), "crashed"), 8);
  ASSERT_EQ(real.size(), calls.size());
  const slice::Definitions demo = Load(kDemo);
  for (std::size_t i = 0; i < calls.size(); ++i) {
    Arena arena;
    std::vector<php::Value> arguments;
    const php::Value call = Must(Must(fixture::ParsePhpValue(calls[i], arena)));
    for (const php::Entry& each : call.entries())
      arguments.push_back(each.value);
    const Checked<> ours =
        demo.CheckCall("::Demo::Hello::take", Phase::kRequest, arguments);
    EXPECT_EQ(ours.ok() ? "taken" : "refused",
              real[i] == "crashed" ? "refused" : real[i])
        << "argument " << i / std::size(values) << " as "
        << values[i % std::size(values)];
  }
}

}  // namespace
}  // namespace unomap::test
