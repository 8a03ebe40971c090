#pragma once

/// \file
/// Pictures of a division, as SVG that stands alone, with a title and a legend. The colours are safe for the
/// colour-blind, and names stay text.

#include <string>

#include "equicut/cake/instance.hpp"

namespace equicut {

/// A row for each agent: her density, with her piece shaded, and her share.
template <class Number>
std::string to_svg(const BasicCakeInstance<Number>& instance, const BasicDivision<Number>& division);

/// A row for each agent, with each part in a colour of its own.
template <class Number>
std::string to_svg(const BasicCakeInstance<Number>& instance, const std::vector<BasicPiece<Number>>& parts);

}  // namespace equicut
