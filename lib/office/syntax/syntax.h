#ifndef UNOMAP_LIB_OFFICE_SYNTAX_SYNTAX_H_
#define UNOMAP_LIB_OFFICE_SYNTAX_SYNTAX_H_

// The grammars of the strings that an office reads. Each check takes any bytes,
// runs in linear time, and reports a bounded number of faults.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "lib/office/release.h"
#include "unomap/diagnostic.h"
#include "unomap/internal/layers.h"

namespace unomap::office_internal {

enum class Transfer : std::uint8_t { kStore, kLoad };

// The texts are safe on a terminal, and quote no password.
struct TextFault {
  Severity severity;
  std::string message;
  std::string hint;
};
using TextFaults = std::vector<TextFault>;

// FilterOptions, as an office of that release reads them.
TextFaults CheckCsvOptions(std::string_view text, Transfer transfer,
                           Release release);
TextFaults CheckTextOptions(std::string_view text, Transfer transfer,
                            Release release);
TextFaults CheckWriterHtmlOptions(std::string_view text, Transfer transfer,
                                  Release release);
TextFaults CheckCalcHtmlOptions(std::string_view text, Transfer transfer,
                                Release release);

// One part of a FilterOptions string, for `unomap filters show`.
struct TokenHelp {
  // A position from 1, or a word.
  std::string name;
  std::string takes;
};
std::vector<TokenHelp> DescribeCsvOptions(Transfer transfer);
std::vector<TokenHelp> DescribeTextOptions(Transfer transfer);
std::vector<TokenHelp> DescribeWriterHtmlOptions(Transfer transfer);
std::vector<TokenHelp> DescribeCalcHtmlOptions(Transfer transfer);

TextFaults CheckPageRange(std::string_view text);

// Whether it may have user:password@host, or a password among its parameters.
bool MayHoldUrlPassword(std::string_view url);

// Where a document is loaded from or stored to. Whether private:stream has its
// stream is for the caller to check.
TextFaults CheckDocumentUrl(std::string_view url, Transfer transfer);
// The same for another file, such as a picture. It may be empty or of any other
// scheme, and only a path in place of a URL is an error.
TextFaults CheckFileUrl(std::string_view url, Transfer transfer);
// In lower case and without its dot. Empty if the URL or path names no file.
std::string ExtensionOf(std::string_view url);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_SYNTAX_SYNTAX_H_
