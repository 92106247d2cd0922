#ifndef UNOMAP_LIB_READERS_IDL_CURSOR_H_
#define UNOMAP_LIB_READERS_IDL_CURSOR_H_

#include <set>
#include <string>

#include "lib/tokens/cursor.h"
#include "lib/types/drafts.h"

namespace unomap::internal {

// A place in UNOIDL source, and the names that are in reach there. A file is
// parsed twice: first alone, for its syntax and what it defines, and then each
// definition with every name at hand.
class IdlCursor final : public Cursor {
 public:
  IdlCursor(const Source& source, std::size_t index, const Limits& limits)
      : Cursor(source, index, limits.max_type_name) {}

  // The module, as "a.b.".
  std::string scope;
  // Null in the first pass.
  Drafts* drafts = nullptr;
  // In the second pass: the token at which the file defines each name that
  // cannot be declared ahead.
  const absl::flat_hash_map<std::string, std::size_t>* defined_at = nullptr;
  // If set, gets each full name that a reference may denote.
  std::set<std::string>* mentioned = nullptr;

  // The full name, in the second pass.
  std::string Reference();
  std::vector<std::string> References();
  // What `name` is a typedef of, or else `name`.
  std::string Unaliased(std::string name);
  // In the wire's spelling. `parameters` are the template's.
  std::string TypeName(std::span<const std::string> parameters = {},
                       std::size_t depth = 0);

  // The definition that `name` denotes. Null in the first pass, and after an
  // error.
  const Definition* Resolve(const ScopedName& name);

 private:
  bool IsReserved(std::string_view word) const override;
};

}  // namespace unomap::internal

#endif  // UNOMAP_LIB_READERS_IDL_CURSOR_H_
