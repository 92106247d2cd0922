#include <algorithm>

#include "lib/java/objects.h"
#include "lib/java/reports.h"
#include "lib/php/xapi/xapi.h"
#include "lib/text/format.h"
#include "lib/text/unicode.h"
#include "unomap/php_cast.h"

namespace unomap::php_internal {

namespace {

class ToPhpConverter {
 public:
  ToPhpConverter(BuildingWalk& walk, php::Encoding encoding)
      : walk_(walk), encoding_(encoding) {}

  php::Value Convert(const java::Value& value, const Path& path) {
    const ClassData* cls = ClassOf(value);
    if (cls == nullptr) return {};
    if (cls->kind == ClassKind::kBox)
      return Unbox(cls->primitive, PayloadOf(value));
    if (cls->kind == ClassKind::kString)
      return Encode(LoadText<char16_t>(PayloadOf(value)), path);
    if (cls->kind == ClassKind::kArray) return Array(value, path);
    if (cls->is_map)
      return cls->name == kXapiResource ? Resource(value, path)
                                        : Map(value, path);
    walk_.Error(
        Rule::kWrongClass, path,
        Cat(WithArticle(cls->name), " has no PHP form"),
        "use a box, a String, an array or a Map, or give the value a UNO type");
    return {};
  }

 private:
  static php::Value Unbox(TypeClass primitive, const std::byte* slot) {
    return WithPrimitive(primitive, [&]<typename T>(T) {
      if constexpr (std::is_same_v<T, bool>) {
        return php::Value::Bool(Load<T>(slot));
      } else if constexpr (std::is_floating_point_v<T>) {
        return php::Value::Float(Load<T>(slot));
      } else {
        return php::Value::Int(static_cast<std::int64_t>(+Load<T>(slot)));
      }
    });
  }

  php::Value Encode(std::u16string_view text, const Path& path) {
    if (walk_.stopped()) return {};
    if (encoding_ == php::Encoding::kLatin1) {
      const auto bad = std::find_if(text.begin(), text.end(),
                                    [](char16_t unit) { return unit > 0xFF; });
      if (bad == text.end())
        return NewPhpString(walk_, std::string(text.begin(), text.end()), path);
      walk_.Error(
          Rule::kBadString, path,
          Cat("ISO 8859-1 lacks the character at index ", bad - text.begin()),
          "use UTF-8 as the encoding");
      return {};
    }
    std::string bytes(Utf8SizeBound(text), '\0');
    const auto [end, read] = WriteUtf8(text, bytes.data());
    if (read < text.size()) ReportLoneSurrogate(walk_, text[read], read, path);
    return NewPhpString(walk_, {bytes.data(), end}, path);
  }

  php::Value Array(const java::Value& array, const Path& path) {
    if (const auto bytes = array.GetElements<std::int8_t>(); bytes.ok()) {
      return NewPhpString(
          walk_, {reinterpret_cast<const char*>(bytes->data()), bytes->size()},
          path);
    }
    if (!EnterTable(walk_, array.size(), path)) return {};
    Path step = path.Step();
    return PhpAccess::NewList(array.size(), walk_.arena(), [&](std::size_t i) {
      step.index = i;
      return Convert(*array.GetElement(i), step);
    });
  }

  php::Value Map(const java::Value& map, const Path& path) {
    const auto entries = *map.GetEntries();
    if (!EnterTable(walk_, entries.size(), path)) return {};
    php::ArrayBuilder array(walk_.arena());
    for (const auto& [java_key, value] : entries) {
      const std::size_t errors = walk_.error_count();
      // A key is a level of nesting too, or a map that is its own key would
      // never end.
      const php::Value key = Convert(
          java_key, {path.parent, path.name, path.index, path.depth + 1});
      if (walk_.error_count() > errors) return {};
      const std::size_t before = array.size();
      const Checked<> placed = array.Set(key, {});
      walk_.Adopt(placed.diagnostics(), path);
      if (!placed.ok()) return {};
      const php::Value name = *Cast(key, php::Kind::kString, walk_.arena());
      const KeyStep step(path, name);
      if (array.size() == before)
        walk_.Warn(Rule::kPhpNotice, step.path(),
                   "two keys are one in PHP, so the earlier value is lost",
                   "use keys of one class");
      static_cast<void>(array.Set(key, Convert(value, step.path())));
    }
    return array.Build();
  }

  php::Value Resource(const java::Value& resource, const Path& path) {
    const php::Value id = Map(resource, path).Find("id").value_or(php::Value());
    if (id.kind() != php::Kind::kInt)
      walk_.Error(Rule::kWrongClass, path, "the Resource has no id",
                  "give it a number under the key \"id\"");
    return php::Value::Resource(PhpAccess::Int(id));
  }

  BuildingWalk& walk_;
  php::Encoding encoding_;
};

}  // namespace

php::Value JavaToPhp(BuildingWalk& walk, php::Encoding encoding,
                     const java::Value& value) {
  return ToPhpConverter(walk, encoding).Convert(value, kRoot);
}

}  // namespace unomap::php_internal
