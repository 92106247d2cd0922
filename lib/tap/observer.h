#ifndef UNOMAP_LIB_TAP_OBSERVER_H_
#define UNOMAP_LIB_TAP_OBSERVER_H_

// What the tap tells. Each text is safe on a terminal, and has no password.

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "unomap/diagnostic.h"
#include "unomap/limits.h"
#include "unomap/type.h"

namespace unomap::tap_internal {

enum class Trace { kNone, kCalls, kAll };

struct TapOptions {
  // Whether a call with an error is kept from the office.
  bool refuses = false;
  // Which calls need their texts. A client's own calls always have theirs.
  Trace trace = Trace::kNone;
  bool records = false;
  Limits limits = {};
};

struct SeenCall {
  // Both count from 1. The thread is told only if the call is traced.
  std::size_t connection = 0;
  std::size_t thread = 0;
  // The calls that are open around it.
  std::size_t depth = 0;
  Method method = {};
  bool is_callback = false;
  // Whether bridges make such calls by themselves, as pyuno does to learn what
  // an object has.
  bool is_introspection = false;
  bool is_traced = false;
  bool has_findings = false;
  bool has_error = false;
  // document1.storeToURL("file:///a.pdf", {FilterName: "writer_pdf_Export"})
  std::string text = {};
};

struct Finding {
  Diagnostic diagnostic;
  // Its path, with options by name: "lArguments.FilterData.Quality".
  std::string place;
};

struct Ending {
  // kLost is for the call during which the office has hung up, unasked.
  enum Kind { kReturned, kThrew, kRefused, kUnanswered, kLost };

  Kind kind = kReturned;
  // What it gave or threw, if it is traced or has no reason.
  std::string text = {};
  double seconds = 0;
  // Whether the office threw an exception without a message, for a cause that
  // is not known.
  bool lacks_reason = false;
  // Whether OnInterruption has told of the call.
  bool was_interrupted = false;
};

// Many cells that one client has read or written one by one.
struct CellLoop {
  bool writes = false;
  std::size_t cells = 0;
  double seconds = 0;
};

// Each connection calls it from a thread of its own.
class Observer {
 public:
  virtual ~Observer() = default;

  // Before the call is passed on or refused, before its reply is passed on, or
  // at any later time for a loose end.
  virtual void OnFindings(const SeenCall& call,
                          std::span<const Finding> findings) = 0;
  // A line of JSON, without its newline.
  virtual void OnFixture(std::string_view line) = 0;
  // A traced call is about to have a traced callback.
  virtual void OnInterruption(const SeenCall& call) = 0;
  virtual void OnEnd(const SeenCall& call, const Ending& ending) = 0;
  virtual void OnCellLoop(const CellLoop& loop) = 0;
  // About a connection, or about the tap if that is 0.
  virtual void OnNotice(std::size_t connection, std::string_view text) = 0;
};

}  // namespace unomap::tap_internal

#endif  // UNOMAP_LIB_TAP_OBSERVER_H_
