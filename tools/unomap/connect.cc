// --connect.

#include "lib/text/status.h"
#include "tools/unomap/commands.h"
#include "unomap/remote.h"

namespace unomap::cli {
namespace {

// A lookup that fails may end as a mere diagnostic, or as a shorter list. This
// keeps the failure, so that the command does not pass for a complete one.
class WatchedSource : public DefinitionSource {
 public:
  explicit WatchedSource(std::shared_ptr<DefinitionSource> source)
      : source_(std::move(source)) {}

  absl::StatusOr<std::vector<Definition>> Fetch(
      std::span<const std::string> names) override {
    return Watch(source_->Fetch(names));
  }
  absl::StatusOr<std::vector<std::string>> Names() override {
    return Watch(source_->Names());
  }
  std::optional<std::string> OfficeVersion() override {
    return source_->OfficeVersion();
  }
  const absl::Status& status() const { return status_; }

 private:
  // The command line has one thread that looks types up.
  template <typename T>
  absl::StatusOr<T> Watch(absl::StatusOr<T> result) {
    status_.Update(result.status());
    return result;
  }

  std::shared_ptr<DefinitionSource> source_;
  absl::Status status_;
};

absl::StatusOr<std::shared_ptr<WatchedSource>> Connect(
    const std::string& where, fixture::RunOptions& run) {
  UNOMAP_ASSIGN_OR_RETURN(
      const remote::Connection office,
      remote::Connection::Open(where, {.timeout = std::chrono::seconds(30)}));
  UNOMAP_RETURN_IF_ERROR(UseOffice(office, run));
  auto watched = std::make_shared<WatchedSource>(run.types.source);
  run.types.source = watched;
  return watched;
}

}  // namespace

absl::Status UseOffice(const remote::Connection& office,
                       fixture::RunOptions& run) {
  UNOMAP_ASSIGN_OR_RETURN(run.filters, office.FetchFilters());
  UNOMAP_ASSIGN_OR_RETURN(run.types.source, office.FetchTypes());
  run.types.office = Office::kNo;
  return absl::OkStatus();
}

ExitStatus RunConnected(const std::string& where, Command command,
                        Arguments arguments, const Console& console) {
  const auto source = Connect(where, arguments.run);
  const ExitStatus status =
      source.ok() ? command(arguments, console) : kUnusable;
  const absl::Status failure =
      source.ok() ? (*source)->status() : source.status();
  if (failure.ok()) return status;
  console.out.Flush();
  console.err.WriteError(failure);
  return kUnusable;
}

}  // namespace unomap::cli
