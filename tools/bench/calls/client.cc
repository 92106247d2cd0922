// The client library's side of tools/bench/connection.py, which has the
// protocol.

#include <chrono>
#include <ctime>
#include <iostream>

#include "tools/bench/workloads.h"
#include "unomap/remote.h"

namespace {

namespace remote = unomap::remote;

constexpr int kCalls = 10'000;
constexpr int kEchoes = 5;
constexpr double kCellValue = 1.5;

absl::Status CheckRead(const remote::Result& read) {
  if (!read.ok() || *read.As<double>() == kCellValue) return read.status();
  return absl::DataLossError("the cell has another value");
}

absl::Status ReadSingly(const remote::Handle& cell) {
  absl::Status status;
  for (int i = 0; i < kCalls; ++i)
    status.Update(CheckRead(cell.Call("getValue")));
  return status;
}

absl::Status ReadInABatch(const remote::Handle& cell) {
  remote::Batch batch;
  for (int i = 0; i < kCalls; ++i) batch.Add(cell, "getValue");
  absl::Status status;
  for (const remote::Result& each : batch.Run()) status.Update(CheckRead(each));
  return status;
}

// The office makes a new object for each.
absl::Status TakeAndDropCells(const remote::Handle& sheet) {
  remote::Batch batch;
  for (int row = 0; row < kCalls; ++row)
    batch.Add(sheet, "getCellByPosition", {1, row});
  absl::Status status;
  for (const remote::Result& each : batch.Run()) status.Update(each.status());
  return status;
}

absl::Status Echo(const remote::Handle& converter, const unomap::Value& value) {
  const unomap::Type any = unomap::Type::Simple(unomap::TypeClass::kAny);
  absl::Status status;
  for (int i = 0; i < kEchoes; ++i)
    status.Update(converter.Call("convertTo", {value, any}).status());
  return status;
}

absl::Status Run(const std::string& where) {
  const auto office = remote::Connection::Open(where);
  if (!office.ok()) return office.status();
  const remote::Handle desktop = office->Create("com.sun.star.frame.Desktop");
  absl::Status status = desktop.Call("getCurrentComponent").status();
  if (!status.ok()) return status;
  std::cout << "connected" << std::endl;

  std::string work;
  if (!std::getline(std::cin, work)) return status;
  const remote::Handle sheet =
      desktop
          .Call("loadComponentFromURL", {"private:factory/scalc", "_blank", 0,
                                         office->Options({{"Hidden", true}})})
          .Call("getSheets")
          .Call("getByIndex", {0});
  const remote::Handle cell = sheet.Call("getCellByPosition", {0, 0});
  status = cell.Call("setValue", {kCellValue}).status();
  const remote::Handle converter =
      office->Create("com.sun.star.script.Converter");
  unomap::Arena arena;
  const unomap::Value cells =
      unomap::bench::MakeWorkload(office->types(), "cells", 1, arena);
  do {
    const auto start = std::chrono::steady_clock::now();
    const std::clock_t cpu_start = std::clock();
    status.Update(work == "single"  ? ReadSingly(cell)
                  : work == "batch" ? ReadInABatch(cell)
                  : work == "cells" ? Echo(converter, cells)
                                    : TakeAndDropCells(sheet));
    if (!status.ok()) return status;
    const std::chrono::duration<double> wall =
        std::chrono::steady_clock::now() - start;
    std::cout << wall.count() << " "
              << 1.0 * (std::clock() - cpu_start) / CLOCKS_PER_SEC << std::endl;
  } while (std::getline(std::cin, work));
  return status;
}

}  // namespace

int main(int argc, char** argv) {
  const absl::Status status =
      argc == 2 ? Run(argv[1])
                : absl::InvalidArgumentError("usage: client WHERE");
  if (!status.ok()) std::cerr << status.message() << "\n";
  return status.ok() ? 0 : 1;
}
