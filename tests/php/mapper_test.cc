#include "tests/php/notation.h"
#include "tests/support/process.h"
#include "tests/support/random_value.h"
#include "tests/support/testing.h"
#include "unomap/php_mapper.h"
#include "unomap/type_files.h"

namespace unomap::test {
namespace {

TEST(PhpMapper, RandomValuesOfEveryOfficeTypeComeBackEqual) {
  for (const php::MapperOptions& options :
       {php::MapperOptions(),
        php::MapperOptions{.narrow_ints = true, .wrap_any = true}}) {
    const php::Mapper mapper(OfficeApi(), options);
    RandomValues random(OfficeApi(), {.seed = 6});
    Arena arena;
    for (const Type type : EveryType(OfficeApi())) {
      const Value value = Must(MakeValue(type, random.Of(type), arena));
      for (const Type slot : {type, Type::Simple(TypeClass::kAny)}) {
        ASSERT_EQ(FirstDifference(
                      Must(mapper.ToUno(
                          slot, Must(mapper.ToPhp(slot, value, arena)), arena)),
                      value),
                  std::nullopt)
            << type.name();
      }
    }
  }
}

TEST(PhpMapper, AnIntegerBeyondPhpsRangeIsAString) {
  const auto shown = [](bool narrow, auto number) {
    const Value value = Value::Of(number);
    return Shown(php::Mapper(Shop(), {.narrow_ints = narrow})
                     .ToPhp(value.type(), value, PhpArena()));
  };
  EXPECT_EQ(shown(false, std::uint64_t{1} << 63), "\"9223372036854775808\"");
  EXPECT_EQ(shown(false, std::int64_t{1} << 31), "2147483648");
  EXPECT_EQ(shown(true, std::int64_t{1} << 31), "\"2147483648\"");
  EXPECT_EQ(shown(true, std::uint32_t{1} << 31), "\"2147483648\"");
  EXPECT_EQ(shown(true, -(std::int64_t{1} << 31)), "-2147483648");
  EXPECT_EQ(
      Faults(php::Mapper(Shop(), {.narrow_ints = true})
                 .ToUno(TypeNamed("hyper"), Php("2147483648"), PhpArena())),
      "out-of-range@");
}

TEST(PhpMapper, AnOptionAppliesTheCasts) {
  const php::Mapper mapper(Shop(), {.apply_casts = true});
  EXPECT_EQ(Must(mapper.ToUno(
                TypeNamed("[]long"),
                Php(R"({"array":[["a","12 apples"],["b",2.9],[7,null]]})"),
                PhpArena())),
            Make("[]long", List({12, 2, 0})));
  EXPECT_EQ(Faults(mapper.ToUno(TypeNamed("[]string"),
                                Php(R"([1,[],{"class":"C"}])"), PhpArena())),
            "php-notice@/1 invalid-cast@/2");
  EXPECT_EQ(
      Faults(mapper.ToUno(TypeNamed("short"), Php("\"70000\""), PhpArena())),
      "out-of-range@");
}

std::string StubsFile(const Registry& registry) {
  return WriteScratch("stubs.php",
                      Must(php::Stubs(registry, registry.definitions())));
}

TEST(Stubs, OfTheWholeOfficeLoadAndTheirDefaultsValidate) {
  const Outcome run =
      Shell(kPhp + ("tests/php/defaults.php " + StubsFile(OfficeApi())));
  ASSERT_EQ(run.err, "");
  const php::Mapper mapper(OfficeApi());
  const std::vector<std::string> objects = Lines(run.out);
  EXPECT_GT(objects.size(), 640);
  for (const std::string& json : objects) {
    const Checked<Value> value =
        mapper.ToUno(Type::Simple(TypeClass::kAny), Php(json), PhpArena());
    if (Faults(value) == "any-needs-wrapper@") continue;
    ASSERT_EQ(value.ToString(), "") << json;
    EXPECT_EQ(*value, DefaultValue(value->type(), PhpArena())) << json;
  }
}

TEST(Stubs, FollowTheNamingAndConstructorRules) {
  const std::string idl = WriteScratch("names.idl", R"(
      module require { enum once { echo, function = 3 }; };
      module M {
        struct function { long list; require::once e; };
        struct Derived : function { function inner; };
        exception E : com::sun::star::uno::Exception { short line; };
        constants C { const unsigned hyper BIG = 18446744073709551615; const float F = 2; };
        interface X { [attribute] long A; void print([in] long a, [out] long b, [inout] long c); };
      };)");
  const std::string script = R"(<?php require $argv[1];
      echo _require_once::_function, ' ', var_export(M_C_BIG, true), ' ', var_export(M_C_F, true), ' ';
      echo json_encode(new M_Derived(7)), ' ';
      try { throw new M_E('why', null, 4); } catch (com_sun_star_uno_Exception $e) { echo $e->getMessage(), $e->_line, ' '; }
      echo implode(',', get_class_methods('M_X')), ' ';
      foreach ((new ReflectionMethod('M_X::_print'))->getParameters() as $p) echo (int) $p->isPassedByReference();)";
  EXPECT_EQ(
      OutputOf(kPhp + WriteScratch("use.php", script) + " " +
               StubsFile(Must(LoadRegistry({{idl}})))),
      R"(3 '18446744073709551615' 2.0 {"_list":7,"e":0,"inner":{"_list":0,"e":0}} why4 getA,setA,_print 011)");
}

TEST(Stubs, TwoNamesThatPhpCannotTellApartAreAnError) {
  const Registry registry = Must(RegistryBuilder()
                                     .Add({"a.b_C", StructDef()})
                                     .Add({"a_b.c", StructDef()})
                                     .Build());
  EXPECT_THAT(StatusOf(php::Stubs(registry, registry.definitions())),
              HasSubstr("a.b_C and a_b.c would both be"));
}

}  // namespace
}  // namespace unomap::test
