// The tap's threads, between the client library and a live office.

#include "lib/tap/server/server.h"

#include <unistd.h>

#include <mutex>

#include "tests/support/live_office.h"
#include "tests/support/testing.h"
#include "tests/tap/notes.h"

namespace unomap::test {
namespace {

// One at a time: the office can deadlock if it loads its first ones at once.
remote::Handle NewSpreadsheet(const remote::Connection& office) {
  static std::mutex loading;
  const std::lock_guard lock(loading);
  return office.Create("com.sun.star.frame.Desktop")
      .Call("loadComponentFromURL", {"private:factory/scalc", "_blank", 0,
                                     office.Options({{"Hidden", true}})});
}

void FillASheet(const remote::Connection& office) {
  const remote::Handle document = NewSpreadsheet(office);
  ASSERT_TRUE(document.status().ok()) << document.status();
  const remote::Handle cell = document.Call("getSheets")
                                  .Call("getByIndex", {0})
                                  .Call("getCellByPosition", {0, 0});
  // The tap asks about the cell amid these, which come in one block.
  remote::Batch batch;
  for (int i = 0; i < 100; ++i) {
    batch.Add(cell, "setPropertyValue", {"CharColor", i});
    batch.Add(cell, "getPropertyValue", {"CharColor"});
  }
  const std::vector<remote::Result> results = batch.Run();
  for (int i = 0; i < 100; ++i)
    EXPECT_EQ(results[2 * i + 1].value(), Value::Of(i));
  EXPECT_THAT(cell.Set("CharColor", "red").status().ToString(),
              HasSubstr("[any-wrong-type]"));
  EXPECT_TRUE(document.Call("close", {true}).ok());
}

TEST(TapServer, ServesSeveralClientsAndTheirBatches) {
  remote_internal::Where where = {.pipe =
                                      "unomap-tap-" + std::to_string(getpid())};
  tap::Listener listener(where);
  Notes notes;
  {
    tap::Server server(
        listener, std::to_string(LiveOfficePort()),
        [](const auto&) { return CallChecker::Create(OfficeApi()); },
        {.refuses = true, .trace = tap::Trace::kAll}, notes);
    Must(server.ReachOffice());
    Must(listener.Listen());
    std::atomic<int> running = 3;
    std::vector<std::jthread> clients(running);
    for (std::jthread& each : clients) {
      each = std::jthread([&] {
        FillASheet(Must(remote::Connection::Open(
            "pipe,name=" + where.pipe, {.types = OfficeApi(),
                                        .timeout = std::chrono::seconds(60),
                                        .is_sole_client = true})));
        --running;
      });
    }
    while (running > 0) Must(server.Serve());
  }
  EXPECT_EQ(notes.findings,
            std::vector<std::string>(3, "any-wrong-type@aValue"));
  EXPECT_THAT(notes.notices, ::testing::IsEmpty());
}

}  // namespace
}  // namespace unomap::test
