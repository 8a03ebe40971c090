#pragma once

// A table without its titles and empty margins: a heading for each column, and rows of cells.

#include "equicut/io/read_options.hpp"
#include "lib/table/csv.hpp"
#include "lib/table/numerals.hpp"

namespace equicut::detail {

class Sheet {
 public:
  /// `turned` exchanges rows and columns.
  Sheet(std::string_view text, const ReadOptions& options, bool turned);

  /// Empty where the table gives none.
  std::vector<std::string> headings;
  std::vector<CsvRow> rows;
  /// The row after the last of `rows`, if `ReadOptions::rows` cut it off.
  std::optional<CsvRow> next_row;
  /// Each after a semicolon, for a summary.
  std::string remarks;

  [[nodiscard]] bool has_header() const { return has_header_; }
  [[nodiscard]] std::string place(const CsvRow& row) const;
  /// "empty", "text" or "a total", for a column that holds no values of its own.
  [[nodiscard]] std::optional<std::string> why_unused(std::size_t column) const;

  void move_to_front(std::size_t column);

  /// Settles the decimal mark from these columns. Call it before `value`.
  void read_numbers_in(const std::vector<std::size_t>& columns);
  [[nodiscard]] char decimal() const { return decimal_; }
  /// Never negative. Throws `InputError` with the place and `owner`, such as `agent "Ada"`.
  template <class Number>
  Number value(const CsvRow& row, std::size_t column, const std::string& owner);
  /// How many cells `value` has filled, for a summary.
  [[nodiscard]] std::string fill_remark() const;

 private:
  void turn();
  void take_header();
  void take_range();

  ReadOptions options_;
  char separator_;
  bool turned_;
  bool has_header_ = false;
  char decimal_ = '.';
  std::size_t filled_ = 0;
};

/// Whether a heading says that its column names the rows, as "agent" or "time" does.
bool names_rows(std::string_view heading);
/// The same, for agents only.
bool names_agents(std::string_view heading);
/// Whether it is one of `words`, which are in lower case and apart by spaces. A unit in brackets may follow.
bool is_among(std::string_view heading, std::string_view words);

}  // namespace equicut::detail
