// Tables with a row for each value, or a list of choices for each agent.

#include <algorithm>
#include <array>
#include <map>
#include <numeric>
#include <set>
#include <unordered_map>
#include <utility>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "formats/read/limits.hpp"
#include "formats/table/headings.hpp"
#include "formats/table/moment.hpp"
#include "formats/table/numerals.hpp"
#include "formats/table/table.hpp"
#include "formats/text/unicode.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

// People type the same name in more than one way.
std::string key_of(std::string_view text) { return folded(text.substr(0, text.find_last_not_of('.') + 1)); }

// Texts in the order in which they first come.
struct Keys {
  std::vector<std::string_view> texts;
  std::vector<std::size_t> lines;
  std::unordered_map<std::string, std::size_t> places;

  std::size_t place_of(std::string key, std::string_view text, std::size_t line) {
    const auto [entry, is_new] = places.try_emplace(std::move(key), texts.size());
    if (is_new) {
      texts.push_back(text);
      lines.push_back(line);
    }
    return entry->second;
  }
};

struct Entry {
  std::size_t agent;
  std::size_t what;
  std::string_view value;
  std::size_t line;
};

// Numbers and clock times go in their order, unless they already run through one midnight. Dates are sorted
// later.
std::vector<std::size_t> order_on_cake(const Keys& cells) {
  std::vector<std::size_t> order(cells.texts.size());
  std::iota(order.begin(), order.end(), std::size_t{0});
  std::vector<Rational> positions;
  for (const std::string_view text : cells.texts) {
    const auto span = parse_span(text, '.');
    if (!span || span->from.date) return order;
    positions.push_back(span->from.number ? *span->from.number : *span->from.hours);
  }
  const auto fall = std::ranges::is_sorted_until(positions);
  const bool overnight = fall != positions.end() && is_temporal(cells.texts[0]) &&
                         *fall + 12 <= *(fall - 1) && std::is_sorted(fall, positions.end()) &&
                         positions.back() < positions[0];
  if (!overnight) std::ranges::stable_sort(order, {}, [&](std::size_t i) { return positions[i]; });
  return order;
}

// Replaces the table's rows. Returns how many pairs have no entry.
std::size_t lay_out(Table& table, const Keys& agents, const Keys& whats, const std::vector<Entry>& entries,
                    std::string_view corner, std::string_view absent) {
  if (entries.empty()) throw InputError("there are no rows of values, and so no agents");
  require_instance_size(agents.texts.size(), whats.texts.size());
  const Keys& down = table.goods ? agents : whats;
  const Keys& across = table.goods ? whats : agents;
  std::vector<Row> rows;
  for (std::size_t r = 0; r < down.texts.size(); ++r) {
    rows.push_back({down.lines[r], std::vector(across.texts.size() + 1, absent)});
    rows.back().cells[0] = down.texts[r];
  }
  std::vector<bool> given(agents.texts.size() * whats.texts.size());
  for (const auto& [agent, what, value, line] : entries) {
    if (given[agent * whats.texts.size() + what])
      throw InputError(fmt::format(
          "line {}: {} has {} for the second time{}", line, in_quotes(agents.texts[agent]),
          in_quotes(whats.texts[what]),
          is_temporal(whats.texts[what]) ? "; if the clocks went back then, add --timezone ZONE" : ""));
    given[agent * whats.texts.size() + what] = true;
    rows[table.goods ? agent : what].cells[1 + (table.goods ? what : agent)] = value;
  }
  Row header{table.grid.rows[table.header].line, {table.goods ? "name" : corner}};
  header.cells.insert(header.cells.end(), across.texts.begin(), across.texts.end());
  table.grid.rows = {std::move(header)};
  table.grid.comments = 0;
  table.grid.last_comment = {};
  if (table.goods) std::ranges::move(rows, std::back_inserter(table.grid.rows));
  for (const std::size_t r : table.goods ? std::vector<std::size_t>() : order_on_cake(whats))
    table.grid.rows.push_back(std::move(rows[r]));
  table.options.header_rows = 1;
  table.options.agents_in = table.goods ? ReadOptions::Layout::rows : ReadOptions::Layout::columns;
  if (table.goods) table.options.axis = ReadOptions::AxisColumn::labels;
  return given.size() - entries.size();
}

// A day and a time in the next column make one position.
bool has_time_beside(const Table& table, std::size_t column) {
  const Row& row = table.body()[0];
  const auto day = parse_span(row[column], '.');
  const auto time = parse_span(row[column + 1], '.');
  return (day ? day->from.date && !day->from.hours : weekday_in(row[column]).has_value()) && time &&
         time->from.kind() == Moment::Kind::time_of_day;
}

// Its place is lost once the table is laid out.
void require_value(const Table& table, const Row& row, std::size_t column) {
  const std::string_view cell = row[column];
  const bool missing = std::ranges::count(table.options.missing, cell) > 0 || !is_numeral(cell);
  if (missing && !table.options.fill)
    throw InputError(fmt::format("line {}: {} is no value; {}--fill 0 reads such cells as 0", row.line,
                                 in_quotes(cell),
                                 table.options.scale.empty() ? "" : "add it to --scale, or "));
  if (!missing && cell.starts_with('-'))
    throw InputError(
        fmt::format("line {}: the value {} is negative; if it marks a gap, add --missing {} --fill 0",
                    row.line, cell, cell));
}

// Both columns repeat, and no pair of their cells does.
bool are_keys(const Table& table, std::size_t a, std::size_t b) {
  const bool joined = has_time_beside(table, b);
  std::set<std::string_view> firsts;
  std::set<std::pair<std::string_view, std::string_view>> seconds;
  std::set<std::array<std::string_view, 3>> pairs;
  std::size_t runs = 0;
  std::string_view last;
  for (const Row& row : table.body()) {
    if (row[a].empty() || row[b].empty()) return false;
    firsts.insert(row[a]);
    seconds.emplace(row[b], joined ? row[b + 1] : "");
    pairs.insert({row[a], row[b], joined ? row[b + 1] : ""});
    runs += std::exchange(last, row[a]) != row[a] ? 1U : 0U;
  }
  const std::size_t rows = table.body().size();
  // Names that repeat are enough in a table that has nothing else.
  const bool sparse = table.width() == 3 && a == 0 && content_of(table.body(), a) == Content::words;
  // A clock change repeats a few.
  if (firsts.size() == rows || firsts.size() < 2 || (seconds.size() == rows && !sparse) ||
      (rows - pairs.size()) * 100 > rows)
    return false;
  if (content_of(table.body(), a) != Content::numbers || content_of(table.body(), b) != Content::numbers)
    return true;
  // A small matrix can have such pairs by chance, but hardly in runs, and with nearly all that there can be.
  return table.width() == 3 && runs == firsts.size() && 2 * runs <= rows && 2 * seconds.size() <= rows + 1;
}

bool first_column_repeats(const Table& table) {
  std::set<std::string_view> seen;
  const auto sample = table.body().first(std::min<std::size_t>(table.body().size(), 100'000));
  return std::ranges::any_of(sample, [&](const Row& row) { return !seen.insert(row[0]).second; });
}

// The one column besides the keys that has numbers, or else the one that has words.
std::optional<std::size_t> value_column(const Table& table, std::size_t a, std::size_t b) {
  for (const Content content : {Content::numbers, Content::words}) {
    std::vector<std::size_t> found;
    for (std::size_t c = 0, width = table.width(); c < width; ++c) {
      if (c != a && c != b && !numbers_rows(table.heading(c)) && content_of(table.body(), c) == content)
        found.push_back(c);
    }
    if (!found.empty()) return found.size() == 1 ? std::optional(found[0]) : std::nullopt;
  }
  return std::nullopt;
}

}  // namespace

void pivot_long(Table& table) {
  const std::vector<std::string>& names = table.options.long_columns;
  if (names.size() != 3) throw InputError("--long takes three columns: AGENT,WHAT,VALUE");
  const std::size_t agent = table.column_named(names[0], "--long");
  const std::size_t what = table.column_named(names[1], "--long");
  const std::size_t value = table.column_named(names[2], "--long");
  if (agent == what || what == value || agent == value)
    throw InputError("--long takes three different columns");
  if (!table.options.header_rows && is_numeral(table.heading(value))) table.first = table.header;
  if (table.body().empty()) throw InputError("there are no rows of values, and so no agents");
  if (const std::string advice = table.options.scale.empty() ? scale_advice(table, {value}) : "";
      !advice.empty())
    throw InputError("the values are words; add " + advice);
  apply_scale(table, {value});
  const bool joined = what + 1 != value && has_time_beside(table, what);
  Keys agents;
  Keys whats;
  std::vector<Entry> entries;
  std::set<std::pair<std::size_t, std::size_t>> seen;
  for (const Row& row : table.body()) {
    if (row[agent].empty() || row[what].empty())
      throw InputError(fmt::format(
          "line {}: the agent or what she values is empty; remove the row if it is a total", row.line));
    require_value(table, row, value);
    const std::string_view text =
        joined ? table.grid.store.keep(fmt::format("{} {}", row[what], row[what + 1])) : row[what];
    Entry entry{agents.place_of(key_of(row[agent]), row[agent], row.line),
                whats.place_of(key_of(text), text, row.line), row[value], row.line};
    // In a time zone, an hour can come twice.
    if (!table.options.timezone.empty() && !seen.emplace(entry.agent, entry.what).second)
      entry.what = whats.place_of(std::string(text) + '\n', text, row.line);
    entries.push_back(entry);
  }
  const std::string_view absent = table.grid.store.keep(table.options.fill.value_or(0).str());
  if (const std::size_t lacking = lay_out(table, agents, whats, entries, table.heading(what), absent);
      lacking > 0)
    table.remarks += fmt::format("; {} without a row, as {}", counted(lacking, "pair"), absent);
}

void pivot_ranked(Table& table, std::size_t names) {
  if (!table.options.scale.empty())
    throw InputError("--ranked gives the values itself, and does not go with --scale");
  std::vector<std::size_t> before(names == SIZE_MAX ? 0 : names);
  std::iota(before.begin(), before.end(), std::size_t{0});
  std::erase_if(before, [&](std::size_t c) { return content_of(table.body(), c) == Content::nothing; });
  table.leave_out(before, "as before the names");
  Keys agents;
  Keys items;
  std::vector<Entry> entries;
  std::vector<std::string_view> numerals;
  for (const Row& row : table.body()) {
    const std::size_t i = agents.texts.size();
    agents.place_of(std::to_string(i),
                    row[names].empty() ? table.grid.store.keep(default_name("agent", i)) : row[names],
                    row.line);
    std::vector<std::string_view> choices;
    for (std::size_t c = names + 1; c < row.cells.size(); ++c) {
      for (const std::string_view choice : split(row[c], ';')) {
        if (!trimmed(choice).empty() && std::ranges::count(table.options.missing, trimmed(choice)) == 0)
          choices.push_back(trimmed(choice));
      }
    }
    while (numerals.size() <= choices.size())
      numerals.push_back(table.grid.store.keep(std::to_string(numerals.size())));
    for (std::size_t k = 0; k < choices.size(); ++k)
      entries.push_back({i, items.place_of(key_of(choices[k]), choices[k], row.line),
                         numerals[choices.size() - k], row.line});
  }
  lay_out(table, agents, items, entries, "", "0");
  table.remarks += "; ranks became values, from 1 for the last upwards, and unranked items 0";
}

void refuse_unsaid_long(const Table& table) {
  const std::size_t width = table.width();
  if (table.options.axis != ReadOptions::AxisColumn::detect || table.options.agents_in ||
      table.first == table.header || table.body().size() < 3 || width > 12 ||
      std::ranges::any_of(table.grid.rows[table.header].cells, is_numeral))
    return;
  const bool numbered = !first_column_repeats(table);
  if (numbered && !table.heading(0).empty() && !numbers_rows(table.heading(0))) return;
  const std::size_t a = numbered ? 1 : 0;
  const auto is_time = [&](std::size_t c) {
    return content_of(table.body(), c) == Content::times || weekday_in(table.body()[0][c]);
  };
  for (std::size_t b = a + 1; b < width; ++b) {
    // A date with an hour is one position.
    const bool numeric_time =
        !table.goods && content_of(table.body(), a) == Content::numbers &&
        (names_rows(table.heading(a)) && !names_agents(table.heading(a)) && !numbers_rows(table.heading(a)));
    if ((is_time(a) || numeric_time) && (content_of(table.body(), b) != Content::words || is_time(b)))
      continue;
    const auto value = value_column(table, a, b);
    const bool swapped = is_time(a) || numeric_time || names_agents(table.heading(b));
    if (!value || *value < b || !(swapped ? are_keys(table, b, a) : are_keys(table, a, b))) continue;
    const std::string scale = table.options.scale.empty() ? scale_advice(table, {*value}) : "";
    throw InputError(
        fmt::format("this table seems to have a row for each value; if so, add --long {},{},{}{}",
                    table.argument_for(swapped ? b : a), table.argument_for(swapped ? a : b),
                    table.argument_for(*value), scale.empty() ? "" : " " + scale));
  }
}

}  // namespace equicut::detail
