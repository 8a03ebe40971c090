#pragma once

// The cells of a table, before anything is known of their meaning.

#include <algorithm>
#include <deque>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace equicut::detail {

struct Row {
  std::size_t line = 0;  // Where the row starts in its file, from 1.
  std::vector<std::string_view> cells;

  /// Empty beyond the end of a short row.
  std::string_view operator[](std::size_t column) const { return column < cells.size() ? cells[column] : ""; }
};

inline std::size_t width_of(std::span<const Row> rows) {
  std::size_t width = 0;
  for (const Row& row : rows) width = std::max(width, row.cells.size());
  return width;
}

/// Holds the text of cells that is not in their file as it stands.
class CellStore {
 public:
  std::string_view keep(std::string text) { return texts_.emplace_back(std::move(text)); }

 private:
  std::deque<std::string> texts_;
};

/// A cell whose formula was never calculated has this text, and then its address. It is an error unless it is
/// left out.
constexpr std::string_view uncalculated = "#UNCALCULATED! ";

/// A table as its file has it, without empty rows and without empty cells at the end of a row.
struct Grid {
  std::vector<Row> rows;
  /// The lines above it that start with "# ". The last one is split into cells, in case it is the header.
  std::size_t comments = 0;
  Row last_comment;
  char separator = ',';
  CellStore store;
};

}  // namespace equicut::detail
