#include <algorithm>
#include <numeric>

#include "algorithms/fairness/owners.hpp"
#include "lib/job.hpp"

namespace equicut {
namespace {

// Hands the items out afresh. An agent's slack is what she would gain if she got every open item, so a branch
// ends when one is negative. It also ends when the open items cannot raise the sum of the shares above the
// present one, or are fewer than the agents who still need one.
class DominanceSearch {
 public:
  DominanceSearch(const std::vector<Valuation>& agents, const GoodsAllocation& bundles,
                  const Control& control)
      : agents_(agents),
        owners_(detail::owners_of(agents, bundles)),
        budget_(control.budget.value_or(20'000'000)),
        job_(control) {
    for (std::size_t i = 0; i < agents.size(); ++i) {
      slack_.push_back(agents[i].total() - agents[i].value(bundles[i]));
    }
    for (std::size_t i = 0; i < agents.size(); ++i) owed_.push_back(agents[i].value(bundles[i]));
    for (std::size_t item = 0; item < owners_.size(); ++item) {
      Rational best;
      for (std::size_t i = 0; i < agents.size(); ++i) best = std::max(best, share(i, item));
      if (best == 0) continue;
      surplus_ += best - share(*owners_[item], item);
      open_.push_back({item, std::move(best)});
    }
    std::ranges::stable_sort(open_, std::greater(), &Choice::best);
  }

  Verdict<Trade> run() {
    job_.begin("steps", budget_);
    std::size_t depth = 0;
    for (std::uint64_t steps = 0; steps < budget_; steps += agents_.size()) {
      job_.advance(agents_.size());
      const auto waiting = static_cast<std::size_t>(
          std::ranges::count_if(owed_, [](const Rational& owed) { return owed > 0; }));
      const bool viable = surplus_ > 0 && waiting <= open_.size() - depth &&
                          std::ranges::all_of(slack_, [](const Rational& slack) { return slack >= 0; });
      if (viable && depth == open_.size()) return Verdict<Trade>::failure(trade());
      if (viable) {
        open_[depth++].turn = 0;
      } else {
        for (; depth > 0; --depth) {
          apply(open_[depth - 1], 1);
          if (next_turn(open_[depth - 1])) break;
        }
        if (depth == 0) return {};
      }
      apply(open_[depth - 1], -1);
    }
    return {Status::undecided};
  }

 private:
  struct Choice {
    std::size_t item;
    Rational best;         // The greatest share that it is to anybody.
    std::size_t turn = 0;  // Its owner is tried first.
  };

  [[nodiscard]] Rational share(std::size_t i, std::size_t item) const {
    return agents_[i][item] == 0 ? 0 : agents_[i][item] / agents_[i].total();
  }
  [[nodiscard]] std::size_t taker(const Choice& choice) const {
    return (*owners_[choice.item] + choice.turn) % agents_.size();
  }

  bool next_turn(Choice& choice) const {
    while (++choice.turn < agents_.size() && agents_[taker(choice)][choice.item] == 0) {
    }
    return choice.turn < agents_.size();
  }

  // -1 makes the choice, and 1 takes it back.
  void apply(const Choice& choice, int direction) {
    const std::size_t chosen = taker(choice);
    for (std::size_t i = 0; i < agents_.size(); ++i) {
      if (i != chosen) slack_[i] += agents_[i][choice.item] * direction;
    }
    owed_[chosen] += agents_[chosen][choice.item] * direction;
    surplus_ += (choice.best - share(chosen, choice.item)) * direction;
  }

  [[nodiscard]] Trade trade() const {
    Trade moves;
    for (const Choice& choice : open_) {
      if (choice.turn != 0) moves.push_back({choice.item, owners_[choice.item], taker(choice)});
    }
    return moves;
  }

  const std::vector<Valuation>& agents_;
  detail::Owners owners_;
  std::uint64_t budget_;
  detail::Job job_;
  std::vector<Choice> open_;
  std::vector<Rational> slack_;
  std::vector<Rational> owed_;  // What each agent still needs to be as well off as she is.
  Rational surplus_;
};

}  // namespace

Verdict<Trade> check_pareto(const std::vector<Valuation>& agents, const GoodsAllocation& bundles,
                            const Control& control) {
  // Ties are ranked by index, so a cycle of the SD+ check has at least one strict gain.
  if (auto verdict = check_sd_plus_efficient(agents, bundles); !verdict) return verdict;
  if (check_fpo(agents, bundles)) return {};
  return DominanceSearch(agents, bundles, control).run();
}

}  // namespace equicut
