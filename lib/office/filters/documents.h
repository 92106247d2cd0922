#ifndef UNOMAP_LIB_OFFICE_FILTERS_DOCUMENTS_H_
#define UNOMAP_LIB_OFFICE_FILTERS_DOCUMENTS_H_

// The kinds of document, and their short names.

#include <span>
#include <string>
#include <string_view>

namespace unomap::office_internal {

struct DocumentKind {
  std::string_view name;
  std::string_view service;
  // As in a sentence.
  std::string_view noun;
};

// A document that has two of the services is of the earlier kind.
inline constexpr DocumentKind kDocumentKinds[] = {
    {"master", "com.sun.star.text.GlobalDocument", "master document"},
    {"web", "com.sun.star.text.WebDocument", "web page"},
    {"writer", "com.sun.star.text.TextDocument", "text document"},
    {"calc", "com.sun.star.sheet.SpreadsheetDocument", "spreadsheet"},
    {"impress", "com.sun.star.presentation.PresentationDocument",
     "presentation"},
    {"draw", "com.sun.star.drawing.DrawingDocument", "drawing"},
    {"math", "com.sun.star.formula.FormulaProperties", "formula"},
};

// By its short name or its service. Null for anything else.
inline const DocumentKind* FindDocumentKind(std::string_view name) {
  for (const DocumentKind& kind : kDocumentKinds) {
    if (name == kind.name || name == kind.service) return &kind;
  }
  return nullptr;
}

// Of an object with these services.
inline const DocumentKind* FindDocumentKind(
    std::span<const std::string> services) {
  for (const DocumentKind& kind : kDocumentKinds) {
    for (const std::string& service : services) {
      if (service == kind.service) return &kind;
    }
  }
  return nullptr;
}

// Any other name stays as it is.
inline std::string_view ServiceOfDocument(std::string_view name) {
  const DocumentKind* kind = FindDocumentKind(name);
  return kind != nullptr ? kind->service : name;
}
inline std::string_view ShortNameOfDocument(std::string_view service) {
  const DocumentKind* kind = FindDocumentKind(service);
  return kind != nullptr ? kind->name : service;
}

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_FILTERS_DOCUMENTS_H_
