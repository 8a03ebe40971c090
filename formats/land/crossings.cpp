// The sweep of Shamos and Hoey, which visits the corners by x and then by y. Up to the first crossing, the
// edges under the sweep line keep their order, so it is enough to test neighbours. Each edge also carries the
// winding number of the ground above it. That finds the rings that cross in a corner, and stray holes.

#include "formats/land/crossings.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "formats/land/limits.hpp"
#include "lib/number/float_state.hpp"

namespace equicut::detail::geojson {
namespace {

// Each double is within three roundings of its coordinate.
struct RoughCorner {
  explicit RoughCorner(const land::Point& point) : exact(&point), x(rough(point.x)), y(rough(point.y)) {}

  static double rough(const Rational& value) {
    if (value.bits() > 62) return value.to_double();
    return static_cast<double>(value.numerator().to_integer()) /
           static_cast<double>(value.denominator().to_integer());
  }

  const land::Point* exact;
  double x;
  double y;
};

// Twice the area of a triangle, and a generous bound on its error.
struct RoughArea {
  RoughArea(const RoughCorner& a, const RoughCorner& b, const RoughCorner& c) {
    const double ux = b.x - a.x;
    const double uy = b.y - a.y;
    const double vx = c.x - a.x;
    const double vy = c.y - a.y;
    const double sides = std::abs(ux) + std::abs(uy) + std::abs(vx) + std::abs(vy);
    const double blur = 4e-15 * (std::abs(a.x) + std::abs(a.y) + sides);
    value = ux * vy - uy * vx;
    error = blur * (sides + blur) + 1e-290;
  }

  double value;
  double error;
};

Rational doubled_triangle(const land::Point& a, const land::Point& b, const land::Point& c) {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

// It is positive if c lies to the left of the line from a to b.
int corner_side(const RoughCorner& a, const RoughCorner& b, const RoughCorner& c) {
  if (const RoughArea rough(a, b, c); std::abs(rough.value) > rough.error) return rough.value > 0 ? 1 : -1;
  if (*c.exact == *a.exact || *c.exact == *b.exact) return 0;
  return doubled_triangle(*a.exact, *b.exact, *c.exact).sign();
}

class TangleSweep {
 public:
  explicit TangleSweep(std::span<const land::Ring* const> rings) {
    std::size_t count = 0;
    for (const land::Ring* ring : rings) count += ring->size();
    corners_.reserve(count);
    for (const land::Ring* ring : rings) {
      const std::size_t first = corners_.size();
      const std::size_t size = ring->size();
      for (std::size_t i = 0; i < size; ++i) {
        corners_.push_back({RoughCorner((*ring)[i]),
                            static_cast<std::uint32_t>(first + (i + size - 1) % size),
                            static_cast<std::uint32_t>(first + (i + 1) % size)});
      }
    }
  }

  std::optional<Tangle> run() {
    std::vector<const Corner*> order;
    order.reserve(corners_.size());
    for (const Corner& corner : corners_) order.push_back(&corner);
    std::ranges::sort(order, [](const Corner* a, const Corner* b) { return precedes(a->at, b->at); });
    for (std::size_t i = 0; i < order.size();) {
      here_ = &order[i]->at;
      leaving_.clear();
      for (; i < order.size() && *order[i]->at.exact == *here_->exact; ++i) {
        const RoughCorner& before = corners_[order[i]->before].at;
        const RoughCorner& after = corners_[order[i]->after].at;
        if (precedes(*here_, before)) leaving_.push_back({here_, &before, -1});
        if (precedes(*here_, after)) leaving_.push_back({here_, &after, 1});
      }
      if (auto tangle = pass_corner()) return tangle;
    }
    return std::nullopt;
  }

 private:
  struct Corner {
    RoughCorner at;
    std::uint32_t before;
    std::uint32_t after;
  };
  struct Edge {
    const RoughCorner* left;
    const RoughCorner* right;
    int step;  // The change of the winding number from below to above.
    int winding_above = 0;

    [[nodiscard]] int side(const RoughCorner& corner) const { return corner_side(*left, *right, corner); }
  };
  // The order just past the present corner. Of two edges that are compared, one always holds that corner.
  struct Below {
    using is_transparent = void;
    bool operator()(const Edge& a, const Edge& b) const {
      const int over_a = a.side(**here);
      const int over_b = b.side(**here);
      return over_a != over_b ? over_a > over_b : a.side(*b.right) > 0;
    }
    bool operator()(const Edge& edge, const RoughCorner& corner) const { return edge.side(corner) > 0; }

    const RoughCorner* const* here;
  };

  static bool precedes(const RoughCorner& a, const RoughCorner& b) {
    if (std::abs(a.x - b.x) > 4e-15 * std::abs(a.x) + 1e-290) return a.x < b.x;
    return *a.exact < *b.exact;
  }

  static std::optional<Tangle> crossing(const Edge& a, const Edge& b) {
    if (a.side(*b.left) * a.side(*b.right) >= 0 || b.side(*a.left) * b.side(*a.right) >= 0)
      return std::nullopt;
    const land::Point& from = *b.left->exact;
    const land::Point& to = *b.right->exact;
    const Rational start = doubled_triangle(*a.left->exact, *a.right->exact, from);
    const Rational part = start / (start - doubled_triangle(*a.left->exact, *a.right->exact, to));
    return Tangle{{from.x + part * (to.x - from.x), from.y + part * (to.y - from.y)}, true};
  }

  // Replaces the edges that reach the present corner by those that leave it.
  std::optional<Tangle> pass_corner() {
    auto above = edges_.lower_bound(*here_);
    std::size_t passing = 0;
    for (; above != edges_.end() && above->side(*here_) == 0; above = edges_.erase(above)) {
      if (*above->right->exact == *here_->exact) continue;
      if (passing > 0 && above->side(*leaving_.back().right) != 0) return Tangle{*here_->exact, true};
      require_at_most(++passing, max_coincident_edges, "edges of a feature on top of each other");
      leaving_.push_back(*above);
    }
    std::ranges::sort(leaving_, [](const Edge& a, const Edge& b) { return a.side(*b.right) > 0; });

    const Edge* below = above == edges_.begin() ? nullptr : &*std::prev(above);
    int winding = below == nullptr ? 0 : below->winding_above;
    for (std::size_t i = 0; i < leaving_.size(); ++i) {
      Edge& edge = leaving_[i];
      edge.winding_above = winding += edge.step;
      const bool has_ground_above = i + 1 == leaving_.size() || edge.side(*leaving_[i + 1].right) != 0;
      if (has_ground_above && winding != 0 && winding != 1) return Tangle{*here_->exact, false};
      if (i == 0 && below != nullptr) {
        if (auto tangle = crossing(*below, edge)) return tangle;
      }
      below = &*edges_.insert(above, edge);
    }
    return below != nullptr && above != edges_.end() ? crossing(*below, *above) : std::nullopt;
  }

  std::vector<Corner> corners_;
  const RoughCorner* here_ = nullptr;
  std::vector<Edge> leaving_;
  std::multiset<Edge, Below> edges_{Below{&here_}};
};

}  // namespace

int ring_direction(const land::Ring& ring) {
  if (ring.size() < 3) return 0;
  const OwnFloatState quiet(FE_TONEAREST);
  const RoughCorner first(ring[0]);
  RoughCorner last(ring[1]);
  double sum = 0;
  double error = 0;
  for (std::size_t i = 2; i < ring.size(); ++i) {
    const RoughCorner next(ring[i]);
    const RoughArea triangle(first, last, next);
    sum += triangle.value;
    error += triangle.error + 4e-16 * std::abs(sum);
    last = next;
  }
  if (std::abs(sum) > error) return sum > 0 ? 1 : -1;
  return land::area(ring).sign();
}

std::optional<Tangle> find_tangle(std::span<const land::Ring* const> rings) {
  const OwnFloatState quiet(FE_TONEAREST);
  return TangleSweep(rings).run();
}

}  // namespace equicut::detail::geojson
