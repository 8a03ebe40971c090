// Checks a bound on the total share of every envy-free division.
//
// Without envy, m[i][j] * (i's share of her own piece - her share of j's) is never negative. Adding all these
// terms to the total gives the integral of a score that depends only on the point and its owner. No division
// does better than the highest score at every point.

#include <algorithm>

#include "equicut/fairness/cake.hpp"
#include "lib/job.hpp"

namespace equicut {
namespace {

// The integral of the greatest of some linear functions, given by their values at the ends of an interval of
// length 1. One that is highest at both ends is highest throughout. Otherwise, split where the two cross.
Rational mean_of_greatest(const std::vector<Rational>& left, const std::vector<Rational>& right) {
  const auto first = std::ranges::max_element(left) - left.begin();
  const auto last = std::ranges::max_element(right) - right.begin();
  const Rational lead = left[first] - left[last];
  const Rational lag = right[last] - right[first];
  if (lead == 0 || lag == 0) return (left[first] + right[last]) / 2;
  const Rational part = lead / (lead + lag);
  std::vector<Rational> between(left.size());
  for (std::size_t k = 0; k < left.size(); ++k) between[k] = left[k] + part * (right[k] - left[k]);
  return part * mean_of_greatest(left, between) + (1 - part) * mean_of_greatest(between, right);
}

// The scores at x, on the lines that the densities follow just to the right of `from`.
std::vector<Rational> owner_scores(const std::vector<Density>& agents, const TotalBound& bound,
                                   const Rational& from, const Rational& x) {
  std::vector<Rational> heights;
  heights.reserve(agents.size());
  for (const Density& f : agents) heights.push_back(f.cells()[f.cell_at(from)].height_at(x) / f.total());
  std::vector<Rational> scores = heights;
  for (std::size_t owner = 0; owner < agents.size(); ++owner) {
    for (std::size_t other = 0; other < agents.size(); ++other) {
      scores[owner] +=
          bound.multipliers[owner][other] * heights[owner] - bound.multipliers[other][owner] * heights[other];
    }
  }
  return scores;
}

}  // namespace

bool is_total_bound(const std::vector<Density>& agents, const Allocation& pieces, const TotalBound& bound,
                    const Control& control) {
  Rational claimed = bound.missed;
  for (const Rational& share : shares(agents, pieces, control)) claimed += share;
  if (bound.multipliers.size() != agents.size()) return false;
  for (const std::vector<Rational>& row : bound.multipliers) {
    if (row.size() != agents.size() || std::ranges::min(row) < 0) return false;
  }
  std::vector<Rational> marks{common_cake(agents).left};
  for (const Density& agent : agents) {
    for (const Cell& cell : agent.cells()) marks.push_back(cell.right);
  }
  std::ranges::sort(marks);
  marks.erase(std::unique(marks.begin(), marks.end()), marks.end());
  const detail::Job job(control);
  job.begin("cells", marks.size() - 1);
  Rational ceiling;
  for (std::size_t k = 1; k < marks.size(); ++k, job.advance()) {
    const Rational& from = marks[k - 1];
    ceiling += (marks[k] - from) * mean_of_greatest(owner_scores(agents, bound, from, from),
                                                    owner_scores(agents, bound, from, marks[k]));
  }
  return ceiling <= claimed;
}

}  // namespace equicut
