#pragma once

/// \file
/// A result as one HTML file that needs no network. A rounded number opens to its exact value, and names stay
/// text.

#include <string>

#include "equicut/cake/instance.hpp"
#include "equicut/findings/finding.hpp"
#include "equicut/goods/valuation.hpp"

namespace equicut {

/// The picture, the shares, the `findings` of `judge` and, unless it is empty, the `share_table` with envy
/// marked. A division with a trace can be stepped through, offer by offer.
template <class Number>
std::string to_html(const BasicCakeInstance<Number>& instance, const BasicDivision<Number>& division,
                    const std::vector<Finding>& findings = {},
                    const std::vector<std::vector<Number>>& table = {});

/// The table of values with the bundles marked, who values which bundle how much, and the `findings`.
std::string to_html(const GoodsInstance& instance, const GoodsDivision& division,
                    const std::vector<Finding>& findings = {});

}  // namespace equicut
