#include "lib/python/core/types.h"

#include <string>

#include "absl/algorithm/container.h"
#include "absl/container/flat_hash_map.h"
#include "lib/dynamic/wording.h"
#include "lib/python/core/gil.h"

namespace unomap::python_internal {
namespace {

// The GIL guards it.
struct ProcessTypes {
  std::unique_ptr<Catalogue> catalogue;
  // One for each connection, the latest first.
  std::vector<const TypeSet*> in_use;
  std::vector<const TypeSet*> met;
  absl::flat_hash_map<const TypeSet*, absl::flat_hash_map<std::string, Type>>
      found;
};

ProcessTypes* process_types = nullptr;

ProcessTypes& TheTypes() {
  if (process_types != nullptr) return *process_types;
  const Ref place = CallPython(hooks().catalogue);
  absl::StatusOr<std::unique_ptr<Catalogue>> catalogue =
      Catalogue::LoadCopy(PyBytes_AsString(PyTuple_GetItem(place.get(), 0)),
                          std::string(TextOf(PyTuple_GetItem(place.get(), 1))));
  // Without types there is no UNO exception.
  if (!catalogue.ok())
    Raise(CallPython(PyExc_ImportError,
                     std::string(catalogue.status().message())));
  // Another thread may have had its turn during the hook.
  if (process_types != nullptr) return *process_types;
  process_types = new ProcessTypes();
  process_types->met = {&(*catalogue)->of_files()};
  process_types->catalogue = *std::move(catalogue);
  return *process_types;
}

}  // namespace

Catalogue& TheCatalogue() { return *TheTypes().catalogue; }
void ForgetCatalogue() { process_types = nullptr; }
bool IsTheCatalogue(const Catalogue& catalogue) {
  return process_types != nullptr &&
         process_types->catalogue.get() == &catalogue;
}

void AddTypesInUse(const TypeSet& types) {
  ProcessTypes& all = TheTypes();
  all.in_use.insert(all.in_use.begin(), &types);
  if (!absl::c_linear_search(all.met, &types)) all.met.push_back(&types);
}

void RemoveTypesInUse(const TypeSet& types) {
  std::vector<const TypeSet*>& in_use = TheTypes().in_use;
  in_use.erase(absl::c_find(in_use, &types));
}

std::vector<const TypeSet*> AllTypeSets() {
  std::vector<const TypeSet*> sets;
  for (const auto* some : {&TheTypes().in_use, &TheTypes().met}) {
    for (const TypeSet* each : *some) {
      if (!absl::c_linear_search(sets, each)) sets.push_back(each);
    }
  }
  return sets;
}

absl::StatusOr<Type> FindType(const TypeSet& types, std::string_view name) {
  const auto& found = TheTypes().found[&types];
  if (const auto known = found.find(ToAbsl(name)); known != found.end())
    return known->second;
  absl::StatusOr<Type> type =
      WithoutGil([&] { return types.registry().FindType(name); });
  if (type.ok()) TheTypes().found[&types].emplace(name, *type);
  return type;
}

}  // namespace unomap::python_internal
