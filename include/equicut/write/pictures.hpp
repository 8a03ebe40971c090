#pragma once

/// \file
/// Results to look at: SVG that stands alone, with a title and a legend, and HTML pages that need no network.
/// On a page, a rounded number opens to its exact value. The colours are safe for the colour-blind, and names
/// stay text.

#include <string>

#include "equicut/cake/instance.hpp"
#include "equicut/findings/finding.hpp"
#include "equicut/goods/valuation.hpp"

namespace equicut {

/// A row for each agent: her density, with her piece shaded, and her share.
template <class Number>
std::string to_svg(const BasicCakeInstance<Number>& instance, const BasicDivision<Number>& division);

/// A row for each agent, with each part in a colour of its own.
template <class Number>
std::string to_svg(const BasicCakeInstance<Number>& instance, const std::vector<BasicPiece<Number>>& parts);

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
