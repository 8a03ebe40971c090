#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "formats/read/goods_readers.hpp"
#include "formats/read/limits.hpp"
#include "formats/read/names.hpp"
#include "formats/table/sheet.hpp"
#include "formats/table/table.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

constexpr std::string_view item_words = "item items good goods object objects";

bool starts_with_names(const Sheet& sheet, const ReadOptions& options) {
  if (options.axis != ReadOptions::AxisColumn::detect) return options.axis == ReadOptions::AxisColumn::labels;
  if (sheet.has_header() && (sheet.headings[0].empty() || names_agents(sheet.headings[0]) ||
                             numbers_rows(sheet.headings[0]) || is_among(sheet.headings[0], item_words)))
    return true;
  return 2 * static_cast<std::size_t>(
                 std::ranges::count_if(sheet.rows, [](const Row& row) { return is_numeral(row[0]); })) <
         sheet.rows.size();
}

// With agents in columns, a column of titles or a legend is no agent.
Grid without_text_columns(const Grid& grid, std::string& remarks) {
  Table table{{grid.rows, grid.comments, grid.last_comment, grid.separator, {}}, {}};
  if (!grid.rows.empty()) table.find_header();
  std::vector<std::size_t> text;
  bool labels = true;
  for (std::size_t c = 0, width = table.width(); c < width; ++c) {
    if (content_of(table.body(), c) == Content::nothing || std::exchange(labels, false)) continue;
    const auto may_be_value = [&](const Row& row) { return is_numeral(row[c]); };
    if (std::ranges::none_of(table.body(), may_be_value)) text.push_back(c);
  }
  table.leave_out(text, "as text");
  remarks = table.remarks;
  return std::move(table.grid);
}

// Agents' totals are alike, whether in points or in money, and those of items are not.
void refuse_turned(const GoodsInstance& instance) {
  if (instance.agents.size() < 2 || instance.items.size() < 2) return;
  std::vector<Rational> columns(instance.items.size());
  std::vector<Rational> rows;
  for (const Valuation& agent : instance.agents) {
    for (std::size_t item = 0; item < columns.size(); ++item) columns[item] += agent[item];
    rows.push_back(agent.total());
  }
  const auto [least, most] = std::ranges::minmax(columns);
  const auto [poorest, richest] = std::ranges::minmax(rows);
  const bool points = least == most && poorest != richest && (most == 1 || (most / 10).is_integer());
  const bool money =
      rows.size() > columns.size() && 2 * most <= 3 * least && poorest > 0 && richest >= 10 * poorest;
  if (!points && !money) return;
  throw InputError(
      fmt::format("the columns add up alike and the rows do not, as if {} were an agent; --agents-in columns "
                  "says so, and --agents-in rows keeps the table as it is",
                  in_quotes(instance.items[0])));
}

}  // namespace

GoodsInstance goods_from_table(const Grid& grid, const ReadOptions& options) {
  if (options.polyline || options.dates) throw InputError("--polyline and --dates apply to cake only");
  if (!options.timezone.empty()) throw InputError("--timezone applies to cake only");
  const bool in_columns = options.agents_in == ReadOptions::Layout::columns;
  std::string left_out;
  Sheet sheet = in_columns && !options.header_rows
                    ? Sheet(without_text_columns(grid, left_out), options, true)
                    : Sheet(grid, options, in_columns);
  sheet.remarks += left_out;
  if (options.axis == ReadOptions::AxisColumn::detect && !is_among(sheet.headings[0], item_words)) {
    const auto names = std::ranges::find_if(sheet.headings, names_agents);
    if (names != sheet.headings.end()) {
      sheet.move_to_front(static_cast<std::size_t>(names - sheet.headings.begin()));
    }
  }
  const std::size_t first = starts_with_names(sheet, options) ? 1 : 0;
  if (!options.agents_in && first == 1 && is_among(sheet.headings[0], item_words)) {
    ReadOptions turned = options;
    turned.agents_in = ReadOptions::Layout::columns;
    return goods_from_table(grid, turned);
  }
  if (in_columns) sheet.remarks += "; agents in columns";
  std::erase_if(sheet.rows, [&](const Row& row) {
    const bool counts = first == 1 && is_among(row[0], "quantity qty copies capacity");
    if (counts) sheet.remarks += "; ignored " + in_quotes(row[0]);
    return counts;
  });
  if (sheet.headings.size() == 3 && is_among(sheet.headings[1], item_words) && !options.agents_in) {
    throw InputError("this table seems to have a row for each value; if so, add --long 1,2,3");
  }
  require_instance_size(sheet.rows.size(), sheet.headings.size());
  GoodsInstance instance;
  std::vector<std::size_t> columns;
  for (std::size_t c = first; c < sheet.headings.size(); ++c) {
    // An item for which nobody has given a value is still an item.
    if (const auto unused = sheet.why_unused(c); unused && unused != "empty") {
      sheet.remarks += fmt::format("; left out {} as {}", in_quotes(sheet.headings[c]), *unused);
      continue;
    }
    instance.items.push_back(sheet.headings[c].empty() ? default_name("item", columns.size())
                                                       : sheet.headings[c]);
    columns.push_back(c);
  }
  sheet.read_numbers_in(columns);
  std::vector<std::string> names;
  for (const Row& row : sheet.rows) {
    names.push_back(first == 0 || row[0].empty() ? default_name("agent", names.size()) : std::string(row[0]));
  }
  choose_agents(instance, names, options, [&](std::size_t i) {
    std::vector<Rational> values;
    const std::string agent = "agent " + in_quotes(names[i]);
    for (const std::size_t c : columns) {
      values.push_back(sheet.value<Rational>(sheet.rows[i], c,
                                             agent + ", item " + in_quotes(instance.items[values.size()])));
    }
    return Valuation(std::move(values));
  });
  if (!options.agents_in && first == 1 && !sheet.headings[0].empty() && !names_rows(sheet.headings[0]))
    refuse_turned(instance);
  instance.summary.insert(0, sheet.remarks + sheet.fill_remark());
  instance.summary += first_few("agent", instance.names) + first_few("item", instance.items);
  return instance;
}

}  // namespace equicut::detail
