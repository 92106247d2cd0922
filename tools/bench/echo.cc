// Prints the example bridge's CPU seconds for one echo of each workload.

#include <ctime>
#include <iostream>

#include "tools/bench/workloads.h"
#include "tools/bridge/connection.h"
#include "unomap/type_files.h"

namespace {

using example::Need;

void Run(int port) {
  const unomap::Registry types =
      Need(unomap::LoadRegistry({.office = unomap::Office::kRequired}));
  const unomap::Method convert =
      Need(types.FindMethod("com.sun.star.script.XTypeConverter::convertTo"));
  example::Connection office(types, port);
  const unomap::Value converter = office.Query(
      office.Create("com.sun.star.script.Converter"), convert.interface_type());
  for (const std::string_view name : unomap::bench::kWorkloads) {
    unomap::Arena kept;
    unomap::Arena arena;
    const unomap::Value value =
        unomap::bench::MakeWorkload(types, name, 1, kept);
    const unomap::Call request =
        Need(MakeRequest(convert, {value, Need(types.FindType("any"))}, kept));
    const int rounds = name == "props" ? 5000 : 20;
    unomap::Call reply;
    std::clock_t start = 0;
    for (int round = -3; round < rounds; ++round) {
      if (round == 0) start = std::clock();
      arena.Reset();
      reply =
          office.Exchange({Need(converter.GetOid()), "echo"}, request, arena);
    }
    std::cout << name << " "
              << 1.0 * (std::clock() - start) / CLOCKS_PER_SEC / rounds << "\n";
    if (reply.result != value) throw std::runtime_error("the echo differs");
  }
}

}  // namespace

int main(int argc, char** argv) {
  try {
    if (argc != 2)
      throw std::runtime_error("the one argument is the office's port");
    Run(std::stoi(argv[1]));
  } catch (const std::exception& error) {
    std::cerr << "echo: " << error.what() << "\n";
    return 1;
  }
}
