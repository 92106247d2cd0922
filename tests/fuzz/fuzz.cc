#include "tests/fuzz/fuzz.h"

#include <cstdlib>
#include <iostream>

#include "lib/text/format.h"
#include "unomap/type_files.h"

namespace unomap::fuzz {

const Registry& SharedRegistry() {
  static std::optional<Registry> registry;
  static int uses = 0;
  if (uses++ % 2000 == 0)
    registry = LoadRegistry({{"tests/examples/shop.types.json"}}).value();
  return *registry;
}

void Require(bool holds, std::string_view what) {
  if (holds) return;
  std::cerr << "finding: " << text_internal::Printable(what.substr(0, 2000))
            << "\n";
  std::abort();
}

void CheckError(const absl::Status& status) {
  std::string text(status.message());
  std::erase(text, '\n');
  Require(status.ok() || (!text.empty() && text.size() < 20'000 &&
                          text_internal::Printable(text) == text),
          text);
}

void CheckDiagnostics(const std::vector<Diagnostic>& diagnostics) {
  for (const Diagnostic& each : diagnostics)
    CheckError(absl::UnknownError(each.ToString()));
}

void CheckTypes(const absl::Status& read, RegistryBuilder& builder) {
  if (!read.ok()) return CheckError(read);
  const absl::StatusOr<Registry> registry = builder.Build();
  if (!registry.ok()) return CheckError(registry.status());
  const std::string exported = ExportTypes(registry->definitions());
  RegistryBuilder again;
  const absl::Status reread = AddTypeFile(exported, "export", again);
  const absl::StatusOr<Registry> back = reread.ok() ? again.Build() : reread;
  Require(back.ok(), back.status().ToString());
  Require(ExportTypes(back->definitions()) == exported, "the export changes");
}

}  // namespace unomap::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data,
                                      std::size_t size) {
  unomap::fuzz::Fuzz({reinterpret_cast<const char*>(data), size});
  return 0;
}
