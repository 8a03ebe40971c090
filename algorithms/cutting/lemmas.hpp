#pragma once

// What several protocols on slices share.

#include "equicut/cutting/cake.hpp"

namespace equicut::cutting {

void require_agents(const Cake& cake, std::string_view protocol, std::size_t least, std::size_t most);

/// Removes her favourite from `slices`, and returns it.
Slice take_favourite(Cake& cake, std::size_t agent, Slices& slices);

/// Agent 0 splits a slice into one equal part for each agent, and they come out from agent 1's best to her
/// worst. Nothing has told the parts apart before, so a proof then follows one of her rankings and not all.
/// With the label 1, the slice and the parts are intervals.
const Lemma& ranked_split();

/// Each of these shares out the whole of one slice among its agents, without envy.
const Lemma& cut_and_choose_lemma();
const Lemma& selfridge_conway_lemma();

/// The classic protocols of equicut/protocols/protocols.hpp once more, as the prover takes them. The tests
/// require the same pieces of both.
Slices cut_and_choose(Cake& cake);
Slices selfridge_conway(Cake& cake);
Slices last_diminisher(Cake& cake);
Slices even_paz(Cake& cake);
Slices fink(Cake& cake);

}  // namespace equicut::cutting
