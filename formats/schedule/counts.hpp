#pragma once

// The row or the column of a table that --seats or --at-most names. It is set apart before the rest is read.

#include <map>

#include "formats/table/reading.hpp"

namespace equicut::detail {

class Counts {
 public:
  /// With an empty `name` there are none. `of_slots` tells the seats of slots from the limits of people.
  Counts(const Grid& grid, std::string name, bool of_slots);

  /// Takes the row out of `rows`, or adds the column to those that `options` ignores.
  void set_apart(std::vector<Row>& rows, ReadOptions& options) const;
  [[nodiscard]] bool is_row() const { return row_ != nullptr; }
  [[nodiscard]] bool is_column() const { return !name_.empty() && !is_row(); }

  /// Says that an entry of the key or agent `index` stands in this line.
  void note(std::size_t index, std::size_t line);
  /// The count for that key or agent. A blank is no limit, and an error for seats.
  [[nodiscard]] std::optional<std::size_t> of(std::size_t index, const Table& table,
                                              const Matrix& matrix) const;
  /// The number from 1 of its column.
  [[nodiscard]] std::size_t column(const Table& table) const;
  /// Call this before each reading of the table.
  void start_afresh() {
    lines_.clear();
    column_.reset();
  }

 private:
  [[nodiscard]] const char* flag() const { return of_slots_ ? "--seats" : "--at-most"; }
  [[nodiscard]] std::optional<std::size_t> count_at(const Row& row, std::size_t column) const;

  const Grid& grid_;
  std::string name_;
  bool of_slots_;
  const Row* row_ = nullptr;
  std::multimap<std::size_t, std::size_t> lines_;
  mutable std::optional<std::size_t> column_;  // Finding it can take a pass over the grid.
};

/// Throws `InputError` if a row or a column is headed like seats or limits, and no flag says what it is.
void question_unnamed_counts(const Grid& grid, const ReadOptions& options, std::vector<std::string> named);

}  // namespace equicut::detail
