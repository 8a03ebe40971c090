// Rationals to and from text. GMP's own readers take "010" for octal and abort on "1/0".

#include <algorithm>
#include <ostream>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "equicut/number/rational.hpp"
#include "lib/number/gmp_view.hpp"
#include "lib/number/integer.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut {
namespace {

using detail::take_digits;

bool take_minus(std::string_view& text) { return !detail::consume(text, "+") && detail::consume(text, "-"); }

Rational integer_from_digits(std::string_view digits) {
  if (digits.size() > Rational::max_digits) {
    throw LimitError(Limit::fixed, fmt::format("a number has {} digits, and the limit is {}", digits.size(),
                                               Rational::max_digits));
  }
  if (digits.size() <= 18) {
    std::int64_t value = 0;
    for (const char digit : digits) value = value * 10 + (digit - '0');
    return value;
  }
  detail::GmpResult result;
  mpz_set_str(result.top(), std::string(digits).c_str(), 10);
  return result.finish();
}

Rational parse_decimal(std::string_view text, std::string_view whole) {
  const auto malformed = [&] { return InputError(detail::in_quotes(whole) + " is not a number"); };
  text = detail::trimmed(text);
  const bool negative = take_minus(text);
  const std::string_view units = take_digits(text);
  const std::string_view places = detail::consume(text, ".") ? take_digits(text) : "";
  if (units.empty() && places.empty()) throw malformed();
  Rational exponent;
  if (detail::consume(text, "e") || detail::consume(text, "E")) {
    const bool small = take_minus(text);
    const std::string_view digits = take_digits(text);
    if (digits.empty()) throw malformed();
    exponent = integer_from_digits(digits) * (small ? -1 : 1);
  }
  if (!text.empty()) throw malformed();
  if (abs(exponent) > Rational::max_exponent) {
    throw LimitError(Limit::fixed, fmt::format("the exponent of {} is beyond the limit of {}",
                                               detail::in_quotes(whole), Rational::max_exponent));
  }
  Rational value = integer_from_digits(places.empty() ? units : std::string(units).append(places));
  const long shift = exponent.to_integer() - static_cast<long>(places.size());
  if (shift != 0) value *= pow(Rational(10), shift);
  return negative ? -value : value;
}

}  // namespace

Rational Rational::parse(std::string_view text) {
  if (!text.empty() && std::all_of(text.begin(), text.end(), detail::is_digit)) {
    return integer_from_digits(text);
  }
  if (text.find('(') != std::string_view::npos &&
      text.find_first_not_of("0123456789.eE+-*/() sqrt") == std::string_view::npos) {
    throw IrrationalError(detail::in_quotes(text) + " is an expression, which only the type Algebraic reads");
  }
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos) return parse_decimal(text, text);
  const Rational top = parse_decimal(text.substr(0, slash), text);
  const Rational bottom = parse_decimal(text.substr(slash + 1), text);
  if (bottom == 0) throw ArithmeticError(detail::in_quotes(text) + " divides by zero");
  return top / bottom;
}

std::string Rational::str() const {
  if (denominator_ == 1) return std::to_string(numerator_);
  const detail::GmpView x(*this);
  std::string text(mpz_sizeinbase(x.top(), 10) + mpz_sizeinbase(x.bottom(), 10) + 3, '\0');
  mpq_get_str(text.data(), 10, x.get());
  text.resize(text.find('\0'));
  return text;
}

std::string Rational::decimal(std::size_t places) const {
  const Rational scaled = round(*this * detail::power_of_ten(places));
  std::string digits = abs(scaled).str();
  if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
  if (places > 0) digits.insert(digits.size() - places, ".");
  return scaled.sign() < 0 ? "-" + digits : digits;
}

std::ostream& operator<<(std::ostream& stream, const Rational& x) { return stream << x.str(); }

}  // namespace equicut
