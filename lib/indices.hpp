#pragma once

#include <functional>
#include <numeric>
#include <vector>

namespace equicut::detail {

/// The numbers from 0 to `count` - 1.
inline std::vector<std::size_t> indices(std::size_t count) {
  std::vector<std::size_t> all(count);
  std::iota(all.begin(), all.end(), std::size_t{0});
  return all;
}

/// What `field` gives for each row.
template <class Row, class Field>
auto column_of(const std::vector<Row>& rows, const Field& field) {
  std::vector<std::remove_cvref_t<std::invoke_result_t<Field, const Row&>>> column;
  column.reserve(rows.size());
  for (const Row& row : rows) column.push_back(std::invoke(field, row));
  return column;
}

}  // namespace equicut::detail
