// The office's calls on the script's objects.

#include "absl/cleanup/cleanup.h"
#include "lib/dynamic/wording.h"
#include "lib/php/extension/classes.h"
#include "lib/php/extension/process.h"
#include "lib/php/extension/session.h"
#include "lib/php/mapping/names.h"

namespace unomap::extension_internal {
namespace {

// PHP does not guard its C stack, which each level takes some of.
constexpr int kDeepestCallback = 64;
int callback_depth = 0;

remote::Answer RuntimeFault(std::string_view message) {
  return AnswerWithException(Types(), message);
}

// Takes PHP's exception, unless that stands for `exit`.
std::optional<Zval> TakeThrown() {
  zend_object* thrown = EG(exception);
  if (zend_is_unwind_exit(thrown) || zend_is_graceful_exit(thrown))
    return std::nullopt;
  Zval taken = Zval::Of(thrown);
  zend_clear_exception();
  return taken;
}

std::string DescribeThrown(zend_object* thrown) {
  zval unused;
  const zval* message = zend_read_property_ex(
      zend_get_exception_base(thrown), thrown, ZSTR_KNOWN(ZEND_STR_MESSAGE),
      /*silent=*/true, &unused);
  return Cat(NameOf(*thrown->ce), ": ",
             Z_TYPE_P(message) == IS_STRING ? ViewOf(Z_STR_P(message)) : "");
}

class MethodReply {
 public:
  MethodReply(Session& session, const Method& method)
      : session_(session),
        method_(method),
        subject_(Cat("the answer to ", QualifiedName(method))) {}

  remote::Answer Run(zend_object& object, const remote::Callback& callback) {
    std::vector<Zval> arguments = ArgumentsOf(callback);
    const std::string name = FoldedName(PhpIdentifier(method_.name()));
    auto* function = static_cast<zend_function*>(zend_hash_str_find_ptr(
        &object.ce->function_table, name.data(), name.size()));
    if (function == nullptr)
      return RuntimeFault(
          Cat(NameOf(*object.ce), " has no method ", method_.name()));
    Zval result;
    static_assert(sizeof(Zval) == sizeof(zval));
    RunPhp([&] {
      zend_call_known_instance_method(
          function, &object, result.get(), arguments.size(),
          arguments.empty() ? nullptr : arguments.front().get());
    });
    std::vector<php::Value> values(arguments.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
      const Parameter& parameter = method_.parameters()[i];
      if (parameter.direction != Direction::kIn)
        values[i] = reader_.Read(arguments[i].get(), subject_,
                                 CallStep(parameter.name));
    }
    return AnswerWith(
        {method_, Phase::kReply, values,
         method_.return_type() == Type()
             ? php::Value()
             : reader_.Read(result.get(), subject_, CallStep(kReturnStep))});
  }

  // What the method may not throw becomes a RuntimeException.
  remote::Answer Throw(Zval thrown) {
    const std::string text = DescribeThrown(thrown.object());
    try {
      return AnswerWith({method_,
                         Phase::kException,
                         {},
                         reader_.Read(thrown.get(), subject_)});
    } catch (const Fault&) {
      return RuntimeFault(text);
    }
  }

 private:
  std::vector<Zval> ArgumentsOf(const remote::Callback& callback) {
    std::vector<Zval> arguments;
    for (const Parameter& parameter : method_.parameters()) {
      Zval& argument = arguments.emplace_back();
      if (parameter.direction != Direction::kOut) {
        const Value given = callback.Argument(parameter.name).value();
        argument = ToPhp(OrThrow(session_.mapper().ToPhp(parameter.type, given,
                                                         scratch_->arena),
                                 parameter.name),
                         &session_);
      }
      if (parameter.direction != Direction::kIn) ZVAL_MAKE_REF(argument.get());
    }
    return arguments;
  }

  remote::Answer AnswerWith(const php::Call& given) {
    return AnswerOf(
        OrThrow(session_.mapper().ToUno(given, scratch_->arena), subject_),
        scratch_);
  }

  Session& session_;
  const Method& method_;
  const std::string subject_;
  const std::shared_ptr<Scratch> scratch_ = std::make_shared<Scratch>();
  ZvalReader reader_{*scratch_, &session_, session_.settings().casts};
};

// Nothing if the script is ending.
std::optional<remote::Answer> Serve(Session& session, zend_refcounted* called,
                                    ByteStream* stream,
                                    const remote::Callback& callback) {
  GC_ADDREF(called);
  Zval kept = Zval::Adopt(called);
  MethodReply reply(session, callback.method());
  try {
    if (stream == nullptr) return reply.Run(*kept.object(), callback);
    return AnswerAsStream(
        *stream, callback,
        session.office().exports().Find(session.connection(), called).oid(),
        session.types());
  } catch (const Fault& fault) {
    return RuntimeFault(fault.message);
  } catch (const Pending&) {
    std::optional<Zval> thrown = TakeThrown();
    return thrown ? std::optional(reply.Throw(*std::move(thrown)))
                  : std::nullopt;
  }
}

}  // namespace

remote::Answer AnswerCallback(Session& session, zend_refcounted* called,
                              ByteStream* stream,
                              const remote::Callback& callback) {
  if (callback_depth >= kDeepestCallback)
    return RuntimeFault(
        Cat("callbacks are nested more than ", kDeepestCallback, " deep"));
  std::optional<remote::Answer> answer;
  if (called != nullptr && !IsInterrupted()) {
    // The connection's frames lie on this stack, so no fiber may leave it.
    zend_fiber_switch_block();
    ++callback_depth;
    const absl::Cleanup leave = [] {
      --callback_depth;
      zend_fiber_switch_unblock();
    };
    try {
      Guarded([&] { answer = Serve(session, called, stream, callback); });
    } catch (const Bailout&) {
      DeferBailout();
    }
  }
  return answer ? *std::move(answer) : RuntimeFault("the PHP script has ended");
}

}  // namespace unomap::extension_internal
