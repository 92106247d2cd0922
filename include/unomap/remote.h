#ifndef UNOMAP_REMOTE_H_
#define UNOMAP_REMOTE_H_

// A client of a running office. docs/connections.md has whole examples.
//
//   const auto office = remote::Connection::Open("2002");
//   const remote::Result text =
//       office->Create("com.sun.star.script.Converter")
//           .Call("convertTo", {42, Type::Simple(TypeClass::kString)});
//
// Everything here may be used from any thread, but for a Batch. The child of a
// fork must open a connection of its own: the calls on one that it has
// inherited are kUnavailable, and to close that one does nothing.

#include <chrono>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "unomap/call.h"
#include "unomap/call_checker.h"
#include "unomap/filters.h"
#include "unomap/registry.h"

namespace unomap {
namespace remote_internal {
class Link;
struct ObjectState;
struct Received;
struct RemoteAccess;
}  // namespace remote_internal

namespace remote {

// How long a call may take. Without one, the connection's holds.
using Timeout = std::optional<std::chrono::milliseconds>;

class Result;

// A reference to an object, which is released with its last copy. It may also
// be null, or stand for a call that failed. Each call on that one fails alike,
// so a chain of calls needs one check at its end.
class Handle {
 public:
  Handle() = default;

  // kAborted for a UNO exception, kInvalidArgument for a call that was refused
  // before it was sent, kNotFound for an unknown method, kDeadlineExceeded,
  // kCancelled, and kUnavailable once the connection has ended. Only that one
  // is for good.
  const absl::Status& status() const { return status_; }
  bool ok() const { return status_.ok(); }
  bool has_object() const { return object_ != nullptr; }

  // `method` is "Interface::method", or a bare name. A bare name that two of
  // the object's interfaces share may mean either, or be refused. `arguments`
  // are the in and in-out ones. The object is asked for each interface once.
  // A call that runs out of time may still be carried out, even after later
  // ones. The timeout also bounds the calls of the callbacks that it causes.
  Result Call(std::string_view method,
              const std::vector<Literal>& arguments = {},
              Timeout timeout = {}) const;
  // The same for a method that has been looked up.
  Result Invoke(const Method& method,
                const std::vector<Literal>& arguments = {},
                Timeout timeout = {}) const;
  // A property, an attribute, the methods getName and setName, or else the
  // element of that name. The status of an unknown name has the nearest. Set
  // gives a value the member's type, unless it is Typed() or would change.
  Result Get(std::string_view property, Timeout timeout = {}) const;
  Result Set(std::string_view property, const Literal& value,
             Timeout timeout = {}) const;
  // Those of a container or an enumeration, in order. The timeout is for each.
  absl::StatusOr<std::vector<Result>> Elements(Timeout timeout = {}) const;
  // Whether the object has the interface.
  absl::StatusOr<bool> Is(std::string_view interface_name,
                          Timeout timeout = {}) const;

  // Those that the object lists, if it does. It may have more.
  absl::StatusOr<std::vector<Type>> Interfaces(Timeout timeout = {}) const;
  // Answers a check's questions by asking the object. The timeout is for all.
  std::unique_ptr<CalledObject> Inspect(Timeout timeout = {}) const;
  // Its id in a Value, or empty.
  std::string_view oid() const;

  // As an argument. The literal keeps the object alive.
  operator Literal() const;  // NOLINT(google-explicit-constructor)

  friend bool operator==(const Handle& a, const Handle& b) {
    return a.object_ == b.object_ && a.ok() == b.ok();
  }

 private:
  friend struct remote_internal::RemoteAccess;

  std::shared_ptr<remote_internal::ObjectState> object_;
  absl::Status status_;
};

// What a call gave. If that is an object, this is a handle to it too. Its
// values, and the objects in them, live as long as any copy or part of it.
class [[nodiscard]] Result : public Handle {
 public:
  Result() = default;

  // Void unless ok(). It does not keep the result alive.
  Value value() const { return ok() ? value_ : Value(); }
  // The value as a Primitive, a std::string, a Type or an Enumerator, or else
  // why not. A number is widened as by Extract.
  template <typename T>
  absl::StatusOr<T> As() const {
    if (!ok()) return status();
    if constexpr (std::is_same_v<T, std::string>) {
      const absl::StatusOr<std::string_view> text =
          value_.Get<std::string_view>();
      if (!text.ok()) return text.status();
      return std::string(*text);
    } else if constexpr (std::is_same_v<T, Enumerator>) {
      return value_.GetEnum();
    } else if constexpr (Primitive<T>) {
      return Extract(Value::Of(T()).type(), value_)
          .value_or(value_)
          .template Get<T>();
    } else {
      return value_.Get<T>();
    }
  }
  // The UNO exception that the call threw. It is void if the call succeeded,
  // and fails alike if the call failed in another way.
  Result thrown() const;
  // Why the call was refused, and any warnings.
  std::span<const Diagnostic> diagnostics() const;

  // A part of the value, as for Value::At.
  Result At(std::size_t index) const;
  Result At(std::string_view name_or_path) const;
  // An out or in-out argument.
  Result Argument(std::string_view name) const;

  // As an argument or an answer. The literal keeps the result alive.
  operator Literal() const;  // NOLINT(google-explicit-constructor)

  // Compare their value(), or compare them as Handles.
  friend bool operator==(const Result&, const Result&) = delete;

 private:
  friend struct remote_internal::RemoteAccess;

  Value value_;
  std::shared_ptr<const remote_internal::Received> message_;
};

// A call that the office makes to one of our objects.
class Callback {
 public:
  const Method& method() const;
  // An in or in-out argument.
  Result Argument(std::string_view name) const;

 private:
  friend struct remote_internal::RemoteAccess;

  std::shared_ptr<const remote_internal::Received> message_;
};

// The reply to a Callback. If it does not suit the method, the office gets a
// RuntimeException that says why. It is read after the handler has returned, so
// give it a Result, and not the value() of one.
struct Answer {
  // `exception` is Typed(), or the thrown() of a Result.
  static Answer Throw(Literal exception) {
    return {std::move(exception), {}, true};
  }

  Literal result = {};
  // The out and in-out arguments, in order.
  std::vector<Literal> arguments = {};
  bool is_thrown = false;
};

// It runs on the thread whose call caused the callback, or on one of the
// connection's own if the office began it. So it may run on several at once. It
// may make calls. What it throws reaches the office as a RuntimeException.
using Handler = std::function<Answer(const Callback&)>;

// Calls that go out together, which is far quicker than one by one. They are
// made in order, and one that fails does not stop the rest. A call that could
// cause a callback goes alone: each one while the office holds an object of
// ours, and by default each whose name does not start with get, is or has.
class Batch {
 public:
  // As Handle::Call.
  void Add(Handle object, std::string method,
           std::vector<Literal> arguments = {});
  // A result for each call, in order. The timeout is for all of them. The batch
  // is empty afterwards.
  [[nodiscard]] std::vector<Result> Run(Timeout timeout = {});

 private:
  friend struct remote_internal::RemoteAccess;
  struct Item {
    Handle object;
    std::string method;
    std::vector<Literal> arguments;
  };

  std::vector<Item> items_;
};

// Later releases may add members at the end.
struct ConnectionOptions {
  // Without them, the office is asked for each type when it is first needed.
  // So is one of another version than theirs, and its definitions win. Those of
  // your types that it has alike stay good; Connection::types() has the rest.
  std::optional<Registry> types = {};
  // For each call that names none. By default a call may take any time.
  Timeout timeout = {};
  std::chrono::milliseconds connect_timeout = std::chrono::seconds(10);
  // Whether a call with an error, as CallChecker finds them, is refused.
  bool check_calls = false;
  std::vector<std::string> option_files = {};
  Limits limits = {};
  // A promise that the office calls no other client back, as a HeadlessOffice
  // of your own does not. A Batch then sends calls of any name together.
  bool is_sole_client = false;
  // For a language that has one thread. A handler then never runs on a thread
  // of the connection's: a callback that the office begins waits until a call
  // is under way, or Connection::Serve.
  bool has_one_thread = false;
  // Lets a host language handle its signals during a wait. A calling thread
  // runs it before it sends, on a signal, and ten times a second, with nothing
  // locked. While it is true, calls end as kCancelled, and as after a timeout
  // the connection lives on. It must not throw.
  std::function<bool()> is_interrupted = {};
};

class Connection {
 public:
  // `where` is a port on this machine ("2002"), "host:port", a whole uno: URL,
  // or a connection string such as "pipe,name=office". An error's message
  // starts with it.
  static absl::StatusOr<Connection> Open(std::string_view where,
                                         const ConnectionOptions& options = {});
  Connection(Connection&&) noexcept;
  Connection& operator=(Connection&&) noexcept;
  ~Connection();

  // Ends each waiting call, and waits for the handlers that run on the
  // connection's threads. Handles stay safe to use, and their calls fail.
  // types() learns nothing more from the office.
  void Close();
  // OK until the connection ends, and then the reason.
  absl::Status status() const;

  const Registry& types() const;
  // The object that `where` names; by default the component context.
  Handle root() const;
  // A new instance of a service.
  Result Create(std::string_view service,
                const std::vector<Literal>& arguments = {},
                Timeout timeout = {}) const;
  // An object of ours with these interfaces, such as a listener or a stream. It
  // lives while a handle or the office holds it.
  Result NewObject(const std::vector<std::string>& interfaces,
                   Handler handler) const;
  // The object with this id, if a handle or a result still holds it. Else null.
  Handle Find(std::string_view oid) const;
  // With `has_one_thread`, waits for a callback and serves it. False if none
  // has come in that time, or, with `is_interrupted`, once a signal has.
  absl::StatusOr<bool> Serve(std::chrono::milliseconds time) const;
  // A constant or an enum's member: "com.sun.star.awt.FontWeight.BOLD".
  Result Constant(std::string_view name) const;
  // A []PropertyValue.
  Literal Options(
      const std::vector<std::pair<std::string, Literal>>& options) const;

  // What the office has, with its extensions, for a registry or a checker of
  // your own. The source keeps a connection to the office while it lives.
  absl::StatusOr<std::shared_ptr<DefinitionSource>> FetchTypes() const;
  absl::StatusOr<FilterCatalogue> FetchFilters(Timeout timeout = {}) const;

 private:
  friend struct remote_internal::RemoteAccess;
  struct State;
  explicit Connection(std::unique_ptr<State> state);

  std::unique_ptr<State> state_;
};

// The URL of a path on this machine, which may be relative.
std::string FileUrl(const std::string& path);

}  // namespace remote
}  // namespace unomap

#endif  // UNOMAP_REMOTE_H_
