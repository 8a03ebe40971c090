#pragma once

// The three stages of `merged`. The rings become a graph, a sweep finds the outline of the ground that the
// graph winds round, and the outline is traced into polygons.

#include <cstdint>
#include <vector>

#include "equicut/land/region.hpp"
#include "lib/job.hpp"

namespace equicut::land::merging {

using Index = std::uint32_t;
constexpr Index no_index = UINT32_MAX;

/// Applies a `Control` to steps that are too small to report one by one.
class Pace {
 public:
  explicit Pace(const Control& control) : control_(control), job_(control) { job_.begin("merging steps", 0); }

  void step() {
    if (++steps_ % batch == 0) job_.advance(batch);
  }
  /// Throws `LimitError` unless there is room for so many points, and for the edges between them.
  void require_room(std::size_t points) const;

 private:
  static constexpr std::uint64_t batch = 256;
  const Control& control_;
  equicut::detail::Job job_;
  std::uint64_t steps_ = 0;
};

/// `from` is less than `to`. The winding number is greater by `weight` above the edge than below it. For a
/// vertical edge, "above" is its left side.
struct Edge {
  Index from;
  Index to;
  int weight;
};

struct Graph {
  std::vector<Point> points;  ///< Every corner of the input, once, in ascending order.
  std::vector<Edge> edges;    ///< Sorted by their ends. None has the weight 0.
};

/// A straight part of the result's boundary, with the ground on its left.
struct Side {
  Index start = no_index;  ///< A corner.
  Index next = no_index;   ///< The side that follows it round the same ground.
  /// If the ground lies below this side, an earlier side of the same polygon. Otherwise `no_index`.
  Index floor = no_index;
};

struct Outline {
  std::vector<Point> corners;  ///< In ascending order.
  std::vector<Side> sides;     ///< By their lesser ends, and at each of those from the bottom up.
};

Graph graph_of(std::vector<Ring> rings, Pace& pace);
Outline outline_of(Graph graph, Pace& pace);
Region polygons_of(const Outline& outline, Pace& pace);

}  // namespace equicut::land::merging
