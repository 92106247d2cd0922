#include "lib/readers/oxt/archive.h"

#include <minizip/unzip.h>
#include <algorithm>
#include <memory>

#include "lib/text/format.h"
#include "lib/text/status.h"

namespace unomap::readers_internal {

namespace {

// What minizip reads, in place of a file.
struct MemoryFile {
  std::string_view bytes;
  std::size_t at = 0;

  static MemoryFile& Of(voidpf stream) {
    return *static_cast<MemoryFile*>(stream);
  }

  zlib_filefunc64_def Functions() {
    zlib_filefunc64_def functions = {};
    functions.opaque = this;
    functions.zopen64_file = [](voidpf self, const void*, int) { return self; };
    functions.zread_file = [](voidpf, voidpf self, void* out,
                              uLong size) -> uLong {
      const std::size_t count =
          Of(self).bytes.copy(static_cast<char*>(out), size, Of(self).at);
      Of(self).at += count;
      return count;
    };
    functions.ztell64_file = [](voidpf, voidpf self) -> ZPOS64_T {
      return Of(self).at;
    };
    functions.zseek64_file = [](voidpf, voidpf self, ZPOS64_T offset,
                                int origin) -> long {
      MemoryFile& file = Of(self);
      if (origin != ZLIB_FILEFUNC_SEEK_SET)
        offset +=
            origin == ZLIB_FILEFUNC_SEEK_CUR ? file.at : file.bytes.size();
      if (offset > file.bytes.size()) return -1;
      file.at = offset;
      return 0;
    };
    functions.zclose_file =
        functions.zerror_file = [](voidpf, voidpf) { return 0; };
    return functions;
  }
};

absl::Status Corrupt(const MemoryFile& file, std::string_view part) {
  return absl::DataLossError(
      Cat("offset ", file.at, ": ", part,
          " cannot be unpacked; the zip archive is truncated or corrupt"));
}

// Appends to `contents` until it has `size` bytes.
bool Unpack(unzFile archive, std::size_t size, std::string& contents) {
  constexpr std::size_t kPiece = std::size_t{1} << 20;
  while (contents.size() < size) {
    const std::size_t before = contents.size();
    const std::size_t count = std::min(size - before, kPiece);
    contents.resize(before + count);
    if (unzReadCurrentFile(archive, contents.data() + before, count) !=
        static_cast<int>(count))
      return false;
  }
  return true;
}

}  // namespace

absl::Status ReadArchive(
    std::string_view bytes, const Limits& limits,
    absl::FunctionRef<bool(std::string_view name, std::string_view start)>
        wanted,
    absl::FunctionRef<void(std::string_view name, std::string_view contents)>
        take) {
  constexpr std::size_t kStart = 16;
  MemoryFile file = {bytes};
  zlib_filefunc64_def functions = file.Functions();
  const std::unique_ptr<void, decltype(&unzClose)> owner(
      unzOpen2_64("", &functions), &unzClose);
  unzFile archive = owner.get();
  if (archive == nullptr) return Corrupt(file, "the list of members");
  std::size_t left = limits.max_archive_bytes;
  for (int step = unzGoToFirstFile(archive); step != UNZ_END_OF_LIST_OF_FILE;
       step = unzGoToNextFile(archive)) {
    unz_file_info64 facts = {};
    char name[1024] = {};
    if (step != UNZ_OK ||
        unzGetCurrentFileInfo64(archive, &facts, name, sizeof(name) - 1,
                                nullptr, 0, nullptr, 0) != UNZ_OK) {
      return Corrupt(file, "the list of members");
    }
    if ((facts.flag & 1) != 0)
      return absl::InvalidArgumentError(Cat(Excerpt(name), " is encrypted"));
    const std::size_t size = facts.uncompressed_size;
    std::string contents;
    if (unzOpenCurrentFile(archive) != UNZ_OK ||
        !Unpack(archive, std::min(size, kStart), contents))
      return Corrupt(file, Excerpt(name));
    if (!wanted(name, contents)) continue;
    if (size > std::min(left, limits.max_file_bytes)) {
      return absl::ResourceExhaustedError(
          WithHint(Cat(Excerpt(name), " unpacks to ", size,
                       " bytes, which is past the limit"),
                   size > left ? "raise max_archive_bytes (--max-archive-bytes)"
                               : "raise max_file_bytes (--max-file-bytes)"));
    }
    left -= size;
    contents.reserve(size);
    // Closing it compares the checksum.
    if (!Unpack(archive, size, contents) ||
        unzCloseCurrentFile(archive) != UNZ_OK)
      return Corrupt(file, Excerpt(name));
    take(name, contents);
  }
  return absl::OkStatus();
}

}  // namespace unomap::readers_internal
