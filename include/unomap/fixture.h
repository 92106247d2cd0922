#ifndef UNOMAP_FIXTURE_H_
#define UNOMAP_FIXTURE_H_

// Values and cases in JSON, as `unomap check` reads them. docs/fixtures.md
// describes the notation.

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "unomap/arena.h"
#include "unomap/diagnostic.h"
#include "unomap/filters.h"
#include "unomap/java_value.h"
#include "unomap/limits.h"
#include "unomap/php_java.h"
#include "unomap/type_files.h"
#include "unomap/value.h"

namespace unomap::fixture {

// Later releases may add more at the end.
enum class Form { kUno, kJava, kUrp, kPhp };

// The form's key in a case: "uno" for kUno, and back.
std::string_view FormName(Form form);
std::optional<Form> FindForm(std::string_view name);

// A value in the `uno` notation. Text that is not JSON fails.
absl::StatusOr<Checked<Value>> ParseValue(const Registry& registry, Type type,
                                          std::string_view json, Arena& arena,
                                          const Limits& limits = {});
// A value in its notation, on one line.
Checked<std::string> FormatValue(Type type, const Value& value,
                                 const Limits& limits = {});
Checked<std::string> FormatValue(const java::Value& value,
                                 const Limits& limits = {});
Checked<std::string> FormatValue(const php::Value& value,
                                 const Limits& limits = {});
// A value in the `php` notation. Any other text fails.
absl::StatusOr<Checked<php::Value>> ParsePhpValue(std::string_view json,
                                                  Arena& arena,
                                                  const Limits& limits = {});

// A diagnostic, and where in the file its value stands.
struct Finding {
  Diagnostic diagnostic;
  // From 1. A column counts code points.
  std::size_t line = 0;
  std::size_t column = 0;
  // Whether the case lists it under "expect".
  bool expected = false;
};

struct Expectation {
  Rule rule = Rule::kNullValue;
  std::string path;
};

struct CaseResult {
  std::string name;
  std::string file;
  std::size_t line = 0;
  std::size_t column = 0;
  // Whether it has just the errors that it expects, and the warnings.
  bool passed = false;
  // In the order of the file.
  std::vector<Finding> findings;
  // Expected, but not reported.
  std::vector<Expectation> unmet;
  // The case with the form `convert_to` alone, unless it has an error.
  std::optional<std::string> converted;
};

struct RunOptions {
  // A file's own "types" are added to these.
  TypeSources types = {};
  Limits limits = {};
  // Whether a warning that is not expected fails its case.
  bool strict = false;
  std::optional<Form> convert_to = {};
  // As the option of the Java mapper and of the PHP one.
  bool wrap_any = false;
  // As in php::MapperOptions.
  bool php_narrow_ints = false;
  bool php_apply_casts = false;
  // For cases without a type.
  php::Encoding php_encoding = php::Encoding::kUtf8;

  // If set, each case is a cast, and its result is what it is converted to.
  enum class Cast { kPhp, kChecked };
  std::optional<Cast> cast = {};

  // As in CallCheckerOptions. A file's own "options" are added to these.
  std::vector<std::string> option_files = {};
  // In place of those of the office that `types` names.
  std::optional<FilterCatalogue> filters = {};

  // Gets Registry::remarks() each time that types are loaded, and a warning for
  // each link in a folder of fixtures that is not followed.
  std::function<void(const LoadRemark&)> on_remark = nullptr;

  // As in CallCheckerOptions, for the cases and files that state none. The
  // built-in filters stand in for those of an installed office of another one.
  std::string office_version = {};
};

// Checks the cases of fixture files. Not thread-safe.
class Runner {
 public:
  // Gets each case's result as soon as it is known, or an error that starts
  // with the file and the place. A malformed case, or a malformed line of JSON
  // Lines, does not end the file. A file without cases is an error.
  using Sink = std::function<void(const absl::StatusOr<CaseResult>&)>;

  // Fails if the types or the option files do not load, or the version is
  // malformed.
  static absl::StatusOr<Runner> Create(RunOptions options);
  Runner(Runner&&) noexcept;
  Runner& operator=(Runner&&) noexcept;
  ~Runner();

  // "-" is standard input. Of a folder, it runs each .json, .jsonl and .ndjson
  // at any depth, but for type files and option files.
  void RunFile(const std::string& path, const Sink& sink);
  // `path` names the text in results, and relative "types" start beside it.
  void RunText(std::string_view text, const std::string& path,
               const Sink& sink);

 private:
  class Impl;
  explicit Runner(std::unique_ptr<Impl> impl);

  std::unique_ptr<Impl> impl_;
};

}  // namespace unomap::fixture

#endif  // UNOMAP_FIXTURE_H_
