// Option files, and an office's configuration.

#include "lib/office/calls/request.h"
#include "lib/office/filters/configuration.h"
#include "tests/fuzz/fuzz.h"
#include "unomap/literal.h"

namespace unomap::fuzz {
namespace {

using office_internal::Description;

constexpr office_internal::Release kRelease = {25, 2};

// Gives each option of each set each kind of value.
void UseSets(std::vector<office_internal::OptionSet> sets) {
  const Registry& registry = SharedRegistry();
  const auto book =
      std::make_shared<office_internal::OptionBook>(kRelease, std::move(sets));
  const Type list = *registry.FindType(office_internal::kPropertyValues);
  Arena arena;
  for (const office_internal::OptionSet& set : book->sets()) {
    Description description = {registry, book, "the set"};
    description.AddSet(set);
    const auto knowledge = office_internal::Knowledge::Of(description, kLimits);
    for (const Literal& value :
         {Literal(true), Literal(-3), Literal(0.5), Literal("a")}) {
      std::vector<Literal> entries;
      entries.reserve(set.options.size());
      for (const office_internal::Option& option : set.options)
        entries.push_back(Fields({{"Name", option.name}, {"Value", value}}));
      const office_internal::Notation notation;
      office_internal::Inspection check(knowledge, notation);
      CheckProperties(check, description, std::nullopt,
                      *MakeValue(list, List(entries), arena));
      CheckDiagnostics(check.Finish());
    }
  }
}

}  // namespace

void Fuzz(std::string_view input) {
  if (input.starts_with('<')) {
    office_internal::FilterConfiguration configuration;
    CheckError(configuration.AddBundle(input, "f.xcd"));
    CheckError(configuration.AddUpdate(input, "f.xcu"));
    const CallChecker checker =
        *CallChecker::Create(SharedRegistry(), {configuration.Finish()});
    for (const Filter& each : checker.filters().filters().first(
             std::min<std::size_t>(checker.filters().filters().size(), 4))) {
      CheckDiagnostics(checker.CheckConvertTo("a:" + each.name).diagnostics());
      CheckDiagnostics(checker.CheckInfilter(each.type_name).diagnostics());
    }
    return;
  }
  std::vector<office_internal::OptionSet> sets;
  const absl::Status read =
      ReadOptionFile(input, "f.json", kRelease, kLimits, sets);
  if (!read.ok()) return CheckError(read);
  UseSets(std::move(sets));
}

}  // namespace unomap::fuzz
