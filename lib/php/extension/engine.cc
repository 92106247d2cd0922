#include "lib/php/extension/engine.h"

#include <exception>
#include <optional>

#include "absl/cleanup/cleanup.h"
#include "lib/dynamic/wording.h"

namespace unomap::extension_internal {
namespace {

int own_classes_needed = 0;
bool is_bailout_deferred = false;

void Raise(const Fault& fault) {
  zend_class_entry& cls = ClassNamed(fault.class_name);
  zend_object* thrown = zend_throw_exception(&cls, fault.message.c_str(), 0);
  if (fault.diagnostics.empty()) return;
  zend_update_property(&cls, thrown, ZEND_STRL("diagnostics"),
                       DiagnosticsToPhp(fault.diagnostics).get());
}

// False after a fatal error.
bool Attempt(absl::FunctionRef<void()> work, std::optional<Fault>& fault) {
  try {
    Guarded(work);
  } catch (const Bailout&) {
    return false;
  } catch (const Pending&) {
    return true;
  } catch (Fault& thrown) {
    fault = std::move(thrown);
  } catch (const std::exception& error) {
    fault = {"Error", Cat("unomap: ", error.what())};
  }
  return true;
}

bool Survives(absl::FunctionRef<void()> work) {
  std::optional<Fault> fault;
  if (!Attempt(work, fault) || std::exchange(is_bailout_deferred, false))
    return false;
  if (!fault || EG(exception) != nullptr) return true;
  std::optional<Fault> further;
  return Attempt([&] { Raise(*fault); }, further);
}

}  // namespace

Fault FaultOf(const absl::Status& status) {
  return {absl::IsUnavailable(status)        ? "unomap_ConnectionException"
          : absl::IsDeadlineExceeded(status) ? "unomap_TimeoutException"
                                             : "unomap_Exception",
          std::string(status.message())};
}

Fault Refusal(std::string_view subject, std::vector<Diagnostic> diagnostics) {
  std::string message = RefusalText(subject, diagnostics);
  return {"unomap_MappingException", std::move(message),
          std::move(diagnostics)};
}

void Guarded(absl::FunctionRef<void()> work) {
  JMP_BUF here;
  JMP_BUF* const outer = std::exchange(EG(bailout), &here);
  const absl::Cleanup restore = [outer] { EG(bailout) = outer; };
  if (SETJMP(here) != 0) throw Bailout();
  work();
}

void RunPhp(absl::FunctionRef<void()> work) {
  Guarded(work);
  if (EG(exception) != nullptr) throw Pending();
}

void Enter(absl::FunctionRef<void()> work) {
  if (Survives(work)) return;
  is_bailout_deferred = false;
  zend_bailout();
}

void DeferBailout() { is_bailout_deferred = true; }

bool IsInterrupted() { return is_bailout_deferred || EG(exception) != nullptr; }

void ThrowIfInterrupted() {
  if (is_bailout_deferred) throw Bailout();
  if (EG(exception) != nullptr) throw Pending();
}

bool RunSignalHandlers() {
  if (IsInterrupted() || !zend_atomic_bool_exchange(&EG(vm_interrupt), false))
    return IsInterrupted();
  try {
    Guarded([] {
      if (zend_atomic_bool_load(&EG(timed_out))) zend_timeout();
      if (zend_interrupt_function != nullptr)
        zend_interrupt_function(EG(current_execute_data));
    });
  } catch (const Bailout&) {
    DeferBailout();
  }
  return IsInterrupted();
}

zend_class_entry* RegisterBaseClass(std::string_view name,
                                    const zend_function_entry* methods,
                                    zend_class_entry* parent) {
  zend_class_entry draft;
  INIT_CLASS_ENTRY_EX(draft, name.data(), name.size(), methods);
  zend_class_entry* cls = zend_register_internal_class_ex(&draft, parent);
  cls->ce_flags |= ZEND_ACC_EXPLICIT_ABSTRACT_CLASS | ZEND_ACC_NOT_SERIALIZABLE;
  return cls;
}

void RequireMemory(std::size_t size) {
  // PHP's heap has gaps, and the exception needs some room too.
  const zend_long usable = PG(memory_limit) - PG(memory_limit) / 8;
  if (usable <= 0 || std::cmp_less(zend_memory_usage(false) + size, usable))
    return;
  throw Fault{"unomap_Exception",
              "the result does not fit in PHP's memory_limit"};
}

Zval Zval::Of(zend_object* object) {
  Zval value;
  ZVAL_OBJ_COPY(value.get(), object);
  return value;
}

Zval Zval::Adopt(zend_refcounted* counted) {
  Zval value;
  if (GC_TYPE(counted) == IS_RESOURCE) {
    ZVAL_RES(value.get(), reinterpret_cast<zend_resource*>(counted));
  } else {
    ZVAL_OBJ(value.get(), reinterpret_cast<zend_object*>(counted));
  }
  return value;
}

Zval Zval::Of(std::string_view text) {
  Zval value;
  if (text.size() > kUncheckedSize) RequireMemory(text.size());
  Guarded([&] { ZVAL_STRINGL_FAST(value.get(), text.data(), text.size()); });
  return value;
}

zend_class_entry* FindClass(std::string_view name) {
  Zval text = Zval::Of(name);
  zend_class_entry* found = nullptr;
  RunPhp([&] { found = zend_lookup_class(Z_STR_P(text.get())); });
  return found;
}

bool NeedsOwnClass() { return own_classes_needed > 0; }

zend_class_entry& ClassNamed(std::string_view name) {
  ++own_classes_needed;
  const absl::Cleanup done = [] { --own_classes_needed; };
  zend_class_entry* found = FindClass(name);
  if (found == nullptr)
    throw Fault{"Error", Cat("the class ", Quote(name), " cannot be declared")};
  return *found;
}

void Evaluate(const std::string& source) {
  RunPhp([&] {
    zend_eval_stringl(source.data(), source.size(), nullptr, "unomap");
  });
}

Zval DiagnosticsToPhp(const std::vector<Diagnostic>& diagnostics) {
  Zval list;
  array_init(list.get());
  for (const Diagnostic& each : diagnostics) {
    zval entry;
    array_init(&entry);
    const auto add = [&](const char* key, std::string_view text) {
      add_assoc_stringl(&entry, key, text.data(), text.size());
    };
    add("severity", each.is_error() ? "error" : "warning");
    add("rule", RuleName(each.rule));
    add("path", each.path);
    add("message", each.message);
    add("hint", each.hint);
    add_next_index_zval(list.get(), &entry);
  }
  return list;
}

}  // namespace unomap::extension_internal
