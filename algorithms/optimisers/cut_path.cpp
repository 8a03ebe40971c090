// Each of the n pieces is to be asked for once in all. Each agent asks for an amount t, which she spreads
// over her best pieces. An outsider asks for the rest, among the pieces that have grown most since the start.
// At t = 0 he asks for every piece, so the cuts can only be where they started. At t = 1 he is gone, and the
// agents have a piece each without envy.
//
// The solutions in between form a path, which we follow as Lemke and Howson do. When a demand falls to 0, its
// regret may rise, and the cuts move. When a regret falls to 0, its demand may rise. The path cannot branch,
// as the bases break all ties, nor come back to t = 0, which has one solution. It cannot leave the cake,
// since nobody asks for an empty piece. So it reaches t = 1.

#include "algorithms/optimisers/cut_path.hpp"

#include <numeric>

#include "algorithms/optimisers/lexicographic_basis.hpp"

namespace equicut::detail {
namespace {

// Agent i and piece k are the pair i * n + k. The outsider is agent n.
//
// There is a row for each pair: share + regret + headroom = ceiling, where the agent's headroom is how far
// her best share is below a ceiling that it never reaches. A cut is a weighted mean of the two ends of its
// cell, and has a row in which those weights add up to 1.
class MovingCuts {
 public:
  explicit MovingCuts(RunningSums<Rational> sums)
      : sums_(std::move(sums)), n_(sums_.size()), ends_(sums_[0].size()), cells_(n_), basis_(right_side()) {
    // The outsider measures a piece by its length.
    sums_.emplace_back(ends_);
    std::iota(sums_[n_].begin(), sums_[n_].end(), std::size_t{0});
    for (std::size_t k = 1; k < n_; ++k) {
      const std::size_t c = cells_[k] = static_cast<std::size_t>(floor(start(k)).to_integer());
      basis_.replace_slack(cut_row(k), weight(k, c), weight_column(k, c));
      basis_.replace_slack(n_ * n_ + k - 1, weight(k, c + 1), weight_column(k, c + 1));
    }
    basis_.replace_slack(pairs() - 1, headroom(n_), headroom_column(n_));
  }

  // Brings agent i in, and returns her pair without regret.
  std::size_t admit(std::size_t i) { return basis_.raise(headroom(i), headroom_column(i)); }

  // Raises the regret of `pair`, and returns the next pair to lose its regret, if `go_on` lets it get there.
  std::optional<std::size_t> release(std::size_t pair, const std::function<bool()>& go_on) {
    std::size_t fallen = basis_.raise(pair, {{pair, 1}});
    while (go_on()) {
      if (fallen < pairs()) return fallen;
      // One end of a cell has lost its weight, so the cut passes the other end.
      const std::size_t k = (fallen - weight(0, 0)) / ends_;
      const std::size_t end = fallen == weight(k, cells_[k]) ? ++cells_[k] + 1 : --cells_[k];
      fallen = basis_.raise(weight(k, end), weight_column(k, end));
    }
    return std::nullopt;
  }

  [[nodiscard]] std::vector<Rational> cuts() const {
    std::vector<Rational> cuts{0};
    for (std::size_t k = 1; k < n_; ++k) cuts.push_back(cells_[k] + basis_.value(weight(k, cells_[k] + 1)));
    cuts.emplace_back(ends_ - 1);
    return cuts;
  }

  [[nodiscard]] std::uint64_t steps() const { return basis_.steps(); }

 private:
  [[nodiscard]] std::size_t pairs() const { return (n_ + 1) * n_; }
  [[nodiscard]] std::size_t cut_row(std::size_t k) const { return pairs() + k - 1; }
  [[nodiscard]] std::size_t headroom(std::size_t i) const { return cut_row(n_) + i; }
  [[nodiscard]] std::size_t weight(std::size_t k, std::size_t end) const {
    return headroom(n_ + 1) + k * ends_ + end;
  }

  // Evenly spaced, but moved a little so that both weights of each cut are positive.
  [[nodiscard]] Rational start(std::size_t k) const {
    return Rational(k * (ends_ - 1), n_) - Rational(k % n_ == 0 ? 0 : 1, 2 * n_);
  }

  [[nodiscard]] std::vector<Rational> right_side() const {
    std::vector<Rational> side(pairs(), ends_);
    side.resize(cut_row(n_), 1);
    for (std::size_t k = 0; k < n_; ++k) side[n_ * n_ + k] += start(k + 1) - start(k);
    // The last piece ends where the cake does, which is a constant.
    for (std::size_t i = 0; i <= n_; ++i) side[i * n_ + n_ - 1] -= i < n_ ? 1 : ends_ - 1;
    return side;
  }

  [[nodiscard]] LexicographicBasis::Column headroom_column(std::size_t i) const {
    LexicographicBasis::Column column;
    for (std::size_t k = 0; k < n_; ++k) column.emplace_back(i * n_ + k, 1);
    return column;
  }

  [[nodiscard]] LexicographicBasis::Column weight_column(std::size_t k, std::size_t end) const {
    LexicographicBasis::Column column{{cut_row(k), 1}};
    for (std::size_t i = 0; i <= n_; ++i) {
      column.emplace_back(i * n_ + k - 1, sums_[i][end]);
      column.emplace_back(i * n_ + k, -sums_[i][end]);
    }
    return column;
  }

  RunningSums<Rational> sums_;
  std::size_t n_;
  std::size_t ends_;
  std::vector<std::size_t> cells_;
  LexicographicBasis basis_;
};

// Row k says that the demands for piece k add up to 1, and its slack is the outsider's. Row n + i says that
// agent i's demands add up to t.
class Demands {
 public:
  explicit Demands(std::size_t n) : n_(n), basis_(right_side()) {}

  // Each of these returns the pair whose demand falls to 0.
  std::size_t raise(std::size_t pair) {
    LexicographicBasis::Column column{{pair % n_, 1}};
    if (pair < n_ * n_) column.emplace_back(n_ + pair / n_, 1);
    return pair_of(basis_.raise(demand(pair), column));
  }
  std::size_t raise_amount() {
    LexicographicBasis::Column column;
    for (std::size_t i = 0; i < n_; ++i) column.emplace_back(n_ + i, -1);
    return pair_of(basis_.raise(amount(), column));
  }

  [[nodiscard]] bool outsider_is_gone() const { return basis_.value(amount()) == 1; }

  // The pairs of a basis form a forest, so at t = 1 every demand is 0 or 1.
  [[nodiscard]] std::vector<std::size_t> owners() const {
    std::vector<std::size_t> owners(n_);
    for (std::size_t pair = 0; pair < n_ * n_; ++pair) {
      if (basis_.value(demand(pair)) == 1) owners[pair % n_] = pair / n_;
    }
    return owners;
  }

 private:
  [[nodiscard]] std::size_t demand(std::size_t pair) const {
    return pair < n_ * n_ ? 2 * n_ + pair : pair % n_;
  }
  [[nodiscard]] std::size_t pair_of(std::size_t variable) const {
    return variable < n_ ? n_ * n_ + variable : variable - 2 * n_;
  }
  [[nodiscard]] std::size_t amount() const { return (n_ + 2) * n_; }

  [[nodiscard]] std::vector<Rational> right_side() const {
    std::vector<Rational> side(n_, 1);
    side.resize(2 * n_);
    return side;
  }

  std::size_t n_;
  LexicographicBasis basis_;
};

}  // namespace

std::optional<CutsAndOwners> follow_cut_path(const RunningSums<Rational>& sums, std::uint64_t budget,
                                             const Job& job) {
  job.begin("steps", budget);
  MovingCuts cuts(sums);
  Demands demands(sums.size());
  for (std::size_t i = 0; i < sums.size(); ++i) demands.raise(cuts.admit(i));

  std::uint64_t reported = 0;
  const auto go_on = [&] {
    if (cuts.steps() > budget) return false;
    job.advance(cuts.steps() - std::exchange(reported, cuts.steps()));
    return true;
  };
  std::size_t dropped = demands.raise_amount();
  while (!demands.outsider_is_gone()) {
    const std::optional<std::size_t> tied = cuts.release(dropped, go_on);
    if (!tied) return std::nullopt;
    dropped = demands.raise(*tied);
  }
  return CutsAndOwners{cuts.cuts(), demands.owners()};
}

}  // namespace equicut::detail
