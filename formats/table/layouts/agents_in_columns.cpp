// A column for each agent, and a row for each cell of the cake or each item.

#include "formats/table/headings.hpp"
#include "formats/table/reading.hpp"
#include "lib/indices.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

// The columns that may give a row's position, the leading one first.
std::vector<std::size_t> axis_candidates(const Table& table) {
  const std::vector<Column>& columns = table.columns;
  if (!table.options.names.empty()) return {table.column_named(table.options.names, "--names")};
  if (table.goods) {
    const std::vector<std::size_t> texts = table.columns_of({Content::names, Content::words});
    if (table.options.header_rows == 0U && columns[0].content == Content::numbers) return {};
    return {columns[0].content == Content::ids && !texts.empty() && names_rows(columns[texts[0]].heading)
                ? texts[0]
                : 0};
  }
  if (columns.size() == 1 && table.options.axis == ReadOptions::AxisColumn::detect) return {};
  const auto column_of = [&](std::string_view words) {
    std::size_t c = 0;
    while (c < columns.size() && !(mentions(columns[c].heading, words) && typical_moment(table.sample, c)))
      ++c;
    return c;
  };
  const std::vector<std::size_t> labels = table.columns_of({Content::times, Content::names});
  std::size_t lead = columns[0].content == Content::sums && !labels.empty() ? labels[0] : 0;
  if (table.options.axis == ReadOptions::AxisColumn::detect) {
    const auto first = typical_moment(table.sample, 0);
    const bool dated = first ? first->date.has_value() : weekday_in(table.sample[0][0]).has_value();
    if (const std::size_t from = column_of(start_words), to = column_of(end_words);
        from < to && to < columns.size() && !dated)
      return {from, to};
    // Numbers give way to times in a later column, unless their heading makes them the axis.
    const bool numbers =
        first && first->number && (!names_rows(columns[0].heading) || names_ids(columns[0].heading));
    for (std::size_t c = 1;
         c < columns.size() && lead == 0 && (numbers || columns[0].content == Content::addresses); ++c) {
      const auto moment = typical_moment(table.sample, c);
      if (moment && (!moment->number || (names_ids(columns[0].heading) && names_rows(columns[c].heading))))
        lead = c;
    }
  }
  std::vector<std::size_t> run;
  for (std::size_t c = lead;
       c < std::min(lead + (is_among(columns[lead].heading, "year") ? 5 : 3), columns.size()); ++c)
    run.push_back(c);
  return run;
}

// Times do not name agents, people do not make a cake, and a column of names is not there for nothing.
void weigh_columns(Reading& reading, const Table& table, const Column& axis,
                   const std::vector<std::string_view>& agents) {
  const std::string_view label = table.sample[0][0];
  const bool calendar_on_top = agents.size() > 2 && !names_rows(axis.heading) && !is_day_or_month(label) &&
                               !parse_span(label, '.') && std::ranges::all_of(agents, is_day_or_month);
  if (calendar_on_top || 2 * std::ranges::count_if(agents, holds_time) > std::ssize(agents))
    reading.doubts += 2;
  const bool of_people = mentions_agents(axis.heading) || axis.content == Content::addresses;
  if (of_people || (names_ids(axis.heading) && !numbers_rows(axis.heading))) ++reading.doubts;
  const bool is_form = axis.content == Content::stamps || names_stamps(axis.heading);
  const bool drops_people = std::ranges::any_of(table.columns, [&](const Column& column) {
    if (&column == &axis || is_among(axis.heading, item_words)) return false;
    const bool of_a_form =
        is_form && (column.content == Content::stamps
                        ? names_stamps(column.heading) && !mentions(column.heading, end_words)
                        : mentions_agents(column.heading));
    return column.content == Content::addresses || of_a_form ||

           (column.content == Content::names &&
            (mentions_agents(column.heading) || ((is_form || table.goods) && !names_rows(column.heading))));
  });
  const auto in_one_question = [&](std::string_view heading) {
    return !question_in(heading).empty() && question_in(heading) == question_in(agents[0]);
  };
  if (drops_people || (is_form && agents.size() > 1 && std::ranges::all_of(agents, in_one_question)))
    ++reading.doubts;
  // Words are values only in polls, and those lie either way round.
  const bool unclear_poll =
      reading.matrix.is_poll && !names_rows(axis.heading) && !parse_span(label, '.') && !weekday_in(label);
  const auto moment = typical_moment(reading.matrix.keys.rows, 0);
  reading.is_usual =
      !table.goods && !unclear_poll &&
      !(drops_people && (table.header.empty() || (moment && moment->date && moment->date->year > 1)));
}

}  // namespace

std::optional<Reading> agents_in_columns(const Table& table) {
  const ReadOptions& options = table.options;
  if (!allows_plain_layouts(options) ||
      (options.agents_in ? options.agents_in != ReadOptions::Layout::columns : !options.names.empty()))
    return std::nullopt;
  std::vector<std::size_t> axis = axis_candidates(table);
  std::vector<std::string> titles;
  for (const std::size_t c : axis) titles.push_back(table.columns[c].heading);
  std::vector<Row> parts;
  std::vector<const Row*> rows;
  for (std::size_t r = 0; r < table.body.size(); ++r) {
    if (table.summaries.contains(r) && (table.goods || !options.rows)) continue;
    const Row& row = *rows.emplace_back(&table.body[r]);
    parts.push_back({row.line, column_of(axis, [&](std::size_t c) { return row[c]; })});
  }
  Reading reading{{{{"--agents-in", "columns"}}}, all_left_out(table)};
  Matrix& matrix = reading.matrix;
  matrix.keys = Keys(titles, std::move(parts), table.goods ? ReadOptions::AxisColumn::labels : options.axis);

  axis.resize(matrix.keys.width);
  for (const std::size_t c : axis) reading.roles[c] = table.goods ? "items" : "axis";

  std::vector<std::size_t> columns;
  std::vector<std::string_view> headings;
  for (std::size_t c = 0; c < table.columns.size(); ++c) {
    const Column& column = table.columns[c];
    // Row numbers without a heading may stand before the axis.
    if (c == 0 && column.heading.empty() && !axis.empty() && axis[0] == 1)
      reading.roles[c] = "left out as row numbers";
    if (std::ranges::count(axis, c) > 0 || reading.roles[c] == "left out as row numbers") continue;
    const bool is_agent = column.holds_values() || std::ranges::count(options.agents, column.heading) > 0;
    if (is_agent) {
      reading.roles[c] = "an agent";
      headings.push_back(column.heading);
      matrix.is_poll = matrix.is_poll || column.content == Content::answers;
    } else {
      matrix.spare_agents.insert(columns.size());
    }
    matrix.agents.push_back(column.heading.empty()
                                ? default_name("agent", headings.size() - (is_agent ? 1 : 0))
                                : column.heading);
    columns.push_back(c);
  }
  if (headings.empty()) refuse_without_values(table);
  matrix.entry = [rows, columns](std::size_t agent, std::size_t key) {
    return Matrix::Entry{(*rows[key])[columns[agent]], rows[key]->line};
  };
  matrix.columns = columns;
  matrix.prompt = table.columns[0].heading;
  if (table.goods) matrix.remarks = "; agents in columns";
  reading.advice.outcome =
      "makes each column an agent, such as " + in_quotes(headings[0].empty() ? "agent 1" : headings[0]);
  if (!axis.empty()) weigh_columns(reading, table, table.columns[axis[0]], headings);
  reading.is_usual = reading.is_usual || (axis.empty() && !table.goods);
  return reading;
}

}  // namespace equicut::detail
