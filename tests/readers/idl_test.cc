#include "tests/support/process.h"
#include "tests/support/testing.h"
#include "unomap/type_files.h"

namespace unomap::test {
namespace {

absl::StatusOr<Registry> ReadIdl(const std::string& text) {
  RegistryBuilder builder;
  const absl::Status status = AddTypeFile(text, "f.idl", builder);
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
      {"interface X; struct S { X x; };", "1:25: unknown name X"},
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
      {Constant("long A = 1.5"), "1:30: the value does not fit in a long"},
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

TEST(Idl, AConflictNamesBothSources) {
  const std::string other =
      WriteScratch("other.idl", "module store {\ntypedef long Cents; };");
  EXPECT_THAT(StatusOf(LoadRegistry({{"tests/examples/store.idl", other}})),
              AllOf(HasSubstr("other.idl:2:1"), HasSubstr("store.idl:11:1")));
}

}  // namespace
}  // namespace unomap::test
