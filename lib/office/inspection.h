#ifndef UNOMAP_LIB_OFFICE_INSPECTION_H_
#define UNOMAP_LIB_OFFICE_INSPECTION_H_

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "lib/office/filters/documents.h"
#include "lib/office/notation.h"
#include "lib/office/options/description.h"
#include "lib/office/verdicts.h"
#include "lib/value/walk.h"
#include "unomap/call_checker.h"

namespace unomap::office_internal {

class Interview;

// What a CallChecker holds.
struct Knowledge {
  static const Knowledge& Within(const CallChecker& checker) {
    return *checker.knowledge_;
  }
  // CallChecker::Create, with option files that have been read.
  static absl::StatusOr<CallChecker> Gather(Registry registry,
                                            FilterCatalogue filters,
                                            std::string_view office_version,
                                            std::vector<OptionText> files,
                                            const Limits& limits);
  // For an office of no known version, with the embedded filters.
  static Knowledge Of(const Description& description, const Limits& limits);

  // With the same option files and limits.
  absl::StatusOr<CallChecker> ForOffice(Registry types, FilterCatalogue own,
                                        std::string_view version) const {
    return Gather(std::move(types), std::move(own), version, option_files,
                  limits);
  }

  // That of the newest release to judge by.
  const Book& book() const { return books.front(); }

  Registry registry;
  // As OptionBook::Load gives them.
  std::vector<Book> books;
  FilterCatalogue filters;
  Limits limits;
  std::optional<Release> office = {};
  std::vector<OptionText> option_files = {};
};

// A finding that the IDL alone would give, and that the option files overrule.
// A fixture that expects it still passes.
struct Overruled {
  Rule rule;
  std::string path;
};

// What one check works with, and what it finds.
//
// It may follow a walk that built the values and refused some parts. Such a
// part is unwritten, so each is tested with Refused before it is read.
class Inspection {
 public:
  // `found` is what that walk reported. `object` may be null.
  Inspection(const Knowledge& knowledge, const Notation& notation,
             CalledObject* object = nullptr,
             std::vector<Diagnostic> found = {});

  const Registry& registry() const { return knowledge_.registry; }
  // These four are of the release that the call is being judged by.
  const Book& book() const { return knowledge_.books[judge_]; }
  Release release() const { return book()->release(); }
  const FilterCatalogue& filters() const;
  const FilterCatalogue& built_in_filters() const;
  // The office's own release, if that is known.
  const std::optional<Release>& office() const { return knowledge_.office; }
  const Notation& notation() const { return notation_; }
  CalledObject& object() { return object_; }
  // Null unless the object is an office's.
  Interview* live() const;
  // Whether a lookup that is bound to fail may be the program's way to ask.
  bool MayBeProbe() const;
  // Whether the object takes formulas as they are written on screen, since it
  // came from a property such as ValidationLocal.
  bool TakesLocalFormulas() const;
  Walk& walk() { return walk_; }

  // Takes the object to be just what its service declares.
  void DescribeObject(Description service) { service_ = std::move(service); }
  const std::optional<Description>& service() const { return service_; }
  // Asked for once.
  const std::vector<std::string>& Services();
  // Whether it is known to have one of these. Of live objects that are alike,
  // only the first is asked unless it has.
  bool IsOneOf(std::span<const std::string> services);
  // By that first object alone.
  bool MayBeOneOf(std::span<const std::string> services) const;
  // Null if it is no document, or not known.
  const DocumentKind* Document() { return FindDocumentKind(Services()); }

  // Runs `work` for each release to judge by, and reports what they agree on.
  // If the office's is not known, what only some find is a warning.
  void ForEachRelease(absl::FunctionRef<void()> work);
  // For work that may ask the object, which a good call must not do again.
  // Only what they agree on is reported.
  void ForEachReleaseIfFaulty(absl::FunctionRef<void()> work);

  // False unless both versions are known.
  bool OfficeIsNewerThan(const std::optional<Release>& release) const {
    return release && office() > release;
  }

  // Whether the earlier walk gave up at a limit, so that nothing may be read.
  bool unfinished() const { return unfinished_; }
  // The earlier walk's error at `path`, if any.
  Diagnostic* Refused(const Path& path) {
    return refused_.empty() ? nullptr : FindRefusal(path);
  }

  void Report(Severity severity, Rule rule, const Path& path,
              std::string message, std::string hint);
  void Report(TextFaults faults, Rule rule, const Path& path);
  // Past the limit a warning is dropped, so a search for its hint is in vain.
  bool MaySearch() { return searches_++ < walk_.limits().max_diagnostics; }

  void Overrule(Rule rule, const Path& path) {
    if (overruled_ != nullptr) overruled_->push_back({rule, path.ToString()});
  }
  void KeepOverruled(std::vector<Overruled>& list) { overruled_ = &list; }

  // The findings of both passes.
  std::vector<Diagnostic> Finish();

 private:
  Diagnostic* FindRefusal(const Path& path);
  void Judge(absl::FunctionRef<void()> work, Dissent dissent);

  const Knowledge& knowledge_;
  const Notation& notation_;
  CalledObject unknown_;
  CalledObject& object_;
  Walk walk_;
  std::vector<Diagnostic> found_;
  absl::flat_hash_map<std::string_view, Diagnostic*> refused_;
  bool unfinished_ = false;
  std::optional<Description> service_;
  std::optional<std::vector<std::string>> services_;
  std::size_t searches_ = 0;
  // An index of the books.
  std::size_t judge_ = 0;
  std::vector<Overruled>* overruled_ = nullptr;
};

inline Severity ErrorIf(bool certain) {
  return certain ? Severity::kError : Severity::kWarning;
}

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_INSPECTION_H_
