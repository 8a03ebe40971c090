#pragma once

/// \file
/// A search, by SAT, over *all* deterministic mechanisms for two agents on finitely many types. Link
/// `equicut::claims`.
///
/// If none exists on these types, then none exists on any larger set of types with the same number of items.
/// With `non_dictatorial` it shows less: every mechanism on the larger set is a dictatorship on these types.

#include <functional>
#include <optional>

#include "equicut/control.hpp"
#include "equicut/goods/valuation.hpp"
#include "equicut/mechanisms/mechanism.hpp"

namespace equicut {

/// Asks for a DSIC mechanism that hands out every item.
struct MechanismSearch {
  /// Both agents have these types. At most 8 items.
  std::vector<Valuation> types;
  /// Whether the mechanism may choose this allocation for this profile.
  std::function<bool(const std::vector<Valuation>&, const GoodsAllocation&)> admits;
  /// Exclude the two serial dictatorships, wherever they put the items that nobody values.
  bool non_dictatorial = false;
};

/// The formula in DIMACS form. It is satisfiable exactly if such a mechanism exists.
std::string to_dimacs(const MechanismSearch& search);

/// Such a mechanism, or nothing. The solver's refutation is checked step by step. The mechanism throws
/// `InputError` for reports that are not among the types.
std::optional<Mechanism<Valuation>> find_mechanism(const MechanismSearch& search,
                                                   const Control& control = {});

}  // namespace equicut
