#include "lib/php/xapi/xapi.h"
#include "lib/text/format.h"
#include "lib/text/unicode.h"
#include "lib/value/rules.h"
#include "unomap/php_cast.h"

namespace unomap::php_internal {

using php::Getter;
using php::Kind;

namespace {

class ToJavaConverter {
 public:
  ToJavaConverter(BuildingWalk& walk, const java::ClassLoader& loader,
                  php::Encoding encoding)
      : walk_(walk),
        loader_(loader),
        heap_(loader, walk.arena()),
        encoding_(encoding) {}

  java::Value Automatic(const php::Value& value, const Path& path) {
    switch (value.kind()) {
      case Kind::kBool:
        return heap_.Box(PhpAccess::Int(value) != 0);
      case Kind::kInt: {
        const std::optional<std::int32_t> small =
            Integer::Of(PhpAccess::Int(value)).As<std::int32_t>();
        return small ? heap_.Box(*small) : heap_.Box(PhpAccess::Int(value));
      }
      case Kind::kFloat:
        return heap_.Box(PhpAccess::Float(value));
      case Kind::kString: {
        const std::optional<java::Value> text =
            Decoded(PhpAccess::Text(value), path);
        return text ? *text : Bytes(PhpAccess::Text(value), path);
      }
      case Kind::kArray:
        return Map("java.util.LinkedHashMap", value, path);
      case Kind::kResource: {
        const std::pair id(
            *heap_.NewString(u"id"),
            Automatic(php::Value::Int(PhpAccess::Int(value)), path));
        return Made(heap_.NewMap(*loader_.Load(kXapiResource), {&id, 1}), path);
      }
      case Kind::kObject:
        walk_.Error(
            Rule::kWrongKind, path,
            Cat(DescribeKind(value), " has no Java form without a type"),
            "cast it to an array, or give the value a UNO type");
        return {};
      default:
        return {};
    }
  }

  java::Value Explicit(Getter getter, const php::Value& value) {
    if (getter < Getter::kArray) return Scalar(getter, value);
    const Kind wanted =
        getter == Getter::kResource ? Kind::kResource : Kind::kArray;
    if (value.kind() != wanted) {
      const char* noun = wanted == Kind::kArray ? "an array" : "a resource";
      walk_.Error(Rule::kWrongKind, kRoot,
                  Cat("expected ", noun, ", but found ", DescribeKind(value)),
                  Cat("pass ", noun, "; this getter converts nothing"));
      return {};
    }
    if (getter == Getter::kCopyOutArray) return Elements(value);
    if (getter == Getter::kArray || getter == Getter::kMap)
      return Map(getter == Getter::kArray ? kXapiArray : kXapiArrayMap, value,
                 kRoot);
    return Automatic(value, kRoot);
  }

 private:
  java::Value Made(const absl::StatusOr<java::Value>& made, const Path& path) {
    if (!made.ok()) walk_.TypeError(made.status(), path);
    return made.value_or(java::Value());
  }

  java::Value Scalar(Getter getter, const php::Value& value) {
    constexpr Kind kCasts[] = {Kind::kInt,  Kind::kFloat,  Kind::kFloat,
                               Kind::kBool, Kind::kString, Kind::kString};
    const Checked<php::Value> cast =
        Cast(value, kCasts[static_cast<int>(getter)], walk_.arena());
    walk_.Adopt(cast.diagnostics());
    if (!cast.ok()) return {};
    if (getter == Getter::kBytes) return Bytes(PhpAccess::Text(*cast), kRoot);
    if (getter == Getter::kString && !Decoded(PhpAccess::Text(*cast), kRoot)) {
      walk_.Error(Rule::kBadString, kRoot, "the string is not UTF-8",
                  "get it as bytes, or name its encoding");
    }
    if (const Integer number = Integer::Of(PhpAccess::Int(*cast));
        getter == Getter::kInteger && !number.As<std::int32_t>()) {
      ReportOutOfRange(walk_, TypeClass::kLong, "Integer", number,
                       Cat(PhpAccess::Int(*cast)), kRoot);
    }
    return Automatic(*cast, kRoot);
  }

  // Nothing if the bytes are not in the encoding.
  std::optional<java::Value> Decoded(std::string_view bytes, const Path& path) {
    if (!walk_.FitsInText(bytes.size(), path) ||
        !walk_.Spend(2 * bytes.size(), path))
      return java::Value();
    const auto* first = reinterpret_cast<const unsigned char*>(bytes.data());
    const std::optional<std::u16string> text =
        encoding_ == php::Encoding::kUtf8
            ? ToUtf16(bytes)
            : std::u16string(first, first + bytes.size());
    return text ? std::optional(*heap_.NewString(*text)) : std::nullopt;
  }

  java::Value Bytes(std::string_view bytes, const Path& path) {
    if (!walk_.FitsInText(bytes.size(), path) ||
        !walk_.Spend(bytes.size(), path))
      return {};
    const java::Value array =
        *heap_.NewArray(*loader_.Load("byte[]"), bytes.size());
    bytes.copy(
        reinterpret_cast<char*>(array.GetElements<std::int8_t>()->data()),
        bytes.size());
    return array;
  }

  bool Enter(std::size_t count, const Path& path) {
    return walk_.EnterSequence(SimpleType(TypeClass::kAny), count, path) &&
           walk_.Spend(2 * sizeof(java::Value) * count, path);
  }

  java::Value Map(std::string_view class_name, const php::Value& array,
                  const Path& path) {
    if (!Enter(array.entries().size(), path)) return {};
    std::vector<std::pair<java::Value, java::Value>> entries;
    for (const auto& [key, value] : array.entries()) {
      const KeyStep step(path, key);
      entries.emplace_back(Automatic(key, step.path()),
                           Automatic(value, step.path()));
    }
    return Made(heap_.NewMap(*loader_.Load(class_name), entries), path);
  }

  java::Value Elements(const php::Value& array) {
    if (!Enter(array.entries().size(), kRoot)) return {};
    const java::Value elements = *heap_.NewArray(
        *loader_.Load("java.lang.Object[]"), array.entries().size());
    std::size_t index = 0;
    for (const auto& [key, value] : array.entries()) {
      elements.SetElement(index++, Automatic(value, KeyStep(kRoot, key).path()))
          .IgnoreError();
    }
    return elements;
  }

  BuildingWalk& walk_;
  const java::ClassLoader& loader_;
  java::Heap heap_;
  php::Encoding encoding_;
};

}  // namespace

java::Value PhpToJava(BuildingWalk& walk, const java::ClassLoader& loader,
                      php::Encoding encoding, std::optional<Getter> getter,
                      const php::Value& value) {
  ToJavaConverter converter(walk, loader, encoding);
  return getter ? converter.Explicit(*getter, value)
                : converter.Automatic(value, kRoot);
}

}  // namespace unomap::php_internal
