#ifndef UNOMAP_LIB_URP_WRITER_H_
#define UNOMAP_LIB_URP_WRITER_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "lib/urp/send_cache.h"
#include "lib/value/walk.h"
#include "unomap/urp_session.h"

namespace unomap::urp_internal {

struct SendState {
  SendState(Registry types, const Limits& bounds)
      : registry(std::move(types)), limits(bounds) {}

  Registry registry;
  Limits limits;
  TypeSendCache type_cache;
  IdSendCache oid_cache;
  IdSendCache thread_cache;
  // If set, gets each object that is written.
  std::vector<urp::Reference>* references = nullptr;
  // If set, the caches stay empty, and each type or id is written in full with
  // the index for its kind. A relay so writes amid another sender's messages.
  std::optional<std::array<std::uint16_t, kCacheKinds>> fixed_indexes;
};

// Appends to a Buffer as one transaction: unless Finish finds no error, the
// buffer and the caches end as they began. After an error, writes do nothing.
class WireWriter {
 public:
  WireWriter(SendState& state, urp::Buffer& buffer);
  WireWriter(const WireWriter&) = delete;
  WireWriter& operator=(const WireWriter&) = delete;
  ~WireWriter();

  Walk& walk() { return walk_; }

  template <typename Word>
  void Put(Word word) {
    if (std::byte* out = at_ ? Room(at_, sizeof(Word)) : nullptr) {
      Store(out, Reordered(word));
      at_ = out + sizeof(Word);
    } else {
      at_ = nullptr;
    }
  }
  void PutType(const TypeData& type);
  void PutOid(std::string_view oid);
  void PutThread(std::string_view thread);
  void PutObject(const TypeData& type, std::string_view oid);
  void PutValue(const TypeData& type, const Value& value);
  void PutCall(const Call& call);

  // What has been written. Empty after an error.
  std::span<std::byte> written();
  Checked<> Finish();

 private:
  friend class EncoderState;

  // Each of these writes at `out`, and returns the end or null. The cursor is
  // no member so that it stays in a register. A fault's path is put together
  // on the way back.
  std::byte* Write(const TypeData& type, const std::byte* slot, std::byte* out,
                   std::size_t depth);
  std::byte* WriteAs(TypeClass type_class, const TypeData& type,
                     const std::byte* slot, std::byte* out, std::size_t depth);
  std::byte* WriteAny(const Value& value, std::byte* out, std::size_t depth);
  std::byte* WriteOtherAny(const Value& value, std::byte* out,
                           std::size_t depth);
  std::byte* WriteHeldType(const TypeData& held, std::byte* out);
  // For elements that are nothing but numbers, or booleans.
  std::byte* WritePacked(const TypeData& element, const std::byte* slots,
                         std::size_t count, std::byte* out);
  std::byte* WriteString(std::string_view text, std::byte* out);
  std::byte* WriteLongString(std::string_view text, std::byte* out);
  std::byte* WriteType(const TypeData& type, std::byte* out);
  std::byte* WriteNewType(const TypeData& type, std::byte* out);
  std::byte* WriteId(IdSendCache& cache, std::string_view id, std::byte* out);
  std::byte* WriteObject(const TypeData& type, std::string_view oid,
                         std::byte* out);
  std::byte* WriteSequence(const TypeData& element, const std::byte* slot,
                           std::byte* out, std::size_t depth);
  std::byte* WriteOptions(const TypeData& option, Elements options,
                          std::byte* out, std::size_t depth);
  std::byte* WriteMembers(const TypeData& type, const std::byte* slot,
                          std::byte* out, std::size_t depth);
  std::byte* WriteStruct(const TypeData& type, const std::byte* slot,
                         std::byte* out, std::size_t depth);
  std::byte* WriteWhole(const TypeData& type, const Value& value,
                        std::byte* out);

  // `out`, moved if need be so that `size` and then kSlack bytes fit.
  std::byte* Room(std::byte* out, std::size_t size = 0) {
    return limit_ - out >= static_cast<std::ptrdiff_t>(size) ? out
                                                             : Grow(out, size);
  }
  std::byte* Grow(std::byte* out, std::size_t size);
  void SetLimit();
  std::byte* start() const { return buffer_.data_ + buffer_.end_; }

  // Holds an option whose name and value are short strings.
  static constexpr std::size_t kSlack = 80;

  SendState& state_;
  urp::Buffer& buffer_;
  Walk walk_;
  std::byte* at_ = nullptr;
  std::byte* limit_ = nullptr;
  bool kept_ = false;
};

}  // namespace unomap::urp_internal

#endif  // UNOMAP_LIB_URP_WRITER_H_
