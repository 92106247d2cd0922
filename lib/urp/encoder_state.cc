#include "lib/urp/encoder_state.h"

#include "absl/cleanup/cleanup.h"

namespace unomap::urp_internal {

Outlet::Cursor EncoderState::Open(const TypeData& type) {
  draft_.Clear();
  writer_.emplace(sending_, draft_);
  return At(CanTravel(writer_->walk(), sending_.registry, type) ? writer_->at_
                                                                : nullptr);
}

Checked<> EncoderState::Keep(std::byte* end, urp::Buffer& out) {
  // A smaller draft is copied, so that each buffer keeps its memory.
  constexpr std::size_t kWorthSwapping = 16 << 10;
  const absl::Cleanup close = [this] { writer_.reset(); };
  writer_->at_ = end;
  const std::size_t size = writer_->written().size();
  const bool swaps = out.empty() && size >= kWorthSwapping;
  // This may throw, so it comes before the caches are committed.
  if (!swaps) out.Reserve(size);
  Checked<> kept = writer_->Finish();
  if (kept.ok()) swaps ? out.Swap(draft_) : out.Append(draft_.bytes());
  return kept;
}

Outlet::Cursor EncoderState::Write(const TypeData& type, const std::byte* slot,
                                   std::byte* out, std::size_t depth,
                                   std::size_t& values_left) {
  out = writer_->Room(out);
  std::size_t& budget = writer_->walk().budgets().values;
  budget = values_left;
  if (out != nullptr) out = writer_->Write(type, slot, out, depth);
  values_left = budget;
  return At(out);
}

Outlet::Cursor EncoderState::WriteHeldType(const TypeData& held,
                                           std::byte* out) {
  out = writer_->Room(out);
  return At(out == nullptr ? nullptr : writer_->WriteHeldType(held, out));
}

std::byte* EncoderState::WriteCachedType(const TypeData& held, std::byte* out) {
  const std::uint16_t index = sending_.type_cache.Find(&held);
  if (index == kNotCached) return nullptr;
  *out = static_cast<std::byte>(held.type_class);
  return WriteIndex(index, out + 1);
}

Outlet::Cursor EncoderState::WriteText(std::string_view text, std::byte* out) {
  return At(writer_->WriteLongString(text, out));
}

Outlet::Cursor EncoderState::WriteSequence(const TypeData& element,
                                           const void* slots, std::size_t count,
                                           std::byte* out) {
  if ((out = writer_->Room(out)) == nullptr) return At(nullptr);
  out = WriteLength(count, out);
  if (slots == nullptr || count == 0) return At(out);
  return At(writer_->WritePacked(element, static_cast<const std::byte*>(slots),
                                 count, out));
}

std::vector<Diagnostic> EncoderState::TakeFaults() {
  return writer_->walk().TakeDiagnostics();
}

void EncoderState::Abandon() { writer_.reset(); }

}  // namespace unomap::urp_internal
