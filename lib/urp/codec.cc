#include "lib/urp/encoder_state.h"
#include "lib/urp/reader.h"
#include "lib/value/assembly.h"
#include "unomap/urp.h"

namespace unomap::urp {

using types_internal::DataOf;
using urp_internal::WireReader;
using urp_internal::WireWriter;

Encoder::Encoder(Registry registry, const Limits& limits)
    : state_(std::make_unique<urp_internal::EncoderState>(std::move(registry),
                                                          limits)) {}
Encoder::Encoder(Encoder&&) noexcept = default;
Encoder& Encoder::operator=(Encoder&&) noexcept = default;
Encoder::~Encoder() = default;

Checked<> Encoder::Encode(Type type, const Value& value, Buffer& out) {
  WireWriter writer(state_->sending(), out);
  writer.PutValue(DataOf(type), value);
  return writer.Finish();
}

Checked<> Encoder::Encode(const Call& call, Buffer& out) {
  WireWriter writer(state_->sending(), out);
  writer.PutCall(call);
  return writer.Finish();
}

WireBuilder::WireBuilder(Type type, Encoder& encoder) {
  value_internal::Assembly assembly(*this);
  if (encoder.state_ == nullptr) {
    Arena unused;
    assembly.Start(DataOf(type), unused, {});
    assembly.Refuse(Rule::kOutOfTurn, "the encoder has been moved from",
                    "use the one that it was moved to");
    return;
  }
  urp_internal::EncoderState& state = *encoder.state_;
  assembly.Start(DataOf(type), state.scratch(), state.sending().limits);
  assembly.WriteTo(state, state.Open(DataOf(type)));
}

Checked<> WireBuilder::Finish(Buffer& out) {
  const value_internal::BuilderState& state =
      value_internal::BuilderAccess::StateOf(*this);
  auto* encoder = static_cast<urp_internal::EncoderState*>(state.outlet);
  Checked<> built({}, value_internal::Assembly(*this).Finish());
  if (!built.ok()) return built;
  Checked<> kept = encoder->Keep(state.out, out);
  return kept.ok() ? std::move(built) : std::move(kept);
}

Decoder::Decoder(Registry registry, const Limits& limits)
    : state_(std::make_unique<urp_internal::ReceiveState>(std::move(registry),
                                                          limits)) {}
Decoder::Decoder(Decoder&&) noexcept = default;
Decoder& Decoder::operator=(Decoder&&) noexcept = default;
Decoder::~Decoder() = default;

Checked<Value> Decoder::Decode(Type type, Bytes bytes, Arena& arena) {
  WireReader reader(*state_, bytes, arena);
  const Value value = reader.GetValue(DataOf(type));
  reader.RequireEnd("value");
  return reader.walk().Finish(value);
}

Checked<Call> Decoder::Decode(const Method& method, Phase phase, Bytes bytes,
                              Arena& arena) {
  WireReader reader(*state_, bytes, arena);
  const Call call = reader.GetCall(method, phase);
  reader.RequireEnd("call");
  return reader.walk().Finish(call);
}

Checked<Value> Decoder::DecodePrefix(Type type, Bytes& bytes, Arena& arena) {
  WireReader reader(*state_, bytes, arena);
  const Value value = reader.GetValue(DataOf(type));
  if (reader.ok()) bytes = bytes.subspan(reader.offset());
  return reader.walk().Finish(value);
}

}  // namespace unomap::urp
