#include "lib/tap/wire/outlet.h"

namespace unomap::tap_internal {
namespace {

constexpr std::array<std::uint16_t, kCacheKinds> kNoIndexes = {
    kNotCached, kNotCached, kNotCached};

}  // namespace

// No limit of the user's may keep a message from being passed on.
Outlet::Outlet(const Registry& registry)
    : context_type_(ContextType(registry)),
      sending_(registry, {.max_bytes = 2 * kMaxLength}) {}

void Outlet::Forward(const WireMessage& message) {
  if (message.count == 0) return;
  AddToBlock(message.count);
  if (message.header_size == 0) return output_.Append(message.bytes);
  std::size_t done = MendHeader(message);
  for (const CacheUse& use : message.uses) {
    if (use.begin >= done && !use.is_full && !IsCached(use)) {
      output_.Append(message.bytes.subspan(done, use.begin - done));
      SpellOut(use);
      done = use.end;
    }
    Cache(use);
  }
  output_.Append(message.bytes.subspan(done));
}

// A header leaves out what its sender's last one said.
std::size_t Outlet::MendHeader(const WireMessage& message) {
  const Header header = message.header();
  const bool is_reply = header.phase != Phase::kRequest;
  std::array<bool, kCacheKinds> is_known = {};
  is_known[kTypeCache] =
      is_reply || last_.type == header.method.interface_type();
  is_known[kOidCache] = is_reply || last_.oid == header.oid;
  is_known[kThreadCache] = last_.thread == header.thread;
  std::array<std::uint16_t, kCacheKinds> indexes = kNoIndexes;
  for (const CacheUse& use : message.uses) {
    if (use.begin >= message.header_size) break;
    is_known[use.kind] = true;
    indexes[use.kind] = use.index;
  }
  last_.Remember(header);
  if (is_known == std::array{true, true, true}) return 0;
  sending_.fixed_indexes = indexes;
  WireWriter writer(sending_, scratch_);
  WriteHeader(header, {}, writer);
  if (writer.Finish().ok()) AppendScratch();
  return message.header_size;
}

bool Outlet::IsCached(const CacheUse& use) const {
  if (use.kind == kTypeCache) return types_[use.index] == use.type;
  return (use.kind == kOidCache ? oids_ : threads_)[use.index] == use.id;
}

void Outlet::SpellOut(const CacheUse& use) {
  sending_.fixed_indexes = {use.index, use.index, use.index};
  WireWriter writer(sending_, scratch_);
  if (use.kind == kTypeCache) writer.PutType(*use.type);
  if (use.kind == kOidCache) writer.PutOid(use.id);
  if (use.kind == kThreadCache) writer.PutThread(use.id);
  if (writer.Finish().ok()) AppendScratch();
}

void Outlet::Cache(const CacheUse& use) {
  if (use.index == kNotCached) return;
  if (use.kind == kTypeCache) {
    types_[use.index] = use.type;
  } else {
    (use.kind == kOidCache ? oids_ : threads_)[use.index] = use.id;
  }
}

bool Outlet::Inject(const Header& header, bool contexts_travel,
                    const Call& call) {
  sending_.fixed_indexes = kNoIndexes;
  WireWriter writer(sending_, scratch_);
  WriteHeader(header, last_, writer);
  if (contexts_travel && MayHaveContext(header))
    writer.PutObject(context_type_, "");
  writer.PutCall(call);
  if (!writer.Finish().ok()) return false;
  last_.Remember(header);
  EndBlock();
  AddToBlock(1);
  AppendScratch();
  EndBlock();
  return true;
}

void Outlet::PassRaw(urp::Bytes bytes) {
  EndBlock();
  output_.Append(bytes);
}

bool Outlet::CouldMisread(const Inlet& sender) const {
  const auto differ = [](const auto& ours, const auto& theirs) {
    using Entry = std::decay_t<decltype(ours[0])>;
    for (std::size_t i = 0; i < theirs.size(); ++i) {
      if (ours[i] != Entry() && ours[i] != theirs[i]) return true;
    }
    return false;
  };
  const ReceiveState& caches = sender.caches();
  const LastHeader& last = sender.last_header();
  return last_.type != last.type || last_.oid != last.oid ||
         last_.thread != last.thread || differ(types_, caches.type_cache) ||
         differ(oids_, caches.oid_cache) ||
         differ(threads_, caches.thread_cache);
}

void Outlet::AddToBlock(std::uint32_t count) {
  if (!block_start_) {
    constexpr std::byte kBlankHeader[kBlockHeader] = {};
    block_start_ = output_.bytes().size();
    block_count_ = 0;
    output_.Append(kBlankHeader);
  }
  block_count_ += count;
}

void Outlet::EndBlock() {
  if (!block_start_) return;
  const urp::Bytes block = output_.bytes().subspan(*block_start_);
  const auto size = static_cast<std::uint32_t>(block.size() - kBlockHeader);
  auto* start = const_cast<std::byte*>(block.data());
  Store(start, Reordered(size));
  Store(start + sizeof(size), Reordered(block_count_));
  block_start_.reset();
}

void Outlet::AppendScratch() {
  output_.Append(scratch_.bytes());
  scratch_.Clear();
}

void Outlet::Consume(std::size_t size) {
  output_.Consume(size);
  output_.Shrink();
}

}  // namespace unomap::tap_internal
