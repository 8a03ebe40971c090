#pragma once

// A table without its titles and empty margins: a heading for each column, and rows of cells.

#include "equicut/read/options.hpp"
#include "formats/table/grid.hpp"
#include "formats/table/headings.hpp"
#include "formats/table/numerals.hpp"

namespace equicut::detail {

class Sheet {
 public:
  /// `turned` exchanges rows and columns. The text of `grid`'s cells must outlive it.
  Sheet(const Grid& grid, const ReadOptions& options, bool turned);

  /// Empty where the table gives none.
  std::vector<std::string> headings;
  std::vector<Row> rows;
  /// The row after the last of `rows`, if `ReadOptions::rows` cut it off.
  std::optional<Row> next_row;
  /// Each after a semicolon, for a summary.
  std::string remarks;
  /// What the dates in the rows that `ReadOptions::rows` cut off show.
  std::optional<ReadOptions::DateOrder> date_order;
  /// For cells that have been rewritten.
  CellStore store;

  [[nodiscard]] bool has_header() const { return has_header_; }
  [[nodiscard]] std::string place(const Row& row) const;
  /// "empty", "text", "row numbers" or "a total", for a column that holds no values of its own.
  [[nodiscard]] std::optional<std::string> why_unused(std::size_t column) const;

  void move_to_front(std::size_t column);

  /// Settles the decimal mark from these columns. Call it before `value`.
  void read_numbers_in(const std::vector<std::size_t>& columns);
  [[nodiscard]] char decimal() const { return decimal_; }
  /// Never negative. Throws `InputError` with the place and `owner`, such as `agent "Ada"`.
  template <class Number>
  Number value(const Row& row, std::size_t column, const std::string& owner);
  /// How many cells `value` has filled, for a summary.
  [[nodiscard]] std::string fill_remark() const;

 private:
  void turn();
  void take_header();
  void refuse_unsaid_header() const;
  void take_range();
  void drop_totals();
  [[nodiscard]] bool is_missing(std::string_view cell) const;
  [[nodiscard]] std::string why_unreadable(const Row& row, std::size_t column) const;

  ReadOptions options_;
  char separator_;
  bool turned_;
  bool has_header_ = false;
  char decimal_ = '.';
  std::size_t filled_ = 0;
};

}  // namespace equicut::detail
