#ifndef UNOMAP_LIB_PHP_EXTENSION_SESSION_H_
#define UNOMAP_LIB_PHP_EXTENSION_SESSION_H_

#include <memory>
#include <string>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "lib/dynamic/session.h"
#include "lib/php/extension/exports.h"
#include "lib/php/extension/process.h"
#include "lib/php/extension/proxy.h"

namespace unomap::extension_internal {

// The options of unomap_connect.
struct Settings {
  remote::Timeout timeout;
  bool casts = false;
  bool bytes_as_strings = false;
  bool check = true;
  bool warnings = true;
  std::vector<std::string> option_files = {};

  bool operator==(const Settings&) const = default;
};

php::Mapper MapperFor(const Settings& settings, bool is_for_office = false);

// A script's connection to an office. It ends with the last of its objects, or
// with the request.
class Session : public std::enable_shared_from_this<Session> {
 public:
  // The request's one with the same arguments, if that is still connected.
  static std::shared_ptr<Session> Open(const std::string& where,
                                       const Settings& settings);
  // At the end of the request.
  static void CloseAll();

  Session(std::string where, Settings settings,
          std::unique_ptr<OfficeSession> office);
  ~Session();

  const Settings& settings() const { return settings_; }
  const Registry& types() const { return mapper_.registry(); }
  // Makes this office's types the request's, while it can be asked for them.
  void LendTypes() const;
  // It does that too, since the values that it gives may need classes.
  const php::Mapper& mapper() const;
  OfficeSession& office() const { return *office_; }
  const remote::Connection& connection() const { return office_->connection(); }
  PhpExports& exports() { return exports_; }

  // The one PHP value for an object that the connection holds as `type`.
  Zval Wrap(Type type, std::string_view oid);
  void Forget(const zend_object& object, const std::string& oid);

  // Fresh memory costs more than a large call's work, so one call's is kept for
  // the next.
  std::unique_ptr<Scratch> TakeScratch();
  void KeepScratch(std::unique_ptr<Scratch> scratch);

  // Raises the findings of a call, and those of earlier ones that are due.
  void Warn(const Reply& reply);
  // Throws what suits a failure, or what a callback has left behind.
  void Require(const absl::Status& status);
  void Close();

 private:
  void StopLendingTypes();
  void CollectLooseEnds();

  const std::string where_;
  const Settings settings_;
  const std::unique_ptr<OfficeSession> office_;
  const php::Mapper mapper_;
  std::unique_ptr<Scratch> scratch_;
  PhpExports exports_{*this};
  // They hold the session, and it does not hold them.
  absl::flat_hash_map<std::string, zend_object*> proxies_;
};

}  // namespace unomap::extension_internal

#endif  // UNOMAP_LIB_PHP_EXTENSION_SESSION_H_
