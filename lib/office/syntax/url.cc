// The URLs that documents are loaded from and stored to. Only file: and
// private: are judged, since an office may have a provider for any other
// scheme.

#include <algorithm>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/str_replace.h"
#include "lib/office/syntax/syntax.h"
#include "lib/office/syntax/tokens.h"
#include "lib/text/format.h"
#include "lib/text/nearest.h"

namespace unomap::office_internal {
namespace {

constexpr std::string_view kUrlSlashes = "/\\";
constexpr std::string_view kFileUrlAdvice =
    "a file's URL is file:// and then its absolute path on the office's "
    "machine";

bool StartsWithSlash(std::string_view text) {
  return text.starts_with('/') || text.starts_with('\\');
}

bool StartsWithDrive(std::string_view text) {
  return text.size() >= 2 && absl::ascii_isalpha(text[0]) && text[1] == ':' &&
         (text.size() == 2 || StartsWithSlash(text.substr(2)));
}

std::string_view AfterSlashes(std::string_view text) {
  return text.substr(
      std::min(text.size(), text.find_first_not_of(kUrlSlashes)));
}

// In lower case; empty if there is none. The office's own may start with a
// dot, as .component: does.
std::string UrlScheme(std::string_view url) {
  const std::string_view scheme = url.substr(0, url.find(':'));
  const bool valid =
      scheme.size() >= 2 && scheme.size() < url.size() &&
      std::all_of(scheme.begin(), scheme.end(), [](char c) {
        return absl::ascii_isalnum(c) || c == '+' || c == '-' || c == '.';
      });
  return valid ? LowerCased(scheme) : "";
}

// A path as part of a URL. Letters outside ASCII work as they are.
std::string EscapePath(std::string_view path) {
  const bool printable = Printable(path) == path;
  std::string escaped;
  for (const char c : path) {
    const auto byte = static_cast<unsigned char>(c);
    if (c == '\\') {
      escaped += '/';
    } else if (byte <= ' ' || (byte >= 0x7F && !printable) ||
               HasPart("\"#%?", {&c, 1})) {
      Append(escaped, "%",
             absl::AsciiStrToUpper(Cat(absl::Hex(byte, absl::kZeroPad2))));
    } else {
      escaped += c;
    }
  }
  return escaped;
}

// What follows the last dot of the last segment, unless that dot starts it.
std::string_view PathExtension(std::string_view path) {
  const std::string_view name = path.substr(path.find_last_of(kUrlSlashes) + 1);
  const std::size_t dot = name.rfind('.');
  return dot == std::string_view::npos || dot == 0 ? "" : name.substr(dot + 1);
}

bool EndsLikeFileName(std::string_view path) {
  const std::string_view extension = PathExtension(path);
  return !extension.empty() && extension.size() <= 8 &&
         !IsAllDigits(extension) &&
         std::all_of(extension.begin(), extension.end(), absl::ascii_isalnum);
}

// The factory that a name stands for. Empty if none.
std::string_view MeantFactory(std::string_view name) {
  // The first that the name contains.
  constexpr std::pair<std::string_view, std::string_view> kClues[] = {
      {"web", "swriter/web"},
      {"html", "swriter/web"},
      {"global", "swriter/GlobalDocument"},
      {"master", "swriter/GlobalDocument"},
      {"writ", "swriter"},
      {"text", "swriter"},
      {"word", "swriter"},
      {"calc", "scalc"},
      {"sheet", "scalc"},
      {"excel", "scalc"},
      {"impres", "simpress"},
      {"present", "simpress"},
      {"powerpoint", "simpress"},
      {"draw", "sdraw"},
      {"math", "smath"},
      {"formula", "smath"},
      {"chart", "schart"},
      {"base", "sdatabase"}};
  const std::string word = Squeezed(name);
  NearestName nearest(word);
  for (const auto& [clue, factory] : kClues) {
    if (HasPart(word, clue)) return factory;
    nearest.Consider(factory);
  }
  return nearest.best();
}

// What the first name after file:// is.
enum class UrlHost { kHost, kFolderOrHost, kFolder, kRelativePath };

UrlHost JudgeUrlHost(std::string_view body) {
  const std::string host = LowerCased(body.substr(0, body.find('/')));
  if (IsAmong(host, {"localhost", "127.0.0.1"})) return UrlHost::kHost;
  if (StartsWithDrive(body) ||
      IsAmong(host, {"tmp", "usr", "var", "opt", "etc", "mnt", "root"})) {
    return UrlHost::kFolder;
  }
  // A file on a Windows server has at least a share before its name.
  const bool share = std::count(body.begin(), body.end(), '/') >= 2;
  if (IsAmong(host, {"home", "users", "srv", "data", "app", "media", "volumes",
                     "private", "work", "workspace"})) {
    return share ? UrlHost::kFolderOrHost : UrlHost::kFolder;
  }
  return share && !IsAmong(host, {".", "..", "~"}) ? UrlHost::kHost
                                                   : UrlHost::kRelativePath;
}

class UrlChecker {
 public:
  UrlChecker(std::string_view url, Transfer transfer)
      : given_(url), url_(url), storing_(transfer == Transfer::kStore) {}

  TextFaults Check() {
    if (IsRight()) return {};
    if (MayHoldUrlPassword(given_)) return found_.FinishUnquoted();
    // Correcting one fault can uncover another.
    if (!UrlChecker(url_, storing_ ? Transfer::kStore : Transfer::kLoad)
             .IsRight())
      GuessFile();
    return found_.Finish(url_);
  }

 private:
  bool IsRight() {
    CheckWrapping();
    CheckScheme();
    const std::string scheme = UrlScheme(url_);
    if (scheme.empty()) {
      CheckPath();
    } else if (scheme == "private") {
      CheckPrivate();
    } else if (scheme == "file") {
      CheckFile();
    }
    return found_.empty();
  }

  void GuessFile() {
    found_.Guess();
    url_ = "file:///FOLDER/NAME";
  }

  // No message quotes the URL but through this.
  std::string Subject() const {
    return MayHoldUrlPassword(given_) ? "the URL" : Quote(given_);
  }

  void CheckWrapping() {
    constexpr std::string_view kWrapping = " \t\r\n\"'<>";
    const std::size_t start = url_.find_first_not_of(kWrapping);
    if (start == 0) return;
    if (start == std::string::npos) return url_.clear();
    found_.Error(Cat(Subject(), " starts with a blank or a quotation mark"),
                 "a URL starts with its scheme");
    url_ = url_.substr(start, url_.find_last_not_of(kWrapping) + 1 - start);
  }

  // Schemes that are misspelt, escaped, or lack their colon.
  void CheckScheme() {
    const std::string lower = LowerCased(url_);
    const std::string scheme = UrlScheme(url_);
    if (lower.starts_with("file%3a")) {
      found_.Error(Cat(Subject(), " is escaped as a whole"),
                   "a URL's colon and slashes are not escaped");
      url_ = absl::StrReplaceAll(
          url_, {{"%3A", ":"}, {"%3a", ":"}, {"%2F", "/"}, {"%2f", "/"}});
    } else if (lower.starts_with("file//") ||
               lower.starts_with("private/factory/")) {
      found_.Error(Cat(Subject(), " lacks the colon after its scheme"),
                   "a URL starts with a scheme and a colon");
      url_ = lower.starts_with("file") ? Cat("file:", url_.substr(4))
                                       : Cat("private:", url_.substr(8));
    } else if (IsAmong(scheme,
                       {"fil", "files", "flie", "fiel", "fille", "filr"})) {
      found_.Error(
          Cat(Subject(), " has a scheme that the office does not know"),
          kFileUrlAdvice);
      url_.replace(0, scheme.size(), "file");
    }
  }

  void CheckPath() {
    if (url_.empty()) {
      found_.Error("the URL is empty",
                   storing_
                       ? kFileUrlAdvice
                       : "a new document is private:factory/ and its kind, "
                         "and a file is file:// and its absolute path");
      GuessFile();
      if (!storing_) url_ = "private:factory/swriter";
      return;
    }
    const std::string path = EscapePath(url_);
    const bool absolute = path.starts_with('/') || StartsWithDrive(path);
    found_.Error(Cat(Subject(), " is a ", absolute ? "" : "relative ",
                     "path, and the office needs a URL"),
                 kFileUrlAdvice);
    if (url_.starts_with("\\\\")) {
      // Five slashes keep a server apart from a folder of the same name.
      const bool plain = JudgeUrlHost(AfterSlashes(path)) == UrlHost::kHost;
      url_ = Cat(plain ? "file://" : "file://///", AfterSlashes(path));
    } else if (absolute) {
      url_ = Cat("file:///", AfterSlashes(path));
    } else {
      url_ = Anchored(path);
    }
    CheckFileName();
  }

  // The URL of a relative path. The office knows no working folder.
  std::string Anchored(std::string_view path) {
    if (path.starts_with("~/")) return Cat("file:///", path);
    found_.Guess();
    if (path.starts_with("./")) path.remove_prefix(2);
    return Cat("file:///FOLDER/", path);
  }

  void CheckPrivate() {
    constexpr std::string_view kFactory = "private:factory/";
    const std::string rest = url_.substr(url_.find(':') + 1);
    if (storing_ ? rest.starts_with("stream")
                 : url_.starts_with("private:stream") ||
                       url_.starts_with("private:object")) {
      return;
    }
    const std::string_view body = AfterSlashes(rest);
    const std::string_view head = body.substr(0, body.find_first_of("/\\:?"));
    NearestName nearest(head);
    for (const char* each : {"factory", "stream", "object"})
      nearest.Consider(each);
    const std::string_view kind = nearest.best();
    if (kind == "stream" || (kind == "object" && !storing_)) {
      found_.Error(Cat("the office does not know ", Subject()),
                   "it is spelt in lower case, without slashes");
      url_ = Cat("private:", kind);
    } else if (storing_ && !kind.empty()) {
      found_.Error(Cat(Subject(), " can only be loaded"),
                   "a document is stored to a file's URL, or to private:stream "
                   "with an OutputStream");
      GuessFile();
    } else if (!storing_ && (kind == "factory" ||
                             (head == body && !MeantFactory(head).empty()))) {
      const std::size_t query = std::min(url_.size(), url_.find('?'));
      if (url_.starts_with(kFactory) &&
          IsFactory(url_.substr(kFactory.size(), query - kFactory.size()))) {
        return;
      }
      found_.Error(
          Cat(Subject(), " names no kind of document"),
          "after private:factory/ comes swriter, scalc, simpress, sdraw, "
          "smath, swriter/web or swriter/GlobalDocument");
      const std::string_view meant =
          MeantFactory(body.substr(0, body.find('?'))
                           .substr(kind.empty() ? 0 : head.size()));
      if (meant.empty()) found_.Guess();
      url_ =
          Cat(kFactory, meant.empty() ? "swriter" : meant, url_.substr(query));
    }
  }

  static bool IsFactory(std::string_view name) {
    if (name == "swriter") return true;
    // The office drops the 4 of StarOffice's old names.
    if (name.ends_with('4')) name.remove_suffix(1);
    return IsAmong(name, {"swriter/web", "swriter/GlobalDocument", "scalc",
                          "simpress", "sdraw", "smath", "schart", "sdatabase"});
  }

  void CheckFile() {
    CheckRepeatedScheme();
    CheckHash();
    // What is left of a # is a jump mark, which may hold anything.
    const std::size_t hash = std::min(url_.size(), url_.find('#'));
    const std::string mark = url_.substr(hash);
    url_.resize(hash);
    CheckBackslashes();
    CheckEscapes();
    CheckRoot();
    CheckFileName();
    url_ += mark;
  }

  std::string_view AfterScheme() const {
    return std::string_view(url_).substr(5);
  }

  void CheckRepeatedScheme() {
    std::string_view last = url_;
    while (LowerCased(AfterSlashes(last.substr(5)).substr(0, 6)) == "file:/") {
      last = AfterSlashes(last.substr(5));
    }
    if (last.size() == url_.size()) return;
    found_.Error(Cat(Subject(), " has its scheme twice"),
                 "what is a URL already needs no file://");
    url_ = std::string(last);
  }

  void CheckHash() {
    const std::size_t hash = url_.find('#');
    if (hash == std::string::npos) return;
    const bool whole_before =
        EndsLikeFileName(std::string_view(url_).substr(0, hash));
    const bool name_after = EndsLikeFileName(url_);
    if (storing_) {
      found_.Add(
          whole_before && !name_after ? Severity::kWarning : Severity::kError,
          Cat("the office cuts ", Subject(), " at the #"),
          "a # in a name is %23");
    } else if (!whole_before && name_after) {
      found_.Warning(Cat("the office reads what follows the # in ", Subject(),
                         " as a jump mark"),
                     "a # in a name is %23");
    } else {
      return;
    }
    absl::StrReplaceAll({{"#", "%23"}}, &url_);
  }

  void CheckBackslashes() {
    if (!HasPart(url_, "\\")) return;
    const std::string_view rest = AfterScheme();
    const std::string_view body = AfterSlashes(rest);
    // A drive or a host shows that the office may run on Windows.
    const bool windows = StartsWithDrive(body) ||
                         rest.size() - body.size() == 2 ||
                         rest.size() - body.size() > 3;
    found_.Add(
        windows ? Severity::kWarning : Severity::kError,
        Cat("only on Windows does a backslash separate folders in ", Subject()),
        "a URL has forward slashes");
    std::replace(url_.begin(), url_.end(), '\\', '/');
  }

  void CheckEscapes() {
    if (absl::StrReplaceAll({{"%2F", "/"}, {"%2f", "/"}}, &url_) > 0) {
      found_.Error(
          Cat(Subject(), " has an escaped slash, which the office refuses"),
          "escape each name by itself, and not the slashes between them");
    }
    // Storing escapes these by itself.
    if (storing_) return;
    std::string escaped;
    for (std::size_t i = 0; i < url_.size(); ++i) {
      const bool stray =
          url_[i] == '%' &&
          !(i + 2 < url_.size() && absl::ascii_isxdigit(url_[i + 1]) &&
            absl::ascii_isxdigit(url_[i + 2]));
      escaped += stray ? "%25" : url_[i] == '?' ? "%3F" : url_.substr(i, 1);
    }
    if (escaped == url_) return;
    found_.Warning(Cat("for its bare % or ?, the office loads ", Subject(),
                       " only with a FilterName"),
                   "in a name, % is %25 and ? is %3F");
    url_ = std::move(escaped);
  }

  // The slashes after the scheme, and the host.
  void CheckRoot() {
    const std::string_view body = AfterSlashes(AfterScheme());
    const std::size_t slashes = AfterScheme().size() - body.size();
    if (body.empty() || (slashes != 0 && slashes != 2)) return;
    const UrlHost host = JudgeUrlHost(body);
    if (slashes == 0) {
      found_.Error(Cat(Subject(), " has no slash after its scheme"),
                   kFileUrlAdvice);
    } else if (host == UrlHost::kHost) {
      return;
    } else {
      found_.Add(host == UrlHost::kFolderOrHost ? Severity::kWarning
                                                : Severity::kError,
                 Cat("after two slashes the office takes the first name in ",
                     Subject(), " for a host's"),
                 "a path follows three slashes");
    }
    const bool absolute =
        host == UrlHost::kFolder || host == UrlHost::kFolderOrHost;
    url_ = absolute ? Cat("file:///", body) : Anchored(body);
  }

  void CheckFileName() {
    if (const std::size_t size = TrimBlanks(url_).size(); size < url_.size()) {
      // Windows drops blanks at the end of a name.
      found_.Add(url_.find_first_not_of(' ', size) == std::string::npos
                     ? Severity::kWarning
                     : Severity::kError,
                 Cat("the white space at the end of ", Subject(),
                     " becomes part of the file's name"),
                 "trim the URL");
      url_.resize(size);
    }
    if (!url_.ends_with('/') && !AfterScheme().empty()) return;
    found_.Error(Cat(Subject(), " names a folder"),
                 "the URL ends in the file's name");
    if (AfterSlashes(AfterScheme()).empty()) return GuessFile();
    found_.Guess();
    url_ += "NAME";
  }

  std::string_view given_;
  // Corrected as the checks go.
  std::string url_;
  bool storing_;
  Corrections found_;
};

}  // namespace

bool MayHoldUrlPassword(std::string_view url) {
  const std::string lower = LowerCased(url);
  if ((HasPart(lower, "passw") || HasPart(lower, "pwd")) && HasPart(lower, "="))
    return true;
  const std::size_t at = url.rfind('@');
  if (at == std::string_view::npos) return false;
  const std::string_view before = url.substr(0, at);
  const std::size_t colon = before.find(':');
  return colon != std::string_view::npos &&
         (colon != before.rfind(':') ||
          !StartsWithSlash(before.substr(colon + 1)));
}

TextFaults CheckDocumentUrl(std::string_view url, Transfer transfer) {
  return UrlChecker(url, transfer).Check();
}

TextFaults CheckFileUrl(std::string_view url, Transfer transfer) {
  const std::string scheme = UrlScheme(url);
  if (url.empty() || scheme == "private") return {};
  TextFaults faults = CheckDocumentUrl(url, transfer);
  for (TextFault& each : faults) {
    if (!scheme.empty()) each.severity = Severity::kWarning;
  }
  return faults;
}

std::string ExtensionOf(std::string_view url) {
  const std::string scheme = UrlScheme(url);
  if (!scheme.empty()) {
    url = url.substr(scheme.size() + 1);
    if (scheme == "private" || !StartsWithSlash(url)) return "";
    url = url.substr(0, url.find_first_of(scheme == "file" ? "#" : "#?"));
    // A host is no file.
    if (url.starts_with("//")) {
      url = url.substr(std::min(url.size(), url.find_first_of(kUrlSlashes, 2)));
    }
  }
  return LowerCased(PathExtension(url));
}

}  // namespace unomap::office_internal
