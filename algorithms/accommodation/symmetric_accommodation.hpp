#pragma once

#include "algorithms/split/rings.hpp"
#include "equicut/accommodation/incremental_accommodation.hpp"
#include "lib/job.hpp"

namespace equicut::detail {

/// IA with the symmetric split. It keeps only how much of each cell everyone holds, over one denominator, and
/// lays the cells out at the end.
class SymmetricAccommodation {
 public:
  /// Accommodates the first of `agents` who holds nothing yet, or throws and leaves the object as it was. If
  /// a trace is asked for, it also follows the pieces themselves, and returns the offers.
  Trace accommodate(const std::vector<Density>& agents, const AccommodationOptions& options, const Job& job);
  [[nodiscard]] Allocation allocation(const Control& control) const;

 private:
  std::vector<Interval> cells_;
  std::vector<RankedHeights> heights_;
  std::vector<Amounts> held_;  // Whole numbers, over `scale_` times the number of agents.
  Rational scale_ = 1;
  Allocation traced_;
};

}  // namespace equicut::detail
