#ifndef UNOMAP_LIB_PHP_EXTENSION_SESSION_H_
#define UNOMAP_LIB_PHP_EXTENSION_SESSION_H_

#include <sys/types.h>

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "lib/php/extension/exports.h"
#include "lib/php/extension/process.h"
#include "lib/php/extension/proxy.h"
#include "unomap/call_checker.h"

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

  Session(std::string where, Settings settings, ReachedOffice office);
  ~Session();

  const Settings& settings() const { return settings_; }
  const Registry& types() const { return mapper_.registry(); }
  // It also makes this office's types the request's, since the values that it
  // gives may need classes.
  const php::Mapper& mapper() const;
  Exports& exports() { return exports_; }
  // Throws in a child of the process that connected.
  const remote::Connection& connection() const;
  // For a call of `method`. The office's filters are fetched when first needed.
  // A copy, since a callback may replace it while it asks the office.
  CallChecker CheckerFor(const Method& method);

  // The one PHP object for an object that the connection holds as `type`. A new
  // one is asked for its interfaces, unless its class is given.
  Zval Wrap(Type type, std::string_view oid, ProxyClass* cls = nullptr);
  void Forget(const zend_object& object, const std::string& oid);

  // Fresh memory costs more than a large call's work, so one call's is kept for
  // the next.
  std::unique_ptr<Scratch> TakeScratch();
  void KeepScratch(std::unique_ptr<Scratch> scratch);

  // Throws what suits a failure, or what a callback has left behind.
  void Require(const absl::Status& status);
  void Close();

 private:
  // Makes this office's types the request's, while it can be asked for them.
  void LendTypes() const;
  void StopAskingForTypes();
  ProxyClass& AskForClass(const remote::Handle& handle, Type type);

  const std::string where_;
  const Settings settings_;
  const pid_t process_;
  // The child of a fork must leave it alone, since it is the parent's too.
  std::unique_ptr<ReachedOffice> office_;
  const php::Mapper mapper_;
  std::optional<CallChecker> checker_;
  bool has_own_filters_ = false;
  std::unique_ptr<Scratch> scratch_;
  Exports exports_{*this};
  // They hold the session, and it does not hold them.
  absl::flat_hash_map<std::string, zend_object*> proxies_;
};

}  // namespace unomap::extension_internal

#endif  // UNOMAP_LIB_PHP_EXTENSION_SESSION_H_
