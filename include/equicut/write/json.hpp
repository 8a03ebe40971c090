#pragma once

/// \file
/// Instances and results as exact JSON. docs/formats.md describes the files.

#include "equicut/cake/instance.hpp"
#include "equicut/control.hpp"
#include "equicut/goods/valuation.hpp"
#include "equicut/text/json.hpp"

namespace equicut {

/// `read_cake` reads it back to the same instance.
template <class Number>
Json to_json(const BasicCakeInstance<Number>& instance);

template <class Number>
Json to_json(const BasicCakeInstance<Number>& instance, const BasicDivision<Number>& division,
             const Control& control = {});

/// The result of `split` or `perfect`.
template <class Number>
Json to_json(const std::vector<BasicPiece<Number>>& parts);

/// `read_goods` reads it back to the same instance.
Json to_json(const GoodsInstance& instance);

Json to_json(const GoodsInstance& instance, const GoodsDivision& division);

}  // namespace equicut
