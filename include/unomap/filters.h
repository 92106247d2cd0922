#ifndef UNOMAP_FILTERS_H_
#define UNOMAP_FILTERS_H_

// An office's filters: its readers and writers of file formats.

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "unomap/type_files.h"

namespace unomap {

namespace office_internal {
struct BuiltInFilters;
}

// Later releases may add members at the end.
struct Filter {
  // What FilterName takes: "MS Word 2007 XML".
  std::string name;
  // The service of its documents: "com.sun.star.text.TextDocument".
  std::string document = {};
  bool imports = false;
  bool exports = false;
  // In lower case and without a dot. The first is the usual one.
  std::vector<std::string> extensions = {};

  // Other names of the format, which FilterName does not take.
  std::string ui_name = {};
  std::string type_name = {};
  std::string media_type = {};

  // Whether it honours a Password on store.
  bool encrypts = false;
  // Whether it is one of the office's own formats, such as OpenDocument.
  bool own_format = false;
  // Whether its documents are stored with it when no filter is named.
  bool is_default = false;
  // Whether the office prefers it among the filters for its extension.
  bool preferred = false;

  bool operator==(const Filter&) const = default;
};

// Immutable, and so thread-safe. Copies are cheap.
class FilterCatalogue {
 public:
  // Those of several versions of LibreOffice together, built into the library.
  // It may lack what the office in use has.
  static FilterCatalogue Embedded();
  // That of the installed office, with the filters of its extensions and of the
  // user's default profile. Embedded() serves if `office` allows it and there
  // is none, and if the office has no configuration files. An error names the
  // damaged file and the place.
  static absl::StatusOr<FilterCatalogue> Load(Office office);

  // All the filters of some office. `office_version` is like "7.4", or empty if
  // it does not descend from LibreOffice or is not known.
  FilterCatalogue(std::vector<Filter> filters, std::string office_version);

  // Sorted by name.
  std::span<const Filter> filters() const;
  // Null for an unknown name.
  const Filter* Find(std::string_view name) const;
  bool is_embedded() const { return embedded_; }
  std::string_view office_version() const { return office_version_; }

 private:
  friend struct office_internal::BuiltInFilters;

  std::shared_ptr<const std::vector<Filter>> filters_;
  std::string office_version_;
  bool embedded_ = false;
};

}  // namespace unomap

#endif  // UNOMAP_FILTERS_H_
