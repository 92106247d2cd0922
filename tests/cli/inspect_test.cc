// unomap inspect.

#include <filesystem>

#include "tests/cli/unomap.h"
#include "tests/support/live_office.h"

namespace unomap::test {
namespace {

Outcome Inspect(const std::string& arguments) {
  return Unomap("inspect --connect " + std::to_string(LiveOfficePort()) + " " +
                arguments);
}

TEST(Inspect, PrintsServicesMethodsAndPropertiesWithTheirValues) {
  const Outcome run = Inspect("--new calc \"Sheets[0]['B2']\"");
  EXPECT_EQ(run.status, 0) << run.err;
  EXPECT_THAT(
      Lines(run.out),
      ::testing::IsSupersetOf(
          {"Implementation: ScCellObj", "  com.sun.star.sheet.SheetCell",
           "  void setValue(double nValue)", "  float CharHeight = 10.0",
           ("  com.sun.star.table.CellAddress CellAddress = "
            "CellAddress(Sheet=0, Column=1, Row=1)"),
           "  com.sun.star.sheet.XSpreadsheet Spreadsheet = <XSpreadsheet>"}));
}

TEST(Inspect, ItsJsonHasPlainValuesAsTheyAre) {
  const Outcome run = Inspect(
      "--new calc --format json 'Sheets[0]' | python3 -c \"import json, sys; "
      "d = json.load(sys.stdin); p = {x['name']: x for x in d['properties']}; "
      "print(d['implementation'], p['Name']['value'], p['IsVisible']['value'] "
      "is True, p['DataArray']['plain'])\"");
  EXPECT_EQ(run.out, "ScTableSheetObj Sheet1 True False\n") << run.err;
}

TEST(Inspect, APathLeadsOnAsInPython) {
  for (const auto& [path, printed] :
       {std::pair("calc 'Sheets[-1][1, 2].CellAddress.Column'", "long = 2\n"),
        {"calc 'Sheets.Sheet1.getCellRangeByName(\"A1:B2\").DataArray[1]'",
         "[]any = [\"\", \"\"]\n"},
        {"writer 'StyleFamilies.PageStyles[\"Standard\"].IsLandscape'",
         "boolean = False\n"},
        {"writer 'Text[0].ParaStyleName'", "string = \"Standard\"\n"},
        {"impress DrawPages.Count", "long = 1\n"},
        {"draw 'DrawPages[0].Number'", "short = 1\n"}}) {
    const Outcome run = Inspect(std::string("--new ") + path);
    EXPECT_EQ(run.out, printed) << run.err;
  }
  EXPECT_THAT(Inspect("--new writer StyleFamilies").out,
              HasSubstr("  [\"PageStyles\"]\n"));
}

TEST(Inspect, WhatLeadsNowhereGetsTheNearestName) {
  for (const auto& [arguments, words] :
       {std::pair("--new calc Sheet", "did you mean Sheets?"),
        {"--new calc 'Sheets[\"sheet 1\"]'",
         "Sheets: it has no element \"sheet 1\"\n  hint: did you mean "
         "\"Sheet1\"?"},
        {"--new writer StyleFamilies.PageStyels",
         "did you mean \"PageStyles\"?"},
        {"--new calc 'Sheets[1]'", "it has 1 element"},
        {"--new calc 'Sheets[0].Size.Widht'", "did you mean Width?"},
        {"--new calc ActiveSheet", "getCurrentController()"},
        {"--new calc 'getShets()'", "did you mean getSheets?"},
        {"--new calc 'Sheets.removeByName(\"Sheet1\")'",
         "removeByName may change something"},
        {"--new calc 'Sheets[0'", "at column 9"},
        {"--create frame.Desktp",
         "did you mean \"com.sun.star.frame.Desktop\"?"},
        {"--load nothing.odt", "no file"},
        {"--new calc --load a.ods", "give one of"}}) {
    const Outcome run = Inspect(arguments);
    EXPECT_EQ(run.status, 2) << arguments;
    EXPECT_THAT(run.err, HasSubstr(words));
  }
}

TEST(Inspect, WhatWouldAbortTheOfficeIsNotRead) {
  for (const std::string arguments :
       {"writer 'createInstance(\"com.sun.star.text.ContentIndex\")'",
        "impress 'createInstance(\"com.sun.star.drawing.ControlShape\")'"}) {
    const Outcome run = Inspect("--new " + arguments);
    EXPECT_EQ(run.status, 0) << run.err;
    EXPECT_THAT(run.out, HasSubstr(" = <not read until it is inserted>\n"));
  }
  EXPECT_THAT(
      Inspect("--new calc 'createInstance(\"com.sun.star.drawing.Defaults\")'")
          .out,
      HasSubstr(" TextColumns = <not read>\n"));
}

TEST(Inspect, AThrowAHugeValueAndAPasswordGetStandIns) {
  EXPECT_THAT(
      Inspect("--new writer 'createInstance(\"com.sun.star.text.TextTable\")'")
          .out,
      HasSubstr(" Anchor = <throws RuntimeException>\n"));
  EXPECT_THAT(Inspect("--new calc 'Sheets[0]'").out,
              HasSubstr(" DataArray = <too large to read: "));
  const std::string file = WriteScratch(
      "secrets.fodt",
      R"(<?xml version="1.0"?>
<office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
 xmlns:meta="urn:oasis:names:tc:opendocument:xmlns:meta:1.0" xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
 office:mimetype="application/vnd.oasis.opendocument.text"><office:meta>
<meta:user-defined meta:name="Password">hunter2</meta:user-defined>
<meta:user-defined meta:name="Source">ftp://me:hunter2@host/</meta:user-defined></office:meta>
<office:body><office:text><text:p>)" +
          std::string(100'000, 'x') +
          "</text:p></office:text></office:body></office:document>");
  const std::string own =
      "--load " + file + " DocumentProperties.UserDefinedProperties";
  EXPECT_THAT(Inspect(own).out, HasSubstr("string Password = <hidden>\n"));
  for (const char* more :
       {"", " --format json", ".Password", ".Source",
        "'.getPropertyValue(\"Password\")'", "'.PropertyValues[0].Value'",
        "'.PropertyValues[1].Value'"}) {
    const Outcome run = Inspect(own + more);
    EXPECT_EQ(run.status, 0) << run.err;
    EXPECT_THAT(run.out, Not(HasSubstr("hunter2")));
  }
  EXPECT_LT(Inspect("--load " + file + " Text.String").out.size(), 200);
}

TEST(Inspect, ClosesWhatItOpens) {
  const std::string open = "--create frame.Desktop Frames.Count";
  const std::string before = Inspect(open).out;
  ASSERT_THAT(before, StartsWith("long = "));
  for (const char* arguments :
       {"--new calc", "--new calc Nothing", "--create text.TextDocument URL"}) {
    Inspect(arguments);
    EXPECT_EQ(Inspect(open).out, before);
  }
}

TEST(Inspect, NamesAnApplicationThatIsNotInstalled) {
  // Each of Debian's packages brings one file of this folder.
  const std::string layer =
      std::filesystem::path(WriteScratch("layer/none", "")).parent_path();
  const Outcome run = Shell(
      "cp -L /usr/lib/libreoffice/share/registry/main.xcd "
      "/usr/lib/libreoffice/share/registry/Lang* " +
      layer + " && CONFIGURATION_LAYERS='xcsxcu:file://" + layer +
      " user:!file://" + layer +
      "/user.xcu' tools/unomap/unomap inspect --new calc");
  EXPECT_THAT(run.err, HasSubstr("no application for a spreadsheet"));
  EXPECT_THAT(run.err, HasSubstr("libreoffice-calc"));
}

TEST(Inspect, StartsAnOfficeOfItsOwnAndLeavesTheFileAlone) {
  const std::string file = WriteScratch("inspected/a.csv", "7\n");
  EXPECT_EQ(OutputOf("tools/unomap/unomap inspect --load " + file +
                     " 'Sheets[0][0, 0].Value'"),
            "double = 7.0\n");
  EXPECT_EQ(
      OutputOf("ls -A " + std::filesystem::path(file).parent_path().string()),
      "a.csv\n");
}

}  // namespace
}  // namespace unomap::test
