#pragma once

/// \file
/// Mechanisms for land. Each gives one plot to each agent, and together the plots cover the land exactly.
/// They throw `InputError` for an instance without agents or ground, and for an agent who values nothing.

#include "equicut/land/instance.hpp"

namespace equicut::land {

/// Everyone gets at least her due. The land is cut across its longer side, again and again, so a plot is the
/// part of the land within a rectangle. With weights, a plot may take several rectangles.
///
/// A cut lies at a short decimal if there is slack. If there is none, as when agents are alike, it may have a
/// step of a ten-millionth of the land's length in it, which keeps its corners rational. Without weights, the
/// cuts take O(corners * log agents) operations, besides those on the rings that they cross.
std::vector<Region> plots(const Instance& instance, const Control& control = {});

/// The market equilibrium, with each feature as one good. It is envy-free by weight and Pareto efficient, and
/// splits at most agents - 1 features. It costs what `market_equilibrium` does on as many cells. Throws
/// `InputError` with the names of two features that overlap.
std::vector<Region> market_plots(const Instance& instance, const Control& control = {});

}  // namespace equicut::land
