#include "unomap/slice.h"

#include <algorithm>

#include "lib/slice/linker.h"
#include "lib/slice/parser.h"
#include "lib/text/folder.h"
#include "lib/text/format.h"
#include "lib/text/input.h"
#include "lib/text/status.h"
#include "lib/tokens/included_files.h"
#include "lib/tokens/preprocessor.h"

namespace unomap::slice {

using slice_internal::SliceModel;

namespace {

// What the mapping always has, as far as Slice can say it.
constexpr std::string_view kBuiltIn = R"(module Ice {
struct Identity { string name; string category; }
dictionary<string, string> Context;
local exception UnknownException { string unknown; }
local exception UnknownLocalException extends UnknownException {}
local exception UnknownUserException extends UnknownException {}
local exception RequestFailedException { Identity id; string facet; string operation; }
local exception ObjectNotExistException extends RequestFailedException {}
local exception FacetNotExistException extends RequestFailedException {}
local exception OperationNotExistException extends RequestFailedException {}
local exception ProtocolException { string reason; }
local exception MarshalException extends ProtocolException {}
local exception NoObjectFactoryException extends MarshalException { string type; }
local exception UnexpectedObjectException extends MarshalException { string type; string expectedType; }
})";

absl::Status Add(std::string name, std::string text, SliceModel& model) {
  UNOMAP_ASSIGN_OR_RETURN(
      const auto source,
      tokens_internal::Preprocess(
          std::move(name), std::move(text), model.limits,
          {{"ICE_VERSION", 30708}, {"__ICE_VERSION__", 30708}}));
  return ParseSlice(source, /*is_fallback=*/false, model);
}

absl::Status Finish(SliceModel& model,
                    const tokens_internal::IncludedFiles& included) {
  UNOMAP_ASSIGN_OR_RETURN(
      const auto source,
      tokens_internal::Preprocess("<built in>", std::string(kBuiltIn), {}));
  UNOMAP_RETURN_IF_ERROR(ParseSlice(source, /*is_fallback=*/true, model));
  return LinkSlice(model, included);
}

}  // namespace

absl::StatusOr<Definitions> Definitions::Load(
    std::span<const std::string> paths,
    std::span<const std::string> include_paths, const Limits& limits) {
  const auto model = std::make_shared<SliceModel>(limits);
  std::vector<std::string> folders;
  for (const std::string& each : include_paths)
    folders.push_back(text_internal::PathOf(each));
  std::vector<std::string> named;
  for (const std::string& each : paths)
    named.push_back(text_internal::PathOf(each));
  std::copy_if(named.begin(), named.end(), std::back_inserter(folders),
               text_internal::IsFolder);
  folders.emplace_back("/usr/share/ice/slice");
  tokens_internal::IncludedFiles included(folders);
  const auto read = [&](const std::string& path) -> absl::Status {
    if (!included.Claim(path)) return absl::OkStatus();
    UNOMAP_ASSIGN_OR_RETURN(std::string text, text_internal::ReadTextFile(
                                                  path, limits.max_file_bytes));
    UNOMAP_RETURN_IF_ERROR(
        Add(text_internal::DisplayName(path), std::move(text), *model));
    included.AddIncludesOf(model->sources.back(), path);
    return absl::OkStatus();
  };
  for (const std::string& path : named) {
    std::vector<std::string> files = {path};
    if (text_internal::IsFolder(path)) {
      UNOMAP_ASSIGN_OR_RETURN(files, text_internal::ListFiles(path));
      std::erase_if(files, [](const std::string& file) {
        return !text_internal::HasExtension(file, ".ice");
      });
      if (files.empty())
        return absl::NotFoundError(text_internal::DisplayName(path) +
                                   ": there is no .ice file in this folder");
    }
    for (const std::string& file : files) UNOMAP_RETURN_IF_ERROR(read(file));
  }
  while (const std::optional<std::string> path = included.Next())
    UNOMAP_RETURN_IF_ERROR(read(*path));
  UNOMAP_RETURN_IF_ERROR(
      included.CheckMacros(types_internal::Remarks(model->remarks)));
  UNOMAP_RETURN_IF_ERROR(Finish(*model, included));
  return Definitions(model);
}

absl::StatusOr<Definitions> Definitions::Parse(std::string_view text,
                                               std::string_view origin,
                                               const Limits& limits) {
  const auto model = std::make_shared<SliceModel>(limits);
  const std::string name = text_internal::Printable(origin);
  absl::StatusOr<std::string> decoded =
      text_internal::DecodeText(text, limits.max_file_bytes);
  if (!decoded.ok()) return text_internal::InContext(name, decoded.status());
  UNOMAP_RETURN_IF_ERROR(Add(name, *std::move(decoded), *model));
  tokens_internal::IncludedFiles included({});
  included.AddIncludesOf(model->sources.back(), "");
  UNOMAP_RETURN_IF_ERROR(Finish(*model, included));
  return Definitions(model);
}

std::vector<Definitions::Listed> Definitions::List() const {
  std::vector<Listed> all;
  for (const auto& [name, entity] : model_->entities) {
    if (entity.source != nullptr)
      all.push_back({entity.keyword(), entity.SliceName()});
  }
  return all;
}

}  // namespace unomap::slice
