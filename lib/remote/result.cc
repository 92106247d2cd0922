#include "lib/remote/access.h"
#include "lib/text/format.h"
#include "lib/text/status.h"
#include "lib/value/literal_reader.h"

namespace unomap {
namespace remote_internal {

using remote::Result;

std::string QualifiedName(const Method& method) {
  return Cat(method.declaring_type().name(), "::", method.name());
}

std::string RefusalText(std::string_view subject,
                        std::span<const Diagnostic> diagnostics) {
  constexpr std::size_t kMostShown = 10;
  std::string text = Cat(subject, ":");
  std::size_t errors = 0;
  for (const Diagnostic& each : diagnostics) {
    if (each.is_error() && errors++ < kMostShown)
      Append(text, "\n", each.ToString());
  }
  if (errors > kMostShown) Append(text, "\nand ", errors - kMostShown, " more");
  return text;
}

Result RemoteAccess::ResultOf(ObjectPointer object) {
  const Value value = object->AsValue(object->link->types().x_interface());
  return Reply({value, nullptr, std::move(object)}, {});
}

Result RemoteAccess::Failure(absl::Status status) {
  Result result;
  result.status_ = std::move(status);
  return result;
}

Result RemoteAccess::Hinted(Result failed, std::string_view hint) {
  failed.status_ =
      absl::Status(failed.status_.code(),
                   WithHint(std::string(failed.status_.message()), hint));
  return failed;
}

Result RemoteAccess::Refusal(const Method& method,
                             std::vector<Diagnostic> diagnostics) {
  Result result = Failure(absl::InvalidArgumentError(
      RefusalText(QualifiedName(method), diagnostics)));
  auto message = std::make_shared<Received>();
  message->diagnostics = std::move(diagnostics);
  result.message_ = std::move(message);
  return result;
}

Result RemoteAccess::Part(const absl::StatusOr<Value>& value,
                          std::shared_ptr<const Received> message) {
  if (!value.ok()) return Failure(value.status());
  Result result;
  result.value_ = *value;
  if (value->type().type_class() == TypeClass::kInterface &&
      !value->GetOid()->empty()) {
    result.object_ = message->link->FindObject(*value->GetOid());
    result.status_ = message->link->RequireOwnProcess();
  }
  result.message_ = std::move(message);
  return result;
}

Result RemoteAccess::Reply(Outcome outcome, std::vector<Diagnostic> warnings) {
  if (!warnings.empty()) {
    if (!outcome.message) outcome.message = std::make_shared<Received>();
    std::vector<Diagnostic>& all = outcome.message->diagnostics;
    all.insert(all.begin(), warnings.begin(), warnings.end());
  }
  if (outcome.object != nullptr) {
    Result result;
    result.value_ = outcome.value;
    result.object_ = std::move(outcome.object);
    if (outcome.message) {
      outcome.message->objects = {result.object_};
      result.message_ = std::move(outcome.message);
    } else {
      // It points to no message, but keeps the value alive as one would.
      result.message_ = {result.object_, nullptr};
    }
    return result;
  }
  const bool is_thrown =
      outcome.message && outcome.message->call.phase == Phase::kException;
  Result result = Part(outcome.value, std::move(outcome.message));
  if (!is_thrown) return result;
  const std::string_view text = outcome.value.At(std::size_t{0})
                                    .value_or(Value())
                                    .Get<std::string_view>()
                                    .value_or("");
  result.status_ = absl::AbortedError(Cat(
      outcome.value.type().name(), text.empty() ? "" : ": ", Printable(text)));
  return result;
}

remote::Callback RemoteAccess::CallbackOf(
    std::shared_ptr<const Received> request) {
  remote::Callback callback;
  callback.message_ = std::move(request);
  return callback;
}

}  // namespace remote_internal

namespace remote {

using remote_internal::RemoteAccess;
using value_internal::LiteralAccess;

Handle::operator Literal() const {
  if (!ok()) return LiteralAccess::Failed(std::string(status_.message()));
  if (object_ == nullptr) return nullptr;
  return LiteralAccess::Reference(
      std::string(object_->oid), object_->link->types().x_interface(), object_);
}

Result::operator Literal() const {
  if (!ok()) return static_cast<const Handle&>(*this);
  if (!has_object()) return LiteralAccess::Owning(value_, message_);
  return LiteralAccess::Reference(std::string(*value_.GetOid()), value_.type(),
                                  RemoteAccess::ObjectOf(*this));
}

Result Result::thrown() const {
  if (ok()) return {};
  return value_.type() == Type() ? *this : RemoteAccess::Part(value_, message_);
}

std::span<const Diagnostic> Result::diagnostics() const {
  if (message_ == nullptr) return {};
  return message_->diagnostics;
}

Result Result::At(std::size_t index) const {
  return ok() ? RemoteAccess::Part(value_.At(index), message_) : *this;
}

Result Result::At(std::string_view name_or_path) const {
  return ok() && !name_or_path.empty()
             ? RemoteAccess::Part(value_.At(name_or_path), message_)
             : *this;
}

Result Result::Argument(std::string_view name) const {
  if (!ok()) return *this;
  return RemoteAccess::Part(
      (message_ != nullptr ? message_->call : unomap::Call()).Argument(name),
      message_);
}

const Method& Callback::method() const { return message_->call.method; }

Result Callback::Argument(std::string_view name) const {
  return RemoteAccess::Part(message_->call.Argument(name), message_);
}

}  // namespace remote
}  // namespace unomap
