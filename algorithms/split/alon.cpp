// Perfect partitions within Alon's bound, for one density or two.

#include <algorithm>

#include "algorithms/split/refinement.hpp"
#include "equicut/split/split_equal.hpp"
#include "lib/job.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/number/quadratic.hpp"

namespace equicut {
namespace {

template <class Number>
std::vector<BasicPiece<Number>> consecutive_parts(const BasicPiece<Number>& piece,
                                                  const BasicDensity<Number>& density, std::size_t parts) {
  const Number each = density.value(piece) / parts;
  std::vector<std::vector<BasicInterval<Number>>> intervals(1);
  Number before;  // The value of the earlier intervals, which keeps the cuts' roots out of each other.
  for (const auto& [left, right] : piece) {
    const Number through = before + density.value({left, right});
    Number from = left;
    while (intervals.size() < parts && each * intervals.size() <= through) {
      const Number to = density.cut(left, each * intervals.size() - before);
      intervals.back().push_back({std::exchange(from, to), to});
      intervals.emplace_back();
    }
    intervals.back().push_back({from, right});
    before = through;
  }
  return std::vector<BasicPiece<Number>>(intervals.begin(), intervals.end());
}

// Takes parts off a piece, one at a time. A window that is worth 1/k to a flat density, the ruler, slides
// along what is left until it is worth 1/k to the other too. Where the ruler is zero, one edge moves and the
// other waits.
template <class Number>
class Peeler {
 public:
  Peeler(const detail::Refinement<Number>& grid, std::size_t ruler, std::size_t parts) {
    for (std::size_t a = 0; a < grid.atoms.size(); ++a) {
      const auto& [left, right] = grid.atoms[a];
      const auto integral = [&, &from = left, &to = right](std::size_t density, Number& before) {
        const auto& cell = grid.cell(density, a);
        detail::Quadratic<Number> q{cell.slope / 2, cell.intercept, 0};
        q.c = before - q.at(from);
        before = q.at(to);
        return q;
      };
      rest_.push_back({left, right, integral(ruler, ruler_due_), integral(1 - ruler, other_due_)});
    }
    ruler_due_ /= parts;
    other_due_ /= parts;
  }

  BasicPiece<Number> peel() {
    const auto [from, to] = slide();
    std::vector<BasicInterval<Number>> taken;
    std::vector<Stretch> rest(rest_.begin(), rest_.begin() + static_cast<std::ptrdiff_t>(from.atom) + 1);
    rest.back().right = from.at;
    for (std::size_t a = from.atom; a <= to.atom; ++a) {
      taken.push_back({a == from.atom ? from.at : rest_[a].left, a == to.atom ? to.at : rest_[a].right});
    }
    rest_[to.atom].left = to.at;
    for (std::size_t a = to.atom; a < rest_.size(); ++a) {
      rest.push_back(std::move(rest_[a]));
      rest.back().ruler.c -= ruler_due_;
      rest.back().other.c -= other_due_;
    }
    std::erase_if(rest, [](const Stretch& stretch) { return stretch.left == stretch.right; });
    rest_ = std::move(rest);
    return BasicPiece<Number>(std::move(taken));
  }

 private:
  // The two polynomials give the value of all that is left up to a point of the stretch.
  struct Stretch {
    Number left;
    Number right;
    detail::Quadratic<Number> ruler;
    detail::Quadratic<Number> other;
  };
  struct Edge {
    std::size_t atom;
    Number at;
  };
  // An edge at `start + speed * t`.
  struct Motion {
    Number start;
    Number speed;

    [[nodiscard]] Number at(const Number& t) const { return start + speed * t; }
    [[nodiscard]] detail::Quadratic<Number> along(const detail::Quadratic<Number>& q) const {
      return {q.a * speed * speed, (q.a * start * 2 + q.b) * speed, q.at(start)};
    }
  };

  // On its way the window passes through a tiling of the rest, whose excesses sum to zero. So it finds a
  // zero.
  [[nodiscard]] std::pair<Edge, Edge> slide() const {
    Edge from{0, rest_[0].left};
    Edge to{0, 0};
    while (rest_[to.atom].ruler.at(rest_[to.atom].right) < ruler_due_) ++to.atom;
    to.at = (ruler_due_ - rest_[to.atom].ruler.c) / rest_[to.atom].ruler.b;
    const auto excess_sign = [&] {
      return (rest_[to.atom].other.at(to.at) - rest_[from.atom].other.at(from.at) - other_due_).sign();
    };
    for (const int sign = excess_sign(); sign != 0;) {
      if (from.at == rest_[from.atom].right) from = {from.atom + 1, rest_.at(from.atom + 1).left};
      if (to.at == rest_[to.atom].right && to.atom + 1 < rest_.size()) {
        to = {to.atom + 1, rest_[to.atom + 1].left};
      }
      const Stretch& a = rest_[from.atom];
      const Stretch& b = rest_[to.atom];
      Motion left{0, 1};
      Motion right{to.at, 0};
      Number end = a.right;
      if (b.ruler.b == 0 && to.at != b.right) {
        left = {from.at, 0};
        right = {0, 1};
        end = b.right;
      } else if (a.ruler.b != 0) {
        right = {(a.ruler.c + ruler_due_ - b.ruler.c) / b.ruler.b, a.ruler.b / b.ruler.b};
        end = std::min(end, (b.right - right.start) / right.speed);
      }
      from.at = left.at(end);
      to.at = right.at(end);
      const int now = excess_sign();
      if (now == 0) break;
      if (now == sign) continue;
      const auto p = left.along(a.other);
      const auto q = right.along(b.other);
      const Number t = detail::Quadratic<Number>{q.a - p.a, q.b - p.b, q.c - p.c - other_due_}.root(sign);
      return {{from.atom, left.at(t)}, {to.atom, right.at(t)}};
    }
    return {from, to};
  }

  std::vector<Stretch> rest_;
  Number ruler_due_;
  Number other_due_;
};

}  // namespace

template <class Number>
std::vector<BasicPiece<Number>> alon_partition(const BasicPiece<Number>& piece,
                                               const std::vector<BasicDensity<Number>>& densities,
                                               std::size_t parts, const Control& control) {
  const detail::Refinement<Number> grid(piece, densities, parts, control);
  const auto& distinct = grid.densities;
  if (distinct.empty() || parts == 1) {
    std::vector<BasicPiece<Number>> result(parts);
    result[0] = piece;
    return result;
  }
  if (distinct.size() == 1) return consecutive_parts(piece, distinct[0], parts);
  if (distinct.size() > 2) throw InputError("more than two densities need search_perfect_partition");
  if (grid.slopes(0) && grid.slopes(1)) {
    throw InputError(
        "with two sloped densities the fewest cuts solve quartic equations, which square roots cannot; "
        "the plain perfect partition takes any densities");
  }
  for (const std::size_t d : {0U, 1U}) {
    // Where one density measures length, this is SplitEqual.
    if (distinct[d].cells().size() == 1 && distinct[d].is_flat()) {
      SplitOptions options{SplitRule::algebraic, control};
      options.control.budget = UINT64_MAX;
      return split_equal(piece, distinct[1 - d], parts, options);
    }
  }
  const detail::Job job(control);
  job.begin("parts", parts);
  Peeler<Number> peeler(grid, grid.slopes(0) ? 1 : 0, parts);
  std::vector<BasicPiece<Number>> result;
  while (result.size() + 1 < parts) {
    result.push_back(peeler.peel());
    job.advance();
  }
  result.push_back(piece - unite(result));
  return result;
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(alon_partition);

}  // namespace equicut
