#include "lib/tap/watch/witness.h"

#include <algorithm>
#include <limits>

#include "absl/hash/hash.h"
#include "lib/office/options/entries.h"
#include "lib/tap/watch/display.h"
#include "lib/tap/watch/record.h"
#include "lib/text/format.h"
#include "lib/text/secret_names.h"

namespace unomap::tap_internal {
namespace {

// Fewer cells are not worth a change to the program.
constexpr std::size_t kFewestCellsInALoop = 50;

bool EndsOffice(const Method& method, std::string_view arguments) {
  return (method.name() == "terminate" &&
          method.declaring_type().name() == "com.sun.star.frame.XDesktop") ||
         arguments.find("\".uno:Quit\"") != arguments.npos;
}

// Whether it writes, if an array would carry the same for many cells.
std::optional<bool> WritesCell(std::string_view method) {
  if (!method.starts_with("get") && !method.starts_with("set"))
    return std::nullopt;
  const std::string_view what = method.substr(3);
  if (what != "Value" && what != "Formula" && what != "String")
    return std::nullopt;
  return method.starts_with("set");
}

// "Pass" names no secret by itself, but the hint says what was meant.
void SuspectMisspeltNames(const Verdict& verdict, Secrets& secrets) {
  for (const Diagnostic& each : verdict.diagnostics) {
    if (!each.hint.starts_with("did you mean") || !MentionsSecret(each.hint) ||
        MentionsSecret(each.message) || each.path.empty())
      continue;
    const std::size_t end = std::min(each.path.find('/', 1), each.path.size());
    const Value argument =
        verdict.call->Argument(each.path.substr(1, end - 1)).value_or(Value());
    if (const auto text = TextIn(argument[each.path.substr(end)]))
      secrets.Suspect(*text);
  }
}

double SecondsSince(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

}  // namespace

bool IsIntrospection(const Method& method) {
  const std::string_view owner = method.declaring_type().name();
  return owner == kXInterfaceName ||
         owner == "com.sun.star.lang.XTypeProvider" ||
         owner == "com.sun.star.lang.XUnoTunnel" ||
         method.name() == "getPropertySetInfo" ||
         (owner == "com.sun.star.beans.XPropertySetInfo" &&
          method.name() == "getProperties");
}

bool Verdict::has_error() const {
  return std::any_of(diagnostics.begin(), diagnostics.end(),
                     std::mem_fn(&Diagnostic::is_error));
}

Witness::~Witness() {
  for (const CellCount& each : cells_) {
    if (each.loop.cells >= kFewestCellsInALoop) observer_.OnCellLoop(each.loop);
  }
}

std::size_t Witness::Number() {
  if (number_ == 0) number_ = ++common_.connections;
  return number_;
}

bool Witness::IsTraced(const WireMessage& request) const {
  return options_.trace == Trace::kAll ||
         (options_.trace == Trace::kCalls && !IsIntrospection(request.method));
}

bool Witness::WantsValues(Side sender, const WireMessage& request) const {
  return IsTraced(request) ||
         (sender == kClient && !IsIntrospection(request.method));
}

bool Witness::WantsValues(const Sighting& request, const WireMessage& reply) {
  return request.call.is_traced || request.ends_office ||
         (reply.phase == Phase::kException && !request.call.text.empty());
}

std::size_t Witness::ThreadNumber(const std::string& thread) {
  constexpr std::size_t kMostThreads = 4096;
  if (threads_.size() == kMostThreads) threads_.clear();
  std::size_t& number = threads_[thread];
  if (number == 0) number = ++thread_count_;
  return number;
}

Sighting Witness::SeeRequest(Side sender, const WireMessage& request,
                             Verdict& verdict, Arena& arena, std::size_t depth,
                             Sighting* outer) {
  for (const ObjectUse& each : request.objects)
    objects_.Mention(sender, each, "");
  Sighting sighting;
  SeenCall& seen = sighting.call;
  seen = {.connection = Number(),
          .depth = depth,
          .method = request.method,
          .is_callback = sender == kOffice,
          .is_introspection = IsIntrospection(request.method),
          .is_traced = IsTraced(request),
          .has_findings = !verdict.diagnostics.empty(),
          .has_error = verdict.has_error()};
  if (seen.is_traced) seen.thread = ThreadNumber(request.thread);
  if (seen.is_traced && outer != nullptr && outer->call.is_traced &&
      !std::exchange(outer->was_interrupted, true))
    observer_.OnInterruption(outer->call);

  // The first object is asked for by a name in place of an id.
  if (request.method.function_id() == 0 &&
      objects_.Find(request.oid) == nullptr)
    sighting.noun = LastPartOf(request.oid);
  if (WantsValues(sender, request)) {
    const bool is_recorded = options_.records && verdict.call &&
                             !seen.is_callback && !seen.is_introspection;
    const std::string name =
        Cat(objects_.NameOf(request.oid), ".", request.method.name());
    std::string arguments = "...";
    if (verdict.call) {
      SuspectMisspeltNames(verdict, sighting.secrets);
      sighting.secrets.HideIn(*verdict.call, arena,
                              is_recorded
                                  ? std::numeric_limits<std::size_t>::max()
                                  : kShownElements);
      arguments = ShowValues(*verdict.call, objects_, sighting.secrets);
      Foresee(request, *verdict.call, arguments, sighting);
    }
    seen.text = Cat(name, "(", arguments, ")");
    if (is_recorded) Record(name, verdict);
    sighting.ends_office = EndsOffice(request.method, arguments);
    if (sighting.ends_office) common_.is_office_ending = true;
  }
  if (seen.has_findings)
    SeeFindings(sighting, *verdict.call, verdict.diagnostics);
  objects_.Recount(sender, request.oid, request.method.function_id());
  sighting.start = Clock::now();
  return sighting;
}

void Witness::SeeFindings(Sighting& request, const Call& values,
                          std::span<const Diagnostic> found) {
  std::vector<Finding> findings;
  findings.reserve(found.size());
  for (const Diagnostic& each : found)
    findings.push_back({each, ShowPlace(values, each.path)});
  request.call.has_findings = true;
  observer_.OnFindings(request.call, findings);
}

void Witness::SeeLooseEnd(const LooseEnd& end) {
  const Finding finding = {end.finding, ""};
  observer_.OnFindings({.connection = Number(),
                        .method = end.method,
                        .has_findings = true,
                        .text = end.place},
                       {&finding, 1});
}

// Notes what the request says of the objects that its reply will bring.
void Witness::Foresee(const WireMessage& request, const Call& call,
                      const std::string& arguments, Sighting& sighting) {
  const std::string_view method = request.method.name();
  const Value first = call.arguments.empty() ? Value() : call.arguments[0];
  if (method.starts_with("createInstance"))
    sighting.noun = LastPartOf(TextIn(first).value_or(""));
  if (method == "loadComponentFromURL" || method == "getCurrentComponent")
    sighting.noun = "Document";
  if (method.starts_with("getCell") && method.find("By") != method.npos) {
    sighting.cell = absl::HashOf(arguments);
  }
  const SeenObjectPointer called = objects_.Find(request.oid);
  if (called == nullptr) return;
  sighting.document = called->document;
  if (GivesCell(request.method))
    sighting.facts = called->KnownFacts()->OfCells();
  if (called->cell && (sighting.writes_cell = WritesCell(method)))
    sighting.cell = called->cell;
}

void Witness::Record(const std::string& name, Verdict& verdict) {
  // They may be many, and are needed only for a finding.
  if (verdict.diagnostics.empty()) verdict.object.elements.reset();
  const Checked<std::string> line = RecordRequest(
      name, *verdict.call, verdict.object, office_version_, options_.limits);
  if (line.ok()) return observer_.OnFixture(*line);
  Notice(Cat("a call of ", verdict.call->method.name(),
             " is too large for the record, and is left out of it"));
}

Ending Witness::SeeReply(Sighting& request, const WireMessage& reply,
                         std::optional<Call> values, Arena& arena) {
  const Side sender = request.call.is_callback ? kClient : kOffice;
  const bool threw = reply.phase == Phase::kException;
  for (const ObjectUse& each : reply.objects) {
    const SeenObjectPointer object =
        objects_.Mention(sender, each, threw ? "" : request.noun);
    if (threw) continue;
    if (StandsAlone(reply.method, each.type)) object->document = object;
    if (object->document.expired()) object->document = request.document;
    if (object->facts == nullptr) object->facts = request.facts;
    if (request.cell) object->cell = request.cell;
  }
  if (request.ends_office &&
      (threw || (values && values->result == Value::Of(false))))
    common_.is_office_ending = false;
  Ending ending = {threw ? Ending::kThrew : Ending::kReturned};
  if (values) {
    ending.lacks_reason =
        threw && sender == kOffice && LacksReason(values->result);
    request.secrets.HideIn(*values, arena, kShownElements);
    ending.text = ShowValues(*values, objects_, request.secrets);
  } else if (WantsValues(request, reply)) {
    ending.text = "...";
  }
  ending.seconds = SecondsSince(request.start);
  return ending;
}

void Witness::SeeEnd(const Sighting& request, Ending::Kind kind) {
  End(request, {kind});
}

void Witness::SeeLoss(Sighting request) {
  std::string& text = request.call.text;
  if (text.empty()) text = Cat(request.call.method.name(), "(...)");
  const bool is_expected = common_.is_office_ending;
  if (!is_expected) Notice(Cat("the office has hung up during ", text));
  End(request, {is_expected ? Ending::kUnanswered : Ending::kLost});
}

void Witness::End(const Sighting& request, Ending ending) {
  if (ending.seconds == 0) ending.seconds = SecondsSince(request.start);
  ending.was_interrupted = request.was_interrupted;
  if (request.writes_cell) {
    CellCount& count = cells_[*request.writes_cell];
    count.loop.writes = *request.writes_cell;
    count.loop.cells += std::exchange(count.last, request.cell) != request.cell;
    count.loop.seconds += ending.seconds;
  }
  observer_.OnEnd(request.call, ending);
}

}  // namespace unomap::tap_internal
