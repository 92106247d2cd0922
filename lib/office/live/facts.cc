#include "lib/office/live/facts.h"

#include <algorithm>
#include <deque>

#include "absl/algorithm/container.h"
#include "lib/text/format.h"
#include "lib/types/type_data.h"

namespace unomap::office_internal {

std::shared_ptr<Facts> Facts::OfList(std::span<const PropertyDef> list) {
  constexpr std::size_t kMostLists = 32;
  static auto& latest = *new std::deque<std::shared_ptr<Facts>>();
  static auto& latest_mutex = *new std::mutex();
  const auto made = std::make_shared<Facts>();
  for (const PropertyDef& each : list) made->KeepProperty(each);
  // None of these changes once it is made.
  const std::lock_guard lock(latest_mutex);
  for (const std::shared_ptr<Facts>& each : latest) {
    if (each->properties == made->properties) return each;
  }
  if (latest.size() == kMostLists) latest.pop_back();
  return latest.emplace_front(made);
}

void Facts::NoteCall(const Method& method) {
  const std::string_view name = method.name();
  const bool is_lookup = name == "getPropertyValue" || name == "getCellByName";
  if (!is_lookup && (name.starts_with("get") || name.starts_with("set")))
    return;
  const std::lock_guard lock(mutex);
  lookups += is_lookup ? 1 : 0;
  // A cursor's range changes with any call that moves it.
  if (!is_lookup) range.reset();
}

std::shared_ptr<Facts> Facts::Info() {
  const std::lock_guard lock(mutex);
  return info;
}

bool Facts::IsNewShape() {
  const std::lock_guard lock(mutex);
  return is_new_shape;
}

bool Facts::IsFollowed() {
  const std::lock_guard lock(mutex);
  return copy != nullptr || is_new_shape;
}

std::shared_ptr<Facts> Facts::OfCells() {
  const std::lock_guard lock(mutex);
  if (cells == nullptr) cells = std::make_shared<Facts>();
  return cells;
}

std::optional<PropertyDef> Facts::Property(std::string_view name) {
  std::unique_lock lock(mutex);
  if (const auto own = properties.find(ToAbsl(name)); own != properties.end())
    return own->second;
  if (unlisted.contains(ToAbsl(name)))
    return PropertyDef{std::string(name), "any"};
  const std::shared_ptr<Facts> shared = info;
  lock.unlock();
  return shared != nullptr ? shared->Property(name) : std::nullopt;
}

void Facts::KeepProperty(const PropertyDef& property) {
  const std::lock_guard lock(mutex);
  if ((property.flags & PropertyDef::kRemovable) != 0) {
    properties.erase(property.name);
  } else {
    properties[property.name] = property;
  }
}

bool GivesCell(const Method& method) {
  return method.name() == "getCellByPosition" &&
         method.declaring_type().name() == "com.sun.star.table.XCellRange";
}

bool StandsAlone(const Method& method, Type type) {
  // A part of a document may have these too, but is not given as one of them.
  constexpr std::string_view kOfWholes[] = {"com.sun.star.lang.XComponent",
                                            "com.sun.star.util.XCloseable"};
  constexpr std::string_view kOfNoParts[] = {
      "com.sun.star.frame.XComponentLoader",
      "com.sun.star.frame.XDesktop",
      "com.sun.star.frame.XFrame",
      "com.sun.star.frame.XModel",
      "com.sun.star.sheet.XSpreadsheetDocument",
      "com.sun.star.style.XStyleFamiliesSupplier"};
  const bool is_query = method.function_id() == 0;
  const std::span<const Type> ancestry = DataOf(type).ancestry;
  return method.name() == "getParent" ||
         (!is_query && absl::c_linear_search(kOfWholes, type.name())) ||
         std::any_of(ancestry.begin(), ancestry.end(), [&](Type each) {
           return absl::c_linear_search(kOfNoParts, each.name());
         });
}

}  // namespace unomap::office_internal
