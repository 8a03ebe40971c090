#pragma once

#include <vector>

#include "equicut/number/rational.hpp"

namespace equicut::land::surveying {

/// A sum of many fractions whose denominators differ, as those of crossings do. The sum grows as long as all
/// its terms together, so adding them one at a time would take quadratic time. This keeps partial sums, and
/// adds two only when their lengths are alike.
class Tally {
 public:
  void add(Rational term) {
    while (!parts_.empty() && parts_.back().bits() <= 2 * term.bits() + short_bits) {
      parts_.back() += term;
      term = std::move(parts_.back());
      parts_.pop_back();
    }
    parts_.push_back(std::move(term));
  }

  [[nodiscard]] Rational total() const {
    Rational sum;
    for (std::size_t k = parts_.size(); k-- > 0;) sum = sum.sign() == 0 ? parts_[k] : sum + parts_[k];
    return sum;
  }

 private:
  static constexpr std::size_t short_bits = 128;

  std::vector<Rational> parts_;  // The longest comes first.
};

}  // namespace equicut::land::surveying
