#ifndef UNOMAP_LIB_OFFICE_OUTCOMES_LOOSE_ENDS_H_
#define UNOMAP_LIB_OFFICE_OUTCOMES_LOOSE_ENDS_H_

// What is a mistake only if the program never finishes it: a copy that is
// changed and not set back, or a value that waits for another.

#include <array>
#include <atomic>
#include <memory>
#include <mutex>
#include <span>
#include <string>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "absl/functional/function_ref.h"
#include "lib/office/calls/request.h"
#include "lib/office/live/interview.h"

namespace unomap::office_internal {

// The remedy for a failure that the program may have been ready for: it goes on
// with its work. After that, the same method gets no further such finding.
inline constexpr std::string_view kGoingOn = "(going on)";

// A finding that a later call may yet make untrue.
struct Pending {
  Diagnostic finding;
  // Setting a property, or calling a method, of one of these names does so.
  // So does getting, replacing or removing an element of such a name, or
  // setting one of them as a cell's formula, even beforehand.
  std::vector<std::string> remedies;
};

// One that has stayed true, with the call that it is about.
struct LooseEnd {
  // For the findings of another call: without a path, and naming its own.
  Diagnostic Detached() &&;

  Method method;
  // As the front end has put it.
  std::string place;
  Diagnostic finding;
};

// Whether the method stores, prints or closes what it is called on, so that
// what is unfinished in it falls due.
bool EndsWork(const Method& method);

// Whether LooseEnds needs to see each call of it, whatever the arguments.
bool IsAlwaysFollowed(const Method& method);

// Those of one connection. Thread-safe, and it asks no question.
class LooseEnds {
 public:
  // Whether Note needs to see this call. `called` may be null.
  bool Follows(const Request& request, Facts* called) const;
  // Once for each reviewed call. `place` says where the program is.
  void Note(const CallChecker& checker, Interview& interview,
            const Call& request, const Call& reply,
            std::span<const Pending> pending,
            absl::FunctionRef<std::string()> place);

  bool is_empty() const { return is_empty_; }
  // Those of a copy that is released, or of a document whose work has ended.
  std::vector<LooseEnd> TakeDue();
  // For when the program goes.
  std::vector<LooseEnd> TakeAll();

 private:
  struct Open {
    LooseEnd end;
    std::vector<std::string> remedies = {};
    // Set if it is about a copy.
    std::optional<std::weak_ptr<const Copy>> copy = {};
    std::weak_ptr<Facts> document = {};
    bool is_due = false;
  };

  void Add(Open open);
  template <typename Predicate>
  void Drop(Predicate is_settled);
  void NoteFormula(std::string_view formula);
  void Settle(const std::shared_ptr<const Copy>& copy);
  void SettleRemedies(const Request& request);
  void SettleArguments(Interview& interview, const Call& request);
  void EndWork(Facts& document, const Method& method);

  mutable std::mutex mutex_;
  std::vector<Open> open_;
  // The latest that were set, by their hashes.
  std::array<std::size_t, 64> formulas_ = {};
  std::size_t formula_count_ = 0;
  // The methods after whose failure the program has gone on.
  absl::flat_hash_set<std::string_view> tried_;
  std::atomic<bool> is_empty_ = true;
};

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_OUTCOMES_LOOSE_ENDS_H_
