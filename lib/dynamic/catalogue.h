#ifndef UNOMAP_LIB_DYNAMIC_CATALOGUE_H_
#define UNOMAP_LIB_DYNAMIC_CATALOGUE_H_

#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "lib/dynamic/classes.h"
#include "unomap/type_files.h"

namespace unomap::dynamic_internal {

class ConnectedOffices;

// The types of all offices of one version.
struct TypeSet {
  const Registry& registry() const { return classes->types(); }

  std::shared_ptr<Classes> classes;
  // Whether that is another version than the files', and overrules them.
  bool overrules_files = false;
  std::shared_ptr<ConnectedOffices> offices;
};

struct ReachedOffice {
  remote::Connection connection;
  const TypeSet* types;
  // While it lives, this office is asked for what those types lack.
  std::shared_ptr<DefinitionSource> source;
  // As in CallCheckerOptions.
  std::string version;
};

// The types of a process, which scripts need before any connection: those of
// some files, and what the offices that are connected add to them. Each TypeSet
// lives as long as this does. Thread-safe.
class Catalogue {
 public:
  static absl::StatusOr<std::unique_ptr<Catalogue>> Load(TypeSources files);
  // For a folder with the type files of an office of that version, such as
  // "7.4".
  static absl::StatusOr<std::unique_ptr<Catalogue>> LoadCopy(
      const std::string& folder, std::string version);

  const TypeSet& of_files() const { return of_files_; }
  // Connects with the types of the office's version, whatever `options` has. No
  // look-up in that office outlasts their timeout.
  absl::StatusOr<ReachedOffice> Reach(const std::string& where,
                                      remote::ConnectionOptions options);

 private:
  static absl::StatusOr<std::unique_ptr<Catalogue>> Of(
      absl::StatusOr<Registry> files,
      std::shared_ptr<ConnectedOffices> offices);
  const TypeSet& TypesOf(const std::string& version);

  TypeSet of_files_;
  std::mutex mutex_;
  std::map<std::string, TypeSet> others_;
};

// The one that FindOfficeTypes finds.
struct InstalledOffice {
  static absl::StatusOr<InstalledOffice> Find();

  std::vector<std::string> type_files;
  // Such as "7.4". Empty if it does not say.
  std::string version;
};

// While it lives, this thread's look-ups are guesses, as an autoloader's are.
// They pass over an office that does not answer at once.
class Guessing {
 public:
  Guessing();
  Guessing(const Guessing&) = delete;
  Guessing& operator=(const Guessing&) = delete;
  ~Guessing();
};

}  // namespace unomap::dynamic_internal

#endif  // UNOMAP_LIB_DYNAMIC_CATALOGUE_H_
