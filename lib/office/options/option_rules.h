#ifndef UNOMAP_LIB_OFFICE_OPTIONS_OPTION_RULES_H_
#define UNOMAP_LIB_OFFICE_OPTIONS_OPTION_RULES_H_

// The rules for a property, and for each option of a list.

#include <string>
#include <string_view>

#include "lib/office/options/entries.h"

namespace unomap::office_internal {

// Whether the list has that name, be it as a known mistake.
bool Describes(const Description& list, std::string_view name);

// Its name, its type and its value. `notation` is for the hints.
void CheckEntry(Inspection& check, const Description& list, Entry& entry,
                const Notation& notation);

// What the entries need, what cancels them, and what the list requires. It
// follows CheckEntry for each.
void CheckRelations(Inspection& check, const Description& list,
                    Entries& entries, bool may_lack_required = false);

// Both, for a whole list.
void CheckEntries(Inspection& check, const Description& list, Entries& entries,
                  const Notation& notation, bool may_lack_required = false);

// The same for a value that is a list, or a sequence of lists.
void CheckListsIn(Inspection& check, const Description& list,
                  const Value& value, const Path& path,
                  const Notation& notation);

// Whether the entry asks for anything but what holds without it.
bool HasEffect(const Description& list, const Entry& entry);

// "EncryptFile = true and DocumentOpenPassword".
std::string DescribeCondition(const Condition& condition);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_OPTIONS_OPTION_RULES_H_
