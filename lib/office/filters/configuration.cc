#include "lib/office/filters/configuration.h"

#include <cstring>

#include <pugixml.hpp>

#include "absl/strings/ascii.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "lib/office/release.h"
#include "lib/text/format.h"
#include "lib/text/input.h"
#include "lib/text/status.h"

namespace unomap::office_internal {
namespace {

using Node = FilterConfiguration::Node;

std::string_view NodeName(pugi::xml_node node) {
  return node.attribute("oor:name").value();
}

// Far quicker than string_view::find on megabytes of markup.
std::size_t Search(std::string_view text, std::string_view part,
                   std::size_t from = 0) {
  const void* found =
      memmem(text.data() + from, text.size() - from, part.data(), part.size());
  return found == nullptr ? std::string_view::npos
                          : static_cast<const char*>(found) - text.data();
}

std::string TextOfValue(pugi::xml_node value) {
  std::string text = value.child_value();
  for (const pugi::xml_node item : value.children("it"))
    Append(text, " ", item.child_value());
  const char* separator = value.attribute("oor:separator").value();
  if (*separator != '\0') absl::StrReplaceAll({{separator, " "}}, &text);
  absl::StripAsciiWhitespace(&text);
  return text;
}

void ReadProperties(pugi::xml_node from, Node& node) {
  for (const pugi::xml_node property : from.children("prop")) {
    for (const pugi::xml_node value : property.children("value")) {
      const std::string_view language = value.attribute("xml:lang").value();
      if (language.empty() || language == "en-US" || language == "x-default")
        node[std::string(NodeName(property))] = TextOfValue(value);
    }
  }
}

void ReadNodes(pugi::xml_node set, FilterConfiguration::Nodes& nodes) {
  for (const pugi::xml_node each : set.children("node")) {
    const std::string name(NodeName(each));
    const std::string_view operation = each.attribute("oor:op").value();
    if (operation == "replace" || operation == "remove") nodes.erase(name);
    if (operation != "remove") ReadProperties(each, nodes[name]);
  }
}

std::string PropertyOf(const Node& node, std::string_view name) {
  const auto found = node.find(name);
  return found == node.end() ? "" : found->second;
}

std::vector<std::string> WordsOf(const std::string& list) {
  return absl::StrSplit(list, absl::ByAnyChar(" \t\r\n"), absl::SkipEmpty());
}

// One filter, from its node and that of its type.
Filter Combine(const std::string& name, const Node& filter, const Node& type) {
  const std::vector<std::string> flags = WordsOf(PropertyOf(filter, "Flags"));
  const auto has = [&](std::string_view flag) {
    return std::find(flags.begin(), flags.end(), flag) != flags.end();
  };
  // Old extensions pack all properties into one. Such a filter may do anything.
  const bool packed = filter.contains("Data");
  std::vector<std::string> extensions =
      WordsOf(absl::AsciiStrToLower(PropertyOf(type, "Extensions")));
  std::erase(extensions, "*");
  return {.name = name,
          .document = PropertyOf(filter, "DocumentService"),
          .imports = packed || has("IMPORT"),
          .exports = packed || has("EXPORT"),
          .extensions = std::move(extensions),
          .ui_name = PropertyOf(filter, "UIName"),
          .type_name = PropertyOf(filter, "Type"),
          .media_type = PropertyOf(type, "MediaType"),
          .encrypts = packed || has("ENCRYPTION"),
          .own_format = has("OWN"),
          .is_default = has("DEFAULT"),
          .preferred = has("PREFERRED") ||
                       (PropertyOf(type, "Preferred") == "true" &&
                        PropertyOf(type, "PreferredFilter") == name)};
}

absl::Status Damaged(std::string_view xml, std::size_t offset,
                     std::string_view file, std::string_view cause) {
  Position position;
  position.Advance(xml.substr(0, offset));
  return absl::InvalidArgumentError(WithHint(
      Cat(position.In(file),
          ": the office's configuration is damaged: ", cause),
      "reinstall the office, or set UNOMAP_OFFICE to another or to none"));
}

}  // namespace

// Filters are a tenth of a bundle, so only their components are parsed.
absl::Status FilterConfiguration::AddBundle(std::string_view xml,
                                            std::string_view file) {
  constexpr std::string_view kOpen = "<oor:component-data";
  constexpr std::string_view kClose = "</oor:component-data>";
  constexpr std::size_t kNone = std::string_view::npos;
  if (xml.rfind("</oor:data>") == kNone)
    return Damaged(xml, xml.size(), file, "the file is cut short");
  for (std::size_t at = Search(xml, kOpen); at != kNone;
       at = Search(xml, kOpen, at)) {
    const std::string_view tag = xml.substr(at, xml.find('>', at) - at);
    const bool wanted =
        tag.find("TypeDetection") != kNone || tag.find("\"Setup\"") != kNone;
    if (!wanted || tag.ends_with('/')) {
      at += tag.size();
      continue;
    }
    const std::size_t end = Search(xml, kClose, at);
    if (end == kNone)
      return Damaged(xml, at, file, "this component does not end");
    UNOMAP_RETURN_IF_ERROR(AddXml(xml, at, end + kClose.size() - at, file));
    at = end;
  }
  return absl::OkStatus();
}

absl::Status FilterConfiguration::AddUpdate(std::string_view xml,
                                            std::string_view file) {
  if (xml.empty() || Search(xml, "TypeDetection") == std::string_view::npos)
    return absl::OkStatus();
  return AddXml(xml, 0, xml.size(), file);
}

absl::Status FilterConfiguration::AddXml(std::string_view xml,
                                         std::size_t start, std::size_t size,
                                         std::string_view file) {
  pugi::xml_document document;
  const pugi::xml_parse_result parsed = document.load_buffer(
      xml.data() + start, size, pugi::parse_default, pugi::encoding_utf8);
  if (!parsed)
    return Damaged(xml, start + parsed.offset, file, parsed.description());
  const pugi::xml_node root = document.document_element();
  for (const pugi::xml_node set : root.children("node")) {
    if (NodeName(root) == "GraphicFilter") break;
    if (NodeName(set) == "Filters") ReadNodes(set, filters_);
    if (NodeName(set) == "Types") ReadNodes(set, types_);
    if (NodeName(set) == "Product") ReadProperties(set, product_);
  }
  for (const pugi::xml_node item : root.children("item")) {
    const std::string_view path = item.attribute("oor:path").value();
    if (path == "/org.openoffice.TypeDetection.Filter/Filters")
      ReadNodes(item, filters_);
    if (path == "/org.openoffice.TypeDetection.Types/Types")
      ReadNodes(item, types_);
  }
  return absl::OkStatus();
}

FilterCatalogue FilterConfiguration::Finish() const {
  const Node no_type;
  std::vector<Filter> filters;
  for (const auto& [name, node] : filters_) {
    // A language pack also names the filters of parts that are not installed.
    if (!node.contains("Flags") && !node.contains("Data")) continue;
    const auto type = types_.find(PropertyOf(node, "Type"));
    filters.push_back(
        Combine(name, node, type == types_.end() ? no_type : type->second));
  }
  return {std::move(filters),
          LibreOfficeVersion(PropertyOf(product_, "ooName"),
                             PropertyOf(product_, "ooSetupVersion"))};
}

}  // namespace unomap::office_internal
