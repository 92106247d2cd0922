#ifndef UNOMAP_LIB_REMOTE_OFFICE_FACTS_H_
#define UNOMAP_LIB_REMOTE_OFFICE_FACTS_H_

// What a running office says of its types and its filters.

#include <memory>

#include "lib/remote/link/deadline.h"
#include "unomap/remote.h"

namespace unomap::remote_internal {

// The types that asking for others takes.
absl::StatusOr<Registry> ReflectionTypes();

// `connection` has those types. It must be one of its own, since a type is
// often needed while a message is half read.
absl::StatusOr<std::shared_ptr<DefinitionSource>> NewOfficeSource(
    remote::Connection connection, Deadline deadline);

// As an office's setup names itself.
struct Product {
  std::string name;
  // "25.2".
  std::string version;
};
// It needs no types but those of ReflectionTypes. It is empty for a peer that
// is no office, and fails only if the peer is lost or too slow.
absl::StatusOr<Product> FetchProduct(const remote::Connection& office,
                                     Deadline deadline);

absl::StatusOr<FilterCatalogue> FetchFilters(const remote::Connection& office,
                                             remote::Timeout timeout);

}  // namespace unomap::remote_internal

#endif  // UNOMAP_LIB_REMOTE_OFFICE_FACTS_H_
