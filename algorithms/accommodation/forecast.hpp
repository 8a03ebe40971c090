#pragma once

#include <cstdint>

#include "equicut/accommodation/incremental_accommodation.hpp"

namespace equicut::detail {

/// The size of IA's state after a round.
struct Load {
  std::uint64_t agents = 0;
  std::uint64_t intervals = 0;
  std::uint64_t bits = 0;  // The sum, over the intervals, of their denominator's length.
};

/// Each round of the algebraic split nests roots in the last round's, and about squares the size of the
/// numbers. Throws `LimitError` if more than five agents take part from the first sloped one on, unless a
/// budget is set.
void require_few_roots(const std::vector<AlgebraicDensity>& agents, const AccommodationOptions& options);

/// Extrapolates from the rounds so far to the last one, to refuse a hopeless job before it has cost much.
/// It counts and never times, so a job gets the same answer on every machine.
class Forecast {
 public:
  Forecast(const AccommodationOptions& options, std::uint64_t agents) : options_(options), agents_(agents) {}

  /// Throws `LimitError` if the last round is not expected to fit in memory, or the rounds in the budget.
  void require_feasible(const Load& now);

 private:
  [[nodiscard]] std::uint64_t literal_bytes(const Load& now) const;
  void require_feasible_windows(const Load& now) const;
  void require_feasible_grid() const;
  [[nodiscard]] std::string job() const;

  const AccommodationOptions& options_;
  std::uint64_t agents_;
  std::vector<Load> history_;
};

}  // namespace equicut::detail
