#ifndef UNOMAP_LIB_OFFICE_CALLS_DESCRIPTOR_H_
#define UNOMAP_LIB_OFFICE_CALLS_DESCRIPTOR_H_

// Loading and storing: the media descriptor, and the filter that it names.

#include <optional>
#include <string>
#include <string_view>

#include "lib/office/options/entries.h"

namespace unomap::office_internal {

// The call that a descriptor is for. Each part may be unknown.
struct FileAccess {
  std::optional<Transfer> transfer = {};
  // The file's, and where a finding about that stands.
  std::string extension = {};
  const Path* file_path = nullptr;
  // Whether the document is then that file, as after storeAsURL.
  bool moves_document = false;
};

void CheckDescriptor(Inspection& check, const Description& descriptor,
                     Entries& entries, const FileAccess& access);

// For a load in which the office detects the format.
void CheckStreamToDetect(Inspection& check, const Entries& descriptor);

// Any list without its call: as a descriptor, if it is one.
void CheckList(Inspection& check, const Description& list, Entries& entries);

// The filter whose options are to be checked: none after an error about it.
struct ChosenFilter {
  std::string_view name = {};
  // Null if only the user's files describe it.
  const Filter* known = nullptr;
};
ChosenFilter CheckFilterChoice(Inspection& check, const Entries& entries,
                               const FileAccess& access);

// The text of `entry`, as the FilterOptions of that filter.
void CheckFilterOptions(Inspection& check, std::string_view filter,
                        Transfer transfer, const Entry& entry,
                        bool has_filter_data);
// The same, if that is JSON, and the filter reads it as `list`.
void CheckJsonOptions(Inspection& check, const Description& list,
                      const Entry& entry);

// Null unless its FilterOptions have a grammar.
const Syntax* SyntaxOf(const OptionBook& book, std::string_view filter,
                       Transfer transfer);

// The URL in `entry`, and the stream or the model that it may need.
void CheckUrl(Inspection& check, const Entry& url, Transfer transfer,
              const Entries& descriptor);

// PDF export takes any document's view for Calc's if `options` have SheetRange.
void CheckSheetRange(Inspection& check, const Description& list,
                     const Entries& options);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_CALLS_DESCRIPTOR_H_
