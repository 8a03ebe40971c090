#pragma once

/// \file
/// Envy-free protocols on slices. Run them with `run`, or by name with `divide`, and prove them with `prove`.
/// Each makes a bounded number of cuts, and throws `InputError` for the wrong number of agents. None is
/// truthful. docs/proofs.md says where they differ from their sources.

#include "equicut/cutting/cake.hpp"

namespace equicut::cutting {

/// For 2 agents: both mark their half, and the middle is left over. One interval each, worth at least 1/2.
Slices surplus(Cake& cake);

/// For 3 agents: Selfridge and Conway's first stage, with the trimming left over. One interval each, but the
/// second agent can get nothing.
Slices selfridge_conway_partial(Cake& cake);

/// Segal-Halevi, Hassidim and Aumann (2016). One interval each, worth at least 1/3 for 3 agents, and 1/7
/// for 4.
Slices waste_makes_haste(Cake& cake);

/// Aziz and Mackenzie (2016), for 3 agents and the whole cake.
Slices aziz_mackenzie(Cake& cake);

/// Amanatidis, Christodoulou, Fearnley, Markakis, Psomas and Vakaliou (2018), for 4 agents and the whole
/// cake.
Slices four_envy_free(Cake& cake);

}  // namespace equicut::cutting
