#include "lib/dynamic/wording.h"
#include "lib/php/extension/classes.h"
#include "lib/php/extension/session.h"
#include "lib/php/extension/values.h"
#include "lib/php/mapping/uno_names.h"
#include "lib/php/values/access.h"

namespace unomap::extension_internal {
namespace {

// Goes through an array, or through an object's properties that are set.
class TableCursor {
 public:
  explicit TableCursor(HashTable& table) : table_(table) {}

  bool Next() {
    while (++at_ < table_.nNumUsed) {
      if (HT_IS_PACKED(&table_)) {
        value = &table_.arPacked[at_];
        index = at_;
      } else {
        Bucket& bucket = table_.arData[at_];
        value = Z_TYPE(bucket.val) == IS_INDIRECT ? Z_INDIRECT(bucket.val)
                                                  : &bucket.val;
        name = bucket.key;
        index = bucket.h;
      }
      if (Z_TYPE_P(value) != IS_UNDEF) return true;
    }
    return false;
  }

  zval* value = nullptr;
  // Null for an int key.
  zend_string* name = nullptr;
  zend_ulong index = 0;

 private:
  HashTable& table_;
  std::uint32_t at_ = -1;
};

constexpr auto kEveryKey = [](const zend_string* /*name*/) { return true; };

}  // namespace

[[gnu::always_inline]] inline php::Value ZvalReader::Copy(zval* value,
                                                          const Path& path) {
  ZVAL_DEREF(value);
  if (parts_ != nullptr && path.depth > 0) {
    parts_->push_back(value);
    return php::Value::Resource(-std::ssize(*parts_));
  }
  switch (Z_TYPE_P(value)) {
    case IS_FALSE:
    case IS_TRUE:
      return php::Value::Bool(Z_TYPE_P(value) == IS_TRUE);
    case IS_LONG:
      return php::Value::Int(Z_LVAL_P(value));
    case IS_DOUBLE:
      return php::Value::Float(Z_DVAL_P(value));
    case IS_STRING:
      return NewPhpString(walk_, ViewOf(Z_STR_P(value)), path);
    case IS_ARRAY:
      if (HT_IS_PACKED(Z_ARR_P(value)) && HT_IS_WITHOUT_HOLES(Z_ARR_P(value)))
        return CopyList(*Z_ARR_P(value), path);
      return CopyTable(php::Kind::kArray, "", *Z_ARR_P(value), kEveryKey, path);
    case IS_OBJECT:
      return CopyObject(*Z_OBJ_P(value), path);
    case IS_RESOURCE:
      return CopyResource(*Z_RES_P(value), path);
    default:
      return {};
  }
}

php::Value ZvalReader::Read(zval* value, std::string_view subject,
                            const Path& path) {
  const php::Value copy = Copy(value, path);
  if (!walk_.ok()) throw Refusal(subject, walk_.TakeDiagnostics());
  return copy;
}

php::Value ZvalReader::ReadOneLevel(zval* value, std::vector<zval*>& parts) {
  parts_ = &parts;
  return Read(value, "the value");
}

php::Mapper ZvalReader::Teach(const php::Mapper& mapper) const {
  if (classes_.empty()) return mapper;
  php::Classes classes;
  if (const absl::Status status = classes.Declare(classes_); !status.ok())
    throw FaultOf(status);
  return mapper.WithClasses(std::move(classes));
}

php::Value ZvalReader::CopyList(HashTable& list, const Path& path) {
  if (!EnterTable(walk_, list.nNumUsed, path)) return {};
  Path step = path.Step();
  return PhpAccess::NewList(list.nNumUsed, scratch_.arena, [&](std::size_t i) {
    step.index = i;
    return walk_.stopped() ? php::Value() : Copy(&list.arPacked[i], step);
  });
}

template <typename Filter>
php::Value ZvalReader::CopyTable(php::Kind kind, std::string_view class_name,
                                 HashTable& table, Filter is_wanted,
                                 const Path& path) {
  std::size_t count =
      kind == php::Kind::kArray ? zend_hash_num_elements(&table) : 0;
  for (TableCursor cursor(table); kind != php::Kind::kArray && cursor.Next();)
    count += is_wanted(cursor.name);
  if (!EnterTable(walk_, count, path)) return {};
  TableCursor cursor(table);
  std::string_view name;
  Path step = path.Step();
  return PhpAccess::NewTable(
      kind, class_name, count, scratch_.arena, [&](std::size_t /*i*/) {
        while (cursor.Next() && !is_wanted(cursor.name)) {
        }
        const auto index = static_cast<zend_long>(cursor.index);
        const php::Value key =
            cursor.name != nullptr
                ? php::Value::String(ViewOf(cursor.name), scratch_.arena)
            : kind == php::Kind::kArray
                ? php::Value::Int(index)
                : php::Value::String(Cat(index), scratch_.arena);
        if (cursor.name != nullptr) name = ViewOf(cursor.name);
        step.name = cursor.name != nullptr ? &name : nullptr;
        step.index = cursor.index;
        return php::Entry{
            key, walk_.stopped() ? php::Value() : Copy(cursor.value, step)};
      });
}

php::Value ZvalReader::Reference(std::string_view class_name,
                                 std::string_view oid, const Path& path) {
  return PhpAccess::NewTable(php::Kind::kObject, class_name, 1, scratch_.arena,
                             [&](std::size_t /*i*/) {
                               return php::Entry{
                                   PhpAccess::View(kOidProperty),
                                   NewPhpString(walk_, oid, path)};
                             });
}

php::Value ZvalReader::CopyResource(zend_resource& resource, const Path& path) {
  const std::optional<std::string_view> oid =
      session_ != nullptr ? session_->exports().Offer(resource, scratch_)
                          : std::nullopt;
  return oid ? Reference(kLiveObjectClass, *oid, path)
             : php::Value::Resource(resource.handle);
}

php::Value ZvalReader::CopyObject(zend_object& object, const Path& path) {
  const Proxy* proxy = ProxyOf(object);
  if (proxy != nullptr && session_ != nullptr) {
    scratch_.objects.push_back(proxy->handle);
    return Reference(kLiveObjectClass, proxy->oid, path);
  }
  zend_class_entry& cls = *object.ce;
  const auto copy = [&](std::string_view class_name, auto is_wanted) {
    return CopyTable(php::Kind::kObject, class_name,
                     *zend_std_get_properties(&object), is_wanted, path);
  };
  const auto own_name = [&] {
    return PhpAccess::Text(php::Value::String(NameOf(cls), scratch_.arena));
  };
  if (parts_ != nullptr || ViewOf(cls.name) == kAnyClass)
    return copy(own_name(), kEveryKey);

  // What a subclass adds is no part of the value, and may lead anywhere.
  const ClassFacts& facts = FactsOf(cls);
  if (zend_class_entry* compound = facts.compound) {
    return copy(ViewOf(compound->name), [&](zend_string* name) {
      return name != nullptr && ZSTR_VAL(name)[0] != '\0' &&
             (compound == &cls ||
              zend_hash_exists(&compound->properties_info, name));
    });
  }
  if (facts.interfaces.empty())
    return copy(own_name(),
                [&](const zend_string* /*name*/) { return reads_any_object_; });
  if (session_ != nullptr)
    return Reference(kLiveObjectClass,
                     session_->exports().Offer(object, scratch_), path);
  Describe(cls, classes_);
  if (proxy != nullptr) return Reference(own_name(), proxy->oid, path);
  return copy(own_name(), [](const zend_string* name) {
    return name != nullptr && ViewOf(name) == kOidProperty;
  });
}

}  // namespace unomap::extension_internal
