// The filters of a running office.

#include "lib/office/filters/configuration.h"
#include "lib/remote/batch.h"
#include "lib/remote/invocation.h"
#include "lib/remote/office/facts.h"
#include "lib/text/format.h"
#include "lib/text/status.h"

namespace unomap::remote_internal {
namespace {

using remote::Result;
using Node = FilterConfiguration::Node;

constexpr std::string_view kGetByName =
    "com.sun.star.container.XNameAccess::getByName";

// The bits of a filter's Flags, and the configuration's words for them.
constexpr std::pair<std::int32_t, std::string_view> kFlagWords[] = {
    {0x1, "IMPORT"},    {0x2, "EXPORT"},           {0x20, "OWN"},
    {0x100, "DEFAULT"}, {0x1000000, "ENCRYPTION"}, {0x10000000, "PREFERRED"},
};

// As the configuration would spell a []PropertyValue.
Node NodeFrom(const Result& properties) {
  Node node;
  for (std::size_t i = 0; i < properties.value().size(); ++i) {
    const Result value = properties.At(i).At("Value");
    std::string& text =
        node[properties.At(i).At("Name").As<std::string>().value_or("")];
    const TypeClass kind = value.value().type().type_class();
    if (kind == TypeClass::kString) text = *value.As<std::string>();
    if (kind == TypeClass::kBoolean && *value.As<bool>()) Append(text, "true");
    for (const auto& [bit, word] : kFlagWords) {
      if (kind == TypeClass::kLong && (*value.As<std::int32_t>() & bit) != 0)
        Append(text, word, " ");
    }
    if (value.value().type().name() != "[]string") continue;
    for (std::size_t j = 0; j < value.value().size(); ++j)
      Append(text, *value.At(j).As<std::string>(), " ");
  }
  return node;
}

void AskForNodes(Questions& questions, const Result& container,
                 FilterConfiguration::Nodes& nodes) {
  questions.Ask(
      container, "com.sun.star.container.XNameAccess::getElementNames",
      [&questions, container, &nodes](const Result& names) {
        for (std::size_t i = 0; i < names.value().size(); ++i) {
          const std::string name = names.At(i).As<std::string>().value_or("");
          questions.Try(container, std::string(kGetByName),
                        [name, &nodes](const Result& each) {
                          nodes[name] = NodeFrom(each);
                        },
                        {name});
        }
      });
}

}  // namespace

absl::StatusOr<FilterCatalogue> FetchFilters(const remote::Connection& office,
                                             remote::Timeout timeout) {
  const Deadline deadline = DeadlineOf(office.root(), timeout);
  const auto create = [&](std::string_view service) {
    return office.Create(Cat("com.sun.star.", service), {},
                         TimeUntil(deadline));
  };
  FilterConfiguration::Nodes filters;
  FilterConfiguration::Nodes types;
  Questions questions;
  AskForNodes(questions, create("document.FilterFactory"), filters);
  AskForNodes(questions, create("document.TypeDetection"), types);
  UNOMAP_ASSIGN_OR_RETURN(const Product product,
                          FetchProduct(office, deadline));
  UNOMAP_RETURN_IF_ERROR(questions.Run(deadline));
  return FilterConfiguration(
             std::move(filters), std::move(types),
             {{"ooName", product.name}, {"ooSetupVersion", product.version}})
      .Finish();
}

}  // namespace unomap::remote_internal
