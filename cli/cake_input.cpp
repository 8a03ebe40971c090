#include "cli/cake_input.hpp"

namespace equicut::cli {

std::vector<Option> with_input_options(const std::vector<Option>& own) {
  std::vector<Option> options{{"FILE", "", "A table or JSON; - is standard input"}};
  options.insert(options.end(), own.begin(), own.end());
  return options;
}

Option split_option() { return {"--split", "RULE", "window (the default), literal or algebraic"}; }

Option full_option() { return {"--full", "", "List every interval or item in the text"}; }

}  // namespace equicut::cli
