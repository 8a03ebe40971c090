#pragma once

#include "equicut/read/options.hpp"
#include "equicut/schedule/poll.hpp"
#include "formats/table/grid.hpp"

namespace equicut::detail {

/// `seats` and `limits` name rows or columns, or are empty. The summary has only remarks.
schedule::Poll poll_from_table(const Grid& grid, const ReadOptions& options, const std::string& seats,
                               const std::string& limits);

}  // namespace equicut::detail
