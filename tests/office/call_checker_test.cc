#include "unomap/call_checker.h"

#include "absl/strings/str_replace.h"
#include "lib/office/options/option_book.h"
#include "tests/support/process.h"
#include "tests/support/report.h"

namespace unomap::test {
namespace {

using Options = std::vector<std::pair<std::string, Literal>>;

Literal OptionList(const Options& options) {
  std::vector<Literal> entries;
  for (const auto& [name, value] : options)
    entries.push_back(Fields({{"Name", name}, {"Value", value}}));
  return List(entries);
}

Literal HeldOptions(const Options& options) {
  return Typed(Must(OfficeApi().FindType("[]com.sun.star.beans.PropertyValue")),
               OptionList(options));
}

Call RequestOf(const std::string& method,
               const std::vector<Literal>& arguments) {
  static Arena& arena = *new Arena;
  return Must(
      MakeRequest(Must(OfficeApi().FindMethod("com.sun.star." + method)),
                  arguments, arena));
}

Call StoreCall(const std::string& file, const Options& options) {
  return RequestOf("frame.XStorable::storeToURL",
                   {"file:///tmp/" + file, OptionList(options)});
}

Call PdfCall(const Options& data) {
  return StoreCall("a.pdf", {{"FilterName", "writer_pdf_Export"},
                             {"FilterData", HeldOptions(data)}});
}

CallChecker CheckerWith(const CallCheckerOptions& options) {
  return Must(CallChecker::Create(OfficeApi(), options));
}

const CallChecker& Installed() {
  static const auto& checker = *new CallChecker(
      CheckerWith({Must(FilterCatalogue::Load(Office::kRequired))}));
  return checker;
}

CallChecker OfVersion(const std::string& version) {
  const std::span<const Filter> filters = Installed().filters().filters();
  return CheckerWith(
      {FilterCatalogue({filters.begin(), filters.end()}, version)});
}

// Says what it is told, and notes what it is asked.
class FakeObject : public CalledObject {
 public:
  std::vector<std::string> Services() override {
    asked += "services ";
    return services;
  }
  std::optional<std::vector<PropertyDef>> Properties(
      std::string_view) override {
    return properties;
  }
  std::optional<Type> HeldType(std::string_view) override { return held; }
  std::optional<Extent> RangeSize() override { return Extent{2, 2}; }
  std::optional<Type> ElementType() override { return element; }
  std::optional<bool> HasElement(std::string_view name) override {
    return name == "Heading 1";
  }
  std::vector<std::string> ElementNames() override { return {"Heading 1"}; }
  std::optional<bool> HasStyle(std::string_view,
                               std::string_view name) override {
    return HasElement(name);
  }
  std::vector<std::string> StyleNames(std::string_view) override {
    return ElementNames();
  }

  std::string asked;
  std::vector<std::string> services = {"com.sun.star.text.TextCursor"};
  std::vector<PropertyDef> properties = {{"CharUnderline", "short"},
                                         {"ParaAdjust", "short"},
                                         {"ParaStyleName", "string"}};
  std::optional<Type> held;
  std::optional<Type> element;
};

Checked<> SetOn(FakeObject& object, const std::string& name,
                const Literal& value) {
  return Installed().Check(
      RequestOf("beans.XPropertySet::setPropertyValue", {name, value}), object);
}

TEST(CallChecker, SaysWhereAndWhatToChange) {
  EXPECT_EQ(
      Installed().Check(PdfCall({{"DocumentOpenPassword", "4711"}})).ToString(),
      "error: lArguments[1].Value[0].Name: DocumentOpenPassword has no effect "
      "without EncryptFile = true [missing-option]\n"
      "  hint: pass EncryptFile = true beside it\n");
}

TEST(CallChecker, OnlyWarnsOfAnOptionThatIsSwitchedOffOrHasItsDefault) {
  const Checked<> off = Installed().Check(
      PdfCall({{"EncryptFile", false}, {"DocumentOpenPassword", "4711"}}));
  EXPECT_TRUE(off.ok());
  EXPECT_EQ(Faults(off), "missing-option@/lArguments/1/Value/1/Name");
  EXPECT_EQ(Faults(Installed().Check(PdfCall({{"Printing", 2}}))), "");
}

TEST(CallChecker, TakesTheLastOfTwoOptionsWithOneName) {
  EXPECT_EQ(Faults(Installed().Check(StoreCall(
                "a.pdf",
                {{"FilterName", "pdf"}, {"FilterName", "calc_pdf_Export"}}))),
            "");
}

TEST(CallChecker, OnlyWarnsOfANameThatTheEmbeddedFiltersLack) {
  const Call call = StoreCall("a.pdf", {{"FilterName", "writer_pdf_export"}});
  EXPECT_FALSE(Installed().Check(call).ok());
  const Checked<> result = CheckerWith({}).Check(call);
  EXPECT_TRUE(result.ok());
  EXPECT_THAT(result.ToString(), HasSubstr("use \"writer_pdf_Export\""));
}

TEST(CallChecker, KnowsADocumentWhoseFiltersAreNotInstalled) {
  const CallChecker checker = CheckerWith(
      {FilterCatalogue({*Installed().filters().Find("writer8")}, "7.4")});
  const Call call = StoreCall("a.pdf", {{"FilterName", "impress_pdf_Export"}});
  EXPECT_EQ(Faults(checker.Check(call, "impress")), "");
  EXPECT_THAT(checker.Check(call).ToString(), StartsWith("warning"));
  EXPECT_FALSE(
      checker.Check(StoreCall("a.rtf", {{"FilterName", "Text"}})).ok());
}

TEST(CallChecker, AllowsForWhatAnotherVersionKnows) {
  const Call unheard_of = PdfCall({{"SelectPdfVersion", 30}});
  EXPECT_FALSE(OfVersion("7.4").Check(unheard_of).ok());
  EXPECT_FALSE(OfVersion("26.8").Check(unheard_of).ok());
  const Call newer = PdfCall({{"SelectPdfVersion", 17}});
  EXPECT_THAT(OfVersion("7.4").Check(newer).ToString(),
              AllOf(StartsWith("warning"), HasSubstr("since LibreOffice 7.5")));
  EXPECT_EQ(Faults(OfVersion("7.5").Check(newer)), "");
  EXPECT_EQ(Faults(OfVersion("").Check(newer)), "");
}

TEST(CallChecker, QuotesNoPassword) {
  for (const char* text :
       {"DocumentOpenPassword=4711", R"({"DocumentOpenPassword": "4711"})",
        R"({"DocumentOpenPassword": {"type": "long", "value": "x4711"}})",
        R"({"DocumentOpenPassword": {"type": "4711", "value": "4711"}})",
        R"({"DocumentOpenPassword": {"type": "string", "value": 4711x}})"}) {
    for (const char* filter :
         {"writer_pdf_Export", "writer_pdf_export", "Text (encoded)", "pdf"}) {
      const std::string argument = std::string("pdf:") + filter + ":" + text;
      const std::string found =
          Installed().CheckConvertTo(argument).ToString() +
          Installed()
              .Check(StoreCall("a.pdf", {{"FilterName", argument}}))
              .ToString();
      EXPECT_THAT(found, AllOf(HasSubstr("error"), Not(HasSubstr("4711"))));
    }
  }
}

TEST(CallChecker, NorDoesAFixture) {
  std::string messages;
  Must(fixture::Runner::Create({}))
      .RunText(R"(
{"properties": "unomap.options.PdfExport", "uno": [{"Name": "DocumentOpenPassword", "Value": {"type": "string", "value": 4711}}]}
{"properties": "unomap.options.PdfExport", "uno": [{"Name": "PermissionPassword", "Value": {"type": "byte", "value": 4711}}]}
{"property": "unomap.options.PdfExport::SignaturePassword", "uno": {"type": "string", "value": "4711"}, "java": "47110"}
)",
               "f", [&](const auto& result) {
                 EXPECT_FALSE(Must(result).passed);
                 for (const fixture::Finding& each : result->findings)
                   messages += each.diagnostic.ToString();
               });
  EXPECT_THAT(messages, Not(HasSubstr("4711")));
}

TEST(CallChecker, CorrectsTheStartOfACommand) {
  const auto dispatch = [](const char* url) {
    return Installed()
        .Check(RequestOf("frame.XDispatchHelper::executeDispatch",
                         {nullptr, url, "", 0, List({})}))
        .ToString();
  };
  EXPECT_THAT(dispatch("uno:Copy"), HasSubstr("use \".uno:Copy\""));
  EXPECT_THAT(dispatch(".uno.Copy"), HasSubstr("use \".uno:Copy\""));
  EXPECT_THAT(dispatch("InsertText"), HasSubstr("use \".uno:InsertText\""));
  EXPECT_EQ(dispatch(".uno:Copy") + dispatch("my:InsertText"), "");
}

TEST(CallChecker, RefusesAnUnknownServiceAndAForeignCall) {
  EXPECT_EQ(Faults(Installed().Check(PdfCall({}), "wirter")), "unknown-type@");
  EXPECT_EQ(Faults(Must(CallChecker::Create(Shop())).Check(PdfCall({}))),
            "unknown-type@");
  Call short_of_one = PdfCall({});
  short_of_one.arguments = short_of_one.arguments.first(1);
  EXPECT_EQ(Faults(Installed().Check(short_of_one)), "bad-arguments@");
}

TEST(CalledObject, ThatKnowsNothingGivesNoFinding) {
  CalledObject object;
  for (const Call& call :
       {RequestOf("beans.XPropertySet::setPropertyValue",
                  {"CharUnderline", 99}),
        RequestOf("container.XNameAccess::getByName", {"x"}),
        RequestOf("container.XNameReplace::replaceByName", {"x", 1}),
        RequestOf("sheet.XCellRangeData::setDataArray", {List({})}),
        StoreCall("a.doc", {{"FilterName", "MS Word 97"}})}) {
    EXPECT_EQ(Faults(Installed().Check(call, object)), "");
  }
}

TEST(CalledObject, IsAskedForItsServicesOnlyBeforeAValueIsRefused) {
  FakeObject object;
  EXPECT_EQ(Faults(SetOn(object, "CharUnderline", std::int16_t{1})), "");
  EXPECT_EQ(Faults(SetOn(object, "ParaAdjust", 1)), "");
  EXPECT_EQ(Faults(SetOn(object, "ParaStyleName", "Heading 1")), "");
  EXPECT_EQ(object.asked, "");
  EXPECT_EQ(Faults(SetOn(object, "CharUnderline", std::int16_t{99})),
            "bad-value@/aValue");
  object.services = {"my.Own"};
  EXPECT_EQ(Faults(SetOn(object, "CharUnderline", std::int16_t{99})), "");
}

TEST(CalledObject, GetsBackTheTypeThatItHolds) {
  FakeObject object;
  EXPECT_EQ(Faults(SetOn(object, "CharUnderline", true)),
            "any-wrong-type@/aValue");
  object.held = Type::Simple(TypeClass::kBoolean);
  EXPECT_EQ(Faults(SetOn(object, "CharUnderline", true)), "");
}

TEST(CalledObject, MayBeProbedForNames) {
  FakeObject object;
  const auto look_up = [&](const char* name) {
    return Installed()
        .Check(RequestOf("container.XNameAccess::getByName", {name}), object)
        .ToString();
  };
  EXPECT_THAT(look_up("heading 1"),
              AllOf(StartsWith("warning"), HasSubstr("\"Heading 1\"")));
  EXPECT_EQ(look_up("Anything"), "");
  EXPECT_THAT(SetOn(object, "ParaStyleName", "Mine").ToString(),
              StartsWith("warning"));
  EXPECT_FALSE(SetOn(object, "ParaStyleName", "heading 1").ok());
}

TEST(CalledObject, GivesTheShapeAndTheElementType) {
  FakeObject object;
  EXPECT_THAT(Installed()
                  .Check(RequestOf("sheet.XCellRangeFormula::setFormulaArray",
                                   {List({List({"a", "b"})})}),
                         object)
                  .ToString(),
              HasSubstr("has 2 rows of 2 cells, but the array has 1 row of 2"));
  object.element = Must(OfficeApi().FindType("[]string"));
  const auto insert = [&](const char* type) {
    return Installed().Check(
        RequestOf("container.XNameContainer::insertByName",
                  {"x", Typed(Must(OfficeApi().FindType(type)), List({"a"}))}),
        object);
  };
  EXPECT_EQ(Faults(insert("[]string")), "");
  EXPECT_FALSE(insert("[]any").ok());
}

TEST(OptionFile, AddsAFilterAndExtendsABuiltInSet) {
  const CallChecker checker = CheckerWith(
      {Installed().filters(),
       {"tests/examples/shop.options.json",
        WriteScratch("more.json", R"({"sets": [{"name": "descriptor",
                      "options": [{"name": "Mine", "type": "long"}]}]})")}});
  const auto store = [&](const Options& data) {
    return Faults(checker.Check(StoreCall(
        "a.list",
        {{"FilterName", "Shop List"}, {"FilterData", HeldOptions(data)}})));
  };
  EXPECT_EQ(store({{"Header", true}, {"Title", "Prices"}}), "");
  EXPECT_EQ(store({{"Title", "Prices"}}),
            "missing-option@/lArguments/1/Value/0/Name");
  EXPECT_EQ(store({{"Columns", 0}}), "bad-value@/lArguments/1/Value/0/Value");
  EXPECT_EQ(Faults(checker.Check(StoreCall("a", {{"Mine", 1}, {"Hidden", 1}}))),
            "any-wrong-type@/lArguments/1/Value");
}

TEST(OptionFile, NoTwoBuiltInOnesShareASet) {
  std::size_t apart = 0;
  for (const std::string& path : Lines(OutputOf("ls schema/options/*"))) {
    std::vector<office_internal::OptionSet> sets;
    const std::string alone = absl::StrReplaceAll(
        Contents(path), {{R"("includes": ["descriptor"],)", ""}});
    Must(office_internal::ReadOptionFile(alone, path, {26, 8}, {}, sets));
    apart += sets.size();
  }
  EXPECT_EQ(office_internal::OptionBook::BuiltIn()->sets().size(), apart);
}

TEST(OptionFile, NamesThePlaceAndTheCauseOfAnError) {
  const std::pair<const char*, const char*> cases[] = {
      {R"({"definitions": []})", "1:1: this JSON is not an option file"},
      {R"({"version": 2, "sets": []})", "use a newer unomap"},
      {R"({"sets": [{"name": "a", "option": []}]})", "did you mean options?"},
      {R"({"sets": [{"name": "a", "includes": ["b"]}]})",
       "1:38: there is no earlier set"},
      {R"({"sets": [{"name": "a", "passed": ["here"]}]})",
       "use FilterData, json"},
      {R"({"sets": [{"name": "a", "options": [{"name": "b", "range": [2, 1]}]}]})",
       "the range is empty"},
      {R"({"sets": [{"name": "a", "options": [{"name": "b"}, {"name": "b"}]}]})",
       "\"b\" twice"},
      {R"({"sets": [{"name": "a", "options": [{"name": "b", "needs": ["c"]}]}]})",
       "a condition names other options"},
      {R"({"sets": [{"name": "a", "filters": ["f"], "options": [{"name": "b"}]}]})",
       "does not say where"},
      {R"({"sets": [{"name": "a", "since": "8.0", "until": "7.0"}]})",
       "is later than"},
      {R"({"sets": [{"name": "a", "options": [{"name": "b", "changes": [{"type": "long"}]}]}]})",
       "does not say when"},
      {R"({"sets": [{"name": "a", "options": [{"name": "b", "changes": [{"until": "5.0", "range": 1}]}]}]})",
       "a range is"},
      {R"({"sets": [{"name": "a\u001b"}]})", "a control character"},
  };
  for (const auto& [text, cause] : cases) {
    EXPECT_THAT(
        StatusOf(CallChecker::Create(
            Shop(), {.option_files = {WriteScratch("bad.json", text)}})),
        AllOf(HasSubstr("bad.json:1:"), HasSubstr(cause)));
  }
}

TEST(Fixture, MayExpectWhatTheIdlAloneWouldSay) {
  const fixture::RunOptions office = {.types = {.office = Office::kRequired}};
  const std::string silent =
      R"({"properties": "com.sun.star.document.MediaDescriptor", "uno": [{"Name": "Silent", "Value": {"type": "boolean", "value": true}}], "expect": [{"path": "/0/Name", "rule": )";
  EXPECT_EQ(Report(silent + R"("unknown-property"}]})", office), "pass");
  EXPECT_EQ(Report(silent + R"("narrowing"}]})", office), "fail");
}

TEST(On, ADocumentsNameInAnotherCaseIsSuggested) {
  const CallChecker checker = Must(CallChecker::Create(OfficeApi()));
  EXPECT_THAT(checker.CheckConvertTo("pdf", "Writer").ToString(),
              HasSubstr("did you mean writer?"));
}

}  // namespace
}  // namespace unomap::test
