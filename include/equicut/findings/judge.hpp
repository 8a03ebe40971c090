#pragma once

/// \file
/// The checkers by name, with their witnesses put into words and JSON: what `equicut check` reports.

#include <functional>
#include <string>
#include <vector>

#include "equicut/fairness/subject.hpp"
#include "equicut/findings/finding.hpp"

namespace equicut {

/// An entry of the catalogue. `Kind` is `Rational` or `Algebraic` for cake, or `Goods`.
template <class Kind>
struct NamedProperty {
  std::string name;
  /// One line.
  std::string description;
  /// Fills in all but the name.
  std::function<Finding(Subject<Kind>&)> check;
  /// Whether it can be asked of this subject. By default it always can.
  std::function<bool(Subject<Kind>&)> takes{};
  /// Whether it is a search with a budget, and so may be slow or undecided.
  bool searches = false;
};

template <class Number = Rational>
std::vector<NamedProperty<Number>> cake_properties();
std::vector<NamedProperty<Goods>> goods_properties();

/// Checks `cake_properties`, by the instance's weights. What lies outside the cake is worth nothing. If
/// pieces overlap, every property but `stated-shares` fails.
template <class Number>
std::vector<Finding> judge(const BasicCakeInstance<Number>& instance, const StatedPieces<Number>& stated,
                           const JudgeOptions& options = {});

/// Checks `goods_properties`.
std::vector<Finding> judge(const GoodsInstance& instance, const GoodsAllocation& bundles,
                           const JudgeOptions& options = {});

}  // namespace equicut
