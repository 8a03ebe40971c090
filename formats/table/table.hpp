#pragma once

// A table with each row and column classified by what its cells look like. The layouts read it, and none of
// them changes it.

#include <map>

#include "equicut/read/options.hpp"
#include "formats/table/grid.hpp"

namespace equicut::detail {

enum class Content {
  nothing,
  numbers,
  answers,  // Words that stand for values, such as yes and no.
  lists,    // Several choices or times to a cell.
  times,
  stamps,  // The times at which a form was filled in.
  ids,
  addresses,
  names,  // Short texts, all different.
  words,
  sums,
  details,  // Numbers about an agent or a time, such as her age or its weekday.
};

/// "a total", "text" and so on, for a column that is left out.
std::string_view name_of(Content content);

struct Column {
  std::size_t number = 0;  // In the file, from 1.
  std::string heading;
  Content content = Content::nothing;
  bool is_kept = false;  // By `--keep`.

  [[nodiscard]] bool holds_values() const {
    return content == Content::numbers || content == Content::answers;
  }
};

class Table {
 public:
  /// The text of the grid's cells must outlive it.
  Table(const Grid& grid, const ReadOptions& given, bool of_goods);

  const ReadOptions& options;
  bool goods;
  char separator;
  /// The rows have a cell for each of `columns`. Empty margins and `ignored` are not among those.
  std::vector<Row> header;
  std::vector<Row> body;
  std::vector<Column> columns;
  std::vector<Column> ignored;
  /// The rows of `body` that only sum up or count the others, with the reason.
  std::map<std::size_t, std::string> summaries;
  /// The first of the other rows.
  std::vector<Row> sample;
  /// Each after a semicolon, for a summary.
  std::string remarks;

  /// By its heading or its number. Throws `InputError` in the name of `flag`.
  [[nodiscard]] std::size_t column_named(std::string_view name, std::string_view flag) const;
  /// What `column_named` takes for it.
  [[nodiscard]] std::string argument_for(std::size_t column) const;
  /// Its heading in quotes, or else its number.
  [[nodiscard]] std::string called(std::size_t column) const;
  [[nodiscard]] std::vector<std::size_t> columns_of(std::initializer_list<Content> contents) const;
  /// Whether the flags put the agents where they usually are not: in rows for cake, or in columns for goods.
  [[nodiscard]] bool is_turned() const;

 private:
  void take_header(std::size_t titles);
  void keep_columns(const std::vector<bool>& kept);
};

/// Sets the table's `summaries`, its `sample` and the content of each column.
void classify(Table& table);

/// The entries of a cell that lists them between semicolons, line breaks or commas.
std::vector<std::string_view> entries_in(std::string_view cell);

}  // namespace equicut::detail
