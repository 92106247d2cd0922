#ifndef UNOMAP_LIB_READERS_IDL_IDL_CURSOR_H_
#define UNOMAP_LIB_READERS_IDL_IDL_CURSOR_H_

#include <memory>
#include <set>
#include <string>

#include "lib/tokens/cursor.h"
#include "lib/tokens/included_files.h"
#include "lib/types/drafts.h"

namespace unomap::readers_internal {

inline constexpr std::string_view kCompilersRefuse =
    "LibreOffice's compilers refuse ";

// What the second pass knows of a source beside its tokens.
struct IdlFile {
  // The token at which it defines each name that cannot be declared ahead.
  absl::flat_hash_map<std::string, std::size_t> defined_at;
  // Likewise for each interface.
  absl::flat_hash_map<std::string, std::size_t> interface_at;
  std::shared_ptr<const IncludedFiles> included;
};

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
  // In the second pass.
  const IdlFile* file = nullptr;
  // If set, gets each full name that a reference may denote.
  std::set<std::string>* mentioned = nullptr;

  // The full name, in the second pass.
  std::string Reference();
  // The same, where a forward declaration is not enough.
  std::string BaseReference();
  std::vector<std::string> References(bool are_bases = false);
  // What `name` is a typedef of, or else `name`.
  std::string Unaliased(std::string name);
  // In the wire's spelling. `parameters` are the template's.
  std::string TypeName(std::span<const std::string> parameters = {},
                       std::size_t depth = 0);

  // The definition that `name` denotes. Null in the first pass, and after an
  // error.
  const Definition* Resolve(const ScopedName& name);

  // These two do nothing in the first pass.
  void Warn(const Token& at, std::string_view message, std::string_view hint);
  // Of what we read, though neither of LibreOffice's compilers does.
  void WarnRefused(const Token& at, std::string_view what,
                   std::string_view hint);

 private:
  std::string SimpleTypeName();
  void CloseTypeArguments();
  // `foreign` and `nearest` are hints, or empty.
  void FailLacking(const ScopedName& name, std::string message,
                   const std::string& foreign, std::string_view nearest);
  void FailUnknown(const ScopedName& name, std::string_view nearest_full_name);
  bool IsReserved(std::string_view word) const override;
};

}  // namespace unomap::readers_internal

#endif  // UNOMAP_LIB_READERS_IDL_IDL_CURSOR_H_
