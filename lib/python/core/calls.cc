#include "lib/python/core/calls.h"

#include "absl/algorithm/container.h"
#include "lib/dynamic/portrait.h"
#include "lib/dynamic/wording.h"
#include "lib/python/core/converter.h"
#include "lib/python/core/findings.h"
#include "lib/python/core/gil.h"
#include "lib/python/core/reader.h"

namespace unomap::python_internal {
namespace {

// The requests for one expression of a script's.
class Operation {
 public:
  // A finding names `subject`, which is what the script has written.
  Operation(Proxy& proxy, std::string_view subject)
      : proxy_(proxy),
        subject_(subject),
        session_(*proxy.session),
        reader_(session_, scratch_) {
    session_.RequireOwnProcess();
    if (CurrentContext() == Py_None) return;
    const Value context = reader_.Read(
        Ref::To(CurrentContext()).get(),
        OrRaise(FindType(session_.office().types(), kCurrentContext)), kRoot);
    context_ =
        session_.office().connection().Find(context.GetOid().value_or(""));
  }

  std::span<Value> ReadArguments(const Method& method, PyObject* given) {
    const std::span<Value> values =
        NewArray<Value>(scratch_.arena, method.parameters().size());
    for (std::size_t i = 0; i < values.size(); ++i) {
      const Parameter& parameter = method.parameters()[i];
      if (parameter.direction == Direction::kOut) continue;
      PyObject* const argument =
          PyTuple_GetItem(given, static_cast<Py_ssize_t>(i));
      const Expected guide =
          WantsGuide(argument)
              ? WithoutGil([&] { return Expect(method, values, i); })
              : Expected();
      try {
        values[i] = reader_.Read(argument, parameter.type,
                                 CallStep(parameter.name), guide);
      } catch (Inconvertible& fault) {
        fault.argument = i;
        fault.message = Cat(method.name(), ": ", fault.message);
        throw;
      }
    }
    return values;
  }

  // These two run without the GIL. `value` is the one assigned, if any.
  Reply Send(const Method& method, std::span<const Value> arguments) {
    const PythonNotation notation;
    const auto warn = [&](std::span<const Diagnostic> found) {
      warned_.assign(found.begin(), found.end());
      const WithGil gil;
      CallPython(hooks().report, subject_, ToPython(found),
                 session_.check() == Check::kRaise);
    };
    return session_.office().Send(
        proxy_.handle,
        {{method, Phase::kRequest, arguments}, notation, warn, context_});
  }
  Reply Send(const LiveObject& object, const Step& step, std::string_view name,
             PyObject* value) {
    const std::span<const Parameter> parameters = step.method.parameters();
    const std::span<Value> values =
        NewArray<Value>(scratch_.arena, parameters.size());
    if (step.key)
      values[0] =
          *MakeValue(parameters[0].type, LiteralOf(*step.key), scratch_.arena);
    if (!step.takes_value) return Send(step.method, values);
    std::optional<Type> held;
    if (step.key) {
      const std::optional<PropertyDef> property =
          step.method.name() == "setPropertyValue"
              ? ListedProperty(object, name)
              : std::nullopt;
      if (property && (property->flags & PropertyDef::kReadOnly) != 0)
        return Reply::Failure(OnlyReadable(name));
      held = property
                 ? object.cls.types().FindType(property->type).value_or(Type())
                 : ExpectValue(object, step).type.value_or(Type());
    }
    {
      const WithGil gil;
      const Expected guide = WantsGuide(value) ? WithoutGil([&] {
        return Expect(step.method, values, values.size() - 1);
      })
                                               : Expected();
      values.back() =
          held ? reader_.ReadForAny(value, *held, CallStep(name), guide)
               : reader_.Read(value, parameters.back().type, CallStep(name),
                              guide);
    }
    return Send(step.method, values);
  }

  // Raises unless the call has succeeded. `stand_in` may replace the office's
  // exception.
  void Conclude(const Reply& reply, Ref stand_in = {}) {
    const remote::Result& result = reply.result;
    if (!reply.findings.empty() && !reply.may_be_probe)
      CallPython(hooks().report, subject_, ToPython(reply.findings), false);
    session_.WarnOfLooseEnds();
    if (result.ok()) return;
    if (const remote::Result thrown = result.thrown(); thrown.ok()) {
      warned_.insert(warned_.end(), reply.findings.begin(),
                     reply.findings.end());
      if (stand_in.get() == nullptr)
        stand_in = session_.writer().Write(thrown.value());
      Raise(CallPython(hooks().explain, stand_in, ToPython(warned_)));
    }
    if (!result.diagnostics().empty())
      Raise(CallPython(hooks().refusal, subject_,
                       ToPython(result.diagnostics())));
    session_.Require(result.status());
  }

  Reader& reader() { return reader_; }

 private:
  Expected Expect(const Method& method, std::span<const Value> earlier,
                  std::size_t index) const {
    const auto text_of = [](const Value& value) {
      return value.TryGet<std::string_view>().value_or(
          value["Complete"].TryGet<std::string_view>().value_or(""));
    };
    const std::optional<std::size_t> subject = SubjectOfOptions(method, index);
    return session_.office().ExpectArgument(
        proxy_.handle, method, index, text_of(earlier[0]),
        subject ? text_of(earlier[*subject]) : "");
  }

  Proxy& proxy_;
  const std::string_view subject_;
  Session& session_;
  Scratch scratch_;
  Reader reader_;
  remote::Handle context_;
  // What was found beforehand may explain an exception too.
  std::vector<Diagnostic> warned_;
};

// hasattr is how scripts test for an interface. A container may gain the name.
void NoteMissing(Proxy& proxy, std::string_view name) {
  constexpr std::size_t kMostKept = 32;
  const Class& cls = ClassOf(proxy);
  if (proxy.missing.size() < kMostKept && !cls.Has("container.XNameAccess") &&
      !cls.Has("beans.XPropertyContainer"))
    proxy.missing.emplace_back(name);
}

std::optional<Reply> Access(Operation& operation, Proxy& proxy,
                            std::string_view name, PyObject* value) {
  const LiveObject object = Live(proxy);
  const auto send = [&](const Step& step) {
    return operation.Send(object, step, name, value);
  };
  return WithoutGil([&] {
    return (value == nullptr ? GetMember : SetMember)(object, name, send,
                                                      Unlisted::kPassedOver);
  });
}

}  // namespace

Ref CallMethod(Proxy& proxy, const Method& method, PyObject* arguments) {
  const std::span<const Parameter> parameters = method.parameters();
  if (PyTuple_Size(arguments) != std::ssize(parameters)) {
    RaiseUno(
        "lang.IllegalArgumentException",
        Cat("incorrect number of parameters passed invoking function ",
            method.name(), ": expected ", parameters.size(), ", got ",
            PyTuple_Size(arguments), "\n  hint: it is ", SignatureOf(method)));
  }
  Operation operation(proxy, method.name());
  const std::span<const Value> values =
      operation.ReadArguments(method, arguments);
  const Reply reply =
      WithoutGil([&] { return operation.Send(method, values); });
  operation.Conclude(reply);
  std::vector<Value> results = {reply.result.value()};
  for (const Parameter& each : parameters) {
    if (each.direction != Direction::kIn)
      results.push_back(reply.result.Argument(each.name).value());
  }
  const Writer writer = proxy.session->writer();
  if (results.size() == 1) return writer.Write(results[0]);
  return TupleOf(results,
                 [&](const Value& each) { return writer.Write(each); });
}

Ref GetAttribute(Proxy& proxy, std::string_view name) {
  if (absl::c_linear_search(proxy.missing, name)) return {};
  Operation operation(proxy, name);
  const std::optional<Reply> reply = Access(operation, proxy, name, nullptr);
  // One that can only be written reads as None.
  if (!reply && ClassOf(proxy).AccessorsOf(name).setter) return None();
  if (!reply) {
    NoteMissing(proxy, name);
    return {};
  }
  // pyuno passes on only the RuntimeException of a property, an attribute or an
  // element.
  const bool is_getter = reply->method.kind() == Method::Kind::kMethod &&
                         reply->method.parameters().empty();
  const bool is_unreadable =
      absl::IsAborted(reply->result.status()) &&
      !IsUnknownProperty(reply->result) &&
      (is_getter ||
       !reply->result.thrown().value().type().IsA(OrRaise(
           FindType(proxy.session->office().types(), kRuntimeExceptionName))));
  operation.Conclude(*reply, is_unreadable
                                 ? CallPython(hooks().uno_error,
                                              "beans.UnknownPropertyException",
                                              Cat("cannot get value ", name))
                                 : Ref());
  return proxy.session->writer().Write(reply->result.value());
}

bool SetAttribute(Proxy& proxy, std::string_view name, PyObject* value) {
  Operation operation(proxy, name);
  const std::optional<Reply> reply = Access(operation, proxy, name, value);
  if (!reply) return false;
  if (absl::IsFailedPrecondition(reply->result.status()))
    RaiseUno("beans.UnknownPropertyException",
             std::string(reply->result.status().message()));
  operation.Conclude(*reply);
  return true;
}

Ref CallConstructor(Proxy& context, const Constructor& constructor,
                    PyObject* arguments) {
  Operation operation(context, constructor.name);
  std::vector<Literal> values;
  for (Py_ssize_t i = 0; i < PyTuple_Size(arguments); ++i) {
    const Parameter& parameter = constructor.parameters[std::min<std::size_t>(
        i, constructor.parameters.size() - 1)];
    const bool is_rest =
        constructor.has_rest && &parameter == &constructor.parameters.back();
    values.emplace_back(operation.reader().Read(
        PyTuple_GetItem(arguments, i),
        is_rest ? Type::Simple(TypeClass::kAny) : parameter.type,
        CallStep(parameter.name)));
  }
  const Reply reply = {Method(), WithoutGil([&] {
                         return Construct(constructor, context.handle, values);
                       })};
  if (absl::IsNotFound(reply.result.status()))
    RaiseUno("uno.DeploymentException",
             std::string(reply.result.status().message()));
  operation.Conclude(reply);
  return NewProxy(context.session, reply.result, constructor.gives);
}

}  // namespace unomap::python_internal
