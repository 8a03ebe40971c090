// A row for each agent, which lists her choices with the best first.

#include <set>

#include <fmt/format.h>

#include "formats/table/headings.hpp"
#include "formats/table/reading.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {

std::optional<Reading> lists_of_choices(const Table& table) {
  const ReadOptions& options = table.options;
  if (!options.ranked &&
      (!allows_plain_layouts(options) || !options.scale.empty() || options.agents_in || options.ranks))
    return std::nullopt;
  if (!options.long_columns.empty()) return std::nullopt;
  if (options.ranked && (!options.scale.empty() || options.ranks || options.ticks))
    throw InputError("--ranked gives the values itself, and goes with none of --scale, --ranks and --ticks");
  const auto lists_choices = [](const Column& column) {
    if (column.content == Content::times) return names_ranks(column.heading);
    return (column.content == Content::answers || column.content == Content::lists) &&
           !names_a_day(column.heading) && !holds_time(column.heading);
  };
  if (!options.ranked && std::ranges::none_of(table.columns, lists_choices)) return std::nullopt;
  const Names names(table);
  Reading reading{.advice = {{{"--ranked"}}, "reads each row as a list of choices, best first"},
                  .roles = all_left_out(table),
                  .must_ask = !options.ranked};
  names.give_to(reading, table);
  std::vector<std::size_t> columns;
  const bool says_so = std::ranges::any_of(table.columns, names_ranks, &Column::heading);
  for (std::size_t c = names.column ? *names.column + 1 : 0; c < table.columns.size(); ++c) {
    const Column& column = table.columns[c];
    // Before the first heading that speaks of choices, a column is about something else.
    const bool is_choice =
        names_ranks(column.heading) || (lists_choices(column) && !(says_so && columns.empty()));
    const bool may_be = column.content != Content::addresses && column.content != Content::stamps &&
                        column.content != Content::ids && !names_clutter(column.heading);
    if (reading.roles[c] == "names" ||
        !(is_choice || (options.ranked && may_be && !(says_so && columns.empty()))))
      continue;
    columns.push_back(c);
    reading.roles[c] = "choices";
  }

  Matrix& matrix = reading.matrix;
  Labels items;
  std::map<std::pair<std::size_t, std::size_t>, Matrix::Entry> entries;
  std::set<std::pair<std::size_t, std::size_t>> neighbours;
  std::vector<std::string> repeats;
  for (std::size_t i = 0; i < table.body.size(); ++i) {
    const Row& row = table.body[i];
    std::vector<std::size_t> choices;
    for (const std::size_t c : table.summaries.contains(i) ? std::vector<std::size_t>() : columns) {
      for (const std::string_view choice : columns.size() == 1 ? entries_in(row[c]) : split(row[c], ';')) {
        if (trimmed(choice).empty() || std::ranges::count(options.missing, trimmed(choice)) > 0) continue;
        if (!options.ranked && (is_usual_answer(choice) || (!says_so && holds_time(choice))))
          return std::nullopt;
        const std::size_t item = items.place_of(trimmed(choice), row.line);
        if (!entries.emplace(std::pair(i, item), Matrix::Entry()).second) {
          repeats.push_back(fmt::format("{} in line {}", in_quotes(trimmed(choice)), row.line));
          continue;
        }
        if (!choices.empty()) neighbours.emplace(choices.back(), item);
        choices.push_back(item);
      }
    }
    for (std::size_t k = 0; k < choices.size(); ++k)
      entries[{i, choices[k]}] = {matrix.store->keep(std::to_string(choices.size() - k)), row.line};
  }
  // Grades repeat within a row, and ticked boxes come in the same order in every row. Choices do neither.
  const bool in_one_order = std::ranges::none_of(neighbours, [&](const auto& pair) {
    return neighbours.contains({pair.second, pair.first});
  });
  const bool is_unlikely =
      3 * repeats.size() > table.body.size() || items.rows.size() < columns.size() ||
      (columns.size() == 1 ? in_one_order : columns.size() == 2 && items.rows.size() < 4);
  if (!options.ranked && !says_so && is_unlikely) return std::nullopt;
  if (items.rows.empty()) refuse_without_values(table);
  // Where the headings speak of choices, or the words are too many for grades, nothing else explains them.
  if (says_so || (columns.size() > 1 && items.rows.size() > std::max<std::size_t>(columns.size(), 5)))
    reading.doubts = -1;
  matrix.keys = Keys({""}, items.rows, table.goods ? ReadOptions::AxisColumn::labels : options.axis);
  fill_matrix(matrix, std::move(entries), "0");
  matrix.remarks = "; ranks became values, from 1 for the last upwards, and unranked items 0";
  if (!repeats.empty()) matrix.remarks += "; left out as repeated: " + listed(repeats, 4);
  return reading;
}

}  // namespace equicut::detail
