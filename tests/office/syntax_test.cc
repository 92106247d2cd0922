#include "lib/office/syntax/syntax.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <initializer_list>
#include <string>
#include <string_view>

#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;

using Grammar = TextFaults (*)(std::string_view, Transfer, Release);
constexpr Transfer kStore = Transfer::kStore;
constexpr Transfer kLoad = Transfer::kLoad;

constexpr Release kOldest = kProvenReleases.front();
constexpr Release kNewest = kProvenReleases.back();

TextFaults Pages(std::string_view text, Transfer, Release) {
  return CheckPageRange(text);
}

TextFaults Url(std::string_view text, Transfer transfer, Release) {
  return CheckDocumentUrl(text, transfer);
}

constexpr Grammar kGrammars[] = {CheckCsvOptions,
                                 CheckTextOptions,
                                 CheckWriterHtmlOptions,
                                 CheckCalcHtmlOptions,
                                 Url,
                                 Pages};

std::string Offered(const TextFault& fault) {
  const std::size_t start = fault.hint.find('"') + 1;
  return fault.hint.substr(start, fault.hint.find('"', start) - start);
}

std::string Said(const TextFaults& faults) {
  std::string said;
  for (const TextFault& fault : faults)
    Append(said, fault.message, "; ", fault.hint, ". ");
  return said;
}

struct Correction {
  std::string_view wrong;
  std::string_view right;
  Severity worst = Severity::kError;
};
constexpr Severity kWarning = Severity::kWarning;

void ExpectCorrected(Grammar grammar, Transfer transfer,
                     std::initializer_list<Correction> rows,
                     Release release = kNewest) {
  for (const Correction& row : rows) {
    SCOPED_TRACE(row.wrong);
    const TextFaults faults = grammar(row.wrong, transfer, release);
    EXPECT_FALSE(faults.empty());
    Severity worst = kWarning;
    for (const TextFault& fault : faults) {
      EXPECT_EQ(Offered(fault), row.right);
      if (fault.severity == Severity::kError) worst = fault.severity;
    }
    EXPECT_EQ(worst, row.worst);
    EXPECT_EQ(Said(grammar(row.right, transfer, release)), "");
  }
}

void ExpectClean(Grammar grammar, Transfer transfer,
                 std::initializer_list<std::string_view> texts,
                 Release release = kNewest) {
  for (const std::string_view text : texts)
    EXPECT_EQ(Said(grammar(text, transfer, release)), "") << text;
}

TEST(CsvOptions, TakesWhatConvertersAndMacrosPass) {
  for (const Transfer transfer : {kStore, kLoad}) {
    ExpectClean(CheckCsvOptions, transfer,
                {"", "44,34,0", "9,34,65535", "44,34,UTF8",
                 "59,34,SYSTEM,1,,0,false,true,true",
                 "44,34,76,1,,0,false,true,true,false,false,0,true,false,true",
                 "44,34,76,1,1/5/2/1/3/1/4/1", "124,0,ANSI", "167,254,1",
                 "44,34,,", "32/MRG,39,12,1,,,,", "FIX,34,76,1,0/1/10/2"});
  }
  ExpectClean(CheckCsvOptions, kLoad,
              {"59", "9,34", "DETECT,34,DETECT", "44,34,81", "120"});
  ExpectClean(CheckCsvOptions, kStore,
              {"fix,34,76", "44,34,76,1,,0,0,0,0,0,1", "44,34,76,1,,en-US"});
}

TEST(CsvOptions, CorrectsAllFaultsInOneString) {
  ExpectCorrected(
      CheckCsvOptions, kLoad,
      {{";,',cp1250,1,0/Text/1/4,de_DE,True", "59,39,33,1,1/2/2/4,1031,true"},
       {";|,34,76", "59/124,34,76"},
       {"/,34,76", "47,34,76"},
       {"\t", "9"},
       {" ", "32"},
       {"§", "167"},
       {"sep=;", "59"},
       {"';',\\\",76", "59,34,76"},
       {",", "44"},
       {",,34,76", "44,34,76"},
       {"70000", "44"},
       {"1251", "44,34,34", kWarning}});
}

TEST(CsvOptions, OnlyWarnsOfWhatAnotherOfficeMayTake) {
  ExpectCorrected(
      CheckCsvOptions, kStore,
      {{"44, 34, 76", "44, 34,76", kWarning},
       {"44,34,97", "44,34,76", kWarning},
       {"44,34,76,,,,,,,,,,,,,,x", "44,34,76,,,,,,,,,,,,,", kWarning}});
}

TEST(EveryGrammar, WarnsOfWhatOnlyALaterReleaseReads) {
  const auto expect = [](Grammar grammar, Transfer transfer,
                         std::string_view text, std::string_view formerly) {
    ExpectCorrected(grammar, transfer, {{text, formerly, kWarning}}, kOldest);
    ExpectClean(grammar, transfer, {text}, kNewest);
  };
  expect(CheckCsvOptions, kLoad, "DETECT,34,DETECT", "44,34,76");
  expect(CheckCsvOptions, kStore, "44,34,95", "44,34,76");
  expect(CheckCsvOptions, kStore, "44,34,76,,,,,,,,,,,true",
         "44,34,76,,,,,,,,,,,false");
  expect(CheckCsvOptions, kLoad, "44,34,76,,,,,,,,,,,,false",
         "44,34,76,,,,,,,,,,,,true");
  expect(CheckCsvOptions, kLoad, "44,34,76,,,,,,,,,,,,true,1",
         "44,34,76,,,,,,,,,,,,true");
  expect(CheckWriterHtmlOptions, kStore, "XHTML,NoPrettyPrint", "XHTML");
  expect(CheckCalcHtmlOptions, kLoad, "1033 1 0", "1033 1");
}

TEST(EveryGrammar, RefusesAMisspeltFlagOnlyWhereItIsRead) {
  ExpectCorrected(CheckCsvOptions, kStore,
                  {{"44,34,76,,,,,,,,,,,TRUE", "44,34,76,,,,,,,,,,,true"}});
  ExpectCorrected(CheckCalcHtmlOptions, kLoad, {{"0 1 true", "0 1 1"}});
  ExpectClean(CheckCalcHtmlOptions, kLoad, {"0 1 true"}, kOldest);
}

TEST(TextOptions, TakesWhatConvertersAndMacrosPass) {
  for (const Transfer transfer : {kStore, kLoad}) {
    ExpectClean(
        CheckTextOptions, transfer,
        {"", "utf8", ",CRLF", "UTF8,LF,,,",
         "MS_1252,CRLF,Courier New,en-US,true,true", "UCS2,CR,,sr-Latn-RS"});
  }
  ExpectClean(CheckTextOptions, kLoad, {"DONTKNOW,LF", "UTF8,LF,,,0"});
}

TEST(TextOptions, Corrects) {
  ExpectCorrected(CheckTextOptions, kStore,
                  {{"charset=utf-8,dos", "UTF8,CRLF"},
                   {"59,34,34", "MS_1251"},
                   {"UTF-8 LF", "UTF8,LF"},
                   {"JAVA_UTF8", "UTF8"},
                   {"UTF8,LF,NoBOM", "UTF8,LF,,,false"},
                   {"ascii", "ASCII_US", kWarning},
                   {"UTF8,LF,,,true,0", "UTF8,LF,,,true,false"}});
  ExpectCorrected(CheckTextOptions, kLoad,
                  {{",,,pt_BR.UTF-8", ",,,pt-BR"},
                   {",,,en_US", ",,,en-US", kWarning},
                   {"UTF-16", "UCS2", kWarning}});
}

TEST(HtmlOptions, Writer) {
  ExpectClean(
      CheckWriterHtmlOptions, kStore,
      {"", "EmbedImages,XHTML", "NoPrettyPrint", "UTF-8", "EmbedImages:true",
       "SkipImages,SkipHeaderFooter,xhtmlns=reqif-xhtml"});
  ExpectCorrected(CheckWriterHtmlOptions, kStore,
                  {{"embedimages xhtml", "EmbedImages,XHTML"},
                   {"XHTML=true", "XHTML"},
                   {"EmbedImages,SkipImages", "SkipImages"},
                   {"ReqIF", "xhtmlns=reqif-xhtml"},
                   {"XHTML,Minify", "XHTML", kWarning}});
  ExpectClean(CheckWriterHtmlOptions, kLoad,
              {"", "xhtmlns=reqif-xhtml", "EmbedImages"});
  ExpectCorrected(CheckWriterHtmlOptions, kLoad,
                  {{"xhtmlns=x,XHTML", "xhtmlns=x"}, {"UTF8", "", kWarning}});
}

TEST(HtmlOptions, Calc) {
  ExpectClean(CheckCalcHtmlOptions, kStore,
              {"", "SkipImages", "SkipHeaderFooter", "UTF8"});
  ExpectCorrected(CheckCalcHtmlOptions, kStore,
                  {{"SkipImages,UTF8", "SkipImages"}, {"EmbedImages", ""}});
  ExpectClean(CheckCalcHtmlOptions, kLoad,
              {"", "0 0", "1033 1 1", "1033,0", "SkipImages"});
  ExpectCorrected(CheckCalcHtmlOptions, kLoad,
                  {{"fr;yes", "1036 1"}, {"76", "", kWarning}});
}

TEST(PageRange, Corrects) {
  ExpectClean(Pages, kStore,
              {"", "1", "1-3,5;8-", "-", " 2 - 1 ", "1-2-4", "007"});
  ExpectCorrected(Pages, kStore,
                  {{"p. 2 and 4", "2,4"},
                   {":3", "-3"},
                   {"2:", "2-"},
                   {"1-2.0", "1-2,1"},
                   {",", "1-"},
                   {"0-0", "1-1"},
                   {"1-2 4", "1-2,4", kWarning},
                   {"0-", "1-", kWarning}});
}

TEST(DocumentUrl, LeavesOtherSchemesAndWindowsUrlsAlone) {
  for (const Transfer transfer : {kStore, kLoad}) {
    ExpectClean(
        Url, transfer,
        {"file:///C:/a.odt", "file:/C:/a.odt", "file:///c|/a.odt",
         "file://server/share/a.odt", "file://///server/share/a.odt",
         "private:stream", "https://example.org/a?b#c", "smb://server/a\\b",
         "vnd.sun.star.tdoc:/1/a", "vnd.sun.star.expand:$A/a.odt"});
  }
  ExpectClean(
      Url, kLoad,
      {".component:Bibliography/View1", ".uno:Open", "slot:5500",
       "macro:///a.b.c()", "private:object",
       "private:factory/sdatabase?Interactive", "private:resource/toolbar/a",
       "file:///a.ods#Sheet1.A1", "file:///a#mark"});
}

TEST(DocumentUrl, Corrects) {
  for (const Transfer transfer : {kStore, kLoad}) {
    ExpectCorrected(
        Url, transfer,
        {{"'/tmp/a \"b\".odt'", "file:///tmp/a%20%22b%22.odt"},
         {"/tmp/\xff", "file:///tmp/%FF"},
         {"..\\a.odt", "file:///FOLDER/../a.odt"},
         {"\\\\server\\share\\a.odt", "file://server/share/a.odt"},
         {"\\\\data\\share\\a.odt", "file://///data/share/a.odt"},
         {"file://C:\\a.odt", "file:///C:/a.odt"},
         {"file:///file:///tmp/a.odt", "file:///tmp/a.odt"},
         {"file:tmp/a.odt", "file:///tmp/a.odt"},
         {"file:", "file:///FOLDER/NAME"},
         {"file:///C:\\docs\\a.odt", "file:///C:/docs/a.odt", kWarning},
         {"file://home/me/a.odt", "file:///home/me/a.odt", kWarning}});
  }
  ExpectCorrected(Url, kStore,
                  {{"file:///C#/a.odt", "file:///C%23/a.odt"},
                   {"file:///a.odt#b", "file:///a.odt%23b", kWarning}});
  ExpectCorrected(Url, kLoad,
                  {{"private:factory/impress?slot=6686",
                    "private:factory/simpress?slot=6686"},
                   {"PRIVATE:stream", "private:stream"},
                   {"file:///C#/a.odt", "file:///C%23/a.odt", kWarning}});
}

TEST(DocumentUrl, Extension) {
  EXPECT_EQ(ExtensionOf("file:///a.b/c.tar.PDF#x.y"), "pdf");
  EXPECT_EQ(ExtensionOf("file:///a?.pdf"), "pdf");
  EXPECT_EQ(ExtensionOf("https://example.org/a.pdf?b.c"), "pdf");
  EXPECT_EQ(ExtensionOf("C:\\a#1.Odt"), "odt");
  for (const std::string_view url :
       {"", "file:///a.b/c", "file:///a.b/", "/.profile", "https://example.org",
        "private:stream/a.pdf", ".uno:A.b"}) {
    EXPECT_EQ(ExtensionOf(url), "") << url;
  }
}

TEST(EveryGrammar, KeepsPasswordsToItself) {
  for (const Grammar grammar : kGrammars) {
    for (const Transfer transfer : {kStore, kLoad}) {
      for (const std::string_view text :
           {"DocumentOpenPASSWORD=s3cret", "44,password=,s3cret"}) {
        const TextFaults faults = grammar(text, transfer, kNewest);
        EXPECT_FALSE(faults.empty());
        EXPECT_THAT(Said(faults), Not(HasSubstr("s3cret")));
      }
    }
  }
  for (const std::string_view url :
       {" ftp://me:s3cret@host/a", "//me:s3cret@host/a",
        "file://me:s3cret@host/a\\b", "\\\\me:s3cret@host"}) {
    const TextFaults faults = CheckDocumentUrl(url, kLoad);
    EXPECT_FALSE(faults.empty());
    EXPECT_THAT(Said(faults), Not(HasSubstr("s3cret")));
  }
}

TEST(EveryGrammar, SaysLittleOfLongOrUnprintableText) {
  for (const std::string_view piece :
       {"x,", "x/", "0 7 ", "\x1b\xff", "file:/", "xhtmlns=1,"}) {
    std::string text;
    while (text.size() < 30'000) text += piece;
    for (const Grammar grammar : kGrammars) {
      for (const Transfer transfer : {kStore, kLoad}) {
        const std::string said = Said(grammar(text, transfer, kNewest));
        EXPECT_LT(said.size(), 16'000U);
        EXPECT_EQ(Printable(said), said);
      }
    }
  }
}

TEST(EveryGrammar, DescribesItsTokens) {
  for (const auto describe :
       {DescribeCsvOptions, DescribeTextOptions, DescribeWriterHtmlOptions,
        DescribeCalcHtmlOptions}) {
    EXPECT_THAT(describe(kStore), Not(IsEmpty()));
    EXPECT_THAT(describe(kLoad), Not(IsEmpty()));
  }
  const TokenHelp sheet = DescribeCsvOptions(kStore).at(11);
  EXPECT_EQ(sheet.name, "12");
  EXPECT_THAT(sheet.takes, HasSubstr("sheet"));
}

}  // namespace
}  // namespace unomap::office_internal
