#include "tests/support/process.h"
#include "tests/support/testing.h"
#include "unomap/type_files.h"

namespace unomap::test {
namespace {

absl::StatusOr<Registry> ReadIdl(const std::string& text) {
  RegistryBuilder builder;
  absl::Status status = AddTypeFile(text, "f.idl", builder);
  if (!status.ok()) return status;
  return builder.Build();
}

std::string Exported(const std::string& text) {
  return ExportTypes(Must(ReadIdl(text)).definitions());
}

std::string Constant(const std::string& declaration) {
  return "constants C { const " + declaration + "; };";
}

TEST(Idl, SpellingsOfOneThingAreEqual) {
  const std::pair<std::string, std::string> pairs[] = {
      {"struct S { long a, b; };", "struct S { long a; long b; };"},
      {"struct S<T> { T a; }; typedef S<S<long>> U;",
       "typedef ::S< ::S<long> > U; struct S<T> { T a; };"},
      {"interface X { [oneway] void get(); };",
       "interface X:::com::sun::star::uno::XInterface { void get(); };"},
      {"interface X {}; service S { needs S; observes X; };",
       "interface X; interface X {}; service S {};"},
      {"struct S { long a; }; typedef S T; struct D : T {};",
       "struct S { long a; }; typedef S T; struct D : S {};"},
      {"#define V 0x10\n#if V >= 16 && V < 17 && V != 3 && W == 0\nenum E { A "
       "};\n#endif",
       "enum E { A };"},
      {"enum E { A = 1, B = A + 1, C = E::B * 2, };",
       "enum E { A = 1, B, C = 4 };"},
      {"/* gr\xF6\xDF"
       "e */ // \x83\x5C\nenum E { A };\r// end",
       "enum E { A };"},
      {"#if 0\nit's \"not read\n#elif defined(A) || !defined B && (1)\nenum E "
       "{ A };\n#else\n?\n#endif",
       "enum E { A };"},
      {"#pragma once\n#define N \\\n 2 // two\n#ifdef N\nenum E { A = N "
       "};\n#undef N\n#endif\n#ifdef N\n?\n#endif",
       "enum E { A = 2 };"},
      {Constant("unsigned short A = ~1"), Constant("unsigned short A = 65534")},
      {Constant("long A = ~1 - -7 / 2"), Constant("long A = 1")},
      {Constant("byte A = 255"), Constant("byte A = -1")},
      {Constant("hyper A = -9223372036854775808"),
       Constant("hyper A = -1L << 63")},
      {Constant("double A = 1 / 2 + 1 / 4.0"), Constant("double A = .25")},
      {Constant("T A = Later::B") +
           "typedef short T; constants Later { const long B = 3; };",
       Constant("short A = 3") +
           "typedef short T; constants Later { const long B = 3; };"},
  };
  for (const auto& [a, b] : pairs) EXPECT_EQ(Exported(a), Exported(b)) << a;
}

TEST(Idl, AnErrorHasItsPlaceAndCause) {
  const std::pair<std::string, std::string> cases[] = {
      {"module a {\n  struct S { long x }; };",
       "2:21: expected \";\", but found \"}\""},
      {"module a { enum E { A };",
       "1:25: expected \"};\", but found the end of the file\n  hint: close "
       "the module a"},
      {"module a { strcut S {}; };",
       "1:12: expected a definition, but found \"strcut\"\n  hint: did you "
       "mean struct?"},
      {"enum Size { A };\nstruct S { size x; };",
       "2:12: unknown name size\n  hint: did you mean Size? Letter case "
       "matters"},
      {"interface X; interface Y : X {};",
       "1:28: the base X is declared, but not defined"},
      {"enum Size { A }; struct S { size x; };",
       "1:29: unknown name size\n  hint: did you mean Size? Letter case "
       "matters. Or load"},
      {"#include <a/Object.idl>\nstruct S { Object x; };",
       "2:12: unknown name Object, and the included a/Object.idl is not found"},
      {"#include <X.idl>\ninterface X; interface Y : X {};",
       "2:28: the base X is declared, but not defined, and the included X.idl"},
      {"struct S { int x; };",
       "1:12: unknown name int\n  hint: UNO calls that long"},
      {"struct S { sequence<bool> x; };",
       "1:21: unknown name bool\n  hint: UNO calls that boolean"},
      {"struct S { String x; };",
       "1:12: unknown name String\n  hint: did you mean string?"},
      {"struct S { unsigned int x; };",
       "1:21: expected short, long or hyper, but found \"int\"\n  hint: UNO "
       "calls that unsigned long"},
      {"struct S { long long x; };",
       "1:17: expected a name, but found \"long\"\n  hint: UNO calls that "
       "hyper"},
      {"struct S { a.B x; };", "1:13: expected \"::\""},
      {"struct S { long string; };", "1:17: expected a name"},
      {"struct S { unsigned byte x; };", "1:21: expected short, long or hyper"},
      {"struct S<T> { sequence<T> x; };", "1:24: a type parameter can only"},
      {"\n struct S { long x; long x; };", "2:2: S: x is declared twice"},
      {"interface X { void f(long a); };",
       "1:22: expected [in], [out] or [inout]"},
      {"interface X { [attribute, optional] long A; };",
       "1:27: \"optional\" is no flag of an attribute"},
      {"struct Größe {};", "1:10: expected \"{\""},
      {"const long A = 1;", "1:1: expected a definition"},
      {"enum E { A = 2147483647, B };", "1:26: an enum's value is a long"},
      {"enum E { A }; /* open", "1:15: the comment does not end"},
      {"#ifndef G\nenum E { A };", "1:1: the conditional does not end"},
      {"#endif", "1:1: #endif has no #if"},
      {"#if A + 1\n#endif", "1:7: the condition is not understood"},
      {"#if A &\n#endif", "1:8: the condition is not understood"},
      {"#error too old", "1:1: #error too old"},
      {"#include", "1:1: #include names no file"},
      {Constant("short A = 32768"), "1:31: the value does not fit in a short"},
      {Constant("long A = 1e3"), "1:30: the value does not fit in a long"},
      {Constant("float A = 1e39"), "1:31: the value does not fit in a float"},
      {Constant("long A = 1 / 0"), "1:32: division by zero"},
      {Constant("long A = 1 << 64"),
       "1:32: the number does not fit in 64 bits"},
      {Constant("long A = TRUE + 1"), "1:35: a boolean takes no operator"},
      {Constant("long A = 09"), "1:30: expected a number"},
      {Constant("long A = A"), "1:30: C has no earlier member A"},
      {Constant("string A = 1"), "1:21: a constant cannot be of this type"},
      {Constant("long A = D::B") + "\nconstants D { const long B = C::A; };",
       "2:30: C depends on itself"},
      {Constant("long A = " + std::string(100'000, '(')),
       "1:231: this is nested more than 200 levels deep"},
  };
  for (const auto& [text, error] : cases) {
    EXPECT_THAT(std::string(ReadIdl(text).status().message()),
                StartsWith("f.idl:" + error))
        << text.substr(0, 99);
  }
}

TEST(Idl, EveryPrefixLoadsOrHasAPlace) {
  std::string whole = Contents("tests/examples/store.idl");
  whole = whole.substr(whole.find("module"));
  for (std::size_t size = 1; size < whole.rfind("};"); size += 7) {
    ASSERT_THAT(std::string(ReadIdl(whole.substr(0, size)).status().message()),
                ::testing::ContainsRegex("^f.idl:[0-9]+:[0-9]+: "));
  }
}

TEST(Idl, ReadsIncludesOnceEach) {
  const std::string main =
      WriteScratch("src/a.idl",
                   "#include \"b.idl\"\n#include <not/There.idl>\nstruct A { B "
                   "b; lib::C c; };");
  WriteScratch("src/b.idl",
               "#include \"a.idl\"\n#include \"/dev/zero\"\nenum B { X };");
  WriteScratch("include/lib/C.idl", "module lib { enum C { X }; };");
  EXPECT_THAT(StatusOf(LoadRegistry({{main}})),
              HasSubstr("a.idl:3:17: unknown name lib.C"));
  Must(Must(LoadRegistry({{main}, Office::kNo, {ScratchPath("include")}}))
           .FindType("A"));
}

TEST(Idl, AnotherFilesMacroIsRefusedWhereItWouldMatter) {
  WriteScratch("m/defs.h", "#define WIDE\n");
  Must(LoadRegistry({{WriteScratch(
      "m/guard.idl",
      "#ifndef WIDE\n#include \"defs.h\"\n#endif\nenum E { A };")}}));
  EXPECT_THAT(
      StatusOf(LoadRegistry({{WriteScratch(
          "m/a.idl",
          "#include \"defs.h\"\n#ifdef WIDE\nenum E { A };\n#endif")}})),
      HasSubstr("a.idl:2:8: the macro is defined in"));
}

TEST(Idl, AMacroOfAFileThatIsNotReadWithItIsNoFault) {
  WriteScratch("g/a.idl",
               "#ifndef A\n#define A\n#define WIDE\nenum A1 { X };\n#endif");
  WriteScratch(
      "g/misspelt.idl",
      "#ifndef A\n#define B\n#include \"a.idl\"\nenum B1 { X };\n#endif");
  WriteScratch("g/apart.idl", "#ifdef WIDE\n?\n#else\nenum C1 { X };\n#endif");
  const Registry registry = Must(LoadRegistry({{ScratchPath("g")}}));
  for (const char* name : {"A1", "B1", "C1"}) Must(registry.FindType(name));
  WriteScratch("g/both.idl", "#include \"a.idl\"\n#include \"apart.idl\"");
  EXPECT_THAT(StatusOf(LoadRegistry({{ScratchPath("g")}})),
              HasSubstr("apart.idl:1:8: the macro is defined in"));
}

TEST(Idl, AConditionalWithTwoBranchesIsNoGuard) {
  const std::string main =
      WriteScratch("w/a.idl", "#define WIDE\n#include \"b.idl\"");
  WriteScratch("w/b.idl",
               "#ifndef WIDE\n#define NARROW\ntypedef short N;\n#else\ntypedef "
               "hyper N;\n#endif");
  EXPECT_THAT(StatusOf(LoadRegistry({{main}})),
              HasSubstr("b.idl:1:9: the macro is defined in"));
  WriteScratch("w/b.idl",
               "#ifndef WIDE\n#define T short\n#else\n#define T "
               "hyper\n#endif\ntypedef T N;");
  const Registry registry = Must(LoadRegistry({{main}}));
  ASSERT_EQ(registry.remarks().size(), 1);
  EXPECT_THAT(registry.remarks()[0].message,
              HasSubstr("b.idl:1:9: the macro is defined in"));
}

TEST(Idl, ADeclarationThatAnOuterNameOutdoesGetsAWarning) {
  const Registry registry = Must(ReadIdl(
      "struct X { long a; }; module m { interface X; struct S { X x; }; };"));
  ASSERT_EQ(registry.remarks().size(), 1);
  EXPECT_THAT(
      registry.remarks()[0].message,
      HasSubstr(
          "m.X is declared but not defined, so this name is taken for X"));
}

TEST(Idl, AnUnknownNameComesWithTheIncludesThatAreMissing) {
  WriteScratch("tree/a/A.idl",
               "#include <com/sun/star/uno/XInterface.idl>\n#include "
               "<a/B.idl>\nstruct A { C c; };");
  WriteScratch("tree/a/B.idl",
               "#include <far/Aaa.idl>\n#include <far/C.idl>\nenum B { X };");
  EXPECT_THAT(StatusOf(LoadRegistry({{ScratchPath("tree")}})),
              AllOf(HasSubstr("A.idl:3:12: unknown name C, and the included "
                              "far/C.idl, far/Aaa.idl are not found"),
                    HasSubstr("-I")));
}

TEST(Idl, MicrosoftsIsPassedOverInAFolderButBrokenUnoIdlIsNot) {
  WriteScratch("com/uno.idl", "enum E { A };");
  const char* const others[] = {
      "import \"unknwn.idl\";",
      "[object, uuid(1-2)] interface I : IUnknown { };",
      "library L { [dllname(\"a\")] module M { }; module N { }; };",
      "#if A + 1\n#endif\ncpp_quote(\"x\")", "typedef struct { int a; } S;"};
  for (const char* text : others) {
    const std::string path = WriteScratch("com/other.idl", text);
    const Registry registry = Must(LoadRegistry({{ScratchPath("com")}}));
    ASSERT_EQ(registry.remarks().size(), 1) << text;
    EXPECT_THAT(registry.remarks()[0].message,
                HasSubstr("other.idl: it is Microsoft's IDL"));
    EXPECT_THAT(StatusOf(LoadRegistry({{path}})), HasSubstr("Microsoft's IDL"));
  }
  for (const char* text :
       {"import \"a.idl\"; module m { };", "interface X { string uuid() };",
        "// import \"a\";\nenum {"}) {
    WriteScratch("com/other.idl", text);
    EXPECT_THAT(StatusOf(LoadRegistry({{ScratchPath("com")}})),
                HasSubstr("expected"))
        << text;
  }
}

absl::StatusOr<Registry> ReadBoth(const std::string& a, const std::string& b) {
  return LoadRegistry(
      {{WriteScratch("one.idl", a), WriteScratch("two.idl", b)}});
}

TEST(Idl, AConflictNamesTheFirstDifference) {
  const char* const cases[][3] = {
      {"enum E { A, B };", "enum E { A, B = 2 };",
       "member B = 2 where that has the member B = 1"},
      {"enum E { A };", "enum E { A, B };", "it also has the member B"},
      {"enum E { A };", "struct E { long A; };",
       "kind struct where that has the kind enum"},
      {"struct S { long a, b; };", "struct S { long a; };",
       "it lacks the member long b"},
      {"exception X { long a; };", "exception X { hyper a; };",
       "hyper a where"},
      {"typedef long T;", "typedef short T;", "type short where"},
      {"interface X { void f(); void g([in] long a); };",
       "interface X { void f(); void g([out] long a); };",
       "method void g([out] long a) where"},
      {"interface X { [attribute] long A; };",
       "interface X { [attribute, readonly] long A; };",
       "readonly attribute long A where"},
      {"service S { [property] long A; };",
       "service S { [property, bound] long A; };",
       "bound property long A where"},
      {"interface X {}; service S : X { a(); };", "service S : X { b(); };",
       "constructor b() where"},
      {"interface X {}; interface Y {}; singleton S : X;", "singleton S : Y;",
       "interface Y where"},
      {"constants C { const long B = 1; };",
       "constants C { const long A = 0; const long B = 2; };",
       "long B = 1 where that has the constant long B = 2"},
      {"constants C { const long A = 1; };",
       "constants C { const long B = 1; };",
       "long B = 1, and lacks the constant long A"}};
  for (const auto& [a, b, words] : cases)
    EXPECT_THAT(StatusOf(ReadBoth(a, b)), HasSubstr(words));
}

TEST(Idl, TheLargerGroupServesInEitherOrder) {
  const std::string small =
      "constants C { const long A = 1; }; enum E { X = C::B };";
  const std::string large =
      "constants C { const long B = 7; const long A = 1; };";
  for (const Registry& each :
       {Must(ReadBoth(small, large)), Must(ReadBoth(large, small))}) {
    EXPECT_EQ(Must(each.FindType("E")).enumerators()[0].value, 7);
    ASSERT_EQ(each.remarks().size(), 1);
    EXPECT_THAT(
        each.remarks()[0].message,
        ::testing::ContainsRegex("C has more constants than in .*: B$"));
  }
}

TEST(Idl, RemarksHaveAnEnd) {
  std::string text;
  for (int i = 0; i < 300; ++i)
    text += "enum E" + std::to_string(i) + " { A, };";
  const Registry registry = Must(ReadIdl(text));
  ASSERT_EQ(registry.remarks().size(), 201);
  EXPECT_THAT(registry.remarks().back().message, HasSubstr("left out"));
}

TEST(Idl, AConflictNamesBothSources) {
  const std::string other =
      WriteScratch("other.idl", "module store {\ntypedef long Cents; };");
  EXPECT_THAT(StatusOf(LoadRegistry({{"tests/examples/store.idl", other}})),
              AllOf(HasSubstr("other.idl:2:1"), HasSubstr("store.idl:11:1")));
}

}  // namespace
}  // namespace unomap::test
