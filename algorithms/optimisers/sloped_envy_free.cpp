// The best envy-free division of sloped cake, to within a bound.
//
// A part of a cell that is symmetric about its middle is worth its fraction of the cell to everyone:
//
//     | Ann | Bo |   Cy   | Bo | Ann |
//
// So the program for flat cells gives a division without envy on any grid. Its multipliers give each agent a
// linear score on each cell, and the area under the highest score bounds every envy-free total. The grid is
// refined where the highest score changes hands, until the total comes close to that area.
//
// Cells that have always had the same highest scorer form a lot, which the program treats as one cell. That
// keeps it small however many cells there are.

#include <algorithm>
#include <map>
#include <set>
#include <span>
#include <utility>

#include <fmt/format.h>

#include "algorithms/optimisers/envy_free_program.hpp"
#include "equicut/error.hpp"
#include "equicut/fairness/cake.hpp"
#include "equicut/optimisers/envy_free.hpp"
#include "lib/job.hpp"
#include "lib/number/enclosure.hpp"

namespace equicut {
namespace {

using RationalTable = std::vector<std::vector<Rational>>;

// A linear function of t, which runs from 0 to 1 across a cell.
struct ScoreLine {
  Rational start;
  Rational rise;

  [[nodiscard]] Rational at(const Rational& t) const { return start + rise * t; }
};

struct SlopedCell {
  Interval span;
  // Each agent's density, scaled so that its integral over t is her share.
  std::vector<ScoreLine> shares;
};

using CellLot = std::vector<SlopedCell>;

// What the multipliers say of a cell.
struct CellScores {
  std::vector<ScoreLine> lines;
  Rational area;                // Under the highest line.
  std::vector<Rational> turns;  // Where another line becomes the highest.
};

// The greatest power of ten that is at most x, which is positive.
Rational power_of_ten_below(const Rational& x) {
  Rational power = pow(Rational(10), detail::binary_exponent(x) * 30'103 / 100'000);
  while (power <= x) power *= 10;
  while (power > x) power /= 10;
  return power;
}

SlopedCell sloped_cell(const std::vector<Density>& agents, const Interval& span) {
  SlopedCell cell{span, {}};
  for (const Density& agent : agents) {
    const Cell& own = agent.cells()[agent.cell_at(span.left)];
    const Rational scale = span.length() / agent.total();
    cell.shares.push_back({own.height_at(span.left) * scale, own.slope * span.length() * scale});
  }
  return cell;
}

// Cake that goes to j adds to the total, eases her envy of the others, and feeds theirs of her.
std::vector<ScoreLine> scores_of(const std::vector<ScoreLine>& shares, const RationalTable& multipliers) {
  std::vector<ScoreLine> scores = shares;
  for (std::size_t i = 0; i < shares.size(); ++i) {
    for (std::size_t j = 0; j < shares.size(); ++j) {
      if (multipliers[i][j] == 0) continue;
      const ScoreLine term{multipliers[i][j] * shares[i].start, multipliers[i][j] * shares[i].rise};
      scores[i] = {scores[i].start + term.start, scores[i].rise + term.rise};
      scores[j] = {scores[j].start - term.start, scores[j].rise - term.rise};
    }
  }
  return scores;
}

// Follows the highest score from left to right.
CellScores upper_envelope(std::vector<ScoreLine> scores) {
  Rational area;
  std::vector<Rational> turns;
  const ScoreLine* top = &*std::ranges::max_element(scores, {}, &ScoreLine::start);
  for (Rational from; top != nullptr;) {
    Rational to = 1;
    const ScoreLine* next = nullptr;
    for (const ScoreLine& score : scores) {
      if (score.rise <= top->rise) continue;
      if (Rational t = (top->start - score.start) / (score.rise - top->rise); t < to) {
        to = std::move(t);
        next = &score;
      }
    }
    area += (to - from) * top->at((from + to) / 2);
    if (from < to && next != nullptr) turns.push_back(to);
    from = to;
    top = next;
  }
  return {std::move(scores), area, std::move(turns)};
}

// A short decimal near the point t of the cell, and strictly inside it.
Rational short_point(const Interval& cell, const Rational& t) {
  const Rational unit = power_of_ten_below(std::min(t, 1 - t) * cell.length() / 10);
  return round((cell.left + t * cell.length()) / unit) * unit;
}

std::size_t highest_at(const std::vector<ScoreLine>& lines, const Rational& t) {
  std::vector<Rational> heights(lines.size());
  std::ranges::transform(lines, heights.begin(), [&](const ScoreLine& line) { return line.at(t); });
  return static_cast<std::size_t>(std::ranges::max_element(heights) - heights.begin());
}

// How much the area exceeds the score of the best single owner of all these cells.
Rational gain_from_cutting(std::span<const CellScores> cells) {
  std::vector<Rational> gains(cells.front().lines.size());
  Rational area;
  for (const CellScores& cell : cells) {
    area += cell.area;
    for (std::size_t i = 0; i < gains.size(); ++i) gains[i] -= cell.lines[i].at({1, 2});
  }
  return area + std::ranges::min(gains);
}

class SlopedSearch {
 public:
  SlopedSearch(const std::vector<Density>& agents, const Rational& within, const Control& control)
      : agents_(agents), within_(within), control_(control), lots_(1) {
    std::set<Rational> breaks;
    for (const Density& agent : agents) {
      for (const Cell& cell : agent.cells()) breaks.insert(cell.right);
    }
    Rational left = common_cake(agents).left;
    pay_for(breaks.size());
    for (const Rational& right : breaks)
      lots_[0].push_back(sloped_cell(agents, {std::exchange(left, right), right}));
  }

  BoundedAllocation run() {
    for (;;) {
      solve_on_lots();
      const RationalTable multipliers = shortened(optimum_.multipliers);
      const std::vector<std::vector<CellScores>> scores = scores_under(multipliers);
      Rational area;
      for (const std::vector<CellScores>& lot : scores) {
        for (const CellScores& cell : lot) area += cell.area;
      }
      if (missed_of(area) <= within_) {
        // A shared lot would be cut in every cell. Solving once more cuts few, and cannot lower the total.
        if (dissolve_shared_lots()) solve_on_lots();
        return {mirrored(), {missed_of(area), multipliers}};
      }
      refine(scores);
    }
  }

 private:
  void pay_for(std::size_t cells) {
    const std::string job = fmt::format("optimal-envy-free for {} agents on {} cells", agents_.size(), cells);
    const std::uint64_t entries = detail::envy_free_entries(agents_.size(), cells);
    steps_ = detail::plus(steps_, entries);
    detail::require_budget(control_.budget.value_or(default_budget), steps_, job, "steps");
    detail::require_memory(control_, detail::times(cells, 500 * agents_.size()), job);
  }

  void solve_on_lots() {
    RationalTable shares(agents_.size(), std::vector<Rational>(lots_.size()));
    for (std::size_t k = 0; k < lots_.size(); ++k) {
      for (const SlopedCell& cell : lots_[k]) {
        for (std::size_t i = 0; i < shares.size(); ++i) shares[i][k] += cell.shares[i].at({1, 2});
      }
    }
    detail::require_memory(control_,
                           detail::times(detail::envy_free_entries(shares.size(), lots_.size()), 200),
                           "optimal-envy-free");
    std::vector<Rational> sizes(lots_.size(), 1);
    for (std::size_t k = 0; k < lots_.size(); ++k) {
      Rational sum;
      for (const std::vector<Rational>& own : shares) sum += own[k];
      if (sum > 0) sizes[k] = pow(Rational(2), detail::binary_exponent(sum));
    }
    optimum_ = detail::best_envy_free_amounts(shares, control_, sizes);
    total_ = 0;
    for (std::size_t i = 0; i < shares.size(); ++i) {
      for (std::size_t k = 0; k < lots_.size(); ++k) total_ += optimum_.amounts[i][k] * shares[i][k];
    }
  }

  // Any multipliers give a bound, and long ones are slow. Moving one by d moves the area by at most d, so
  // all of this costs at most a hundredth of what may be missed.
  [[nodiscard]] RationalTable shortened(RationalTable multipliers) const {
    const Rational unit = power_of_ten_below(within_ / (100 * agents_.size() * agents_.size()));
    for (std::vector<Rational>& row : multipliers) {
      for (Rational& multiplier : row) {
        if (multiplier.denominator() * unit > 1) multiplier = round(multiplier / unit) * unit;
      }
    }
    return multipliers;
  }

  [[nodiscard]] std::vector<std::vector<CellScores>> scores_under(const RationalTable& multipliers) const {
    std::vector<std::vector<CellScores>> scores(lots_.size());
    const detail::Job job(control_);
    job.begin("cells", cell_count());
    job.for_each(lots_.size(), [&](std::size_t k) {
      for (const SlopedCell& cell : lots_[k]) {
        scores[k].push_back(upper_envelope(scores_of(cell.shares, multipliers)));
        job.advance();
      }
    });
    return scores;
  }

  [[nodiscard]] std::size_t cell_count() const {
    std::size_t count = 0;
    for (const CellLot& lot : lots_) count += lot.size();
    return count;
  }

  // Rounded up to a short decimal.
  [[nodiscard]] Rational missed_of(const Rational& area) const {
    const Rational missed = area - total_;
    if (missed == 0) return 0;
    const Rational unit = power_of_ten_below(std::min(missed, within_)) / 10;
    return ceil(missed / unit) * unit;
  }

  // By duality the lots' gains add up to what is missed, apart from rounding. So some lot is always split.
  void refine(const std::vector<std::vector<CellScores>>& scores) {
    const Rational slight = within_ / (2 * lots_.size());
    std::vector<CellLot> finer;
    for (std::size_t k = 0; k < lots_.size(); ++k) {
      if (gain_from_cutting(scores[k]) <= slight) {
        finer.push_back(std::move(lots_[k]));
        continue;
      }
      std::map<std::size_t, CellLot> by_scorer;
      for (std::size_t c = 0; c < lots_[k].size(); ++c)
        sort_into(by_scorer, lots_[k][c], scores[k][c], slight / lots_[k].size());
      for (auto& [scorer, lot] : by_scorer) finer.push_back(std::move(lot));
    }
    lots_ = std::move(finer);
    pay_for(cell_count());
  }

  // Cuts the cell near its turns, unless that gains little, and files each part under its highest scorer.
  void sort_into(std::map<std::size_t, CellLot>& by_scorer, const SlopedCell& cell, const CellScores& scores,
                 const Rational& slight) const {
    if (scores.turns.empty() || gain_from_cutting({&scores, 1}) <= slight) {
      by_scorer[highest_at(scores.lines, {1, 2})].push_back(cell);
      return;
    }
    std::set<Rational> ends{cell.span.right};
    for (const Rational& turn : scores.turns) ends.insert(short_point(cell.span, turn));
    Rational left = cell.span.left;
    for (const Rational& right : ends) {
      const Rational middle = ((left + right) / 2 - cell.span.left) / cell.span.length();
      by_scorer[highest_at(scores.lines, middle)].push_back(
          sloped_cell(agents_, {std::exchange(left, right), right}));
    }
  }

  // Makes a lot of each cell that has several owners. Says whether that changed anything.
  bool dissolve_shared_lots() {
    const std::size_t count = lots_.size();
    for (std::size_t k = 0; k < count; ++k) {
      if (std::ranges::any_of(optimum_.amounts, [&](const detail::Amounts& own) { return own[k] == 1; }))
        continue;
      for (; lots_[k].size() > 1; lots_[k].pop_back()) lots_.push_back({lots_[k].back()});
    }
    return lots_.size() > count;
  }

  [[nodiscard]] Allocation mirrored() const {
    std::vector<std::vector<Interval>> intervals(agents_.size());
    for (std::size_t k = 0; k < lots_.size(); ++k) {
      for (const SlopedCell& cell : lots_[k]) {
        const bool slopes = std::ranges::any_of(cell.shares, [](const ScoreLine& f) { return f.rise != 0; });
        Interval rest = cell.span;
        for (std::size_t i = 0; i < agents_.size(); ++i) {
          const Rational width = optimum_.amounts[i][k] * cell.span.length() / (slopes ? 2 : 1);
          if (width == 0) continue;
          intervals[i].push_back({rest.left, rest.left + width});
          rest.left += width;
          if (!slopes) continue;
          intervals[i].push_back({rest.right - width, rest.right});
          rest.right -= width;
        }
      }
    }
    Allocation pieces;
    for (std::vector<Interval>& own : intervals) pieces.emplace_back(std::move(own));
    return pieces;
  }

  static constexpr std::uint64_t default_budget = 50'000'000;

  const std::vector<Density>& agents_;
  const Rational& within_;
  const Control& control_;
  std::vector<CellLot> lots_;
  detail::EnvyFreeOptimum optimum_;
  Rational total_;
  std::uint64_t steps_ = 0;
};

}  // namespace

void detail::require_positive_within(const Rational& within) {
  if (within <= 0) throw InputError("--within must be positive, not " + within.str());
}

BoundedAllocation optimal_envy_free_within(const std::vector<Density>& agents, const Rational& within,
                                           const Control& control) {
  detail::require_positive_within(within);
  BoundedAllocation result = SlopedSearch(agents, within, control).run();
  if (!is_total_bound(agents, result.pieces, result.bound, control))
    throw SelfCheckError("the bound of optimal-envy-free failed its check");
  return result;
}

}  // namespace equicut
