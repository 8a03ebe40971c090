#pragma once

// From a grid to an instance: the table is classified, its readings compete, and the one that survives is
// built.

#include "equicut/kind.hpp"
#include "formats/table/reading.hpp"

namespace equicut::detail {

/// The grid is only read. Throws `InputError` with the cause, and with those flags that have been found to
/// help.
template <class Kind>
typename KindTraits<Kind>::Instance read_table(const Grid& grid, const ReadOptions& options);

/// Calls `read` with the options. If it throws a `Question`, the answers are tried in the same way, and an
/// `InputError` gives those that work.
using TableReader = std::function<void(const ReadOptions&)>;
void read_or_advise(const TableReader& read, const ReadOptions& options);

/// Throws a `Question` unless one reading survives.
Reading surviving_reading(const Table& table);

template <class Number>
BasicCakeInstance<Number> cake_from(const Table& table, const Reading& reading);
GoodsInstance goods_from(const Table& table, const Reading& reading);

/// Which of a cake's keys, or of the agents for goods, --rows chooses. It counts the spare ones too.
std::vector<std::size_t> chosen_lines(std::size_t count, const std::set<std::size_t>& spare,
                                      const Table& table, const Matrix& matrix, std::string& remarks);

/// A last row without a label may be a total, and a last row with nothing else a footer.
void question_last_row(const Table& table, const Reading& reading);

/// Gives the role of each column, and returns the remarks on those that were left out. `used` has the
/// roles of ignored columns that the caller has read by itself.
std::string account_for_columns(const Table& table, const Reading& reading, std::vector<ColumnRole>& roles,
                                const std::vector<ColumnRole>& used = {});

}  // namespace equicut::detail
