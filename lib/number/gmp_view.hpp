#pragma once

// The bridge between `Rational` and GMP's C interface, for the files of this folder.

#include <atomic>
#include <bit>
#include <cstdint>

#include "equicut/number/rational.hpp"

namespace equicut::detail {

static_assert(GMP_NUMB_BITS == 64 && sizeof(long) == 8, "Equicut needs a platform with 64-bit longs");

struct BigRational {
  mpq_t value;
  std::atomic<std::size_t> owners = 1;
};

struct RationalAccess {
  static bool is_big(const Rational& x) { return x.is_big(); }
  static std::int64_t numerator(const Rational& x) { return x.numerator_; }
  static std::int64_t denominator(const Rational& x) { return x.denominator_; }
  static BigRational* big(const Rational& x) { return std::bit_cast<BigRational*>(x.numerator_); }
  static Rational small(std::int64_t numerator, std::int64_t denominator) {
    Rational x;
    x.numerator_ = numerator;
    x.denominator_ = denominator;
    return x;
  }
};

/// Shows any `Rational` to GMP, without a copy.
class GmpView {
 public:
  explicit GmpView(const Rational& x) {
    if (RationalAccess::is_big(x)) {
      value_ = RationalAccess::big(x)->value;
      return;
    }
    const std::int64_t numerator = RationalAccess::numerator(x);
    top_ = static_cast<mp_limb_t>(numerator < 0 ? -numerator : numerator);
    bottom_ = static_cast<mp_limb_t>(RationalAccess::denominator(x));
    local_ = {{0, x.sign(), &top_}, {0, 1, &bottom_}};
  }
  GmpView(const GmpView&) = delete;
  GmpView& operator=(const GmpView&) = delete;

  [[nodiscard]] mpq_srcptr get() const { return value_; }
  [[nodiscard]] mpz_srcptr top() const { return mpq_numref(value_); }
  [[nodiscard]] mpz_srcptr bottom() const { return mpq_denref(value_); }

 private:
  mp_limb_t top_ = 0;
  mp_limb_t bottom_ = 1;
  __mpq_struct local_{};
  mpq_srcptr value_ = &local_;
};

/// Room for GMP to write a result in. Its denominator starts as 1.
class GmpResult {
 public:
  GmpResult();
  /// Takes over the storage of `donor` if no other value shares it, and holds the same value.
  explicit GmpResult(Rational&& donor);
  GmpResult(const GmpResult&) = delete;
  GmpResult& operator=(const GmpResult&) = delete;
  ~GmpResult();

  mpq_ptr get() { return big_->value; }
  mpz_ptr top() { return mpq_numref(big_->value); }
  mpz_ptr bottom() { return mpq_denref(big_->value); }

  /// Ends the object's use. The value must be in lowest terms.
  Rational finish();

 private:
  BigRational* big_;
};

/// Takes back a node that has lost its last owner.
void recycle(BigRational* big) noexcept;

}  // namespace equicut::detail
