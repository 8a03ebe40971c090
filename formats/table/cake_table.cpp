#include "formats/table/cake_table.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "formats/read/limits.hpp"
#include "formats/read/names.hpp"
#include "formats/read/roster.hpp"
#include "formats/table/arrange.hpp"
#include "formats/table/positions.hpp"
#include "formats/write/readable.hpp"
#include "lib/cake/grid.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

// Times, weekdays or months along the top, or "name" above a column of names, show that the agents are in
// rows.
bool lies_sideways(const Sheet& sheet) {
  if (sheet.headings.size() < 2 || parse_span(sheet.rows[0][0], '.')) return false;
  const auto all = [&](const auto& test) {
    return std::all_of(sheet.headings.begin() + 1, sheet.headings.end(), test);
  };
  const bool calendar_on_top = sheet.headings.size() > 3 && !names_rows(sheet.headings[0]) &&
                               !is_day_or_month(sheet.rows[0][0]) && all(is_day_or_month);
  // Such as "2025-05-05 early" or "Mo 9:00".
  const auto holds_time = [](std::string_view text) {
    return is_temporal(text) || std::ranges::any_of(split(text, ' '), is_temporal) ||
           (weekday_in(text) && text.find(' ') != std::string_view::npos);
  };
  return calendar_on_top || names_agents(sheet.headings[0]) || all(is_temporal) ||
         (all(holds_time) && !holds_time(sheet.rows[0][0]) && !weekday_in(sheet.rows[0][0]));
}

Sheet upright_sheet(const Grid& grid, const ReadOptions& options) {
  if (!options.agents_in) {
    ReadOptions whole = options;
    whole.rows.reset();
    if (Sheet sheet(grid, whole, false); !lies_sideways(sheet)) {
      if (!options.scale.empty() && sheet.headings.size() > 1 && !names_rows(sheet.headings[0]) &&
          !parse_span(sheet.rows[0][0], '.') && !weekday_in(sheet.rows[0][0]))
        throw InputError(fmt::format(
            "it is not clear whether {} is an agent; --agents-in rows says yes, and --agents-in columns no",
            in_quotes(sheet.rows[0][0])));
      if (options.rows) return {grid, options, false};
      return sheet;
    }
  }
  const bool turned = options.agents_in != ReadOptions::Layout::columns;
  Sheet sheet(grid, options, turned);
  if (turned) sheet.remarks += "; agents in rows";
  return sheet;
}

bool is_calendar_field(const Sheet& sheet, std::size_t column) {
  return is_among(sheet.headings[column],
                  "weekday dayofweek day_of_week dow wochentag week month year quarter hour minute dayofyear "
                  "duration") &&
         std::ranges::all_of(sheet.rows,
                             [&](const Row& row) { return std::ranges::all_of(row[column], is_digit); });
}

template <class Number>
BasicDensity<Number> density_in(Sheet& sheet, std::size_t column, const std::string& owner,
                                const Positions& positions, bool polyline) {
  std::vector<Number> heights;
  for (const auto& row : positions.rows) {
    heights.push_back(row ? sheet.value<Number>(sheet.rows[*row], column, owner) : 0);
  }
  if (!polyline) {
    return BasicDensity<Number>::steps_between({positions.breaks.begin(), positions.breaks.end()}, heights);
  }
  std::vector<BasicPoint<Number>> points;
  for (std::size_t i = 0; i < heights.size(); ++i) points.push_back({positions.breaks[i], heights[i]});
  return BasicDensity<Number>::polyline(points);
}

std::string axis_text(const Sheet& sheet, const AxisColumns& columns, const Positions& positions) {
  if (columns.form == AxisColumns::Form::none) return "";
  constexpr std::array kinds{"positions", "clock times", "labels",
                             "dates",     "timestamps",  "times of the week"};
  std::vector<std::string> sources;
  for (std::size_t c = columns.first; c < columns.end; ++c) {
    sources.push_back(sheet.headings[c].empty() ? fmt::format("column {}", c + 1)
                                                : in_quotes(sheet.headings[c]));
  }
  return fmt::format(", with {}{} from {}{}", is_evenly_spaced(positions.breaks) ? "" : "uneven ",
                     kinds.at(static_cast<std::size_t>(positions.axis.kind)), listed(sources),
                     columns.first > 0 ? "; left out column 1 as row numbers" : "");
}

// The span and the step, and a cell that may hide missing rows.
template <class Number>
std::string span_text(const BasicCakeInstance<Number>& instance, const Sheet& sheet,
                      const Positions& positions) {
  const Ruler<Number> ruler(instance);
  const std::vector<Rational>& x = positions.breaks;
  std::string text = "; " + ruler.interval({x.front(), x.back()});
  std::vector<std::pair<Rational, std::size_t>> cells;
  for (std::size_t c = 0; c + 1 < x.size(); ++c) {
    if (positions.rows[c]) cells.emplace_back(x[c + 1] - x[c], *positions.rows[c]);
  }
  if (cells.empty() || instance.axis.kind == Axis::Kind::labels) return text;
  const auto [longest, row] = *std::ranges::max_element(cells);
  const auto middle = cells.begin() + (std::ssize(cells) - 1) / 2;
  std::ranges::nth_element(cells, middle);
  text += fmt::format(" in steps of {}{}", std::ranges::min(cells).first == longest ? "" : "about ",
                      readable_length(middle->first, instance.axis.kind));
  if (longest >= 2 * middle->first)
    text += fmt::format("; the cell in {} is unusually long, at {}", sheet.place(sheet.rows[row]),
                        readable_length(longest, instance.axis.kind));
  return text;
}

}  // namespace

template <class Number>
BasicCakeInstance<Number> cake_from_table(const Grid& grid, const ReadOptions& options) {
  Sheet sheet = upright_sheet(grid, options);
  if (options.axis == ReadOptions::AxisColumn::detect && sheet.headings.size() > 1) arrange_axis(sheet);
  const AxisColumns columns = find_axis_columns(sheet, options);
  require_instance_size(sheet.headings.size() - columns.end, sheet.rows.size());
  std::vector<std::string> names;
  for (std::size_t c = columns.end; c < sheet.headings.size(); ++c) {
    names.push_back(sheet.headings[c].empty() ? default_name("agent", names.size()) : sheet.headings[c]);
  }
  Roster roster(names, options);
  std::vector<std::size_t> numeric;
  for (std::size_t c = 0; c < sheet.headings.size(); ++c) {
    const auto unused = sheet.why_unused(c);
    if (!unused && (c >= columns.end || columns.form != AxisColumns::Form::labels)) numeric.push_back(c);
    const auto reason = is_calendar_field(sheet, c) ? "part of the time" : unused;
    if (reason && c >= columns.end) roster.pass_over(c - columns.end, *reason);
  }
  sheet.read_numbers_in(numeric);
  const Positions positions = place_rows(sheet, columns, options);

  BasicCakeInstance<Number> instance;
  instance.names = roster.read([&](std::size_t i) {
    return unless_worthless([&] {
      instance.agents.push_back(density_in<Number>(sheet, columns.end + i, "agent " + in_quotes(names[i]),
                                                   positions, options.polyline));
    });
  });
  instance.axis = positions.axis;
  if (!options.polyline && is_evenly_spaced(positions.breaks)) instance.cells = positions.rows.size();
  instance.summary = fmt::format("{} on {}{}{}{}{}{}", counted(instance.names.size(), "agent"),
                                 counted(sheet.rows.size(), options.polyline ? "point" : "cell"),
                                 axis_text(sheet, columns, positions), positions.remarks, sheet.remarks,
                                 sheet.fill_remark(), roster.remarks());
  instance.summary += first_few("agent", instance.names) + span_text(instance, sheet, positions);
  return instance;
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(cake_from_table);

}  // namespace equicut::detail
