#pragma once

// A reading gives each column of a table a role, and so makes a matrix of it: a value for each agent and each
// cell or item. Each layout in layouts/ offers at most one.

#include <functional>
#include <set>
#include <unordered_map>

#include "formats/table/keys.hpp"
#include "formats/table/question.hpp"
#include "formats/table/table.hpp"

namespace equicut::detail {

struct Matrix {
  struct Entry {
    std::string_view text;
    std::size_t line = 0;
  };
  std::vector<std::string> agents{};
  Keys keys{{}, {}, {}};
  std::function<Entry(std::size_t agent, std::size_t key)> entry{};
  /// If only some entries are listed and all others are 0: the keys of an agent's listed ones.
  std::function<std::vector<std::size_t>(std::size_t agent)> listed_keys{};
  /// In a plain layout, the table's column for each key, or for each agent unless the keys run across.
  std::vector<std::size_t> columns{};
  /// The agents who are left out unless they are asked for.
  std::set<std::size_t> spare_agents{};

  /// Whether the values are words, or ticks.
  bool is_poll = false;
  /// What the headings over the values say, in case that is "rank".
  std::string prompt{};
  /// Each after a semicolon, for a summary.
  std::string remarks{};
  /// Holds the text that a layout has made.
  std::shared_ptr<CellStore> store = std::make_shared<CellStore>();

  /// Those of the `chosen` keys at which her entry may be other than 0. Both lists are increasing.
  [[nodiscard]] std::vector<std::size_t> keys_of(std::size_t agent,
                                                 const std::vector<std::size_t>& chosen) const;
};

struct Reading {
  /// The flags that choose it, and what it does.
  Advice advice;
  /// One for each column: "names", "values", "left out as text" and so on.
  std::vector<std::string> roles;
  Matrix matrix{};
  /// The weight of the roles that it cannot justify. Only the readings with the least survive.
  int doubts = 0;
  /// The usual reading is taken if others survive beside it, unless one of them must be asked about.
  bool is_usual = false;
  bool must_ask = false;
  /// What remains to be asked, if this is the reading.
  std::optional<Question> question{};
};

/// A layout returns nothing for a table of another shape, or if a flag rules it out. For a table of its own
/// shape that it cannot explain, it throws `InputError` with the cell.
std::optional<Reading> agents_in_columns(const Table& table);
std::optional<Reading> agents_in_rows(const Table& table);
std::optional<Reading> row_for_each_value(const Table& table);
std::optional<Reading> lists_of_choices(const Table& table);
std::optional<Reading> ticked_boxes(const Table& table);

/// Every column as left out, for a layout to start from.
std::vector<std::string> all_left_out(const Table& table);

/// Whether the flags leave it open that each row is an agent, each of whose values has a column.
bool allows_plain_layouts(const ReadOptions& options);

/// Throws `InputError` for a table that has no values, with a cell that should be one.
[[noreturn]] void refuse_without_values(const Table& table);

/// Where each row is an agent: the column of her name, if there is one, and how unlike names its cells are.
struct Names {
  explicit Names(const Table& table);
  std::optional<std::size_t> column;
  int doubts = 0;
  /// Gives the reading its agents, and that column its role.
  void give_to(Reading& reading, const Table& table) const;
};

/// Texts in the order in which they first come. Letter case and a last full stop do not tell them apart.
struct Labels {
  std::vector<Row> rows;
  std::unordered_map<std::string, std::size_t> places;
  std::size_t place_of(std::string_view text, std::size_t line, std::string_view tag = "");
};

/// Makes the matrix from scattered entries, by agent and key. All others are `absent`.
void fill_matrix(Matrix& matrix, std::map<std::pair<std::size_t, std::size_t>, Matrix::Entry> entries,
                 std::string_view absent);

}  // namespace equicut::detail
