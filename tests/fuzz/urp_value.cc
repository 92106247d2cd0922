// A stream of anys.

#include "tests/fuzz/fuzz.h"
#include "unomap/urp.h"

namespace unomap::fuzz {

void Fuzz(std::string_view input) {
  const Registry& registry = SharedRegistry();
  const Type any = Type::Simple(TypeClass::kAny);
  urp::Decoder decoder(registry, kLimits);
  urp::Encoder encoder(registry);
  urp::Decoder second(registry);
  Arena arena;
  for (urp::Bytes rest = std::as_bytes(std::span(input)); !rest.empty();) {
    const Checked<Value> value = decoder.DecodePrefix(any, rest, arena);
    if (!value.ok()) return CheckDiagnostics(value.diagnostics());
    urp::Buffer out;
    const Checked<> encoded = encoder.Encode(any, *value, out);
    Require(encoded.ok(), encoded.ToString());
    const Checked<Value> back = second.Decode(any, out.bytes(), arena);
    Require(back.ok() && *back == *value, "it does not encode back");
  }
}

}  // namespace unomap::fuzz
