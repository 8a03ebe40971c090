#include "formats/table/numerals.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "formats/table/question.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

bool consume_space(std::string_view& text) { return consume_any(text, {" ", "\u00A0", "\u202F", "\u2009"}); }

bool consume_currency(std::string_view& text) { return consume_any(text, {"$", "€", "£", "¥"}); }

// Digits with marks between their thousands, then places and an exponent.
bool take_decimal(std::string_view& text, char decimal, std::string& plain) {
  const std::string_view lead = take_digits(text);
  plain += lead;
  const bool may_group = !lead.empty() && lead.size() <= 3 && lead.front() != '0';
  for (std::string_view rest = text;
       may_group && (consume_any(rest, {decimal == '.' ? "," : ".", "'", "’"}) || consume_space(rest));
       text = rest) {
    const std::string_view group = take_digits(rest);
    if (group.size() != 3 || rest.starts_with('/')) break;
    plain += group;
  }
  const std::string_view places = consume(text, {&decimal, 1}) ? take_digits(text) : "";
  if (!places.empty()) plain.append(".").append(places);
  if (lead.empty() && places.empty()) return false;
  if (!consume_any(text, {"e", "E"})) return true;
  plain += !consume(text, "+") && consume_any(text, {"-", "−"}) ? "e-" : "e";
  const std::string_view exponent = take_digits(text);
  plain += exponent;
  return !exponent.empty();
}

// "1 1/2" is 3/2.
std::optional<std::string> mixed_number(std::string_view text) {
  const std::string_view whole = take_digits(text);
  const std::string_view top = consume_space(text) ? take_digits(text) : "";
  const std::string_view bottom = consume(text, "/") ? take_digits(text) : "";
  if (whole.empty() || top.empty() || bottom.empty() || !text.empty() ||
      whole.size() + top.size() + bottom.size() > 18)
    return std::nullopt;
  return fmt::format("{}/{}", whole_number(whole) * whole_number(bottom) + whole_number(top), bottom);
}

}  // namespace

std::optional<Rational> simple_decimal(std::string_view cell, char decimal) {
  if (cell.empty() || cell.size() > 18 || !is_digit(cell.front())) return std::nullopt;
  std::int64_t digits = 0;
  std::int64_t scale = 0;
  for (const char c : cell) {
    if (!is_digit(c) && (c != decimal || scale != 0)) return std::nullopt;
    scale = is_digit(c) ? scale * 10 : 1;
    digits = is_digit(c) ? digits * 10 + (c - '0') : digits;
  }
  return scale <= 1 ? Rational(digits) : Rational(digits, scale);
}

std::optional<std::string> plain_numeral(std::string_view cell, char decimal) {
  if (cell.find("sqrt(") != std::string_view::npos) return std::string(cell);
  if (auto mixed = mixed_number(cell)) return mixed;
  std::string plain = !consume(cell, "+") && consume_any(cell, {"-", "−"}) ? "-" : "";
  if (consume_currency(cell)) consume_space(cell);
  if (!take_decimal(cell, decimal, plain)) return std::nullopt;
  consume_space(cell);
  if (consume(cell, "/")) {
    consume_space(cell);
    if (!take_decimal(cell, decimal, plain += '/')) return std::nullopt;
  } else if (consume(cell, "%")) {
    plain += "/100";
  } else {
    consume_currency(cell);
  }
  return cell.empty() ? std::optional(std::move(plain)) : std::nullopt;
}

bool is_numeral(std::string_view cell) { return plain_numeral(cell, '.') || plain_numeral(cell, ','); }

void DecimalMark::observe(std::string_view cell, std::size_t line) {
  const auto marks = std::ranges::count_if(cell, [](char c) { return c == '.' || c == ','; });
  if (marks == 0) {
    hundreds_ = hundreds_ || (cell.size() == 3 && std::ranges::all_of(cell, is_digit));
    return;
  }
  // Most cells of a long table repeat what an earlier one has shown.
  if (marks == 1 && std::ranges::count_if(cell, is_digit) + 1 == std::ssize(cell) && cell.size() > 1) {
    const std::size_t at = std::min(cell.find('.'), cell.find(','));
    const bool doubtful = cell.size() == at + 4 && at > 0 && at <= 3 && cell[0] != '0';
    if (cell[at] == '.' ? (doubtful ? doubtful_point_ : point_.has_value())
                        : (doubtful ? doubtful_comma_ : comma_.has_value()))
      return;
  }
  const auto with_point = plain_numeral(cell, '.');
  const auto with_comma = plain_numeral(cell, ',');
  if (with_point == with_comma) return;
  // Nobody writes dollars or pounds with a comma and three places.
  const bool dollars = with_point && cell.find(',') != std::string_view::npos &&
                       (cell.starts_with('$') || cell.starts_with("£"));
  std::optional<Example>& kind = !with_comma || dollars ? point_ : !with_point ? comma_ : doubtful_;
  if (!kind) kind = {std::string(cell), line};
  if (&kind == &doubtful_) {
    (cell.find('.') == std::string_view::npos ? doubtful_comma_ : doubtful_point_) = true;
  }
}

char DecimalMark::decide(char separator) const {
  if (!doubtful_ || point_.has_value() != comma_.has_value()) return comma_ ? ',' : '.';
  if (!point_ && doubtful_point_ != doubtful_comma_) {
    // Commas between cells go with decimal points, and semicolons with decimal commas.
    if (doubtful_point_ && (separator == ',' || (separator != ';' && !hundreds_))) return '.';
    if (doubtful_comma_ && separator == ';' && !hundreds_) return ',';
  }
  throw Question(fmt::format("line {}: the mark in {} could set off decimals or thousands", doubtful_->line,
                             in_quotes(doubtful_->cell)),
                 {{{{"--decimal", "point"}}}, {{{"--decimal", "comma"}}}});
}

}  // namespace equicut::detail
