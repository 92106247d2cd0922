#include "lib/dynamic/members.h"

#include "absl/algorithm/container.h"
#include "lib/dynamic/portrait.h"
#include "lib/dynamic/wording.h"
#include "lib/office/live/elsewhere.h"
#include "lib/remote/invocation.h"
#include "lib/remote/office/called_object.h"

namespace unomap::dynamic_internal {
namespace {

constexpr std::string_view kGetProperty =
    "com.sun.star.beans.XPropertySet::getPropertyValue";
constexpr std::string_view kSetProperty =
    "com.sun.star.beans.XPropertySet::setPropertyValue";

// Finds what one name is to one object. A question that is cut short ends the
// search with its status.
class Search {
 public:
  Search(const LiveObject& object, std::string_view name, Caller call,
         Unlisted unlisted)
      : object_(object),
        name_(name),
        call_(call),
        tries_unlisted_(unlisted == Unlisted::kTried) {}

  std::optional<Reply> Get() {
    if (accessors_.getter && !IsHiddenByProperty())
      return Make({*accessors_.getter});
    if (std::optional<Reply> read = ReadProperty()) return read;
    if (accessors_.getter) return Make({*accessors_.getter});
    return IsElement() ? Make("getByName", false) : NoMember();
  }

  std::optional<Reply> Set() {
    if (accessors_.setter && !IsHiddenByProperty())
      return Make({*accessors_.setter, {}, true});
    // Some objects take any name without a word.
    if (HasProperties() && !accessors_.is_attribute &&
        (tries_unlisted_ ? !IsUnlisted() || ReadProperty()
                         : IsListed() == true)) {
      Reply written = Make(kSetProperty, true);
      if (!Disowns(written.result)) return written;
    }
    if (accessors_.setter) return Make({*accessors_.setter, {}, true});
    if (accessors_.getter && status_.ok())
      return Reply::Failure(OnlyReadable(name_));
    return IsElement() ? Make("replaceByName", true) : NoMember();
  }

 private:
  Reply Make(const Step& step) {
    return status_.ok() ? call_(step) : Reply::Failure(status_);
  }
  Reply Make(std::string_view method, bool takes_value) {
    if (!status_.ok()) return Reply::Failure(status_);
    return CallNamed(object_, method, call_, name_, takes_value);
  }
  std::optional<Reply> NoMember() const {
    return status_.ok() ? std::nullopt : std::optional(Reply::Failure(status_));
  }

  bool HasProperties() const { return object_.cls.Has("beans.XPropertySet"); }

  // Nothing if the object does not say.
  std::optional<bool> IsListed() {
    if (!status_.ok()) return std::nullopt;
    RemoteInterview interview(RemoteAccess::ObjectOf(object_.handle),
                              object_.deadline);
    const auto listed = interview.Properties(name_);
    status_ = interview.status();
    if (!listed || listed->empty()) return std::nullopt;
    return absl::c_any_of(
        *listed, [&](const PropertyDef& each) { return each.name == name_; });
  }
  bool IsUnlisted() { return IsListed() == false; }

  // One object answers for its class, since a new one in each turn of a loop
  // would cost more questions than calls. If it is wrong about another, the
  // accessors are there to fall back on.
  bool IsHiddenByProperty() {
    if (accessors_.is_attribute || !HasProperties()) return false;
    if (accessors_.is_property) return *accessors_.is_property;
    const std::optional<bool> is_listed = IsListed();
    if (is_listed) object_.cls.NoteIsProperty(name_, *is_listed);
    return is_listed == true;
  }

  // Likewise, and then the office's answer shows whether that was wrong.
  bool MayBeListed() {
    if (accessors_.is_property == true) return true;
    if (IsListed() != true) return false;
    object_.cls.NoteIsProperty(name_, true);
    return true;
  }

  // Where only listed names count, the office's word on one of those stands.
  bool Disowns(const remote::Result& result) {
    return IsUnknownProperty(result) &&
           (tries_unlisted_ || accessors_.getter || accessors_.setter ||
            IsListed() != true);
  }

  std::optional<Reply> ReadProperty() {
    if (!HasProperties() || !(tries_unlisted_ || MayBeListed()))
      return std::nullopt;
    Reply read = Make(kGetProperty, false);
    if (IsCutShort(read.result.status())) status_ = read.result.status();
    // Some objects, such as a spreadsheet, give void for a name that they lack.
    const bool is_void =
        read.result.ok() && read.result.value().type() == Type();
    if (Disowns(read.result) || (is_void && IsUnlisted())) return std::nullopt;
    return read;
  }

  bool IsElement() {
    if (!status_.ok() || !object_.cls.Has("container.XNameAccess"))
      return false;
    const remote::Result has = AskNamed(object_, "hasByName", name_);
    if (IsCutShort(has.status())) status_ = has.status();
    return has.As<bool>().value_or(false);
  }

  const LiveObject& object_;
  const std::string_view name_;
  const Caller call_;
  const bool tries_unlisted_;
  const Class::Accessors accessors_ = object_.cls.AccessorsOf(name_);
  absl::Status status_ = RequireRemoteObject(object_.handle);
};

}  // namespace

absl::Status OnlyReadable(std::string_view name) {
  return absl::FailedPreconditionError(
      Cat("the property ", Quote(name), " can only be read"));
}

bool IsUnknownProperty(const remote::Result& result) {
  return absl::IsAborted(result.status()) &&
         result.thrown().value().type().name() ==
             "com.sun.star.beans.UnknownPropertyException";
}

std::optional<Reply> GetMember(const LiveObject& object, std::string_view name,
                               Caller call, Unlisted unlisted) {
  return Search(object, name, call, unlisted).Get();
}

std::optional<Reply> SetMember(const LiveObject& object, std::string_view name,
                               Caller call, Unlisted unlisted) {
  return Search(object, name, call, unlisted).Set();
}

std::string NearMember(const LiveObject& object, std::string_view name) {
  const std::vector<Portrait::Property> known = ListProperties(object);
  NearestName nearest(name);
  for (const Portrait::Property& each : known) nearest.Consider(each.name);
  return Printable(nearest.Hint());
}

Diagnostic NoSuchMember(const LiveObject& object, std::string_view name) {
  RemoteInterview interview(RemoteAccess::ObjectOf(object.handle),
                            object.deadline);
  std::optional<std::string> hint =
      FindElsewhere(interview, name, /*writes=*/false);
  return {Severity::kError, Rule::kUnknownProperty, "",
          Cat("it has no property ", Quote(name)),
          hint ? *std::move(hint) : NearMember(object, name)};
}

std::optional<PropertyDef> ListedProperty(const LiveObject& object,
                                          std::string_view name) {
  RemoteInterview interview(RemoteAccess::ObjectOf(object.handle),
                            object.deadline);
  for (PropertyDef& each :
       interview.Properties(name).value_or(std::vector<PropertyDef>())) {
    if (each.name == name) return std::move(each);
  }
  return std::nullopt;
}

Expected ExpectValue(const LiveObject& object, const Step& step) {
  const std::size_t index = step.key ? 1 : 0;
  if (index >= step.method.parameters().size()) return {};
  const auto* name =
      step.key ? std::get_if<std::string_view>(&*step.key) : nullptr;
  RemoteInterview interview(RemoteAccess::ObjectOf(object.handle),
                            object.deadline);
  switch (RoleOf(step.method, index)) {
    case ArgumentRole::kProperty:
      if (name == nullptr) return {};
      return ExpectProperty(object.cls.types(), interview, *name);
    case ArgumentRole::kElement:
      return ExpectElement(object.cls.types(), interview, step.method,
                           name != nullptr ? *name : "");
    default:
      return {step.method.parameters()[index].type};
  }
}

}  // namespace unomap::dynamic_internal
