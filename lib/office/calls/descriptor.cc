#include "lib/office/calls/descriptor.h"

#include "absl/strings/match.h"
#include "lib/office/filters/filter_names.h"
#include "lib/office/live/interview.h"
#include "lib/office/options/fit.h"
#include "lib/office/options/option_rules.h"
#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

// A list that is checked without its call serves whichever its filter can do.
Transfer TransferOf(const FileAccess& access, const ChosenFilter& filter) {
  return access.transfer.value_or(
      filter.known != nullptr && !filter.known->exports ? Transfer::kLoad
                                                        : Transfer::kStore);
}

class DescriptorChecker {
 public:
  DescriptorChecker(Inspection& check, const Description& descriptor,
                    Entries& entries, const FileAccess& access)
      : check_(check), own_(descriptor), entries_(entries), access_(access) {
    if (const auto added = Read(Place::kDescriptor)) {
      own_.sets.insert(own_.sets.begin(), added->sets.begin(),
                       added->sets.end());
    }
  }

  void Run() {
    const Entry* data = entries_.Find(kFilterData);
    Entries options(data != nullptr ? data->value_path : entries_.path());
    if (data_ && data != nullptr && HoldsOptions(*data))
      options.AddAll(check_, *data_, *data->value);
    for (Entry& entry : entries_) {
      if (&entry == data && entry.value && (data_ || syntax_ != nullptr)) {
        CheckFilterData(entry, options);
      } else if (entry.name && data_ && !Describes(own_, *entry.name) &&
                 data_->TypeOf(*entry.name)) {
        ReportMisplaced(entry, *data_, options, "move it into FilterData");
      } else {
        CheckEntry(check_, own_, entry, check_.notation());
        if (!entry.faulty && entry.name) CheckForFilter(entry);
      }
    }
    // Only a filter requires anything there.
    own_.owner = Excerpt(filter_.name);
    CheckRelations(check_, own_, entries_);
  }

 private:
  std::optional<Description> Read(Place place) const {
    if (filter_.name.empty()) return std::nullopt;
    return Description::OfFilter(check_.registry(), check_.book(), filter_.name,
                                 transfer_, place);
  }

  static bool HoldsOptions(const Entry& entry) {
    return entry.value && entry.value->type().name() == kPropertyValues &&
           IsPropertyList(entry.value->type());
  }

  void CheckFilterData(const Entry& data, Entries& options) {
    if (data.text() && !data.IsBlank() && syntax_ != nullptr) {
      return check_.Report(
          Severity::kError, Rule::kMisplacedOption, data.name_path,
          Cat(Quote(filter_.name), " reads no text from FilterData"),
          "pass it as FilterOptions");
    }
    if (!data_) return WarnOfUnreadData(data);
    if (!HoldsOptions(data)) return ReportDataType(data);
    for (Entry& entry : options) {
      if (entry.name && !Describes(*data_, *entry.name) &&
          IsOurs(*entry.name)) {
        ReportMisplaced(entry, own_, entries_,
                        "move it out of FilterData, into the list that has "
                        "FilterName");
      } else {
        CheckEntry(check_, *data_, entry, check_.notation());
      }
    }
    CheckRelations(check_, *data_, options);
    CheckSheetRange(check_, *data_, options);
  }

  bool IsOurs(std::string_view name) const {
    return own_.TypeOf(name) && own_.FindMistake(name) == nullptr;
  }

  // For a filter that takes all its options as text.
  void WarnOfUnreadData(const Entry& data) {
    if (data.IsBlank()) return;
    Entries options(data.value_path);
    if (HoldsOptions(data)) options.AddAll(check_, own_, *data.value);
    bool named = false;
    for (Entry& entry : options) {
      if (!entry.name || !IsOurs(*entry.name)) continue;
      named = true;
      ReportMisplaced(entry, own_, entries_,
                      "move it out of FilterData, into the list that has "
                      "FilterName");
    }
    if (named) return;
    check_.Report(Severity::kWarning, Rule::kMisplacedOption, data.name_path,
                  Cat(Quote(filter_.name), " does not read FilterData"),
                  Cat("use FilterOptions; `unomap filters show '",
                      Excerpt(filter_.name), "'` explains them"));
  }

  void ReportDataType(const Entry& data) {
    const std::optional<Type> wanted =
        KnownType(check_.registry(), kPropertyValues);
    // Nothing is lost with an empty one, so only a service minds the type.
    if (!wanted || (data.IsBlank() && data_->services.empty())) return;
    Extraction{check_.notation(), *data.value, data.value_path, *wanted}.Report(
        check_, Fit::kWrong, ErrorIf(!data.IsBlank()),
        Cat("the FilterData of ", data_->owner));
  }

  // `home` describes the list where it belongs, and `there` is that list.
  void ReportMisplaced(Entry& entry, const Description& home,
                       const Entries& there, std::string_view hint) {
    const bool may_be_read = &home == &own_ && data_ && data_->open;
    entry.faulty = true;
    check_.Overrule(Rule::kUnknownProperty, entry.name_path);
    check_.Report(ErrorIf(HasEffect(home, entry) && !may_be_read &&
                          there.Find(*entry.name) == nullptr),
                  Rule::kMisplacedOption, entry.name_path,
                  Cat("the office does not read ", Quote(*entry.name), " here"),
                  std::string(hint));
  }

  void CheckForFilter(const Entry& entry) {
    if (filter_.name.empty() || !entry.text() || entry.IsBlank() ||
        entries_.Find(*entry.name) != &entry)
      return;
    if (entry.name == "Password") return CheckPassword(entry);
    if (entry.name != kFilterOptions && entry.name != "FilterFlags") return;
    // Without its call, text that is good for loading passes.
    if (!access_.transfer && filter_.known != nullptr &&
        filter_.known->imports) {
      const Syntax* syntax =
          SyntaxOf(*check_.book(), filter_.name, Transfer::kLoad);
      if (syntax != nullptr &&
          syntax->check(*entry.text(), Transfer::kLoad, check_.release())
              .empty())
        return;
    }
    const Entry* data = entries_.Find(kFilterData);
    CheckFilterOptions(
        check_, filter_.name, transfer_, entry,
        data != nullptr && HoldsOptions(*data) && !data->IsBlank());
  }

  void CheckPassword(const Entry& entry) {
    if (access_.transfer != Transfer::kStore || filter_.known == nullptr ||
        filter_.known->encrypts)
      return;
    std::vector<const Filter*> encrypting;
    for (const Filter& each : check_.filters().filters()) {
      if (each.is_default && each.encrypts &&
          each.document == filter_.known->document)
        encrypting.push_back(&each);
    }
    check_.Report(
        ErrorIf(FilterCatalogue::Embedded().Find(filter_.name) != nullptr),
        Rule::kMisplacedOption, entry.name_path,
        Cat("the filter ", Quote(filter_.name),
            " cannot encrypt, so the file will have no password"),
        Cat("leave Password out",
            encrypting.empty()
                ? ""
                : ", or " + AdviseFilters({check_.filters()}, encrypting)));
  }

  Inspection& check_;
  // With what the filter reads there.
  Description own_;
  Entries& entries_;
  const FileAccess& access_;
  const ChosenFilter filter_ = CheckFilterChoice(check_, entries_, access_);
  const Transfer transfer_ = TransferOf(access_, filter_);
  const std::optional<Description> data_ = Read(Place::kFilterData);
  const Syntax* syntax_ = SyntaxOf(*check_.book(), filter_.name, transfer_);
};

}  // namespace

void CheckDescriptor(Inspection& check, const Description& descriptor,
                     Entries& entries, const FileAccess& access) {
  DescriptorChecker(check, descriptor, entries, access).Run();
}

void CheckSheetRange(Inspection& check, const Description& list,
                     const Entries& options) {
  constexpr std::string_view kName = "SheetRange";
  const Entry* entry = options.Find(kName);
  if (entry == nullptr || list.FindOption(kName) == nullptr ||
      list.FindOption(kName)->is_absent)
    return;
  const auto pdf = check.book()->Find(OptionBook::Key::kName, "pdf");
  if (pdf.empty() || !list.Has(*pdf[0])) return;
  const DocumentKind* document = check.Document();
  if (document == nullptr || document->name == "calc") return;
  check.Report(Severity::kError, Rule::kMisplacedOption, entry->name_path,
               Cat("SheetRange aborts the office, since this is ",
                   WithArticle(document->noun)),
               "pass it only for a spreadsheet; PageRange selects pages");
}

void CheckStreamToDetect(Inspection& check, const Entries& descriptor) {
  constexpr Release kThatAborts = {25, 2};
  const Entry* stream = descriptor.Find("InputStream");
  if (check.office() != kThatAborts || check.live() == nullptr ||
      stream == nullptr || !stream->value || !descriptor.complete() ||
      descriptor.Gives(kFilterName) || descriptor.Gives("TypeName"))
    return;
  // That office ends each of its ids in a mark of its process.
  const std::string_view own = check.live()->oid();
  const std::size_t mark = own.rfind(';');
  const std::string_view oid = stream->value->GetOid().value_or("");
  const auto seekable = check.registry().FindType("com.sun.star.io.XSeekable");
  if (mark == own.npos || oid.empty() || oid.ends_with(own.substr(mark)) ||
      !seekable.ok() ||
      check.live()->ArgumentImplements(oid, *seekable) != true)
    return;
  check.Report(Severity::kWarning, Rule::kMissingOption, stream->name_path,
               "this office can abort as it detects the format of a stream "
               "that is the program's own",
               "pass a FilterName, or the bytes in the office's "
               "com.sun.star.io.SequenceInputStream");
}

void CheckList(Inspection& check, const Description& list, Entries& entries) {
  if (list.IsDescriptor()) return CheckDescriptor(check, list, entries, {});
  CheckEntries(check, list, entries, check.notation());
}

void CheckUrl(Inspection& check, const Entry& url, Transfer transfer,
              const Entries& descriptor) {
  if (!url.text()) return;
  const std::string_view stream =
      transfer == Transfer::kStore ? "OutputStream" : "InputStream";
  const bool has_stream =
      descriptor.Gives(stream) || descriptor.Gives("Stream");
  TextFaults faults = CheckDocumentUrl(*url.text(), transfer);
  // With a stream to load from, a file's URL is no more than a label.
  const bool is_label = has_stream && transfer == Transfer::kLoad &&
                        url.text()->starts_with("file:");
  for (TextFault& each : faults) {
    if (is_label) each.severity = Severity::kWarning;
  }
  check.Report(std::move(faults), Rule::kBadUrl, url.value_path);
  if (url.text()->starts_with("private:stream") && !has_stream &&
      descriptor.complete()) {
    check.Report(Severity::kError, Rule::kMissingOption, url.value_path,
                 Cat("private:stream needs the option ", stream),
                 Cat("pass a com.sun.star.io.X", stream, " as ", stream));
  }
}

}  // namespace unomap::office_internal
