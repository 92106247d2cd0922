// What stands in the way of reading or writing a file on the office's machine.

#include "absl/algorithm/container.h"
#include "lib/office/name_advice.h"
#include "lib/office/outcomes/hindsight.h"
#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

// A file's URL, and what the office says of it. It is never asked about another
// scheme or host, which could cost a wait or have an effect.
class FileProbe {
 public:
  static std::optional<FileProbe> Of(const Hindsight& call, const Entry& url) {
    const std::string_view text = url.text().value_or("");
    if (!text.starts_with("file:///") || text.starts_with("file:////") ||
        MayHoldUrlPassword(text))
      return std::nullopt;
    return FileProbe(call.manager().Create("ucb.SimpleFileAccess"),
                     text.substr(0, text.find('#')));
  }

  const std::string& url() const { return url_; }
  std::string_view name() const {
    return std::string_view(url_).substr(url_.rfind('/') + 1);
  }
  FileProbe Folder() const {
    constexpr std::size_t kRootSize = sizeof "file:///" - 1;
    return {access_, url_.substr(0, std::max(url_.rfind('/'), kRootSize))};
  }
  FileProbe Lock() const {
    return {access_, Cat(Folder().url_, "/.~lock.", name(), "%23")};
  }

  std::optional<bool> Exists() const { return Ask("exists").truth(); }
  bool IsFolder() const { return Ask("isFolder").truth() == true; }
  bool IsReadOnly() const { return Ask("isReadOnly").truth() == true; }
  // The names of the files in a folder.
  std::vector<std::string> Contents() const {
    std::vector<std::string> names =
        access_.Ask("ucb.XSimpleFileAccess::getFolderContents", {url_, false})
            .texts();
    for (std::string& each : names) each.erase(0, each.rfind('/') + 1);
    return names;
  }

 private:
  FileProbe(Clue access, std::string_view url)
      : access_(std::move(access)), url_(url) {}

  Clue Ask(std::string_view method) const {
    return access_.Ask(Cat("ucb.XSimpleFileAccess::", method), {url_});
  }

  Clue access_;
  std::string url_;
};

// The URL is the first argument, or else among the options.
class FileCall {
 public:
  explicit FileCall(const Hindsight& call)
      : list_(call[ListParameter(call.method())]), options_(list_.value_path) {
    const Description none = {call.check().registry(), call.check().book(), ""};
    if (list_.value) options_.AddAll(call.check(), none, *list_.value);
    url_ = call[0].text() ? call[0] : Find("URL");
  }

  const Entry& url() const { return url_; }
  bool Gives(std::string_view name) const { return options_.Gives(name); }
  Entry Find(std::string_view name) const {
    const Entry* entry = options_.Find(name);
    return entry != nullptr ? *entry : Entry();
  }
  bool Says(std::string_view name, bool flag) const {
    return Find(name).value == Value::Of(flag);
  }

 private:
  const Entry list_;
  Entries options_;
  Entry url_;
};

bool ExplainMissingFile(const Hindsight& call, const Entry& url) {
  const std::optional<FileProbe> file = FileProbe::Of(call, url);
  if (!file) return false;
  if (file->IsFolder()) {
    return call.Explain(url.value_path, Cat(Quote(file->url()), " is a folder"),
                        "the URL ends in the file's name");
  }
  if (file->Exists() != false) return false;
  const FileProbe folder = file->Folder();
  const NameAdvice advice(file->name(), folder.Contents());
  std::string message =
      Cat("the office's machine has no file ", Quote(file->url()));
  if (advice.is_slip)
    return call.Explain(url.value_path, std::move(message), advice.hint);
  std::string hint =
      folder.Exists() == false
          ? "its folder is missing too; give the whole path, as the office "
            "sees it"
          : "check the name, and that the file is written before this call";
  if (KindOf(call.method()) != RequestKind::kLoad || !call.threw())
    return call.Explain(url.value_path, std::move(message), std::move(hint));
  // A program that goes on to load something else has only tried this one.
  return call.ExplainUnlessTried(url.value_path, std::move(message),
                                 std::move(hint), call.method().name());
}

bool ExplainPackage(const Hindsight& call, const FileCall& load,
                    const FileProbe& file) {
  const Path& path = load.url().value_path;
  const auto open = [&](std::string_view service) {
    return call.manager().Ask(
        "lang.XMultiServiceFactory::createInstanceWithArguments",
        {Cat(kQuestionModule, service), List({file.url()})});
  };
  const std::string hint = load.Gives("Password")
                               ? "check the Password"
                               : "pass its password as the option Password";
  constexpr std::string_view kZipped[] = {"docm", "docx", "odg",  "odp", "ods",
                                          "odt",  "pptx", "xlsm", "xlsx"};
  const std::string extension = ExtensionOf(file.url());
  if (!absl::c_linear_search(kZipped, extension)) return false;
  const bool is_open_document = extension.starts_with("od");
  if (open("packages.zip.ZipFileAccess").threw()) {
    return call.Explain(
        path,
        Cat("the file is no ZIP archive, as a .", extension, " is",
            is_open_document ? "" : " unless it is encrypted"),
        Cat("it may be cut short, or of another format",
            is_open_document ? "" : "; otherwise " + hint));
  }
  return is_open_document &&
         open("packages.Package").Property("HasEncryptedEntries").truth() ==
             true &&
         call.Explain(path, "the file is encrypted", hint);
}

bool ExplainMissingApplication(const Hindsight& call, const Entry& url) {
  constexpr std::string_view kFactory = "private:factory/s";
  const std::string_view text = url.text().value_or("");
  const DocumentKind* kind =
      text.starts_with(kFactory)
          ? FindDocumentKind(text.substr(kFactory.size()))
          : nullptr;
  return kind != nullptr &&
         call.manager()
                 .Create("frame.ModuleManager")
                 .HasElement(kind->service) == false &&
         call.Explain(
             url.value_path,
             Cat("the office has no application for ", WithArticle(kind->noun)),
             Cat("install it; on Debian the package is libreoffice-",
                 kind->name));
}

bool ExplainLoad(const Hindsight& call) {
  if (call.threw() && !call.Threw("IllegalArgumentException") &&
      !call.Threw("IOException"))
    return false;
  const FileCall load(call);
  if (ExplainMissingApplication(call, load.url())) return true;
  const Path& path = load.url().value_path;
  const std::optional<FileProbe> file =
      load.Gives("InputStream") || load.Gives("Stream")
          ? std::nullopt
          : FileProbe::Of(call, load.url());
  if (file && (ExplainMissingFile(call, load.url()) ||
               ExplainPackage(call, load, *file)))
    return true;
  if (call.threw()) return false;
  if (const Entry filter = load.Find(kFilterName);
      filter.text() && !filter.IsBlank()) {
    return call.Explain(
        filter.value_path,
        Cat("the filter ", Quote(*filter.text()), " has read no document"),
        "FilterName names the format that is read; leave it out, and the "
        "office detects that");
  }
  if (file && !load.Says("ReadOnly", true) && file->Lock().Exists() == true) {
    return call.Explain(path,
                        "the office has loaded nothing, and the file is locked",
                        "close it where it is open, or pass ReadOnly = true");
  }
  return call.Explain(path, "the office has loaded nothing",
                      "the file may be damaged or need a Password, or the "
                      "application for it may not be installed");
}

bool ExplainStoreInPlace(const Hindsight& call) {
  const Clue document = call.called();
  if (document.Ask("frame.XStorable::hasLocation").truth() == false) {
    return call.Explain(kRoot, "the document has no file yet",
                        "give it one with storeAsURL");
  }
  return document.Ask("frame.XStorable::isReadonly").truth() == true &&
         call.Explain(
             kRoot, "the document was loaded read-only",
             "that is so if its file is locked; storeToURL writes a copy");
}

bool ExplainStore(const Hindsight& call) {
  constexpr int kMostFolders = 8;
  const FileCall store(call);
  const std::optional<FileProbe> file = FileProbe::Of(call, store.url());
  if (!file) return false;
  const auto explain = [&](const FileProbe& subject, std::string_view fault,
                           std::string hint) {
    return call.Explain(store.url().value_path,
                        Cat(Quote(subject.url()), fault), std::move(hint));
  };
  if (file->IsFolder())
    return explain(*file, " is a folder", "the URL ends in the file's name");
  if (file->Lock().Exists() == true) {
    return explain(*file, " is locked, since an office has it open",
                   "close it there, or remove the .~lock file beside it");
  }
  if (file->Exists() == true) {
    if (store.Says("Overwrite", false))
      return explain(*file, " exists",
                     "pass Overwrite = true, or another name");
    if (file->IsReadOnly())
      return explain(*file, " is read-only", "choose another name");
  }
  FileProbe folder = file->Folder();
  for (int i = 0; i < kMostFolders && folder.Exists() == false; ++i)
    folder = folder.Folder();
  if (folder.Exists() != true) return false;
  if (!folder.IsFolder())
    return explain(folder, " is a file, and no folder",
                   "choose another folder");
  const std::string_view said =
      call.result()["Message"].TryGet<std::string_view>().value_or("");
  return (folder.IsReadOnly() || said.find("Class:Access") != said.npos) &&
         explain(folder, " is a folder in which the office may not write",
                 "choose one that is open to the user who runs the office");
}

bool ExplainGraphic(const Hindsight& call) {
  const FileCall query(call);
  if (!query.url().text()) {
    return !query.Gives("InputStream") && !query.Gives("Bitmap") &&
           call.Explain(call[0].value_path, "the options name no picture",
                        "pass its URL, or an InputStream");
  }
  return ExplainMissingFile(call, query.url()) ||
         (query.url().text()->starts_with("file:") &&
          call.Explain(query.url().value_path,
                       "the office can read no picture from this file",
                       "it may be damaged, or a document"));
}

}  // namespace

bool ExplainFileAccess(const Hindsight& call) {
  const RequestKind kind = KindOf(call.method());
  const bool could_not_write =
      call.Threw("IOException") || call.Threw("ErrorCodeIOException");
  if (kind == RequestKind::kLoad) return ExplainLoad(call);
  if (call.Is("frame.XStorable", "store") ||
      call.Is("frame.XStorable2", "storeSelf"))
    return could_not_write && ExplainStoreInPlace(call);
  if (kind == RequestKind::kStore) return could_not_write && ExplainStore(call);
  if (call.Is("graphic.XGraphicProvider", "queryGraphic") && !call.threw())
    return ExplainGraphic(call);
  bool is_explained = false;
  ForEachText(call, Grammar::kUrl, [&](const Entry& url) {
    is_explained = is_explained || ExplainMissingFile(call, url);
  });
  return is_explained;
}

// A picture that has come was there.
bool WantsFileReview(const Request& request) {
  bool reads_file = false;
  if (request.method().return_type() != Type()) return false;
  ForEachText(request, Grammar::kUrl, [&](const Entry& url) {
    reads_file |= url.text()->starts_with("file:");
  });
  return reads_file;
}

void ReviewFiles(const Hindsight& call) {
  ForEachText(call, Grammar::kUrl,
              [&](const Entry& url) { ExplainMissingFile(call, url); });
}

}  // namespace unomap::office_internal
