#include "equicut/incentives/identities.hpp"

#include "algorithms/incentives/participants.hpp"
#include "algorithms/incentives/unfolding.hpp"
#include "equicut/error.hpp"
#include "equicut/experiments/profiles.hpp"
#include "lib/indices.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut {
namespace {

template <class Number>
IdentityVerdict<Number> no_cases_yet() {
  return {{Status::undecided}};
}

template <class Number>
bool require(IdentityVerdict<Number>& verdict, bool right, IdentityWitness<Number> witness) {
  if (!right) {
    verdict.status = Status::fails;
    verdict.witness = std::move(witness);
  }
  return right;
}

// A piece that is worth nothing to the measure meets every identity, and is no case.
template <class Number>
bool record(IdentityVerdict<Number>& verdict, bool right, IdentityWitness<Number> witness) {
  if (!right || witness.required != 0) {
    ++verdict.cases;
    verdict.status = Status::holds;
  }
  return require(verdict, right, std::move(witness));
}

// Runs a mechanism on histories of messages, and on all ways in which the priors continue them.
template <class Number>
class Histories {
 public:
  using Density = BasicDensity<Number>;
  using History = std::vector<std::size_t>;

  Histories(const std::vector<Participant<Density>>& agents, const Mechanism<Density>& mechanism,
            const Control& control)
      : agents_(agents), mechanism_(mechanism), job_(control) {
    detail::require_one_cake(agents);
    std::uint64_t steps = agents.size();
    for (const auto& agent : agents) steps = detail::times(steps, agent.messages());
    detail::require_budget(control.budget.value_or(detail::default_incentive_budget), steps, "the check",
                           "runs");
    job_.begin("runs", steps);
  }

  [[nodiscard]] Profiles<std::size_t> of_length(std::size_t length) const {
    std::vector<std::vector<std::size_t>> messages;
    for (std::size_t i = 0; i < length; ++i) messages.push_back(detail::indices(agents_[i].messages()));
    return Profiles<std::size_t>(messages);
  }

  // The distribution of each agent's piece once `until` agents have arrived.
  [[nodiscard]] std::vector<detail::PieceWeights<Number>> pieces(History history, std::size_t until) const {
    std::vector<detail::PieceWeights<Number>> result(history.size());
    collect(history, until, 1, result);
    return result;
  }

 private:
  void collect(History& history, std::size_t until, const Rational& weight,
               std::vector<detail::PieceWeights<Number>>& result) const {
    if (history.size() == until) {
      for (const auto& [chance, outcome] : mechanism_(detail::sent_in(agents_, history))) {
        for (std::size_t j = 0; j < result.size(); ++j) result[j][outcome[j]] += weight * chance;
      }
      return job_.advance();
    }
    const std::vector<Rational>& probabilities = agents_[history.size()].prior.probabilities();
    for (std::size_t type = 0; type < probabilities.size(); ++type) {
      if (probabilities[type] == 0) continue;
      history.push_back(type);
      collect(history, until, weight * probabilities[type], result);
      history.pop_back();
    }
  }

  const std::vector<Participant<Density>>& agents_;
  const Mechanism<Density>& mechanism_;
  detail::Job job_;
};

template <class Number>
Number mean_share(const BasicDensity<Number>& measure, const detail::PieceWeights<Number>& pieces) {
  Number mean;
  for (const auto& [piece, weight] : pieces) mean += measure.share(piece) * weight;
  return mean;
}

template <class Number>
struct PickWalk {
  const BasicDensity<Number>& report;
  const Splitter<Number>& split;
  const std::vector<BasicDensity<Number>>& measures;
  const detail::Job& job;
  IdentityVerdict<Number> verdict = no_cases_yet<Number>();
  std::vector<std::size_t> picks{};

  bool walk(const BasicPiece<Number>& piece, std::size_t round, std::size_t last) {
    if (round > last) return true;
    job.advance();
    const std::vector<BasicPiece<Number>> crumbs = split(piece, report, round);
    if (crumbs.size() != round) throw InputError("the split returned the wrong number of crumbs");
    const auto length = BasicDensity<Number>::uniform(report.cake());
    for (const auto& crumb : crumbs) {
      if (!presumes(length, length.share(crumb), length.share(piece) / round)) return false;
    }
    // Crumbs of these lengths that cover the piece are a partition of it.
    if (!presumes(length, length.share(piece & unite(crumbs)), length.share(piece))) return false;
    for (const auto& measure : measures) {
      Number kept;
      for (const auto& crumb : crumbs) kept += measure.share(piece - crumb);
      if (!equal(measure, kept / round, measure.share(piece) * Rational(round - 1, round))) return false;
    }
    for (std::size_t r = 0; r < round; ++r) {
      picks.push_back(r);
      if (!walk(piece - crumbs[r], round + 1, last)) return false;
      picks.pop_back();
    }
    return true;
  }

  bool presumes(const BasicDensity<Number>& measure, const Number& found, const Number& required) {
    return require(verdict, found == required, {picks, 0, measure, found, required});
  }

  bool equal(const BasicDensity<Number>& measure, const Number& found, const Number& required) {
    return record(verdict, found == required, {picks, 0, measure, found, required});
  }
};

}  // namespace

template <class Number>
IdentityVerdict<Number> check_expectation_identity(
    const detail::CakeAgents<Number>& agents,
    const std::type_identity_t<Mechanism<BasicDensity<Number>>>& mechanism,
    const std::vector<BasicDensity<Number>>& measures, const IdentityOptions& options) {
  const Histories<Number> histories(agents, mechanism, options.control);
  auto verdict = no_cases_yet<Number>();
  for (std::size_t t = std::max<std::size_t>(2, options.last_round_only ? agents.size() : 0);
       t <= agents.size(); ++t) {
    for (const auto& history : histories.of_length(t - 1)) {
      const auto before = histories.pieces(history, t - 1);
      const auto after = histories.pieces(history, t);
      for (std::size_t j = 0; j < (options.first_agent_only ? 1 : t - 1); ++j) {
        std::vector<BasicDensity<Number>> all = measures;
        all.push_back(agents[j].message(history[j]));
        for (const auto& g : all) {
          const Number found = mean_share(g, after[j]);
          const Number required = mean_share(g, before[j]) * Rational(t - 1, t);
          if (!record(verdict, found == required, {history, j, g, found, required})) return verdict;
        }
      }
    }
  }
  return verdict;
}

template <class Number>
IdentityVerdict<Number> check_arrival_identity(
    const detail::CakeAgents<Number>& agents,
    const std::type_identity_t<Mechanism<BasicDensity<Number>>>& mechanism, const IdentityOptions& options) {
  const Histories<Number> histories(agents, mechanism, options.control);
  auto verdict = no_cases_yet<Number>();
  // For the last agent both sides are the same piece.
  for (std::size_t i = 1; i < agents.size() && (i == 1 || !options.first_agent_only); ++i) {
    for (const auto& history : histories.of_length(i)) {
      const auto arrival = histories.pieces(history, i).back();
      const auto last = histories.pieces(history, agents.size()).back();
      for (const auto& f : agents[i - 1].prior.types()) {
        const Number found = mean_share(f, last);
        const Number required = mean_share(f, arrival) * Rational(i, agents.size());
        if (!record(verdict, found == required, {history, i - 1, f, found, required})) return verdict;
      }
    }
  }
  return verdict;
}

template <class Number>
IdentityVerdict<Number> check_proportional_rounds(
    const detail::CakeAgents<Number>& agents,
    const std::type_identity_t<Mechanism<BasicDensity<Number>>>& mechanism, const IdentityOptions& options) {
  const Histories<Number> histories(agents, mechanism, options.control);
  auto verdict = no_cases_yet<Number>();
  for (std::size_t t = 1; t <= agents.size(); ++t) {
    const Number due = Rational(1, t);
    for (const auto& history : histories.of_length(t)) {
      const auto pieces = histories.pieces(history, t);
      for (std::size_t j = 0; j < (options.first_agent_only ? 1 : t); ++j) {
        const auto& own = agents[j].message(history[j]);
        for (const auto& entry : pieces[j]) {
          const Number share = own.share(entry.first);
          if (!record(verdict, share >= due, {history, j, own, share, due})) return verdict;
        }
      }
    }
  }
  return verdict;
}

template <class Number>
IdentityVerdict<Number> check_pick_average(const BasicPiece<Number>& piece,
                                           const BasicDensity<Number>& report, std::size_t arrival,
                                           std::size_t rounds,
                                           const std::type_identity_t<Splitter<Number>>& split,
                                           const std::vector<BasicDensity<Number>>& measures,
                                           const Control& control) {
  if (arrival == 0) throw InputError("rounds count from 1");
  if (!split) throw InputError("there is no function to split with");
  std::uint64_t splits = 0;
  for (std::uint64_t t = arrival + 1, pieces = 1; t <= rounds && splits < UINT64_MAX;
       pieces = detail::times(pieces, t++)) {
    splits = detail::plus(splits, pieces);
  }
  detail::require_budget(control.budget.value_or(detail::default_incentive_budget), splits, "the check",
                         "splits");
  const detail::Job job(control);
  job.begin("splits", splits);
  PickWalk<Number> walk{report, split, measures, job};
  walk.walk(piece, arrival + 1, rounds);
  return walk.verdict;
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(check_expectation_identity);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(check_arrival_identity);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(check_proportional_rounds);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(check_pick_average);

}  // namespace equicut
