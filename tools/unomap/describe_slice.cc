#include "tools/unomap/describe_slice.h"

#include "lib/php/mapping/names.h"
#include "lib/slice/model.h"
#include "lib/text/format.h"
#include "unomap/fixture.h"

namespace unomap::cli {
namespace {

using slice_internal::SliceEntity;
using slice_internal::SliceField;
using slice_internal::SliceKind;
using slice_internal::SliceType;
using text_internal::Append;
using text_internal::Cat;

std::string NameOf(const SliceType& type) {
  return type.entity->SliceName() + (type.is_proxy ? "*" : "");
}

std::string NamesOf(std::string_view before,
                    const std::vector<SliceType>& types) {
  std::string text;
  for (const SliceType& each : types)
    Append(text, text.empty() ? before : ", ", NameOf(each));
  return text;
}

std::string ValueOf(const slice_internal::SliceInitializer& given) {
  return *fixture::FormatValue(given.value);
}

// "optional(1) int area = 3", with whichever of those parts it has.
std::string Declare(const SliceField& field, bool is_named = true) {
  std::string text = field.is_out ? "out " : "";
  if (field.optional_tag)
    Append(text, "optional(", ValueOf(*field.optional_tag), ") ");
  if (field.type.entity != nullptr) text += NameOf(field.type);
  if (is_named && !field.name.empty())
    Append(text, text.empty() ? "" : " ", field.name);
  if (field.initializer) Append(text, " = ", ValueOf(*field.initializer));
  return text;
}

std::string Declare(const slice_internal::SliceOperation& operation) {
  std::string parameters;
  for (const SliceField& each : operation.parameters)
    Append(parameters, parameters.empty() ? "" : ", ", Declare(each));
  return Cat(operation.result ? Declare(*operation.result, false) : "void", " ",
             operation.name, "(", parameters, ")",
             NamesOf(" throws ", operation.throws));
}

std::string Details(const SliceEntity& entity) {
  const std::vector<SliceField>& fields = entity.fields;
  if (entity.kind == SliceKind::kSequence ||
      entity.kind == SliceKind::kDictionary) {
    return Cat("  PHP:        array\n",
               fields.size() > 1
                   ? Cat("  keys:       ", Declare(fields[0]), "\n")
                   : "",
               "  elements:   ", Declare(fields.back()), "\n");
  }
  std::string text =
      Cat("  PHP:        ", php_internal::FlatName(entity.name), "\n");
  if (entity.kind == SliceKind::kConst)
    return Cat(text, "  value:      ", Declare(fields[0]), "\n");
  std::string members;
  std::string operations;
  for (const SliceEntity* each : entity.ancestry) {
    for (const SliceField& field : each->fields)
      Append(members, "    ", Declare(field), "\n");
    for (const auto& operation : each->operations)
      Append(operations, "    ", Declare(operation), "\n");
  }
  return Cat(text, members.empty() ? "" : "  members:\n", members,
             operations.empty() ? "" : "  operations:\n", operations);
}

}  // namespace

std::optional<std::string> DescribeSlice(const slice::Definitions& definitions,
                                         std::string_view name) {
  const auto& model = slice_internal::SliceAccess::Model(definitions);
  if (const auto operation = model.FindOperation(name); operation.ok())
    return Cat("operation ", name, "\n  ", Declare(**operation), "\n");
  const auto& entities = model.entities;
  const auto found = entities.find(slice_internal::DottedSliceName(name));
  if (found == entities.end() || found->second.source == nullptr)
    return std::nullopt;
  const SliceEntity& entity = found->second;
  return Cat(entity.keyword(), " ", entity.SliceName(),
             NamesOf(" extends ", entity.bases),
             NamesOf(" implements ", entity.interfaces),
             entity.is_defined ? "" : " (only declared)",
             entity.is_deprecated ? " (deprecated)" : "", "\n",
             Details(entity));
}

}  // namespace unomap::cli
