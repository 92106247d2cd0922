#include "tools/unomap/object_path.h"

#include <charconv>

#include "absl/algorithm/container.h"
#include "absl/strings/ascii.h"
#include "lib/dynamic/elements.h"
#include "lib/dynamic/members.h"
#include "lib/dynamic/portrait.h"
#include "lib/dynamic/wording.h"
#include "lib/office/calls/request.h"
#include "lib/office/display/value_text.h"
#include "lib/office/live/clue.h"
#include "lib/office/name_advice.h"

namespace unomap::cli {
namespace {

namespace dynamic = dynamic_internal;
using remote::Result;
using text_internal::Cat;
using text_internal::Quote;
using text_internal::WithHint;
using PathStep = ObjectPath::Step;

class PathParser {
 public:
  explicit PathParser(std::string_view text) : text_(text), rest_(text) {}

  absl::StatusOr<std::vector<PathStep>> Run() {
    std::vector<PathStep> steps;
    for (SkipBlanks(); !rest_.empty(); SkipBlanks()) {
      PathStep step = {.before = text_internal::Excerpt(
                           text_.substr(0, text_.size() - rest_.size()))};
      if (Take('[')) {
        step.kind = PathStep::Kind::kKeys;
        UNOMAP_RETURN_IF_ERROR(ReadArguments(step, ']'));
        if (step.arguments.empty() || step.arguments.size() > 2)
          return Fault("there must be one key, or a row and a column");
      } else {
        if (!Take('.') && !steps.empty())
          return Fault("a dot or a bracket is missing");
        if ((step.name = TakeWord()).empty()) return Fault("a name is missing");
        if (Take('(')) {
          step.kind = PathStep::Kind::kCall;
          UNOMAP_RETURN_IF_ERROR(ReadArguments(step, ')'));
        }
      }
      steps.push_back(std::move(step));
    }
    return steps;
  }

 private:
  absl::Status Fault(std::string_view cause) const {
    return absl::InvalidArgumentError(WithHint(
        Cat("the path, at column ", text_.size() - rest_.size() + 1, ": ",
            cause),
        R"(write it as in Python, and quote it for the shell: "Sheets[0]['B2'].CellAddress")"));
  }

  void SkipBlanks() {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t"), rest_.size()));
  }
  bool Take(char sign) {
    SkipBlanks();
    if (!rest_.starts_with(sign)) return false;
    rest_.remove_prefix(1);
    return true;
  }
  std::string_view TakeWord() {
    SkipBlanks();
    const auto* const end = absl::c_find_if_not(rest_, [](char c) {
      return absl::ascii_isalnum(c) || c == '_' || (c & 0x80) != 0;
    });
    const std::string_view word(rest_.begin(), end);
    rest_.remove_prefix(word.size());
    return word;
  }

  absl::Status ReadArguments(PathStep& step, char closing) {
    while (!Take(closing)) {
      if (!step.arguments.empty() && !Take(','))
        return Fault(
            Cat("a comma or a ", std::string(1, closing), " is missing"));
      SkipBlanks();
      std::int64_t number = 0;
      if (rest_.starts_with('"') || rest_.starts_with('\'')) {
        UNOMAP_ASSIGN_OR_RETURN(step.arguments.emplace_back(), ReadText());
      } else if (const auto [end, error] =
                     std::from_chars(rest_.begin(), rest_.end(), number);
                 error == std::errc()) {
        rest_.remove_prefix(end - rest_.begin());
        step.arguments.emplace_back(number);
      } else if (rest_.starts_with("True") || rest_.starts_with("False")) {
        step.arguments.emplace_back(TakeWord() == "True");
      } else {
        return Fault("a whole number or a text in quotes is missing");
      }
    }
    return absl::OkStatus();
  }

  absl::StatusOr<std::string> ReadText() {
    std::string text;
    for (std::size_t at = 1; at < rest_.size(); ++at) {
      if (rest_[at] == rest_[0]) {
        rest_.remove_prefix(at + 1);
        return text;
      }
      if (rest_[at] == '\\' && at + 1 < rest_.size()) ++at;
      text += rest_[at];
    }
    return Fault("the text has no closing quote");
  }

  const std::string_view text_;
  std::string_view rest_;
};

absl::Status Nowhere(std::string cause, std::string_view hint) {
  return absl::NotFoundError(WithHint(std::move(cause), hint));
}

absl::Status NoElement(std::int64_t index, std::int64_t count) {
  return Nowhere(Cat("it has no element ", index),
                 count == 0
                     ? "it is empty"
                     : Cat("it has ", text_internal::Count(count, "element"),
                           ", and the first is 0"));
}

absl::StatusOr<Result> OrExplained(Result result) {
  UNOMAP_RETURN_IF_ERROR(ExplainedStatus(result));
  return result;
}

// Empty unless it is a container by name.
std::vector<std::string> NamesIn(const dynamic::LiveObject& object) {
  const Result names = object.cls.Has("container.XNameAccess")
                           ? AskNamed(object, "getElementNames")
                           : Result();
  return office_internal::TextsIn(names.value());
}

absl::StatusOr<Result> FollowName(const dynamic::LiveObject& object,
                                  const std::string& name) {
  if (const auto read = GetMember(object, name, PlainCaller(object)))
    return OrExplained(read->result);
  const Diagnostic unknown = NoSuchMember(object, name);
  if (!object.cls.MethodsNamed(name).empty())
    return Nowhere(unknown.message,
                   "that is a method: put its arguments in parentheses");
  const std::vector<std::string> names = NamesIn(object);
  const office_internal::NameAdvice advice(name, names);
  return Nowhere(
      unknown.message,
      advice.is_near || (unknown.hint.empty() && !names.empty()) ? advice.hint
      : unknown.hint.empty() ? "inspect the path before it, to see what it has"
                             : unknown.hint);
}

absl::StatusOr<Result> FollowCall(const dynamic::LiveObject& object,
                                  const PathStep& step) {
  constexpr std::string_view kReadingVerbs[] = {
      "create", "find", "get", "has", "is", "next", "query", "supports"};
  const std::span<const Method> methods = object.cls.MethodsNamed(step.name);
  if (methods.empty()) return object.cls.NoSuchMethod(step.name);
  if (!absl::c_linear_search(kReadingVerbs,
                             office_internal::VerbOf(methods[0]))) {
    return absl::InvalidArgumentError(
        WithHint(Cat(methods[0].name(), " may change something"),
                 "a path calls only methods that get, create, find or query"));
  }
  std::vector<Literal> arguments;
  arguments.reserve(step.arguments.size());
  for (const auto& each : step.arguments)
    arguments.push_back(
        std::visit([](const auto& plain) { return Literal(plain); }, each));
  return OrExplained(object.handle.Invoke(methods[0], arguments));
}

absl::StatusOr<Result> FollowKeys(const dynamic::LiveObject& object,
                                  const PathStep& step) {
  const auto* const name = std::get_if<std::string>(&step.arguments.front());
  const auto* const index = std::get_if<std::int64_t>(&step.arguments.front());
  const auto* const column = std::get_if<std::int64_t>(&step.arguments.back());
  const bool is_by_name = object.cls.Has("container.XNameAccess");
  if (step.arguments.size() == 2 && index != nullptr && column != nullptr &&
      IsCellRange(object.cls))
    return OrExplained(
        object.handle.Call("getCellByPosition", {*column, *index}));
  if (step.arguments.size() == 1 && name != nullptr &&
      (is_by_name || IsCellRange(object.cls))) {
    if (is_by_name && !HasElement(object, *name).As<bool>().value_or(true))
      return Nowhere(Cat("it has no element ", Quote(*name)),
                     office_internal::NameAdvice(*name, NamesIn(object)).hint);
    const dynamic::Reply reply = GetElement(object, *name, PlainCaller(object));
    if (!reply.result.diagnostics().empty() || reply.findings.empty())
      return OrExplained(reply.result);
    return Nowhere(reply.findings[0].message, reply.findings[0].hint);
  }
  if (step.arguments.size() != 1 || index == nullptr ||
      !IsContainer(object.cls))
    return Nowhere("it has no elements by such a key",
                   "inspect the path before it, to see what it has");
  // Text has its paragraphs only in an enumeration.
  const bool is_by_index = object.cls.Has("container.XIndexAccess");
  const std::int64_t count =
      is_by_index || *index < 0
          ? CountElements(object).As<std::int64_t>().value_or(0)
          : 0;
  const std::int64_t wanted = *index < 0 ? *index + count : *index;
  if (is_by_index && wanted >= 0 && wanted < count)
    return OrExplained(GetElement(object, wanted, PlainCaller(object)).result);
  std::int64_t seen = 0;
  for (dynamic::ElementCursor cursor; !is_by_index && wanted >= 0; ++seen) {
    const dynamic::LiveObject again(object.handle, object.cls);
    const std::optional<dynamic::Reply> next =
        cursor.Next(again, PlainCaller(again));
    if (!next) break;
    if (seen == wanted || !next->result.ok()) return OrExplained(next->result);
  }
  return NoElement(*index, std::max(count, seen));
}

// Within a struct or a sequence.
absl::StatusOr<Result> FollowPart(const Result& whole, const PathStep& step) {
  const Type type = whole.value().type();
  if (step.kind == PathStep::Kind::kName && !type.members().empty()) {
    if (type.FindMember(step.name)) return whole.At(step.name);
    return Nowhere(Cat("it has no member ", Quote(step.name)),
                   text_internal::SuggestAmong(step.name, type.members()));
  }
  const auto* const index =
      step.arguments.size() == 1
          ? std::get_if<std::int64_t>(&step.arguments.front())
          : nullptr;
  if (step.kind != PathStep::Kind::kKeys || index == nullptr ||
      !type.element()) {
    return Nowhere(office_internal::IsNothing(whole.value())
                       ? "it is None"
                       : Cat("it is ", text_internal::WithArticle(type.name())),
                   "the path must end there");
  }
  const auto count = static_cast<std::int64_t>(whole.value().size());
  if (*index < -count || *index >= count) return NoElement(*index, count);
  return whole.At(
      static_cast<std::size_t>(*index < 0 ? *index + count : *index));
}

absl::StatusOr<Result> FollowStep(const Result& from, const PathStep& step) {
  if (!from.has_object()) return FollowPart(from, step);
  UNOMAP_ASSIGN_OR_RETURN(const dynamic::LiveObject object, LiveObjectOf(from));
  if (step.kind == PathStep::Kind::kName) return FollowName(object, step.name);
  return step.kind == PathStep::Kind::kCall ? FollowCall(object, step)
                                            : FollowKeys(object, step);
}

}  // namespace

absl::StatusOr<ObjectPath> ObjectPath::Parse(std::string_view text) {
  ObjectPath path;
  UNOMAP_ASSIGN_OR_RETURN(path.steps_, PathParser(text).Run());
  return path;
}

absl::StatusOr<ObjectPath::End> ObjectPath::Follow(Result from) const {
  End end = {std::move(from)};
  for (const Step& step : steps_) {
    // In an option, it is the Name that tells what the Value is.
    const Result whole = end.result;
    const std::string_view option =
        office_internal::OptionNameOf(whole.value());
    absl::StatusOr<Result> next = FollowStep(whole, step);
    if (!next.ok())
      return text_internal::InContext(
          step.before.empty() ? "at the path's start" : step.before,
          next.status());
    const auto* const key =
        step.arguments.empty()
            ? nullptr
            : std::get_if<std::string>(&step.arguments.front());
    if (whole.has_object()) end.names.clear();
    text_internal::Append(end.names, " ", step.name, " ",
                          key != nullptr ? *key : "", " ",
                          step.name == "Value" ? option : "");
    end.result = *std::move(next);
  }
  return end;
}

absl::StatusOr<dynamic::LiveObject> LiveObjectOf(const Result& result) {
  UNOMAP_ASSIGN_OR_RETURN(const dynamic::Class* cls,
                          dynamic::ClassOf(result, result.value().type()));
  return dynamic::LiveObject(result, *cls);
}

absl::Status ExplainedStatus(const Result& result) {
  const bool is_null =
      result.ok() && office_internal::IsNothing(result.value());
  if (result.diagnostics().empty() || (result.ok() && !is_null))
    return result.status();
  const Diagnostic& found = result.diagnostics().front();
  return Nowhere(found.message, found.hint);
}

}  // namespace unomap::cli
