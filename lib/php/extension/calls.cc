// A script's calls on an office's objects.

#include "absl/algorithm/container.h"
#include "lib/php/extension/classes.h"
#include "lib/php/extension/session.h"
#include "lib/remote/access.h"
#include "lib/text/format.h"
#include "lib/value/rules.h"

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

// Its findings can only explain a failure, so they are not worth the questions
// before that.
bool OnlyReads(const Method& method) {
  return method.name() == "getPropertyValue" || method.name() == "getByName";
}

// Whether its anys are properties or elements. Their types are known when they
// are written back, so they need no unomap_Any.
bool GivesPlainValues(const Method& method) {
  constexpr std::string_view kNames[] = {"getPropertyValue",
                                         "getPropertyValues", "getByName",
                                         "getByIndex", "nextElement"};
  return absl::c_linear_search(kNames, method.name());
}

bool GivesCell(const Method& method) {
  return method.name() == "getCellByPosition" &&
         method.declaring_type().name() == "com.sun.star.table.XCellRange";
}

class Invocation {
 public:
  Invocation(Proxy& proxy, const Method& method, std::span<zval> arguments)
      : session_(SessionOf(proxy)),
        proxy_(proxy),
        method_(method),
        arguments_(arguments) {}
  Invocation(const Invocation&) = delete;
  ~Invocation() { session_.KeepScratch(std::move(scratch_)); }

  Zval Run() {
    session_.exports().Sweep();
    ReadArguments();
    const bool checks = session_.settings().check;
    const Call request = Map(checks && !OnlyReads(method_));
    if (absl::c_any_of(findings_, std::mem_fn(&Diagnostic::is_error)))
      throw Refusal(QualifiedName(method_), findings_);
    std::vector<Literal> sent;
    for (std::size_t i = 0; i < request.arguments.size(); ++i) {
      if (Travels(method_.parameters()[i].direction, Phase::kRequest))
        sent.emplace_back(request.arguments[i]);
    }
    const remote::Result reply = proxy_.handle.Invoke(method_, sent);
    ThrowIfInterrupted();
    if (const remote::Result thrown = reply.thrown();
        !reply.ok() && thrown.ok()) {
      if (checks && OnlyReads(method_)) Map(true);
      Rethrow(thrown.value());
    }
    if (!reply.ok() && !reply.diagnostics().empty())
      throw Refusal(QualifiedName(method_),
                    {reply.diagnostics().begin(), reply.diagnostics().end()});
    if (absl::IsNotFound(reply.status()))
      throw Fault{"BadMethodCallException",
                  std::string(reply.status().message())};
    session_.Require(reply.status());
    return Finish(reply);
  }

 private:
  void ReadArguments() {
    const std::span<const Parameter> parameters = method_.parameters();
    ZvalReader reader(*scratch_, &session_, session_.settings().casts);
    given_.resize(arguments_.size());
    for (std::size_t i = 0; i < given_.size() && i < parameters.size(); ++i) {
      if (Travels(parameters[i].direction, Phase::kRequest))
        given_[i] = reader.Read(&arguments_[i], method_.name(),
                                CallStep(parameters[i].name));
    }
  }

  Call Map(bool checks) {
    Checked<Call> mapped = session_.mapper().ToUno(
        {method_, Phase::kRequest, given_}, session_.CheckerFor(method_),
        *proxy_.handle.Inspect(), scratch_->arena,
        checks ? php::Mapper::Checks::kAll : php::Mapper::Checks::kTypes);
    ThrowIfInterrupted();
    const Call request = *mapped;
    findings_ = std::move(mapped).diagnostics();
    return request;
  }

  Zval Convert(Type type, const Value& value) {
    return ToPhp(OrThrow(session_.mapper().ToPhp(type, value, scratch_->arena),
                         method_.name()),
                 &session_);
  }

  // A range's cells are all alike, so only its first is asked what it is.
  Zval ConvertCell(const Value& cell) {
    Zval object = session_.Wrap(cell.type(), *cell.GetOid(), proxy_.cell_class);
    if (const Proxy* made = ProxyOf(*object.object()))
      proxy_.cell_class = made->cls;
    return object;
  }

  Zval ConvertResult(const Value& result) {
    if (GivesCell(method_) && !result.GetOid().value_or("").empty())
      return ConvertCell(result);
    const Type type = method_.return_type();
    if (!GivesPlainValues(method_)) return Convert(type, result);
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

  Zval Finish(const remote::Result& reply) {
    Zval result = ConvertResult(reply.value());
    for (std::size_t i = 0; i < arguments_.size(); ++i) {
      const Parameter& parameter = method_.parameters()[i];
      if (!Travels(parameter.direction, Phase::kReply) ||
          !Z_ISREF(arguments_[i]))
        continue;
      zval value;
      Convert(parameter.type, reply.Argument(parameter.name).value())
          .MoveTo(&value);
      RunPhp([&] { ZEND_TRY_ASSIGN_REF_TMP(&arguments_[i], &value); });
    }
    if (!session_.settings().warnings) return result;
    for (const Diagnostic& warning : findings_) {
      const std::string text =
          Cat(QualifiedName(method_), ": ", warning.ToString());
      RunPhp([&] { zend_error(E_USER_WARNING, "%s", text.c_str()); });
    }
    return result;
  }

  // The office's own message is often empty, so PHP's has what we found too.
  [[noreturn]] void Rethrow(const Value& exception) {
    Zval thrown = Convert(exception.type(), exception);
    std::string message(exception[0].TryGet<std::string_view>().value_or(""));
    for (const Diagnostic& each : findings_)
      Append(message, message.empty() ? "" : "\n", each.ToString());
    // If the update freed the old text, PHP 8.3 and later would take it for the
    // script's own assignment, and put the new one into that one's result.
    Zval replaced;
    zval unused;
    zval* old =
        zend_read_property(zend_ce_exception, thrown.object(),
                           ZEND_STRL("message"), /*silent=*/true, &unused);
    ZVAL_COPY(replaced.get(), old);
    zend_update_property(zend_ce_exception, thrown.object(),
                         ZEND_STRL("message"), Zval::Of(message).get());
    zval taken;
    thrown.MoveTo(&taken);
    zend_throw_exception_object(&taken);
    throw Pending();
  }

  Session& session_;
  Proxy& proxy_;
  const Method& method_;
  std::span<zval> arguments_;
  std::unique_ptr<Scratch> scratch_ = session_.TakeScratch();
  std::vector<php::Value> given_;
  std::vector<Diagnostic> findings_;
};

}  // namespace

Session& SessionOf(const Proxy& proxy) {
  if (proxy.session == nullptr)
    throw Fault{"unomap_ConnectionException",
                "the object is only an id, without a connection"};
  proxy.session->connection();
  return *proxy.session;
}

Zval CallMethod(Proxy& proxy, const Method& method, std::span<zval> arguments) {
  return Invocation(proxy, method, arguments).Run();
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
  return CallMethod(proxy, suited != nullptr ? *suited : methods.front(),
                    arguments);
}

}  // namespace unomap::extension_internal
