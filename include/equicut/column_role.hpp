#pragma once

/// \file
/// What a reader made of a table's columns.

#include <string>

namespace equicut {

struct ColumnRole {
  std::size_t column = 0;  ///< From 1.
  std::string heading;
  /// "axis", "names", "items", "an agent", "an item", "a cell", "values", "choices", "ticks", or "left out
  /// as" and the reason.
  std::string role;
};

}  // namespace equicut
