#pragma once

/// \file
/// Results as CSV, for a spreadsheet. A name that would start a formula gets an apostrophe in front.

#include <string>

#include "equicut/cake/instance.hpp"
#include "equicut/goods/valuation.hpp"

namespace equicut {

/// A row for each interval: the agent, its ends exactly, its ends to 9 places, and its ends in the axis's
/// terms.
template <class Number>
std::string to_csv(const BasicCakeInstance<Number>& instance, const BasicDivision<Number>& division);

/// The same, with the number of the part in place of the agent.
template <class Number>
std::string to_csv(const BasicCakeInstance<Number>& instance, const std::vector<BasicPiece<Number>>& parts);

/// A row for each item: the agent, the item, and its value to her, exactly and to 9 places.
std::string to_csv(const GoodsInstance& instance, const GoodsDivision& division);

}  // namespace equicut
