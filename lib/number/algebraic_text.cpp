#include <map>
#include <ostream>
#include <utility>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "lib/number/integer.hpp"
#include "lib/number/surd.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut {
namespace {

constexpr std::uint64_t max_written_terms = 1'000'000;

class ExpressionParser {
 public:
  explicit ExpressionParser(std::string_view text) : whole_(text), rest_(text) {}

  Algebraic all() {
    Algebraic value = sum(0);
    if (!rest_.empty()) fail("an operator");
    return value;
  }

 private:
  [[noreturn]] void fail(std::string_view expected) const {
    throw InputError(fmt::format("{} is not a number: expected {} at character {}", detail::in_quotes(whole_),
                                 expected, whole_.size() - rest_.size() + 1));
  }

  bool take(std::string_view token) {
    while (detail::consume(rest_, " ")) {
    }
    return detail::consume(rest_, token);
  }

  Algebraic sum(std::size_t depth) {
    if (depth > Algebraic::max_nesting) {
      throw LimitError(Limit::fixed,
                       fmt::format("an expression is nested more than {} deep", Algebraic::max_nesting));
    }
    for (Algebraic value = product(depth);;) {
      if (take("+")) {
        value += product(depth);
      } else if (take("-")) {
        value -= product(depth);
      } else {
        return value;
      }
    }
  }

  Algebraic product(std::size_t depth) {
    for (Algebraic value = factor(depth);;) {
      if (take("*")) {
        value *= factor(depth);
      } else if (take("/")) {
        value /= factor(depth);
      } else {
        return value;
      }
      if (value.bits() > 8 * Rational::max_digits) {
        throw LimitError(Limit::fixed, "a product has too many digits");
      }
    }
  }

  Algebraic factor(std::size_t depth) {
    const bool negative = !take("+") && take("-");
    const bool root = take("sqrt");
    if (!take("(")) {
      if (root) fail("\"(\"");
      return negative ? -numeral() : numeral();
    }
    const char* start = rest_.data();
    Algebraic value = sum(depth + 1);
    if (root) {
      // A root that is written many times is one object, which compares in constant time.
      const auto [entry, fresh] = roots_.try_emplace(std::string_view(start, rest_.data()));
      if (fresh) entry->second = sqrt(value);
      value = entry->second;
    }
    if (!take(")")) fail("\")\"");
    return negative ? -value : value;
  }

  Rational numeral() {
    std::size_t length = 0;
    const auto is_e = [](char c) { return c == 'e' || c == 'E'; };
    for (; length < rest_.size(); ++length) {
      const char c = rest_[length];
      const bool exponent = length > 0 && (is_e(c) || ((c == '-' || c == '+') && is_e(rest_[length - 1])));
      if (!detail::is_digit(c) && c != '.' && !exponent) break;
    }
    if (length == 0) fail("a digit");
    Rational value = Rational::parse(rest_.substr(0, length));
    rest_.remove_prefix(length);
    return value;
  }

  std::string_view whole_;
  std::string_view rest_;
  std::map<std::string_view, Algebraic> roots_;
};

// Appends x as a sum. Unless it is `first`, its first term has an operator in front too.
void write_sum(const Algebraic& x, bool first, std::string& out) {
  const auto write_sign = [&](bool negative) {
    out += first ? (negative ? "-" : "") : (negative ? " - " : " + ");
  };
  const detail::Surd* surd = detail::surd_of(x);
  if (surd == nullptr) {
    write_sign(x.sign() < 0);
    out += abs(detail::rational_of(x)).str();
    return;
  }
  if (!detail::same_structure(surd->a, 0)) write_sum(surd->a, std::exchange(first, false), out);
  Rational divisor = 1;
  if (detail::surd_of(surd->b) != nullptr) {
    write_sign(false);
    out += '(';
    write_sum(surd->b, true, out);
    out += ")*";
  } else {
    const Rational factor = abs(detail::rational_of(surd->b));
    write_sign(surd->b.sign() < 0);
    if (factor.numerator() != 1) out += factor.numerator().str() + "*";
    divisor = factor.denominator();
  }
  out += "sqrt(";
  write_sum(surd->root->radicand, true, out);
  out += divisor == 1 ? ")" : ")/" + divisor.str();
}

}  // namespace

Algebraic Algebraic::parse(std::string_view text) { return ExpressionParser(detail::trimmed(text)).all(); }

std::string Algebraic::str() const {
  if (const auto value = to_rational()) return value->str();
  if (surd_->size.written > max_written_terms) {
    throw LimitError(Limit::fixed, fmt::format("an algebraic number would be written with more than {} terms",
                                               max_written_terms));
  }
  std::string text;
  write_sum(*this, true, text);
  return text;
}

std::string Algebraic::decimal(std::size_t places) const {
  if (!surd_) return rational_.decimal(places);
  // Any rational between the same two neighbouring halves rounds the same way.
  const Rational halves = 2 * detail::power_of_ten(places);
  const Algebraic scaled = *this * halves;
  const Rational below = floor(scaled);
  return ((scaled == below ? below : below + Rational(1, 2)) / halves).decimal(places);
}

std::ostream& operator<<(std::ostream& stream, const Algebraic& x) { return stream << x.str(); }

}  // namespace equicut
