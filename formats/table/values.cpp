#include "formats/table/values.hpp"

#include <array>
#include <set>

#include <fmt/format.h>

#include "equicut/messages.hpp"
#include "equicut/number/algebraic.hpp"
#include "formats/table/headings.hpp"
#include "formats/table/numerals.hpp"
#include "formats/text/unicode.hpp"
#include "lib/indices.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

constexpr std::size_t most_scale_words = 12;

Advice fill_advice() { return {{{"--fill", "0"}}, "reads such cells as 0"}; }
Advice scale_advice(const std::string& entries) {
  return {{{"--scale", entries}}, "gives the words their values, with a number for each N"};
}

}  // namespace

Values::Values(const Table& table, const Matrix& matrix, const std::vector<std::size_t>& keys)
    : options_(table.options), matrix_(matrix) {
  for (const auto& [word, value] : options_.scale) {
    if (value < 0) throw InputError("--scale: the value of " + in_quotes(word) + " is negative");
    if (!scale_.emplace(folded(trimmed(word)), value).second)
      throw InputError("--scale has " + in_quotes(word) + " twice");
  }
  DecimalMark mark;
  std::map<std::string, std::string_view> words;
  bool uses_scale = scale_.empty();
  // For each agent, whether she has percentages (1), plain numbers (2), or both.
  std::vector<int> kinds(matrix.agents.size());
  std::vector<std::size_t> agents = indices(kinds.size());
  std::erase_if(agents, [&](std::size_t agent) { return matrix.spare_agents.contains(agent); });
  const auto observe = [&](std::size_t agent, std::size_t key) {
    const auto [text, line] = matrix.entry(agent, key);
    mark.observe(text, line);
    if (!text.empty() && is_digit(text.front()) && text != "0") kinds[agent] |= text.back() == '%' ? 1 : 2;
    uses_scale = uses_scale || scale_.contains(folded(text));
    if (matrix.is_poll && !text.empty() && !is_numeral(text) && !is_missing(text) && words.size() <= 100)
      words.emplace(folded(text), text);
  };
  for (const std::size_t agent : agents) {
    for (const std::size_t key : matrix.keys_of(agent, keys)) observe(agent, key);
  }
  for (std::size_t k = 0; k < keys.size() && matrix.keys.form > Keys::Form::labels; ++k)
    mark.observe(matrix.keys.rows[keys[k]][0], matrix.keys.rows[keys[k]].line);
  decimal_ = options_.decimal ? *options_.decimal : mark.decide(table.separator);
  if (decimal_ != '.' && decimal_ != ',') throw InputError("the decimal mark must be a point or a comma");
  if (!uses_scale) throw InputError("--scale: the table has none of these words");
  if (options_.ranks && (options_.scores || !scale_.empty()))
    throw InputError("--ranks goes with neither --scores nor --scale");
  if (std::ranges::count(kinds, 3) > 0) remarks_ += "; percentages beside plain numbers, with 100% as 1";
  if (decimal_ == ',') remarks_ += "; decimal commas";

  const bool ordinals = !words.empty() && std::ranges::all_of(words, [](const auto& word) {
    return rank_in(word.second).has_value();
  });
  if (scale_.empty() && (options_.ranks || ordinals)) worst_ = 0;
  if (!worst_) settle_scale(words);
  if (scale_.empty() && !options_.scores && !options_.ranked && (worst_ || !matrix.is_poll))
    settle_ranks(keys);
  blank_is_zero_ =
      !options_.fill && (worst_ || (!scale_.empty() && std::ranges::none_of(scale_, [](const auto& entry) {
                           return entry.second == 0;
                         })));
}

void Values::settle_scale(const std::map<std::string, std::string_view>& words) {
  // Beside a tick, an x means no.
  const bool has_two_yeses = words.contains("x") && std::ranges::count(words, 1, [](const auto& word) {
                                                      return mark_in(word.first);
                                                    }) > 1;
  const bool are_marks = scale_.empty() && !has_two_yeses && std::ranges::all_of(words, [](const auto& word) {
                           return mark_in(word.first).has_value();
                         });
  std::vector<std::string> unknown;
  std::vector<std::string> readings;
  for (const auto& [key, word] : words) {
    if (are_marks)
      readings.push_back(
          fmt::format("{} as {}", in_quotes(word), scale_.emplace(key, *mark_in(key)).first->second.str()));
    if (!scale_.contains(key)) unknown.push_back(printable(word) + "=N");
  }
  if (!readings.empty()) remarks_ += "; " + listed(readings);
  // Odd words beside a scale, and words that are too many for one, get their message where they stand.
  if (scale_.empty() && !unknown.empty() && unknown.size() <= most_scale_words)
    throw Question("the values are words", {scale_advice(joined(unknown, ","))});
}

// Ranks run from 1 upwards for each agent, without a gap or a tie. Scores may too, so the headings decide.
void Values::settle_ranks(const std::vector<std::size_t>& keys) {
  std::size_t worst = 0;
  bool are_orders = true;
  for (std::size_t agent = 0; agent < matrix_.agents.size() && (are_orders || worst_); ++agent) {
    std::set<std::size_t> ranks;
    if (matrix_.spare_agents.contains(agent)) continue;
    const std::vector<std::size_t> own = matrix_.keys_of(agent, keys);
    are_orders = are_orders && own.size() == keys.size();
    for (std::size_t k = 0; k < own.size() && (are_orders || worst_); ++k) {
      const std::string_view text = matrix_.entry(agent, own[k]).text;
      const auto rank = is_missing(text) ? std::nullopt : rank_in(text);
      are_orders = are_orders && (rank ? ranks.insert(*rank).second : text.empty());
      worst = std::max(worst, rank.value_or(0));
    }
    are_orders = are_orders && (ranks.empty() || *ranks.rbegin() == ranks.size());
  }
  const std::string prompt = lower_case(matrix_.prompt);
  const bool says_best = std::ranges::any_of(
      std::array{"1 = ", "1=", "1 is ", "1 being ", "1 for "}, [&](const std::string& start) {
        const std::size_t at = prompt.find(start);
        return at != std::string::npos &&
               mentions(prompt.substr(at + start.size(), 12), "first best top favourite favorite");
      });
  if (worst_ || (are_orders && says_best)) {
    worst_ = worst;
    remarks_ += fmt::format("; ranks became values, from 1 for rank {} upwards", worst);
  } else if (worst > 1 &&
             (says_best || mentions(prompt, "rank ranks ranking") || (are_orders && names_ranks(prompt)))) {
    throw Question(
        fmt::format("the numbers under {} may be ranks", in_quotes(matrix_.prompt)),
        {{{{"--ranks"}}, "takes 1 as the best"}, {{{"--scores"}}, "takes the highest number as the best"}});
  } else if (are_orders && worst > 2) {
    remarks_ += "; the numbers are taken as scores, and --ranks would take 1 as the best";
  }
}

bool Values::is_missing(std::string_view cell) const {
  return std::ranges::any_of(options_.missing, [&](const std::string& marker) {
    const auto plain = plain_numeral(cell, decimal_);
    const auto marked = plain_numeral(marker, '.');
    // -1 is -1.00 too.
    return lower_case(cell) == lower_case(marker) ||
           (plain && marked && plain->starts_with(*marked + '.') &&
            plain->find_first_not_of('0', marked->size() + 1) == std::string::npos);
  });
}

template <class Number>
Number Values::at(std::size_t agent, std::size_t key, const std::function<std::string()>& owner) {
  const Matrix::Entry entry = matrix_.entry(agent, key);
  const std::string_view cell = entry.text;
  // An entry without a line is none of the file's, but what the layout gives for one that is absent.
  if (entry.line == 0) return Number::parse(cell);
  const bool missing = is_missing(cell);
  if (const auto word = scale_.empty() ? scale_.end() : scale_.find(folded(cell)); word != scale_.end())
    return word->second;
  if (const auto rank = worst_ && !missing ? rank_in(cell) : std::nullopt) return *worst_ + 1 - *rank;
  if (auto simple = simple_decimal(cell, decimal_); simple && !missing && !worst_) return std::move(*simple);
  if (cell.empty() && blank_is_zero_) {
    ++blanks_;
    return 0;
  }
  return at_place(
      [&] { return fmt::format("line {}, {}", entry.line, owner()); },
      [&]() -> Number {
        auto plain = missing || worst_ ? std::nullopt : plain_numeral(cell, decimal_);
        if (!plain && !missing && !worst_ && is_numeral(cell)) {
          if (options_.decimal)
            throw InputError(in_quotes(cell) + " has another decimal mark than --decimal gives");
          plain = plain_numeral(cell, decimal_ == '.' ? ',' : '.');
        }
        if (!plain && !options_.fill) {
          if (cell.empty()) throw Question("the cell is empty", {fill_advice()});
          if (missing) throw Question(in_quotes(cell) + " marks a missing value", {fill_advice()});
          if (!options_.scale.empty())
            throw Question(in_quotes(cell) + " is not in the scale",
                           {scale_advice(printable(cell) + "=N"), fill_advice()});
          // Nobody wants all her values filled with 0 because they have a unit.
          if (!worst_ && is_digit(cell.front()))
            throw InputError(in_quotes(cell) + " is not a number; remove any unit from the cell");
          throw Question(in_quotes(cell) + (worst_ ? " is not a rank" : " is not a number"), {fill_advice()});
        }
        filled_ += plain ? 0U : 1U;
        Number number = plain ? Number::parse(*plain) : *options_.fill;
        if (number.sign() >= 0) return number;
        const std::string cause = "the value " + number.str() + " is negative";
        if (!plain) throw InputError(cause);
        throw Question(cause, {{{{"--missing", *plain}, {"--fill", "0"}}, "takes it to mark a gap"}});
      });
}

std::string Values::remarks() const {
  return remarks_ + (blanks_ == 0 ? "" : fmt::format("; {} as 0", counted(blanks_, "blank"))) +
         (filled_ == 0 ? ""
                       : fmt::format("; filled {} with {}", counted(filled_, "cell"), options_.fill->str()));
}

template Rational Values::at(std::size_t, std::size_t, const std::function<std::string()>&);
template Algebraic Values::at(std::size_t, std::size_t, const std::function<std::string()>&);

}  // namespace equicut::detail
