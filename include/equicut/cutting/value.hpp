#pragma once

/// \file
/// What a protocol on slices computes with. Each of these means nothing outside the run that made it, and
/// throws `InputError` if it is used in another.

#include <memory>

#include "equicut/proofs/formula.hpp"

namespace equicut::detail {
class Model;
}

namespace equicut::cutting {

/// A statement about values. Give it to `Cake::require` or `Cake::assume`, or test it with `if`. In a proof,
/// a test that can go both ways is taken both ways, in different runs.
class Condition {
 public:
  explicit Condition(bool holds) : formula_(detail::truth(holds)) {}

  explicit operator bool() const;
  Condition operator!() const { return {detail::negation(formula_), model_}; }
  friend Condition operator&&(const Condition& a, const Condition& b);
  friend Condition operator||(const Condition& a, const Condition& b);

 private:
  friend class Value;
  friend class Cake;
  Condition(detail::Formula formula, std::shared_ptr<detail::Model> model)
      : formula_(std::move(formula)), model_(std::move(model)) {}

  detail::Formula formula_;
  std::shared_ptr<detail::Model> model_;
};

/// An agent's share of a slice, a constant, or a sum of their multiples.
class Value {
 public:
  Value() = default;
  Value(Rational constant) : form_(std::move(constant)) {}
  template <std::integral Integer>
  Value(Integer constant) : form_(constant) {}

  friend Value operator+(const Value& a, const Value& b);
  friend Value operator-(const Value& a, const Value& b) { return a + -b; }
  friend Value operator*(const Value& a, const Rational& factor) { return {a.form_ * factor, a.model_}; }
  friend Value operator*(const Rational& factor, const Value& a) { return a * factor; }
  friend Value operator/(const Value& a, const Rational& divisor) { return a * (1 / divisor); }
  Value operator-() const { return *this * -1; }
  Value& operator+=(const Value& other) { return *this = *this + other; }

  friend Condition operator<(const Value& a, const Value& b) {
    return (a - b).is(detail::Formula::Kind::negative);
  }
  friend Condition operator>(const Value& a, const Value& b) { return b < a; }
  friend Condition operator<=(const Value& a, const Value& b) { return !(b < a); }
  friend Condition operator>=(const Value& a, const Value& b) { return !(a < b); }
  friend Condition operator==(const Value& a, const Value& b) {
    return (a - b).is(detail::Formula::Kind::zero);
  }
  friend Condition operator!=(const Value& a, const Value& b) { return !(a == b); }

 private:
  friend class Cake;
  Value(detail::LinearForm form, std::shared_ptr<detail::Model> model)
      : form_(std::move(form)), model_(std::move(model)) {}
  [[nodiscard]] Condition is(detail::Formula::Kind kind) && {
    return {{kind, std::move(form_)}, std::move(model_)};
  }

  detail::LinearForm form_;
  std::shared_ptr<detail::Model> model_;
};

/// A piece of cake, in one interval or several. By default it is empty.
class Slice {
 public:
  Slice() = default;

 private:
  friend class Cake;
  Slice(std::size_t index, std::shared_ptr<detail::Model> model) : index_(index), model_(std::move(model)) {}

  std::size_t index_ = 0;
  std::shared_ptr<detail::Model> model_;
};

using Slices = std::vector<Slice>;

/// A point in a slice. It cuts nothing yet: `left` and `right` are what a cut there would give.
class Mark {
 public:
  [[nodiscard]] const Slice& left() const { return left_; }
  [[nodiscard]] const Slice& right() const { return right_; }

 private:
  friend class Cake;
  Mark(std::size_t agent, Slice slice, Slice left, Slice right)
      : agent_(agent), slice_(std::move(slice)), left_(std::move(left)), right_(std::move(right)) {}

  std::size_t agent_;
  Slice slice_;
  Slice left_;
  Slice right_;
};

}  // namespace equicut::cutting
