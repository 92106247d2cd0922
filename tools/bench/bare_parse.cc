// The peer for JSON Lines: nlohmann/json parses each line, and nothing more.

#include <fstream>
#include <iostream>
#include <nlohmann/json.hpp>
#include <string>

int main(int argc, char** argv) {
  try {
    std::ifstream file(argc == 2 ? argv[1] : "");
    std::size_t members = 0;
    for (std::string line; std::getline(file, line);)
      members += nlohmann::json::parse(line).size();
    return members > 0 ? 0 : 1;
  } catch (const std::exception& error) {
    std::cerr << error.what() << "\n";
    return 1;
  }
}
