#include "tests/support/process.h"
#include "tests/support/testing.h"
#include "unomap/slice.h"

namespace unomap::test {
namespace {

absl::StatusOr<slice::Definitions> Parse(const std::string& text) {
  return slice::Definitions::Parse(text, "f.ice");
}

// What `script` prints after the stubs of `text` have loaded, which must raise
// no warning.
std::string InPhp(const std::string& text, const std::string& script) {
  const Outcome run = Shell(
      kPhp +
      WriteScratch("run.php", Must(Must(Must(Parse(text)).Stubs())) + script));
  return run.err + run.out;
}

TEST(Slice, AnErrorHasItsPlaceAndCause) {
  const std::pair<std::string, std::string> cases[] = {
      {"module M {\n struct S { int a } }",
       "2:19: expected \";\", but found \"}\""},
      {"module M { struct S { int a; }",
       "1:31: expected \"}\", but found the end"},
      {"module M { enum Fruit { A } sequence<Friut> S; }",
       "1:38: unknown name Friut\n  hint: did you mean ::M::Fruit?"},
      {"struct S { S s; }", "1:8: ::S depends on itself"},
      {"class A extends A {}", "1:7: ::A depends on itself"},
      {"class A; class B extends A {}",
       "1:26: ::A is declared, but not defined"},
      {"struct S { int a; }\nenum S { A }",
       "2:6: ::S is defined already, in f.ice:1:8"},
      {"class A { int x; } class B extends A { int X; }",
       "1:44: X is declared twice in ::B"},
      {"const byte B = 256;", "1:16: the value is no byte"},
      {"const long L = 9223372036854775808;",
       "1:16: the number does not fit in a long"},
      {"const int A = B; const int B = A;", "1:11: ::A depends on itself"},
      {"enum E { A } const E C = B;", "1:26: ::E has no enumerator B"},
      {"enum E { A = 1, B = 1 }", "1:17: another enumerator has this value"},
      {"const string S = \"\\u12\";",
       "1:18: the string has a malformed escape"},
      {"const string S = \"open;", "1:18: expected a name"},
      {"struct S { int a; } sequence<S*> P;",
       "1:30: only an interface or a class has proxies"},
      {"exception E {} sequence<E> S;", "1:25: ::E is no data type"},
      {"interface I { void f(out int a, int b); }",
       "1:33: an in parameter cannot follow"},
      {"interface I { void f() throws I; }", "1:31: ::I is not an exception"},
      {"class C { optional(1) int a; optional(1) int b; }",
       "1:39: the tag is used twice"},
      {"interface I { optional(1) int f(optional(1) int a, out optional(1) int "
       "b); }",
       "1:24: the tag is used twice"},
      {"exception E;", "1:12: expected \"{\""},
      {"struct S { optional(1) int a; }",
       "1:28: a struct has no optional members"},
  };
  for (const auto& [text, error] : cases)
    EXPECT_THAT(std::string(Parse(text).status().message()),
                StartsWith("f.ice:" + error))
        << text;
}

TEST(Slice, ReadsWhatItIncludesUnderItsConditionals) {
  const std::string main = WriteScratch(
      "a.ice",
      "#include <lib/B.ice>\n#ifdef __SLICE2JAVA__\n?\n#endif\nsequence<B> A;");
  WriteScratch("include/lib/B.ice",
               "#pragma once\n#include <lib/B.ice>\nenum B { X };");
  const std::string folder = ScratchPath("include");
  EXPECT_THAT(StatusOf(slice::Definitions::Load({&main, 1})),
              HasSubstr("a.ice:5:10: unknown name B"));
  EXPECT_EQ(Must(slice::Definitions::Load({&main, 1}, {&folder, 1}))
                .List()
                .at(1)
                .name,
            "::B");
}

TEST(Slice, ALaterOrUnrelatedDefinitionHidesNothing) {
  EXPECT_EQ(InPhp("module M { const int k = 1; module N { struct S { int v = "
                  "k; } const int k = 2; } }",
                  "echo (new M_N_S())->v;"),
            "1");
  WriteScratch(
      "apart/a.ice",
      "module M { struct P { int x; } module N { struct S { P p; } } }");
  WriteScratch("apart/b.ice",
               "module M { module N { struct P { string y; } } }");
  const std::string folder = ScratchPath("apart");
  EXPECT_THAT(Must(Must(Must(slice::Definitions::Load({&folder, 1})).Stubs())),
              HasSubstr("?? new M_P()"));
}

TEST(SliceStubs, AvoidWhatPhpHasTaken) {
  EXPECT_EQ(InPhp("#if ICE_VERSION >= 30700\nmodule M { const double PI = 3.5; "
                  "const string S = \"a\\\nb\"; struct T { int GLOBALS; } "
                  "interface A {} interface D extends A, A {} }\n#endif",
                  "echo _M_PI, M_S, json_encode(new M_T());"),
            R"(3.5ab{"_GLOBALS":0})");
}

TEST(SliceStubs, FlattenAndEscapeNames) {
  EXPECT_EQ(
      InPhp("module M { enum E { one, echo } struct function { int list; } } "
            "module require { struct once { int a; } } struct echo { int a; }",
            "echo M_E::_echo, json_encode([new M_function(), new "
            "_require_once(), new _echo()]);"),
      R"(1[{"_list":0},{"a":0},{"a":0}])");
}

TEST(SliceStubs, DefineConstants) {
  EXPECT_EQ(
      InPhp(
          R"(const bool Append = true; const byte Nibble = 0x0f; const string Advice = "Don't {$x}\x41B\303\244\u00e4\q?>"; const double PI = 3.1416f;
                     const long Least = -9223372036854775808; const Fruit Favorite = Pear; enum Fruit { Apple, Pear })",
          "echo Append, ' ', Nibble, ' ', Advice, ' ', PI, ' ', Least, ' ', "
          "Favorite;"),
      R"(1 15 Don't {$x}ABää\q?> 3.1416 -9223372036854775808 1)");
}

TEST(SliceStubs, HaveBothExceptionHierarchies) {
  EXPECT_EQ(
      InPhp("exception GenericError { string reason; } exception BadTime "
            "extends GenericError { int line; }",
            R"(
      $e = new BadTime('message', 'why', 3);
      echo $e->getMessage(), $e->reason, $e->_line, ' ', implode(',', class_parents($e)), ' ', implode(',', class_parents(new Ice_NoObjectFactoryException()));
      echo ' ', (int) (new ReflectionClass('Ice_UserException'))->isAbstract(), json_encode(new Ice_UnknownLocalException());)"),
      "messagewhy3 GenericError,Ice_UserException,Ice_Exception,Exception "
      "Ice_MarshalException,Ice_ProtocolException,Ice_LocalException,Ice_"
      "Exception,Exception 1{\"unknown\":\"\"}");
}

TEST(SliceStubs, HaveInterfacesAndAbstractClasses) {
  EXPECT_EQ(
      InPhp(
          R"(interface A { void opA(int a, out int b); } interface B extends A {}
                     class Time { ["protected"] short hour; short minute; string format(); } ["protected"] class Secret { int a; })",
          R"(
      class TimeI extends Time { function format() { return "$this->hour:$this->minute"; } }
      echo implode(',', class_implements('B')), ' ', (new ReflectionMethod('B', 'opA'))->getParameters()[1], ' ';
      echo (int) (new ReflectionClass('Time'))->isAbstract(), (new TimeI(1, 2))->format(), json_encode([new TimeI(), new Secret()]), get_parent_class('Time');)"),
      R"(A,Ice_Object Parameter #1 [ <required> &$b ] 11:2[{"minute":0},{}]Ice_ObjectImpl)");
}

TEST(SliceStubs, DeclareTheProxyIdentityFactoryAndCommunicator) {
  EXPECT_EQ(InPhp("", R"(
      class Factory extends Ice_LocalObjectImpl implements Ice_ObjectFactory { function create($id) {} function destroy() {} }
      echo json_encode(new Ice_Identity()), count(get_class_methods('Ice_Communicator')), (int) method_exists('Ice_ObjectPrx', 'ice_checkedCast');)"),
            R"({"name":"","category":""}91)");
}

TEST(SliceStubs, WarnOfAKeyThatPhpCannotHold) {
  const Checked<std::string> stubs =
      Must(Must(Parse("struct S { int a; }\ndictionary<S, int> D; "
                      "dictionary<bool, S> Fine;"))
               .Stubs());
  EXPECT_EQ(Faults(stubs), "not-portable@");
  EXPECT_THAT(stubs.ToString(), HasSubstr("f.ice:2:20: "));
}

}  // namespace
}  // namespace unomap::test
