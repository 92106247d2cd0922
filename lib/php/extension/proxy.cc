// The class unomap_Object, and how the engine handles its objects.

#include "lib/php/extension/proxy.h"

#include "lib/dynamic/wording.h"
#include "lib/php/extension/calls.h"
#include "lib/php/extension/classes.h"
#include "lib/php/extension/session.h"
#include "lib/php/extension/traces.h"
#include "lib/php/mapping/uno_names.h"

namespace unomap::extension_internal {
namespace {

struct ProxyObject {
  // Null in one that a script has made through reflection.
  Proxy* proxy;
  zend_object object;
};

zend_class_entry* object_class = nullptr;
zend_object_handlers proxy_handlers;

ProxyObject& Whole(zend_object* object) {
  return *reinterpret_cast<ProxyObject*>(reinterpret_cast<char*>(object) -
                                         offsetof(ProxyObject, object));
}

zend_object* CreateObject(zend_class_entry* cls) {
  auto* whole =
      static_cast<ProxyObject*>(zend_object_alloc(sizeof(ProxyObject), cls));
  zend_object_std_init(&whole->object, cls);
  object_properties_init(&whole->object, cls);
  whole->object.handlers = &proxy_handlers;
  return &whole->object;
}

void Forget(zend_object* object) {
  const Proxy* proxy = Whole(object).proxy;
  if (proxy != nullptr && proxy->session != nullptr)
    proxy->session->Forget(*object, proxy->oid);
}

// The collector frees an object with a destructor only after it has run that,
// so the session never hands out one that is about to go.
void DestroyObject(zend_object* object) {
  if ((EG(flags) & EG_FLAGS_OBJECT_STORE_NO_REUSE) == 0) return Forget(object);
  // At the script's end, live objects get this call too, and other destructors
  // still need them. The collector has no more work worth doing.
  gc_protect(true);
}

void FreeObject(zend_object* object) {
  Forget(object);
  delete std::exchange(Whole(object).proxy, nullptr);
  zend_object_std_dtor(object);
}

zend_function* GetMethod(zend_object** object, zend_string* name,
                         const zval* key) {
  zend_function* found = nullptr;
  if (const Proxy* proxy = Whole(*object).proxy)
    Enter([&] { found = proxy->cls->FunctionNamed(ViewOf(name)); });
  return found != nullptr || EG(exception) != nullptr
             ? found
             : zend_std_get_method(object, name, key);
}

// Whether a change to it would not reach the office.
bool IsCopy(Zval& value) {
  return Z_TYPE_P(value.get()) != IS_OBJECT ||
         FactsOf(*value.object()->ce).compound != nullptr;
}

zval* OnRead(zend_object* object, zend_string* name, int purpose,
             void** /*cache*/, zval* result) {
  ZVAL_NULL(result);
  EnterProxy(object, [&](Proxy& proxy) {
    std::optional<Zval> value = ReadProperty(proxy, ViewOf(name));
    if (!value && purpose != BP_VAR_IS)
      throw NoSuchProperty(proxy, ViewOf(name));
    if (!value) return;
    if (purpose != BP_VAR_R && purpose != BP_VAR_IS && IsCopy(*value)) {
      RunPhp([&] {
        zend_error(E_NOTICE,
                   "The property %s is a copy: change it in a variable, and "
                   "assign that",
                   ZSTR_VAL(name));
      });
    }
    value->MoveTo(result);
  });
  return result;
}

zval* OnWrite(zend_object* object, zend_string* name, zval* value,
              void** /*cache*/) {
  EnterProxy(object,
             [&](Proxy& proxy) { WriteProperty(proxy, ViewOf(name), value); });
  return EG(exception) != nullptr ? &EG(error_zval) : value;
}

int OnIsset(zend_object* object, zend_string* name, int question,
            void** /*cache*/) {
  bool answer = false;
  EnterProxy(object, [&](Proxy& proxy) {
    std::optional<Zval> value = ReadProperty(proxy, ViewOf(name));
    answer = value && (question == ZEND_PROPERTY_EXISTS ||
                       (question == ZEND_PROPERTY_NOT_EMPTY
                            ? zend_is_true(value->get()) != 0
                            : Z_TYPE_P(value->get()) != IS_NULL));
  });
  return answer ? 1 : 0;
}

void OnUnset(zend_object* /*object*/, zend_string* /*name*/, void** /*cache*/) {
  zend_throw_error(nullptr, "a property of an office's object cannot be unset");
}

// No property has an address, so `+=` reads and then writes.
zval* NoAddress(zend_object* /*object*/, zend_string* /*name*/, int /*purpose*/,
                void** /*cache*/) {
  return nullptr;
}

HashTable* OnDump(zend_object* object, int* is_temporary) {
  zval summary;
  ZVAL_EMPTY_ARRAY(&summary);
  if (Whole(object).proxy != nullptr)
    EnterProxy(object,
               [&](Proxy& proxy) { Summarize(proxy).MoveTo(&summary); });
  *is_temporary = 1;
  return Z_ARR(summary);
}

int OnCompare(zval* a, zval* b) {
  ZEND_COMPARE_OBJECTS_FALLBACK(a, b);
  const Proxy* first = ProxyOf(*Z_OBJ_P(a));
  const Proxy* second = ProxyOf(*Z_OBJ_P(b));
  return first != nullptr && second != nullptr && first->oid == second->oid
             ? 0
             : ZEND_UNCOMPARABLE;
}

zend_function* NoConstructor(zend_object* /*object*/) {
  zend_throw_error(nullptr, "an office's objects come from unomap_connect");
  return nullptr;
}

// __call, which PHP reaches only for a name that the object lacks.
void CallMissing(zend_execute_data* execute_data, zval* /*return_value*/) {
  zend_string* name = nullptr;
  HashTable* arguments = nullptr;
  if (zend_parse_parameters(ZEND_NUM_ARGS(), "Sh", &name, &arguments) !=
      SUCCESS)
    return;
  EnterProxy(Z_OBJ_P(ZEND_THIS), [&](Proxy& proxy) {
    throw proxy.cls->NoSuchMethod(ViewOf(name));
  });
}

ZEND_BEGIN_ARG_INFO_EX(kCallParameters, 0, 0, 2)
ZEND_ARG_TYPE_INFO(0, name, IS_STRING, 0)
ZEND_ARG_TYPE_INFO(0, arguments, IS_ARRAY, 0)
ZEND_END_ARG_INFO()

const zend_function_entry kObjectMethods[] = {ZEND_FENTRY(
    __call, CallMissing, kCallParameters, ZEND_ACC_PUBLIC) ZEND_FE_END};

}  // namespace

void RunProxyMethod(zend_execute_data* execute_data, zval* return_value) {
  EnterProxy(Z_OBJ_P(ZEND_THIS), [&](Proxy& proxy) {
    CallByName(proxy, ViewOf(EX(func)->common.function_name),
               {ZEND_CALL_ARG(execute_data, 1), ZEND_NUM_ARGS()})
        .MoveTo(return_value);
  });
}

void RegisterObjectClass() {
  object_class = RegisterBaseClass(kLiveObjectClass, kObjectMethods);
  HideArguments(object_class->function_table, "__call");
  object_class->create_object = CreateObject;

  proxy_handlers = std_object_handlers;
  proxy_handlers.offset = offsetof(ProxyObject, object);
  proxy_handlers.dtor_obj = DestroyObject;
  proxy_handlers.free_obj = FreeObject;
  proxy_handlers.clone_obj = nullptr;
  proxy_handlers.get_constructor = NoConstructor;
  proxy_handlers.get_method = GetMethod;
  proxy_handlers.read_property = OnRead;
  proxy_handlers.write_property = OnWrite;
  proxy_handlers.has_property = OnIsset;
  proxy_handlers.unset_property = OnUnset;
  proxy_handlers.get_property_ptr_ptr = NoAddress;
  proxy_handlers.get_debug_info = OnDump;
  proxy_handlers.compare = OnCompare;
}

zend_class_entry& ObjectClass() { return *object_class; }

Proxy* ProxyOf(zend_object& object) {
  return object.handlers == &proxy_handlers ? Whole(&object).proxy : nullptr;
}

void EnterProxy(zend_object* object, absl::FunctionRef<void(Proxy&)> work) {
  Enter([&] {
    Proxy* proxy = ProxyOf(*object);
    if (proxy == nullptr)
      throw Fault{"Error", "this object does not come from an office"};
    const Zval keep = Zval::Of(object);
    work(*proxy);
  });
}

Session& SessionOf(const Proxy& proxy) {
  if (proxy.session == nullptr)
    throw Fault{"unomap_ConnectionException",
                "the object is only an id, without a connection"};
  return *proxy.session;
}

Zval NewProxy(Proxy proxy) {
  Zval object;
  RunPhp([&] { object_init_ex(object.get(), &proxy.cls->entry()); });
  Whole(object.object()).proxy = new Proxy(std::move(proxy));
  return object;
}

Zval NewDetachedProxy(Type type, std::string_view oid) {
  return NewProxy({nullptr,
                   {},
                   std::string(oid),
                   &ProxyClass::Of(TypesInUse().classes->Of({&type, 1}))});
}

void AddInterface(zend_object& object, Type type) {
  Proxy& proxy = *ProxyOf(object);
  proxy.cls = &ProxyClass::Of(proxy.cls->uno().With(type));
  // These classes have no properties, so their objects are all alike.
  object.ce = &proxy.cls->entry();
}

}  // namespace unomap::extension_internal
