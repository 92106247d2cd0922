#include "lib/readers/rdb/rdb.h"
#include "tests/fuzz/fuzz.h"

namespace unomap::fuzz {

void Fuzz(std::string_view input) {
  RegistryBuilder builder(kLimits);
  CheckTypes(readers_internal::ReadRdb(
                 input, kLimits,
                 [&](Definition&& each) { builder.Add(std::move(each)); }),
             builder);

  RegistryBuilder shelved(kLimits);
  types_internal::Shelf& shelf = types_internal::TypeAccess::ShelfOf(shelved);
  const absl::Status listed = readers_internal::ShelveRdb(
      std::string(input), "f", /*fallback=*/false, kLimits, shelf);
  if (!listed.ok()) return CheckError(listed);
  std::vector<std::string> names;
  for (const auto& each : shelf.items()) names.push_back(each.name);
  const absl::StatusOr<Registry> registry = shelved.Build();
  if (!registry.ok()) return CheckError(registry.status());
  for (const std::string& name : names)
    CheckError(registry->FindType(name).status());
}

}  // namespace unomap::fuzz
