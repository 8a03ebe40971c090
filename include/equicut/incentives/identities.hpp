#pragma once

/// \file
/// The paper's identities for IA, as equalities of exact numbers.
///
/// Expectations come from running a mechanism on every type. The state after round t is the mechanism's
/// result for the first t agents. Nothing is assumed neutral: under a biased prior, or a faulty mechanism,
/// the checks fail.

#include <cstdint>
#include <type_traits>

#include "equicut/control.hpp"
#include "equicut/fairness/verdict.hpp"
#include "equicut/incentives/prior.hpp"
#include "equicut/mechanisms/mechanism.hpp"
#include "equicut/split/split_equal.hpp"

namespace equicut {

/// A case in which `found` should have been `required`, or at least that for proportionality.
template <class Number>
struct IdentityWitness {
  /// The messages of the first agents, which were held fixed.
  std::vector<std::size_t> history;
  /// Whose piece was valued.
  std::size_t holder = 0;
  /// By which density. `found` and `required` are its shares.
  BasicDensity<Number> measure;
  Number found;
  Number required;
};

/// A verdict over finitely many cases. A piece that is worth nothing to a measure is no case, and without any
/// case the verdict is `undecided`.
template <class Number>
struct IdentityVerdict : Verdict<IdentityWitness<Number>> {
  std::uint64_t cases = 0;
};

struct IdentityOptions {
  /// Value the first agent's piece alone, for priors that are neutral towards her offers only.
  bool first_agent_only = false;
  /// A step is one run of the mechanism, on one thread. The default budget is 1,000,000.
  Control control{};
  /// For `check_expectation_identity`: check the last round alone, so that only the last prior need be
  /// neutral.
  bool last_round_only = false;
};

/// Lemma 7, the expectation identity: E[g(X_j after round t)] = (t-1)/t * g(X_j before), for each round,
/// history, earlier agent j and density g among `measures` and her own report.
template <class Number>
IdentityVerdict<Number> check_expectation_identity(
    const std::vector<Participant<BasicDensity<Number>>>& agents,
    const std::type_identity_t<Mechanism<BasicDensity<Number>>>& mechanism,
    const std::vector<BasicDensity<Number>>& measures = {}, const IdentityOptions& options = {});

/// Its consequence: E[f(final piece of i)] = i/n * f(her piece on arrival), for each of her types f, whatever
/// she and the earlier agents send.
template <class Number>
IdentityVerdict<Number> check_arrival_identity(
    const std::vector<Participant<BasicDensity<Number>>>& agents,
    const std::type_identity_t<Mechanism<BasicDensity<Number>>>& mechanism,
    const IdentityOptions& options = {});

/// Lemma 9: after every round t, on every profile of messages, everyone has a share of at least 1/t.
template <class Number>
IdentityVerdict<Number> check_proportional_rounds(
    const std::vector<Participant<BasicDensity<Number>>>& agents,
    const std::type_identity_t<Mechanism<BasicDensity<Number>>>& mechanism,
    const IdentityOptions& options = {});

/// The identities for all neutral priors at once. An agent holds `piece` after round `arrival` and sends
/// `report`. In each round up to `rounds`, and after every sequence of picks, the crumbs must partition the
/// piece into equal lengths, as neutrality presumes, and the average over the t picks must keep (t-1)/t of
/// each of `measures`. The witness's history is the picks. It makes about (rounds-1)!/arrival! splits.
template <class Number>
IdentityVerdict<Number> check_pick_average(const BasicPiece<Number>& piece,
                                           const BasicDensity<Number>& report, std::size_t arrival,
                                           std::size_t rounds,
                                           const std::type_identity_t<Splitter<Number>>& split,
                                           const std::vector<BasicDensity<Number>>& measures,
                                           const Control& control = {});

}  // namespace equicut
