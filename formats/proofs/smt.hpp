#pragma once

#include "algorithms/proofs/explore.hpp"

namespace equicut::detail {

/// SMT-LIB 2 with one `check-sat`. `title` becomes a comment.
std::string to_smt(const Exploration& exploration, std::string_view title);

}  // namespace equicut::detail
