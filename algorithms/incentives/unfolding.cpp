#include "algorithms/incentives/unfolding.hpp"

#include <fmt/format.h>

#include "algorithms/split/offer.hpp"
#include "algorithms/split/rings.hpp"
#include "equicut/error.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut::detail {
namespace {

template <class Number>
Prior<BasicDensity<Number>> everything_sent_by(const Participant<BasicDensity<Number>>& agent) {
  std::vector<BasicDensity<Number>> all = agent.prior.types();
  all.insert(all.end(), agent.reports.begin(), agent.reports.end());
  return all;
}

}  // namespace

template <class Number>
Messages<Number>::Messages(const Participant<BasicDensity<Number>>& agent)
    : Messages(everything_sent_by(agent)) {}

template <class Number>
void OfferMaker<Number>::expect(std::uint64_t steps, std::string_view what) const {
  require_budget(budget_, steps, what, "steps");
  job.begin("steps", steps);
}

template <class Number>
void OfferMaker<Number>::spend(std::uint64_t steps) const {
  if ((spent_ += steps) > budget_) {
    throw LimitError(Limit::budget, fmt::format("the offers take more than the budget of {} steps", budget_));
  }
  job.advance(steps);
}

template <class Number>
BasicCrumbs<Number> OfferMaker<Number>::crumbs(const BasicPiece<Number>& piece,
                                               const PreparedDensity<Number>& cutter,
                                               std::size_t parts) const {
  if (rules_.split == SplitRule::symmetric) {
    return split_equal(piece, cutter.density(), parts,
                       {.split = rules_.split, .control = {.threads = 1}, .cells = rules_.cells});
  }
  return LazyOffer<Number>(ScaledPiece<Number>(piece), cutter.density(), parts, rules_.split).crumbs();
}

template <class Number>
Choices<Number> OfferMaker<Number>::choices(const BasicPiece<Number>& piece,
                                            const PreparedDensity<Number>& cutter,
                                            const Messages<Number>& chooser, std::size_t parts) const {
  const std::size_t messages = chooser.densities.size();
  spend(judging_steps(messages));
  Choices<Number> result{crumbs(piece, cutter, parts)};
  result.picked = chooser.batch.picks(result.options, ties_of(rules_));
  if constexpr (std::same_as<Number, Rational>) {
    if (rules_.split != SplitRule::symmetric) return result;
    const std::vector<Interval> cells = equal_cells(cutter.density().cake(), rules_.cells);
    std::map<std::vector<std::size_t>, std::vector<std::size_t>> takers;
    for (std::size_t m = 0; m < messages; ++m) takers[result.picks(m)].push_back(m);
    Choices<Number> mixed{{}, std::vector<bool>(messages * takers.size())};
    for (const auto& [tied, group] : takers) {
      for (const std::size_t m : group) mixed.picked[m * takers.size() + mixed.options.size()] = true;
      mixed.options.push_back(equal_part_of_each(cells, result.options, tied));
    }
    return mixed;
  }
  return result;
}

template <class Number>
PieceWeights<Number> OfferMaker<Number>::kept(const PieceWeights<Number>& pieces,
                                              const PreparedDensity<Number>& cutter,
                                              const Messages<Number>& chooser, std::size_t parts) const {
  PieceWeights<Number> result;
  for (const auto& [piece, weight] : pieces) {
    const auto [options, picked] = choices(piece, cutter, chooser, parts);
    const auto chances = pick_probabilities(picked, options.size(), chooser.weights);
    for (std::size_t r = 0; r < options.size(); ++r) {
      if (chances[r] != 0) result[piece - options[r]] += weight * chances[r];
    }
  }
  return result;
}

template <class Number>
auto Unfolding<Number>::offers(const Messages<Number>* chooser) const -> Offers {
  Offers result(holdings_.size());
  maker_.job.for_each(holdings_.size(), [&](std::size_t h) {
    const auto& [piece, cutter] = holdings_[h];
    if (chooser == nullptr) maker_.spend(1);
    result[h] = chooser == nullptr ? Choices<Number>{maker_.crumbs(piece, *cutter, agents_ + 1)}
                                   : maker_.choices(piece, *cutter, *chooser, agents_ + 1);
  });
  return result;
}

// Calls `visit(picks, probability)` for each way in which the chooser may pick from every agent of `state`.
template <class Number>
template <class Visit>
void Unfolding<Number>::for_each_way(const State& state, const Offers& offers, std::size_t message,
                                     const Visit& visit) const {
  std::vector<std::vector<std::size_t>> options;
  std::uint64_t ways = 1;
  for (const std::size_t holding : state) {
    options.push_back(offers[holding].picks(message));
    ways = times(ways, options.back().size());
  }
  if (ways > 1) maker_.spend(ways / 8);
  std::vector<std::size_t> picks(state.size());
  for (std::uint64_t way = 0; way < ways; ++way) {
    std::uint64_t rest = way;
    for (std::size_t j = 0; j < state.size(); rest /= options[j].size(), ++j) {
      picks[j] = options[j][rest % options[j].size()];
    }
    visit(picks, Rational(1, ways));
  }
}

template <class Number>
BasicPiece<Number> Unfolding<Number>::gathered(const State& state, const Offers& offers,
                                               const std::vector<std::size_t>& picks) const {
  BasicPiece<Number> piece;
  for (std::size_t j = 0; j < state.size(); ++j) piece |= offers[state[j]].options[picks[j]];
  return piece;
}

// `accommodate_newcomer` for all states at once. It works on indices, so that what a cutter keeps is worked
// out once for all the states that share her holding.
template <class Number>
void Unfolding<Number>::add(const Messages<Number>& newcomer) {
  const auto hash = [](const Holding& h) { return h.piece.hash() ^ std::hash<const void*>()(h.cutter); };
  std::unordered_map<Holding, std::size_t, decltype(hash)> index;
  std::vector<Holding> holdings;
  const auto id_of = [&](Holding holding) {
    const auto [entry, fresh] = index.try_emplace(std::move(holding), holdings.size());
    if (fresh) holdings.push_back(entry->first);
    return entry->second;
  };

  const Offers made = offers(&newcomer);
  const BasicPiece<Number> cake{newcomer.densities.front().cake()};
  std::vector<std::vector<std::optional<std::size_t>>> kept;
  for (const auto& offer : made) kept.emplace_back(offer.options.size());
  std::map<State, Rational> states;
  for (const auto& entry : states_) {
    const State& state = entry.first;
    for (std::size_t m = 0; m < newcomer.weights.size(); ++m) {
      if (newcomer.weights[m] == 0) continue;
      for_each_way(state, made, m, [&](const std::vector<std::size_t>& picks, const Rational& chance) {
        State next;
        for (std::size_t j = 0; j < agents_; ++j) {
          const Holding& held = holdings_[state[j]];
          auto& id = kept[state[j]][picks[j]];
          if (!id) id = id_of({held.piece - made[state[j]].options[picks[j]], held.cutter});
          next.push_back(*id);
        }
        next.push_back(id_of({agents_ == 0 ? cake : gathered(state, made, picks), &newcomer.cutters[m]}));
        states[std::move(next)] += entry.second * newcomer.weights[m] * chance;
      });
    }
    maker_.job.advance(0);
  }
  holdings_ = std::move(holdings);
  states_ = std::move(states);
  ++agents_;
}

template <class Number>
PieceWeights<Number> Unfolding<Number>::arrivals(const Offers& offers, std::size_t message) const {
  PieceWeights<Number> result;
  for (const auto& entry : states_) {
    for_each_way(entry.first, offers, message,
                 [&](const std::vector<std::size_t>& picks, const Rational& chance) {
                   result[gathered(entry.first, offers, picks)] += entry.second * chance;
                 });
  }
  return result;
}

template <class Number>
std::vector<Rational> Unfolding<Number>::holding_weights() const {
  std::vector<Rational> weights(holdings_.size());
  for (const auto& [state, weight] : states_) {
    for (const std::size_t holding : state) weights[holding] += weight;
  }
  return weights;
}

void UnfoldingSize::add(std::size_t messages) {
  steps = plus(steps, offers(messages));
  states = times(states, messages);
  for (std::uint64_t& count : holdings) count = times(count, std::min(holdings.size() + 1, messages));
  holdings.push_back(states);
}

std::uint64_t UnfoldingSize::offers(std::size_t choosers) const {
  std::uint64_t count = 0;
  for (const std::uint64_t own : holdings) count = plus(count, own);
  return times(count, judging_steps(choosers));
}

EQUICUT_CLASS_FOR_EACH_NUMBER(struct Messages);
EQUICUT_CLASS_FOR_EACH_NUMBER(class OfferMaker);
EQUICUT_CLASS_FOR_EACH_NUMBER(class Unfolding);

}  // namespace equicut::detail
