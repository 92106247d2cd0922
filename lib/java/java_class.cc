#include "unomap/java_class.h"

#include <algorithm>

#include "lib/java/objects.h"
#include "lib/text/format.h"
#include "lib/text/status.h"

namespace unomap::java {

using java_internal::ClassData;
using java_internal::ClassKind;
using java_internal::HandleOf;

namespace {

std::optional<Class> IfAny(const ClassData* cls) {
  if (cls == nullptr) return std::nullopt;
  return HandleOf(*cls);
}

}  // namespace

std::string_view Class::name() const { return data_->name; }
bool Class::is_primitive() const {
  return data_->kind == ClassKind::kPrimitive;
}
bool Class::is_interface() const { return data_->is_interface; }
std::optional<Class> Class::component() const {
  return IfAny(data_->component);
}
std::optional<Class> Class::superclass() const {
  return IfAny(data_->superclass);
}

std::string Class::descriptor() const {
  std::string text(data_->dimensions, '[');
  const ClassData& base = BaseComponent(*data_);
  if (base.kind == ClassKind::kPrimitive) {
    // By TypeClass.
    return text + "VCZBSSIIJJFD"[static_cast<std::size_t>(base.primitive)];
  }
  text_internal::Append(text, "L", base.name, ";");
  std::replace(text.begin(), text.end(), '.', '/');
  return text;
}

std::vector<Class> Class::interfaces() const {
  std::vector<Class> handles;
  handles.reserve(data_->interfaces.size());
  for (const ClassData* each : data_->interfaces) {
    handles.push_back(HandleOf(*each));
  }
  return handles;
}

std::vector<Field> Class::fields() const {
  std::vector<Field> fields;
  fields.reserve(data_->fields.size());
  for (std::size_t i = 0; i < data_->fields.size(); ++i) {
    fields.push_back(
        {data_->uno->members[i].name,
         HandleOf(data_->table->mapped().DeclaredClass(data_->fields[i]))});
  }
  return fields;
}

bool Class::IsAssignableFrom(Class other) const {
  return java_internal::IsAssignableFrom(*data_, *other.data_);
}

ClassLoader::ClassLoader(Registry registry)
    : table_(std::make_shared<java_internal::ClassTable>(std::move(registry))) {
}

ClassLoader::ClassLoader(std::shared_ptr<java_internal::ClassTable> table)
    : table_(std::move(table)) {}

ClassLoader ClassLoader::Child() const {
  return ClassLoader(std::make_shared<java_internal::ClassTable>(table_));
}

const Registry& ClassLoader::registry() const {
  return table_->mapped().registry;
}

absl::Status ClassLoader::Declare(std::span<const ClassDeclaration> classes) {
  return table_->Declare(classes);
}

absl::StatusOr<Class> ClassLoader::Load(std::string_view name) const {
  UNOMAP_ASSIGN_OR_RETURN(const ClassData* cls, table_->Load(name));
  return HandleOf(*cls);
}

absl::StatusOr<Class> ClassLoader::ClassOf(Type type) const {
  const java_internal::Mapping* mapping =
      table_->mapped().Find(java_internal::DataOf(type));
  if (mapping == nullptr) {
    return absl::InvalidArgumentError(
        text_internal::Cat(type.name(), " belongs to another registry"));
  }
  return HandleOf(*mapping->declared);
}

absl::StatusOr<Class> ClassLoader::ClassOf(const Parameter& parameter) const {
  if (parameter.type == Type()) {
    return absl::InvalidArgumentError("a parameter cannot be void");
  }
  UNOMAP_ASSIGN_OR_RETURN(const Class mapped, ClassOf(parameter.type));
  if (parameter.direction == Direction::kIn) return mapped;
  return HandleOf(table_->mapped().ArrayOf(java_internal::DataOf(mapped)));
}

bool ClassLoader::HasShortcut(Type type) const {
  const java_internal::Mapping* mapping =
      table_->mapped().Find(java_internal::DataOf(type));
  return mapping != nullptr && mapping->HasShortcut();
}

absl::StatusOr<std::string> ClassLoader::DescriptorOf(
    const Method& method) const {
  std::string text = "(";
  for (const Parameter& parameter : method.parameters()) {
    UNOMAP_ASSIGN_OR_RETURN(const Class cls, ClassOf(parameter));
    text += cls.descriptor();
  }
  UNOMAP_ASSIGN_OR_RETURN(const Class result, ClassOf(method.return_type()));
  return text + ")" + result.descriptor();
}

}  // namespace unomap::java
