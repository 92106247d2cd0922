// What a check asks about an object, answered through the connection.

#include "lib/remote/invocation.h"
#include "lib/text/format.h"

namespace unomap::internal {
namespace {

using remote::Handle;
using remote::Result;

std::vector<std::string> TextsIn(const Result& list) {
  std::vector<std::string> texts;
  for (std::size_t i = 0; i < list.value().size(); ++i)
    texts.push_back(list.At(i).As<std::string>().value_or(""));
  return texts;
}

template <typename T>
std::optional<T> KnownFrom(const Result& answer) {
  const absl::StatusOr<T> value = answer.As<T>();
  return value.ok() ? std::optional(*value) : std::nullopt;
}

PropertyDef PropertyFrom(const Result& property) {
  return {property.At("Name").As<std::string>().value_or(""),
          std::string(property.At("Type").As<Type>().value_or(Type()).name()),
          static_cast<std::uint16_t>(
              property.At("Attributes").As<std::int16_t>().value_or(0))};
}

// It keeps the answers that cannot change. A question that fails is "not
// known".
class RemoteObject : public CalledObject {
 public:
  RemoteObject(const ObjectPointer& object, Deadline deadline)
      : object_(*object),
        handle_(RemoteAccess::HandleOf(object)),
        deadline_(deadline) {}

  std::vector<std::string> Services() override {
    return Kept(&ObjectState::services, [&] {
      return TextsIn(
          Ask(handle_, "lang.XServiceInfo::getSupportedServiceNames"));
    });
  }

  std::optional<std::vector<PropertyDef>> Properties(
      std::string_view name) override {
    const ObjectPointer info = Kept(&ObjectState::property_info, [&] {
      Result given = Ask(handle_, "beans.XPropertySet::getPropertySetInfo");
      if (!given.ok())
        given = Ask(handle_, "beans.XMultiPropertySet::getPropertySetInfo");
      // One that is its own info would keep itself alive.
      return RemoteAccess::ObjectOf(given).get() == &object_
                 ? nullptr
                 : RemoteAccess::ObjectOf(given);
    });
    if (info == nullptr) return std::nullopt;
    if (const std::lock_guard lock(info->mutex);
        info->listed_properties.contains(ToAbsl(name)))
      return std::vector{info->listed_properties.at(ToAbsl(name))};
    const Handle list = RemoteAccess::HandleOf(info);
    if (const Result one =
            Ask(list, "beans.XPropertySetInfo::getPropertyByName", {name});
        one.ok()) {
      const PropertyDef property = PropertyFrom(one);
      const std::lock_guard lock(info->mutex);
      return std::vector{info->listed_properties[ToAbsl(name)] = property};
    }
    const Result all = Ask(list, "beans.XPropertySetInfo::getProperties");
    if (!all.ok()) return std::nullopt;
    std::vector<PropertyDef> properties;
    for (std::size_t i = 0; i < all.value().size(); ++i)
      properties.push_back(PropertyFrom(all.At(i)));
    return properties;
  }

  std::optional<Type> HeldType(std::string_view property) override {
    const Result held =
        Ask(handle_, "beans.XPropertySet::getPropertyValue", {property});
    return held.ok() ? std::optional(held.value().type()) : std::nullopt;
  }

  std::optional<Extent> RangeSize() override {
    const Result address =
        Ask(handle_, "sheet.XCellRangeAddressable::getRangeAddress");
    if (!address.ok()) return std::nullopt;
    const auto count = [&](std::string_view first, std::string_view last) {
      return std::size_t{1} + address.At(last).As<std::int32_t>().value_or(0) -
             address.At(first).As<std::int32_t>().value_or(0);
    };
    return Extent{count("StartRow", "EndRow"),
                  count("StartColumn", "EndColumn")};
  }

  std::optional<Type> ElementType() override {
    return Kept(&ObjectState::element_type, [&] {
      return KnownFrom<Type>(
                 Ask(handle_, "container.XElementAccess::getElementType"))
          .value_or(Type());
    });
  }
  std::optional<bool> HasElement(std::string_view name) override {
    return Has(handle_, name);
  }
  std::vector<std::string> ElementNames() override { return NamesIn(handle_); }
  std::optional<bool> HasStyle(std::string_view family,
                               std::string_view name) override {
    return Has(Styles(family), name);
  }
  std::vector<std::string> StyleNames(std::string_view family) override {
    return NamesIn(Styles(family));
  }

 private:
  Result Ask(const Handle& whom, std::string_view method,
             const std::vector<Literal>& arguments = {}) const {
    return Invoke(whom, Cat("com.sun.star.", method), arguments, deadline_);
  }

  template <typename T, typename Find>
  T Kept(std::optional<T> ObjectState::*fact, Find find) {
    if (const std::lock_guard lock(object_.mutex); object_.*fact)
      return *(object_.*fact);
    T found = find();
    const std::lock_guard lock(object_.mutex);
    if (!IsPast(deadline_) && !(object_.*fact)) object_.*fact = found;
    return found;
  }

  std::optional<bool> Has(const Handle& container,
                          std::string_view name) const {
    return KnownFrom<bool>(
        Ask(container, "container.XNameAccess::hasByName", {name}));
  }
  std::vector<std::string> NamesIn(const Handle& container) const {
    return TextsIn(Ask(container, "container.XNameAccess::getElementNames"));
  }

  Handle Styles(std::string_view family) const {
    std::unique_lock lock(object_.mutex);
    const Handle document = RemoteAccess::HandleOf(object_.document.lock());
    lock.unlock();
    return Ask(Ask(document, "style.XStyleFamiliesSupplier::getStyleFamilies"),
               "container.XNameAccess::getByName", {family});
  }

  ObjectState& object_;
  Handle handle_;
  Deadline deadline_;
};

}  // namespace

std::vector<Diagnostic> CheckOnObject(const ObjectPointer& object,
                                      const Call& request, Deadline deadline) {
  RemoteObject called(object, deadline);
  return object->link->checker->Check(request, called).diagnostics();
}

// An object cannot be asked for its document. The desktop, a frame and a
// controller give documents as one of these two types.
void HandOnDocument(const ObjectPointer& called, const Received& reply) {
  const std::string_view type = reply.call.method.return_type().name();
  const bool is_document = type == "com.sun.star.lang.XComponent" ||
                           type == "com.sun.star.frame.XModel";
  std::unique_lock lock(called->mutex);
  const std::weak_ptr<ObjectState> document = called->document;
  lock.unlock();
  for (const ObjectPointer& each : reply.objects) {
    const std::lock_guard own(each->mutex);
    if (is_document) each->document = each;
    if (each->document.expired()) each->document = document;
  }
}

}  // namespace unomap::internal
