// The example of properties in docs/connections.md.

#include <iostream>

#include "unomap/headless_office.h"
#include "unomap/remote.h"

namespace remote = unomap::remote;

int main() {
  const auto process = remote::HeadlessOffice::Start();
  const auto office = remote::Connection::Open(process->where());
  const remote::Handle document =
      office->Create("com.sun.star.frame.Desktop")
          .Call("loadComponentFromURL", {"private:factory/swriter", "_blank", 0,
                                         office->Options({{"Hidden", true}})});
  // The page begins
  const remote::Handle text = document.Get("Text");
  absl::Status status = text.Set("String", "One\rTwo").status();
  const auto italic = office->Constant("com.sun.star.awt.FontSlant.ITALIC");
  const auto paragraphs = text.Elements();
  for (const remote::Result& each : *paragraphs) {
    status.Update(each.Set("CharHeight", 14).status());
    status.Update(each.Set("CharPosture", italic).status());
    std::cout << *each.Get("String").As<std::string>() << " "
              << *each.Get("CharHeight").As<double>() << " "
              << each.Get("CharPosture").As<unomap::Enumerator>()->name << "\n";
  }
  std::cout << text.Get("Strng").status().message() << "\n";
  // The page ends
  return status.ok() ? 0 : 1;
}
