#ifndef UNOMAP_TESTS_TAP_NOTES_H_
#define UNOMAP_TESTS_TAP_NOTES_H_

#include <mutex>
#include <string>
#include <vector>

#include "lib/tap/observer.h"

namespace unomap::test {

namespace tap = tap_internal;

// Keeps what the tap tells.
struct Notes : tap::Observer {
  void OnFindings(const tap::SeenCall&,
                  std::span<const tap::Finding> found) override {
    const std::lock_guard lock(mutex);
    for (const auto& [each, place] : found) {
      findings.push_back(std::string(RuleName(each.rule)) + "@" + place);
      messages += place + each.ToString();
    }
  }
  void OnFixture(std::string_view line) override { Add(fixtures, line); }
  void OnInterruption(const tap::SeenCall&) override {}
  void OnEnd(const tap::SeenCall& call, const tap::Ending& ending) override {
    if (!call.is_traced) return;
    Add(trace, call.text + (ending.text.empty() ? "" : " = ") + ending.text);
  }
  void OnCellLoop(const tap::CellLoop&) override {}
  void OnNotice(std::size_t, std::string_view text) override {
    Add(notices, text);
  }

  void Add(std::vector<std::string>& list, std::string_view text) {
    const std::lock_guard lock(mutex);
    list.emplace_back(text);
  }

  std::mutex mutex;
  std::vector<std::string> findings;
  std::string messages;
  std::vector<std::string> fixtures;
  std::vector<std::string> trace;
  std::vector<std::string> notices;
};

}  // namespace unomap::test

#endif  // UNOMAP_TESTS_TAP_NOTES_H_
