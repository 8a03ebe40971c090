// A row for each agent, and a column for each item or cell of the cake. Forms and polls lie this way, with
// other columns about the agent among them.

#include <fmt/format.h>

#include "formats/table/headings.hpp"
#include "formats/table/numerals.hpp"
#include "formats/table/reading.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

Keys keys_on_top(const Table& table, const std::vector<std::size_t>& columns, std::size_t corner) {
  std::vector<std::string> titles;
  std::vector<Row> parts;
  for (const Row& row : table.header) titles.emplace_back(row[corner]);
  for (const std::size_t c : columns) {
    parts.push_back({table.columns[c].number, {}});
    for (const Row& row : table.header) parts.back().cells.push_back(row[c]);
  }
  const auto axis = table.goods ? ReadOptions::AxisColumn::labels : table.options.axis;
  // One heading over all the columns says nothing of any.
  const auto differ = [](const Row& a, const Row& b) { return !b[0].empty() && a[0] != b[0]; };
  if (titles.size() == 2 && !table.goods && parts.size() > 1 && !holds_time(parts[0][0]) &&
      !is_day_or_month(parts[0][0]) && std::ranges::adjacent_find(parts, differ) == parts.end()) {
    for (Row& part : parts) part.cells.erase(part.cells.begin());
    return {{titles[1]}, parts, axis};
  }
  Keys keys(titles, parts, axis);
  if (table.header.size() > 1 && !table.goods && keys.width == table.header.size()) return keys;

  // A poll may give the month, the day and the time in a row each, and leave out those that repeat. A form
  // asks one question of several items, which it adds in brackets.
  const auto question = [&](std::size_t c) { return question_in(table.columns[c].heading); };
  const bool bracketed = columns.size() > 1 && std::ranges::all_of(columns, [&](std::size_t c) {
                           return !question(c).empty() && question(c) == question(columns[0]);
                         });
  std::string_view month;
  std::string_view day;
  for (std::size_t k = 0; k < columns.size(); ++k) {
    const std::string& heading = table.columns[columns[k]].heading;
    month = parts[k][0].empty() ? month : parts[k][0];
    day = parts[k][1].empty() ? day : parts[k][1];
    const std::string dated = fmt::format("{} {} {}", day, month, parts[k][2]);
    const bool has_three = table.header.size() == 3 && holds_time(dated);
    parts[k].cells = {has_three   ? trimmed(keys.store->keep(dated))
                      : bracketed ? in_brackets(heading)
                                  : std::string_view(heading)};
  }
  // The numbers on top of a poll may be dates that a spreadsheet has left as numbers.
  const bool is_dated =
      table.columns[columns[0]].content == Content::answers && number_in(parts[0][0]) > 20'000;
  Keys joined(table.header.empty() ? titles : std::vector{is_dated ? "date" : table.columns[corner].heading},
              parts, axis);
  // A second row may only give the units.
  if (joined.form == Keys::Form::labels && keys.form == Keys::Form::single && table.header.size() == 2 &&
      !table.goods &&
      std::ranges::adjacent_find(keys.rows, {}, [](const Row& row) { return row[0]; }) == keys.rows.end())
    return keys;
  for (Row& row : joined.rows) row.cells[0] = joined.store->keep(std::string(row[0]));
  return joined;
}

// The sums of the first rows and of their columns, unless a cell is no number.
std::pair<std::vector<Rational>, std::vector<Rational>> totals_of(const Table& table,
                                                                  const std::vector<std::size_t>& columns) {
  std::vector<Rational> rows(table.sample.size());
  std::vector<Rational> sums(columns.size());
  for (std::size_t r = 0; r < rows.size(); ++r) {
    for (std::size_t k = 0; k < columns.size(); ++k) {
      const Rational value = number_in(table.sample[r][columns[k]]).value_or(0);
      rows[r] += value;
      sums[k] += value;
    }
  }
  return {rows, sums};
}

// Agents' totals are alike, whether in points or in money, and those of items are not.
bool adds_up_as_if_turned(const Table& table, const std::vector<std::size_t>& columns) {
  if (table.sample.size() < 2 || columns.size() < 2) return false;
  const auto [rows, sums] = totals_of(table, columns);
  const auto [least, most] = std::ranges::minmax(sums);
  const auto [poorest, richest] = std::ranges::minmax(rows);
  return (least == most && poorest != richest && (most == 1 || (most / 10).is_integer())) ||
         (rows.size() > sums.size() && 2 * most <= 3 * least && poorest > 0 && richest >= 10 * poorest);
}

// A form may also ask for numbers that are no values. Those stand beside answers in words, or dwarf the
// scores.
void question_stray_numbers(Reading& reading, const Table& table, const std::vector<std::size_t>& columns,
                            bool is_form) {
  if (columns.size() < 3 || table.sample.size() < 2) return;
  const std::vector<Rational> sums = totals_of(table, columns).second;
  const auto top = static_cast<std::size_t>(std::ranges::max_element(sums) - sums.begin());
  const bool dwarfs =
      std::ranges::count_if(sums, [&](const Rational& sum) { return 5 * sum >= sums[top]; }) == 1 &&
      sums[top] > 12 * table.sample.size();
  const bool among_words = sums[top] > 0 &&
                           2 * table.columns_of({Content::answers}).size() > columns.size() &&
                           table.columns[columns[top]].content == Content::numbers;
  const std::string argument = table.argument_for(columns[top]);
  if (table.columns[columns[top]].is_kept || !(among_words || (dwarfs && is_form))) return;
  reading.question = Question(
      fmt::format("the numbers under {} are unlike the other values", table.called(columns[top])),
      {{{{"--ignore", argument}}, "leaves them out"}, {{{"--keep", argument}}, "takes them as values"}});
  if (among_words || !table.goods) return;
  // A house does dwarf a vase.
  reading.matrix.remarks +=
      fmt::format("; if {} is no item, --ignore {} leaves it out", table.called(columns[top]), argument);
  reading.question.reset();
}

}  // namespace

std::optional<Reading> agents_in_rows(const Table& table) {
  if (!allows_plain_layouts(table.options) || table.options.agents_in == ReadOptions::Layout::columns)
    return std::nullopt;
  const Names names(table);
  Reading reading{{{{"--agents-in", "rows"}}}, all_left_out(table), {}, names.doubts};
  names.give_to(reading, table);
  Matrix& matrix = reading.matrix;

  std::vector<std::size_t> columns;
  for (std::size_t c = 0; c < table.columns.size(); ++c) {
    const Column& column = table.columns[c];
    if (reading.roles[c] == "names") continue;
    // An item for which nobody has given a value is still an item.
    const bool unanswered = column.content == Content::nothing && !names_clutter(column.heading);
    if (column.holds_values() || unanswered ||
        (column.content == Content::sums && table.options.rows && !table.goods))
      columns.push_back(c);
    const bool is_axis = column.content == Content::times || (c == 0 && is_day_or_month(table.sample[0][0]));
    if (!table.goods && is_axis && table.options.names.empty()) reading.doubts = std::max(reading.doubts, 1);
  }
  // Where most headings are times, or parts of one question, a column with another heading is something else.
  const auto keep_only = [&](const auto& fits, const char* role) {
    const auto is_odd = [&](std::size_t c) {
      return !fits(table.columns[c].heading) && !table.columns[c].is_kept;
    };
    const auto odd = std::ranges::count_if(columns, is_odd);
    if (std::ssize(columns) - odd < 2 || 2 * odd >= std::ssize(columns) ||
        table.options.axis != ReadOptions::AxisColumn::detect)
      return;
    for (const std::size_t c : columns) reading.roles[c] = is_odd(c) ? role : reading.roles[c];
    std::erase_if(columns, is_odd);
  };
  keep_only(holds_time, "left out as no time");
  const std::string_view question =
      columns.empty() ? "" : question_in(table.columns[columns[columns.size() / 2]].heading);
  keep_only([&](std::string_view heading) { return question_in(heading) == question || question.empty(); },
            "left out as another question");
  if (std::ranges::none_of(columns, [&](std::size_t c) { return table.columns[c].holds_values(); }))
    refuse_without_values(table);
  for (const std::size_t c : columns) {
    reading.roles[c] = table.goods ? "an item" : "a cell";
    matrix.is_poll = matrix.is_poll || table.columns[c].content == Content::answers;
  }
  matrix.keys = keys_on_top(table, columns, names.column.value_or(0));
  matrix.keys.across = true;
  matrix.columns = columns;
  matrix.entry = [&table, columns](std::size_t agent, std::size_t key) {
    return Matrix::Entry{table.body[agent][columns[key]], table.body[agent].line};
  };
  matrix.prompt = table.columns[columns.back()].heading;
  if (!table.goods) matrix.remarks = "; agents in rows";
  question_stray_numbers(reading, table, columns, names.column > 0U);
  reading.advice.outcome = "makes each row an agent, such as " + in_quotes(matrix.agents[0]);
  const std::string& corner = table.columns[0].heading;
  reading.is_usual = table.goods && (names.column != 0U || corner.empty() || names_rows(corner) ||
                                     mentions_agents(corner) || !adds_up_as_if_turned(table, columns));
  return reading;
}

}  // namespace equicut::detail
