#pragma once

/// \file
/// Divisions that have been checked.

#include "equicut/findings/finding.hpp"
#include "equicut/mechanisms/catalogue.hpp"

namespace equicut {

/// An instance, its division, and the guarantees that were checked.
template <class Kind>
struct Divided {
  typename KindTraits<Kind>::Instance instance;
  typename KindTraits<Kind>::Division division;
  std::vector<Finding> findings;
};

/// Runs the mechanism, and checks its guarantees exactly. Throws `SelfCheckError` unless they all hold.
///
/// \warning A lottery is drawn with seed 0 unless `options` gives another. See `DivideOptions::seed`.
template <class Kind>
Divided<Kind> divide_checked(const typename KindTraits<Kind>::Instance& instance,
                             const NamedMechanism<Kind>& mechanism, const DivideOptions& options = {});

/// An allocation of your own as a `Division`, with its shares, for the writers. Throws `InputError` unless
/// there is a piece for each agent, and none overlaps another or leaves the cake.
template <class Number>
BasicDivision<Number> make_division(const std::vector<BasicDensity<Number>>& agents,
                                    BasicAllocation<Number> pieces, const std::string& mechanism = "hand");

/// The same for goods: a bundle for each agent, and no item unknown or given twice.
GoodsDivision make_division(const std::vector<Valuation>& agents, GoodsAllocation bundles,
                            std::string mechanism = "hand");

}  // namespace equicut
