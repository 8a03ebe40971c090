#pragma once

#include "algorithms/solvers/sat.hpp"
#include "equicut/proofs/mechanism_search.hpp"

namespace equicut::detail {

Clauses clauses_of(const MechanismSearch& search);

}  // namespace equicut::detail
