
#include <bit>

#include "lib/dynamic/wording.h"
#include "lib/php/extension/classes.h"
#include "lib/php/extension/session.h"
#include "lib/php/extension/values.h"
#include "lib/php/mapping/to_php.h"
#include "lib/php/values/access.h"

namespace unomap::extension_internal {
namespace {

// Each `to` is null at first, and whole at each moment, since a fault may end
// the work at any. A fatal error would skip destructors, so no frame has one.
class ZvalWriter {
 public:
  ZvalWriter(Session* session, std::span<zval* const> parts)
      : session_(session), parts_(parts) {}

  [[gnu::always_inline]] void Write(const php::Value& value, zval* to) {
    switch (value.kind()) {
      case php::Kind::kBool:
        ZVAL_BOOL(to, PhpAccess::Int(value) != 0);
        return;
      case php::Kind::kInt:
        ZVAL_LONG(to, PhpAccess::Int(value));
        return;
      case php::Kind::kFloat:
        ZVAL_DOUBLE(to, PhpAccess::Float(value));
        return;
      case php::Kind::kString:
        Charge(PhpAccess::Text(value).size() + sizeof(zend_string));
        ZVAL_STRINGL_FAST(to, PhpAccess::Text(value).data(),
                          PhpAccess::Text(value).size());
        return;
      case php::Kind::kArray:
        return WriteEntries(value, to);
      case php::Kind::kObject:
        return WriteObject(value, to);
      case php::Kind::kResource:
        return WriteResource(PhpAccess::Int(value), to);
      default:
        return;
    }
  }

 private:
  void Charge(std::size_t size) {
    unchecked_ += size;
    if (unchecked_ > kUncheckedSize)
      RequireMemory(std::exchange(unchecked_, 0));
  }

  [[gnu::noinline]] void WriteEntries(const php::Value& table, zval* to) {
    const std::span<const php::Entry> entries = PhpAccess::Entries(table);
    if (entries.empty()) {
      ZVAL_EMPTY_ARRAY(to);
      return;
    }
    const bool is_list = PhpAccess::Table(table).is_list;
    Charge(sizeof(HashTable) +
           std::bit_ceil(entries.size()) *
               (is_list ? sizeof(zval) : 2 * sizeof(Bucket)));
    HashTable* array = zend_new_array(entries.size());
    ZVAL_ARR(to, array);
    if (is_list) {
      zend_hash_real_init_packed(array);
      for (const php::Entry& entry : entries) {
        zval* element = &array->arPacked[array->nNumUsed];
        ZVAL_NULL(element);
        array->nNextFreeElement = array->nNumOfElements = ++array->nNumUsed;
        Write(entry.value, element);
      }
      return;
    }
    for (const auto& [key, value] : entries) {
      zval* const null = &EG(uninitialized_zval);
      Write(value,
            key.kind() == php::Kind::kInt
                ? zend_hash_index_add_new(array, PhpAccess::Int(key), null)
                : zend_hash_str_add_new(array, PhpAccess::Text(key).data(),
                                        PhpAccess::Text(key).size(), null));
    }
  }

  void WriteResource(std::int64_t id, zval* to) {
    const bool is_token = id < 0 && std::cmp_less(-(id + 1), parts_.size());
    const zval* found = is_token ? parts_[-(id + 1)]
                                 : zend_hash_index_find(&EG(regular_list), id);
    if (found == nullptr)
      throw Fault{"ValueError", "the script has no resource with that id"};
    ZVAL_COPY(to, found);
  }

  [[gnu::noinline]] void WriteObject(const php::Value& value, zval* to) {
    if (value.class_name().data() != class_name_) {
      class_ = &ClassNamed(value.class_name());
      class_name_ = value.class_name().data();
    }
    zend_class_entry& cls = *class_;
    const std::span<const php::Entry> entries = PhpAccess::Entries(value);
    if ((cls.ce_flags & ZEND_ACC_INTERFACE) != 0) {
      const Type type =
          OrThrow((session_ != nullptr ? session_->types() : Types())
                      .FindType(FactsOf(cls).interfaces.at(0)));
      const std::string_view oid = PhpAccess::Text(entries[0].value);
      return (session_ != nullptr ? session_->Wrap(type, oid)
                                  : NewDetachedProxy(type, oid))
          .MoveTo(to);
    }
    Charge(sizeof(zend_object) + entries.size() * sizeof(zval));
    if (object_init_ex(to, &cls) != SUCCESS) throw Pending();
    for (const auto& [key, member] : entries) {
      const std::string_view name = PhpAccess::Text(key);
      const auto* info =
          static_cast<zend_property_info*>(zend_hash_str_find_ptr(
              &cls.properties_info, name.data(), name.size()));
      // The class may have been declared for an office with fewer members.
      if (info == nullptr && session_ != nullptr &&
          session_->office().types().overrules_files) {
        Write(member, zend_hash_str_update(zend_std_get_properties(Z_OBJ_P(to)),
                                           name.data(), name.size(),
                                           &EG(uninitialized_zval)));
        continue;
      }
      if (info == nullptr || (info->flags & ZEND_ACC_STATIC) != 0 ||
          ZEND_TYPE_IS_SET(info->type))
        throw Fault{"Error", Cat("the script's class ", ViewOf(cls.name),
                                 " is not the mapping's")};
      zval* slot = OBJ_PROP(Z_OBJ_P(to), info->offset);
      zval_ptr_dtor(slot);
      ZVAL_NULL(slot);
      Write(member, slot);
    }
    if (instanceof_function(&cls, zend_ce_exception) && !entries.empty() &&
        entries[0].value.kind() == php::Kind::kString) {
      const std::string_view message = PhpAccess::Text(entries[0].value);
      zend_update_property_stringl(zend_ce_exception, Z_OBJ_P(to),
                                   ZEND_STRL("message"), message.data(),
                                   message.size());
    }
  }

  Session* session_;
  std::span<zval* const> parts_;
  std::size_t unchecked_ = 0;
  // The last one that was looked up.
  const char* class_name_ = nullptr;
  zend_class_entry* class_ = nullptr;
};

}  // namespace

Zval ToPhp(const php::Value& value, Session* session,
           std::span<zval* const> parts) {
  Zval result;
  RunPhp([&] { ZvalWriter(session, parts).Write(value, result.get()); });
  return result;
}

Zval PrimitiveToPhp(const Value& primitive) {
  const php::MapperOptions options;
  Arena arena;
  BuildingWalk walk(options.limits, arena);
  return ToPhp(UnoToPhp(walk, options, TypeOf(primitive), primitive, kRoot));
}

}  // namespace unomap::extension_internal
