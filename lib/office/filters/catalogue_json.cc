#include "lib/office/filters/catalogue_json.h"

#include "lib/json/document.h"
#include "lib/json/writer.h"
#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

constexpr std::pair<std::string_view, std::string Filter::*> kFilterTexts[] = {
    {"name", &Filter::name},
    {"document", &Filter::document},
    {"ui_name", &Filter::ui_name},
    {"type_name", &Filter::type_name},
    {"media_type", &Filter::media_type},
};
constexpr std::pair<std::string_view, bool Filter::*> kFilterFlags[] = {
    {"imports", &Filter::imports},       {"exports", &Filter::exports},
    {"encrypts", &Filter::encrypts},     {"own_format", &Filter::own_format},
    {"is_default", &Filter::is_default}, {"preferred", &Filter::preferred},
};

}  // namespace

std::string FilterAsJson(const Filter& filter) {
  std::string line = "{";
  for (const auto& [key, member] : kFilterTexts)
    Append(line, "\"", key, "\":", JsonString(filter.*member), ",");
  for (const auto& [key, member] : kFilterFlags) {
    if (filter.*member) Append(line, "\"", key, "\":true,");
  }
  line += "\"extensions\":[";
  for (const std::string& extension : filter.extensions)
    Append(line, line.back() == '[' ? "" : ",", JsonString(extension));
  return line += "]}\n";
}

std::vector<ListedFilter> ReadFilterLines(std::string_view lines) {
  std::vector<ListedFilter> filters;
  JsonDocument document("<filters>", {});
  while (lines.starts_with('{')) {
    const Json json = document.ParsePrefix(lines, {}).value();
    auto& [filter, releases] = filters.emplace_back();
    for (const Json release : json.Find("releases")->elements())
      releases.push_back(*Release::Parse(release.text()));
    for (const auto& [key, member] : kFilterTexts)
      filter.*member = json.Find(key)->text();
    for (const auto& [key, member] : kFilterFlags)
      filter.*member = json.Find(key).has_value();
    for (const Json extension : json.Find("extensions")->elements())
      filter.extensions.emplace_back(extension.text());
    lines.remove_prefix(lines.find('\n') + 1);
  }
  return filters;
}

}  // namespace unomap::office_internal
