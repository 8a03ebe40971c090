#pragma once

// IA run on all profiles at once.
//
// What a cutter keeps depends on a newcomer only through the crumb that she picks. So however many types the
// newcomer has, a piece has at most t successors in round t:
//
//     types of agent 2        agent 1 keeps           in round 3
//       a, b, d  -- pick 1 -->  crumb 2, chance 3/4 --> one offer, for a, b and d together
//       c        -- pick 2 -->  crumb 1, chance 1/4 --> one offer
//
// A *holding* is a piece with its owner's report, and a *state* is a holding for each agent so far. Equal
// holdings are merged and their chances added, so each different offer is made once.

#include <atomic>
#include <cstdint>
#include <map>
#include <unordered_map>

#include "algorithms/incentives/density_batch.hpp"
#include "algorithms/split/prepared_density.hpp"
#include "lib/job.hpp"

namespace equicut::detail {

constexpr std::uint64_t default_incentive_budget = 1'000'000;

/// The steps that it takes this many densities to judge one offer or outcome.
inline std::uint64_t judging_steps(std::size_t densities) { return (densities + 49) / 50; }

/// Pieces with weights, such as probabilities.
template <class Number>
using PieceWeights = std::unordered_map<BasicPiece<Number>, Rational>;

/// What an agent may send, and the weight of each message. One of weight 0 is judged, but not followed.
template <class Number>
struct Messages {
  std::vector<BasicDensity<Number>> densities;
  std::vector<Rational> weights;
  std::vector<PreparedDensity<Number>> cutters;
  DensityBatch<Number> batch;

  Messages(std::vector<BasicDensity<Number>> sent, std::vector<Rational> with)
      : densities(std::move(sent)),
        weights(std::move(with)),
        cutters(densities.begin(), densities.end()),
        batch(densities) {
    weights.resize(densities.size());
  }
  explicit Messages(const Prior<BasicDensity<Number>>& prior)
      : Messages(prior.types(), prior.probabilities()) {}
  /// Everything that she may send, equally likely.
  explicit Messages(const Participant<BasicDensity<Number>>& agent);
};

/// Sharing tied crumbs is as likely to cost the cutter each of them as drawing one is.
inline TieRule ties_of(const AccommodationRules& rules) {
  return rules.split == SplitRule::symmetric ? TieRule::uniform : rules.ties;
}

/// What a chooser can end up taking from one offer: its crumbs, and any mixtures of tied ones.
template <class Number>
struct Choices {
  BasicCrumbs<Number> options;
  /// As `DensityBatch::picks` gives it.
  std::vector<bool> picked{};

  [[nodiscard]] std::vector<std::size_t> picks(std::size_t message) const {
    return picks_of(picked, options.size(), message);
  }
};

/// Makes offers, and stops a job whose merging saves less than was expected.
template <class Number>
class OfferMaker {
 public:
  OfferMaker(AccommodationRules rules, const Control& control)
      : job(control), rules_(rules), budget_(control.budget.value_or(default_incentive_budget)) {}

  const Job job;

  /// Refuses at once a job that is expected to take too many steps.
  void expect(std::uint64_t steps, std::string_view what) const;
  void spend(std::uint64_t steps) const;
  [[nodiscard]] BasicCrumbs<Number> crumbs(const BasicPiece<Number>& piece,
                                           const PreparedDensity<Number>& cutter, std::size_t parts) const;
  [[nodiscard]] Choices<Number> choices(const BasicPiece<Number>& piece,
                                        const PreparedDensity<Number>& cutter,
                                        const Messages<Number>& chooser, std::size_t parts) const;
  /// What the cutter keeps of `pieces` once `chooser` has taken one of `parts` crumbs.
  [[nodiscard]] PieceWeights<Number> kept(const PieceWeights<Number>& pieces,
                                          const PreparedDensity<Number>& cutter,
                                          const Messages<Number>& chooser, std::size_t parts) const;

 private:
  AccommodationRules rules_;
  std::uint64_t budget_;
  mutable std::atomic<std::uint64_t> spent_ = 0;
};

/// The joint distribution of the pieces and messages of the agents who have arrived.
template <class Number>
class Unfolding {
 public:
  /// A piece, and the message of the agent who holds it.
  struct Holding {
    BasicPiece<Number> piece;
    const PreparedDensity<Number>* cutter;
    friend bool operator==(const Holding&, const Holding&) = default;
  };
  /// For each agent, an index into `holdings()`.
  using State = std::vector<std::size_t>;
  /// The offer of each holding, and who picks what from it.
  using Offers = std::vector<Choices<Number>>;

  /// Every `Messages` that it is given must outlive it.
  explicit Unfolding(const OfferMaker<Number>& maker) : maker_(maker), states_{{State(), 1}} {}

  void add(const Messages<Number>& newcomer);
  /// Without a `chooser`, only the crumbs.
  [[nodiscard]] Offers offers(const Messages<Number>* chooser) const;
  /// The piece with which the chooser arrives if she sends `message`.
  [[nodiscard]] PieceWeights<Number> arrivals(const Offers& offers, std::size_t message) const;
  /// The probability of each holding.
  [[nodiscard]] std::vector<Rational> holding_weights() const;

 private:
  template <class Visit>
  void for_each_way(const State& state, const Offers& offers, std::size_t message, const Visit& visit) const;
  [[nodiscard]] BasicPiece<Number> gathered(const State& state, const Offers& offers,
                                            const std::vector<std::size_t>& picks) const;

  const OfferMaker<Number>& maker_;
  std::size_t agents_ = 0;
  std::vector<Holding> holdings_;
  std::map<State, Rational> states_;
};

/// Upper bounds on the work of unfolding agents with these numbers of messages, if ties go to the first
/// crumb.
struct UnfoldingSize {
  std::uint64_t states = 1;
  std::vector<std::uint64_t> holdings;  // Of each agent.
  std::uint64_t steps = 0;

  void add(std::size_t messages);
  /// The steps of one more round of offers.
  [[nodiscard]] std::uint64_t offers(std::size_t choosers) const;
};

}  // namespace equicut::detail
