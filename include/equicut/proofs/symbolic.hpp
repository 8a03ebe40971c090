#pragma once

/// \file
/// The number type on which a protocol is proved. Link `equicut::claims`.

#include <cstdint>

#include "equicut/error.hpp"
#include "equicut/proofs/linear_form.hpp"
#include "equicut/protocols/protocols.hpp"

namespace equicut {

namespace detail {
class Path;
class Marks;
}  // namespace detail

/// A protocol did something that `prove` cannot follow: it multiplied two unknowns, or was not deterministic.
class UnprovableError : public InputError {
 public:
  using InputError::InputError;
};

/// The answer to a query about agents of whom nothing is known: a linear form in their values.
///
/// It adds, and multiplies and divides by constants. A comparison that can go both ways is taken both ways,
/// in different runs. It means nothing outside the run that made it.
class Symbolic {
 public:
  Symbolic() = default;
  Symbolic(Rational value) : form_(std::move(value)) {}
  template <std::integral Integer>
  Symbolic(Integer value) : form_(value) {}
  template <std::floating_point Float>
  Symbolic(Float) = delete;
  Symbolic(detail::LinearForm form, detail::Path& path) : form_(std::move(form)), path_(&path) {}

  [[nodiscard]] const detail::LinearForm& form() const { return form_; }
  [[nodiscard]] int sign() const { return *this > 0 ? 1 : *this < 0 ? -1 : 0; }
  [[nodiscard]] std::size_t hash() const { return form_.hash(); }
  /// The number, or "?".
  [[nodiscard]] std::string str() const { return form_.terms.empty() ? form_.constant.str() : "?"; }

  friend Symbolic operator+(const Symbolic& a, const Symbolic& b);
  friend Symbolic operator-(const Symbolic& a, const Symbolic& b) { return a + -b; }
  /// These two throw `UnprovableError` unless the result is linear.
  friend Symbolic operator*(const Symbolic& a, const Symbolic& b);
  friend Symbolic operator/(const Symbolic& a, const Symbolic& b);
  Symbolic operator-() const { return *this * -1; }
  Symbolic& operator+=(const Symbolic& other) { return *this = *this + other; }
  Symbolic& operator-=(const Symbolic& other) { return *this = *this - other; }
  Symbolic& operator*=(const Symbolic& other) { return *this = *this * other; }
  Symbolic& operator/=(const Symbolic& other) { return *this = *this / other; }

  friend bool operator==(const Symbolic& a, const Symbolic& b);
  friend bool operator<(const Symbolic& a, const Symbolic& b);
  friend bool operator>(const Symbolic& a, const Symbolic& b) { return b < a; }
  friend bool operator<=(const Symbolic& a, const Symbolic& b) { return !(b < a); }
  friend bool operator>=(const Symbolic& a, const Symbolic& b) { return !(a < b); }
  /// It has three outcomes where the others have two, and so makes more paths.
  friend std::strong_ordering operator<=>(const Symbolic& a, const Symbolic& b) {
    return (a - b).sign() <=> 0;
  }

 private:
  detail::LinearForm form_;
  detail::Path* path_ = nullptr;
};

inline Symbolic abs(const Symbolic& x) { return x < 0 ? -x : x; }

/// The queries of a protocol that is being proved. The cake is [0, 1].
template <>
class Queries<Symbolic> {
 public:
  using Value = Symbolic;
  using Pieces = BasicAllocation<Symbolic>;

  explicit Queries(detail::Marks& marks) : marks_(&marks) {}

  [[nodiscard]] std::size_t agents() const noexcept;
  [[nodiscard]] BasicInterval<Symbolic> cake() const { return {0, 1}; }
  Symbolic eval(std::size_t agent, const BasicInterval<Symbolic>& interval);
  Symbolic cut(std::size_t agent, const Symbolic& from, const Symbolic& share);
  [[nodiscard]] std::uint64_t count() const noexcept { return count_; }
  void announce(std::string_view /*protocol*/, std::uint64_t /*expected*/,
                std::size_t /*most_sloped*/) const {}

 private:
  void ask(std::size_t agent);

  detail::Marks* marks_;
  std::uint64_t count_ = 0;
};

}  // namespace equicut
