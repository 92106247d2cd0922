// The constructors of services and singletons, as static methods.

#include "absl/strings/match.h"
#include "absl/strings/str_join.h"
#include "lib/dynamic/constructors.h"
#include "lib/dynamic/wording.h"
#include "lib/php/extension/calls.h"
#include "lib/php/extension/traces.h"

namespace unomap::extension_internal {
namespace {

Constructor FindConstructor(zend_class_entry* cls, std::string_view name) {
  // The script may have derived a class of its own.
  while (cls->parent != nullptr && cls->parent->parent != nullptr)
    cls = cls->parent;
  const Definition* definition = Names().FindAny(ViewOf(cls->name));
  std::vector<std::string_view> names;
  if (definition != nullptr) {
    for (Constructor& each :
         OrThrow(Constructor::AllOf(Types(), *definition))) {
      if (absl::EqualsIgnoreCase(ToAbsl(each.name), ToAbsl(name)))
        return std::move(each);
      names.push_back(each.name);
    }
  }
  throw Fault{
      "BadMethodCallException",
      WithHint(Cat(ViewOf(cls->name), " has no constructor ", Quote(name)),
               names.empty()
                   ? ""
                   : Cat("it has ",
                         absl::StrJoin(names, ", ", absl::StreamFormatter())))};
}

// The first is the component context.
std::vector<zval*> ReadArguments(HashTable& given, std::string_view subject) {
  if (!zend_array_is_list(&given))
    throw Fault{"Error", Cat(subject, " takes no named arguments")};
  std::vector<zval*> arguments;
  zval* each = nullptr;
  ZEND_HASH_FOREACH_VAL(&given, each) {
    ZVAL_DEREF(each);
    arguments.push_back(each);
  }
  ZEND_HASH_FOREACH_END();
  const Proxy* context =
      !arguments.empty() && Z_TYPE_P(arguments[0]) == IS_OBJECT
          ? ProxyOf(*Z_OBJ_P(arguments[0]))
          : nullptr;
  if (context == nullptr || !context->cls->uno().Has("uno.XComponentContext")) {
    throw Fault{"TypeError",
                WithHint(Cat(subject, " takes the component context first"),
                         "pass what unomap_connect has given")};
  }
  return arguments;
}

std::vector<Literal> MapArguments(const Constructor& constructor,
                                  std::span<zval* const> given,
                                  Session& session, Scratch& scratch,
                                  std::string_view subject) {
  const std::vector<Parameter>& parameters = constructor.parameters;
  if (!constructor.has_rest && given.size() != parameters.size()) {
    throw Fault{"ArgumentCountError",
                Cat(subject, " takes ", parameters.size(),
                    " after the context, and has ", given.size())};
  }
  ZvalReader reader(scratch, &session, session.settings().casts);
  std::vector<Literal> arguments;
  for (std::size_t i = 0; i < given.size(); ++i) {
    const Parameter& parameter = parameters[std::min(i, parameters.size() - 1)];
    const std::string place =
        Cat("the argument ", parameter.name, " of ", subject);
    arguments.emplace_back(OrThrow(
        session.mapper().ToUno(parameter.type, reader.Read(given[i], place),
                               scratch.arena),
        place));
  }
  return arguments;
}

Zval CallConstructor(zend_class_entry* cls, std::string_view name,
                     HashTable& given) {
  const std::string subject = Cat(ViewOf(cls->name), "::", Excerpt(name));
  const std::vector<zval*> arguments = ReadArguments(given, subject);
  Proxy& context = *ProxyOf(*Z_OBJ_P(arguments[0]));
  Session& session = SessionOf(context);
  session.LendTypes();
  const Constructor constructor = FindConstructor(cls, name);
  Scratch scratch;
  const remote::Result made =
      Construct(constructor, context.handle,
                MapArguments(constructor, std::span(arguments).subspan(1),
                             session, scratch, subject));
  if (absl::IsNotFound(made.status())) throw FaultOf(made.status());
  // This throws what has gone wrong.
  if (!made.ok()) Operation(context).Finish({Method(), made});
  return session.Wrap(constructor.gives, made.oid());
}

void OnStaticCall(zend_execute_data* execute_data, zval* return_value) {
  zend_string* name = nullptr;
  HashTable* arguments = nullptr;
  if (zend_parse_parameters(ZEND_NUM_ARGS(), "Sh", &name, &arguments) !=
      SUCCESS)
    return;
  Enter([&] {
    CallConstructor(zend_get_called_scope(execute_data), ViewOf(name),
                    *arguments)
        .MoveTo(return_value);
  });
}

// NOLINTBEGIN(bugprone-sizeof-expression): within PHP's macros.
// clang-format off
ZEND_BEGIN_ARG_INFO_EX(kStaticCall, 0, 0, 2)
    ZEND_ARG_TYPE_INFO(0, name, IS_STRING, 0)
    ZEND_ARG_TYPE_INFO(0, arguments, IS_ARRAY, 0)
ZEND_END_ARG_INFO()

const zend_function_entry kServiceMethods[] = {
    ZEND_FENTRY(__callStatic, OnStaticCall, kStaticCall, ZEND_ACC_PUBLIC | ZEND_ACC_STATIC)
    ZEND_FE_END};
// clang-format on
// NOLINTEND(bugprone-sizeof-expression)

}  // namespace

void RegisterServiceClass() {
  HideArguments(
      RegisterBaseClass(kServiceClass, kServiceMethods)->function_table,
      "__callstatic");
}

}  // namespace unomap::extension_internal
