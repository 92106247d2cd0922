#include "lib/text/input.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <limits>
#include <system_error>

#include "lib/text/format.h"
#include "lib/text/status.h"
#include "lib/text/unicode.h"

namespace unomap::text_internal {
namespace {

constexpr std::size_t kPiece = std::size_t{64} << 10;

absl::Status SystemError() {
  const int code = errno;
  return {absl::ErrnoToStatusCode(code),
          Cat("cannot read it: ", std::generic_category().message(code))};
}

absl::Status TooLarge(std::size_t max_bytes) {
  return absl::ResourceExhaustedError(
      WithHint(Cat("it is larger than the limit of ", max_bytes, " bytes"),
               "split it, or raise max_file_bytes (--max-file-bytes)"));
}

}  // namespace

class TextInput::File {
 public:
  static absl::StatusOr<std::unique_ptr<File>> Open(const std::string& path) {
    const int descriptor = path == "-"
                               ? dup(STDIN_FILENO)
                               : open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) return SystemError();
    return std::make_unique<File>(descriptor);
  }

  explicit File(int descriptor) : descriptor_(descriptor) {
    struct stat facts = {};
    if (fstat(descriptor, &facts) == 0 && S_ISREG(facts.st_mode)) {
      size_ = facts.st_size;
    }
  }
  File(const File&) = delete;
  File& operator=(const File&) = delete;
  ~File() { close(descriptor_); }

  // 0 if unknown.
  std::size_t size() const { return size_; }

  // Appends what is there, up to `size` bytes. False at the end.
  absl::StatusOr<bool> Read(std::size_t size, std::string& out) const {
    const std::size_t before = out.size();
    out.resize(before + size);
    ssize_t count = 0;
    do {
      count = read(descriptor_, out.data() + before, size);
    } while (count < 0 && errno == EINTR);
    if (count < 0) return SystemError();
    out.resize(before + count);
    return count > 0;
  }

 private:
  int descriptor_;
  std::size_t size_ = 0;
};

std::string DisplayName(std::string_view path) {
  return path == "-" ? "<stdin>" : Printable(path);
}

absl::StatusOr<std::string> ReadFile(const std::string& path,
                                     std::size_t max_bytes) {
  UNOMAP_ASSIGN_OR_RETURN(const auto file, TextInput::File::Open(path));
  if (file->size() > max_bytes) return TooLarge(max_bytes);
  // One more byte shows the end without a second allocation.
  std::string bytes;
  bytes.reserve(file->size() + 1);
  for (bool more = true; more;) {
    const std::size_t room = bytes.capacity() - bytes.size();
    UNOMAP_ASSIGN_OR_RETURN(
        more,
        file->Read(room == 0 ? kPiece : std::min(room, 16 * kPiece), bytes));
    if (bytes.size() > max_bytes) return TooLarge(max_bytes);
  }
  return bytes;
}

absl::StatusOr<std::string> ReadFileStart(const std::string& path,
                                          std::size_t size) {
  UNOMAP_ASSIGN_OR_RETURN(const auto file, TextInput::File::Open(path));
  std::string bytes;
  UNOMAP_RETURN_IF_ERROR(file->Read(size, bytes).status());
  return bytes;
}

absl::StatusOr<TextInput> TextInput::Open(const std::string& path,
                                          std::size_t max_bytes) {
  TextInput input("", max_bytes);
  UNOMAP_ASSIGN_OR_RETURN(input.file_, File::Open(path));
  return input;
}

TextInput::TextInput(std::string_view contents, std::size_t max_bytes)
    : contents_(contents), max_bytes_(max_bytes) {}
TextInput::TextInput(TextInput&&) noexcept = default;
TextInput::~TextInput() = default;

absl::StatusOr<std::size_t> TextInput::ReadLine(std::size_t from) {
  for (std::size_t searched = from;;) {
    const std::size_t newline = pending().find('\n', searched);
    searched = std::min(newline, pending().size());
    if (searched > max_bytes_) return TooLarge(max_bytes_);
    if (newline != std::string_view::npos) return newline + 1;
    if (at_end_) return searched;
    UNOMAP_RETURN_IF_ERROR(ReadMore());
  }
}

absl::Status TextInput::ReadAll() {
  if (file_ != nullptr && encoding_ == Encoding::kUtf8 &&
      file_->size() > max_bytes_) {
    return TooLarge(max_bytes_);
  }
  while (!at_end_ && pending().size() <= max_bytes_) {
    UNOMAP_RETURN_IF_ERROR(ReadMore());
  }
  return pending().size() > max_bytes_ ? TooLarge(max_bytes_)
                                       : absl::OkStatus();
}

absl::Status TextInput::ReadMore() {
  text_.erase(0, std::exchange(consumed_, 0));
  // Doubling a large text would take three times its size for a moment.
  constexpr std::size_t kLarge = std::size_t{4} << 20;
  if (text_.size() > kLarge && text_.capacity() < text_.size() + 2 * kPiece) {
    const std::size_t known = file_ != nullptr ? file_->size() : 0;
    text_.reserve(
        std::min(known > text_.size() ? known : 16 * text_.size(), max_bytes_) +
        4 * kPiece);
  }
  std::string& out = encoding_ == Encoding::kUtf8 ? text_ : raw_;
  if (file_ != nullptr) {
    UNOMAP_ASSIGN_OR_RETURN(const bool more, file_->Read(kPiece, out));
    at_end_ = !more;
  } else {
    out += contents_.substr(0, kPiece);
    contents_.remove_prefix(std::min(kPiece, contents_.size()));
    at_end_ = contents_.empty();
  }
  if (encoding_ == Encoding::kUndecided) {
    if (raw_.size() < 4 && !at_end_) return absl::OkStatus();
    UNOMAP_RETURN_IF_ERROR(ChooseEncoding());
  }
  if (encoding_ != Encoding::kUtf8) DecodeUtf16();
  return absl::OkStatus();
}

absl::Status TextInput::ChooseEncoding() {
  using namespace std::string_view_literals;
  const std::string_view start = raw_;
  if (start.starts_with("\xFF\xFE\0\0"sv) ||
      start.starts_with("\0\0\xFE\xFF"sv)) {
    return absl::InvalidArgumentError(
        WithHint("it is in UTF-32", "save it as UTF-8"));
  }
  // Every format read here starts with an ASCII character.
  const bool unmarked = start.size() >= 2 && (start[0] == 0) != (start[1] == 0);
  if (start.starts_with("\xFF\xFE") || start.starts_with("\xFE\xFF")) {
    encoding_ =
        start[0] == '\xFF' ? Encoding::kUtf16Little : Encoding::kUtf16Big;
    raw_.erase(0, 2);
  } else if (unmarked) {
    encoding_ = start[1] == 0 ? Encoding::kUtf16Little : Encoding::kUtf16Big;
  } else {
    encoding_ = Encoding::kUtf8;
    text_ = start.substr(start.starts_with("\xEF\xBB\xBF") ? 3 : 0);
    raw_.clear();
  }
  return absl::OkStatus();
}

void TextInput::DecodeUtf16() {
  const int high = encoding_ == Encoding::kUtf16Big ? 0 : 1;
  std::u16string units(raw_.size() / 2, u'\0');
  for (std::size_t i = 0; i < units.size(); ++i) {
    units[i] = static_cast<char16_t>((raw_[2 * i + high] & 0xFF) << 8 |
                                     (raw_[2 * i + 1 - high] & 0xFF));
  }
  if (!at_end_ && !units.empty() && (units.back() & 0xFC00) == 0xD800) {
    units.pop_back();
  }
  raw_.erase(0, 2 * units.size());
  // A broken character becomes an ill-formed byte, for the parser to place.
  for (std::u16string_view rest = units; !rest.empty();) {
    const std::size_t before = text_.size();
    text_.resize(before + 3 * rest.size());
    const auto [end, good] = WriteUtf8(rest, text_.data() + before);
    text_.resize(end - text_.data());
    if (good < rest.size()) text_ += '\xFF';
    rest.remove_prefix(std::min(good + 1, rest.size()));
  }
  if (at_end_ && !raw_.empty()) text_ += '\xFF';
}

absl::StatusOr<std::string> DecodeText(std::string_view contents,
                                       std::size_t max_bytes) {
  TextInput input(contents, max_bytes);
  UNOMAP_RETURN_IF_ERROR(input.ReadAll());
  return std::string(input.pending());
}

absl::StatusOr<std::string> ReadTextFile(const std::string& path,
                                         std::size_t max_bytes) {
  absl::StatusOr<std::string> text = ReadFile(path, max_bytes);
  if (text.ok()) text = DecodeText(*text, max_bytes);
  if (!text.ok()) return InContext(DisplayName(path), text.status());
  return text;
}

void Position::Advance(std::string_view text) {
  // Only the last line has its characters counted.
  for (std::size_t end = 0; (end = text.find('\n')) != std::string_view::npos;
       text.remove_prefix(end + 1)) {
    ++line;
    column = 1;
  }
  column +=
      text.size() - std::count_if(text.begin(), text.end(), IsUtf8Continuation);
}

std::string Position::In(std::string_view file) const {
  return Cat(file, ":", line, ":", column);
}

}  // namespace unomap::text_internal
