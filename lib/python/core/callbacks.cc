// The office's calls on a script's objects.

#include "lib/dynamic/wording.h"
#include "lib/python/core/converter.h"
#include "lib/python/core/gil.h"
#include "lib/python/core/reader.h"
#include "lib/python/core/session.h"

namespace unomap::python_internal {
namespace {

// Keeps an object and its session while the office holds it. It may die on any
// thread.
class Exported {
 public:
  Exported(std::shared_ptr<Session> session, Ref target)
      : held_(new Held{std::move(session), std::move(target)}) {}
  Exported(const Exported&) = delete;
  Exported& operator=(const Exported&) = delete;
  ~Exported() {
    if (const WithGil gil; gil) delete held_;
  }

  remote::Answer Answer(const remote::Callback& callback) const {
    const Registry& types = held_->session->office().types().registry();
    if (IsStackLow())
      return AnswerWithException(types, "the callbacks are nested too deep");
    const WithGil gil;
    if (!gil) return AnswerWithException(types, "the script has ended");
    try {
      return Serve(callback);
    } catch (const Inconvertible& fault) {
      return AnswerWithException(
          types, Cat(callback.method().name(), ": ", fault.message));
    } catch (const Pending&) {
      Ref exception = TakeException();
      remote::Answer answer = AnswerWith(exception, callback.method());
      // Ctrl-C and sys.exit are for the script that waits.
      if (gil.wait() != nullptr &&
          !IsInstance(exception.get(), PyExc_Exception))
        gil.wait()->Interrupt(std::move(exception));
      return answer;
    }
  }

 private:
  struct Held {
    std::shared_ptr<Session> session;
    Ref target;
  };

  remote::Answer Serve(const remote::Callback& callback) const {
    Session& session = *held_->session;
    const Method& method = callback.method();
    const Writer writer = session.writer();
    std::size_t outs = 0;
    const Ref arguments =
        TupleOf(method.parameters(), [&](const Parameter& each) {
          outs += each.direction == Direction::kIn ? 0 : 1;
          return each.direction == Direction::kOut
                     ? None()
                     : writer.Write(callback.Argument(each.name).value());
        });
    const std::string_view context = CurrentContextOf(callback);
    const Ref results = CallPython(
        hooks().serve, held_->target, method.name(),
        method.kind() != Method::Kind::kMethod, arguments, outs,
        context.empty()
            ? None()
            : writer.ObjectOf(
                  OrRaise(FindType(session.office().types(), kCurrentContext)),
                  context));
    const auto scratch = std::make_shared<Scratch>();
    Reader reader(session, *scratch);
    const std::span<Value> values =
        NewArray<Value>(scratch->arena, method.parameters().size());
    Call reply = {method, Phase::kReply, values};
    Py_ssize_t next = 0;
    PyObject* const result = PyTuple_GetItem(results.get(), next++);
    if (method.return_type() != Type())
      reply.result =
          reader.Read(result, method.return_type(), CallStep(kReturnStep));
    for (std::size_t i = 0; i < values.size(); ++i) {
      const Parameter& each = method.parameters()[i];
      if (each.direction != Direction::kIn)
        values[i] = reader.Read(PyTuple_GetItem(results.get(), next++),
                                each.type, CallStep(each.name));
    }
    return AnswerOf(reply, scratch);
  }

  remote::Answer AnswerWith(const Ref& exception, const Method& method) const {
    Session& session = *held_->session;
    try {
      const auto scratch = std::make_shared<Scratch>();
      const Value thrown =
          Reader(session, *scratch)
              .Read(CallPython(hooks().exception_for_office, exception).get(),
                    Type::Simple(TypeClass::kAny), CallStep(kThrownStep));
      return AnswerOf({method, Phase::kException, {}, thrown}, scratch);
    } catch (const Pending&) {
      TakeException();
    } catch (const Inconvertible&) {  // NOLINT(bugprone-empty-catch)
    }
    return AnswerWithException(
        session.office().types().registry(),
        Cat(method.name(),
            IsInstance(exception.get(), PyExc_RecursionError)
                ? " is nested too deep"
                : " has raised an exception that cannot be sent"));
  }

  // It is left behind if the script has ended.
  Held* const held_;
};

}  // namespace

remote::Handle Session::Export(PyObject* offer) {
  // An office can use no service of the local context, so it gets its own.
  if (Attribute(offer, "is_local_context").get() == Py_True) {
    remote::Result own = WithoutGil(
        [&] { return office_->Resolve("StarOffice.ComponentContext"); });
    Require(own.status());
    return own;
  }
  Ref target = Attribute(offer, "target");
  PyObject* const key = target.get();
  Exports& exports = office_->exports();
  const remote::Connection& connection = office_->connection();
  if (remote::Handle known = exports.Find(connection, key); known.has_object())
    return known;
  const Ref names = Attribute(offer, "interfaces");
  std::vector<std::string> interfaces;
  interfaces.reserve(PyTuple_Size(names.get()));
  for (Py_ssize_t i = 0; i < PyTuple_Size(names.get()); ++i) {
    // This learns each without the GIL, so that Offer need not wait.
    interfaces.emplace_back(
        OrRaise(
            FindType(office_->types(), TextOf(PyTuple_GetItem(names.get(), i))))
            .name());
  }
  // Another thread may have offered it meanwhile.
  if (remote::Handle known = exports.Find(connection, key); known.has_object())
    return known;
  exports.TakeReleased();
  remote::Result made =
      exports.Offer(connection, key, interfaces,
                    [exported = std::make_shared<Exported>(shared_from_this(),
                                                           std::move(target))](
                        void*, const remote::Callback& callback) {
                      return exported->Answer(callback);
                    });
  Require(made.status());
  return made;
}

}  // namespace unomap::python_internal
