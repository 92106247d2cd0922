#include "lib/readers/rdb/legacy_store.h"

#include <zlib.h>

#include "absl/container/flat_hash_set.h"

namespace unomap::readers_internal {

namespace {

constexpr std::uint32_t kTreePage = 0x5819'0322;
constexpr std::uint32_t kStreamPage = 0x6219'0120;
constexpr std::uint32_t kTablePage = 0x8919'1107;
constexpr std::uint32_t kDataPage = 0x9419'0310;
constexpr std::uint32_t kIsStream = 0x4000'0000;

constexpr std::size_t kGuardSize = 8;
constexpr std::size_t kPageHeader = 24;
// In a tree page or a table, after a guard.
constexpr std::size_t kEntries = kPageHeader + kGuardSize;
constexpr std::size_t kTreeEntrySize = 16;
// In a stream's page.
constexpr std::size_t kAttributes = 40;
constexpr std::size_t kLinkGuard = 300;
constexpr std::size_t kLinks = kLinkGuard + kGuardSize;
constexpr std::size_t kLength = 412;
constexpr std::size_t kStreamStart = 416;

constexpr std::size_t kSmallestPage = 512;
constexpr std::size_t kDeepestTree = 32;

class StoreReader {
 public:
  using Visit = absl::FunctionRef<void(std::string_view, std::size_t)>;

  StoreReader(BinaryFile& file, Checksums checksums, Visit visit)
      : file_(file), checksums_(checksums), visit_(visit) {}

  void Read() {
    Verify(0, 32);
    page_size_ = At<std::uint16_t>(12);
    if (page_size_ < kSmallestPage)
      file_.Fail(12, "the page size is too small");
    // The word at offset 8 looks like a link to the root, but older files have
    // their length there.
    ReadTree(page_size_, 0);
  }

 private:
  template <typename Word = std::uint32_t>
  Word At(std::size_t offset) {
    return file_.Number<Word>(offset);
  }

  // The checksum is the guard's second half, and covers all else.
  void Verify(std::size_t guard, std::size_t size) {
    std::size_t at = guard;
    const auto* bytes =
        reinterpret_cast<const Bytef*>(file_.Bytes(at, size).data());
    if (!file_.ok() || checksums_ == Checksums::kIgnore) return;
    if (crc32(crc32(0, bytes, 4), bytes + kGuardSize, size - kGuardSize) !=
        At(guard + 4)) {
      file_.Fail(guard, "a checksum is wrong; the file is corrupt");
    }
  }

  bool Enter(std::size_t page, std::uint32_t magic) {
    Verify(page, kPageHeader);
    if (At(page) != magic || At(page + 8) != page ||
        At<std::uint16_t>(page + 12) != page_size_) {
      file_.Fail(page, "this is not the page that the link to it needs");
    }
    if (!seen_.insert(page).second)
      file_.Fail(page, "a page is linked to twice");
    return file_.Spend(page, page_size_);
  }

  void ReadTree(std::size_t page, std::size_t depth) {
    if (depth > kDeepestTree) file_.Fail(page, "the index is nested too deep");
    if (!Enter(page, kTreePage)) return;
    Verify(page + kPageHeader, page_size_ - kPageHeader);
    const bool is_leaf = At(page + kPageHeader) == 0;
    const std::size_t used =
        std::min<std::size_t>(At<std::uint16_t>(page + 14), page_size_);
    for (std::size_t entry = kEntries;
         entry + kTreeEntrySize <= used && file_.ok();
         entry += kTreeEntrySize) {
      const std::size_t link = At(page + entry + 8);
      if (!is_leaf) {
        ReadTree(link, depth + 1);
      } else if (link != kNoPage) {
        ReadStream(link);
      }
    }
  }

  void ReadStream(std::size_t page) {
    if (!Enter(page, kStreamPage)) return;
    Verify(page + kPageHeader, kLinkGuard - kPageHeader);
    Verify(page + kLinkGuard, kStreamStart - kLinkGuard);
    if ((At(page + kAttributes) & kIsStream) == 0) return;
    stream_.clear();
    missing_ = At(page + kLength);
    Take(page, kStreamStart);
    for (std::size_t link = 0; link < (kLength - kLinks) / 4 && missing_ > 0;
         ++link) {
      ReadData(page + kLinks + 4 * link, link < 16   ? 0
                                         : link < 24 ? 1
                                                     : link - 22);
    }
    if (missing_ > 0) file_.Fail(page, "a stream is longer than its pages");
    if (file_.ok()) visit_(stream_, page);
  }

  void ReadData(std::size_t link, std::size_t depth) {
    const std::size_t page = At(link);
    if (page == kNoPage) file_.Fail(link, "a stream is longer than its pages");
    if (!Enter(page, depth == 0 ? kDataPage : kTablePage)) return;
    if (depth == 0) return Take(page, kPageHeader);
    Verify(page + kPageHeader, page_size_ - kPageHeader);
    for (std::size_t entry = kEntries;
         entry < page_size_ && missing_ > 0 && file_.ok(); entry += 4)
      ReadData(page + entry, depth - 1);
  }

  void Take(std::size_t page, std::size_t start) {
    const std::size_t count = std::min(missing_, page_size_ - start);
    std::size_t at = page + start;
    stream_ += file_.Bytes(at, count);
    missing_ -= count;
  }

  static constexpr std::size_t kNoPage = 0xFFFF'FFFF;

  BinaryFile& file_;
  Checksums checksums_;
  Visit visit_;
  std::size_t page_size_ = 0;
  absl::flat_hash_set<std::size_t> seen_;
  std::string stream_;
  std::size_t missing_ = 0;
};

}  // namespace

void ReadLegacyStreams(
    BinaryFile& file, Checksums checksums,
    absl::FunctionRef<void(std::string_view stream, std::size_t offset)>
        visit) {
  StoreReader(file, checksums, visit).Read();
}

}  // namespace unomap::readers_internal
