#pragma once

/// \file
/// How to read a file, where it does not say so itself. Error messages name each option by its flag, shown
/// here.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "equicut/number/rational.hpp"

namespace equicut {

struct ReadOptions {
  enum class Layout { columns, rows };
  enum class AxisColumn { detect, labels, none };
  enum class DateOrder { day_first, month_first };
  enum class CategoryOrder { best_first, worst_first };
  enum class Days { single, until_next };
  /// Counts from 1, and includes both ends.
  struct Range {
    std::size_t first = 1;
    std::size_t last = SIZE_MAX;
  };

  /// `--agents`: only these, in this order. An entry that is no agent's name is split at commas.
  std::vector<std::string> agents{};
  /// `--exclude`: all but these.
  std::vector<std::string> exclude{};
  /// `--first`: at most this many of those who remain.
  std::optional<std::size_t> first{};
  /// `--drop-zero`: leave out agents who value nothing.
  bool drop_zero = false;
  /// `--encoding`: any name that iconv knows. By default UTF-8, UTF-16 or else Windows-1252.
  std::string encoding{};

  // For tables only.

  /// `--separator`
  std::optional<char> separator{};
  /// `--decimal`: '.' or ','.
  std::optional<char> decimal{};
  /// `--header-rows`: how many rows that are not empty come before the values. The last two give the names.
  std::optional<std::size_t> header_rows{};
  /// `--agents-in`: by default columns for cake, and rows for goods.
  std::optional<Layout> agents_in{};
  /// `--rows`: only these rows of values, or these columns if `agents_in` turns the table.
  std::optional<Range> rows{};
  /// `--axis`: whether the first column is read as positions, as plain labels, or as values.
  AxisColumn axis = AxisColumn::detect;
  /// `--dates`: how to read 01/02/2024.
  std::optional<DateOrder> dates{};
  /// `--fill`: the value of a cell that is empty or no number.
  std::optional<Rational> fill{};
  /// `--polyline`: the values are heights at the positions, joined by lines, and not steps that start there.
  bool polyline = false;

  /// `--categories`: the order of the categories in a PrefLib file.
  std::optional<CategoryOrder> categories{};

  // For tables again. A column is its heading, or its number from 1.

  /// `--long`: the table has a row for each value, and these three columns give the agent, the cell or item,
  /// and the value.
  std::vector<std::string> long_columns{};
  /// `--scale`: the values of words, in any letter case. If none is 0, a blank is.
  std::vector<std::pair<std::string, Rational>> scale{};
  /// `--ranked`: each row lists an agent's choices, best first. Her last is worth 1, the one before 2, and so
  /// on.
  bool ranked = false;
  /// `--names`: the column with the agents' names.
  std::string names{};
  /// `--ignore`: columns to leave out.
  std::vector<std::string> ignore{};
  /// `--missing`: cells that stand for no value, such as -1.
  std::vector<std::string> missing{};
  /// `--timezone`: where timestamps are local time, such as Europe/Berlin.
  std::string timezone{};
  /// `--sheet`: the sheet of a workbook, by its name or its number from 1. By default the first with cells.
  std::string sheet{};
  /// `--ranks`: the cells are rank numbers, and 1 is best. The worst rank in the table is worth 1, and a
  /// blank 0.
  bool ranks = false;
  /// `--scores`: the numbers are values, even if they look like ranks.
  bool scores = false;
  /// `--ticks`: each cell lists what an agent accepts, which is worth 1.
  bool ticks = false;
  /// `--keep`: columns that hold values, even if they look like a total or an id.
  std::vector<std::string> keep{};
  /// `--days`: whether a date stands for a single day, or for the time until the next date.
  std::optional<Days> days{};
  /// `--hidden`: also read the hidden rows and columns of a workbook.
  bool hidden = false;
};

/// Sets the option that a flag stands for, as the command does: `set_read_option(options, "--rows", "1:96")`.
/// A list is added to. Throws `InputError` for an unknown flag or a wrong value.
void set_read_option(ReadOptions& options, std::string_view flag, std::string_view value = {});

}  // namespace equicut
