#pragma once

// Where a table's values start, and what its columns are called.

#include "equicut/read/options.hpp"
#include "formats/table/grid.hpp"

namespace equicut::detail {

/// How many rows at the top have one cell of text in a wider table.
std::size_t count_titles(std::span<const Row> rows);

/// How many rows come before the values. Throws a `Question` if the first row could be either. `titles` is
/// how many rows of the file stand above these.
std::size_t count_header_rows(std::span<const Row> rows, std::size_t titles, const ReadOptions& options,
                              bool turned);

/// Names from the last row of `header`, from the one before, or from both. A blank in the upper row continues
/// the heading to its left, as merged cells do.
std::vector<std::string> headings_of(std::span<const Row> header, std::size_t width);

}  // namespace equicut::detail
