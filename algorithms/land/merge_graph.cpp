// Numbers the corners in ascending order, and adds up the edges that join the same two. Neighbours run along
// their shared edges in opposite directions, so most edges cancel here, before any geometry is done.

#include <algorithm>

#include "algorithms/land/merge.hpp"

namespace equicut::land::merging {
namespace {

// Fills `points`, and returns the place there of each corner of each ring in turn.
std::vector<Index> number_corners(std::vector<Ring> rings, std::vector<Point>& points, Pace& pace) {
  struct Corner {
    Point point;
    std::size_t place;
  };
  std::size_t count = 0;
  for (const Ring& ring : rings) count += ring.size();
  pace.require_room(count);
  std::vector<Corner> corners;
  corners.reserve(count);
  for (Ring& ring : rings) {
    for (Point& point : ring) corners.push_back({std::move(point), corners.size()});
    ring = Ring();
  }
  // A ring rises and falls in long runs, which suit a merge sort and are quicksort's bad case.
  std::ranges::stable_sort(corners, [&](const Corner& a, const Corner& b) {
    pace.step();
    return a.point < b.point;
  });
  std::vector<Index> numbers(count);
  points.reserve(count);
  for (Corner& corner : corners) {
    if (points.empty() || points.back() != corner.point) points.push_back(std::move(corner.point));
    numbers[corner.place] = static_cast<Index>(points.size() - 1);
  }
  return numbers;
}

std::vector<Edge> net_edges(std::vector<Edge> edges, Pace& pace) {
  const auto ends = [](const Edge& edge) { return std::pair(edge.from, edge.to); };
  std::ranges::stable_sort(edges, [&](const Edge& a, const Edge& b) {
    pace.step();
    return ends(a) < ends(b);
  });
  std::size_t kept = 0;
  for (const Edge& edge : edges) {
    if (kept == 0 || ends(edges[kept - 1]) != ends(edge)) {
      edges[kept++] = edge;
    } else if ((edges[kept - 1].weight += edge.weight) == 0) {
      --kept;
    }
  }
  edges.resize(kept);
  return edges;
}

}  // namespace

Graph graph_of(std::vector<Ring> rings, Pace& pace) {
  std::vector<std::size_t> sizes;
  for (const Ring& ring : rings) sizes.push_back(ring.size());
  Graph graph;
  const std::vector<Index> numbers = number_corners(std::move(rings), graph.points, pace);

  std::vector<Edge> edges;
  edges.reserve(numbers.size());
  std::size_t first = 0;
  for (const std::size_t size : sizes) {
    for (std::size_t k = 0; k < size; ++k) {
      const Index a = numbers[first + k];
      const Index b = numbers[first + (k + 1) % size];
      if (a != b) edges.push_back(a < b ? Edge{a, b, 1} : Edge{b, a, -1});
    }
    first += size;
  }
  graph.edges = net_edges(std::move(edges), pace);
  return graph;
}

}  // namespace equicut::land::merging
