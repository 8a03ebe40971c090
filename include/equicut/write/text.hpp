#pragma once

/// \file
/// Results as text for people: in the instance's own units, exact where that is short, and otherwise rounded
/// and marked with "≈". Control codes in names are replaced.

#include <string>

#include "equicut/cake/instance.hpp"
#include "equicut/findings/finding.hpp"
#include "equicut/goods/valuation.hpp"

namespace equicut {

struct TextOptions {
  /// List every interval or item, where a summary would show a few.
  bool full = false;
  /// Colour the strips with ANSI codes.
  bool colour = false;
};

/// Who gets what, as strips and as a table, with the trace if there is one.
template <class Number>
std::string to_text(const BasicCakeInstance<Number>& instance, const BasicDivision<Number>& division,
                    const TextOptions& options = {});

/// Parts that belong to nobody, as `split` and `perfect` make them.
template <class Number>
std::string to_text(const BasicCakeInstance<Number>& instance, const std::vector<BasicPiece<Number>>& parts,
                    const TextOptions& options = {});

/// A line for each agent: her cells, and her value for the cake.
template <class Number>
std::string to_text(const BasicCakeInstance<Number>& instance);

std::string to_text(const GoodsInstance& instance, const GoodsDivision& division,
                    const TextOptions& options = {});

/// The table of values.
std::string to_text(const GoodsInstance& instance);

/// A `share_table`, with a row for each agent and these headings for its columns.
template <class Number>
std::string to_text(const std::vector<std::string>& agents, const std::vector<std::string>& headings,
                    const std::vector<std::vector<Number>>& table);

std::string to_text(const std::vector<Finding>& findings);

}  // namespace equicut
