// The examples of docs/values.md.

#include <iostream>

#include "unomap/binding.h"
#include "unomap/type_files.h"
#include "unomap/urp.h"

// The page begins
struct Option {
  std::string name;
  std::variant<bool, std::int32_t, std::string> value;
};

template <>
inline constexpr auto unomap::kUnoType<Option> =
    Declare("com.sun.star.beans.PropertyValue", Field("Name", &Option::name),
            Field("Value", &Option::value));
// The page ends

int main() {
  // The page begins
  const unomap::Registry types = *unomap::LoadRegistry();
  const unomap::Type list =
      *types.FindType("[]com.sun.star.beans.PropertyValue");
  unomap::Arena arena;

  unomap::ValueBuilder builder(list, arena);
  builder.BeginSequence(2);
  builder.BeginStruct().Add("Quality").AddDefault().Add(90).AddDefault().End();
  builder.BeginStruct().Add("PageRange").SkipTo("Value").Add("1-3").End();
  builder.End();
  const unomap::Checked<unomap::Value> value = builder.Finish();
  std::cout << (*value)[0] << "\n";
  // The page ends

  // The page begins
  unomap::urp::Encoder encoder(types);
  unomap::urp::Buffer out;
  unomap::urp::WireBuilder wire(list, encoder);
  wire.BeginSequence(1).BeginStruct().Add("Quality").Add(90.5);
  wire.End().End();
  std::cout << wire.Finish(out).ToString();
  // The page ends

  // The page begins
  for (const unomap::Value option : value->elements()) {
    std::cout << option["Name"].TryGet<std::string_view>().value_or("") << " "
              << option["Value"].TryGet<std::int32_t>().value_or(-1) << "\n";
  }
  // The page ends

  // The page begins
  const auto binding = unomap::Bind<std::vector<Option>>(types);
  std::vector<Option> options;
  if (!binding.ok() || !binding->FromUno(*value, options).ok()) return 1;
  options.push_back({"Hidden", true});
  std::cout << (*binding->ToUno(options, arena))[2]["Value"] << "\n";
  // The page ends
}
