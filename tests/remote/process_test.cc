// What befalls the client's own process: forks, signals, a kill, and many
// objects.

#include <malloc.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "lib/remote/link/where.h"
#include "tests/remote/office.h"
#include "unomap/headless_office.h"

namespace unomap::test {
namespace {

namespace fs = std::filesystem;
using remote::HeadlessOffice;

// Gives the child's exit status, which is what `work` gives, or else -1.
int InChild(const std::function<int()>& work) {
  const pid_t child = fork();
  if (child == 0) _exit(work());
  int how = 0;
  waitpid(child, &how, 0);
  return WIFEXITED(how) ? WEXITSTATUS(how) : -1;
}

std::string PipeOf(const std::string& where) {
  return remote_internal::PathOfPipe(
      Must(remote_internal::Where::Parse(where)).pipe);
}

std::string ProfileOf(const Connection& office) {
  return Must(office.Create("com.sun.star.util.PathSubstitution")
                  .Call("getSubstituteVariableValue", {"$(user)"})
                  .As<std::string>())
      .substr(std::string_view("file://").size());
}

TEST(Fork, AChildLeavesTheConnectionAndTheOfficeAlone) {
  std::optional process = Must(HeadlessOffice::Start());
  std::optional office = ConnectTo(process->where());
  Handle converter = Must(office->Create("com.sun.star.script.Converter"));
  const std::string profile = ProfileOf(*office);
  constexpr int kWasTold = 7;
  EXPECT_EQ(InChild([&] {
              const absl::Status status = Echo(converter, 1).status();
              converter = {};
              office.reset();
              process.reset();
              return absl::IsUnavailable(status) &&
                             MessageOf(status).find("parent process") !=
                                 std::string::npos
                         ? kWasTold
                         : 0;
            }),
            kWasTold);
  EXPECT_EQ(Echo(converter, 2).value(), Value::Of(2));
  EXPECT_TRUE(fs::exists(profile));
  EXPECT_EQ(ProfileOf(ConnectTo(process->where())), profile);
}

using Interruption = WithOffice;

TEST_F(Interruption, EndsAWaitAndTheConnectionLivesOn) {
  std::atomic<int> turns_left = 1'000'000;
  const Connection office = Must(Connection::Open(
      where_, {.types = OfficeApi(),
               .timeout = kPatience,
               .is_interrupted = [&] { return --turns_left < 0; }}));
  const Handle pipe = Must(office.Create("com.sun.star.io.Pipe"));
  Must(pipe.Call("available"));
  turns_left = 3;
  EXPECT_TRUE(absl::IsCancelled(pipe.Call("readBytes", {1}).status()));
  turns_left = 1'000'000;
  const std::array<std::byte, 2> bytes = {};
  Must(pipe.Call("writeBytes", {std::span<const std::byte>(bytes)}));
  EXPECT_TRUE(Eventually(
      [&] { return pipe.Call("available").value() == Value::Of(1); }));
}

using Memory = WithOffice;

TEST_F(Memory, ABatchTakesUnderAKilobyteForEachObject) {
  constexpr int kCells = 20'000;
  const Handle document = NewDocument(office_, "scalc");
  const Handle sheet = Must(document.Get("Sheets").Call("getByIndex", {0}));
  const auto used = [] {
    const struct mallinfo2 heap = mallinfo2();
    return static_cast<std::int64_t>(heap.uordblks + heap.hblkhd);
  };
  const std::int64_t before = used();
  remote::Batch batch;
  for (int row = 0; row < kCells; ++row)
    batch.Add(sheet, "getCellByPosition", {0, row});
  const std::vector<Result> cells = batch.Run();
  const std::int64_t each = (used() - before) / kCells;
  std::cout << "Bytes for each cell: " << each << "\n";
  EXPECT_LT(each, 1000);
  EXPECT_EQ(cells.back().Get("CellAddress").At("Row").value(),
            Value::Of(kCells - 1));
  Must(document.Call("close", {true}));
}

// Run by the next test, in a process of its own.
TEST(Leftovers, DISABLED_OfAProgramThatIsKilled) {
  const HeadlessOffice process = Must(HeadlessOffice::Start());
  std::cerr << ProfileOf(ConnectTo(process.where())) << "\n"
            << PipeOf(process.where()) << "\n";
  kill(getpid(), SIGKILL);
}

TEST(Leftovers, AreRemovedAtALaterStartIfTheyAreOursAndDead) {
  const HeadlessOffice living = Must(HeadlessOffice::Start());
  const fs::path stranger = fs::temp_directory_path() / "unomap-things";
  fs::create_directory(stranger);
  std::ofstream(stranger / "sockets") << "a list\nof other things\n";
  const std::vector<std::string> left =
      Lines(Shell("env -u XML_OUTPUT_FILE -u TEST_PREMATURE_EXIT_FILE " +
                  fs::read_symlink("/proc/self/exe").string() +
                  " --gtest_also_run_disabled_tests "
                  "--gtest_filter=*.DISABLED_OfAProgramThatIsKilled")
                .err);
  ASSERT_GE(left.size(), 2);
  const std::string& profile = left[0];
  const std::string& pipe = left[1];
  ASSERT_TRUE(Eventually([&] { return remote_internal::IsAbandoned(pipe); }));
  ASSERT_TRUE(fs::exists(profile));

  const HeadlessOffice later = Must(HeadlessOffice::Start());
  EXPECT_FALSE(fs::exists(profile));
  EXPECT_FALSE(fs::exists(pipe));
  EXPECT_TRUE(fs::exists(ProfileOf(ConnectTo(living.where()))));
  EXPECT_EQ(fs::remove_all(stranger), 2);
}

// NOLINTBEGIN(concurrency-mt-unsafe): no other thread reads the environment
// meanwhile.
TEST(Where, APipeIsLookedForInTheFolderOfOslSocketPath) {
  const HeadlessOffice process = Must(HeadlessOffice::Start());
  const fs::path folder = fs::path(PipeOf(process.where())) += ".d";
  fs::create_directory(folder);
  fs::create_symlink(PipeOf(process.where()),
                     folder / fs::path(PipeOf("pipe,name=moved")).filename());
  EXPECT_FALSE(Connection::Open("pipe,name=moved").ok());
  setenv("OSL_SOCKET_PATH", folder.c_str(), 1);
  EXPECT_EQ(Connection::Open("pipe,name=moved").status(), absl::OkStatus());
  unsetenv("OSL_SOCKET_PATH");
  fs::remove_all(folder);
}
// NOLINTEND(concurrency-mt-unsafe)

}  // namespace
}  // namespace unomap::test
