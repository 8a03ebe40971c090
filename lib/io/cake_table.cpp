#include "lib/io/cake_table.hpp"

#include <algorithm>
#include <span>

#include <fmt/core.h>

#include "lib/io/csv.hpp"
#include "lib/io/names.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut::detail {
namespace {

std::optional<Rational> as_number(std::string_view text) {
  try {
    return Rational::parse(text);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

// "07:15" is 29/4.
std::optional<Rational> as_hours(std::string_view text) {
  const auto parts = split(text, ':');
  if (parts.size() != 2) return std::nullopt;
  const auto hours = as_number(parts[0]);
  const auto minutes = as_number(parts[1]);
  return hours && minutes ? std::optional(*hours + *minutes / 60) : std::nullopt;
}

// Each row starts a cell, and the last cell is as wide as the one before it.
std::vector<Rational> read_breaks(std::span<const CsvRow> rows, Axis& axis) {
  const auto start = [](const CsvRow& row) { return as_hours(split(row.cells[0], '-')[0]); };
  const bool clock = std::ranges::all_of(rows, [&](const CsvRow& row) { return start(row).has_value(); });
  const bool numbers =
      std::ranges::all_of(rows, [](const CsvRow& row) { return as_number(row.cells[0]).has_value(); });
  axis.kind = clock ? Axis::Kind::clock : numbers ? Axis::Kind::number : Axis::Kind::labels;
  std::vector<Rational> breaks;
  for (const CsvRow& row : rows) {
    breaks.push_back(clock ? *start(row) : numbers ? *as_number(row.cells[0]) : breaks.size());
    if (axis.kind == Axis::Kind::labels) axis.labels.push_back(row.cells[0]);
    if (breaks.size() > 1 && breaks.back() <= breaks[breaks.size() - 2]) {
      throw InputError(
          fmt::format("line {}: {} does not come after the row before", row.line, in_quotes(row.cells[0])));
    }
  }
  breaks.push_back(breaks.size() == 1 ? breaks[0] + 1 : 2 * breaks.back() - breaks[breaks.size() - 2]);
  return breaks;
}

}  // namespace

template <class Number>
BasicCakeInstance<Number> cake_from_table(std::string_view text) {
  const std::vector<CsvRow> rows = parse_csv(text, ',');
  const auto has_number = [](const CsvRow& row) {
    return std::any_of(row.cells.begin() + 1, row.cells.end(),
                       [](const auto& cell) { return as_number(cell).has_value(); });
  };
  if (rows.size() < 2 || rows[0].cells.size() < 2)
    throw InputError("there are no agents, or no rows of values");
  const std::size_t headers = rows.size() > 2 && !has_number(rows[1]) ? 2 : 1;
  const auto body = std::span(rows).subspan(headers);
  for (const CsvRow& row : rows) {
    if (row.cells.size() != rows[0].cells.size()) {
      throw InputError(fmt::format("line {}: {} cells, but the header has {}", row.line, row.cells.size(),
                                   rows[0].cells.size()));
    }
  }
  BasicCakeInstance<Number> instance;
  const std::vector<Rational> breaks = read_breaks(body, instance.axis);
  for (std::size_t column = 1; column < rows[0].cells.size(); ++column) {
    const std::string name = rows[0].cells[column] + (headers == 2 ? " " + rows[1].cells[column] : "");
    std::vector<Number> heights;
    for (const CsvRow& row : body) {
      heights.push_back(at_place([&] { return fmt::format("line {}, agent {}", row.line, in_quotes(name)); },
                                 [&] {
                                   Number height = Number::parse(row.cells[column]);
                                   if (height.sign() < 0)
                                     throw InputError(fmt::format("the height {} is negative", height.str()));
                                   return height;
                                 }));
    }
    instance.names.push_back(name);
    instance.agents.push_back(
        at_place([&] { return fmt::format("column {}, agent {}", column + 1, in_quotes(name)); },
                 [&] {
                   return BasicDensity<Number>::steps_between({breaks.begin(), breaks.end()}, heights);
                 }));
  }
  instance.summary =
      fmt::format("{} on {}", counted(instance.names.size(), "agent"), counted(body.size(), "cell"));
  return instance;
}

#define INSTANTIATE(N) template BasicCakeInstance<N> cake_from_table(std::string_view);
EQUICUT_FOR_EACH_NUMBER(INSTANTIATE)
#undef INSTANTIATE

}  // namespace equicut::detail
