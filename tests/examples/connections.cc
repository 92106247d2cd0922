// The example of batches and listeners in docs/connections.md.

#include <iostream>

#include "unomap/headless_office.h"
#include "unomap/remote.h"

namespace remote = unomap::remote;

int main() {
  // The page begins
  const auto process = remote::HeadlessOffice::Start();
  const auto office = remote::Connection::Open(process->where());
  const remote::Handle document =
      office->Create("com.sun.star.frame.Desktop")
          .Call("loadComponentFromURL", {"private:factory/scalc", "_blank", 0,
                                         office->Options({{"Hidden", true}})});
  const remote::Handle sheet =
      document.Call("getSheets").Call("getByIndex", {0});

  remote::Batch batch;
  for (int column = 0; column < 3; ++column)
    batch.Add(sheet, "getCellByPosition", {column, 0});
  for (const remote::Result& cell : batch.Run())
    std::cout << *cell.Get("AbsoluteName").As<std::string>() << "\n";

  const remote::Handle listener = office->NewObject(
      {"com.sun.star.util.XCloseListener"}, [](const remote::Callback& call) {
        std::cout << call.method().name() << "\n";
        return remote::Answer();
      });
  absl::Status status = document.Call("addCloseListener", {listener}).status();
  status.Update(document.Call("close", {true}).status());
  // The page ends
  return status.ok() ? 0 : 1;
}
