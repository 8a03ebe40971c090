#pragma once

#include "algorithms/split/rings.hpp"
#include "equicut/accommodation/incremental_accommodation.hpp"
#include "lib/job.hpp"

namespace equicut::detail {

/// IA with the symmetric split. It keeps only how much of each cell everyone holds, and lays the cells out at
/// the end.
class SymmetricAccommodation {
 public:
  /// Leaves the object as it was if it throws. With a `trace` it also follows the pieces themselves.
  void accommodate(const Density& newcomer, const AccommodationOptions& options, const Job& job,
                   Trace* trace);
  [[nodiscard]] Allocation allocation(const Control& control) const;

 private:
  std::vector<Interval> cells_;
  std::vector<Density> reports_;
  std::vector<RankedHeights> heights_;
  std::vector<Amounts> held_;  // Whole numbers, over `scale_` times the number of agents.
  Rational scale_ = 1;
  Allocation traced_;
};

}  // namespace equicut::detail
