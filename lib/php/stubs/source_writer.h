#ifndef UNOMAP_LIB_PHP_STUBS_SOURCE_WRITER_H_
#define UNOMAP_LIB_PHP_STUBS_SOURCE_WRITER_H_

#include <map>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "unomap/php_value.h"

namespace unomap::php_internal {

// Names are PHP's. A type is for a doc comment, and a default is an expression.
struct StubMember {
  std::string name;
  std::string type;
  std::string default_value;
  // If set, null stands for a new object of this class.
  std::string constructs = {};
  bool is_protected = false;
};

struct StubParameter {
  std::string name;
  std::string type;
  bool by_reference = false;
};

struct StubMethod {
  std::string name;
  std::string returns;
  std::vector<StubParameter> parameters = {};
  std::vector<std::string> throws = {};
};

struct StubClass {
  // "class", "abstract class" or "interface".
  std::string_view keyword = "class";
  std::string name;
  // Its name in the interface definition.
  std::string origin;
  bool deprecated = false;
  std::vector<std::string> extends = {};
  std::vector<std::string> implements = {};
  std::vector<std::pair<std::string, std::int64_t>> constants = {};
  // The constructor's parameters. The first `inherited` go to the parent's.
  std::vector<StubMember> members = {};
  std::size_t inherited = 0;
  // What a class without inherited members passes to the parent's, if anything.
  std::string parent_arguments = {};
  std::vector<StubMethod> methods = {};
  // What its parent's __callStatic serves, each as a doc comment declares it.
  std::vector<std::string> static_methods = {};
};

// A scalar as PHP source, in ASCII.
std::string PhpLiteral(const php::Value& scalar);

// A PHP file of declarations, for UNO and for Slice. A class must follow its
// bases.
class SourceWriter {
 public:
  // What becomes of a class or a constant that the script has already.
  enum class Existing { kClashes, kKept };

  // `prelude` is PHP source, and declares the classes `taken`.
  SourceWriter(std::string_view prelude,
               std::span<const std::string_view> taken,
               Existing existing = Existing::kClashes);

  // One line, of names that have been checked.
  void Comment(std::string_view text);
  void Add(const StubClass& declared);
  void Define(const std::string& name, std::string_view origin,
              std::string_view type, std::string_view expression);

  bool HasClass(std::string_view name) const;

  // All that has been written, the opening tag too. Its names stay taken.
  void DropText() { text_.clear(); }

  // Fails if PHP would refuse the file, since two names are one.
  absl::StatusOr<std::string> Finish();

 private:
  void Claim(std::string key, std::string_view name, std::string_view origin);
  void AddConstructor(const StubClass& declared);
  void AddMethods(const StubClass& declared);
  void AddMethod(const StubMethod& method, bool is_abstract);

  std::string text_;
  Existing existing_;
  // What has each name.
  std::map<std::string, std::string> origins_;
  // By class and then by folded name: a mark for each parameter, inherited
  // methods too.
  std::map<std::string, std::map<std::string, std::string>> signatures_;
  absl::Status status_;
};

}  // namespace unomap::php_internal

#endif  // UNOMAP_LIB_PHP_STUBS_SOURCE_WRITER_H_
