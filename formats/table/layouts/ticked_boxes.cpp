// A row for each agent, whose cells list what she accepts: "Mon 9, Tue 10" in one column, or "9-12, 14-17" in
// a column for each day. What she lists is worth 1, and the rest 0.

#include <set>

#include <fmt/format.h>

#include "formats/table/headings.hpp"
#include "formats/table/numerals.hpp"
#include "formats/table/reading.hpp"
#include "formats/text/unicode.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

struct Tick {
  std::size_t agent;
  std::size_t line;
  std::string_view entry;
  std::string text;  // With its heading, if that is a part of it.
                     // If it is a time: its day, which may be empty, and its hours. A single time has no end.
  std::string day{};
  std::optional<Rational> from{};
  std::optional<Rational> to{};
  bool is_bare = false;
};

// Only here does a bare number after a day count as an hour. `earlier` is the tick before it in its cell.
void find_hours(Tick& tick, const Tick* earlier) {
  for (std::size_t at = 0; at < tick.text.size();
       at = std::min(tick.text.find(' ', at), tick.text.size()) + 1) {
    std::string_view day = trimmed(std::string_view(tick.text).substr(0, at));
    day = day.substr(0, day.find_last_not_of(",:") + 1);
    const auto span = parse_span(std::string_view(tick.text).substr(at), '.');
    if (!span || span->from.date || !(day.empty() ? !span->from.number || span->to : names_a_day(day)))
      continue;
    const auto hours = [](const Moment& moment) { return moment.number ? moment.number : moment.hours; };
    const bool after_a_month = day.find(' ') != std::string_view::npos && !is_temporal(day) && !span->to;
    if (span->from.number &&
        (after_a_month || !span->from.number->is_integer() || hours(span->to.value_or(span->from)) > 24))
      return;
    tick.day = day;
    tick.from = hours(span->from);
    tick.is_bare = span->from.number && !span->to;
    if (span->to)
      tick.to = *hours(*span->to) +
                (hours(*span->to) < tick.from && (tick.from >= 13 || hours(*span->to) == 0) ? 24 : 0);
    const bool goes_back =
        earlier != nullptr && earlier->day == day && tick.from < earlier->from && tick.from < 7;
    if (goes_back || (tick.to && tick.to <= tick.from))
      throw InputError(fmt::format("line {}: {} goes back in time; write am and pm or 24-hour times",
                                   tick.line, in_quotes(tick.entry)));
    return;
  }
}

// "Mon 3, Tue 4, Mon 10" keeps step with a calendar, so those are days of the month.
bool are_days_of_the_month(const std::vector<Tick>& ticks) {
  std::set<std::int64_t> mondays;
  std::set<std::size_t> days;
  for (const Tick& tick : ticks) {
    if (!tick.is_bare || !weekday_in(tick.day)) return false;
    mondays.insert(
        (tick.from->to_integer() + 7 - static_cast<std::int64_t>(*days.insert(*weekday_in(tick.day)).first)) %
        7);
  }
  return mondays.size() == 1 && days.size() > 1;
}

// `part` is the day or the time that the cell stands under, if any.
void add_ticks(std::vector<Tick>& ticks, const Table& table, std::size_t agent, const Row& row,
               std::size_t column, std::string_view part) {
  const std::size_t first = ticks.size();
  for (const std::string_view entry : entries_in(row[column])) {
    if (is_gap(entry) || mark_in(entry) == 0 || mentions(entry, "none off unavailable") ||
        std::ranges::count(table.options.missing, entry) > 0)
      continue;
    const std::string text =
        names_a_day(entry) ? fmt::format("{} {}", entry, part) : fmt::format("{} {}", part, entry);
    ticks.push_back({agent, row.line, entry, std::string(trimmed(text))});
    find_hours(ticks.back(), ticks.size() > first + 1 ? &ticks[ticks.size() - 2] : nullptr);
  }
}

// The days run down the side, and each agent has a column of ranges.
bool has_days_down(const Table& table) {
  const auto is_day = [](const Row& row) {
    return names_a_day(row[0]) && std::ranges::none_of(row.cells, is_numeral) &&
           std::ranges::none_of(row.cells, is_usual_answer);
  };
  const auto is_range = [](std::string_view cell) {
    return !entries_in(cell).empty() && parse_span(entries_in(cell)[0], '.').value_or(Span()).to;
  };
  return !table.header.empty() && std::ranges::all_of(table.body, is_day) &&
         std::ranges::count_if(table.body[0].cells, is_range) +
                 std::ranges::count_if(table.body.back().cells, is_range) >
             2;
}

std::vector<Tick> ticks_in_columns(const Table& table, Reading& reading) {
  std::vector<Tick> ticks;
  reading.roles[0] = "axis";
  for (std::size_t c = 1; c < table.columns.size(); ++c) {
    if (names_remarks(table.columns[c].heading)) continue;
    for (const Row& row : table.body) add_ticks(ticks, table, reading.matrix.agents.size(), row, c, row[0]);
    reading.matrix.agents.push_back(table.columns[c].heading);
    reading.roles[c] = "an agent";
  }
  return ticks;
}

// With several columns, each heading gives the day or the time of what stands under it.
std::vector<Tick> ticks_in_rows(const Table& table, Reading& reading,
                                const std::vector<std::size_t>& columns) {
  const Names names(table);
  names.give_to(reading, table);
  reading.doubts = names.doubts;
  std::vector<Tick> ticks;
  std::set<std::string_view> headings;
  for (const std::size_t c : columns) {
    reading.roles[c] = "ticks";
    const std::string& heading = table.columns[c].heading;
    const bool is_part = names_a_day(heading) ||
                         (columns.size() > 1 && (holds_time(heading) || !question_in(heading).empty()));
    const std::string_view part = is_part ? in_brackets(heading) : "";
    if (!headings.insert(part).second) {
      const auto without = [&](std::size_t other) {
        return Advice{{{"--ignore", table.argument_for(other)}}, "leaves out " + table.called(other)};
      };
      throw Question(fmt::format("{} cannot be told apart from an earlier column of lists", table.called(c)),
                     {without(c), without(columns[0])});
    }
    for (std::size_t i = 0; i < table.body.size(); ++i) {
      if (!table.summaries.contains(i)) add_ticks(ticks, table, i, table.body[i], c, part);
    }
  }
  if (!are_days_of_the_month(ticks)) return ticks;
  for (Tick& tick : ticks) tick.day = fmt::format("{:0>2}", std::exchange(tick.from, std::nullopt)->str());
  return ticks;
}

std::string clock_of(const Rational& hours) {
  return fmt::format("{:0>2}:{:0>2}", floor(hours).str(), floor((hours - floor(hours)) * 60).str());
}

// Cuts each day wherever someone's range starts or ends, and gives a tick for each part.
std::vector<Tick> cut_into_slots(std::vector<Tick> ticks, std::string& remarks) {
  std::map<std::string, std::set<Rational>> ends;
  for (const Tick& tick : ticks) ends[folded(tick.day)].insert(*tick.from);
  std::optional<Rational> step;
  for (const auto& [day, starts] : ends) {
    for (auto a = starts.begin(), b = std::next(a); b != starts.end(); a = b++)
      step = std::min(step.value_or(24), *b - *a);
  }
  if (std::ranges::any_of(ticks, [](const Tick& tick) { return !tick.to; }))
    remarks += "; a single time stands for " + clock_of(step.value_or(1)) + " hours";
  for (Tick& tick : ticks)
    ends[folded(tick.day)].insert(tick.to.emplace(tick.to.value_or(*tick.from + step.value_or(1))));
  std::vector<Tick> slots;
  for (const Tick& tick : ticks) {
    const std::set<Rational>& cuts = ends[folded(tick.day)];
    for (auto cut = cuts.find(*tick.from); *cut < tick.to; ++cut) {
      const std::string text = fmt::format("{} {}-{}", tick.day, clock_of(*cut), clock_of(*std::next(cut)));
      slots.push_back({tick.agent, tick.line, tick.entry, std::string(trimmed(text)), tick.day, *cut});
    }
  }
  return slots;
}

}  // namespace

std::optional<Reading> ticked_boxes(const Table& table) {
  const ReadOptions& options = table.options;
  if (!options.long_columns.empty() || options.ranked ||
      (!options.ticks && (options.agents_in || !options.scale.empty() || options.ranks)))
    return std::nullopt;
  std::vector<std::size_t> columns = table.columns_of({Content::lists});
  const bool days_down = has_days_down(table);
  const bool has_lists = days_down || !columns.empty();
  // Nobody need have ticked two boxes of a column.
  std::vector<std::size_t> texts =
      table.columns_of({Content::answers, Content::words, Content::names, Content::times});
  std::erase_if(texts, [&](std::size_t c) { return c == 0 || names_clutter(table.columns[c].heading); });
  for (const std::size_t c : texts) {
    const std::string& heading = table.columns[c].heading;
    const std::string_view cell = table.sample[0][c];
    const bool is_sibling = names_a_day(heading) || !question_in(heading).empty();
    const bool is_alone = table.columns_of({Content::numbers, Content::answers}).size() <= 1 &&
                          table.columns_of({Content::times}).size() <= 1 && !is_usual_answer(cell);
    if (has_lists || options.ticks ? is_sibling || (!has_lists && c == texts.back())
                                   : is_alone && c == texts.back())
      columns.push_back(c);
  }
  if ((options.ticks || days_down) && columns.empty()) columns.push_back(table.columns.size() - 1);
  std::ranges::sort(columns);
  const std::size_t others = days_down ? 0 : table.columns_of({Content::numbers}).size();
  if (columns.empty() || (!options.ticks && others > (has_lists ? columns.size() : 0))) return std::nullopt;
  Reading reading{{{{"--ticks"}}, "gives 1 for all that a cell lists, and 0 for the rest"},
                  all_left_out(table)};
  std::vector<Tick> ticks =
      days_down ? ticks_in_columns(table, reading) : ticks_in_rows(table, reading, columns);
  if (ticks.empty()) refuse_without_values(table);
  const auto is_timed = [](const Tick& tick) { return tick.from.has_value(); };
  const bool timed = std::ranges::any_of(ticks, is_timed);
  // An entry such as "9-5" is meant for hours too.
  const auto odd = std::ranges::find_if(ticks, [&](const Tick& tick) {
    return !is_timed(tick) &&
           (timed || (is_digit(tick.entry[0]) && names_a_day(table.columns[columns[0]].heading)));
  });
  if (odd != ticks.end())
    throw InputError(
        fmt::format("line {}: {} is no time or range of hours; write it as 9-17, 9:00-17:00 or 9am-5pm",
                    odd->line, in_quotes(odd->entry)));
  const bool lists_refusals =
      mentions(table.columns[columns[0]].heading, "not cannot can't unavailable busy");
  if (lists_refusals) reading.advice.outcome += ", though the heading speaks of what does not suit";
  reading.must_ask = !options.ticks && (!has_lists || lists_refusals || (others > 0 && !timed));
  // No other layout explains lists of times.
  if (timed && has_lists) reading.doubts = -1;
  Matrix& matrix = reading.matrix;
  if (timed) ticks = cut_into_slots(std::move(ticks), matrix.remarks);
  std::ranges::stable_sort(ticks, {}, [&](const Tick& tick) {
    return std::tuple(tick.is_bare && !timed ? std::nullopt : weekday_in(tick.text), tick.day, tick.from);
  });

  Labels keys;
  std::map<std::pair<std::size_t, std::size_t>, Matrix::Entry> entries;
  for (const Tick& tick : ticks)
    entries[{tick.agent, keys.place_of(matrix.store->keep(tick.text), tick.line)}] = {"1", tick.line};
  matrix.keys = Keys({""}, keys.rows, table.goods ? ReadOptions::AxisColumn::labels : options.axis);
  fill_matrix(matrix, std::move(entries), "0");
  matrix.is_poll = true;
  matrix.remarks += "; what a cell lists is worth 1, and the rest 0";
  return reading;
}

}  // namespace equicut::detail
