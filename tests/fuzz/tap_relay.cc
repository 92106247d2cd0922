// What a client and an office send to the tap. The first byte chooses its
// options. Each piece then starts with a byte: its top bit is the sender, and
// the rest is the size, or 0 for hanging up.

#include "lib/tap/relay/relay.h"
#include "lib/text/format.h"
#include "tests/fuzz/fuzz.h"
#include "unomap/type_files.h"

namespace unomap::fuzz {
namespace {

namespace tap = tap_internal;

class Reader : public tap::Observer {
 public:
  void OnFindings(const tap::SeenCall& call,
                  std::span<const tap::Finding> findings) override {
    for (const auto& [diagnostic, place] : findings) {
      CheckDiagnostics({diagnostic});
      RequireHarmless(call.text + place);
    }
  }
  void OnFixture(std::string_view line) override { RequireHarmless(line); }
  void OnInterruption(const tap::SeenCall& /*call*/) override {}
  void OnEnd(const tap::SeenCall& call, const tap::Ending& ending) override {
    RequireHarmless(call.text + ending.text);
    Require(call.text.size() + ending.text.size() < 5000, "a line is long");
  }
  void OnCellLoop(const tap::CellLoop& /*loop*/) override {}
  void OnNotice(std::size_t /*connection*/, std::string_view text) override {
    RequireHarmless(text);
  }

 private:
  static void RequireHarmless(std::string_view text) {
    Require(text_internal::Printable(text) == text, text);
  }
};

// The core types lack all that the tap would ask an object.
const CallChecker& CheckerFor(bool asks) {
  static const auto& core = *new CallChecker(
      *CallChecker::Create(*LoadRegistry(), {.limits = kLimits}));
  static const auto& office = *new CallChecker(*CallChecker::Create(
      *LoadRegistry({.office = Office::kRequired}), {.limits = kLimits}));
  return asks ? office : core;
}

}  // namespace

void Fuzz(std::string_view input) {
  if (input.empty()) return;
  const bool asks = (input[0] & 1) != 0;
  const tap::TapOptions options = {
      .refuses = asks && (input[0] & 2) != 0,
      .trace = (input[0] & 4) != 0 ? tap::Trace::kAll : tap::Trace::kNone,
      .records = (input[0] & 8) != 0,
      .limits = kLimits};
  Reader reader;
  tap::CommonNotes common;
  tap::Relay relay(CheckerFor(asks), options, reader, common);
  std::array<std::string, 2> sent;
  for (input.remove_prefix(1); !input.empty();) {
    const tap::Side sender =
        (input[0] & 0x80) != 0 ? tap::kOffice : tap::kClient;
    const std::string_view piece = input.substr(1, input[0] & 0x7F);
    if (piece.empty()) {
      relay.HangUp(sender);
      break;
    }
    input.remove_prefix(1 + piece.size());
    sent[sender] += piece;
    relay.Receive(sender, std::as_bytes(std::span(piece)));
  }
  for (const tap::Side side : {tap::kClient, tap::kOffice}) {
    const urp::Bytes out = relay.output(Other(side));
    Require(
        asks || sent[side].starts_with(
                    {reinterpret_cast<const char*>(out.data()), out.size()}),
        "a tap that asks and refuses nothing has changed the bytes");
  }
}

}  // namespace unomap::fuzz
