#include <filesystem>

#include "absl/strings/ascii.h"
#include "lib/office/options/description.h"
#include "lib/remote/invocation.h"
#include "lib/remote/office/facts.h"
#include "lib/text/format.h"
#include "lib/text/status.h"
#include "lib/types/type_table.h"

namespace unomap::remote {

using remote_internal::Deadline;
using remote_internal::Link;
using remote_internal::RemoteAccess;
using text_internal::Cat;
using types_internal::TypeAccess;

struct Connection::State {
  State(remote_internal::Where place, std::string text,
        ConnectionOptions chosen)
      : where(std::move(place)),
        name(std::move(text)),
        options(std::move(chosen)) {}
  State(const State&) = delete;
  State& operator=(const State&) = delete;
  ~State() {
    if (link != nullptr) link->Close();
  }

  Result Resolve(std::string_view object, Deadline deadline) const {
    Result found = remote_internal::ResolveName(*link, object, deadline);
    if (found.has_object() || !found.ok()) return found;
    return RemoteAccess::Failure(
        absl::NotFoundError(Cat(name, ": the peer has no object named ",
                                text_internal::Quote(object))));
  }

  absl::Status Connect(const Registry& types, Deadline deadline) {
    UNOMAP_ASSIGN_OR_RETURN(
        link, Link::Open(where, name, types, options.limits, deadline));
    link->timeout = options.timeout;
    if (options.has_one_thread) link->LeaveCallbacksToCallers();
    link->is_sole_client = options.is_sole_client;
    // The office hangs up once nothing is held, so these stay to the end.
    root = Resolve(where.object, deadline);
    link->root = RemoteAccess::ObjectOf(root);
    link->is_interrupted = options.is_interrupted;
    context = where.object == remote_internal::kContextName || !root.ok()
                  ? root
                  : Resolve(remote_internal::kContextName, deadline);
    return root.status();
  }

  // A second connection, for NewOfficeSource.
  absl::StatusOr<Connection> OpenForTypes(Deadline deadline) const {
    UNOMAP_ASSIGN_OR_RETURN(const Registry types,
                            remote_internal::ReflectionTypes());
    auto second = std::make_unique<State>(where, name, ConnectionOptions());
    second->where.object = remote_internal::kContextName;
    UNOMAP_RETURN_IF_ERROR(second->Connect(types, deadline));
    return Connection(std::move(second));
  }

  // Connects with the types that `make` builds on the office's.
  template <typename Make>
  absl::Status ConnectWithOfficeTypes(Make make, Deadline deadline) {
    UNOMAP_ASSIGN_OR_RETURN(Connection second, OpenForTypes(deadline));
    const std::shared_ptr<Link> types_link = second.state_->link;
    UNOMAP_ASSIGN_OR_RETURN(
        const auto source,
        remote_internal::NewOfficeSource(std::move(second), deadline));
    UNOMAP_ASSIGN_OR_RETURN(const Registry types, make(source));
    UNOMAP_RETURN_IF_ERROR(Connect(types, deadline));
    link->types_link = types_link;
    return absl::OkStatus();
  }

  // Replaces a connection whose types may not be its office's.
  static absl::Status YieldToOffice(Connection& connection, Deadline deadline) {
    const State& first = *connection.state_;
    const absl::StatusOr<remote_internal::Product> product =
        remote_internal::FetchProduct(connection, deadline);
    UNOMAP_RETURN_IF_ERROR(
        text_internal::InContext(first.name, product.status()));
    const Registry& given = connection.types();
    if (product->version.empty() ||
        TypeAccess::Table(given).IsOfVersion(product->version))
      return absl::OkStatus();
    auto state =
        std::make_unique<State>(first.where, first.name, first.options);
    UNOMAP_RETURN_IF_ERROR(state->ConnectWithOfficeTypes(
        [&](const auto& source) -> absl::StatusOr<Registry> {
          return TypeAccess::Overlay(given, source, product->version);
        },
        deadline));
    connection.state_ = std::move(state);
    return absl::OkStatus();
  }

  remote_internal::Where where;
  std::string name;
  ConnectionOptions options;
  std::shared_ptr<Link> link;
  Handle root;
  Handle context;
  std::mutex mutex;
  Handle manager;
};

absl::StatusOr<Connection> Connection::Open(std::string_view where,
                                            const ConnectionOptions& options) {
  const Deadline deadline =
      remote_internal::DeadlineIn(options.connect_timeout);
  UNOMAP_ASSIGN_OR_RETURN(Connection connection,
                          RemoteAccess::OpenAsGiven(where, options, deadline));
  if (options.types &&
      TypeAccess::Table(*options.types).has_office_definitions())
    UNOMAP_RETURN_IF_ERROR(State::YieldToOffice(connection, deadline));
  if (options.check_calls) {
    UNOMAP_ASSIGN_OR_RETURN(FilterCatalogue filters,
                            connection.FetchFilters(options.connect_timeout));
    UNOMAP_ASSIGN_OR_RETURN(
        connection.state_->link->checker,
        CallChecker::Create(
            connection.types(),
            {std::move(filters), options.option_files, options.limits}));
  }
  return connection;
}

Connection::Connection(std::unique_ptr<State> state)
    : state_(std::move(state)) {}
Connection::Connection(Connection&&) noexcept = default;
Connection& Connection::operator=(Connection&&) noexcept = default;
Connection::~Connection() = default;

void Connection::Close() { state_->link->Close(); }
absl::Status Connection::status() const { return state_->link->status(); }
const Registry& Connection::types() const { return state_->link->types(); }
Handle Connection::root() const { return state_->root; }

Result Connection::Create(std::string_view service,
                          const std::vector<Literal>& arguments,
                          Timeout timeout) const {
  if (absl::Status own = state_->link->RequireOwnProcess(); !own.ok())
    return RemoteAccess::Failure(std::move(own));
  const Handle& context = state_->context;
  const Deadline deadline = remote_internal::DeadlineOf(context, timeout);
  std::unique_lock lock(state_->mutex);
  Handle manager = state_->manager;
  lock.unlock();
  if (!manager.has_object()) {
    manager = remote_internal::Invoke(
        context, "com.sun.star.uno.XComponentContext::getServiceManager", {},
        deadline);
    const std::lock_guard again(state_->mutex);
    state_->manager = manager;
  }
  constexpr std::string_view kFactory =
      "com.sun.star.lang.XMultiComponentFactory::";
  Result made =
      arguments.empty()
          ? remote_internal::Invoke(manager,
                                    Cat(kFactory, "createInstanceWithContext"),
                                    {service, context}, deadline)
          : remote_internal::Invoke(
                manager, Cat(kFactory, "createInstanceWithArgumentsAndContext"),
                {service, List(arguments), context}, deadline,
                /*may_check=*/true);
  if (made.has_object() || !made.ok()) return made;
  return RemoteAccess::Failure(absl::NotFoundError(
      Cat("the office has no service ", text_internal::Quote(service))));
}

Result Connection::NewObject(const std::vector<std::string>& interfaces,
                             Handler handler) const {
  if (absl::Status own = state_->link->RequireOwnProcess(); !own.ok())
    return RemoteAccess::Failure(std::move(own));
  const remote_internal::LookupScope lookups(
      remote_internal::DeadlineOf(root(), {}));
  std::vector<Type> implemented = {types().x_interface()};
  for (const std::string& name : interfaces) {
    const absl::StatusOr<Type> type = types().FindType(name);
    if (!type.ok()) return RemoteAccess::Failure(type.status());
    if (type->type_class() != TypeClass::kInterface) {
      return RemoteAccess::Failure(absl::InvalidArgumentError(
          Cat(type->name(), " is not an interface")));
    }
    implemented.push_back(*type);
  }
  if (!handler)
    return RemoteAccess::Failure(
        absl::InvalidArgumentError("the handler is empty"));
  return RemoteAccess::ResultOf(
      state_->link->NewLocalObject(std::move(implemented), std::move(handler)));
}

Handle Connection::Find(std::string_view oid) const {
  return RemoteAccess::HandleOf(state_->link->FindObject(oid));
}

absl::StatusOr<bool> Connection::Serve(std::chrono::milliseconds time) const {
  if (!state_->options.has_one_thread)
    return absl::FailedPreconditionError(
        "the connection's own threads serve its callbacks");
  return state_->link->ServeOne(remote_internal::DeadlineIn(time));
}

Literal Connection::Options(
    const std::vector<std::pair<std::string, Literal>>& options) const {
  const absl::StatusOr<Type> list =
      types().FindType(office_internal::kPropertyValues);
  if (!list.ok()) return RemoteAccess::Failure(list.status());
  std::vector<Literal> entries;
  entries.reserve(options.size());
  for (const auto& [name, value] : options)
    entries.push_back(Fields({{"Name", name}, {"Value", value}}));
  return Typed(*list, List(std::move(entries)));
}

absl::StatusOr<std::shared_ptr<DefinitionSource>> Connection::FetchTypes()
    const {
  const Deadline deadline =
      remote_internal::DeadlineIn(state_->options.connect_timeout);
  UNOMAP_ASSIGN_OR_RETURN(Connection second, state_->OpenForTypes(deadline));
  return remote_internal::NewOfficeSource(std::move(second), deadline);
}

absl::StatusOr<FilterCatalogue> Connection::FetchFilters(
    Timeout timeout) const {
  return remote_internal::FetchFilters(*this, timeout);
}

std::string FileUrl(const std::string& path) {
  std::error_code error;
  std::string url = "file://";
  for (const char c : std::filesystem::absolute(path, error).string()) {
    if (absl::ascii_isalnum(c) ||
        std::string_view("/.-_~").find(c) != std::string_view::npos) {
      url += c;
    } else {
      text_internal::Append(
          url, "%", absl::AsciiStrToUpper(Cat(absl::Hex(c, absl::kZeroPad2))));
    }
  }
  return url;
}

}  // namespace unomap::remote

namespace unomap::remote_internal {

absl::StatusOr<remote::Connection> RemoteAccess::OpenAsGiven(
    std::string_view where, const remote::ConnectionOptions& options,
    Deadline deadline) {
  const std::string name = Excerpt(where);
  absl::StatusOr<Where> place = Where::Parse(where);
  if (!place.ok()) return InContext(name, place.status());
  auto state = std::make_unique<remote::Connection::State>(*std::move(place),
                                                           name, options);
  const auto load = [&](const auto& source) {
    return LoadRegistry({.source = source}, options.limits);
  };
  UNOMAP_RETURN_IF_ERROR(options.types
                             ? state->Connect(*options.types, deadline)
                             : state->ConnectWithOfficeTypes(load, deadline));
  return remote::Connection(std::move(state));
}

}  // namespace unomap::remote_internal
