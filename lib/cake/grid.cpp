#include "lib/cake/grid.hpp"

#include <set>
#include <utility>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "equicut/messages.hpp"
#include "lib/job.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

// The parts of the piece that lie in the cell.
std::vector<Interval> within(const Interval& cell, const Piece& piece) {
  std::vector<Interval> inside;
  auto next = std::partition_point(piece.begin(), piece.end(),
                                   [&](const Interval& x) { return x.right <= cell.left; });
  for (; next != piece.end() && next->left < cell.right; ++next)
    inside.push_back({std::max(next->left, cell.left), std::min(next->right, cell.right)});
  return inside;
}

}  // namespace

std::vector<Interval> equal_cells(const Interval& cake, std::size_t count, const Control& control) {
  if (count == 0)
    throw InputError(
        "this needs a public grid: give --cells M, or write every agent on the same equal cells");
  require_memory(control, times(count, 1000), "a grid of so many cells");
  const Rational width = cake.length() / count;
  std::vector<Interval> cells;
  cells.reserve(count);
  for (Rational left = cake.left; cells.size() < count; left = cells.back().right)
    cells.push_back({left, left + width});
  return cells;
}

std::vector<Rational> heights_on(const std::vector<Interval>& cells, const Density& density) {
  std::vector<Rational> heights;
  heights.reserve(cells.size());
  for (const Cell& cell : density.cells()) {
    while (heights.size() < cells.size() && cells[heights.size()].right <= cell.right)
      heights.push_back(cell.intercept);
    if (cell.slope != 0 || heights.empty() || cells[heights.size() - 1].right != cell.right) {
      throw InputError(
          fmt::format("the density is off the grid of {}: it {}", counted(cells.size(), "cell"),
                      cell.slope != 0 ? "slopes from " + cell.left.str() : "changes at " + cell.right.str()));
    }
  }
  return heights;
}

std::vector<std::vector<Rational>> heights_on(const std::vector<Interval>& cells,
                                              const std::vector<Density>& agents,
                                              const std::vector<std::string>& names) {
  std::vector<std::vector<Rational>> heights;
  for (std::size_t i = 0; i < agents.size(); ++i) {
    heights.push_back(
        at_place([&] { return i < names.size() ? "agent " + in_quotes(names[i]) : default_name("agent", i); },
                 [&] { return heights_on(cells, agents[i]); }));
  }
  return heights;
}

CellShares shares_of_cells(const std::vector<Density>& agents, std::string_view mechanism,
                           const Control& control) {
  std::set<Rational> breaks;
  for (std::size_t i = 0; i < agents.size(); ++i) {
    if (!agents[i].is_flat())
      throw InputError(fmt::format("{} needs flat densities, but that of agent {} slopes", mechanism, i + 1));
    for (const Cell& cell : agents[i].cells()) breaks.insert(cell.right);
  }
  require_memory(control, times(agents.size(), breaks.size() * 200), mechanism);
  CellShares result;
  Rational left = common_cake(agents).left;
  for (const Rational& right : breaks) result.cells.push_back({std::exchange(left, right), right});
  result.shares = heights_on(result.cells, agents);
  for (std::size_t i = 0; i < agents.size(); ++i) {
    for (std::size_t c = 0; c < breaks.size(); ++c)
      result.shares[i][c] *= result.cells[c].length() / agents[i].total();
  }
  return result;
}

CellShares shares_of_slots(const std::vector<Density>& agents, std::size_t count, const Control& control) {
  if (count == 0) throw InputError("the cake needs slots; --slot WIDTH gives them");
  require_memory(control, times(agents.size(), times(count, 200)), "the table of slots");
  CellShares result{equal_cells(common_cake(agents), count, control), {agents.size(), Amounts()}};
  Job(control).for_each(agents.size(), [&](std::size_t i) {
    for (const Interval& slot : result.cells) result.shares[i].push_back(agents[i].share({slot}));
  });
  return result;
}

Amounts amounts_in(const std::vector<Interval>& cells, const Piece& piece) {
  Amounts amounts(cells.size());
  for (std::size_t c = 0; c < cells.size(); ++c) {
    for (const Interval& part : within(cells[c], piece)) amounts[c] += part.length() / cells[c].length();
  }
  return amounts;
}

Allocation carve(const std::vector<Interval>& cells, const Piece& piece, const std::vector<Amounts>& parts,
                 const Control& control) {
  std::vector<std::vector<std::pair<std::size_t, Interval>>> cut(cells.size());
  Job(control).for_each(cells.size(), [&](std::size_t c) {
    std::vector<Interval> rest = within(cells[c], piece);
    const Rational width = cells[c].length();
    auto next = rest.begin();
    for (std::size_t r = 0; r < parts.size(); ++r) {
      if (parts[r][c] == 0) continue;
      for (Rational needed = parts[r][c] * width; needed > 0 && next != rest.end();) {
        const Rational end = next->left + needed;
        needed = end > next->right ? end - next->right : 0;
        cut[c].emplace_back(r, Interval{std::exchange(next->left, end), std::min(end, next->right)});
        if (end >= next->right) ++next;
      }
    }
  });
  std::vector<std::vector<Interval>> intervals(parts.size());
  for (auto& in_cell : cut) {
    for (auto& [r, interval] : in_cell) intervals[r].push_back(std::move(interval));
  }
  Allocation pieces;
  for (auto& own : intervals) pieces.emplace_back(std::move(own));
  return pieces;
}

}  // namespace equicut::detail
