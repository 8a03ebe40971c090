#include "equicut/error.hpp"
#include "lib/number/gmp_view.hpp"
#include "lib/number/integer.hpp"
#include "lib/number/surd.hpp"

namespace equicut {
namespace {

using detail::make_surd;
using detail::rational_of;
using detail::Surd;
using detail::surd_of;

// Bounds the time of one product: pairs of terms, times the square of their length in words.
constexpr std::uint64_t max_product_work = std::uint64_t{1} << 28U;

// Which of two numbers has the later root. A rational has none.
int later_root(const Surd* x, const Surd* y) {
  return x == nullptr ? -1 : y == nullptr ? 1 : detail::compare_roots(*x->root, *y->root);
}

void require_affordable_product(const Surd& x, const Surd& y) {
  const std::uint64_t pairs = x.size.terms * y.size.terms;
  const std::uint64_t words = (x.size.bits + y.size.bits) / 64 + 32;
  if (pairs > 64 && pairs * words > max_product_work / words) {
    throw LimitError(Limit::fixed, detail::outgrown_message);
  }
}

Algebraic inverse(const Algebraic& x) {
  const Surd* surd = surd_of(x);
  if (surd == nullptr) return 1 / rational_of(x);
  const Algebraic norm = detail::norm(*surd);
  // The root lies in the field below, and x, which is not zero, is twice its first half.
  if (norm.sign() == 0) return inverse(surd->a * 2);
  return make_surd(surd->a, -surd->b, surd->root) * inverse(norm);
}

// Returns s and leaves n / s^2 in n. It finds small primes, and a square that is all that they leave.
Rational take_square_part(Rational& n) {
  Rational part = 1;
  Rational odd = 1;
  for (unsigned long p = 2; p < 200 && n != 1; p += p == 2 ? 1 : 2) {
    for (bool paired = false; mpz_divisible_ui_p(detail::GmpView(n).top(), p) != 0; paired = !paired) {
      n /= p;
      odd = paired ? odd / p : odd * p;
      if (paired) part *= p;
    }
  }
  if (const Rational root = detail::floor_sqrt(n); root * root == n) {
    part *= root;
    n = 1;
  }
  n *= odd;
  return part;
}

// sqrt(a + b sqrt(r)) for rational a, b and r is a sum of two plain roots if its norm is a square.
std::optional<Algebraic> denested(const Surd& x) {
  if (x.root->depth > 1 || surd_of(x.a) != nullptr || surd_of(x.b) != nullptr) return std::nullopt;
  const auto n = detail::rational_sqrt(rational_of(detail::norm(x)));
  if (!n) return std::nullopt;
  return sqrt((x.a + *n) / 2) + sqrt((x.a - *n) / 2) * x.b.sign();
}

}  // namespace

Algebraic operator+(const Algebraic& a, const Algebraic& b) {
  const Surd* x = surd_of(a);
  const Surd* y = surd_of(b);
  if (x == nullptr && y == nullptr) return a.rational_ + b.rational_;
  const int order = later_root(x, y);
  if (order < 0) return b + a;
  if (y == nullptr && b.rational_ == 0) return a;
  return order > 0 ? make_surd(x->a + b, x->b, x->root) : make_surd(x->a + y->a, x->b + y->b, x->root);
}

Algebraic operator-(const Algebraic& a, const Algebraic& b) {
  return a.surd_ || b.surd_ ? a + -b : a.rational_ - b.rational_;
}

Algebraic operator*(const Algebraic& a, const Algebraic& b) {
  const Surd* x = surd_of(a);
  const Surd* y = surd_of(b);
  if (x == nullptr && y == nullptr) return a.rational_ * b.rational_;
  const int order = later_root(x, y);
  if (order < 0) return b * a;
  if (y == nullptr && (b.rational_ == 0 || b.rational_ == 1)) return b.rational_ == 0 ? b : a;
  if (y != nullptr) require_affordable_product(*x, *y);
  if (order > 0) return make_surd(x->a * b, x->b * b, x->root);
  return make_surd(x->a * y->a + x->b * y->b * x->root->radicand,
                   x == y ? x->a * x->b * 2 : x->a * y->b + x->b * y->a, x->root);
}

Algebraic operator/(const Algebraic& a, const Algebraic& b) {
  if (b.sign() == 0) throw ArithmeticError("division by zero");
  return a * inverse(b);
}

Algebraic sqrt(const Algebraic& x) {
  const int sign = x.sign();
  if (sign < 0) throw ArithmeticError("square root of a negative number");
  if (sign == 0) return 0;
  const Surd* surd = surd_of(x);
  if (surd != nullptr) {
    if (auto simpler = denested(*surd)) return std::move(*simpler);
  }
  const Rational content = detail::content(x);
  Rational top = content.numerator();
  Rational bottom = content.denominator();
  Rational factor = take_square_part(top) / take_square_part(bottom);
  factor /= bottom;
  if (surd == nullptr && top * bottom == 1) return factor;
  const detail::Root root{x * (top * bottom / content), surd == nullptr ? 1 : surd->root->depth + 1};
  return make_surd(0, factor, std::make_shared<const detail::Root>(root));
}

Algebraic abs(const Algebraic& x) { return x.sign() < 0 ? -x : x; }

std::size_t Algebraic::bits() const noexcept { return detail::size_of(*this).bits; }

}  // namespace equicut
