// The readings of a table compete, and advice is tried before it is given.

#include <fmt/format.h>

#include "formats/table/instances.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

// As it is typed in a shell.
std::string spelt(const std::vector<Flag>& flags) {
  std::vector<std::string> words;
  for (const auto& [name, value] : flags) {
    words.push_back(name);
    std::string quoted;
    for (const char c : value)
      quoted += std::string(std::string_view("\"$`\\").find(c) == std::string_view::npos ? "" : "\\") + c;
    if (!value.empty())
      words.push_back(value.find_first_of(" =;&|<>()'\"$`\\#*?") == std::string::npos ? value
                                                                                      : '"' + quoted + '"');
  }
  return joined(words, " ");
}

// The options after these flags. Only the user knows her numbers and her zone, so these get stand-ins.
ReadOptions with_flags(ReadOptions options, const std::vector<Flag>& flags, std::string_view zone) {
  for (auto [name, value] : flags) {
    for (std::size_t at = 0; name == "--scale" && (at = value.find("=N", at)) != std::string::npos;)
      value[++at] = '1';
    set_read_option(options, name, value == "ZONE" ? std::string(zone) : value);
  }
  return options;
}

// Follows the advice, and the questions that it leads to. What gives an instance is added to `found`, and the
// first error that nothing answers is kept in `obstacle`.
void try_advice(const TableReader& read, const ReadOptions& options, const Advice& advice,
                std::vector<Advice>& found, std::string& obstacle, int depth) {
  const auto is_known = [&](const Advice& other) {
    return std::ranges::is_permutation(other.flags, advice.flags);
  };
  if (std::ranges::any_of(found, is_known)) return;
  std::vector<Advice> further;
  for (const char* zone : {"Europe/Berlin", "Europe/London", "America/New_York", "Australia/Sydney"}) {
    try {
      read(with_flags(options, advice.flags, zone));
      return found.push_back(advice);
    } catch (const IrrationalError&) {
      return found.push_back(advice);
    } catch (const WorthlessError&) {
      further = {{{{"--drop-zero"}}, "leaves out those who value nothing"}};
    } catch (const InputError& error) {
      const auto* question = dynamic_cast<const Question*>(&error);
      if (question != nullptr && further.empty()) further = question->advice;
      if (obstacle.empty() && question == nullptr) obstacle = error.what();
    }
    if (std::ranges::count(advice.flags, "ZONE", &Flag::value) == 0) break;
  }
  if (depth == 4) return;
  for (Advice& next : further) {
    // A flag that takes one value cannot be given twice.
    if (found.size() >= 6 || (next.flags[0].name != "--scale" && next.flags[0].name != "--ignore" &&
                              next.flags[0].name != "--missing" &&
                              std::ranges::count(advice.flags, next.flags[0].name, &Flag::name) > 0))
      continue;
    next.flags.insert(next.flags.begin(), advice.flags.begin(), advice.flags.end());
    if (!advice.outcome.empty())
      next.outcome = advice.outcome + (next.outcome.empty() ? "" : ", and " + next.outcome);
    try_advice(read, options, next, found, obstacle, depth + 1);
  }
}

}  // namespace

Reading surviving_reading(const Table& table) {
  std::vector<Reading> readings;
  std::exception_ptr nearest;
  // The first layouts take the fewest tables, so one of them that objects comes nearest.
  for (const auto layout :
       {row_for_each_value, ticked_boxes, lists_of_choices, table.goods ? agents_in_columns : agents_in_rows,
        table.goods ? agents_in_rows : agents_in_columns}) {
    try {
      if (auto reading = layout(table)) readings.push_back(std::move(*reading));
    } catch (const Question& question) {
      // It would survive with an answer, and without one it is no better than a doubtful reading.
      readings.push_back(
          {.advice = {}, .roles = {}, .doubts = layout == row_for_each_value ? -1 : 1, .question = question});
    } catch (const InputError&) {
      if (!nearest) nearest = std::current_exception();
    }
  }
  if (readings.empty() && nearest) std::rethrow_exception(nearest);
  if (readings.empty()) throw InputError("no column of the table has lists to tick");
  const int least = std::ranges::min_element(readings, {}, &Reading::doubts)->doubts;
  std::erase_if(readings, [&](const Reading& reading) { return reading.doubts > least; });
  const auto taken =
      readings.size() == 1 ? readings.begin() : std::ranges::find_if(readings, &Reading::is_usual);
  if (taken == readings.end() || std::ranges::any_of(readings, &Reading::must_ask)) {
    std::vector<Advice> advice;
    for (const Reading& reading : readings) {
      for (const Advice& answer :
           reading.advice.flags.empty() ? reading.question->advice : std::vector{reading.advice})
        advice.push_back(answer);
    }
    throw Question(advice.size() == 1 ? "this table seems to have a layout that needs a flag"
                                      : "the table can be read in more than one way",
                   advice);
  }
  if (taken->question) throw Question(*taken->question);
  for (const Reading& other : readings) {
    if (&other != &*taken && !other.advice.flags.empty())
      taken->matrix.remarks +=
          fmt::format("; another reading: {} {}", spelt(other.advice.flags), other.advice.outcome);
  }
  return std::move(*taken);
}

void read_or_advise(const TableReader& read, const ReadOptions& options) {
  try {
    read(options);
  } catch (const Question& question) {
    std::vector<Advice> found;
    std::string obstacle;
    for (const Advice& advice : question.advice) try_advice(read, options, advice, found, obstacle, 1);
    std::string message = question.what();
    if (found.empty()) throw InputError(obstacle.empty() ? message : message + ". Besides: " + obstacle);
    std::vector<std::string> lines;
    for (const auto& [flags, outcome] : found)
      lines.push_back(spelt(flags) + (outcome.empty() ? "" : " " + outcome));
    if (found[0].outcome.empty()) throw InputError(message + "; " + joined(lines, " or ") + " settles it");
    throw InputError(message + (lines.size() == 1 ? "; " : ":\n  ") + joined(lines, "\n  "));
  }
}

template <class Kind>
typename KindTraits<Kind>::Instance read_table(const Grid& grid, const ReadOptions& options) {
  typename KindTraits<Kind>::Instance instance;
  const auto read = [&](const ReadOptions& tried) {
    const Table table(grid, tried, std::same_as<Kind, Goods>);
    const Reading reading = surviving_reading(table);
    if constexpr (std::same_as<Kind, Goods>) {
      instance = goods_from(table, reading);
    } else {
      instance = cake_from<Kind>(table, reading);
    }
  };
  read_or_advise(read, options);
  return instance;
}

template CakeInstance read_table<Rational>(const Grid&, const ReadOptions&);
template BasicCakeInstance<Algebraic> read_table<Algebraic>(const Grid&, const ReadOptions&);
template GoodsInstance read_table<Goods>(const Grid&, const ReadOptions&);

}  // namespace equicut::detail
