// Fills a spreadsheet in a running office, reads it back, and exports a PDF.

#include <iostream>

#include "unomap/remote.h"

using unomap::List;
namespace remote = unomap::remote;

// The page begins
absl::Status Export(const std::string& where, const std::string& pdf) {
  const auto office = remote::Connection::Open(where, {.check_calls = true});
  if (!office.ok()) return office.status();
  const remote::Handle document =
      office->Create("com.sun.star.frame.Desktop")
          .Call("loadComponentFromURL", {"private:factory/scalc", "_blank", 0,
                                         office->Options({{"Hidden", true}})});
  const remote::Handle cells = document.Call("getSheets")
                                   .Call("getByIndex", {0})
                                   .Call("getCellRangeByName", {"A1:B2"});
  absl::Status status =
      cells
          .Call("setDataArray",
                {List({List({"Größe", 1.5}), List({"Anzahl", 42})})})
          .status();
  const remote::Result rows = cells.Call("getDataArray");
  for (std::size_t i = 0; i < rows.value().size(); ++i) {
    std::cout << rows.At(i).At(0).As<std::string>().value_or("") << " "
              << rows.At(i).At(1).As<double>().value_or(0) << "\n";
  }
  const auto as_pdf = office->Options({{"FilterName", "calc_pdf_Export"}});
  status.Update(
      document.Call("storeToURL", {remote::FileUrl(pdf), as_pdf}).status());
  status.Update(document.Call("close", {true}).status());
  return status;
}
// The page ends

int main(int argc, char** argv) {
  const absl::Status status =
      argc == 3
          ? Export(argv[1], argv[2])
          : absl::InvalidArgumentError("usage: spreadsheet WHERE FILE.pdf");
  if (!status.ok()) std::cerr << status.message() << "\n";
  return status.ok() ? 0 : 1;
}
