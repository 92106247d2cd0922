// As client.cc, but on LibreOffice's C++ SDK.

#include "tools/bench/sdk_client.h"

#include <chrono>
#include <com/sun/star/container/XIndexAccess.hpp>
#include <com/sun/star/frame/XComponentLoader.hpp>
#include <com/sun/star/frame/XDesktop.hpp>
#include <com/sun/star/sheet/XSpreadsheetDocument.hpp>
#include <com/sun/star/table/XCellRange.hpp>
#include <ctime>

namespace {

using css::uno::Reference;
using css::uno::UNO_QUERY_THROW;

constexpr int kCalls = 10'000;
constexpr double kCellValue = 1.5;

void Run(const unomap::bench::ServiceManager& manager) {
  const Reference<css::frame::XDesktop> desktop(
      manager->createInstance("com.sun.star.frame.Desktop"), UNO_QUERY_THROW);
  desktop->getCurrentComponent();
  std::cout << "connected" << std::endl;

  std::string work;
  if (!std::getline(std::cin, work)) return;
  const css::beans::PropertyValue hidden(
      "Hidden", 0, css::uno::Any(true), css::beans::PropertyState_DIRECT_VALUE);
  const Reference<css::sheet::XSpreadsheetDocument> document(
      Reference<css::frame::XComponentLoader>(desktop, UNO_QUERY_THROW)
          ->loadComponentFromURL("private:factory/scalc", "_blank", 0,
                                 {&hidden, 1}),
      UNO_QUERY_THROW);
  const Reference<css::table::XCellRange> sheet(
      Reference<css::container::XIndexAccess>(document->getSheets(),
                                              UNO_QUERY_THROW)
          ->getByIndex(0),
      UNO_QUERY_THROW);
  const Reference<css::table::XCell> cell = sheet->getCellByPosition(0, 0);
  cell->setValue(kCellValue);
  do {
    const auto start = std::chrono::steady_clock::now();
    const std::clock_t cpu_start = std::clock();
    for (int i = 0; i < kCalls; ++i) {
      if (cell->getValue() != kCellValue)
        throw css::uno::RuntimeException("the cell has another value");
    }
    const std::chrono::duration<double> wall =
        std::chrono::steady_clock::now() - start;
    std::cout << wall.count() << " "
              << 1.0 * (std::clock() - cpu_start) / CLOCKS_PER_SEC << std::endl;
  } while (std::getline(std::cin, work));
}

}  // namespace

int main(int argc, char** argv) {
  unomap::bench::RunSdkClient(argc, argv, Run);
}
