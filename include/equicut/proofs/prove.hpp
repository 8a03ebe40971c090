#pragma once

/// \file
/// A guarantee for all densities, or an exact counterexample. Link `equicut::claims`.
///
/// The protocol's code runs on unknowns, along every path, and at each end it is asked whether the
/// property can fail. Protocols on slices, with lemmas, are in equicut/cutting/prove.hpp.

#include "equicut/proofs/proof.hpp"
#include "equicut/proofs/symbolic.hpp"

namespace equicut {

/// A Robertson-Webb protocol, written once for any number type: a generic lambda from `Queries` to a piece
/// for each agent. It must be a pure function of the answers, since it is run many times, and by several
/// threads at once.
struct Protocol {
  std::function<BasicAllocation<Symbolic>(Queries<Symbolic>&)> symbolic;
  std::function<Allocation(Queries<Rational>&)> concrete;

  template <std::invocable<Queries<Symbolic>&> Generic>
  Protocol(const Generic& protocol) : symbolic(protocol), concrete(protocol) {}
  /// For a function template: `{mine<Symbolic>, mine<Rational>}`.
  Protocol(decltype(symbolic) on_unknowns, decltype(concrete) on_rationals)
      : symbolic(std::move(on_unknowns)), concrete(std::move(on_rationals)) {}
};

struct ProveOptions {
  /// Whether to fill `Proof::smt`.
  bool smt = false;
  /// For IA. If it is false, the crumbs of a split need not be worth the same to the cutter. This has no
  /// effect on "expectation-identity" and "truthful".
  bool equal_values = true;
  /// A step is one path, and the default budget is 200,000.
  Control control{};
  /// Also prove that every agent's share is at least this. The property may then be empty.
  std::optional<Rational> least_share{};
};

/// Decides whether the protocol gives "partition", "proportional", "envy-free", "equitable" or "connected"
/// for every valuation of the cake [0, 1]. Pieces that overlap, and a cut for more than is left, refute them
/// all. There can be exponentially many paths. Past the budget, or with more than 9 agents, the answer is
/// `undecided`. Throws `UnprovableError`, or `InputError` for a protocol that
/// fails whatever the valuations.
Proof prove(const Protocol& protocol, std::size_t agents, std::string_view property,
            const ProveOptions& options = {});

/// One of ours, by its name in `provable_mechanisms`. "ia" is proved over any SplitEqual, with "proportional"
/// after every round. It also has "expectation-identity", and "truthful": no report and no pick beats the
/// truth if later picks are uniform.
Proof prove(std::string_view mechanism, std::size_t agents, std::string_view property,
            const ProveOptions& options = {});

std::vector<std::string> provable_mechanisms();

}  // namespace equicut
