#include "unomap/urp_java.h"

#include <vector>

namespace unomap::urp {
namespace {

// Runs `next` on the result of a step that succeeded, and keeps its warnings.
template <typename T, typename Next>
auto Then(Checked<T> step, Next next) -> decltype(next(*step)) {
  if (!step.ok()) return {{}, std::move(step).diagnostics()};
  if (step.diagnostics().empty()) return next(*step);
  const auto result = next(*step);
  std::vector<Diagnostic> all = std::move(step).diagnostics();
  all.insert(all.end(), result.diagnostics().begin(),
             result.diagnostics().end());
  return {*result, std::move(all)};
}

}  // namespace

Checked<> JavaCodec::Encode(Encoder& encoder, Type type,
                            const java::Value& value, Buffer& out) {
  scratch_.Reset();
  return Then(mapper_.ToUno(type, value, scratch_),
              [&](const Value& uno) { return encoder.Encode(type, uno, out); });
}

Checked<> JavaCodec::Encode(Encoder& encoder, const java::Call& call,
                            Buffer& out) {
  scratch_.Reset();
  return Then(mapper_.ToUno(call, scratch_),
              [&](const Call& uno) { return encoder.Encode(uno, out); });
}

Checked<java::Value> JavaCodec::Decode(Decoder& decoder, Type type, Bytes bytes,
                                       Arena& arena) {
  scratch_.Reset();
  return Then(decoder.Decode(type, bytes, scratch_), [&](const Value& uno) {
    return mapper_.ToJava(type, uno, arena);
  });
}

Checked<java::Call> JavaCodec::Decode(Decoder& decoder, const Method& method,
                                      Phase phase, Bytes bytes, Arena& arena) {
  scratch_.Reset();
  return Then(decoder.Decode(method, phase, bytes, scratch_),
              [&](const Call& uno) { return mapper_.ToJava(uno, arena); });
}

}  // namespace unomap::urp
