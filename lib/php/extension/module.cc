// What PHP loads: the functions' signatures, the settings, and the life cycle.

#include "lib/php/extension/classes.h"
#include "lib/php/extension/functions.h"
#include "lib/php/extension/process.h"
#include "lib/php/extension/session.h"
#include "lib/php/extension/traces.h"
#include "unomap/version.h"

namespace unomap::extension_internal {
namespace {

// NOLINTBEGIN(bugprone-sizeof-expression): within PHP's macros.

ZEND_BEGIN_ARG_WITH_RETURN_OBJ_INFO_EX(kConnect, 0, 1, unomap_Object, 0)
ZEND_ARG_TYPE_INFO(0, where, IS_STRING, 0)
ZEND_ARG_TYPE_INFO_WITH_DEFAULT_VALUE(0, options, IS_ARRAY, 0, "[]")
ZEND_END_ARG_INFO()

ZEND_FUNCTION(unomap_connect) {
  zend_string* where = nullptr;
  HashTable* options = nullptr;
  if (zend_parse_parameters(ZEND_NUM_ARGS(), "P|h", &where, &options) !=
      SUCCESS)
    return;
  Enter([&] {
    Connect(std::string(ViewOf(where)), options).MoveTo(return_value);
  });
}

ZEND_BEGIN_ARG_WITH_RETURN_TYPE_INFO_EX(kDisconnect, 0, 1, IS_VOID, 0)
ZEND_ARG_OBJ_INFO(0, object, unomap_Object, 0)
ZEND_END_ARG_INFO()

ZEND_FUNCTION(unomap_disconnect) {
  zend_object* object = nullptr;
  ZEND_PARSE_PARAMETERS_START(1, 1)
  Z_PARAM_OBJ_OF_CLASS(object, &ObjectClass())
  ZEND_PARSE_PARAMETERS_END();
  Enter([&] { Disconnect(*object); });
  RETURN_NULL();
}

ZEND_BEGIN_ARG_WITH_RETURN_TYPE_INFO_EX(kServe, 0, 2, _IS_BOOL, 0)
ZEND_ARG_OBJ_INFO(0, object, unomap_Object, 0)
ZEND_ARG_TYPE_INFO(0, seconds, IS_DOUBLE, 0)
ZEND_END_ARG_INFO()

ZEND_FUNCTION(unomap_serve) {
  zval* object = nullptr;
  double seconds = 0;
  if (zend_parse_parameters(ZEND_NUM_ARGS(), "Od", &object, &ObjectClass(),
                            &seconds) != SUCCESS)
    return;
  Enter([&] { RETVAL_BOOL(ServeCallbacks(*Z_OBJ_P(object), seconds)); });
}

ZEND_BEGIN_ARG_WITH_RETURN_TYPE_INFO_EX(kFileUrl, 0, 1, IS_STRING, 0)
ZEND_ARG_TYPE_INFO(0, path, IS_STRING, 0)
ZEND_END_ARG_INFO()

ZEND_FUNCTION(unomap_file_url) {
  zend_string* path = nullptr;
  if (zend_parse_parameters(ZEND_NUM_ARGS(), "P", &path) != SUCCESS) return;
  Enter(
      [&] { Zval::Of(remote::FileUrl(ZSTR_VAL(path))).MoveTo(return_value); });
}

ZEND_BEGIN_ARG_WITH_RETURN_TYPE_INFO_EX(kConstant, 0, 1, IS_MIXED, 0)
ZEND_ARG_TYPE_INFO(0, name, IS_STRING, 0)
ZEND_END_ARG_INFO()

ZEND_FUNCTION(unomap_constant) {
  zend_string* name = nullptr;
  if (zend_parse_parameters(ZEND_NUM_ARGS(), "S", &name) != SUCCESS) return;
  Enter([&] { Constant(ViewOf(name)).MoveTo(return_value); });
}

ZEND_BEGIN_ARG_WITH_RETURN_TYPE_INFO_EX(kCheck, 0, 2, IS_ARRAY, 0)
ZEND_ARG_TYPE_INFO(0, type, IS_STRING, 0)
ZEND_ARG_TYPE_INFO(0, value, IS_MIXED, 0)
ZEND_ARG_TYPE_INFO_WITH_DEFAULT_VALUE(0, options, IS_ARRAY, 0, "[]")
ZEND_END_ARG_INFO()

ZEND_BEGIN_ARG_WITH_RETURN_TYPE_INFO_EX(kEncode, 0, 2, IS_STRING, 0)
ZEND_ARG_TYPE_INFO(0, type, IS_STRING, 0)
ZEND_ARG_TYPE_INFO(0, value, IS_MIXED, 0)
ZEND_ARG_TYPE_INFO_WITH_DEFAULT_VALUE(0, options, IS_ARRAY, 0, "[]")
ZEND_END_ARG_INFO()

template <Zval (*kFunction)(std::string_view, zval*, HashTable*)>
void OnTypedValue(zend_execute_data* execute_data, zval* return_value) {
  zend_string* type = nullptr;
  zval* value = nullptr;
  HashTable* options = nullptr;
  if (zend_parse_parameters(ZEND_NUM_ARGS(), "Sz|h", &type, &value, &options) !=
      SUCCESS)
    return;
  Enter([&] { kFunction(ViewOf(type), value, options).MoveTo(return_value); });
}

ZEND_BEGIN_ARG_WITH_RETURN_TYPE_INFO_EX(kDecode, 0, 2, IS_MIXED, 0)
ZEND_ARG_TYPE_INFO(0, type, IS_STRING, 0)
ZEND_ARG_TYPE_INFO(0, bytes, IS_STRING, 0)
ZEND_ARG_TYPE_INFO_WITH_DEFAULT_VALUE(0, options, IS_ARRAY, 0, "[]")
ZEND_END_ARG_INFO()

ZEND_FUNCTION(unomap_decode) {
  zend_string* type = nullptr;
  zend_string* bytes = nullptr;
  HashTable* options = nullptr;
  if (zend_parse_parameters(ZEND_NUM_ARGS(), "SS|h", &type, &bytes, &options) !=
      SUCCESS)
    return;
  Enter([&] {
    Decode(ViewOf(type), ViewOf(bytes), options).MoveTo(return_value);
  });
}

ZEND_BEGIN_ARG_WITH_RETURN_TYPE_INFO_EX(kCast, 0, 2, IS_MIXED, 0)
ZEND_ARG_TYPE_INFO(0, value, IS_MIXED, 0)
ZEND_ARG_TYPE_INFO(0, type, IS_STRING, 0)
ZEND_END_ARG_INFO()

ZEND_FUNCTION(unomap_cast) {
  zval* value = nullptr;
  zend_string* type = nullptr;
  if (zend_parse_parameters(ZEND_NUM_ARGS(), "zS", &value, &type) != SUCCESS)
    return;
  Enter([&] { Cast(value, ViewOf(type)).MoveTo(return_value); });
}

ZEND_BEGIN_ARG_WITH_RETURN_TYPE_INFO_EX(kToJava, 0, 1, IS_STRING, 0)
ZEND_ARG_TYPE_INFO(0, value, IS_MIXED, 0)
ZEND_END_ARG_INFO()

ZEND_FUNCTION(unomap_to_java) {
  zval* value = nullptr;
  if (zend_parse_parameters(ZEND_NUM_ARGS(), "z", &value) != SUCCESS) return;
  Enter([&] { ToJava(value).MoveTo(return_value); });
}

ZEND_BEGIN_ARG_WITH_RETURN_TYPE_INFO_EX(kFromJava, 0, 1, IS_MIXED, 0)
ZEND_ARG_TYPE_INFO(0, json, IS_STRING, 0)
ZEND_END_ARG_INFO()

ZEND_FUNCTION(unomap_from_java) {
  zend_string* json = nullptr;
  if (zend_parse_parameters(ZEND_NUM_ARGS(), "S", &json) != SUCCESS) return;
  Enter([&] { FromJava(ViewOf(json)).MoveTo(return_value); });
}

// clang-format off
const zend_function_entry kFunctions[] = {
    ZEND_FE(unomap_connect, kConnect)
    ZEND_FE(unomap_disconnect, kDisconnect)
    ZEND_FE(unomap_serve, kServe)
    ZEND_FE(unomap_file_url, kFileUrl)
    ZEND_FE(unomap_constant, kConstant)
    ZEND_NAMED_FE(unomap_check, OnTypedValue<Check>, kCheck)
    ZEND_NAMED_FE(unomap_encode, OnTypedValue<Encode>, kEncode)
    ZEND_FE(unomap_decode, kDecode)
    ZEND_FE(unomap_cast, kCast)
    ZEND_FE(unomap_to_java, kToJava)
    ZEND_FE(unomap_from_java, kFromJava)
    ZEND_FE_END};

PHP_INI_BEGIN()
    PHP_INI_ENTRY(kTimeoutSetting, "120", PHP_INI_ALL, nullptr)
    PHP_INI_ENTRY(kTypesSetting, "", PHP_INI_SYSTEM, nullptr)
    PHP_INI_ENTRY(kInstalledSetting, "1", PHP_INI_SYSTEM, nullptr)
PHP_INI_END()
// clang-format on

// NOLINTEND(bugprone-sizeof-expression)

zend_result StartModule(int type, int module_number) {
  REGISTER_INI_ENTRIES();
  RegisterObjectClass();
  RegisterContainerClasses();
  RegisterServiceClass();
  for (const std::string_view name :
       {"unomap_check", "unomap_encode", "unomap_decode", "unomap_cast",
        "unomap_to_java", "unomap_from_java"})
    HideArguments(*CG(function_table), name);
  InstallAutoloader();
  return SUCCESS;
}

zend_result EndModule(int type, int module_number) {
  RemoveAutoloader();
  UNREGISTER_INI_ENTRIES();
  return SUCCESS;
}

// While the script's objects still exist.
zend_result EndRequest(int /*type*/, int /*module_number*/) {
  Enter(Session::CloseAll);
  return SUCCESS;
}

// Once they, and the classes, are gone.
zend_result ForgetRequest() {
  ProxyClass::ForgetAll();
  ForgetClasses();
  return SUCCESS;
}

void PrintInfo(zend_module_entry* zend_module) {
  php_info_print_table_start();
  php_info_print_table_row(2, "Version", zend_module->version);
  php_info_print_table_end();
  DISPLAY_INI_ENTRIES();
}

zend_module_entry unomap_module_entry = {STANDARD_MODULE_HEADER,
                                         "unomap",
                                         kFunctions,
                                         StartModule,
                                         EndModule,
                                         nullptr,
                                         EndRequest,
                                         PrintInfo,
                                         kVersion.data(),
                                         NO_MODULE_GLOBALS,
                                         ForgetRequest,
                                         STANDARD_MODULE_PROPERTIES_EX};

}  // namespace

ZEND_GET_MODULE(unomap)

}  // namespace unomap::extension_internal
