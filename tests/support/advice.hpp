#pragma once

#include <regex>
#include <string>

namespace equicut::test {

inline constexpr const char* convert_case = "cd cases/tables && equicut convert ";

/// The flags in a message, with values for those that only the user can know.
inline std::string advice_in(std::string message) {
  for (const auto& [blank, filled] : {std::pair{"(yes|Yes|Keen)=N", "$1=2"},
                                      {"(maybe|Ifneedbe)=N", "$1=1"},
                                      {"=N", "=0"},
                                      {" ZONE", " Europe/Berlin"}})
    message = std::regex_replace(message, std::regex(blank), filled);
  const std::regex flag(R"(--ranked|--[a-z-]+ ("[^"]*"|\S*[^\s,]))");
  std::string flags;
  for (auto match = std::sregex_iterator(message.begin(), message.end(), flag);
       match != std::sregex_iterator(); ++match) {
    if (flags.find(match->str().substr(0, 7)) == std::string::npos) flags += " " + match->str();
  }
  return flags;
}

}  // namespace equicut::test
