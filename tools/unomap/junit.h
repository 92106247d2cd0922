#ifndef UNOMAP_TOOLS_UNOMAP_JUNIT_H_
#define UNOMAP_TOOLS_UNOMAP_JUNIT_H_

#include <cstdio>
#include <memory>
#include <string>

#include "absl/status/statusor.h"
#include "tools/unomap/console.h"
#include "unomap/fixture.h"

namespace unomap::cli {

// Results as JUnit XML. The counts come first, so the cases wait in a temporary
// file.
class JunitReport {
 public:
  // Refuses to overwrite a file that is not XML.
  static absl::StatusOr<JunitReport> Open(const std::string& path);

  // `operand` is what the command line named.
  void Add(const absl::StatusOr<fixture::CaseResult>& result,
           std::string_view operand);
  absl::Status Finish();

 private:
  using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

  JunitReport(std::string path, File out, File cases)
      : path_(std::move(path)),
        out_(std::move(out)),
        cases_(std::move(cases)) {}

  std::string path_;
  File out_;
  File cases_;
  Stream plain_{cases_.get(), ColorChoice::kNever};
  std::size_t tests_ = 0;
  std::size_t failures_ = 0;
  std::size_t errors_ = 0;
};

}  // namespace unomap::cli

#endif  // UNOMAP_TOOLS_UNOMAP_JUNIT_H_
