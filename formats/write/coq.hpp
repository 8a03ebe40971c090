#pragma once

// Our values as terms of formal/Definitions.v.

#include "equicut/cake/instance.hpp"

namespace equicut::detail {

std::string coq_term(const Rational& number);
std::string coq_term(const Piece& piece);
/// Its steps, if it is flat.
std::string coq_term(const Density& density);
std::string coq_list(const std::vector<std::string>& terms);

/// A file that Coq accepts only if the pieces are a proportional partition, and envy-free if that is claimed.
std::string coq_file(const CakeInstance& instance, const Allocation& pieces, bool claims_no_envy);

}  // namespace equicut::detail
