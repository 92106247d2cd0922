#ifndef UNOMAP_LIB_OFFICE_FILTERS_CONFIGURATION_H_
#define UNOMAP_LIB_OFFICE_FILTERS_CONFIGURATION_H_

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/status.h"
#include "unomap/filters.h"

namespace unomap::office_internal {

// Gathers filters from the layers of an office's configuration. A later layer
// overrides an earlier one.
class FilterConfiguration {
 public:
  // A property's value, or the items of a list with blanks between them.
  using Node = std::map<std::string, std::string, std::less<>>;
  using Nodes = std::map<std::string, Node>;

  FilterConfiguration() = default;
  // `product` is the node of that name in the office's setup.
  FilterConfiguration(Nodes filters, Nodes types, Node product)
      : filters_(std::move(filters)),
        types_(std::move(types)),
        product_(std::move(product)) {}

  // An .xcd file, which bundles many components. `file` starts each error.
  absl::Status AddBundle(std::string_view xml, std::string_view file);
  // An .xcu file: one component, or a profile's modifications.
  absl::Status AddUpdate(std::string_view xml, std::string_view file);

  bool empty() const { return filters_.empty(); }
  FilterCatalogue Finish() const;

 private:
  absl::Status AddXml(std::string_view xml, std::size_t start, std::size_t size,
                      std::string_view file);

  Nodes filters_;
  Nodes types_;
  Node product_;
};

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_FILTERS_CONFIGURATION_H_
