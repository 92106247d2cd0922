#include "lib/remote/invocation.h"
#include "lib/remote/office/facts.h"

namespace unomap::remote_internal {

absl::StatusOr<Product> FetchProduct(const remote::Connection& office,
                                     Deadline deadline) {
  const remote::Result setup = Invoke(
      office.Create("com.sun.star.configuration.ConfigurationProvider", {},
                    TimeUntil(deadline)),
      "com.sun.star.lang.XMultiServiceFactory::createInstanceWithArguments",
      {"com.sun.star.configuration.ConfigurationAccess",
       List({"/org.openoffice.Setup/Product"})},
      deadline);
  Product product;
  for (const auto& [key, text] :
       {std::pair("ooName", &product.name),
        std::pair("ooSetupVersion", &product.version)}) {
    const remote::Result value = Invoke(
        setup,
        "com.sun.star.container.XHierarchicalNameAccess::getByHierarchicalName",
        {key}, deadline);
    if (absl::IsUnavailable(value.status()) ||
        absl::IsDeadlineExceeded(value.status()))
      return value.status();
    *text = value.As<std::string>().value_or("");
  }
  return product;
}

}  // namespace unomap::remote_internal
