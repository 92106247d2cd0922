#ifndef UNOMAP_LIB_OFFICE_OPTIONS_ENTRIES_H_
#define UNOMAP_LIB_OFFICE_OPTIONS_ENTRIES_H_

// A list of options, whichever way it was written.

#include <deque>
#include <optional>
#include <string>
#include <string_view>

#include "lib/office/inspection.h"

namespace unomap::office_internal {

struct Entry {
  // Either half is missing if it was refused.
  std::optional<std::string_view> name;
  std::optional<Value> value;
  Path name_path;
  Path value_path;
  // Whether its value is reported, so that nothing more should follow from it.
  bool faulty = false;
  // Whether it is a property that the call only reads.
  bool is_read = false;

  // Whether it stands in a list, and is no property.
  bool is_option() const { return name_path.name == &kNameStep; }
  // Nothing unless it holds a string.
  std::optional<std::string_view> text() const;
  // Whether it holds void, null, or an empty string or sequence.
  bool IsBlank() const;
};

class Entries {
 public:
  // `path` is the list's, and must outlive this.
  explicit Entries(const Path& path) : path_(path) {}
  Entries(const Entries&) = delete;
  Entries& operator=(const Entries&) = delete;

  void Add(const Entry& entry);
  // Each element of `list` that is a PropertyValue or a NamedValue.
  void AddAll(Inspection& check, const Description& description,
              const Value& list);

  const Path& path() const { return path_; }
  auto begin() { return entries_.begin(); }
  auto end() { return entries_.end(); }
  // Of two with one name, the office takes the last.
  Entry* Find(std::string_view name) const;
  // Whether that one is there, and not blank.
  bool Gives(std::string_view name) const;
  // False if some name is not known, so that no option is sure to be missing.
  bool complete() const { return complete_; }

 private:
  const Path& path_;
  std::deque<Path> steps_;
  std::deque<Entry> entries_;
  absl::flat_hash_map<std::string_view, Entry*> last_;
  bool complete_ = true;
};

// Nothing for another kind of value.
std::optional<std::string_view> TextIn(const Value& value);
std::optional<Scalar> ScalarIn(const Value& value);

// As it is written in a message.
std::string ShowScalar(const Scalar& scalar);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_OPTIONS_ENTRIES_H_
