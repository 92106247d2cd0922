#ifndef UNOMAP_LIB_JVM_CHECKERS_H_
#define UNOMAP_LIB_JVM_CHECKERS_H_

#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "absl/container/node_hash_map.h"
#include "lib/office/inspection.h"
#include "lib/office/outcomes/loose_ends.h"
#include "lib/remote/office/facts.h"
#include "unomap/java_mapper.h"

namespace unomap::jvm_internal {

// What a Checker's handle points to. Thread-safe.
class Checkers {
 public:
  explicit Checkers(CallChecker calls, bool has_office_types = false);

  // The same for a running office. If its version is not that of the types, it
  // is asked for its own at `where`, unless that is empty.
  absl::StatusOr<std::unique_ptr<Checkers>> ForOffice(
      const remote_internal::Product& office, const std::string& where) const;

  const java::Mapper& mapper() const { return mapper_; }
  const CallChecker& calls() const { return calls_; }
  // Of all its guards, since one may set back what another has changed.
  LooseEnds& loose_ends() const { return loose_ends_; }
  const Knowledge& knowledge() const { return Knowledge::Within(calls_); }
  bool has_office_types() const { return has_office_types_; }
  // Null if there is no such method. It lives as long as this does.
  const Method* Prepare(const std::string& name);
  // As Native.layout.
  std::optional<std::vector<std::string>> LayoutOf(std::string_view name) const;

 private:
  CallChecker calls_;
  java::Mapper mapper_;
  bool has_office_types_;
  mutable LooseEnds loose_ends_;
  std::mutex mutex_;
  absl::node_hash_map<std::string, Method> methods_;
};

}  // namespace unomap::jvm_internal

#endif  // UNOMAP_LIB_JVM_CHECKERS_H_
