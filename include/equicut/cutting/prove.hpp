#pragma once

/// \file
/// Proofs of protocols on slices. Link `equicut::claims`.

#include "equicut/cutting/cake.hpp"
#include "equicut/proofs/prove.hpp"

namespace equicut::cutting {

/// Decides whether the protocol meets all that it requires, and gives the property, for all valuations that
/// meet its assumptions. The property is one that `equicut::prove` takes, or empty for none.
///
/// Each lemma that it uses is proved too, and is listed in the result. The answer is `refuted` only with real
/// densities on which the protocol or a lemma fails. If a step cannot be proved and no such densities are
/// found, it is `undecided`, and names the step. Throws `InputError` if no densities meet the assumptions,
/// and `UnprovableError` for a protocol that is not deterministic, or a lemma that rests on itself.
Proof prove(const Protocol& protocol, std::size_t agents, std::string_view property = "",
            const ProveOptions& options = {});

/// The same for a lemma by itself, on any `slices` slices and with these labels.
Proof prove(const Lemma& lemma, std::size_t agents, std::size_t slices,
            const std::vector<std::size_t>& labels = {}, const ProveOptions& options = {});

}  // namespace equicut::cutting
