// Answers to the office's calls on our objects.

#include <exception>

#include "lib/remote/invocation.h"
#include "lib/text/format.h"
#include "lib/types/type_data.h"
#include "lib/value/literal_reader.h"

namespace unomap::remote_internal {
namespace {

// XInterface's own methods need no handler.
remote::Answer AnswerForEveryObject(const ObjectPointer& object,
                                    const Call& request) {
  if (request.method.function_id() != 0) return {};
  const Type wanted = request.arguments[0].Get<Type>().value_or(Type());
  if (!object->IsHeldAs(wanted)) return {};
  return {LiteralAccess::Reference(std::string(object->oid), wanted, object)};
}

// Why there is no reply, or empty.
std::string MakeAnswer(const ObjectPointer& object,
                       std::shared_ptr<Received> request, Received& reply) {
  Link& link = *reply.link;
  const Method method = request->call.method;
  if (object == nullptr || !object->handler)
    return "the client has no such object";
  if (!object->IsHeldAs(method.declaring_type()))
    return Cat("the object is no ", method.declaring_type().name());
  reply.answer = method.declaring_type() == link.types().x_interface()
                     ? AnswerForEveryObject(object, request->call)
                     : object->handler(RemoteAccess::CallbackOf(request));
  const remote::Answer& answer = reply.answer;
  const Checked<Call> made =
      answer.is_thrown
          ? MakeException(method, answer.result, reply.arena, link.limits())
          : MakeReply(method, answer.result, answer.arguments, reply.arena,
                      link.limits());
  if (!made.ok())
    return Cat("the answer to ", method.name(),
               " is refused: ", made.ToString());
  reply.call = *made;
  // The answer may point into the request.
  reply.request = std::move(request);
  bool exports = false;
  const auto faults =
      ObtainArguments(link, *made, DeadlineIn(link.timeout), exports);
  if (!faults.ok()) return std::string(faults.status().message());
  return faults->empty() ? "" : faults->front().ToString();
}

}  // namespace

std::shared_ptr<Received> AnswerCallback(const ObjectPointer& object,
                                         std::shared_ptr<Received> request) {
  auto reply = std::make_shared<Received>();
  reply->link = request->link;
  const Method method = request->call.method;
  std::string fault;
  try {
    fault = MakeAnswer(object, std::move(request), *reply);
  } catch (const std::exception& error) {
    fault = Cat("the handler of ", method.name(), " threw: ", error.what());
  } catch (...) {
    fault = Cat("the handler of ", method.name(), " threw");
  }
  if (!fault.empty()) SetRuntimeException(*reply, method, fault);
  return reply;
}

void SetRuntimeException(Received& reply, const Method& method,
                         std::string_view message) {
  constexpr std::size_t kLongest = 2000;
  const Value exception =
      *MakeValue(*reply.link->types().FindType(kRuntimeExceptionName),
                 Fields({{"Message", Printable(message.substr(0, kLongest))}}),
                 reply.arena);
  reply.call = {method, Phase::kException, {}, exception};
}

}  // namespace unomap::remote_internal
