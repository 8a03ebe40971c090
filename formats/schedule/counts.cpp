#include "formats/schedule/counts.hpp"

#include <fmt/format.h>

#include "equicut/messages.hpp"
#include "formats/schedule/slots.hpp"
#include "formats/table/headings.hpp"
#include "formats/table/numerals.hpp"
#include "formats/text/unicode.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

bool is_called(std::string_view text, std::string_view name) { return folded(text) == folded(trimmed(name)); }

// The label of a row that has numbers and nothing else after it.
std::string_view label_of_counts(const Row& row) {
  const auto label = std::ranges::find_if(row.cells, [](std::string_view cell) { return !cell.empty(); });
  const auto is_count = [](std::string_view cell) { return cell.empty() || is_numeral(cell); };
  return label != row.cells.end() && label + 1 != row.cells.end() &&
                 std::all_of(label + 1, row.cells.end(), is_count)
             ? *label
             : "";
}

const char* flag_suggested_by(std::string_view heading) {
  if (is_among(heading, "seats capacity places spots needed quantity qty copies")) return "--seats";
  const bool is_limit =
      is_among(heading, "limit max maximum quota slots shifts") ||
      (mentions(heading, "max maximum most limit") && mentions(heading, "at slots shifts hours"));
  // Max is somebody's name.
  return is_limit && heading != "Max" ? "--at-most" : nullptr;
}

}  // namespace

Counts::Counts(const Grid& grid, std::string name, bool of_slots)
    : grid_(grid), name_(std::move(name)), of_slots_(of_slots) {
  for (std::size_t r = 1; r < grid.rows.size() && !name_.empty(); ++r) {
    if (!is_called(label_of_counts(grid.rows[r]), name_)) continue;
    if (row_ != nullptr)
      throw InputError(fmt::format("{}: several rows are called {}", flag(), in_quotes(name_)));
    row_ = &grid.rows[r];
  }
  const auto has_heading = [&](const Row& row) {
    return std::ranges::any_of(row.cells, [&](std::string_view cell) { return is_called(cell, name_); });
  };
  if (is_column() &&
      std::ranges::none_of(std::span(grid.rows).first(std::min<std::size_t>(grid.rows.size(), 10)),
                           has_heading))
    throw InputError(
        fmt::format("{}: {} is no number, no column, and no row of numbers", flag(), in_quotes(name_)));
}

void Counts::set_apart(std::vector<Row>& rows, ReadOptions& options) const {
  if (is_row()) std::erase_if(rows, [&](const Row& row) { return row.line == row_->line; });
  if (is_column()) options.ignore.push_back(name_);
}

void Counts::note(std::size_t index, std::size_t line) {
  if (!is_column() || line == 0) return;
  const auto after = lines_.upper_bound(index);
  if (after == lines_.begin() || *std::prev(after) != std::pair<const std::size_t, std::size_t>(index, line))
    lines_.emplace_hint(after, index, line);
}

std::size_t Counts::column(const Table& table) const {
  if (column_) return *column_;
  for (const Column& column : table.ignored) {
    const auto names_it = [&](const Row& row) { return is_called(row[column.number - 1], name_); };
    if (is_called(column.heading, name_) || std::ranges::any_of(grid_.rows, names_it))
      return column_.emplace(column.number);
  }
  throw InputError(fmt::format("{}: no column is called {}", flag(), in_quotes(name_)));
}

std::optional<std::size_t> Counts::count_at(const Row& row, std::size_t column) const {
  return at_place(
      [&] { return fmt::format("{}: line {}, column {}", flag(), row.line, column); },
      [&] {
        const std::string_view cell = row[column - 1];
        const auto count = seats_in(cell);
        if (!count && (of_slots_ || !cell.empty()))
          throw InputError(cell.empty() ? "the cell is empty" : in_quotes(cell) + " is not a number");
        return count;
      });
}

std::optional<std::size_t> Counts::of(std::size_t index, const Table& table, const Matrix& matrix) const {
  const char* owner = of_slots_ ? "slot" : "person";
  if (is_row()) {
    if (matrix.columns.empty() || matrix.keys.across != of_slots_)
      throw InputError(fmt::format("{}: {} is a row, but the table has no column for each {}", flag(),
                                   in_quotes(name_), owner));
    return count_at(*row_, table.columns[matrix.columns[index]].number);
  }
  if (!is_column()) return std::nullopt;
  if (!matrix.columns.empty() && matrix.keys.across == of_slots_)
    throw InputError(fmt::format("{}: {} is a column, but the table has no row for each {}", flag(),
                                 in_quotes(name_), owner));
  std::optional<std::size_t> found;
  const auto [first, last] = lines_.equal_range(index);
  for (auto entry = first; entry != last; ++entry) {
    const auto count =
        count_at(*std::ranges::lower_bound(grid_.rows, entry->second, {}, &Row::line), column(table));
    if (entry != first && count != found)
      throw InputError(fmt::format("{}: lines {} and {} give one {} different numbers", flag(), first->second,
                                   entry->second, owner));
    found = count;
  }
  return found;
}

void question_unnamed_counts(const Grid& grid, const ReadOptions& options, std::vector<std::string> named) {
  for (const auto* list : {&options.ignore, &options.keep, &options.exclude, &options.agents})
    named.insert(named.end(), list->begin(), list->end());
  const auto question = [&](std::string_view heading, std::string_view kind, std::string_view otherwise) {
    const char* flag = flag_suggested_by(heading);
    if (flag == nullptr ||
        std::ranges::any_of(named, [&](const auto& name) { return is_called(heading, name); }))
      return;
    throw InputError(fmt::format("the {} {} seems to hold {}:\n  {} {} takes it for that{}", kind,
                                 in_quotes(heading), flag[2] == 's' ? "numbers of seats" : "people's limits",
                                 flag, in_quotes(heading), otherwise));
  };
  for (std::size_t r = 1; r < grid.rows.size(); ++r)
    question(label_of_counts(grid.rows[r]), "row", "; or rename the row");
  for (std::size_t c = 1; !grid.rows.empty() && c < grid.rows[0].cells.size(); ++c) {
    const std::string_view heading = grid.rows[0][c];
    if (is_numeral(grid.rows.back()[c]))
      question(heading, "column",
               fmt::format("\n  --ignore {0} leaves it out\n  --keep {0} takes it as answers",
                           in_quotes(heading)));
  }
}

}  // namespace equicut::detail
