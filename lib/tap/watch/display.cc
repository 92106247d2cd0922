#include "lib/tap/watch/display.h"

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "lib/office/display/secret_text.h"
#include "lib/office/options/entries.h"
#include "lib/text/format.h"

namespace unomap::tap_internal {

std::string ShowValues(const Call& call, const ObjectTable& objects,
                       const Secrets& secrets) {
  return office_internal::ShowValues(
      call,
      [&](Type, std::string_view oid) {
        return std::string(objects.NameOf(oid));
      },
      secrets);
}

std::string ShowPlace(const Call& call, std::string_view path) {
  std::string place;
  Value at;
  bool is_at_option = false;
  for (const std::string& step : SplitPath(path)) {
    const std::optional<std::size_t> index = StepAsIndex(step);
    at = (place.empty() ? call.Argument(step)
          : index       ? at.At(*index)
                        : at.At(step))
             .value_or(Value());
    if (std::exchange(is_at_option, false)) continue;
    if (const std::string_view option = OptionNameOf(at);
        index && !option.empty()) {
      Append(place, ".",
             Excerpt(WithoutSecrets(option).value_or(std::string(option))));
      is_at_option = true;
    } else if (index) {
      Append(place, "[", *index, "]");
    } else {
      Append(place, place.empty() ? "" : ".", Excerpt(step));
    }
  }
  return place;
}

bool LacksReason(const Value& exception) {
  absl::string_view text =
      absl::StripAsciiWhitespace(ToAbsl(MessageOf(exception)));
  if (absl::StartsWith(text, "at ")) text.remove_prefix(3);
  return text.empty() ||
         (!absl::StrContains(text, ' ') && absl::StrContains(text, "xx:"));
}

}  // namespace unomap::tap_internal
