#pragma once

#include "cli/command.hpp"
#include "equicut/io/read_options.hpp"

namespace equicut::cli {

/// FILE, then the command's own options, then those on how to read FILE.
std::vector<Option> with_input_options(const std::vector<Option>& own);

ReadOptions read_options(const Arguments& arguments);

}  // namespace equicut::cli
