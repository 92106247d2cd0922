#ifndef UNOMAP_LIB_URP_ENCODER_STATE_H_
#define UNOMAP_LIB_URP_ENCODER_STATE_H_

#include <optional>

#include "lib/urp/writer.h"
#include "lib/value/outlet.h"

namespace unomap::urp_internal {

// An Encoder's caches, and the draft of its open WireBuilder. The draft has a
// buffer of its own, so the caller's may be used at will until Keep.
class EncoderState final : public Outlet {
 public:
  EncoderState(Registry registry, const Limits& limits)
      : sending_(std::move(registry), limits) {}

  // Any open builder is evicted first.
  SendState& sending() {
    scratch_.Reset();
    return sending_;
  }
  // For the builder's literals.
  Arena& scratch() { return scratch_; }

  Cursor Open(const TypeData& type);
  // Moves the draft, which ends at `end`, to `out`.
  Checked<> Keep(std::byte* end, urp::Buffer& out);

  Cursor Write(const TypeData& type, const std::byte* slot, std::byte* out,
               std::size_t depth, std::size_t& values_left) override;
  Cursor WriteHeldType(const TypeData& held, std::byte* out) override;
  std::byte* WriteCachedType(const TypeData& held, std::byte* out) override;
  Cursor WriteText(std::string_view text, std::byte* out) override;
  Cursor WriteSequence(const TypeData& element, const void* slots,
                       std::size_t count, std::byte* out) override;
  std::vector<Diagnostic> TakeFaults() override;
  void Abandon() override;

 private:
  Cursor At(std::byte* out) const { return {out, writer_->limit_}; }

  SendState sending_;
  urp::Buffer draft_;
  std::optional<WireWriter> writer_;
  // Last, so that it evicts the builder while the others still live.
  Arena scratch_;
};

}  // namespace unomap::urp_internal

#endif  // UNOMAP_LIB_URP_ENCODER_STATE_H_
