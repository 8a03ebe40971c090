#pragma once

// A grid on its way to the plain layout: one header, and then a row or a column of numbers for each agent.

#include <span>

#include "equicut/read/options.hpp"
#include "formats/table/grid.hpp"

namespace equicut::detail {

struct Table {
  Grid grid;
  /// For what is left to do, by the readers of the plain layout.
  ReadOptions options;
  bool goods = false;
  /// Each after a semicolon, for a summary.
  std::string remarks{};
  /// The last row with headings, and the first with values. They are the same if there is no header.
  std::size_t header = 0;
  std::size_t first = 0;

  /// Sets `header` and `first`.
  void find_header();
  [[nodiscard]] std::span<Row> body() { return std::span(grid.rows).subspan(first); }
  [[nodiscard]] std::span<const Row> body() const { return std::span(grid.rows).subspan(first); }
  [[nodiscard]] std::string_view heading(std::size_t column) const {
    return first == header ? "" : grid.rows[header][column];
  }
  [[nodiscard]] std::size_t width() const { return width_of(grid.rows); }

  /// By its heading or its number. Throws `InputError` in the name of `flag`.
  [[nodiscard]] std::size_t column_named(std::string_view name, std::string_view flag) const;
  /// What `column_named` takes for it, and a shell leaves alone.
  [[nodiscard]] std::string argument_for(std::size_t column) const;
  /// Blanks them, and says so. The other columns keep their numbers.
  void leave_out(const std::vector<std::size_t>& columns, std::string_view reason);
};

/// What most of a column's first cells are.
enum class Content { nothing, numbers, times, words };
Content content_of(std::span<const Row> rows, std::size_t column);

/// Applies the options that say how the table is laid out. Where its structure shows that one is lacking, an
/// `InputError` gives the flags to add.
Table plain_table(Grid grid, const ReadOptions& options, bool goods);

/// If words stand for the values, makes them numbers.
void apply_scale(Table& table, const std::vector<std::size_t>& columns);

/// The flag that these columns call for, with the words found, or nothing.
std::string scale_advice(const Table& table, const std::vector<std::size_t>& columns);

/// Turn a row for each value, and a row of choices for each agent, into the plain layout.
void pivot_long(Table& table);
void pivot_ranked(Table& table, std::size_t names);

/// Throws `InputError` if pairs of keys show a row for each value.
void refuse_unsaid_long(const Table& table);

}  // namespace equicut::detail
