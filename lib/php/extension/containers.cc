// The classes that give an office's object `[]`, `foreach` and `count`.

#include <cmath>

#include "lib/dynamic/elements.h"
#include "lib/dynamic/wording.h"
#include "lib/php/extension/calls.h"
#include "lib/php/extension/traces.h"

namespace unomap::extension_internal {
namespace {

// Nothing for what is neither an index nor a name. It may change `key`, which
// the result refers to.
std::optional<Key> FindKey(zval* key, bool casts) {
  constexpr double kLargestIndex = 1e15;
  if (Z_TYPE_P(key) == IS_NULL) return std::string_view();
  if (Z_TYPE_P(key) == IS_LONG) return Z_LVAL_P(key);
  if (Z_TYPE_P(key) == IS_DOUBLE && std::abs(Z_DVAL_P(key)) < kLargestIndex &&
      std::trunc(Z_DVAL_P(key)) == Z_DVAL_P(key))
    return static_cast<std::int64_t>(Z_DVAL_P(key));
  if (casts && Z_TYPE_P(key) < IS_STRING) convert_to_string(key);
  if (Z_TYPE_P(key) == IS_STRING) return ViewOf(Z_STR_P(key));
  return std::nullopt;
}

// One call of a method of ArrayAccess.
class Subscript {
 public:
  Subscript(Proxy& proxy, zval* given)
      : operation_(proxy),
        given_(given),
        key_(FindKey(given, proxy.session->settings().casts)) {}

  Zval Exists() {
    Zval no;
    ZVAL_FALSE(no.get());
    return key_ ? operation_.Finish(
                      {Method(), HasElement(operation_.object(), *key_)})
                : std::move(no);
  }

  Zval Get() {
    Reply reply = GetElement(operation_.object(), key(), operation_.Reading());
    // A text table gives null for a cell that it lacks.
    if (reply.result.ok() && !reply.result.has_object() &&
        !reply.findings.empty() && IsCellRange(operation_.object().cls)) {
      reply.findings.back().severity = Severity::kError;
      throw Refusal("the key", {reply.findings.back()});
    }
    return operation_.Finish(reply);
  }

  void Set(zval* value) {
    operation_.Finish(SetElement(
        operation_.object(),
        Z_TYPE_P(given_) == IS_NULL ? std::nullopt : std::optional(key()),
        operation_.Assigning(value)));
  }

  Zval Unset() {
    if (Z_TYPE_P(Exists().get()) == IS_TRUE)
      operation_.Finish(
          RemoveElement(operation_.object(), key(), operation_.Reading()));
    return {};
  }

 private:
  Key key() const {
    if (key_) return *key_;
    throw Refusal("the key",
                  {{Severity::kError, Rule::kWrongKind, "",
                    Cat("a value of the type ", zend_zval_type_name(given_),
                        " is neither an index nor a name"),
                    "use an int or a string"}});
  }

  Operation operation_;
  zval* const given_;
  const std::optional<Key> key_;
};

template <Zval (Subscript::*kAccess)()>
void OnKey(zend_execute_data* execute_data, zval* return_value) {
  zval* key = nullptr;
  if (zend_parse_parameters(ZEND_NUM_ARGS(), "z", &key) != SUCCESS) return;
  EnterProxy(Z_OBJ_P(ZEND_THIS), [&](Proxy& proxy) {
    (Subscript(proxy, key).*kAccess)().MoveTo(return_value);
  });
}

void OnAssignment(zend_execute_data* execute_data, zval* /*return_value*/) {
  zval* key = nullptr;
  zval* value = nullptr;
  if (zend_parse_parameters(ZEND_NUM_ARGS(), "zz", &key, &value) != SUCCESS)
    return;
  EnterProxy(Z_OBJ_P(ZEND_THIS),
             [&](Proxy& proxy) { Subscript(proxy, key).Set(value); });
}

void OnCount(zend_execute_data* execute_data, zval* return_value) {
  ZEND_PARSE_PARAMETERS_NONE();
  EnterProxy(Z_OBJ_P(ZEND_THIS), [&](Proxy& proxy) {
    Operation operation(proxy);
    const remote::Result count = CountElements(operation.object());
    if (absl::IsFailedPrecondition(count.status()))
      throw Fault{"LogicException", std::string(count.status().message())};
    operation.Finish({Method(), count}).MoveTo(return_value);
  });
}

// One foreach. The engine frees its memory, and its `data` is the container.
struct Loop {
  struct State {
    ElementCursor cursor;
    std::optional<Zval> element;
    std::size_t steps = 0;
  };

  static State& Of(zend_object_iterator* iterator) {
    return *reinterpret_cast<Loop*>(iterator)->state;
  }

  zend_object_iterator iterator;
  State* state;
};

void EndLoop(zend_object_iterator* iterator) {
  delete &Loop::Of(iterator);
  zval_ptr_dtor(&iterator->data);
}

void Advance(zend_object_iterator* iterator) {
  EnterProxy(Z_OBJ(iterator->data), [&](Proxy& proxy) {
    Loop::State& loop = Loop::Of(iterator);
    loop.element.reset();
    ++loop.steps;
    Operation operation(proxy);
    if (const std::optional<Reply> next =
            loop.cursor.Next(operation.object(), operation.Reading()))
      loop.element = operation.Finish(*next);
  });
}

void Rewind(zend_object_iterator* iterator) {
  Loop::State& loop = Loop::Of(iterator);
  // An enumeration would not give its first element again.
  if (loop.steps == 1) return;
  loop = {};
  Advance(iterator);
}

zval* CurrentElement(zend_object_iterator* iterator) {
  std::optional<Zval>& element = Loop::Of(iterator).element;
  return element ? element->get() : nullptr;
}

void CurrentKey(zend_object_iterator* iterator, zval* to) {
  ZVAL_NULL(to);
  if (CurrentElement(iterator) == nullptr) return;
  const Key key = Loop::Of(iterator).cursor.key();
  if (const auto* name = std::get_if<std::string_view>(&key)) {
    ZVAL_STRINGL(to, name->data(), name->size());
  } else {
    ZVAL_LONG(to, std::get<std::int64_t>(key));
  }
}

// PHP 8.3 has changed the type of its result.
using Validity = decltype(zend_object_iterator_funcs().valid(nullptr));
Validity HasCurrent(zend_object_iterator* iterator) {
  return CurrentElement(iterator) != nullptr ? SUCCESS : FAILURE;
}

const zend_object_iterator_funcs kLoopFunctions = {
    EndLoop, HasCurrent, CurrentElement, CurrentKey,
    Advance, Rewind,     nullptr,        nullptr};

zend_object_iterator* StartLoop(zend_class_entry* /*cls*/, zval* container,
                                int by_reference) {
  if (by_reference != 0) {
    zend_throw_error(nullptr,
                     "an office's elements cannot be taken by reference");
    return nullptr;
  }
  auto* loop = static_cast<Loop*>(emalloc(sizeof(Loop)));
  zend_iterator_init(&loop->iterator);
  ZVAL_COPY(&loop->iterator.data, container);
  loop->iterator.funcs = &kLoopFunctions;
  loop->state = new Loop::State();
  return &loop->iterator;
}

void OnGetIterator(zend_execute_data* execute_data, zval* return_value) {
  ZEND_PARSE_PARAMETERS_NONE();
  zend_create_internal_iterator_zval(return_value, ZEND_THIS);
}

// NOLINTBEGIN(bugprone-sizeof-expression): within PHP's macros.
// clang-format off
ZEND_BEGIN_ARG_WITH_RETURN_TYPE_INFO_EX(kExists, 0, 1, _IS_BOOL, 0)
    ZEND_ARG_TYPE_INFO(0, key, IS_MIXED, 0)
ZEND_END_ARG_INFO()
ZEND_BEGIN_ARG_WITH_RETURN_TYPE_INFO_EX(kGet, 0, 1, IS_MIXED, 0)
    ZEND_ARG_TYPE_INFO(0, key, IS_MIXED, 0)
ZEND_END_ARG_INFO()
ZEND_BEGIN_ARG_WITH_RETURN_TYPE_INFO_EX(kSet, 0, 2, IS_VOID, 0)
    ZEND_ARG_TYPE_INFO(0, key, IS_MIXED, 0)
    ZEND_ARG_TYPE_INFO(0, value, IS_MIXED, 0)
ZEND_END_ARG_INFO()
ZEND_BEGIN_ARG_WITH_RETURN_TYPE_INFO_EX(kUnset, 0, 1, IS_VOID, 0)
    ZEND_ARG_TYPE_INFO(0, key, IS_MIXED, 0)
ZEND_END_ARG_INFO()
ZEND_BEGIN_ARG_WITH_RETURN_TYPE_INFO_EX(kCount, 0, 0, IS_LONG, 0)
ZEND_END_ARG_INFO()
ZEND_BEGIN_ARG_WITH_RETURN_OBJ_INFO_EX(kGetIterator, 0, 0, Iterator, 0)
ZEND_END_ARG_INFO()

// A range of cells has those from the third on.
const zend_function_entry kContainerMethods[] = {
    ZEND_FENTRY(getIterator, OnGetIterator, kGetIterator, ZEND_ACC_PUBLIC)
    ZEND_FENTRY(count, OnCount, kCount, ZEND_ACC_PUBLIC)
    ZEND_FENTRY(offsetExists, OnKey<&Subscript::Exists>, kExists, ZEND_ACC_PUBLIC)
    ZEND_FENTRY(offsetGet, OnKey<&Subscript::Get>, kGet, ZEND_ACC_PUBLIC)
    ZEND_FENTRY(offsetSet, OnAssignment, kSet, ZEND_ACC_PUBLIC)
    ZEND_FENTRY(offsetUnset, OnKey<&Subscript::Unset>, kUnset, ZEND_ACC_PUBLIC)
    ZEND_FE_END};
// clang-format on
// NOLINTEND(bugprone-sizeof-expression)

}  // namespace

void RegisterContainerClasses() {
  zend_class_entry* container =
      RegisterBaseClass(kContainerClass, kContainerMethods, &ObjectClass());
  container->get_iterator = StartLoop;
  zend_class_implements(container, 2, zend_ce_aggregate, zend_ce_countable);
  for (zend_class_entry* each :
       {container, RegisterBaseClass(kCellRangeClass, &kContainerMethods[2],
                                     &ObjectClass())}) {
    zend_class_implements(each, 1, zend_ce_arrayaccess);
    HideArguments(each->function_table, "offsetset");
  }
}

}  // namespace unomap::extension_internal
