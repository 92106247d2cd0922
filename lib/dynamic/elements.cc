#include "lib/dynamic/elements.h"

#include "absl/container/flat_hash_set.h"
#include "lib/dynamic/wording.h"
#include "lib/remote/invocation.h"
#include "lib/remote/office/called_object.h"

namespace unomap::dynamic_internal {
namespace {

constexpr std::string_view kByIndex = "container.XIndexAccess";
constexpr std::string_view kByName = "container.XNameAccess";
constexpr std::string_view kEnumeration = "container.XEnumeration";

template <Primitive T>
remote::Result ResultOf(T primitive) {
  return RemoteAccess::Part(Value::Of(primitive), nullptr);
}

// What a key is to one object.
class Place {
 public:
  Place(const Class& cls, Key key) : key_(key) {
    const auto* number = std::get_if<std::int64_t>(&key);
    if (number != nullptr && !cls.Has(kByIndex)) key_ = digits_ = Cat(*number);
    is_cells_ = !is_index() && !cls.Has(kByName) && IsCellRange(cls);
  }
  Place(const Place&) = delete;
  Place& operator=(const Place&) = delete;

  const Key& key() const { return key_; }
  bool is_index() const { return std::holds_alternative<std::int64_t>(key_); }
  bool is_cells() const { return is_cells_; }

 private:
  std::string digits_;
  Key key_;
  bool is_cells_;
};

// A text table gives a single cell by another method, and null for a bad name.
std::string_view GetterOfCells(const Class& cls, const Key& key) {
  const bool is_one =
      std::get<std::string_view>(key).find(':') == std::string_view::npos;
  return is_one && cls.Has("text.XTextTable") ? "getCellByName"
                                              : "getCellRangeByName";
}

Reply CellsCannot(std::string_view action) {
  return Reply::Failure(absl::FailedPreconditionError(
      WithHint(Cat("cells cannot be ", action),
               "set their Value, String, Formula or DataArray")));
}

}  // namespace

bool IsContainer(const Class& cls) {
  return cls.Has(kByIndex) || cls.Has(kByName) || cls.Has(kEnumeration) ||
         cls.Has("container.XEnumerationAccess");
}

bool IsCellRange(const Class& cls) { return cls.Has("table.XCellRange"); }

Reply GetElement(const LiveObject& object, Key key, Caller call) {
  const Place place(object.cls, key);
  if (!place.is_cells())
    return CallNamed(object, place.is_index() ? "getByIndex" : "getByName",
                     call, place.key());
  Reply cells = CallNamed(object, GetterOfCells(object.cls, place.key()), call,
                          place.key());
  // The office does not say what is wrong, and the checks may be off.
  const bool is_null = cells.result.ok() && !cells.result.has_object();
  if (is_null ||
      (absl::IsAborted(cells.result.status()) && cells.findings.empty())) {
    cells.findings = {{Severity::kWarning, Rule::kBadValue, "",
                       Cat("the range has no cells ",
                           Quote(std::get<std::string_view>(place.key()))),
                       cells.findings.empty()
                           ? R"(write a name such as "B2" or "A1:C3")"
                           : cells.findings.back().hint}};
  }
  return cells;
}

remote::Result HasElement(const LiveObject& object, Key key) {
  const Place place(object.cls, key);
  if (place.is_cells()) {
    remote::Result cells =
        AskNamed(object, GetterOfCells(object.cls, place.key()), place.key());
    return IsCutShort(cells.status()) ? cells : ResultOf(cells.has_object());
  }
  if (!place.is_index())
    return object.cls.Has(kByName) ? AskNamed(object, "hasByName", place.key())
                                   : ResultOf(false);
  const std::int64_t index = std::get<std::int64_t>(key);
  remote::Result count = AskNamed(object, "getCount");
  if (!count.ok()) return count;
  return ResultOf(index >= 0 && index < count.As<std::int32_t>().value_or(0));
}

Reply SetElement(const LiveObject& object, std::optional<Key> key,
                 Caller call) {
  if (!key) {
    const remote::Result count = AskNamed(object, "getCount");
    if (!count.ok()) return {Method(), count};
    return CallNamed(object, "insertByIndex", call,
                     std::int64_t{count.As<std::int32_t>().value_or(0)}, true);
  }
  const Place place(object.cls, *key);
  if (place.is_cells()) return CellsCannot("assigned");
  if (place.is_index())
    return CallNamed(object, "replaceByIndex", call, place.key(), true);
  const remote::Result has = AskNamed(object, "hasByName", place.key());
  if (!has.ok()) return {Method(), has};
  return CallNamed(
      object, has.As<bool>().value_or(false) ? "replaceByName" : "insertByName",
      call, place.key(), true);
}

Reply RemoveElement(const LiveObject& object, Key key, Caller call) {
  const Place place(object.cls, key);
  if (place.is_cells()) return CellsCannot("removed");
  return CallNamed(object, place.is_index() ? "removeByIndex" : "removeByName",
                   call, place.key());
}

remote::Result CountElements(const LiveObject& object) {
  if (object.cls.Has(kByIndex)) {
    remote::Result count = AskNamed(object, "getCount");
    return count.ok()
               ? ResultOf(std::int64_t{count.As<std::int32_t>().value_or(0)})
               : count;
  }
  if (object.cls.Has(kByName)) {
    remote::Result names = AskNamed(object, "getElementNames");
    return names.ok()
               ? ResultOf(static_cast<std::int64_t>(names.value().size()))
               : names;
  }
  if (object.cls.Has(kEnumeration)) {
    return RemoteAccess::Failure(absl::FailedPreconditionError(
        "counting an enumeration would use it up"));
  }
  ElementCursor cursor;
  for (std::int64_t count = 0;; ++count) {
    // Each element has the whole timeout.
    const LiveObject again(object.handle, object.cls);
    const std::optional<Reply> next = cursor.Next(again, PlainCaller(again));
    if (!next) return ResultOf(count);
    if (!next->result.ok()) return next->result;
  }
}

remote::Result ElementCursor::Start(const LiveObject& object) {
  const Class& cls = object.cls;
  way_ = Way::kEnded;
  if (cls.Has(kByName)) {
    remote::Result names = AskNamed(object, "getElementNames");
    if (!names.ok()) return names;
    for (const Value each : names.value().elements())
      names_.emplace_back(each.TryGet<std::string_view>().value_or(""));
    count_ = std::ssize(names_);
  }
  if (cls.Has(kByIndex)) {
    remote::Result count = AskNamed(object, "getCount");
    if (!count.ok()) return count;
    const absl::flat_hash_set<std::string> distinct(names_.begin(),
                                                    names_.end());
    if (!cls.Has(kByName) ||
        std::ssize(distinct) != count.As<std::int32_t>().value_or(0)) {
      count_ = count.As<std::int32_t>().value_or(0);
      way_ = Way::kIndexes;
      return {};
    }
  }
  if (cls.Has(kByName)) {
    way_ = Way::kNames;
    return {};
  }
  if (!IsContainer(cls)) {
    return RemoteAccess::Failure(absl::NotFoundError(
        "the object has no elements by index, by name or in an enumeration"));
  }
  remote::Result made = cls.Has(kEnumeration)
                            ? remote::Result()
                            : AskNamed(object, "createEnumeration");
  enumeration_ = cls.Has(kEnumeration) ? object.handle : made;
  if (enumeration_.ok() && enumeration_.has_object()) way_ = Way::kEnumeration;
  return made;
}

std::optional<Reply> ElementCursor::NextInEnumeration(
    const LiveObject& object) {
  const auto call = [&](std::string_view name) -> Reply {
    const absl::StatusOr<Method> method = object.cls.types().FindMethod(
        Cat(kQuestionModule, kEnumeration, "::", name));
    if (!method.ok()) return Reply::Failure(method.status());
    return {*method,
            enumeration_.Invoke(*method, {}, TimeUntil(object.deadline))};
  };
  Reply has_more = call("hasMoreElements");
  if (!has_more.result.ok()) return has_more;
  if (!has_more.result.As<bool>().value_or(false)) return std::nullopt;
  return call("nextElement");
}

std::optional<Reply> ElementCursor::Next(const LiveObject& object,
                                         Caller call) {
  if (way_ == Way::kUndecided) {
    if (remote::Result started = Start(object); !started.ok())
      return Reply{Method(), std::move(started)};
  }
  ++position_;
  std::optional<Reply> next;
  if (way_ == Way::kEnumeration) {
    next = NextInEnumeration(object);
  } else if (way_ != Way::kEnded && position_ < count_) {
    next = CallNamed(object, way_ == Way::kNames ? "getByName" : "getByIndex",
                     call, key());
  }
  if (!next || !next->result.ok()) way_ = Way::kEnded;
  return next;
}

Key ElementCursor::key() const {
  return way_ == Way::kNames ? Key(names_[position_]) : Key(position_);
}

}  // namespace unomap::dynamic_internal
