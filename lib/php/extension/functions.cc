#include "lib/php/extension/functions.h"

#include <cmath>

#include "lib/dynamic/constants.h"
#include "lib/dynamic/wording.h"
#include "lib/php/extension/classes.h"
#include "lib/php/extension/process.h"
#include "lib/php/extension/session.h"
#include "lib/php/stubs/stubs.h"
#include "unomap/urp.h"

namespace unomap::extension_internal {
namespace {

std::chrono::milliseconds Milliseconds(double seconds) {
  constexpr double kForEver = 1e12;
  if (!(seconds >= 0))
    throw Fault{"ValueError", "a time in seconds cannot be negative"};
  return std::chrono::milliseconds(
      std::llround(std::ceil(std::min(seconds, kForEver) * 1000)));
}

remote::Timeout TimeoutOf(double seconds) {
  return seconds == 0 ? remote::Timeout() : Milliseconds(seconds);
}

std::vector<std::string> ReadPaths(zval* list) {
  std::vector<std::string> paths;
  zval* each = nullptr;
  ZEND_HASH_FOREACH_VAL(Z_ARR_P(list), each) {
    ZVAL_DEREF(each);
    if (Z_TYPE_P(each) != IS_STRING)
      throw Fault{"TypeError", "the option option_files takes a list of paths"};
    // PHP has said why not.
    if (php_check_open_basedir(Z_STRVAL_P(each)) != 0)
      throw Fault{"ValueError", "an option file lies outside open_basedir"};
    paths.emplace_back(ViewOf(Z_STR_P(each)));
  }
  ZEND_HASH_FOREACH_END();
  return paths;
}

void ReadOption(std::string_view name, zval* value, Settings& settings) {
  const auto wrong = [&](std::string_view wanted) {
    return Fault{"TypeError", Cat("the option ", name, " takes ", wanted)};
  };
  const std::pair<std::string_view, bool Settings::*> flags[] = {
      {"casts", &Settings::casts},
      {"bytes_as_strings", &Settings::bytes_as_strings},
      {"check", &Settings::check},
      {"warnings", &Settings::warnings}};
  NearestName nearest(name);
  for (const auto& [flag, member] : flags) {
    nearest.Consider(flag);
    if (name != flag) continue;
    if (Z_TYPE_P(value) != IS_TRUE && Z_TYPE_P(value) != IS_FALSE)
      throw wrong("true or false");
    settings.*member = Z_TYPE_P(value) == IS_TRUE;
    return;
  }
  if (name == "timeout") {
    if (Z_TYPE_P(value) != IS_LONG && Z_TYPE_P(value) != IS_DOUBLE)
      throw wrong("a number of seconds");
    settings.timeout = TimeoutOf(zval_get_double(value));
  } else if (name == "option_files") {
    if (Z_TYPE_P(value) != IS_ARRAY) throw wrong("a list of paths");
    settings.option_files = ReadPaths(value);
  } else {
    nearest.Consider("timeout");
    nearest.Consider("option_files");
    throw Fault{"ValueError", WithHint(Cat("there is no option ", Quote(name)),
                                       nearest.Hint())};
  }
}

Settings ReadSettings(HashTable* options) {
  Settings settings = {TimeoutOf(INI_FLT(kTimeoutSetting))};
  if (options == nullptr) return settings;
  zend_string* name = nullptr;
  zval* value = nullptr;
  ZEND_HASH_FOREACH_STR_KEY_VAL(options, name, value) {
    if (name == nullptr)
      throw Fault{"ValueError", "each option needs its name as its key"};
    ZVAL_DEREF(value);
    ReadOption(ViewOf(name), value, settings);
  }
  ZEND_HASH_FOREACH_END();
  return settings;
}

Type TypeNamed(std::string_view name) {
  DefineConstants();
  const absl::StatusOr<Type> type = Types().FindType(name);
  if (type.ok()) return *type;
  const Limits limits;
  Walk walk(limits);
  walk.TypeError(type.status(), kRoot);
  throw Refusal("the type", walk.TakeDiagnostics());
}

Checked<Value> Map(Type type, zval* value, const Settings& settings,
                   Scratch& scratch) {
  ZvalReader reader(scratch, nullptr, settings.casts);
  const php::Value given = reader.Read(value, type.name());
  return reader.Teach(MapperFor(settings)).ToUno(type, given, scratch.arena);
}

std::shared_ptr<Session> SessionOf(zend_object& object) {
  const Proxy* proxy = ProxyOf(object);
  if (proxy == nullptr)
    throw Fault{"ValueError", "this object does not come from an office"};
  return SessionOf(*proxy).shared_from_this();
}

}  // namespace

Zval Connect(const std::string& where, HashTable* options) {
  const std::shared_ptr<Session> session =
      Session::Open(where, ReadSettings(options));
  DefineConstants();
  return session->Wrap(Types().x_interface(),
                       session->connection().root().oid());
}

void Disconnect(zend_object& object) {
  const std::shared_ptr<Session> session = SessionOf(object);
  RunPhp([&] { session->Close(); });
}

bool ServeCallbacks(zend_object& object, double seconds) {
  const std::shared_ptr<Session> session = SessionOf(object);
  const absl::StatusOr<bool> has_served =
      session->connection().Serve(Milliseconds(seconds));
  session->Require(has_served.status());
  session->exports().Sweep();
  return *has_served;
}

Zval Check(std::string_view type, zval* value, HashTable* options) {
  const Settings settings = ReadSettings(options);
  Scratch scratch;
  try {
    return DiagnosticsToPhp(
        Map(TypeNamed(type), value, settings, scratch).diagnostics());
  } catch (const Fault& fault) {
    if (fault.diagnostics.empty()) throw;
    return DiagnosticsToPhp(fault.diagnostics);
  }
}

Zval Encode(std::string_view type, zval* value, HashTable* options) {
  const Type wanted = TypeNamed(type);
  Scratch scratch;
  const Value mapped = OrThrow(
      Map(wanted, value, ReadSettings(options), scratch), wanted.name());
  urp::Buffer out;
  OrThrow(urp::Encoder(Types()).Encode(wanted, mapped, out), wanted.name());
  return Zval::Of(
      {reinterpret_cast<const char*>(out.bytes().data()), out.bytes().size()});
}

Zval Decode(std::string_view type, std::string_view bytes, HashTable* options) {
  const Type wanted = TypeNamed(type);
  const php::Mapper mapper = MapperFor(ReadSettings(options));
  Arena arena;
  const Value decoded =
      OrThrow(urp::Decoder(Types()).Decode(
                  wanted, std::as_bytes(std::span(bytes)), arena),
              wanted.name());
  return ToPhp(OrThrow(mapper.ToPhp(wanted, decoded, arena), wanted.name()));
}

Zval Constant(std::string_view name) {
  const absl::StatusOr<Value> found = FindConstant(Types(), name);
  if (!found.ok())
    throw Fault{"ValueError", std::string(found.status().message())};
  return PrimitiveToPhp(*found);
}

}  // namespace unomap::extension_internal
