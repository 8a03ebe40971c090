#pragma once

#include "cli/command.hpp"
#include "equicut/read/options.hpp"

namespace equicut::cli {

/// FILE, then the command's own options, then those on how to read FILE.
std::vector<Option> with_input_options(const std::vector<Option>& own);

inline Option split_option() {
  return {"--split", "RULE", "window (the default), symmetric, literal or algebraic"};
}
inline Option cells_option() {
  return {"--cells", "M", "A public grid of M equal cells; by default the file's own"};
}

inline std::optional<SplitRule> split_rule(const Arguments& arguments) {
  return arguments.has("--split") ? std::optional(split_rule_named(arguments.text("--split"))) : std::nullopt;
}

ReadOptions read_options(const Arguments& arguments);

}  // namespace equicut::cli
