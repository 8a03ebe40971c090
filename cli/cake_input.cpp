#include "cli/cake_input.hpp"

namespace equicut::cli {

Option split_option() { return {"--split", "RULE", "window (the default), literal or algebraic"}; }

Option full_option() { return {"--full", "", "List every interval or item in the text"}; }

}  // namespace equicut::cli
