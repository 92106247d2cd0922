// What a check knows of a live object. The tap, the guard and PHP have the same
// cases.

#include "tests/remote/office.h"

namespace unomap::test {
namespace {

constexpr std::int16_t kRemovable = 128;

std::string FaultsOf(const Result& result) {
  return Faults({result.diagnostics().begin(), result.diagnostics().end()});
}

class LiveObjects : public WithOffice {
 protected:
  LiveObjects() {
    office_ = Must(Connection::Open(
        where_,
        {.types = OfficeApi(), .timeout = kPatience, .check_calls = true}));
    document_ = NewDocument(office_, "swriter");
  }
  ~LiveObjects() override { std::ignore = document_.Call("close", {true}); }

  Handle Inserted(const Handle& content) const {
    const Result text = document_.Get("Text");
    Must(text.Call("insertTextContent", {text.Call("getEnd"), content, false}));
    return content;
  }
  static void ExpectQuiet(const Result& result) {
    EXPECT_EQ(result.status(), absl::OkStatus());
    EXPECT_EQ(FaultsOf(result), "");
  }

  Handle document_;
};

TEST_F(LiveObjects, APropertyComesAndGoesAndComesBackAsAnotherType) {
  const Handle bag = Create("beans.PropertyBag");
  EXPECT_FALSE(bag.Call("setPropertyValue", {"X", 1.5}).ok());
  Must(bag.Call("addProperty", {"X", kRemovable, 0.5}));
  ExpectQuiet(bag.Call("setPropertyValue", {"X", 1.5}));
  EXPECT_EQ(FaultsOf(bag.Call("setPropertyValue", {"X", "a"})),
            "any-wrong-type@/aValue");
  Must(bag.Call("removeProperty", {"X"}));
  Must(bag.Call("addProperty", {"X", kRemovable, "a"}));
  ExpectQuiet(bag.Call("setPropertyValue", {"X", "b"}));
  Must(bag.Call("removeProperty", {"X"}));
  Must(bag.Call("addProperty", {"X", kRemovable, 1}));
  ExpectQuiet(bag.Set("X", 5));
  EXPECT_EQ(bag.Get("X").value(), Value::Of(5));
}

TEST_F(LiveObjects, ATextTablesRangeHasASize) {
  const Handle table =
      Must(document_.Call("createInstance", {"com.sun.star.text.TextTable"}));
  Must(table.Call("com.sun.star.text.XTextTable::initialize", {2, 2}));
  const Handle row =
      Must(Inserted(table).Call("getCellRangeByName", {"A1:B1"}));
  EXPECT_EQ(FaultsOf(row.Call("setDataArray", {List({List({"a"})})})),
            "bad-shape@/aArray");
  ExpectQuiet(row.Call("setDataArray", {List({List({"a", "b"})})}));
}

TEST_F(LiveObjects, ADisposedOneSaysNothingOfItsKin) {
  const Handle closed = NewDocument(office_, "swriter");
  const Handle frame = Must(closed.Get("CurrentController").Get("Frame"));
  Must(closed.Call("close", {true}));
  EXPECT_EQ(frame.Set("Title", "a").thrown().value().type().name(),
            "com.sun.star.lang.DisposedException");
  EXPECT_EQ(
      FaultsOf(document_.Get("CurrentController").Get("Frame").Set("Title", 5)),
      "any-wrong-type@/aValue");
}

TEST_F(LiveObjects, AnArgumentIsAskedForTheInterfaceThatIsWanted) {
  const Handle file = Create("io.TempFile");
  const std::string_view image = "P1 1 1 1\n";
  Must(file.Call("writeBytes", {std::as_bytes(std::span(image))}));
  Must(file.Call("seek", {0}));
  const Result stream =
      file.Call("queryInterface", {ApiType("com.sun.star.io.XStream")});
  const Result graphic = Must(
      Create("graphic.GraphicProvider")
          .Call("queryGraphic", {office_.Options({{"InputStream", stream}})}));
  ASSERT_TRUE(graphic.has_object());
  const Handle frame = Inserted(
      document_.Call("createInstance", {"com.sun.star.text.TextFrame"}));
  ExpectQuiet(frame.Call("setPropertyValue", {"FillBitmap", graphic}));
  EXPECT_EQ(FaultsOf(frame.Call("setPropertyValue", {"FillBitmap", file})),
            "any-wrong-type@/aValue");

  const Result loaded = Create("frame.Desktop")
                            .Call("loadComponentFromURL",
                                  {"private:stream", "_blank", 0,
                                   office_.Options({{"Hidden", true},
                                                    {"FilterName", "Text"},
                                                    {"InputStream", stream}})});
  ExpectQuiet(loaded);
  Must(loaded.Call("close", {true}));
}

}  // namespace
}  // namespace unomap::test
