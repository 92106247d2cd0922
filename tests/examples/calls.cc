#include <iostream>

#include "unomap/call_checker.h"

int main() {
  // The page begins
  const unomap::Registry types =
      *unomap::LoadRegistry({.office = unomap::Office::kRequired});
  const unomap::CallChecker checker = *unomap::CallChecker::Create(
      types, {*unomap::FilterCatalogue::Load(unomap::Office::kRequired)});
  unomap::Arena arena;
  const unomap::Call request = *unomap::MakeRequest(
      *types.FindMethod("com.sun.star.frame.XStorable::storeToURL"),
      {"file:///tmp/out.pdf", unomap::List({})}, arena);
  std::cout << checker.Check(request, "calc").ToString();
  // The page ends
}
