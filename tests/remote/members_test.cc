// An object's members and elements, and the API's constants.

#include "absl/algorithm/container.h"
#include "lib/dynamic/portrait.h"
#include "tests/remote/office.h"

namespace unomap::test {
namespace {

class Members : public WithOffice {
 protected:
  ~Members() override { std::ignore = document_.Call("close", {true}); }

  Handle document_ = NewDocument(office_, "swriter");
  Handle text_ = Must(document_.Get("Text"));
  Handle cursor_ = Must(text_.Call("createTextCursor"));
};

TEST_F(Members, AValueTakesItsPropertysType) {
  Must(cursor_.Set("CharKerning", 127));
  EXPECT_EQ(cursor_.Get("CharKerning").value(), Value::Of(std::int16_t{127}));
  Must(cursor_.Set("CharHeight", 14));
  EXPECT_EQ(Must(cursor_.Get("CharHeight").As<double>()), 14.0);
  EXPECT_FALSE(cursor_.Get("CharHeight").As<std::int32_t>().ok());
  Must(cursor_.Set("CharLocale",
                   Fields({{"Language", "de"}, {"Country", "CH"}})));
  EXPECT_EQ(Must(cursor_.Get("CharLocale").At("Country").As<std::string>()),
            "CH");
}

TEST_F(Members, AValueThatWouldChangeGoesAsItIs) {
  for (const Literal& value :
       {Literal(100'000), Typed(Type::Simple(TypeClass::kLong), 127)})
    EXPECT_TRUE(absl::IsAborted(cursor_.Set("CharKerning", value).status()));
}

TEST_F(Members, ANarrowerNumberGoesAsItIs) {
  // It is listed as a long, and ignores one.
  const Result view = document_.Get("CurrentController").Get("ViewSettings");
  for (const std::int16_t unit : {1, 2}) {
    Must(view.Set("HorizontalRulerMetric", unit));
    EXPECT_EQ(Must(view.Get("HorizontalRulerMetric").As<std::int32_t>()), unit);
  }
}

TEST_F(Members, AreAttributesAccessorsAndElementsToo) {
  const Result properties = document_.Get("DocumentProperties");
  Must(properties.Set("EditingCycles", 7));
  EXPECT_EQ(Must(properties.Get("EditingCycles").As<std::int32_t>()), 7);
  Must(text_.Set("String", "größe"));
  EXPECT_EQ(Must(text_.Get("String").As<std::string>()), "größe");
  EXPECT_EQ(Must(document_.Get("StyleFamilies")
                     .Get("PageStyles")
                     .Get("Standard")
                     .Get("Name")
                     .As<std::string>()),
            "Standard");
  EXPECT_THAT(MessageOf(text_.Set("Start", cursor_)),
              HasSubstr("can only be read"));
}

TEST_F(Members, AMisspeltNameGetsAHint) {
  EXPECT_THAT(MessageOf(cursor_.Get("CharHieght")),
              HasSubstr("did you mean CharHeight?"));
  EXPECT_THAT(MessageOf(cursor_.Set("CharHieght", 14)),
              HasSubstr("did you mean CharHeight?"));
  EXPECT_THAT(MessageOf(document_.Get("DocumentProperties").Get("Titel")),
              HasSubstr("did you mean Title?"));
}

TEST_F(Members, ADisposedObjectDoesNotAnswerForItsClass) {
  const Connection owner = ConnectTo(where_);
  const auto new_object = [&](bool is_disposed) {
    const Handle info = Must(owner.NewObject(
        {"com.sun.star.beans.XPropertySetInfo"}, [](const Callback&) {
          return Answer{Fields(
              {{"Name", "Name"}, {"Type", Type::Simple(TypeClass::kString)}})};
        }));
    return Must(owner.NewObject(
        {"com.sun.star.beans.XPropertySet", "com.sun.star.container.XNamed"},
        [=](const Callback& call) {
          if (is_disposed)
            return Answer::Throw(Typed(
                ApiType("com.sun.star.lang.DisposedException"), Fields({})));
          const std::string_view method = call.method().name();
          return method == "getPropertySetInfo" ? Answer{info}
                                                : Answer{std::string(method)};
        }));
  };
  // Through the office, they come to the other connection as remote objects.
  const Result names = owner.root().Call(
      "queryInterface", {ApiType("com.sun.star.container.XNameContainer")});
  std::vector<Result> read;
  for (const bool is_disposed : {true, false}) {
    Must(names.Call("insertByName", {"unomap.test", new_object(is_disposed)}));
    const Handle object =
        Must(office_.root().Call("getValueByName", {"unomap.test"}));
    Must(object.Interfaces());
    read.push_back(object.Get("Name"));
    Must(names.Call("removeByName", {"unomap.test"}));
  }
  EXPECT_TRUE(absl::IsAborted(read[0].status()));
  EXPECT_EQ(Must(read[1].As<std::string>()), "getPropertyValue");
}

TEST_F(Members, ConstantsAndEnumsGoByTheirFullNames) {
  Must(cursor_.Set("CharWeight",
                   office_.Constant("com.sun.star.awt.FontWeight.BOLD")));
  EXPECT_EQ(Must(cursor_.Get("CharWeight").As<double>()), 150.0);
  Must(cursor_.Set("CharPosture",
                   office_.Constant("com.sun.star.awt.FontSlant.ITALIC")));
  EXPECT_EQ(Must(cursor_.Get("CharPosture").As<Enumerator>()).name, "ITALIC");
  EXPECT_THAT(MessageOf(office_.Constant("com.sun.star.awt.FontWeight.BOLT")),
              HasSubstr("did you mean BOLD?"));
  EXPECT_THAT(MessageOf(office_.Constant("com.sun.star.awt.Point.X")),
              HasSubstr("is no constant"));
}

TEST_F(Members, ElementsComeFromAnyKindOfContainer) {
  Must(text_.Call("insertString", {cursor_, "one\rtwo", false}));
  for (const Handle& container :
       {text_, Handle(text_.Call("createEnumeration"))}) {
    std::vector<std::string> paragraphs;
    for (const Result& each : Must(container.Elements()))
      paragraphs.push_back(Must(each.Get("String").As<std::string>()));
    EXPECT_THAT(paragraphs, ::testing::ElementsAre("one", "two"));
  }
  const Result families = document_.Get("StyleFamilies");
  EXPECT_EQ(std::ssize(Must(families.Elements())),
            Must(families.Call("getCount").As<std::int32_t>()));
  EXPECT_THAT(MessageOf(converter_.Elements().status()),
              HasSubstr("has no elements"));
}

TEST_F(Members, APortraitHasServicesSignaturesAndValues) {
  namespace dynamic = dynamic_internal;
  const dynamic::LiveObject object(
      cursor_, *Must(dynamic::ClassOf(cursor_, OfficeApi().x_interface())));
  dynamic::Portrait portrait = dynamic::Portray(object);
  EXPECT_TRUE(dynamic::ReadValues(object, portrait).ok());
  EXPECT_EQ(portrait.implementation, "SwXTextCursor");
  EXPECT_THAT(portrait.services,
              ::testing::Contains("com.sun.star.text.TextCursor"));
  std::vector<std::string> signatures;
  absl::c_transform(portrait.methods, std::back_inserter(signatures),
                    dynamic::SignatureOf);
  EXPECT_THAT(signatures, ::testing::Contains(
                              "boolean goLeft(short nCount, boolean bExpand)"));
  const auto height = absl::c_find_if(
      portrait.properties,
      [](const auto& each) { return each.name == "CharHeight"; });
  ASSERT_NE(height, portrait.properties.end());
  EXPECT_EQ(height->type, "float");
  EXPECT_EQ(height->value.value(), Value::Of(12.0F));
}

}  // namespace
}  // namespace unomap::test
