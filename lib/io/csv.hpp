#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace equicut::detail {

struct CsvRow {
  std::size_t line = 0;  // Where the row starts in its file, from 1.
  std::vector<std::string> cells;
};

/// Splits text into trimmed cells, with quotes as in RFC 4180 and any line ends. Drops empty rows.
std::vector<CsvRow> parse_csv(std::string_view text, char separator);

}  // namespace equicut::detail
