// What the client says once the office has answered. tests/tap/everyday has
// each kind of mistake.

#include "tests/remote/office.h"

namespace unomap::test {
namespace {

using ::testing::HasSubstr;

class Outcomes : public WithOffice {
 protected:
  Outcomes() {
    office_ = Must(Connection::Open(
        where_,
        {.types = OfficeApi(), .timeout = kPatience, .check_calls = true}));
    document_ = NewDocument(office_, "scalc");
    sheets_ = Must(document_.Call("getSheets"));
    cell_ =
        Must(sheets_.Call("getByIndex", {0}).Call("getCellByPosition", {0, 0}));
  }
  ~Outcomes() override { std::ignore = document_.Call("close", {true}); }

  static std::string Findings(const Result& result) {
    std::string text;
    for (const Diagnostic& each : result.diagnostics()) text += each.ToString();
    return text;
  }

  Handle document_;
  Handle sheets_;
  Handle cell_;
};

TEST_F(Outcomes, AnExceptionStaysTheOfficesAndGainsItsReason) {
  const Result failed = sheets_.Call("getByIndex", {1});
  EXPECT_EQ(failed.thrown().value().type().name(),
            "com.sun.star.lang.IndexOutOfBoundsException");
  EXPECT_THAT(Findings(failed), HasSubstr("has 1 element [call-failed]"));
}

TEST_F(Outcomes, NullAndAnUnreadFormulaAreWarnings) {
  EXPECT_THAT(Findings(Must(document_.Call("createInstance",
                                           {"com.sun.star.frame.Desktop"}))),
              HasSubstr("ask the service manager"));
  EXPECT_THAT(Findings(Must(cell_.Call("setFormula", {"=AVERGE(1)"}))),
              HasSubstr("\"AVERAGE\""));
  EXPECT_EQ(Findings(Must(cell_.Call("setFormula", {"=1/0"}))), "");
}

TEST_F(Outcomes, EachCallOfABatchGetsItsOwnReason) {
  remote::Batch batch;
  for (const int index : {0, 5, 0}) batch.Add(sheets_, "getByIndex", {index});
  const std::vector<Result> results = batch.Run();
  EXPECT_EQ(Findings(results[0]) + Findings(results[2]), "");
  EXPECT_THAT(Findings(results[1]), HasSubstr("no index 5"));
}

TEST_F(Outcomes, AnObjectOfAnotherDocumentIsNamed) {
  const Handle other = NewDocument(office_, "scalc");
  EXPECT_THAT(Findings(other.Get("CurrentController").Call("select", {cell_})),
              HasSubstr("another document [wrong-object]"));
  Must(other.Call("close", {true}));
}

// The office has handed the object out as XDatabaseContext, of which
// XNameAccess is not the first base.
TEST_F(Outcomes, AQuestionReachesTheRightMethodOfALaterBase) {
  const Handle sources = Create("sdb.DatabaseContext");
  ASSERT_TRUE(Must(sources.Is("com.sun.star.sdb.XDatabaseContext")));
  EXPECT_EQ(sources.Call("com.sun.star.container.XNameAccess::hasByName", {"x"})
                .value(),
            Value::Of(false));
  EXPECT_THAT(Findings(sources.Call("getByName", {"x"})),
              HasSubstr("no element \"x\""));
}

TEST_F(Outcomes, ACopyThatIsNotSetBackGoesWithTheClose) {
  const Handle kept = Must(cell_.Get("Validation"));
  Must(kept.Call("setFormula1", {"1"}));
  Must(cell_.Set("Validation", kept));
  const Handle lost = Must(cell_.Get("Validation"));
  EXPECT_EQ(Findings(Must(lost.Call("setFormula2", {"2"}))), "");
  const Result closed = Must(document_.Call("close", {true}));
  ASSERT_EQ(closed.diagnostics().size(), 1);
  EXPECT_THAT(Findings(closed),
              HasSubstr("an earlier setFormula2: this changes only a copy"));
}

}  // namespace
}  // namespace unomap::test
