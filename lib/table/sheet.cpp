#include "lib/table/sheet.hpp"

#include <algorithm>

#include "lib/io/limits.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/table/header.hpp"
#include "lib/table/moment.hpp"
#include "lib/text.hpp"

namespace equicut::detail {
namespace {

bool is_total(std::string_view name) {
  return is_among(name, "total totals sum summe gesamt") || lower_case(name) == "grand total";
}

std::size_t width_of(std::span<const CsvRow> rows) {
  std::size_t width = 0;
  for (const CsvRow& row : rows) width = std::max(width, row.cells.size());
  return width;
}

// Keeps the columns in which one of `witnesses` has something.
void drop_empty_columns(std::vector<CsvRow>& rows, std::span<const CsvRow> witnesses) {
  std::vector<bool> used(width_of(rows));
  for (const CsvRow& row : witnesses) {
    for (std::size_t c = 0; c < row.cells.size(); ++c) used[c] = used[c] || !row.cells[c].empty();
  }
  for (CsvRow& row : rows) {
    std::size_t kept = 0;
    for (std::size_t c = 0; c < row.cells.size(); ++c) {
      if (used[c]) std::swap(row.cells[kept++], row.cells[c]);
    }
    row.cells.resize(std::max<std::size_t>(kept, 1));
    if (kept == 0) row.cells[0].clear();
  }
}

void drop_first(std::vector<CsvRow>& rows, std::size_t count) {
  rows.erase(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(count));
}

}  // namespace

bool is_among(std::string_view heading, std::string_view words) {
  if (heading.size() > 100) return false;
  return std::ranges::count(split(words, ' '),
                            lower_case(trimmed(heading.substr(0, heading.find_first_of("(["))))) > 0;
}

bool names_agents(std::string_view heading) {
  return is_among(heading, "agent agents name names person player who student voter user heir");
}

bool names_rows(std::string_view heading) {
  return names_agents(heading) || is_among(heading,
                                           "id index item items label cell slot x position time date hour "
                                           "day month year period from start");
}

Sheet::Sheet(std::string_view text, const ReadOptions& options, bool turned)
    : options_(options),
      separator_(options.separator ? *options.separator : find_separator(text)),
      turned_(turned) {
  rows = parse_csv(text, separator_);
  require_at_most(times(rows.size(), width_of(rows)), max_values, "values");
  if (const std::size_t titles = options.header_rows && !turned ? 0 : count_titles(rows); titles > 0) {
    drop_first(rows, titles);
    remarks += "; skipped " + counted(titles, "title row");
  }
  drop_empty_columns(rows, rows);
  if (turned) turn();
  take_header();
  take_range();
}

void Sheet::turn() {
  std::vector<CsvRow> columns(width_of(rows));
  for (std::size_t c = 0; c < columns.size(); ++c) {
    columns[c].line = c + 1;
    for (const CsvRow& row : rows) columns[c].cells.emplace_back(row[c]);
  }
  rows = std::move(columns);
}

void Sheet::take_header() {
  const std::size_t count = options_.header_rows ? *options_.header_rows : count_header_rows(rows);
  if (count >= rows.size()) throw InputError("there are no rows of numbers, and so no agents");
  has_header_ = count > 0;
  if (count > 2) remarks += "; skipped " + counted(count - 2, "title row");
  if (count != 1) remarks += count == 0 ? "; no header" : "; two header rows";
  drop_empty_columns(rows, std::span(rows).subspan(count == 0 ? 0 : count - 1));
  const auto header = std::span(rows).first(count);
  const std::size_t named = width_of(header);
  headings = headings_of(header, width_of(rows));
  drop_first(rows, count);
  for (const CsvRow& row : rows) {
    // An unquoted decimal comma would shift every later value.
    if (has_header_ && row.cells.size() > named &&
        std::any_of(row.cells.begin() + static_cast<std::ptrdiff_t>(named), row.cells.end(), is_numeral)) {
      throw InputError(
          fmt::format("{}: {}, but the header has {}; --separator sets the mark between cells, and "
                      "--header-rows the header",
                      place(row), counted(row.cells.size(), "cell"), named));
    }
  }
}

void Sheet::take_range() {
  if (const auto range = options_.rows) {
    if (range->first == 0 || range->first > range->last || range->first > rows.size() ||
        (range->last > rows.size() && range->last != SIZE_MAX)) {
      throw InputError(fmt::format("--rows must lie within 1:{}", rows.size()));
    }
    remarks +=
        fmt::format("; rows {} to {} of {}", range->first, std::min(range->last, rows.size()), rows.size());
    if (range->last < rows.size()) next_row = rows[range->last];
    rows.resize(std::min(range->last, rows.size()));
    drop_first(rows, range->first - 1);
  } else if (rows.size() > 1 && is_total(rows.back()[0])) {
    remarks += fmt::format("; left out {} as a total", place(rows.back()));
    rows.pop_back();
  }
}

std::string Sheet::place(const CsvRow& row) const {
  return fmt::format("{} {}", turned_ ? "column" : "line", row.line);
}

std::optional<std::string> Sheet::why_unused(std::size_t column) const {
  if (is_total(headings[column])) return "a total";
  if (std::ranges::any_of(rows, [&](const CsvRow& row) { return is_numeral(row[column]); }))
    return std::nullopt;
  // "12 kW" is an agent's value that cannot be read, not a remark.
  const auto starts_with_number = [&](const CsvRow& row) {
    return !row[column].empty() && is_digit(row[column].front()) && !is_temporal(row[column]);
  };
  if (std::ranges::all_of(rows, starts_with_number)) return std::nullopt;
  return std::ranges::all_of(rows, [&](const CsvRow& row) { return row[column].empty(); }) ? "empty" : "text";
}

void Sheet::move_to_front(std::size_t column) {
  const auto move = [&](std::vector<std::string>& cells) {
    cells.resize(headings.size());
    const auto moved = cells.begin() + static_cast<std::ptrdiff_t>(column);
    std::rotate(cells.begin(), moved, moved + 1);
  };
  move(headings);
  for (CsvRow& row : rows) move(row.cells);
  if (next_row) move(next_row->cells);
}

void Sheet::read_numbers_in(const std::vector<std::size_t>& columns) {
  DecimalMark mark;
  for (const CsvRow& row : rows) {
    for (const std::size_t column : columns) mark.observe(row[column], row.line);
  }
  decimal_ = options_.decimal ? *options_.decimal : mark.decide(separator_);
  if (decimal_ != '.' && decimal_ != ',') throw InputError("the decimal mark must be a point or a comma");
  if (decimal_ == ',') remarks += "; decimal commas";
}

template <class Number>
Number Sheet::value(const CsvRow& row, std::size_t column, const std::string& owner) {
  return at_place(
      [&] { return place(row) + ", " + owner; },
      [&] {
        auto plain = plain_numeral(row[column], decimal_);
        if (!plain && is_numeral(row[column])) {
          if (options_.decimal)
            throw InputError(in_quotes(row[column]) + " has another decimal mark than --decimal gives");
          plain = plain_numeral(row[column], decimal_ == '.' ? ',' : '.');
        }
        if (!plain && !options_.fill) {
          throw InputError(
              (row[column].empty() ? "the cell is empty" : in_quotes(row[column]) + " is not a number") +
              "; --fill 0 reads such cells as 0");
        }
        filled_ += plain ? 0U : 1U;
        Number number = plain ? Number::parse(*plain) : *options_.fill;
        if (number.sign() < 0) throw InputError(fmt::format("the value {} is negative", number.str()));
        return number;
      });
}

std::string Sheet::fill_remark() const {
  return filled_ == 0 ? ""
                      : fmt::format("; filled {} with {}", counted(filled_, "cell"), options_.fill->str());
}

#define INSTANTIATE(N) template N Sheet::value(const CsvRow&, std::size_t, const std::string&);
EQUICUT_FOR_EACH_NUMBER(INSTANTIATE)
#undef INSTANTIATE

}  // namespace equicut::detail
