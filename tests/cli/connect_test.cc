// --connect, on a machine that has no office files, and the example client.

#include "tests/cli/unomap.h"
#include "tests/support/live_office.h"

namespace unomap::test {
namespace {

std::string Connected(const std::string& arguments) {
  return arguments + " --connect " + std::to_string(LiveOfficePort());
}

TEST(Connect, GivesWhatTheInstalledOfficeDoes) {
  for (const std::string arguments :
       {"check tests/examples/password.json tests/cases/properties.json",
        "convert --to java tests/cases/rules.json", "filters --format json",
        "check --convert-to pdf:Writer_pdf_Export",
        "types show com.sun.star.frame.XStorable::storeToURL"}) {
    const Outcome connected = Unomap(Connected(arguments));
    const Outcome installed = Unomap(arguments + " --office");
    EXPECT_EQ(connected.status, installed.status) << connected.err;
    EXPECT_EQ(connected.out, installed.out);
  }
}

TEST(Connect, ServesTypeFilesThatUseTheOfficesTypes) {
  const std::string idl =
      WriteScratch("uses.idl",
                   "module com { module sun { module star { struct Mine { "
                   "awt::FontSlant Slant; }; }; }; };");
  EXPECT_THAT(
      Unomap(Connected("types list Mine ooo.vba.XGlobalsBase --types " + idl))
          .out,
      AllOf(HasSubstr("struct com.sun.star.Mine"), HasSubstr("XGlobalsBase")));
}

TEST(Connect, AnOfficeThatCannotBeReachedIsStatus2) {
  const Outcome run = Unomap("--connect pipe,name=unomap-none filters");
  EXPECT_EQ(run.status, 2);
  EXPECT_THAT(run.err, HasSubstr("pipe,name=unomap-none: cannot connect"));
}

TEST(ExampleClient, FillsASpreadsheetAndExportsIt) {
  const std::string pdf = "'" + ScratchPath("the #1 sheet.pdf") + "'";
  EXPECT_EQ(OutputOf("UNOMAP_OFFICE=none tools/bridge/spreadsheet " +
                     std::to_string(LiveOfficePort()) + " " + pdf),
            "Größe 1.5\nAnzahl 42\n");
  EXPECT_THAT(OutputOf("pdftotext " + pdf + " -"),
              AllOf(HasSubstr("Größe"), HasSubstr("42")));
}

}  // namespace
}  // namespace unomap::test
