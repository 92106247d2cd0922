// What a peer sends. The first byte chooses the size of the pieces, and whether
// we negotiate.

#include "lib/urp/reader.h"
#include "tests/fuzz/fuzz.h"
#include "unomap/literal.h"
#include "unomap/urp_session.h"

namespace unomap::fuzz {

namespace {

void RequireEncodesBack(const Registry& registry, const Call& call,
                        Arena& arena) {
  urp::Buffer out;
  const Checked<> encoded = urp::Encoder(registry).Encode(call, out);
  Require(encoded.ok(), encoded.ToString());
  // Unlike a Decoder, a session takes a type by its name alone.
  urp_internal::ReceiveState state(registry, {});
  state.takes_unknown = true;
  urp_internal::WireReader reader(state, out.bytes(), arena);
  const Call back = reader.GetCall(call.method, call.phase);
  reader.RequireEnd("call");
  Require(reader.ok() && !FirstDifference(back, call),
          "it does not encode back");
}

}  // namespace

void Fuzz(std::string_view input) {
  if (input.empty()) return;
  const Registry& registry = SharedRegistry();
  const auto choices = static_cast<std::uint8_t>(input[0]);
  const std::size_t piece = 1 + choices / 2;
  urp::Session session =
      urp::Session::Create(registry,
                           {kLimits, choices % 2 == 1, [] { return 5; }})
          .value();
  Arena arena;
  const Method swap = registry.FindMethod("shop.XShop::swap").value();
  const Call request = *MakeRequest(swap, {1}, arena);
  const Call failure = *MakeException(
      swap,
      DefaultValue(
          registry.FindType("com.sun.star.uno.RuntimeException").value(),
          arena),
      arena);
  for (std::size_t at = 1; at < input.size(); at += piece) {
    // This gives the peer something to reply to.
    CheckDiagnostics(session.SendRequest({"o", "t"}, request).diagnostics());
    session.Receive(std::as_bytes(
        std::span(input).subspan(at, std::min(piece, input.size() - at))));
    while (true) {
      const Checked<std::optional<urp::Message>> next = session.Next(arena);
      if (!next.ok()) return CheckDiagnostics(next.diagnostics());
      if (!next->has_value()) break;
      const urp::Message& message = **next;
      // We take an undeclared exception, but send none.
      if (next.diagnostics().empty())
        RequireEncodesBack(registry, message.call, arena);
      if (!message.needs_reply) continue;
      CheckDiagnostics(
          session
              .SendReply(
                  message.address.thread,
                  {message.call.method, Phase::kException, {}, failure.result})
              .diagnostics());
    }
  }
}

}  // namespace unomap::fuzz
