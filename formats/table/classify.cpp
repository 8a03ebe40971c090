// What each row and column holds, going by its cells and its heading alone.

#include <array>
#include <set>

#include <fmt/format.h>

#include "formats/table/headings.hpp"
#include "formats/table/moment.hpp"
#include "formats/table/numerals.hpp"
#include "formats/table/table.hpp"
#include "formats/text/unicode.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

using Cells = std::vector<std::string_view>;
constexpr std::size_t sample_size = 200;

// Those that are not gaps.
Cells cells_of(const Table& table, std::size_t column) {
  Cells cells;
  for (const Row& row : table.sample) {
    if (!is_gap(row[column]) && std::ranges::count(table.options.missing, row[column]) == 0)
      cells.push_back(row[column]);
  }
  return cells;
}

template <class Test>
bool most(const Cells& cells, const Test& test) {
  return 2 * std::ranges::count_if(cells, test) > std::ssize(cells);
}

bool all_differ(const Cells& cells) { return std::set(cells.begin(), cells.end()).size() == cells.size(); }

// Slots are evenly spaced or start at round times. Submissions are neither.
bool are_stamps(const Cells& cells, std::string_view heading) {
  std::vector<Rational> hours;
  for (const std::string_view cell : cells) {
    const auto span = parse_span(cell, '.');
    if (span && !span->to && span->from.date && span->from.hours) hours.push_back(*span->from.hours);
  }
  std::set<Rational> steps;
  for (std::size_t r = 1; r < hours.size(); ++r)
    steps.insert(hours[r] - hours[r - 1] + (hours[r] < hours[r - 1] ? 24 : 0));
  if (hours.size() > 3 && steps.size() == 1) return false;
  return names_stamps(heading) ||
         std::ranges::any_of(hours, [](const Rational& time) { return !(time * 12).is_integer(); });
}

bool are_lists(const Cells& cells, std::string_view heading) {
  const auto is_range = [](std::string_view entry) {
    return is_digit(entry.front()) && !is_numeral(entry) &&
           (std::ranges::any_of(std::array{"-", "–", " to "}, [&](const char* dash) {
             return entry.find(dash) != std::string_view::npos;
           }));
  };
  const std::set different(cells.begin(), cells.end());
  Cells entries;
  for (const std::string_view cell : different)
    std::ranges::copy(entries_in(cell), std::back_inserter(entries));
  if (names_a_day(heading) && std::ranges::any_of(entries, is_range)) return true;
  return entries.size() > different.size() && !names_remarks(heading) &&
         (most(entries, holds_time) || !question_in(heading).empty() || !all_differ(entries) ||
          (different.size() == 1 && cells.size() > 1));
}

Content content_of(const Table& table, std::size_t c) {
  const std::string& heading = table.columns[c].heading;
  const Cells cells = cells_of(table, c);
  const bool has_numbers =
      std::ranges::any_of(table.body, [&](const Row& row) { return is_numeral(row[c]); }) &&
      (cells.size() == sample_size || std::ranges::any_of(cells, is_numeral));
  const auto is_filled = [&](const Row& row) { return !is_gap(row[c]); };
  if (cells.empty() && (table.sample.size() < sample_size || std::ranges::none_of(table.body, is_filled)))
    return Content::nothing;
  if (c > 0 && is_total(heading, c + 1 == table.columns.size())) return Content::sums;
  // A quiz gives its score as "3 / 5".
  if (is_among(heading, "score") &&
      most(cells, [](std::string_view cell) { return cell.find(" / ") != std::string_view::npos; }))
    return Content::sums;
  if (most(cells, is_numeral)) {
    if (c == 0 && table.header.empty() && table.goods && cells[0] == "1" && !table.sample[0][1].empty() &&
        !is_numeral(table.sample[0][1]))
      return Content::ids;
    if (names_ids(heading)) return Content::ids;
    const bool whole =
        std::ranges::all_of(cells, [](std::string_view cell) { return std::ranges::all_of(cell, is_digit); });
    return c > 0 && whole && names_details(heading, table.goods) ? Content::details : Content::numbers;
  }
  if (most(cells, is_address)) return Content::addresses;
  if ((c > 0 || std::ranges::any_of(table.columns, names_agents, &Column::heading)) &&
      !mentions_agents(heading) && are_lists(cells, heading))
    return Content::lists;
  if (most(cells, is_temporal)) return are_stamps(cells, heading) ? Content::stamps : Content::times;
  if (names_stamps(heading) && most(cells, holds_time)) return Content::stamps;
  // A word among numbers is a gap, and "12 kW" a value that cannot be read. Each gets its own message later.
  const auto has_unit = [](std::string_view cell) { return is_digit(cell.front()) && !rank_in(cell); };
  if (cells.empty() || (c > 0 && !names_remarks(heading) && !mentions_agents(heading) &&
                        (has_numbers || std::ranges::all_of(cells, has_unit))))
    return Content::numbers;
  const auto is_short = [](std::string_view cell) { return std::ranges::count(cell, ' ') < 5; };
  return cells.size() == table.sample.size() && all_differ(cells) && most(cells, is_short) &&
                 !names_remarks(heading)
             ? Content::names
             : Content::words;
}

// Answers are the words of the scale, or words that several columns share. Names and remarks are not shared.
void find_answers(Table& table) {
  std::vector<std::size_t> worded = table.columns_of({Content::words, Content::names});
  std::erase_if(worded, [&](std::size_t c) {
    return names_agents(table.columns[c].heading) || names_remarks(table.columns[c].heading);
  });
  std::map<std::string, std::set<std::size_t>> columns_with;
  for (const std::size_t c : worded) {
    for (const std::string_view cell : cells_of(table, c)) columns_with[folded(cell)].insert(c);
  }
  std::set<std::string> scale;
  for (const auto& entry : table.options.scale) scale.insert(folded(trimmed(entry.first)));
  const auto in_scale = [&](std::string_view cell) { return scale.contains(folded(cell)); };
  const auto is_answer = [&](std::string_view cell) {
    return in_scale(cell) || is_usual_answer(cell) || columns_with[folded(cell)].size() > 1;
  };
  std::vector<std::size_t> found;
  for (const std::size_t c : worded) {
    const Cells cells = cells_of(table, c);
    const bool follows =
        !found.empty() && (!all_differ(cells) || cells.size() == 1 || std::ranges::any_of(cells, is_answer));
    if (c == 0 ? std::ranges::all_of(cells, is_answer) && !names_rows(table.columns[c].heading)
               : follows || most(cells, is_answer) || std::ranges::any_of(cells, in_scale) ||
                     holds_time(table.columns[c].heading))
      found.push_back(c);
  }
  const std::size_t numeric = table.columns_of({Content::numbers}).size();
  if (scale.empty() && found.size() < numeric) found.clear();
  // With nothing else for values, and nothing known of the words, all that come after the names are answers.
  const auto is_known = [&](std::size_t c) { return most(cells_of(table, c), is_usual_answer); };
  if (numeric == 0 && scale.empty() && std::ranges::none_of(found, is_known) &&
      table.columns_of({Content::lists}).empty()) {
    const std::vector<std::size_t> leads = table.columns_of({Content::words, Content::names, Content::times});
    std::ranges::copy_if(worded, std::back_inserter(found), [&](std::size_t c) {
      return c > leads[0] && (table.columns[c].content == Content::words || found.empty() || c > found[0]);
    });
  }
  for (const std::size_t c : found) table.columns[c].content = Content::answers;
}

// Whether each of `sums` adds up the parts that `part(line, index)` gives. Unless it is `named` as a sum, one
// must also exceed every part, or it could be chance.
template <class Part>
bool adds_up(const Cells& sums, std::size_t parts, const Part& part, bool named) {
  Rational greatest_part;
  Rational greatest_sum;
  for (std::size_t line = 0; line < sums.size(); ++line) {
    Rational total;
    for (std::size_t k = 0; k < parts; ++k) {
      const Rational value = number_in(part(line, k)).value_or(0);
      total += value;
      greatest_part = std::max(greatest_part, value);
    }
    if (number_in(sums[line]) != total) return false;
    greatest_sum = std::max(greatest_sum, total);
  }
  return greatest_sum > (named ? 0 : greatest_part);
}

// Numbers that are no values show themselves beside the others: as their sum, or as far too long.
void find_numbers_that_are_no_values(Table& table) {
  const std::size_t answers = table.columns_of({Content::answers}).size();
  const std::vector<std::size_t> numeric = table.columns_of({Content::numbers});
  for (std::size_t k = 0; k < numeric.size(); ++k) {
    // Both kinds stand at an end.
    if (k > 1 && k + 1 < numeric.size()) continue;
    const std::size_t c = numeric[k];
    std::vector<std::size_t> others = table.columns_of({Content::numbers});
    std::erase_if(others, [&](std::size_t other) {
      return other == c || (other == 0 && names_rows(table.columns[0].heading));
    });
    const Cells cells = cells_of(table, c);
    if (cells.size() < table.sample.size()) continue;
    const bool counts = names_counts(table.columns[c].heading);
    const auto part = [&](std::size_t r, std::size_t i) { return table.sample[r][others[i]]; };
    const bool is_sum = others.size() > 1 && adds_up(cells, others.size(), part, counts);
    if ((c > 0 || counts) &&
        (is_sum ? counts || std::min(others.size(), cells.size()) > 2 : counts && answers > others.size())) {
      table.columns[c].content = Content::sums;
    } else if (is_sum && c > 0 && cells.size() > 2) {
      table.remarks += fmt::format("; {} is the sum of the others, and --ignore {} leaves it out",
                                   table.called(c), table.argument_for(c));
    }
    const auto is_long = [&](std::string_view cell) {
      return cell.size() > 4 && (cell.size() == cells[0].size() || cell.size() > 8) &&
             std::ranges::all_of(cell.substr(1), is_digit);
    };
    const auto is_short = [&](std::size_t other) {
      return most(cells_of(table, other), [](std::string_view cell) { return cell.size() < 3; });
    };
    if (answers + others.size() > 0 && std::ranges::all_of(cells, is_long) && all_differ(cells) &&
        std::ranges::all_of(others, is_short) &&
        !most(cells, [](std::string_view cell) { return cell.ends_with("00"); }) &&
        !names_rows(table.columns[c].heading))
      table.columns[c].content = Content::ids;
  }
}

// A row at either end that counts a poll's answers, or that adds up the other rows.
bool is_tally(const Table& table, std::size_t r) {
  const Row& row = table.body[r];
  if (table.body.size() < 3 || parse_span(row[0], '.')) return false;
  const auto has_digit = [](std::string_view cell) { return !cell.empty() && is_digit(cell.front()); };
  const auto others = std::span(table.body).subspan(r == 0 ? 1 : 0, table.body.size() - 1);
  std::vector<std::size_t> counted;
  Cells sums;
  for (std::size_t c = 1; c < table.columns.size(); ++c) {
    if (!has_digit(row[c]) || is_total(table.columns[c].heading, true)) continue;
    counted.push_back(c);
    sums.push_back(row[c]);
  }
  const auto has_digits = [&](const Row& other) {
    return std::ranges::any_of(counted, [&](std::size_t c) { return has_digit(other[c]); });
  };
  if (2 * counted.size() >= table.columns.size() && std::ranges::none_of(others, has_digits)) return true;
  return !row[0].empty() && (names_counts(row[0]) || std::min(others.size(), sums.size()) > 2) &&
         adds_up(
             sums, others.size(), [&](std::size_t k, std::size_t i) { return others[i][counted[k]]; },
             names_counts(row[0]));
}

}  // namespace

std::string_view name_of(Content content) {
  constexpr std::array names{"empty", "numbers",   "answers", "text", "times",   "times of submission",
                             "ids",   "addresses", "text",    "text", "a total", "no values"};
  return names.at(static_cast<std::size_t>(content));
}

std::vector<std::string_view> entries_in(std::string_view cell) {
  const std::size_t mark = cell.find_first_of(";\n");
  std::vector<std::string_view> entries;
  for (const std::string_view part : split(cell, mark == std::string_view::npos ? ',' : cell[mark])) {
    const std::string_view entry = trimmed(part);
    // The commas in "Monday, 3 March, 2025" and in "vase (blue, large)" do not end an entry.
    const bool continues =
        !entries.empty() && mark == std::string_view::npos && !entry.empty() && !weekday_in(entry) &&
        (std::ranges::count(entries.back(), '(') > std::ranges::count(entries.back(), ')') ||
         (weekday_in(entries.back()) && entries.back().find(' ') == std::string_view::npos) ||
         is_temporal(std::string_view(entries.back().data(), entry.data() + entry.size())));
    if (continues) entries.back() = {entries.back().data(), entry.data() + entry.size()};
    if (!continues && !entry.empty()) entries.push_back(entry);
  }
  return entries;
}

void classify(Table& table) {
  const std::size_t last = table.body.size() - 1;
  for (std::size_t r = 0; r <= last; ++r) {
    const Cells& cells = table.body[r].cells;
    const auto label = std::ranges::find_if(cells, [](std::string_view cell) { return !cell.empty(); });
    if (label != cells.end() && is_total(*label, r == last)) table.summaries[r] = "a total";
    if ((r == 0 || r == last) && !table.summaries.contains(r) && is_tally(table, r))
      table.summaries[r] = "a tally";
    if (table.goods && is_among(table.body[r][0], quantity_words)) table.summaries[r] = "quantities";
  }
  if (table.summaries.size() > last) table.summaries.clear();
  for (std::size_t r = 0; r <= last && table.sample.size() < sample_size; ++r) {
    if (!table.summaries.contains(r)) table.sample.push_back(table.body[r]);
  }
  for (std::size_t c = 0; c < table.columns.size(); ++c) table.columns[c].content = content_of(table, c);
  find_answers(table);
  find_numbers_that_are_no_values(table);
  for (Column& column : table.columns) {
    if (column.is_kept && !column.holds_values()) column.content = Content::numbers;
  }
}

}  // namespace equicut::detail
