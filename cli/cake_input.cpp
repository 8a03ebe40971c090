#include "cli/cake_input.hpp"

#include "equicut/lp/compare.hpp"

namespace equicut::cli {

std::vector<std::string> cake_mechanism_names() {
  std::vector<std::string> names;
  for (const auto& mechanism : all_cake_mechanisms()) names.push_back(mechanism.name);
  return names;
}

Option split_option() { return {"--split", "RULE", "window (the default), literal or algebraic"}; }

Option full_option() { return {"--full", "", "List every interval or item in the text"}; }

}  // namespace equicut::cli
