#include "lib/dynamic/classes.h"

#include <algorithm>

#include "absl/algorithm/container.h"
#include "absl/strings/match.h"
#include "lib/dynamic/wording.h"
#include "lib/office/live/interview.h"
#include "lib/remote/invocation.h"
#include "lib/types/type_data.h"

namespace unomap::dynamic_internal {
namespace {

// A program may make names up as it goes.
constexpr std::size_t kMostKeptAccessors = 4096;

bool IsQualified(std::string_view name) { return name.find("::") != name.npos; }

bool IsOfAttribute(const std::optional<Method>& accessor) {
  return accessor && accessor->kind() != Method::Kind::kMethod;
}

}  // namespace

bool IsCallable(const Method& method) {
  return method.declaring_type().name() != kXInterfaceName ||
         method.function_id() == 0;
}

Class::Class(Classes& table, std::span<const Type> interfaces)
    : table_(table), interfaces_(interfaces.begin(), interfaces.end()) {
  for (const Type type : interfaces_) {
    for (const Type each : DataOf(type).ancestry) {
      if (each.name().starts_with(kQuestionModule))
        names_.insert(each.name().substr(kQuestionModule.size()));
    }
  }
}

const Registry& Class::types() const { return table_.types(); }

bool Class::Has(Type interface) const {
  return absl::c_any_of(interfaces_,
                        [&](Type each) { return each.IsA(interface); });
}

bool Class::Has(std::string_view name) const { return names_.contains(name); }

const Class& Class::With(Type interface) const {
  if (Has(interface)) return *this;
  std::vector<Type> more = interfaces_;
  more.push_back(interface);
  return table_.Of(more);
}

std::vector<Method> Class::Search(std::string_view name) const {
  std::vector<Method> found;
  if (IsQualified(name)) {
    const absl::StatusOr<Method> method = types().FindMethod(name);
    if (method.ok() && IsCallable(*method)) found.push_back(*method);
    return found;
  }
  for (const Type type : interfaces_) {
    for (const Method& method : type.methods()) {
      const auto is_same = [&](const Method& other) {
        return other.declaring_type() == method.declaring_type() &&
               other.name() == method.name() && other.kind() == method.kind();
      };
      if (absl::EqualsIgnoreCase(ToAbsl(method.name()), ToAbsl(name)) &&
          IsCallable(method) && absl::c_none_of(found, is_same))
        found.push_back(method);
    }
  }
  std::stable_partition(found.begin(), found.end(), [&](const Method& each) {
    return each.name() == name;
  });
  return found;
}

std::span<const Method> Class::MethodsNamed(std::string_view name) const {
  if (const std::lock_guard lock(mutex_); methods_.contains(ToAbsl(name)))
    return methods_.at(ToAbsl(name));
  std::vector<Method> found = Search(name);
  if (found.empty()) return {};
  const std::lock_guard lock(mutex_);
  return methods_.try_emplace(ToAbsl(name), std::move(found)).first->second;
}

absl::Status Class::NoSuchMethod(std::string_view name,
                                 std::string_view advice) const {
  if (IsQualified(name)) {
    if (const absl::Status status = types().FindMethod(name).status();
        !status.ok())
      return absl::NotFoundError(status.message());
  }
  NearestName nearest(name);
  for (const Type type : interfaces_) {
    for (const Method& each : type.methods()) {
      if (IsCallable(each)) nearest.Consider(each.name());
    }
  }
  return absl::NotFoundError(
      WithHint(Cat("the object has no method ", Quote(name)),
               nearest.best().empty() ? advice : nearest.Hint()));
}

// An attribute's comes first.
std::optional<Method> Class::FindAccessor(const std::string& name,
                                          std::size_t parameters) const {
  std::optional<Method> found;
  if (IsQualified(name)) return found;
  for (const Method& method : MethodsNamed(name)) {
    if (method.name() != name || method.parameters().size() != parameters)
      continue;
    if (IsOfAttribute(method)) return method;
    if (!found) found = method;
  }
  return found;
}

Class::Accessors Class::AccessorsOf(std::string_view name) const {
  if (const std::lock_guard lock(mutex_); accessors_.contains(ToAbsl(name)))
    return accessors_.at(ToAbsl(name));
  Accessors found;
  found.getter = FindAccessor(Cat("get", name), 0);
  found.setter = FindAccessor(Cat("set", name), 1);
  found.is_attribute =
      IsOfAttribute(found.getter) || IsOfAttribute(found.setter);
  const std::lock_guard lock(mutex_);
  if (accessors_.size() == kMostKeptAccessors) accessors_.clear();
  return accessors_.try_emplace(ToAbsl(name), found).first->second;
}

void Class::NoteIsProperty(std::string_view name, bool is_property) const {
  const std::lock_guard lock(mutex_);
  if (const auto known = accessors_.find(ToAbsl(name));
      known != accessors_.end())
    known->second.is_property = is_property;
}

const Class& Classes::Of(std::span<const Type> interfaces) {
  const std::lock_guard lock(mutex_);
  std::unique_ptr<Class>& cls =
      classes_[{interfaces.begin(), interfaces.end()}];
  if (cls == nullptr) cls = std::make_unique<Class>(*this, interfaces);
  return *cls;
}

LiveObject::LiveObject(remote::Handle object, const Class& of,
                       remote::Timeout timeout)
    : handle(std::move(object)),
      cls(of),
      deadline(DeadlineOf(handle, timeout)) {}

absl::StatusOr<const Class*> ClassOf(const remote::Handle& handle, Type type,
                                     remote::Timeout timeout) {
  absl::StatusOr<std::vector<Type>> listed = handle.Interfaces(timeout);
  // One that is disposed may throw at any question, and can still be passed on.
  if (!listed.ok() && !absl::IsAborted(listed.status())) return listed.status();
  std::vector<Type> interfaces =
      std::move(listed).value_or(std::vector<Type>());
  interfaces.insert(interfaces.begin(), type);
  Link& link = *RemoteAccess::ObjectOf(handle)->link;
  std::unique_lock lock(link.meanings_mutex);
  if (link.classes == nullptr)
    link.classes = std::make_shared<Classes>(link.types());
  lock.unlock();
  return &static_cast<Classes*>(link.classes.get())->Of(interfaces);
}

}  // namespace unomap::dynamic_internal
