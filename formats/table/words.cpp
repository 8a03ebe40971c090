// Words that stand for values.

#include <algorithm>
#include <map>
#include <set>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "equicut/messages.hpp"
#include "formats/table/headings.hpp"
#include "formats/table/moment.hpp"
#include "formats/table/numerals.hpp"
#include "formats/table/table.hpp"
#include "formats/text/unicode.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

constexpr std::size_t most_scale_words = 12;

// The words in those of a table's columns that have them, and how they repeat.
struct Vocabulary {
  struct Word {
    std::string_view spelling;
    std::size_t count = 0;
    std::set<std::size_t> columns{};
  };
  std::map<std::string, Word> words;
  std::vector<std::size_t> columns;
  std::size_t numeric_columns = 0;
  bool repeats_in_a_row = false;
  bool has_blanks = false;

  Vocabulary(const Table& table, const std::vector<std::size_t>& among) {
    for (const std::size_t c : among) {
      Content content = content_of(table.body(), c);
      // A word among numbers is a gap, and has its own message.
      if (content == Content::words &&
          std::ranges::any_of(table.body(), [&](const Row& row) { return is_numeral(row[c]); }))
        content = Content::numbers;
      if (content == Content::words) columns.push_back(c);
      if (content == Content::numbers && !numbers_rows(table.heading(c)) && !is_total(table.heading(c), true))
        ++numeric_columns;
    }
    if (columns.size() < numeric_columns) columns.clear();
    gather(table);
    // A column of names or remarks has no word twice, and none that another column has.
    std::set<std::size_t> repeating;
    for (const auto& [key, word] : words) {
      if (word.columns.size() > 1 || (numeric_columns == 0 && (word.count > 1 || mark_of(key))))
        repeating.insert(word.columns.begin(), word.columns.end());
    }
    if (numeric_columns == 0 && (repeating.empty() || words.size() <= most_scale_words) &&
        columns.size() > 1 && !has_only_marks(repeating))
      return;
    columns.assign(repeating.begin(), repeating.end());
    gather(table);
  }

  static std::optional<int> mark_of(const std::string& word) {
    if (word.find_first_of("([") != std::string::npos) return std::nullopt;
    if (is_among(word, "yes y ok true x ✓ ✔ ☑ ✅")) return 1;
    return is_among(word, "no n false ✗ ✘ ☐ ❌") ? std::optional(0) : std::nullopt;
  }

  [[nodiscard]] bool has_only_marks(const std::set<std::size_t>& within) const {
    return !within.empty() && std::ranges::all_of(words, [&](const auto& entry) {
      return mark_of(entry.first) || !within.contains(*entry.second.columns.begin());
    });
  }

  // Beside a tick, an x means no.
  [[nodiscard]] bool is_yes_or_no() const {
    const auto yeses =
        std::ranges::count_if(words, [](const auto& entry) { return mark_of(entry.first) == 1; });
    return has_only_marks({columns.begin(), columns.end()}) && !(yeses > 1 && words.contains("x")) &&
           numeric_columns == 0;
  }

  [[nodiscard]] bool is_ranking() const {
    const bool marks =
        std::ranges::any_of(words, [](const auto& entry) { return mark_of(entry.first) == 0; });
    return !repeats_in_a_row && !marks && columns.size() > 1 && (columns.size() > 2 || words.size() > 3) &&
           words.size() >= columns.size();
  }

 private:
  void gather(const Table& table) {
    words.clear();
    repeats_in_a_row = has_blanks = false;
    for (const Row& row : table.body()) {
      std::set<const Word*> seen;
      for (const std::size_t c : columns) {
        has_blanks = has_blanks || row[c].empty();
        if (row[c].empty() || is_numeral(row[c]) || std::ranges::count(table.options.missing, row[c]) > 0)
          continue;
        Word& word = words.try_emplace(folded(row[c]), Word{row[c]}).first->second;
        ++word.count;
        word.columns.insert(c);
        repeats_in_a_row = !seen.insert(&word).second || repeats_in_a_row;
      }
    }
  }
};

std::string scale_flag(const Vocabulary& found) {
  std::vector<std::string> entries;
  for (const auto& [key, word] : found.words) {
    if (entries.size() < most_scale_words) entries.push_back(printable(word.spelling.substr(0, 60)) + "=N");
  }
  return fmt::format("--scale \"{}\", with a number for each N", joined(entries, ","));
}

// Polls end with a row that counts the answers.
void drop_tally(Table& table, const std::vector<std::size_t>& columns) {
  const Row& last = table.grid.rows.back();
  const auto counts = [&](std::size_t c) { return !last[c].empty() && is_digit(last[c].front()); };
  const auto has_digits = [&](const Row& row) {
    return std::ranges::any_of(columns,
                               [&](std::size_t c) { return !row[c].empty() && is_digit(row[c].front()); });
  };
  if (table.body().size() < 3 || parse_span(last[0], '.') || !std::ranges::all_of(columns, counts) ||
      std::ranges::count_if(table.body(), has_digits) != 1)
    return;
  table.remarks += fmt::format("; left out as a tally: line {}", last.line);
  table.grid.rows.pop_back();
}

// Returns the columns in which it found a word of the scale.
std::set<std::size_t> replace_words(Table& table, const std::vector<std::size_t>& columns) {
  std::map<std::string, std::string_view> numerals;
  for (const auto& [word, value] : table.options.scale) {
    if (value < 0) throw InputError("--scale: the value of " + in_quotes(word) + " is negative");
    if (!numerals.emplace(folded(trimmed(word)), table.grid.store.keep(value.str())).second)
      throw InputError("--scale has " + in_quotes(word) + " twice");
  }
  std::set<std::size_t> worded;
  for (Row& row : table.body()) {
    for (const std::size_t c : columns) {
      const auto numeral = row[c].empty() ? numerals.end() : numerals.find(folded(row[c]));
      if (numeral == numerals.end()) continue;
      row.cells[c] = numeral->second;
      worded.insert(c);
    }
  }
  return worded;
}

void ask_or_settle(Table& table, const std::vector<std::size_t>& columns) {
  const Vocabulary found(table, columns);
  if (found.words.empty()) return;
  if (found.is_yes_or_no()) {
    std::vector<std::string> readings;
    for (const auto& [key, word] : found.words) {
      table.options.scale.emplace_back(key, *Vocabulary::mark_of(key));
      readings.push_back(fmt::format("{} as {}", in_quotes(word.spelling), *Vocabulary::mark_of(key)));
    }
    table.remarks += "; " + listed(readings);
  } else if (found.is_ranking()) {
    throw InputError(
        "each row lists different words, as a ranking does; --ranked reads them as choices, best first");
  } else if (found.words.size() <= most_scale_words) {
    std::vector<std::string> others;
    for (const std::size_t c : found.columns) others.push_back(table.argument_for(c));
    throw InputError(
        "the values are words; add " + scale_flag(found) +
        (found.numeric_columns == 0 ? "" : ", or if they are no values --ignore " + joined(others, ",")));
  }
}

}  // namespace

std::string scale_advice(const Table& table, const std::vector<std::size_t>& columns) {
  Table trial{{}, table.options};
  // Twice, so that even a word that stands once counts as repeated.
  for (const Row& row : table.body().first(std::min<std::size_t>(table.body().size(), 10'000)))
    trial.grid.rows.insert(trial.grid.rows.end(), 2, row);
  const Vocabulary found(trial, columns);
  return found.words.empty() || found.words.size() > most_scale_words || found.is_yes_or_no()
             ? ""
             : scale_flag(found);
}

void apply_scale(Table& table, const std::vector<std::size_t>& columns) {
  ReadOptions& options = table.options;
  std::vector<std::size_t> worded;
  std::ranges::copy_if(columns, std::back_inserter(worded), [&](std::size_t c) {
    return content_of(table.body().first(table.body().size() - (table.body().size() > 1 ? 1 : 0)), c) ==
           Content::words;
  });
  if (!worded.empty() && 2 * worded.size() > columns.size()) drop_tally(table, worded);
  if (options.scale.empty() && !worded.empty()) ask_or_settle(table, columns);
  if (options.scale.empty()) return;
  const std::set<std::size_t> scaled = replace_words(table, columns);
  if (scaled.empty()) throw InputError("--scale: the table has none of these words");
  for (const std::size_t c : worded) {
    // A column of one unknown word would be left out as text.
    const std::string_view word = table.body()[0][c];
    if (scaled.contains(c) || c < *scaled.begin() || word.empty() ||
        std::ranges::count(table.body(), word, [&](const Row& row) { return row[c]; }) < 2)
      continue;
    throw InputError(
        fmt::format("line {}: {} is not in --scale; add it there, or --ignore {} leaves its column out",
                    table.body()[0].line, in_quotes(word), table.argument_for(c)));
  }
  if (options.fill || std::ranges::any_of(options.scale, [](const auto& entry) { return entry.second == 0; }))
    return;
  std::size_t blanks = 0;
  for (const std::size_t c : columns) {
    if (!scaled.contains(c) && (table.heading(c).empty() || content_of(table.body(), c) != Content::nothing))
      continue;
    for (Row& row : table.body()) {
      if (!row[c].empty()) continue;
      row.cells.resize(std::max(row.cells.size(), c + 1));
      row.cells[c] = "0";
      ++blanks;
    }
  }
  if (blanks > 0) table.remarks += fmt::format("; {} as 0", counted(blanks, "blank"));
}

}  // namespace equicut::detail
