#pragma once

/// \file
/// Neutral priors: the hypothesis under which IA is truthful.
///
/// A prior is *neutral* for agent t if she picks each of the t crumbs with probability 1/t. That must be so
/// in every offer that the earlier agents' types and reports can lead to. Under the `window` and `literal`
/// splits, it is not enough that the cells' values are independent and identically distributed. Under the
/// `symmetric` split it is.

#include "equicut/accommodation/incremental_accommodation.hpp"
#include "equicut/fairness/verdict.hpp"
#include "equicut/incentives/prior.hpp"

namespace equicut {

/// The crumbs of one offer.
template <class Number>
using BasicCrumbs = std::vector<BasicPiece<Number>>;
using Crumbs = BasicCrumbs<Rational>;

/// An offer in which not every crumb is equally likely to be picked.
template <class Number>
struct BiasWitness {
  BasicCrumbs<Number> crumbs;
  std::vector<Rational> probabilities;
};

struct NeutralityOptions {
  AccommodationRules rules{};
  /// Count only the offers that the first agent makes. Her own incentives depend on no others, and there
  /// are far fewer of them.
  bool first_agent_only = false;
  /// A step is one offer, judged by up to 50 types. The default budget is 1,000,000.
  Control control{};
};

/// Every different offer that the agent who arrives after `earlier` can be made.
template <class Number>
std::vector<BasicCrumbs<Number>> reachable_offers(
    const std::vector<Participant<BasicDensity<Number>>>& earlier, const NeutralityOptions& options = {});

/// Whether `prior` is neutral for these offers. Without any, it is `undecided`.
template <class Number>
Verdict<BiasWitness<Number>> check_neutral(const Prior<BasicDensity<Number>>& prior,
                                           const std::vector<BasicCrumbs<Number>>& offers,
                                           const NeutralityOptions& options = {});

/// Whether the prior of `agents[agent]` is neutral for all offers that can reach her. The first agent never
/// picks, and the definition asks nothing of her.
template <class Number>
Verdict<BiasWitness<Number>> check_neutral(const std::vector<Participant<BasicDensity<Number>>>& agents,
                                           std::size_t agent, const NeutralityOptions& options = {});

/// The paper asks for even chances among *any* k disjoint pieces of equal length. This fails, with such
/// pieces as the witness, unless every type of positive probability is uniform and so are the ties. Throws
/// `LimitError` if it would need more than 100,000 pieces.
Verdict<BiasWitness<Rational>> check_literally_neutral(const Prior<Density>& prior, TieRule ties);

/// The same under uniform ties.
Verdict<BiasWitness<Rational>> check_literally_neutral(const Prior<Density>& prior);

}  // namespace equicut
