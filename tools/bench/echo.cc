// Prints the client library's CPU seconds for one echo of each workload.

#include <ctime>
#include <iostream>

#include "tools/bench/workloads.h"
#include "unomap/remote.h"

namespace {

namespace remote = unomap::remote;

absl::Status Run(const std::string& where) {
  const auto office = remote::Connection::Open(where);
  if (!office.ok()) return office.status();
  const remote::Handle converter =
      office->Create("com.sun.star.script.Converter");
  const unomap::Type any = unomap::Type::Simple(unomap::TypeClass::kAny);
  for (const std::string_view name : unomap::bench::kWorkloads) {
    unomap::Arena arena;
    const unomap::Value value =
        unomap::bench::MakeWorkload(office->types(), name, 1, arena);
    const int rounds = name == "props" ? 5000 : 20;
    remote::Result reply;
    std::clock_t start = 0;
    for (int round = -3; round < rounds; ++round) {
      if (round == 0) start = std::clock();
      reply = converter.Call("convertTo", {value, any});
      if (!reply.ok()) return reply.status();
    }
    std::cout << name << " "
              << 1.0 * (std::clock() - start) / CLOCKS_PER_SEC / rounds << "\n";
    if (reply.value() != value) return absl::DataLossError("the echo differs");
  }
  return absl::OkStatus();
}

}  // namespace

int main(int argc, char** argv) {
  const absl::Status status =
      argc == 2 ? Run(argv[1])
                : absl::InvalidArgumentError("usage: echo WHERE");
  if (!status.ok()) std::cerr << status.message() << "\n";
  return status.ok() ? 0 : 1;
}
