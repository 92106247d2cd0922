#ifndef UNOMAP_TESTS_PEERS_IDL_TEXT_H_
#define UNOMAP_TESTS_PEERS_IDL_TEXT_H_

// Definitions as unoidl-read prints them, but without any white space.

#include <map>
#include <string>

#include "unomap/definition.h"

namespace unomap::test {

std::string IdlText(const Definition& definition);

// Runs unoidl-read. Gives the last registry's entities, by name.
std::map<std::string, std::string> UnoidlRead(const std::string& registries);

}  // namespace unomap::test

#endif  // UNOMAP_TESTS_PEERS_IDL_TEXT_H_
