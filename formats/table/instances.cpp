// The reading that survives becomes an instance, with an account of what it took and left out.

#include "formats/table/instances.hpp"

#include <array>

#include <fmt/format.h>

#include "formats/read/goods_readers.hpp"
#include "formats/read/limits.hpp"
#include "formats/read/names.hpp"
#include "formats/read/roster.hpp"
#include "formats/table/positions.hpp"
#include "formats/table/values.hpp"
#include "formats/write/readable.hpp"
#include "lib/cake/grid.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {

std::vector<std::size_t> chosen_lines(std::size_t count, const std::set<std::size_t>& spare,
                                      const Table& table, const Matrix& matrix, std::string& remarks) {
  const auto& range = table.options.rows;
  if (range && (range->first == 0 || range->first > range->last || range->first > count ||
                (range->last > count && range->last != SIZE_MAX)))
    throw InputError(fmt::format("--rows must lie within 1:{}", count));
  if (range)
    remarks += fmt::format("; rows {} to {} of {}", range->first, std::min(range->last, count), count);
  std::vector<std::size_t> chosen;
  for (std::size_t i = 0; i < count; ++i) {
    if (range ? i + 1 >= range->first && i < range->last : !spare.contains(i)) chosen.push_back(i);
  }
  for (const auto& [r, reason] : table.summaries) {
    if (!range || matrix.keys.across != table.goods)
      remarks += fmt::format("; left out as {}: {} in line {}", reason, in_quotes(table.body[r][0]),
                             table.body[r].line);
  }
  return chosen;
}

void question_last_row(const Table& table, const Reading& reading) {
  const Row& last = table.body.back();
  const std::size_t count = table.body.size();
  const bool is_upright =
      reading.roles[0] == (table.goods ? "names" : "axis") && reading.matrix.keys.across == table.goods;
  if (table.options.rows || count < 2 || !is_upright || table.summaries.contains(count - 1)) return;
  const Advice without{{{"--rows", fmt::format("1:{}", count - 1)}}, "leaves it out"};
  if (last[0].empty() && !last.cells.empty() && last[1].empty() == table.sample[0][1].empty() &&
      reading.matrix.keys.width < 2 && table.columns[0].content != Content::numbers &&
      std::ranges::count(table.body, "", [](const Row& row) { return row[0]; }) == 1)
    throw Question(fmt::format("line {} has no label, and may be a total", last.line),
                   {without, {{{"--rows", "1:"}}, "keeps it"}});
  if (last.cells.size() == 1 && table.columns.size() > 1 && !table.options.fill && !reading.matrix.is_poll)
    throw Question(fmt::format("line {} has no values, and may be a footer", last.line),
                   {without, {{{"--fill", "0"}}, "reads its cells as 0"}});
}

std::string account_for_columns(const Table& table, const Reading& reading, std::vector<ColumnRole>& roles,
                                const std::vector<ColumnRole>& used) {
  std::map<std::string, std::vector<std::string>> left_out;
  for (std::size_t c = 0; c < table.columns.size(); ++c) {
    const bool is_asked_for =
        std::ranges::count(table.options.agents, table.columns[c].heading) > 0 && !reading.matrix.keys.across;
    roles.push_back(
        {table.columns[c].number, table.columns[c].heading, is_asked_for ? "an agent" : reading.roles[c]});
  }
  for (const Column& column : table.ignored) {
    const auto use = std::ranges::find(used, column.number, &ColumnRole::column);
    roles.push_back({column.number, column.heading, use == used.end() ? "left out as asked" : use->role});
  }
  std::ranges::sort(roles, {}, &ColumnRole::column);
  for (const auto& [column, heading, role] : roles) {
    if (role.starts_with("left out"))
      left_out[role].push_back(heading.empty() ? fmt::format("column {}", column) : in_quotes(heading));
  }
  std::string remarks;
  for (const auto& [role, columns] : left_out) remarks += fmt::format("; {}: {}", role, listed(columns, 4));
  return remarks;
}

namespace {

// The kind of axis, its span and its step, and a cell that may hide missing rows.
template <class Number>
std::pair<std::string, std::string> axis_texts(const BasicCakeInstance<Number>& instance, const Keys& keys,
                                               const Positions& positions) {
  constexpr std::array kinds{"positions", "clock times", "labels",
                             "dates",     "timestamps",  "times of the week"};
  const std::vector<Rational>& x = positions.breaks;
  const std::string kind =
      keys.form == Keys::Form::none
          ? ""
          : fmt::format(
                ", with {}{}{}", is_evenly_spaced(x) ? "" : "uneven ",
                kinds.at(static_cast<std::size_t>(positions.axis.kind)),
                keys.across || keys.headings[0].empty() ? "" : " from " + in_quotes(keys.headings[0]));
  std::string span = "; " + Ruler<Number>(instance).interval({x.front(), x.back()});
  std::vector<std::pair<Rational, std::size_t>> cells;
  for (std::size_t c = 0; c + 1 < x.size(); ++c) {
    if (positions.rows[c]) cells.emplace_back(x[c + 1] - x[c], *positions.rows[c]);
  }
  if (cells.empty() || instance.axis.kind == Axis::Kind::labels) return {kind, span};
  const auto [longest, row] = *std::ranges::max_element(cells);
  const auto middle = cells.begin() + (std::ssize(cells) - 1) / 2;
  std::ranges::nth_element(cells, middle);
  span += fmt::format(" in steps of {}{}", std::ranges::min(cells).first == longest ? "" : "about ",
                      readable_length(middle->first, instance.axis.kind));
  if (longest >= 2 * middle->first)
    span += fmt::format("; the cell in {} is unusually long, at {}", keys.place(row),
                        readable_length(longest, instance.axis.kind));
  return {kind, span};
}

}  // namespace

template <class Number>
BasicCakeInstance<Number> cake_from(const Table& table, const Reading& reading) {
  const Matrix& matrix = reading.matrix;
  const ReadOptions& options = table.options;
  question_last_row(table, reading);
  require_instance_size(matrix.agents.size(), matrix.keys.rows.size());
  std::string remarks = table.remarks + matrix.remarks;
  const std::vector<std::size_t> keys = chosen_lines(matrix.keys.rows.size(), {}, table, matrix, remarks);
  Values values(table, matrix, keys);
  const Positions positions = place_keys(matrix, keys, options, values.decimal());
  const std::vector<Number> breaks(positions.breaks.begin(), positions.breaks.end());

  BasicCakeInstance<Number> instance;
  Roster roster(matrix.agents, options);
  for (const std::size_t agent : matrix.spare_agents) roster.pass_over(agent);

  instance.names = roster.read([&](std::size_t i) {
    const std::function<std::string()> owner = [&] { return "agent " + in_quotes(matrix.agents[i]); };
    std::vector<Number> heights;
    heights.reserve(positions.rows.size());
    for (const auto& key : positions.rows) heights.push_back(key ? values.at<Number>(i, *key, owner) : 0);
    std::vector<BasicPoint<Number>> points;
    for (std::size_t k = 0; k < heights.size() && options.polyline; ++k)
      points.push_back({breaks[k], heights[k]});
    return unless_worthless([&] {
      instance.agents.push_back(options.polyline ? BasicDensity<Number>::polyline(points)
                                                 : BasicDensity<Number>::steps_between(breaks, heights));
    });
  });
  instance.axis = positions.axis;
  if (!options.polyline && is_evenly_spaced(positions.breaks)) instance.cells = positions.rows.size();
  const auto [kind, span] = axis_texts(instance, matrix.keys, positions);
  instance.summary =
      fmt::format("{} on {}{}{}{}{}{}{}{}{}", counted(instance.names.size(), "agent"),
                  counted(keys.size(), options.polyline ? "point" : "cell"), kind, positions.remarks, remarks,
                  values.remarks(), account_for_columns(table, reading, instance.roles), roster.remarks(),
                  first_few("agent", instance.names), span);
  return instance;
}

GoodsInstance goods_from(const Table& table, const Reading& reading) {
  const Matrix& matrix = reading.matrix;
  const ReadOptions& options = table.options;
  if (options.polyline || options.dates || options.days || !options.timezone.empty())
    throw InputError("--polyline, --dates, --days and --timezone apply to cake only");
  question_last_row(table, reading);
  require_instance_size(matrix.agents.size(), matrix.keys.rows.size());
  GoodsInstance instance;
  std::string remarks = table.remarks + matrix.remarks;
  const std::vector<std::size_t> agents =
      chosen_lines(matrix.agents.size(), matrix.spare_agents, table, matrix, remarks);
  const std::vector<std::size_t> keys = indices(matrix.keys.rows.size());
  for (const std::size_t key : keys) {
    const std::string_view label = matrix.keys.rows[key][0];
    instance.items.push_back(label.empty() ? default_name("item", instance.items.size())
                                           : std::string(label));
  }
  require_distinct(instance.items, "item");
  Values values(table, matrix, keys);
  const std::vector<std::string> names = column_of(agents, [&](std::size_t i) { return matrix.agents[i]; });
  choose_agents(instance, names, options, [&](std::size_t i) {
    std::vector<Rational> row;
    const std::function<std::string()> owner = [&] {
      return fmt::format("agent {}, item {}", in_quotes(names[i]), in_quotes(instance.items[row.size()]));
    };
    for (const std::size_t key : keys) row.push_back(values.at<Rational>(agents[i], key, owner));
    return Valuation(std::move(row));
  });
  instance.summary = remarks + values.remarks() + account_for_columns(table, reading, instance.roles) +
                     instance.summary + first_few("agent", instance.names) +
                     first_few("item", instance.items);
  return instance;
}

template CakeInstance cake_from(const Table&, const Reading&);
template BasicCakeInstance<Algebraic> cake_from(const Table&, const Reading&);

}  // namespace equicut::detail
