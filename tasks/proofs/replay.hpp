#pragma once

// No counterexample is reported on a solver's word alone.

#include "algorithms/proofs/path.hpp"
#include "equicut/cutting/cake.hpp"
#include "equicut/proofs/proof.hpp"

namespace equicut::detail {

/// Only a protocol on slices reads the options. A lemma gives no pieces.
using RealMechanism =
    std::function<Allocation(const std::vector<Density>&, const cutting::RunOptions<Rational>&)>;

std::vector<Density> densities_of(const Counterexample& counterexample);
/// The same values on equal cells.
Counterexample on_equal_cells(Counterexample instance);

/// Runs the mechanism and the checker. If the goal fails, or the mechanism does, it marks the proof as
/// refuted.
bool replay(const std::vector<Density>& agents, const RealMechanism& mechanism, Proof& proof,
            const Allocation& start = {});

/// The same, on the simplest instance near this one that still fails.
bool replay_simplified(Counterexample counterexample, const RealMechanism& mechanism, Proof& proof);

}  // namespace equicut::detail
