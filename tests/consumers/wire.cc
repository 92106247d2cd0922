#include <cstdio>

#include "unomap/registry.h"
#include "unomap/urp.h"

int main() {
  const unomap::Registry types = *unomap::RegistryBuilder().Build();
  unomap::urp::Buffer bytes;
  if (!unomap::urp::Encoder(types)
           .Encode(*types.FindType("any"), unomap::Value::Of(5), bytes)
           .ok())
    return 1;
  for (const auto each : bytes.bytes())
    std::printf("%02x", static_cast<int>(each));
}
