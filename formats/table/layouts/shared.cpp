// What several layouts need.

#include <set>

#include <fmt/format.h>

#include "formats/read/limits.hpp"
#include "formats/table/headings.hpp"
#include "formats/table/numerals.hpp"
#include "formats/table/reading.hpp"
#include "formats/text/unicode.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

std::optional<std::size_t> column_of_names(const Table& table) {
  if (!table.options.names.empty()) return table.column_named(table.options.names, "--names");
  // In a table of goods, this flag is about the first column.
  if (table.goods && table.options.axis != ReadOptions::AxisColumn::detect)
    return table.options.axis == ReadOptions::AxisColumn::labels ? std::optional(0) : std::nullopt;
  const Column& first = table.columns[0];
  if (is_among(first.heading, item_words)) return 0;
  const std::vector<std::size_t> texts =
      table.columns_of({Content::names, Content::words, Content::ids, Content::numbers});
  for (const std::size_t c : texts) {
    if (names_agents(table.columns[c].heading)) return c;
  }
  if (first.content == Content::names || first.content == Content::words) return 0;
  std::vector<Advice> candidates;
  for (const std::size_t c : table.columns_of({Content::names, Content::words})) {
    if (mentions_agents(table.columns[c].heading)) return c;
    if (table.columns[c].content == Content::words) continue;
    if (first.content != Content::ids || !table.goods || table.header.empty() ||
        !table.columns_of({Content::stamps, Content::addresses}).empty())
      candidates.push_back({{{"--names", table.argument_for(c)}}, "takes the names from " + table.called(c)});
  }
  if (first.content == Content::numbers && (table.header.empty() || !first.heading.empty()) &&
      candidates.empty() && table.columns_of({Content::addresses, Content::ids}).empty())
    return std::nullopt;
  if (candidates.size() > 1) throw Question("several columns may hold the agents' names", candidates);
  if (!candidates.empty()) return table.column_named(candidates[0].flags[0].value, "--names");
  for (const Content content : {Content::addresses, Content::ids}) {
    if (const auto found = table.columns_of({content}); !found.empty()) return found[0];
  }
  return first.content == Content::answers || first.content == Content::nothing ? std::nullopt
                                                                                : std::optional(0);
}

}  // namespace

Names::Names(const Table& table) : column(column_of_names(table)) {
  if (!table.options.names.empty()) return;
  const Column& own = table.columns[column.value_or(0)];
  const bool is_axis = names_rows(own.heading) && !names_agents(own.heading) && !names_ids(own.heading);
  const auto is_a_time = [&](const Row& row) {
    return is_day_or_month(row[column.value_or(0)]) || holds_time(row[column.value_or(0)]);
  };
  if (mentions_agents(own.heading)) return;
  if (own.content == Content::times || (!table.goods && own.content == Content::numbers)) {
    doubts = 2;
  } else if (own.content != Content::stamps &&
             (table.goods ? is_among(own.heading, item_words)
                          : is_axis || std::ranges::all_of(table.sample, is_a_time))) {
    doubts = 1;
  }
}

void Names::give_to(Reading& reading, const Table& table) const {
  // A surname in the next column tells equal names apart.
  std::set<std::string_view> seen;
  const bool has_second =
      column && *column + 1 < table.columns.size() &&
      (table.columns[*column + 1].content == Content::names ||
       table.columns[*column + 1].content == Content::words) &&
      (mentions_agents(table.columns[*column + 1].heading) || table.options.header_rows == 2U) &&
      !std::ranges::all_of(table.body, [&](const Row& row) { return seen.insert(row[*column]).second; });
  for (const Row& row : table.body) {
    std::vector<std::string>& agents = reading.matrix.agents;
    agents.push_back(!column || row[*column].empty() ? default_name("agent", agents.size())
                                                     : std::string(row[*column]));
    if (has_second) agents.back().append(" ").append(row[*column + 1]);
  }
  for (const auto& summary : table.summaries) reading.matrix.spare_agents.insert(summary.first);
  if (column) reading.roles[*column] = "names";
  if (has_second) reading.roles[*column + 1] = "names";
}

std::vector<std::string> all_left_out(const Table& table) {
  std::vector<std::string> roles;
  for (const Column& column : table.columns)
    roles.push_back(fmt::format("left out as {}", name_of(column.content)));
  return roles;
}

bool allows_plain_layouts(const ReadOptions& options) {
  return options.long_columns.empty() && !options.ranked && !options.ticks;
}

void refuse_without_values(const Table& table) {
  const std::size_t last = table.columns.size() - 1;
  throw InputError(
      fmt::format("line {}: {} under {} is no value, and no other column has values, so there are no agents",
                  table.sample[0].line, in_quotes(table.sample[0][last]), table.called(last)));
}

std::size_t Labels::place_of(std::string_view text, std::size_t line, std::string_view tag) {
  const auto [entry, is_new] =
      places.try_emplace(folded(text.substr(0, text.find_last_not_of('.') + 1)).append(tag), rows.size());
  if (is_new) rows.push_back({line, {text}});
  return entry->second;
}

void fill_matrix(Matrix& matrix, std::map<std::pair<std::size_t, std::size_t>, Matrix::Entry> entries,
                 std::string_view absent) {
  if (absent != "0") require_instance_size(matrix.agents.size(), matrix.keys.rows.size());
  const auto shared = std::make_shared<decltype(entries)>(std::move(entries));
  matrix.entry = [shared, absent](std::size_t agent, std::size_t key) {
    const auto found = shared->find({agent, key});
    return found == shared->end() ? Matrix::Entry{absent} : found->second;
  };
  if (absent != "0") return;
  matrix.listed_keys = [shared](std::size_t agent) {
    std::vector<std::size_t> keys;
    for (auto at = shared->lower_bound({agent, 0}); at != shared->end() && at->first.first == agent; ++at)
      keys.push_back(at->first.second);
    return keys;
  };
}

std::vector<std::size_t> Matrix::keys_of(std::size_t agent, const std::vector<std::size_t>& chosen) const {
  if (!listed_keys) return chosen;
  std::vector<std::size_t> listed = listed_keys(agent);
  std::erase_if(listed, [&](std::size_t key) { return !std::ranges::binary_search(chosen, key); });
  return listed;
}

}  // namespace equicut::detail
