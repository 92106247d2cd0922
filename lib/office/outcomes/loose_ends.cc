#include "lib/office/outcomes/loose_ends.h"

#include "absl/algorithm/container.h"
#include "absl/hash/hash.h"
#include "lib/office/calls/subjects.h"
#include "lib/office/live/clue.h"
#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

constexpr std::size_t kMostLooseEnds = 100;

bool Closes(const Method& method) {
  return IsMethod(method, "util.XCloseable", "close") ||
         IsMethod(method, "lang.XComponent", "dispose");
}

// Whether its name says that it changes the object.
bool Changes(const Method& method) {
  constexpr std::string_view kVerbs[] = {"add",    "append",  "clear", "insert",
                                         "remove", "replace", "set"};
  return absl::c_linear_search(kVerbs, VerbOf(method)) &&
         !method.name().ends_with("Listener");
}

// An object's info or its type is no part of it.
bool GivesPart(const Method& method) {
  const std::string_view owner = method.declaring_type().name();
  return !owner.starts_with("com.sun.star.beans.") &&
         !owner.starts_with("com.sun.star.lang.") &&
         !owner.starts_with("com.sun.star.uno.") &&
         method.name() != "getParent";
}

// Whether it is more than the tidying up that follows a failure.
bool GoesOn(const Method& method) {
  return (KindOf(method) != RequestKind::kPlain || GivesPart(method)) &&
         !Closes(method) && method.name() != "terminate";
}

// Empty unless the request reads a property that gives a copy.
std::string_view CopiedProperty(const Request& request) {
  if (KindOf(request.method()) != RequestKind::kGetProperty) return {};
  const std::string_view name = request[0].text().value_or("");
  const bool is_copy = absl::c_any_of(
      request.check().book()->FindProperty(name),
      [](const OptionBook::Property& each) { return each.option->is_copy; });
  return is_copy ? name : std::string_view();
}

bool MakesShape(const Request& request) {
  return IsMethod(request.method(), "lang.XMultiServiceFactory",
                  "createInstance") &&
         request[0].text().value_or("").ends_with("Shape");
}

bool PlacesShape(const Method& method) {
  return IsMethod(method, "drawing.XShapes", "add") ||
         IsMethod(method, "text.XText", "insertTextContent");
}

bool ClearsCells(const Method& method) {
  return IsMethod(method, "sheet.XSheetOperation", "clearContents") ||
         IsMethod(method, "sheet.XCellRangeMovement", "removeRange") ||
         IsMethod(method, "table.XTableRows", "removeByIndex");
}

// The properties that it sets, among those which others need.
std::vector<std::string_view> DecisionsIn(const Request& request) {
  std::vector<std::string_view> names;
  ForEachSetProperty(request, [&](const Entry& property) {
    if (request.check().book()->IsNeeded(*property.name))
      names.push_back(*property.name);
  });
  return names;
}

// The objects in it, as deep as a list of options goes.
void ForEachObject(const Value& value, int depth,
                   absl::FunctionRef<void(std::string_view)> visit) {
  const Type type = value.type();
  if (type.type_class() == TypeClass::kInterface && !IsNothing(value))
    visit(*value.GetOid());
  const TypeClass element = type.element().value_or(type).type_class();
  if (depth == 0 || IsPrimitive(element) || element == TypeClass::kString)
    return;
  for (std::size_t i = 0; i < value.size(); ++i)
    ForEachObject(value[i], depth - 1, visit);
}

// Notes what the result is to the program.
void NoteResult(Interview& interview, const Request& request,
                const Value& result, std::shared_ptr<const Copy> called) {
  if (result.type().type_class() != TypeClass::kInterface || IsNothing(result))
    return;
  const std::string_view copied = CopiedProperty(request);
  const bool is_part = called != nullptr && GivesPart(request.method());
  const bool is_shape = MakesShape(request);
  const std::shared_ptr<Facts> given = !copied.empty() || is_part || is_shape
                                           ? interview.FactsOf(*result.GetOid())
                                           : nullptr;
  if (given == nullptr) return;
  const std::lock_guard lock(given->mutex);
  given->is_new_shape = is_shape;
  if (given->copy != nullptr || is_shape) return;
  given->is_whole_copy = !copied.empty();
  given->copy = copied.empty()
                    ? std::move(called)
                    : std::make_shared<Copy>(Copy{std::string(copied)});
}

Diagnostic NeverSetBack(const Copy& copy) {
  return {Severity::kWarning, Rule::kNoEffect, "",
          Cat("this changes only a copy of the property ", copy.property,
              ", which has not been set back"),
          Cat("after the last change, set ", copy.property,
              " to the changed object")};
}

}  // namespace

Diagnostic LooseEnd::Detached() && {
  finding.path.clear();
  finding.message =
      Cat("an earlier ", method.name(), place.empty() ? "" : " at ", place,
          ": ", finding.message);
  return std::move(finding);
}

bool EndsWork(const Method& method) {
  return Closes(method) || IsMethod(method, "view.XPrintable", "print") ||
         IsMethod(method, "frame.XStorable", "store") ||
         KindOf(method) == RequestKind::kStore;
}

bool IsAlwaysFollowed(const Method& method) {
  return EndsWork(method) || ClearsCells(method) || PlacesShape(method);
}

bool LooseEnds::Follows(const Request& request, Facts* called) const {
  return !is_empty_ || (called != nullptr && called->IsFollowed()) ||
         IsAlwaysFollowed(request.method()) || MakesShape(request) ||
         !CopiedProperty(request).empty() || !DecisionsIn(request).empty();
}

void LooseEnds::Note(const CallChecker& checker, Interview& interview,
                     const Call& request, const Call& reply,
                     std::span<const Pending> pending,
                     absl::FunctionRef<std::string()> place) {
  const Notation notation;
  Inspection check(Knowledge::Within(checker), notation);
  const Request asked(check, request);
  // A call that fails has at least been tried.
  if (!is_empty_) SettleRemedies(asked);
  if (!is_empty_ || PlacesShape(request.method))
    SettleArguments(interview, request);
  if (KindOf(request.method) == RequestKind::kCellFormula)
    NoteFormula(asked[0].text().value_or(""));
  for (const auto& [finding, remedies] : pending) {
    Add({{request.method, place(), finding},
         remedies,
         {},
         interview.FactsOfDocument()});
  }
  if (reply.phase == Phase::kException) return;

  Facts& called = interview.facts();
  std::unique_lock lock(called.mutex);
  for (const std::string_view name : DecisionsIn(asked))
    called.decided.emplace(name);
  const std::shared_ptr<const Copy> copy = called.copy;
  lock.unlock();
  NoteResult(interview, asked, reply.result, copy);
  if (EndsWork(request.method)) EndWork(called, request.method);
  if (const auto document =
          ClearsCells(request.method) ? interview.FactsOfDocument() : nullptr) {
    const std::lock_guard of_document(document->mutex);
    document->has_cleared_cells = true;
  }
  if (copy != nullptr && Changes(request.method)) {
    Add({{request.method, place(), NeverSetBack(*copy)},
         {},
         copy,
         interview.FactsOfDocument()});
  }
  // A program that reads its change back may want no more than the copy.
  if (copy != nullptr && request.method.name() == "getByIndex") Settle(copy);
}

void LooseEnds::Add(Open open) {
  const std::lock_guard lock(mutex_);
  const auto is_same = [&](const Open& other) {
    return open.copy ? other.copy && other.copy->lock() == open.copy->lock()
                     : other.end.finding == open.end.finding &&
                           other.remedies == open.remedies;
  };
  const auto is_done = [&](std::string_view remedy) {
    return (remedy == kGoingOn && tried_.contains(open.end.method.name())) ||
           absl::c_linear_search(formulas_, absl::HashOf(remedy));
  };
  if (open_.size() == kMostLooseEnds || absl::c_any_of(open_, is_same) ||
      absl::c_any_of(open.remedies, is_done))
    return;
  open_.push_back(std::move(open));
  is_empty_ = false;
}

template <typename Predicate>
void LooseEnds::Drop(Predicate is_settled) {
  const std::lock_guard lock(mutex_);
  std::erase_if(open_, is_settled);
  is_empty_ = open_.empty();
}

void LooseEnds::Settle(const std::shared_ptr<const Copy>& copy) {
  Drop(
      [&](const Open& each) { return each.copy && each.copy->lock() == copy; });
}

void LooseEnds::NoteFormula(std::string_view formula) {
  const std::lock_guard lock(mutex_);
  formulas_[formula_count_++ % formulas_.size()] = absl::HashOf(formula);
}

// On whichever object, since the program may hold another for the same thing.
void LooseEnds::SettleRemedies(const Request& request) {
  const std::string_view method = request.method().name();
  std::vector<std::string_view> done = {method};
  if (VerbOf(request.method()) == "set") done.push_back(method.substr(3));
  // Nobody can tell what these have set.
  const RequestKind kind = KindOf(request.method());
  bool settles_all = kind == RequestKind::kDispatch ||
                     kind == RequestKind::kExecuteDispatch ||
                     method == "setFastPropertyValue";
  const std::string_view verb = VerbOf(request.method());
  const bool uses_element =
      method.ends_with("ByName") &&
      (verb == "get" || verb == "replace" || verb == "remove");
  if (kind == RequestKind::kCellFormula || uses_element)
    done.push_back(request[0].text().value_or(""));
  ForEachSetProperty(request, [&](const Entry& property) {
    done.push_back(*property.name);
    settles_all |=
        property.name == "Style" || property.name == "FrameStyleName";
  });
  const bool goes_on = GoesOn(request.method());
  Drop([&](const Open& each) {
    const bool has_coped =
        goes_on && absl::c_linear_search(each.remedies, kGoingOn);
    if (has_coped) tried_.insert(each.end.method.name());
    return !each.copy && !each.is_due &&
           (has_coped ||
            (settles_all && each.end.finding.rule == Rule::kNoEffect) ||
            absl::c_find_first_of(each.remedies, done) != each.remedies.end());
  });
}

void LooseEnds::SettleArguments(Interview& interview, const Call& request) {
  constexpr int kDepthOfOptions = 2;
  for (const Value& argument : request.arguments) {
    ForEachObject(argument, kDepthOfOptions, [&](std::string_view oid) {
      const std::shared_ptr<Facts> facts = interview.FactsOf(oid);
      if (facts == nullptr) return;
      std::unique_lock lock(facts->mutex);
      facts->is_new_shape = false;
      if (!facts->is_whole_copy) return;
      const std::shared_ptr<const Copy> copy = facts->copy;
      lock.unlock();
      Settle(copy);
    });
  }
}

void LooseEnds::EndWork(Facts& document, const Method& method) {
  if (const std::lock_guard lock(document.mutex); Closes(method))
    document.is_closed = true;
  const std::lock_guard lock(mutex_);
  for (Open& each : open_)
    each.is_due |= each.document.lock().get() == &document;
}

std::vector<LooseEnd> LooseEnds::TakeDue() {
  std::vector<LooseEnd> due;
  if (is_empty_) return due;
  Drop([&](const Open& each) {
    const bool is_due = each.is_due || (each.copy && each.copy->expired());
    if (is_due) due.push_back(each.end);
    return is_due;
  });
  return due;
}

std::vector<LooseEnd> LooseEnds::TakeAll() {
  std::vector<LooseEnd> all;
  Drop([&](const Open& each) {
    all.push_back(each.end);
    return true;
  });
  return all;
}

}  // namespace unomap::office_internal
