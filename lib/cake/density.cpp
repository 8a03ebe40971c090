#include "equicut/cake/density.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/number/quadratic.hpp"
#include "lib/number/sum.hpp"

namespace equicut {
namespace {

constexpr std::uint64_t max_density_bits = std::uint64_t{1} << 31U;

template <class Number>
void require_height(const Number& height, std::string_view kind, std::size_t index) {
  if (height.sign() < 0) {
    throw InputError(fmt::format("{} {} has the negative height {}", kind, index + 1, height.str()));
  }
}

template <class Number>
Number antiderivative(const BasicCell<Number>& cell, const Number& x) {
  return cell.slope.sign() == 0 ? cell.intercept * x : (cell.intercept + cell.slope * x / 2) * x;
}

}  // namespace

template <class Number>
BasicDensity<Number>::BasicDensity(std::vector<Cell> cells) {
  Data data;
  std::size_t kept = 0;
  for (Cell& cell : cells) {
    if (kept > 0 && cells[kept - 1].intercept == cell.intercept && cells[kept - 1].slope == cell.slope) {
      cells[kept - 1].right = cell.right;
    } else {
      std::swap(cells[kept++], cell);
    }
  }
  cells.resize(kept);
  data.constants.reserve(kept);
  std::uint64_t bits = 0;
  const Cell start{0, 0, 0, 0};
  const Cell* before = &start;
  for (const Cell& cell : cells) {
    // Neighbours with long numbers often differ by short ones, and adding those is quick.
    const Cell change{0, 0, before->intercept - cell.intercept, before->slope - cell.slope};
    data.constants.push_back(data.total += antiderivative(change, cell.left));
    before = &cell;
    // Unrelated denominators make these sums grow with every cell.
    if ((bits += data.total.bits()) > max_density_bits) {
      throw LimitError(Limit::fixed, "the density's numbers have too many digits in all");
    }
    data.flat = data.flat && cell.slope.sign() == 0;
  }
  data.total += antiderivative(*before, before->right);
  if (data.total.sign() == 0) {
    throw WorthlessError("the density is zero everywhere, so the agent values nothing");
  }
  data.cells = std::move(cells);
  data_ = std::make_shared<const Data>(std::move(data));
}

template <class Number>
BasicDensity<Number> BasicDensity<Number>::steps(const std::vector<Number>& heights,
                                                 const BasicInterval<Number>& cake) {
  if (cake.right <= cake.left) throw InputError("the cake must end after it starts");
  std::vector<Number> breaks{cake.left};
  const Number width = cake.length() / std::max<std::size_t>(heights.size(), 1);
  for (std::size_t i = 0; i < heights.size(); ++i) breaks.push_back(breaks.back() + width);
  return steps_between(breaks, heights);
}

template <class Number>
BasicDensity<Number> BasicDensity<Number>::steps_between(const std::vector<Number>& breaks,
                                                         const std::vector<Number>& heights) {
  if (heights.empty()) throw InputError("a density needs at least one value");
  if (breaks.size() != heights.size() + 1) {
    throw InputError(fmt::format("{} values need {} breaks, but there are {}", heights.size(),
                                 heights.size() + 1, breaks.size()));
  }
  std::vector<Cell> cells;
  cells.reserve(heights.size());
  for (std::size_t i = 0; i < heights.size(); ++i) {
    if (breaks[i + 1] <= breaks[i]) {
      throw InputError(fmt::format("breaks must increase, but break {} is {}, after {}", i + 2,
                                   breaks[i + 1].str(), breaks[i].str()));
    }
    require_height(heights[i], "cell", i);
    cells.push_back({breaks[i], breaks[i + 1], heights[i], 0});
  }
  return BasicDensity(std::move(cells));
}

template <class Number>
BasicDensity<Number> BasicDensity<Number>::of_cells(std::vector<Cell> cells) {
  if (cells.empty()) throw InputError("a density needs a cell");
  for (std::size_t c = 0; c < cells.size(); ++c) {
    const auto& [left, right, intercept, slope] = cells[c];
    if (right <= left || (c > 0 && left != cells[c - 1].right))
      throw InputError(fmt::format("cell {} must start where the one before ends, and have a length", c + 1));
    if (intercept < -slope * (slope.sign() > 0 ? left : right))
      throw InputError(fmt::format("cell {} has a negative height", c + 1));
  }
  return BasicDensity(std::move(cells));
}

template <class Number>
BasicDensity<Number> BasicDensity<Number>::polyline(const std::vector<BasicPoint<Number>>& points) {
  std::vector<Cell> cells;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const auto& to = points[i];
    require_height(to.height, "point", i);
    if (i == 0 || to.x == points[i - 1].x) continue;
    const auto& from = points[i - 1];
    if (to.x < from.x) {
      throw InputError(fmt::format("points must run from left to right, but point {} is at {}, after {}",
                                   i + 1, to.x.str(), from.x.str()));
    }
    const Number slope = (to.height - from.height) / (to.x - from.x);
    cells.push_back({from.x, to.x, from.height - slope * from.x, slope});
  }
  if (cells.empty()) throw InputError("a polyline needs points at two different positions");
  return BasicDensity(std::move(cells));
}

template <class Number>
std::size_t BasicDensity<Number>::cell_at(const Number& x) const {
  const auto found = std::partition_point(cells().begin(), cells().end() - 1,
                                          [&](const Cell& cell) { return cell.right <= x; });
  return static_cast<std::size_t>(found - cells().begin());
}

template <class Number>
void BasicDensity<Number>::require_inside(const Number& x) const {
  if (x < cells().front().left || cells().back().right < x) {
    throw InputError(fmt::format("the point {} lies outside the cake [{}, {}]", x.str(), cake().left.str(),
                                 cake().right.str()));
  }
}

template <class Number>
Number BasicDensity<Number>::value_up_to(const Number& x) const {
  require_inside(x);
  const std::size_t c = cell_at(x);
  return data_->constants[c] + antiderivative(cells()[c], x);
}

template <class Number>
Number BasicDensity<Number>::value(const BasicPiece<Number>& piece) const {
  if (piece.empty()) return 0;
  require_inside(piece.intervals().front().left);
  require_inside(piece.intervals().back().right);
  detail::Sum<Number> sum;
  std::size_t c = 0;
  const auto add = [&](int sign, const Number& x) {
    if (cells()[c].right < x) c = cell_at(x);
    const Cell& cell = cells()[c];
    sum.add(sign, data_->constants[c]);
    sum.add(cell.intercept * sign, x);
    if (cell.slope.sign() != 0) sum.add_square(cell.slope / (2 * sign), x);
  };
  for (const auto& [left, right] : piece) {
    add(-1, left);
    add(1, right);
  }
  return sum.total();
}

template <class Number>
Number BasicDensity<Number>::cut(const Number& from, const Number& value) const {
  const Number target = value_up_to(from) + value;
  if (value.sign() < 0 || target > total()) {
    throw InputError(fmt::format("no piece that starts at {} is worth {}", from.str(), value.str()));
  }
  if (value.sign() == 0) return from;
  const auto constant = [&](const Cell& cell) -> const Number& {
    return data_->constants[static_cast<std::size_t>(&cell - cells().data())];
  };
  const Cell& cell = *std::partition_point(cells().begin(), cells().end() - 1, [&](const Cell& c) {
    return constant(c) + antiderivative(c, c.right) < target;
  });
  return detail::Quadratic<Number>{cell.slope / 2, cell.intercept, constant(cell) - target}.root(-1);
}

template <class Number>
std::vector<BasicPoint<Number>> BasicDensity<Number>::points() const {
  std::vector<BasicPoint<Number>> corners;
  for (const Cell& cell : cells()) {
    if (Number height = cell.height_at(cell.left); corners.empty() || height != corners.back().height) {
      corners.push_back({cell.left, std::move(height)});
    }
    corners.push_back({cell.right, cell.height_at(cell.right)});
  }
  return corners;
}

template <class Number>
BasicDensity<Number> BasicDensity<Number>::scaled(const Number& factor) const {
  if (factor.sign() <= 0) throw InputError("a density can only be scaled by a positive number");
  if (factor == 1) return *this;
  std::vector<Cell> result = cells();
  for (Cell& cell : result) {
    cell.intercept *= factor;
    cell.slope *= factor;
  }
  return BasicDensity(std::move(result));
}

template <class Number>
std::size_t BasicDensity<Number>::hash() const {
  std::size_t result = 0;
  for (const Cell& cell : cells())
    result = detail::mix_hashes(detail::mix_hashes(result + cell.right.hash(), cell.intercept.hash()),
                                cell.slope.hash());
  return result;
}

template <class Number>
std::string BasicDensity<Number>::str() const {
  std::string text;
  for (const Cell& cell : cells()) {
    text += fmt::format("{}[{}, {}]: {}", text.empty() ? "" : ", ", cell.left.str(), cell.right.str(),
                        cell.height_at(cell.left).str());
    if (cell.slope.sign() != 0) text += " to " + cell.height_at(cell.right).str();
  }
  return text;
}

template <class Number>
BasicInterval<Number> common_cake(const std::vector<BasicDensity<Number>>& agents) {
  if (agents.empty()) throw InputError("there are no agents");
  BasicInterval<Number> cake = agents.front().cake();
  for (std::size_t i = 1; i < agents.size(); ++i) {
    if (const auto other = agents[i].cake(); other != cake) {
      throw InputError(fmt::format("agent {} values the cake [{}, {}], but agent 1 values [{}, {}]", i + 1,
                                   other.left.str(), other.right.str(), cake.left.str(), cake.right.str()));
    }
  }
  return cake;
}

AlgebraicDensity to_algebraic(const Density& density) {
  std::vector<BasicPoint<Algebraic>> corners;
  for (const auto& [x, height] : density.points()) corners.push_back({x, height});
  return AlgebraicDensity::polyline(corners);
}

std::vector<AlgebraicDensity> to_algebraic(const std::vector<Density>& densities) {
  std::vector<AlgebraicDensity> result;
  result.reserve(densities.size());
  for (const Density& density : densities) result.push_back(to_algebraic(density));
  return result;
}

EQUICUT_CLASS_FOR_EACH_NUMBER(class BasicDensity);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(common_cake);

}  // namespace equicut
