#pragma once

// What a table says of each cell of the cake, or of each item: a label, or a position in up to three parts.

#include <memory>

#include "formats/table/grid.hpp"
#include "formats/table/moment.hpp"

namespace equicut::detail {

struct Keys {
  enum class Form { none, labels, single, date_and_time, date_from_and_to, from_and_to };
  /// Takes as many of the first parts of these rows as belong together. There is a heading for each part.
  Keys(std::vector<std::string> titles, std::vector<Row> parts, ReadOptions::AxisColumn axis);

  Form form = Form::none;
  std::vector<std::string> headings;
  std::vector<Row> rows;
  /// How many parts it took.
  std::size_t width = 0;
  /// Whether they run along the top of the table, so that a `Row::line` is the number of a column.
  bool across = false;
  /// Holds the parts that were joined or spelt out.
  std::shared_ptr<CellStore> store = std::make_shared<CellStore>();

  [[nodiscard]] std::string place(std::size_t row) const;
  /// The position in a row, unless it has none. The form is neither `none` nor `labels`.
  [[nodiscard]] std::optional<Span> span(std::size_t row, char decimal) const;

 private:
  void join(std::size_t count, std::string_view mark);
  void spell_out_numbers();
  [[nodiscard]] Form form_of_positions() const;
};

/// The first position in a column, if most of its first rows have one.
std::optional<Moment> typical_moment(std::span<const Row> rows, std::size_t column);

}  // namespace equicut::detail
