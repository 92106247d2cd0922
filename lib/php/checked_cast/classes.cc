#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "lib/php/checked_cast/ancestry.h"
#include "lib/php/checked_cast/xp.h"
#include "lib/text/format.h"
#include "unomap/php_cast.h"

namespace unomap::php {

using php_internal::kMostAncestors;
using text_internal::ToAbsl;

namespace {

std::string KeyOf(std::string_view name) {
  return absl::AsciiStrToLower(ToAbsl(name.substr(name.rfind('.') + 1)));
}

absl::Status Fault(std::string_view name, std::string_view fault) {
  return absl::InvalidArgumentError(text_internal::Cat(
      "the class ", text_internal::Quote(name), ": ", fault));
}

}  // namespace

Classes::Classes() {
  for (const std::string_view name :
       {php_internal::kXpObject, php_internal::kXpCollection}) {
    classes_.emplace(KeyOf(name), ClassDeclaration{std::string(name)});
  }
}

absl::Status Classes::Declare(std::span<const ClassDeclaration> classes) {
  Classes grown = *this;
  for (const ClassDeclaration& each : classes) {
    if (KeyOf(each.name).empty()) return Fault(each.name, "that is no name");
    const auto [first, last] = grown.classes_.equal_range(KeyOf(each.name));
    const auto known = std::find_if(first, last, [&](const auto& entry) {
      return entry.second.name == each.name;
    });
    if (known != last) grown.classes_.erase(known);
    if (grown.classes_.count(KeyOf(each.name)) == kMostAncestors)
      return Fault(each.name, "too many share its last part");
    grown.classes_.emplace(KeyOf(each.name), each);
  }
  for (const ClassDeclaration& each : classes) {
    std::size_t depth = 0;
    for (const ClassDeclaration* base = &each; base != nullptr;
         base = grown.Find(base->extends)) {
      if (++depth > kMostAncestors)
        return Fault(each.name, "it extends itself, or has too many bases");
    }
  }
  *this = std::move(grown);
  return absl::OkStatus();
}

const ClassDeclaration* Classes::Find(std::string_view name) const {
  if (name.starts_with('\\')) name.remove_prefix(1);
  const auto [first, last] = classes_.equal_range(KeyOf(name));
  for (auto each = first; each != last; ++each) {
    if (each->second.name == name) return &each->second;
  }
  for (auto each = first; each != last; ++each) {
    if (absl::EqualsIgnoreCase(each->second.name, ToAbsl(name)))
      return &each->second;
  }
  const bool unique = first != last && std::next(first) == last;
  return unique && name.find('.') == std::string_view::npos ? &first->second
                                                            : nullptr;
}

}  // namespace unomap::php
