#ifndef UNOMAP_TOOLS_UNOMAP_TAP_REPORT_H_
#define UNOMAP_TOOLS_UNOMAP_TAP_REPORT_H_

#include <cstdio>
#include <memory>
#include <mutex>
#include <string>

#include "absl/container/flat_hash_set.h"
#include "tools/unomap/console.h"
#include "tools/unomap/tap_summary.h"
#include "tools/unomap/watched_writer.h"

namespace unomap::cli {

// Prints what the tap sees, and writes its record. With JSON, all that is for
// people goes to standard error.
class TapReport : public tap::Observer {
 public:
  TapReport(const Console& console, bool is_json, bool refuses)
      : console_(console), is_json_(is_json), refuses_(refuses) {}

  // Empties the file, and makes it its owner's alone.
  absl::Status OpenRecord(const std::string& path);
  // Prints the summary. Fails if the record is not whole.
  absl::Status Finish();
  void ShowFailure(const absl::Status& status);
  bool has_error() const { return summary_.has_error(); }

  void OnFindings(const tap::SeenCall& call,
                  std::span<const tap::Finding> findings) override;
  void OnFixture(std::string_view line) override;
  void OnInterruption(const tap::SeenCall& call) override;
  void OnEnd(const tap::SeenCall& call, const tap::Ending& ending) override;
  void OnCellLoop(const tap::CellLoop& loop) override;
  void OnNotice(std::size_t connection, std::string_view text) override;

 private:
  struct Close {
    void operator()(std::FILE* file) const {
      static_cast<void>(std::fclose(file));
    }
  };

  const Stream& prose() const { return is_json_ ? console_.err : console_.out; }
  void Print(const Stream& stream, std::string_view text) {
    writer_.Print(stream, text);
  }
  void ReportLoss(const tap::SeenCall& call);
  std::string Headline(const tap::SeenCall& call) const;
  void Trace(const tap::SeenCall& call, std::string_view text,
             std::string_view more_json);

  const Console& console_;
  const bool is_json_;
  const bool refuses_;

  std::mutex mutex_;
  WatchedWriter writer_;
  TapSummary summary_;
  absl::flat_hash_set<std::string> notices_;
  std::string record_path_;
  std::unique_ptr<std::FILE, Close> record_;
  absl::Status record_status_;
};

}  // namespace unomap::cli

#endif  // UNOMAP_TOOLS_UNOMAP_TAP_REPORT_H_
