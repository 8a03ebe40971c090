#include "lib/number/sum.hpp"

#include "lib/number/gmp_view.hpp"
#include "lib/number/integer.hpp"

namespace equicut::detail {
namespace {

bool has_long_denominator(const Rational& x) { return mpz_size(GmpView(x).bottom()) > 1; }

}  // namespace

void Sum<Rational>::add(const Rational& factor, const Rational& x) {
  if (factor.sign() == 0) return;
  if (has_long_denominator(x)) {
    add_fraction(factor.numerator() * x.numerator(), factor.denominator() * x.denominator());
  } else {
    short_terms_ += factor * x;
  }
}

void Sum<Rational>::add_square(const Rational& factor, const Rational& x) {
  if (factor.sign() == 0) return;
  const Rational top = x.numerator();
  const Rational bottom = x.denominator();
  add_fraction(top * top * factor.numerator(), bottom * bottom * factor.denominator());
}

void Sum<Rational>::add_fraction(const Rational& top, const Rational& bottom) {
  GmpResult quotient;
  GmpResult remainder;
  mpz_tdiv_qr(quotient.top(), remainder.top(), GmpView(bottom_).top(), GmpView(bottom).top());
  if (mpz_sgn(remainder.top()) == 0) {
    top_ += top * quotient.finish();
    return;
  }
  const Rational shared = gcd(bottom, remainder.finish());
  const Rational missing = floor_quotient(bottom, shared);
  top_ = top_ * missing + top * floor_quotient(bottom_, shared);
  bottom_ *= missing;
}

}  // namespace equicut::detail
