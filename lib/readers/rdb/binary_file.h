#ifndef UNOMAP_LIB_READERS_RDB_BINARY_FILE_H_
#define UNOMAP_LIB_READERS_RDB_BINARY_FILE_H_

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "absl/status/status.h"
#include "lib/text/format.h"
#include "unomap/definition.h"
#include "unomap/limits.h"

namespace unomap::readers_internal {

// Bounds-checked reads from a file that may be corrupt. The first failure
// sticks: later reads give zeros and empty texts, so that a parser need only
// check ok() in its loops.
class BinaryFile {
 public:
  BinaryFile(std::string_view bytes, const Limits& limits)
      : bytes_(bytes),
        // Offsets let a small file name one large part many times over.
        budget_(std::min(limits.max_bytes, 200 * bytes.size() + 1'000'000)) {}

  std::size_t size() const { return bytes_.size(); }
  // What Spend has left.
  std::size_t budget() const { return budget_; }
  bool ok() const { return status_.ok(); }
  const absl::Status& status() const { return status_; }

  void Fail(std::size_t offset, std::string_view cause) {
    status_.Update(absl::DataLossError(Cat("offset ", offset, ": ", cause)));
  }

  // Accounts for memory that the parser is about to take.
  bool Spend(std::size_t offset, std::size_t size) {
    if (size > budget_) [[unlikely]]
      FailToExpand(offset);
    budget_ -= std::min(size, budget_);
    return ok();
  }

  // Each of these moves `offset` past what it reads.
  std::string_view Bytes(std::size_t& offset, std::size_t count) {
    if (offset > size() || count > size() - offset) [[unlikely]]
      FailAtEnd(offset, count);
    if (!ok()) return {};
    offset += count;
    return {bytes_.data() + offset - count, count};
  }

  template <typename Unsigned, std::endian kOrder = std::endian::little>
  Unsigned Number(std::size_t& offset) {
    const std::string_view bytes = Bytes(offset, sizeof(Unsigned));
    if (bytes.empty()) return 0;
    std::uint64_t number = 0;
#pragma GCC unroll 8
    for (std::size_t i = 0; i < sizeof(Unsigned); ++i) {
      const std::size_t place =
          kOrder == std::endian::little ? i : sizeof(Unsigned) - 1 - i;
      number |= std::uint64_t{static_cast<std::uint8_t>(bytes[i])} << 8 * place;
    }
    return static_cast<Unsigned>(number);
  }

  // Up to the next NUL.
  std::string_view Terminated(std::size_t& offset) {
    const std::size_t end = std::min(bytes_.find('\0', offset), size());
    std::string_view text = Bytes(offset, end - std::min(offset, end) + 1);
    if (ok()) text.remove_suffix(1);
    return text;
  }

 private:
  [[gnu::cold, gnu::noinline]] void FailToExpand(std::size_t offset) {
    status_.Update(absl::ResourceExhaustedError(
        Cat("offset ", offset,
            ": the file's contents expand past the limit on memory")));
  }
  [[gnu::cold, gnu::noinline]] void FailAtEnd(std::size_t offset,
                                              std::size_t count) {
    Fail(offset,
         Cat("the file ends at ", size(), ", within ", Count(count, "byte"),
             " to read here; it is truncated or corrupt"));
  }

  std::string_view bytes_;
  std::size_t budget_;
  absl::Status status_;
};

// A constant of ConstantDef::Value's alternative number `kind`.
template <std::endian kOrder, std::size_t kIndex = 0>
ConstantDef::Value ReadConstantValue(BinaryFile& file, std::size_t& offset,
                                     std::size_t kind) {
  if constexpr (kIndex == std::variant_size_v<ConstantDef::Value>) {
    file.Fail(offset, "a constant is of no known type");
    return false;
  } else {
    using T = std::variant_alternative_t<kIndex, ConstantDef::Value>;
    if (kind != kIndex)
      return ReadConstantValue<kOrder, kIndex + 1>(file, offset, kind);
    if constexpr (std::is_same_v<T, bool>) {
      const auto byte = file.Number<std::uint8_t>(offset);
      if (byte > 1)
        file.Fail(offset - 1, "a boolean constant is neither 0 nor 1");
      return byte != 0;
    } else if constexpr (std::is_integral_v<T>) {
      return static_cast<T>(
          file.Number<std::make_unsigned_t<T>, kOrder>(offset));
    } else {
      using Bits =
          std::conditional_t<sizeof(T) == 4, std::uint32_t, std::uint64_t>;
      return std::bit_cast<T>(file.Number<Bits, kOrder>(offset));
    }
  }
}

}  // namespace unomap::readers_internal

#endif  // UNOMAP_LIB_READERS_RDB_BINARY_FILE_H_
