#ifndef UNOMAP_JAVA_MAPPER_H_
#define UNOMAP_JAVA_MAPPER_H_

#include <span>
#include <utility>

#include "unomap/arena.h"
#include "unomap/call.h"
#include "unomap/diagnostic.h"
#include "unomap/java_class.h"
#include "unomap/java_value.h"
#include "unomap/limits.h"

namespace unomap::java {

// One phase of a call, as Java sees it.
struct Call {
  Method method;
  Phase phase = Phase::kRequest;
  // One for each parameter: a holder for an out or in-out one. An exception
  // needs none.
  std::span<const Value> arguments = {};
  // What is returned or thrown. Null for void.
  Value result = {};
};

struct MapperOptions {
  // Put every any into a com.sun.star.uno.Any, even where a shortcut is
  // allowed.
  bool wrap_any = false;
  Limits limits = {};
};

// The UNO-to-Java mapping, both ways. Mapping to UNO is the validation: it
// reports every error. A result lies wholly in `arena`, and shares nothing with
// the input. Thread-safe.
//
//   A caller's bridge: ToUno(request), then DeliverReply or ToJava(exception).
//   A callee's bridge: ToJava(request), then ToUno(reply or exception).
class Mapper {
 public:
  explicit Mapper(ClassLoader loader, const MapperOptions& options = {})
      : loader_(std::move(loader)), options_(options) {}

  const ClassLoader& loader() const { return loader_; }
  const MapperOptions& options() const { return options_; }

  Checked<unomap::Value> ToUno(Type type, const Value& value,
                               Arena& arena) const;
  // Builds what LibreOffice's Java bridge would.
  Checked<Value> ToJava(Type type, const unomap::Value& value,
                        Arena& arena) const;

  // Reads only what travels in the call's phase, but checks every holder.
  Checked<unomap::Call> ToUno(const Call& call, Arena& arena) const;
  // Makes a holder of length 1 for each out and in-out parameter. What does not
  // travel is null or zero. An exception is never wrapped.
  Checked<Call> ToJava(const unomap::Call& call, Arena& arena) const;

  // Stores a reply's values into the holders among the request's `arguments`,
  // and returns its result; for an exception, returns that. After an error no
  // holder has changed.
  Checked<Value> DeliverReply(const unomap::Call& reply,
                              std::span<const Value> arguments,
                              Arena& arena) const;

 private:
  ClassLoader loader_;
  MapperOptions options_;
};

}  // namespace unomap::java

#endif  // UNOMAP_JAVA_MAPPER_H_
