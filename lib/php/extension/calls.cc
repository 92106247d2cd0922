#include "lib/php/extension/calls.h"

#include "absl/algorithm/container.h"
#include "lib/dynamic/wording.h"
#include "lib/php/extension/classes.h"

namespace unomap::extension_internal {
namespace {

// Whether the count of the arguments, and each listener among them, suits.
bool Suits(const Method& method, std::span<zval> arguments) {
  if (method.parameters().size() != arguments.size()) return false;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const Type wanted = method.parameters()[i].type;
    if (wanted.type_class() == TypeClass::kInterface &&
        Z_TYPE(arguments[i]) == IS_OBJECT &&
        !absl::c_linear_search(FactsOf(*Z_OBJCE(arguments[i])).interfaces,
                               wanted.name()))
      return false;
  }
  return true;
}

// Whether it takes a derived interface where `other` takes its base, as a
// document's addEventListener does beside XComponent's.
bool IsNarrower(const Method& method, const Method& other) {
  for (std::size_t i = 0; i < method.parameters().size(); ++i) {
    const Type own = method.parameters()[i].type;
    const Type others = other.parameters()[i].type;
    if (own != others) return own.IsA(others);
  }
  return false;
}

// Whether its anys are properties or elements. Their types are known when they
// are written back, so they need no unomap_Any.
bool GivesPlainValues(const Method& method) {
  constexpr std::string_view kNames[] = {"getPropertyValue",
                                         "getPropertyValues", "getByName",
                                         "getByIndex", "nextElement"};
  return absl::c_linear_search(kNames, method.name());
}

}  // namespace

Operation::Operation(Proxy& proxy) : session_(SessionOf(proxy)), proxy_(proxy) {
  session_.exports().Sweep();
}

Reply Operation::Send(const Method& method, std::span<zval> arguments) {
  const std::span<const Parameter> parameters = method.parameters();
  ZvalReader reader(*scratch_, &session_, session_.settings().casts);
  std::vector<php::Value> given(arguments.size());
  for (std::size_t i = 0; i < given.size() && i < parameters.size(); ++i) {
    if (parameters[i].direction != Direction::kOut)
      given[i] = reader.Read(&arguments[i], method.name(),
                             CallStep(parameters[i].name));
  }
  return Send(method, given);
}

Reply Operation::Send(const Step& step, zval* value) {
  std::vector<php::Value> given;
  if (step.key) {
    const auto* name = std::get_if<std::string_view>(&*step.key);
    given.push_back(name != nullptr
                        ? php::Value::String(*name, scratch_->arena)
                        : php::Value::Int(std::get<std::int64_t>(*step.key)));
  }
  if (step.takes_value) {
    const std::span<const Parameter> parameters = step.method.parameters();
    given.push_back(ZvalReader(*scratch_, &session_, session_.settings().casts)
                        .Read(value, step.method.name(),
                              parameters.empty()
                                  ? kRoot
                                  : CallStep(parameters.back().name)));
  }
  return Send(step.method, given);
}

Reply Operation::Send(const Method& method,
                      const std::vector<php::Value>& given) {
  Reply reply = session_.office().Invoke(
      proxy_.handle, method,
      [&](const CallChecker& checker, CalledObject& called, bool checks) {
        return session_.mapper().ToUno(
            {method, Phase::kRequest, given}, checker, called, scratch_->arena,
            checks ? php::Mapper::Checks::kAll : php::Mapper::Checks::kTypes);
      });
  ThrowIfInterrupted();
  return reply;
}

void Operation::ThrowIfFailed(const Reply& reply) {
  ThrowIfInterrupted();
  const remote::Result& result = reply.result;
  if (result.ok()) return;
  if (const remote::Result thrown = result.thrown(); thrown.ok())
    Rethrow(thrown.value(), reply.findings);
  if (!result.diagnostics().empty()) {
    throw Refusal(
        reply.method == Method() ? "the call" : QualifiedName(reply.method),
        {result.diagnostics().begin(), result.diagnostics().end()});
  }
  const std::string message(result.status().message());
  if (absl::IsNotFound(result.status()))
    throw Fault{"BadMethodCallException", message};
  if (absl::IsFailedPrecondition(result.status()))
    throw Fault{"Error", message};
  session_.Require(result.status());
}

// The office's own message is often empty, so PHP's has what we found too.
void Operation::Rethrow(const Value& exception,
                        const std::vector<Diagnostic>& findings) {
  Zval thrown = Convert(exception.type(), exception);
  std::string message(exception[0].TryGet<std::string_view>().value_or(""));
  for (const Diagnostic& each : findings)
    Append(message, message.empty() ? "" : "\n", each.ToString());
  // If the update freed the old text, PHP 8.3 and later would take it for the
  // script's own assignment, and put the new one into that one's result.
  Zval replaced;
  zval unused;
  zval* old =
      zend_read_property(zend_ce_exception, thrown.object(),
                         ZEND_STRL("message"), /*silent=*/true, &unused);
  ZVAL_COPY(replaced.get(), old);
  zend_update_property(zend_ce_exception, thrown.object(), ZEND_STRL("message"),
                       Zval::Of(message).get());
  zval taken;
  thrown.MoveTo(&taken);
  zend_throw_exception_object(&taken);
  throw Pending();
}

Zval Operation::Convert(Type type, const Value& value) {
  return ToPhp(OrThrow(session_.mapper().ToPhp(type, value, scratch_->arena),
                       "the office's answer"),
               &session_);
}

// What no method has given is of its value's own type.
Zval Operation::ConvertResult(const Reply& reply) {
  const Value result = reply.result.value();
  if (reply.method == Method()) return Convert(result.type(), result);
  const Type type = reply.method.return_type();
  if (!GivesPlainValues(reply.method)) return Convert(type, result);
  if (type.element() != Type::Simple(TypeClass::kAny))
    return Convert(result.type(), result);
  Zval list;
  array_init(list.get());
  for (const Value each : result.elements()) {
    zval element;
    Convert(each.type(), each).MoveTo(&element);
    add_next_index_zval(list.get(), &element);
  }
  return list;
}

Zval Operation::Finish(const Reply& reply, std::span<zval> arguments) {
  ThrowIfFailed(reply);
  Zval result = ConvertResult(reply);
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const Parameter& parameter = reply.method.parameters()[i];
    if (parameter.direction == Direction::kIn || !Z_ISREF(arguments[i]))
      continue;
    zval value;
    Convert(parameter.type, reply.result.Argument(parameter.name).value())
        .MoveTo(&value);
    RunPhp([&] { ZEND_TRY_ASSIGN_REF_TMP(&arguments[i], &value); });
  }
  session_.Warn(reply);
  return result;
}

Zval CallByName(Proxy& proxy, std::string_view name,
                std::span<zval> arguments) {
  const std::span<const Method> methods = proxy.cls->MethodsNamed(name);
  if (methods.empty()) throw proxy.cls->NoSuchMethod(name);
  const Method* suited = nullptr;
  for (const Method& each : methods.size() > 1 ? methods : methods.first(0)) {
    if (Suits(each, arguments) &&
        (suited == nullptr || IsNarrower(each, *suited)))
      suited = &each;
  }
  Operation operation(proxy);
  const Reply reply =
      operation.Send(suited != nullptr ? *suited : methods.front(), arguments);
  // A trace hides only the arguments that the function declares.
  for (std::size_t i = methods.front().parameters().size();
       i < arguments.size(); ++i) {
    Zval surplus;
    if (!Z_ISREF(arguments[i])) std::swap(*surplus.get(), arguments[i]);
  }
  return operation.Finish(reply, arguments);
}

}  // namespace unomap::extension_internal
