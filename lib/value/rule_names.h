#ifndef UNOMAP_LIB_VALUE_RULE_NAMES_H_
#define UNOMAP_LIB_VALUE_RULE_NAMES_H_

#include <string_view>

namespace unomap::value_internal {

// In the order of the Rule enum.
inline constexpr std::string_view kRuleNames[] = {
    "null-value",       "wrong-class",
    "wrong-kind",       "out-of-range",
    "bad-enum",         "bad-member",
    "bad-string",       "unknown-type",
    "bad-type",         "any-needs-wrapper",
    "no-uno-type",      "any-wrong-type",
    "bad-interface",    "bad-holder",
    "bad-arguments",    "undeclared-exception",
    "form-mismatch",    "bad-wire",
    "limit-exceeded",   "covariant-array",
    "sliced-value",     "not-portable",
    "narrowing",        "unknown-property",
    "out-of-turn",      "invalid-cast",
    "class-cast",       "class-not-found",
    "php-notice",       "unknown-filter",
    "wrong-filter",     "bad-filter-options",
    "misplaced-option", "missing-option",
    "bad-value",        "bad-url",
    "bad-shape",        "bad-formula",
    "no-result",        "no-effect",
    "wrong-object",     "call-failed",
};

}  // namespace unomap::value_internal

#endif  // UNOMAP_LIB_VALUE_RULE_NAMES_H_
