// Objects that are not where a call takes them to be.

#include "absl/algorithm/container.h"
#include "lib/office/outcomes/hindsight.h"
#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

constexpr std::string_view kGetText = "text.XTextRange::getText";
constexpr std::string_view kGetAnchor = "text.XTextContent::getAnchor";

bool IsDeclaredAs(const Hindsight& call, std::size_t index,
                  std::string_view interface_name) {
  return call.method().parameters()[index].type.name() ==
         Cat(kQuestionModule, interface_name);
}

bool ExplainOtherDocument(const Hindsight& call, std::size_t index) {
  const Clue argument = call.Argument(index);
  const Clue own = call.document();
  const Clue theirs = argument.Origin();
  Interview& interview = call.interview();
  const auto is_document = [](const Clue& origin) {
    return origin.Ask("frame.XModel::getURL").is_known();
  };
  return own.has_object() && theirs.has_object() &&
         !interview.AreSame(own.oid(), theirs.oid()) &&
         !interview.AreSame(argument.oid(), theirs.oid()) && is_document(own) &&
         is_document(theirs) &&
         call.Say(Rule::kWrongObject, call[index].value_path,
                  "this object belongs to another document",
                  "get it from the document that is called, or make it with "
                  "that one's createInstance");
}

bool ExplainOtherText(const Hindsight& call, std::size_t index) {
  // A shape's text takes any range, so its identity says nothing.
  if (!IsDeclaredAs(call, index, "text.XTextRange") ||
      (!call.Threw("RuntimeException") && VerbOf(call.method()) != "compare"))
    return false;
  const Clue own = call.called().Ask(kGetText);
  const Clue theirs = call.Argument(index).Ask(kGetText);
  return own.has_object() && theirs.has_object() &&
         !call.interview().AreSame(own.oid(), theirs.oid()) &&
         call.Say(Rule::kWrongObject, call[index].value_path,
                  "this range lies in another text than the one that is called",
                  "a table's cell, a frame, a header and a footnote each have "
                  "a text of their own; use the range's getText()");
}

// A factory also makes the fields of shapes' texts, without listing them.
bool ExplainForeignField(const Hindsight& call, std::size_t index) {
  std::vector<std::string> kinds = call.Argument(index).Services();
  std::erase_if(kinds, [](std::string_view each) {
    return !each.starts_with("com.sun.star.text.TextField.");
  });
  if (kinds.empty()) return false;
  const std::vector<std::string> made =
      call.document()
          .Ask("lang.XMultiServiceFactory::getAvailableServiceNames")
          .texts();
  if (made.empty() || absl::c_find_first_of(kinds, made) != kinds.end())
    return false;
  return call.Say(
      Rule::kWrongObject, call[index].value_path,
      Cat("this ", NounOfDocument(call.document()), " does not offer ",
          Excerpt(kinds[0]), " for its own text"),
      kinds[0].ends_with(".URL")
          ? "for a link, set HyperLinkURL on a cursor over the words"
          : "getAvailableServiceNames() lists its fields");
}

bool ExplainMasterlessField(const Hindsight& call, std::size_t index) {
  const bool needs_master = absl::c_any_of(
      call.Argument(index).Services(), [](std::string_view each) {
        return each.ends_with("ield.User") || each.ends_with("ield.Database") ||
               each.ends_with("ield.SetExpression");
      });
  return needs_master &&
         !call.Argument(index)
              .Ask("text.XDependentTextField::getTextFieldMaster")
              .has_object() &&
         call.Explain(call[index].value_path, "this field has no master",
                      "give a field master its Name, and pass it to the "
                      "field's attachTextFieldMaster first");
}

bool ExplainContent(const Hindsight& call, std::size_t index) {
  if (!IsDeclaredAs(call, index, "text.XTextContent") ||
      VerbOf(call.method()) != "insert")
    return false;
  return ExplainForeignField(call, index) ||
         ExplainMasterlessField(call, index) ||
         (call.Argument(index).Ask(kGetAnchor).has_object() &&
          call.Explain(call[index].value_path,
                       "this content is in a text already",
                       "make a new one with createInstance for each place"));
}

bool ExplainNull(const Hindsight& call, std::size_t index) {
  return (IsDeclaredAs(call, index, "text.XTextRange") ||
          IsDeclaredAs(call, index, "text.XTextContent") ||
          IsDeclaredAs(call, index, "drawing.XShape")) &&
         call.Argument(index).is_nothing() &&
         call.Explain(call[index].value_path, "this argument is null",
                      "the call that should have given it has given nothing");
}

bool ExplainElement(const Hindsight& call, std::size_t index) {
  if (RoleOf(call.method(), index) != ArgumentRole::kElement ||
      !call.Threw("IllegalArgumentException"))
    return false;
  const std::vector<std::string> services = call.Argument(index).Services();
  return !services.empty() &&
         call.Say(
             Rule::kWrongObject, call[index].value_path,
             Cat("the container has refused this object, whose services are ",
                 FirstFew(std::vector<std::string_view>(services.begin(),
                                                        services.end()))),
             "pass a new one of the container's own kind, as the "
             "document's createInstance makes it");
}

bool ExplainPictureSource(const Hindsight& call, std::size_t index) {
  return call.Is("document.XExporter", "setSourceDocument") &&
         absl::c_linear_search(call.check().Services(),
                               "com.sun.star.drawing.GraphicExportFilter") &&
         call.Say(Rule::kWrongObject, call[index].value_path,
                  "this filter exports a page or shapes, and this is neither",
                  "pass one of the document's DrawPages, or a shape");
}

bool IsPlacedShape(const Hindsight& call) {
  const std::shared_ptr<Facts> shape =
      call.interview().FactsOf(call.Argument(0).oid());
  return shape != nullptr && !shape->IsNewShape();
}

}  // namespace

bool ExplainClosedDocument(const Hindsight& call) {
  const std::shared_ptr<Facts> document = call.interview().FactsOfDocument();
  if (document == nullptr || !call.threw()) return false;
  if (const std::lock_guard lock(document->mutex); !document->is_closed)
    return false;
  // That is how a program learns whether it is still open.
  if (document.get() != &call.interview().facts() || !call.check().MayBeProbe())
    call.Explain(kRoot, "the document has been closed",
                 "close it only after this");
  return true;
}

bool ExplainUnplacedContent(const Hindsight& call) {
  // Programs ask for the anchor to learn just that.
  if (!(call.Threw("RuntimeException") ||
        call.Threw("IndexOutOfBoundsException")) ||
      call.Is("text.XTextContent", "getAnchor") ||
      // A text's frame has no position, wherever it is.
      call.method().name().ends_with("etPosition") ||
      VerbOf(call.method()) == "attach" || call.method().name() == "initialize")
    return false;
  return call.called().Ask(kGetAnchor).threw() &&
         call.Explain(
             kRoot, "the object is in no text",
             "insert it with insertTextContent before you fill it, "
             "and do not use it once it is removed or its document is closed");
}

// For when the program has dropped the document too, so that nothing is noted.
bool ExplainRemovedPart(const Hindsight& call) {
  const auto is_gone = [](const Clue& part) {
    // A closed document that somebody still holds has sheets without cells.
    const Clue sheet = part.Ask("sheet.XSheetCellRange::getSpreadsheet");
    return sheet.is_nothing() ||
           sheet.Ask("table.XCellRange::getCellRangeByName", {"A1"}).threw() ||
           part.Ask("text.XTextRange::getStart").threw();
  };
  const auto explain = [&](const Path& path) {
    return call.Explain(
        path, "the object is in no document any more",
        "its document has been closed, or its sheet or text removed");
  };
  if (!call.Threw("RuntimeException")) return false;
  if (is_gone(call.called())) return explain(kRoot);
  return call.size() > 0 && is_gone(call.Argument(0)) &&
         explain(call[0].value_path);
}

bool ExplainForeignArgument(const Hindsight& call) {
  if (!call.ThrewVaguely()) return false;
  for (const auto explain :
       {ExplainNull, ExplainOtherDocument, ExplainOtherText, ExplainContent,
        ExplainElement, ExplainPictureSource}) {
    for (std::size_t i = 0; i < call.size(); ++i) {
      if (call[i].value->type().type_class() == TypeClass::kInterface &&
          explain(call, i))
        return true;
    }
  }
  return false;
}

// These say nothing of another document's object. A page even takes its shape,
// and the office aborts when the documents are closed.
bool WantsOriginReview(const Request& request) {
  return IsMethod(request.method(), "drawing.XShapes", "add") ||
         IsMethod(request.method(), "sheet.XSpreadsheetView",
                  "setActiveSheet") ||
         IsMethod(request.method(), "view.XSelectionSupplier", "select");
}

void ReviewOrigin(const Hindsight& call) {
  if (call.method().name() == "add" ? IsPlacedShape(call)
                                    : call.result() != Value::Of(true))
    ExplainOtherDocument(call, 0);
}

}  // namespace unomap::office_internal
