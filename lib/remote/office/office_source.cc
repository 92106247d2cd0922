// An office's type description manager, as a registry's source.

#include "lib/remote/invocation.h"
#include "lib/remote/office/definition_reader.h"
#include "lib/remote/office/facts.h"
#include "lib/text/status.h"

namespace unomap::remote_internal {
namespace {

using remote::Handle;
using remote::Result;

constexpr std::string_view kReflectionTypes =
#include "schema/reflection.inc"
    ;

// For one block of questions. An office that takes longer hangs.
constexpr std::chrono::seconds kPatience(30);

class OfficeSource : public DefinitionSource {
 public:
  OfficeSource(remote::Connection connection, Handle manager)
      : connection_(std::move(connection)), manager_(std::move(manager)) {}

  absl::StatusOr<std::vector<Definition>> Fetch(
      std::span<const std::string> names) override {
    const LookupScope::Unlocked unlocked;
    std::vector<Definition> definitions(names.size());
    Questions questions;
    for (std::size_t i = 0; i < names.size(); ++i) {
      questions.Try(manager_,
                    "com.sun.star.container.XHierarchicalNameAccess::"
                    "getByHierarchicalName",
                    [&, i](const Result& description) {
                      // An enum's member is a number.
                      if (!description.has_object()) return;
                      definitions[i].name = names[i];
                      ReadDefinition(questions, description, definitions[i]);
                    },
                    {names[i]});
    }
    UNOMAP_RETURN_IF_ERROR(
        questions.Run(LookupScope::CurrentDeadline(), kPatience));
    std::erase_if(definitions,
                  [](const Definition& each) { return each.name.empty(); });
    return definitions;
  }

  absl::StatusOr<std::vector<std::string>> Names() override {
    constexpr std::size_t kAtOnce = 500;
    const Deadline deadline = LookupScope::CurrentDeadline();
    const Result all =
        Invoke(manager_,
               Reflected("XTypeDescriptionEnumerationAccess::"
                         "createTypeDescriptionEnumeration"),
               {"",
                List({"ENUM", "STRUCT", "EXCEPTION", "INTERFACE", "TYPEDEF",
                      "CONSTANTS", "SERVICE", "SINGLETON"}),
                "INFINITE"},
               std::min(deadline, DeadlineIn(kPatience)));
    UNOMAP_RETURN_IF_ERROR(all.status());
    std::vector<std::string> names;
    Questions questions;
    // Past its end the enumeration throws.
    for (std::size_t asked = 0; asked == names.size(); asked += kAtOnce) {
      if (asked > Limits().max_instances)
        return absl::ResourceExhaustedError("the office lists ever more types");
      for (std::size_t i = 0; i < kAtOnce; ++i) {
        questions.Try(
            all, Reflected("XTypeDescriptionEnumeration::nextTypeDescription"),
            [&](const Result& description) {
              questions.Ask(
                  description, Reflected("XTypeDescription::getName"),
                  [&](const Result& name) {
                    names.push_back(name.As<std::string>().value_or(""));
                  });
            });
      }
      UNOMAP_RETURN_IF_ERROR(questions.Run(deadline, kPatience));
    }
    return names;
  }

  std::optional<std::string> OfficeVersion() override {
    return FetchProduct(connection_, DeadlineIn(kPatience))
        .value_or(Product())
        .version;
  }

 private:
  remote::Connection connection_;
  Handle manager_;
};

}  // namespace

absl::StatusOr<Registry> ReflectionTypes() {
  RegistryBuilder builder;
  UNOMAP_RETURN_IF_ERROR(AddTypes({}, builder));
  UNOMAP_RETURN_IF_ERROR(
      AddTypeFile(kReflectionTypes, "<reflection>", builder));
  return builder.Build();
}

absl::StatusOr<std::shared_ptr<DefinitionSource>> NewOfficeSource(
    remote::Connection connection, Deadline deadline) {
  const Result manager = Invoke(
      connection.root(), "com.sun.star.uno.XComponentContext::getValueByName",
      {"/singletons/com.sun.star.reflection.theTypeDescriptionManager"},
      deadline);
  UNOMAP_RETURN_IF_ERROR(RequireRemoteObject(manager));
  return std::make_shared<OfficeSource>(std::move(connection), manager);
}

}  // namespace unomap::remote_internal
