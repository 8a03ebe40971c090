// A long table: each row gives an agent, a cell or an item, and her value for it.

#include <array>
#include <set>

#include <fmt/format.h>

#include "formats/table/headings.hpp"
#include "formats/table/reading.hpp"
#include "lib/indices.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

// A day and a time in the next column make one position.
bool has_time_beside(const Table& table, std::size_t column) {
  const Row& row = table.sample[0];
  const auto day = parse_span(row[column], '.');
  const auto time = parse_span(row[column + 1], '.');
  return (day ? day->from.date && !day->from.hours : weekday_in(row[column]).has_value()) && time &&
         time->from.kind() == Moment::Kind::time_of_day;
}

bool is_numeric(const Table& table, std::size_t column) {
  const auto moment = typical_moment(table.sample, column);
  return moment && moment->number;
}

// Both columns repeat, and no pair of their cells does.
bool are_keys(const Table& table, std::size_t a, std::size_t b) {
  const bool joined = has_time_beside(table, b);
  std::set<std::string_view> firsts;
  std::set<std::pair<std::string_view, std::string_view>> seconds;
  std::set<std::array<std::string_view, 3>> pairs;
  std::size_t runs = 0;
  std::string_view last;
  for (const Row& row : table.body) {
    if (row[a].empty() || row[b].empty()) return false;
    firsts.insert(row[a]);
    seconds.emplace(row[b], joined ? row[b + 1] : "");
    pairs.insert({row[a], row[b], joined ? row[b + 1] : ""});
    runs += std::exchange(last, row[a]) != row[a] ? 1U : 0U;
  }
  const std::size_t rows = table.body.size();
  // Names that repeat are enough in a table that has nothing else. A clock change repeats a few pairs.
  const bool sparse = table.columns.size() == 3 && a == 0 && table.columns[a].content == Content::words;
  if (firsts.size() == rows || firsts.size() < 2 || (seconds.size() == rows && !sparse) ||
      (rows - pairs.size()) * 100 > rows)
    return false;
  // A small matrix can have such pairs by chance, but hardly in runs, and with nearly all that there can be.
  return !is_numeric(table, a) || !is_numeric(table, b) ||
         (table.columns.size() == 3 && runs == firsts.size() && 2 * runs <= rows &&
          2 * seconds.size() <= rows + 1);
}

// The columns of the agent, of what she values, and of the value, if the table shows them.
std::vector<std::size_t> evident_columns(const Table& table) {
  const std::vector<Column>& columns = table.columns;
  if (table.goods && columns.size() == 3 && is_among(columns[1].heading, item_words)) return {0, 1, 2};
  if (table.header.empty() || table.body.size() < 3 || columns.size() > 12) return {};
  const auto is_time = [&](std::size_t c) {
    return columns[c].content == Content::times || weekday_in(table.sample[0][c]) ||
           (!table.goods && is_numeric(table, c) && names_rows(columns[c].heading) &&
            !names_agents(columns[c].heading) && !names_ids(columns[c].heading));
  };
  for (std::size_t a = 0; a < std::min<std::size_t>(columns.size(), 4); ++a) {
    for (std::size_t b = a + 1; b < columns.size(); ++b) {
      // A date with an hour is one position.
      if (is_time(a) && (is_numeric(table, b) || is_time(b))) continue;
      std::vector<std::size_t> rest = table.columns_of({Content::numbers});
      std::erase_if(
          rest, [&](std::size_t c) { return c == a || c == b || (c == 0 && columns[0].heading.empty()); });
      if (rest.empty()) rest = table.columns_of({Content::answers});
      std::erase_if(rest, [&](std::size_t c) { return c == a || c == b; });
      const bool swapped = is_time(a) || names_agents(columns[b].heading);
      if (rest.size() == 1 && rest[0] > b && are_keys(table, swapped ? b : a, swapped ? a : b))
        return {swapped ? b : a, swapped ? a : b, rest[0]};
    }
    // Only a column about the row itself may come before the keys.
    if (!columns[a].heading.empty() && columns[a].content != Content::ids &&
        columns[a].content != Content::stamps && columns[a].content != Content::addresses)
      break;
  }
  return {};
}

// Numbers and clock times go in their order, unless they already run through one midnight. Dates are sorted
// later.
std::vector<std::size_t> order_on_cake(const std::vector<Row>& keys) {
  std::vector<std::size_t> order = indices(keys.size());
  std::vector<Rational> positions;
  for (const Row& key : keys) {
    const auto span = parse_span(key[0], '.');
    if (!span || span->from.date) return order;
    positions.push_back(span->from.number ? *span->from.number : *span->from.hours);
  }
  const auto fall = std::ranges::is_sorted_until(positions);
  const bool overnight = fall != positions.end() && is_temporal(keys[0][0]) && *fall + 12 <= *(fall - 1) &&
                         std::is_sorted(fall, positions.end()) && positions.back() < positions[0];
  if (!overnight) std::ranges::stable_sort(order, {}, [&](std::size_t i) { return positions[i]; });
  return order;
}

Matrix gather_values(const Table& table, std::size_t agent, std::size_t what, std::size_t value) {
  Matrix matrix{.remarks = "; a row for each value"};
  const bool joined = what + 1 != value && has_time_beside(table, what);
  Labels agents;
  Labels keys;
  std::map<std::pair<std::size_t, std::size_t>, Matrix::Entry> entries;
  for (const Row& row : table.body) {
    if (row[agent].empty() || row[what].empty())
      throw InputError(fmt::format(
          "line {}: the agent or what she values is empty; remove the row if it is a total", row.line));
    const std::string_view text =
        joined ? matrix.store->keep(fmt::format("{} {}", row[what], row[what + 1])) : row[what];
    std::pair place(agents.place_of(row[agent], row.line), keys.place_of(text, row.line));
    // In a time zone, an hour can come twice.
    if (!table.options.timezone.empty() && entries.contains(place))
      place.second = keys.place_of(text, row.line, "\n");
    if (entries.emplace(place, Matrix::Entry{row[value], row.line}).second) continue;
    throw Question(fmt::format("line {}: {} has {} for the second time", row.line, in_quotes(row[agent]),
                               in_quotes(text)),
                   {{{{"--timezone", "ZONE"}}, "allows that where the clocks go back"}});
  }
  std::vector<std::size_t> order = order_on_cake(keys.rows);
  if (table.goods) std::ranges::sort(order);
  for (const Row& name : agents.rows) matrix.agents.emplace_back(name[0]);
  std::vector<Row> sorted;
  for (const std::size_t k : order) sorted.push_back(keys.rows[k]);
  matrix.keys = Keys({table.columns[what].heading}, sorted,
                     table.goods ? ReadOptions::AxisColumn::labels : table.options.axis);
  const std::string_view absent = matrix.store->keep(table.options.fill.value_or(0).str());
  if (const std::size_t lacking = agents.rows.size() * order.size() - entries.size(); lacking > 0)
    matrix.remarks += fmt::format("; {} without a row, as {}", counted(lacking, "pair"), absent);
  std::vector<std::size_t> places(order.size());
  for (std::size_t k = 0; k < order.size(); ++k) places[order[k]] = k;
  decltype(entries) placed;
  while (!entries.empty()) {
    auto entry = entries.extract(entries.begin());
    entry.key().second = places[entry.key().second];
    placed.insert(std::move(entry));
  }
  fill_matrix(matrix, std::move(placed), absent);
  matrix.is_poll = !is_numeric(table, value);
  matrix.prompt = table.columns[value].heading;
  return matrix;
}

}  // namespace

std::optional<Reading> row_for_each_value(const Table& table) {
  const ReadOptions& options = table.options;
  if (!options.long_columns.empty() && (options.ranked || options.ticks || !options.names.empty()))
    throw InputError(
        "--long names the agents' column itself, and goes with none of --ranked, --ticks and --names");
  std::vector<std::size_t> given;
  for (const std::string& name : options.long_columns) given.push_back(table.column_named(name, "--long"));
  if (!given.empty() && (given.size() != 3 || std::set(given.begin(), given.end()).size() != 3))
    throw InputError("--long takes three different columns: AGENT,WHAT,VALUE");
  const bool is_asked_for = !given.empty();
  if (allows_plain_layouts(options) && !options.agents_in && options.names.empty() &&
      options.axis == ReadOptions::AxisColumn::detect)
    given = evident_columns(table);
  if (given.empty()) return std::nullopt;
  const auto arguments = column_of(given, [&](std::size_t c) { return table.argument_for(c); });
  // No other layout explains why the keys repeat. Only a heading or a time tells which of them is the agent.
  Reading reading{{{{"--long", joined(arguments, ",")}}, "reads a row for each value"},
                  std::vector<std::string>(table.columns.size(), "left out as no key and no value"),
                  {},
                  -1};
  const bool is_clear =
      (names_agents(table.columns[given[0]].heading) && !names_agents(table.columns[given[1]].heading)) ||
      table.columns[given[1]].content == Content::times;
  reading.must_ask = !is_asked_for && !(is_clear && is_numeric(table, given[2]) && table.body.size() > 2);
  if (reading.must_ask) return reading;
  reading.matrix = gather_values(table, given[0], given[1], given[2]);
  if (has_time_beside(table, given[1])) reading.roles[given[1] + 1] = "axis";
  reading.roles[given[0]] = "names";
  reading.roles[given[1]] = table.goods ? "items" : "axis";
  reading.roles[given[2]] = "values";
  return reading;
}

}  // namespace equicut::detail
