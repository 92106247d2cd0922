#ifndef UNOMAP_LIB_OFFICE_DISPLAY_SECRETS_H_
#define UNOMAP_LIB_OFFICE_DISPLAY_SECRETS_H_

#include <string>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "lib/value/storage.h"
#include "unomap/call.h"

namespace unomap::office_internal {

// Takes the passwords out of a request, and then out of its reply. Each keeps
// its type, and stays empty if it was, so that a check finds what it found.
class Secrets {
 public:
  // Overwrites values, which must all be the arena's and nobody else's. It
  // reads only the first `most_elements` of each sequence.
  void HideIn(Call& call, Arena& arena, std::size_t most_elements);
  // Likewise for the value of a property.
  void HideIn(std::string_view name, Value& value, Arena& arena,
              std::size_t most_elements);
  // Before HideIn, for the text at which a finding suggests a password's name.
  // It is then one too. Options in one string are hidden as a whole.
  void Suspect(std::string_view text) { suspects_.emplace_back(text); }
  // Whether the last HideIn has overwritten all of that slot.
  bool Hides(const std::byte* slot) const { return slots_.contains(slot); }

 private:
  bool IsSecretsName(const TypeData& type, const std::byte* slot) const;
  void HideInPart(Type type, const Value& value, bool is_secret);
  void Hide(const TypeData& type, std::byte* slot, bool is_secret);
  void HideInText(std::byte* slot, bool is_secret);
  void HideInMembers(const TypeData& type, std::byte* slot, bool is_secret);
  void Replace(std::byte* slot, std::string_view text);

  Arena* arena_ = nullptr;
  std::size_t most_elements_ = 0;
  bool is_answer_ = false;
  absl::flat_hash_set<const std::byte*> slots_;
  // Whether an argument has named a password, as in getPropertyValue.
  bool follows_name_ = false;
  // Likewise the places in a list of names, as in getPropertyValues.
  std::vector<std::size_t> named_indexes_;
  // In any other sequence, a name may be followed by its value.
  const std::byte* list_of_names_ = nullptr;
  // The request's passwords, which its answer may quote.
  std::vector<std::string> texts_;
  std::vector<std::string> suspects_;
};

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_DISPLAY_SECRETS_H_
