#pragma once

// The kinds of ground. Two places are of one kind if each region winds round both equally often.

#include <array>
#include <deque>
#include <span>
#include <unordered_map>

#include "algorithms/land/survey_edges.hpp"
#include "algorithms/land/survey_tally.hpp"

namespace equicut::land::surveying {

/// The regions that wind round a place, in order, and how often. No count is zero.
using Windings = std::vector<std::pair<Index, std::int32_t>>;

enum Flaw : std::uint8_t { gap, overlap, outside };
constexpr std::array all_flaws{gap, overlap, outside};

/// All the ground of one kind.
struct Cover {
  const Windings* windings = nullptr;
  bool is_land = false;
  Index holders = 0;  ///< The number of plots that hold it.
  Tally twice_area{};

  [[nodiscard]] bool has(Flaw flaw) const {
    if (flaw == gap) return is_land && holders == 0;
    return flaw == overlap ? holders > 1 : !is_land && holders > 0;
  }
  [[nodiscard]] bool is_flawed() const { return holders != (is_land ? 1U : 0U); }
  [[nodiscard]] bool is_empty() const { return !is_land && holders == 0; }
};

/// Keeps one `Cover` for each kind of ground. Regions are numbered with the features first, then the plots.
class Covers {
 public:
  explicit Covers(std::size_t features);

  /// The ground that no ring winds round.
  Cover& beyond() { return covers_.front(); }
  /// The ground just above some coinciding edges, given the ground just below them.
  Cover& across(const Cover& below, std::span<const Edge> edges);

  [[nodiscard]] const std::deque<Cover>& all() const { return covers_; }
  [[nodiscard]] std::vector<std::size_t> features_of(const Cover& cover) const;
  [[nodiscard]] std::vector<std::size_t> plots_of(const Cover& cover) const;

 private:
  struct Hash {
    std::size_t operator()(const Windings& windings) const noexcept;
  };

  Cover& find(const Windings& windings);

  std::size_t features_;
  std::deque<Cover> covers_;
  std::unordered_map<Windings, Cover*, Hash> known_;
  Windings scratch_;
};

}  // namespace equicut::land::surveying
