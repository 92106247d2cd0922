#ifndef UNOMAP_LIB_URP_READER_H_
#define UNOMAP_LIB_URP_READER_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "lib/urp/wire.h"
#include "lib/value/walk.h"
#include "unomap/urp_session.h"

namespace unomap::urp_internal {

// It grows to the highest index in use, so that a new Decoder is cheap.
using IdReceiveCache = std::vector<std::string>;

// Where a type or an id stands in a reader's bytes, in full or as an index.
struct Mention {
  CacheKind kind;
  std::size_t begin;
  std::size_t end;
  const TypeData* type;
  std::string_view id;
};

struct ReceiveState {
  ReceiveState(Registry types, const Limits& bounds)
      : registry(std::move(types)), limits(bounds) {}

  Registry registry;
  Limits limits;
  std::array<const TypeData*, kCacheSize> type_cache = {};
  IdReceiveCache oid_cache;
  IdReceiveCache thread_cache;
  // Whether an undeclared exception is only a warning. The office throws some.
  bool takes_undeclared = false;
  // Whether a type that the registry lacks is carried by its name, and a number
  // that an enum lacks is only a warning. A stock office sends both.
  bool takes_unknown = false;
  // If set, gets each object that is read.
  std::vector<urp::Reference>* references = nullptr;
  // If set, is told what GetType, GetOid and GetThread read.
  std::function<void(const Mention&)> on_mention;
};

// Reads untrusted bytes into an arena. After the first fault, reads give zeros
// and empty values.
class WireReader {
 public:
  // `base` is the offset that messages give for the first byte.
  WireReader(ReceiveState& state, urp::Bytes bytes, Arena& arena,
             std::size_t base = 0);

  BuildingWalk& walk() { return walk_; }
  bool ok() const { return at_ != nullptr; }
  // These two need ok().
  std::size_t offset() const { return at_ - begin_; }
  urp::Bytes rest() const { return {at_, end_}; }

  template <typename Word>
  Word Get(std::string_view what) {
    if (ok() && rest().size() < sizeof(Word)) at_ = Truncated(at_, what);
    if (!ok()) return 0;
    at_ += sizeof(Word);
    return Reordered(Load<Word>(at_ - sizeof(Word)));
  }
  void Skip(std::size_t size) {
    if (ok() && rest().size() < size) at_ = Truncated(at_, "value");
    if (ok()) at_ += size;
  }
  // Of a string or a sequence, whose units take at least `unit_size` bytes.
  std::size_t GetLength(std::size_t unit_size);
  const TypeData& GetType();
  // An id is valid until the next of its kind is read.
  std::string_view GetOid();
  std::string_view GetThread();
  Value GetValue(const TypeData& type);
  Call GetCall(const Method& method, Phase phase);
  void RequireEnd(std::string_view of);
  // Reports `bad-wire`, unless there has been a fault.
  void Refuse(std::size_t offset, std::string_view cause,
              std::string_view hint = "");

 private:
  using Cursor = const std::byte*;

  std::string_view GetId(CacheKind kind, IdReceiveCache& cache);

  // Each of these reads at `in`, and returns the end or null. The cursor is no
  // member so that it stays in a register. A fault's path is put together on
  // the way back.
  Cursor Read(const TypeData& type, Cursor in, std::byte* slot,
              std::size_t depth);
  Cursor ReadAs(TypeClass type_class, const TypeData& type, Cursor in,
                std::byte* slot, std::size_t depth);
  template <typename Word>
  Cursor ReadNumber(const TypeData& type, Cursor in, std::byte* slot);
  Cursor ReadAny(Cursor in, Value& value, std::size_t depth);
  Cursor ReadOtherAny(Cursor in, Value& value, std::size_t depth);
  Cursor ReadLength(Cursor in, std::size_t unit_size, std::size_t& length);
  Cursor ReadText(Cursor in, std::string_view& text);
  Cursor ReadString(Cursor in, std::byte* slot);
  Cursor ReadOtherString(Cursor in, std::byte* slot);
  Cursor CheckUtf8(std::string_view text);
  Cursor ReadType(Cursor in, const TypeData*& type);
  Cursor ReadOtherType(Cursor in, const TypeData*& type);
  Cursor ReadIndex(Cursor in, std::uint16_t& index);
  Cursor ReadId(IdReceiveCache& cache, Cursor in, std::string_view& id);
  Cursor ReadObject(const TypeData& type, Cursor in, std::byte* slot);
  Cursor ReadStrings(Cursor in, std::byte* slots, std::size_t count);
  Cursor ReadSequence(const TypeData& element, Cursor in, std::byte* slot,
                      std::size_t depth);
  Cursor ReadOptions(const TypeData& option, Cursor in, Elements options,
                     std::size_t depth);
  Cursor ReadMembers(const TypeData& type, Cursor in, std::byte* slot,
                     std::size_t depth);
  Cursor ReadStruct(const TypeData& type, Cursor in, std::byte* slot,
                    std::size_t depth);

  // reader_faults.cc. Each reports, and returns null.
  [[gnu::cold]] Cursor Fail(Cursor at, std::string_view cause,
                            std::string_view hint = "");
  [[gnu::cold]] Cursor Truncated(Cursor at, std::string_view what);
  [[gnu::cold]] Cursor TooLong(Cursor at, std::size_t length, Cursor contents);
  [[gnu::cold]] Cursor BadBoolean(Cursor at);
  [[gnu::cold]] Cursor ValueOfUndefined(Cursor at, const TypeData& type);
  // This one may warn instead, and return the end of the number.
  [[gnu::cold]] Cursor BadEnum(Cursor at, const TypeData& type);
  [[gnu::cold]] Cursor EmptyCacheEntry(Cursor at, std::uint16_t index);
  [[gnu::cold]] Cursor UnknownType(Cursor at, const absl::Status& status);

  ReceiveState& state_;
  BuildingWalk walk_;
  std::size_t base_;
  Cursor begin_;
  Cursor end_;
  Cursor at_;
  bool warned_of_enum_ = false;
};

}  // namespace unomap::urp_internal

#endif  // UNOMAP_LIB_URP_READER_H_
