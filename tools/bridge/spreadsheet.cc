// Fills a spreadsheet in a running office, reads it back, and exports a PDF.

#include <filesystem>
#include <iostream>

#include "tools/bridge/connection.h"
#include "unomap/type_files.h"

namespace {

using example::Need;
using unomap::Fields;
using unomap::List;
using unomap::Value;

std::string FileUrl(const std::string& path) {
  std::string url = "file://";
  for (const unsigned char c : std::filesystem::absolute(path).string()) {
    constexpr const char* kDigits = "0123456789ABCDEF";
    if (std::isalnum(c) != 0 || c == '/' || c == '.') {
      url += static_cast<char>(c);
    } else {
      url += {'%', kDigits[c >> 4], kDigits[c & 15]};
    }
  }
  return url;
}

void Run(int port, const std::string& pdf) {
  example::Connection office(
      Need(unomap::LoadRegistry({.office = unomap::Office::kRequired})), port);
  const Value document =
      office
          .Invoke(office.Create("com.sun.star.frame.Desktop"),
                  "com.sun.star.frame.XComponentLoader::loadComponentFromURL",
                  {"private:factory/scalc", "_blank", 0,
                   List({Fields({{"Name", "Hidden"}, {"Value", true}})})})
          .result;
  const Value sheets =
      office
          .Invoke(document,
                  "com.sun.star.sheet.XSpreadsheetDocument::getSheets")
          .result;
  const Value sheet =
      office
          .Invoke(sheets, "com.sun.star.container.XIndexAccess::getByIndex",
                  {0})
          .result;
  const Value cells =
      office
          .Invoke(sheet, "com.sun.star.table.XCellRange::getCellRangeByName",
                  {"A1:B2"})
          .result;

  office.Invoke(cells, "com.sun.star.sheet.XCellRangeData::setDataArray",
                {List({List({"Größe", 1.5}), List({"Anzahl", 42.0})})});
  const Value rows =
      office.Invoke(cells, "com.sun.star.sheet.XCellRangeData::getDataArray")
          .result;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Value row = Need(rows.At(i));
    std::cout << Need(Need(row.At(0)).Get<std::string_view>()) << " "
              << Need(Need(row.At(1)).Get<double>()) << "\n";
  }

  office.Invoke(
      document, "com.sun.star.frame.XStorable::storeToURL",
      {FileUrl(pdf),
       List({Fields({{"Name", "FilterName"}, {"Value", "calc_pdf_Export"}})})});
  office.Invoke(document, "com.sun.star.util.XCloseable::close", {true});
  office.Release();
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) {
    std::cerr << "usage: spreadsheet PORT FILE.pdf\n";
    return 2;
  }
  try {
    Run(std::stoi(argv[1]), argv[2]);
  } catch (const std::exception& error) {
    std::cerr << "spreadsheet: " << error.what() << "\n";
    return 1;
  }
}
