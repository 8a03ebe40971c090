#include "equicut/land/region.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "equicut/land/cgal.hpp"
#include "tests/support/check.hpp"

// A kernel comes after the number types.
#include <CGAL/Exact_rational.h>
#include <CGAL/Simple_cartesian.h>

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_land_region)

using land::merged;
using land::Point;
using land::Polygon;
using land::Region;
using land::Ring;
using Rings = std::vector<Ring>;

namespace {

// The oracle tries every pair of edges, and shares nothing with the sweep.

struct Segment {
  Point from;
  Point to;
};

std::vector<Segment> segments_of(const Rings& rings) {
  std::vector<Segment> segments;
  for (const Ring& ring : rings) {
    for (std::size_t k = 0; k < ring.size(); ++k) segments.push_back({ring[k], ring[(k + 1) % ring.size()]});
  }
  return segments;
}

std::set<Point> corners_of(const Rings& rings) {
  std::set<Point> corners;
  for (const Ring& ring : rings) corners.insert(ring.begin(), ring.end());
  return corners;
}

Rational leftness(const Segment& s, const Point& p) {
  return (s.to.x - s.from.x) * (p.y - s.from.y) - (s.to.y - s.from.y) * (p.x - s.from.x);
}

bool is_inside_of(const Segment& s, const Point& p) {
  return std::min(s.from, s.to) < p && p < std::max(s.from, s.to) && leftness(s, p) == 0;
}

std::set<Point> crossings_of(const std::vector<Segment>& segments) {
  std::set<Point> crossings;
  for (std::size_t i = 0; i < segments.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const Segment& s = segments[i];
      const Segment& t = segments[j];
      const Rational a = leftness(s, t.from);
      const Rational b = leftness(s, t.to);
      if (a.sign() * b.sign() >= 0 || leftness(t, s.from).sign() * leftness(t, s.to).sign() >= 0) continue;
      crossings.insert({(a * t.to.x - b * t.from.x) / (a - b), (a * t.to.y - b * t.from.y) / (a - b)});
    }
  }
  return crossings;
}

// The winding number on the vertical line at `x`, just above each height at which it changes.
using Windings = std::map<Rational, int>;

Windings windings_at(const std::vector<Segment>& segments, const Rational& x) {
  Windings windings;
  for (const auto& [a, b] : segments) {
    if ((a.x < x) != (b.x < x)) windings[a.y + (b.y - a.y) * (x - a.x) / (b.x - a.x)] += a.x < x ? 1 : -1;
  }
  int sum = 0;
  for (auto& [y, winding] : windings) winding = sum += winding;
  return windings;
}

Windings positive_part(const Windings& windings) {
  Windings result;
  bool inside = false;
  for (const auto& [y, winding] : windings) {
    if (inside == (winding > 0)) continue;
    inside = !inside;
    result[y] = inside ? 1 : 0;
  }
  return result;
}

// A vertical line between each two of the points meets every cell into which the edges cut the plane.
bool covers_the_same(const Rings& rings, const Region& region, const std::set<Point>& points) {
  const std::vector<Segment> given = segments_of(rings);
  const std::vector<Segment> found = segments_of(rings_of(region));
  for (auto point = points.begin(); point != points.end() && std::next(point) != points.end(); ++point) {
    if (point->x == std::next(point)->x) continue;
    const Rational x = (point->x + std::next(point)->x) / 2;
    if (windings_at(found, x) != positive_part(windings_at(given, x))) return false;
    for (const Polygon& polygon : region) {
      // A hole that went to the wrong polygon winds backwards there.
      const Windings own = windings_at(segments_of(land::rings_of({polygon})), x);
      if (own != positive_part(own)) return false;
    }
  }
  return true;
}

// The interior falls apart just if rings that touch form a cycle.
bool is_connected(const Polygon& polygon) {
  const Rings rings = land::rings_of({polygon});
  std::vector<std::size_t> group(rings.size());
  std::iota(group.begin(), group.end(), std::size_t{0});
  std::map<Point, std::size_t> first_ring;
  for (std::size_t k = 0; k < rings.size(); ++k) {
    for (const Point& point : rings[k]) {
      const auto [first, is_new] = first_ring.emplace(point, k);
      if (is_new) continue;
      const std::size_t mine = group[k];
      const std::size_t theirs = group[first->second];
      if (mine == theirs) return false;
      std::replace(group.begin(), group.end(), mine, theirs);
    }
  }
  return true;
}

void check_merged(const Rings& rings) {
  const Region region = merged(rings);
  const Rings result = rings_of(region);
  const std::vector<Segment> sides = segments_of(result);
  const std::set<Point> corners = corners_of(result);
  std::set<Point> kept = corners_of(rings);
  std::set<Point> allowed = crossings_of(segments_of(rings));
  allowed.insert(kept.begin(), kept.end());
  BOOST_CHECK(std::includes(allowed.begin(), allowed.end(), corners.begin(), corners.end()));
  BOOST_CHECK(covers_the_same(rings, region, allowed));
  BOOST_CHECK(crossings_of(sides).empty());

  kept.insert(corners.begin(), corners.end());
  std::size_t passed_over = 0;
  std::set<std::pair<Point, Point>> distinct;
  for (const Segment& side : sides) {
    for (const Point& point : kept) passed_over += is_inside_of(side, point) ? 1 : 0;
    distinct.insert(std::minmax(side.from, side.to));
  }
  BOOST_CHECK_EQUAL(passed_over, 0);
  BOOST_CHECK_EQUAL(distinct.size(), sides.size());
  for (const Polygon& polygon : region) {
    BOOST_CHECK_GT(area(polygon.outer), 0);
    for (const Ring& hole : polygon.holes) BOOST_CHECK_LT(area(hole), 0);
    BOOST_CHECK(is_connected(polygon));
  }
  BOOST_CHECK(merged(result) == region);
  BOOST_CHECK(merged({rings.rbegin(), rings.rend()}) == region);
}

Ring box(const Rational& left, const Rational& bottom, const Rational& right, const Rational& top) {
  return {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
}

Ring backwards(Ring ring) {
  if (!ring.empty()) std::reverse(ring.begin() + 1, ring.end());
  return ring;
}

Rings scribbles(Random& random) {
  const std::int64_t size = random.between(2, 5);
  Rings rings(1 + random.below(3));
  for (Ring& ring : rings) {
    ring.resize(random.below(8));
    for (Point& point : ring) point = {random.between(0, size), random.between(0, size)};
  }
  return rings;
}

}  // namespace

BOOST_AUTO_TEST_CASE(rings_without_ground_give_nothing) {
  BOOST_CHECK(merged({}).empty());
  BOOST_CHECK(merged({Ring{}, Ring{{1, 1}}, Ring{{0, 0}, {2, 2}}, Ring{{0, 0}, {1, 0}, {3, 0}}}).empty());
  BOOST_CHECK(merged({backwards(box(0, 0, 1, 1))}).empty());
}

BOOST_AUTO_TEST_CASE(neighbours_join_and_keep_their_corners) {
  const Region expected{{{{0, 0}, {1, 0}, {2, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 2}}}};
  BOOST_CHECK(merged({box(0, 0, 1, 2), box(1, 0, 2, 1)}) == expected);
}

BOOST_AUTO_TEST_CASE(a_bridge_of_no_width_goes) {
  const Ring clipped{{0, 0}, {3, 0}, {3, 1}, {2, 1}, {2, 0}, {2, 0}, {1, 0}, {1, 1}, {0, 1}};
  const Region expected{{box(0, 0, 1, 1)}, {box(2, 0, 3, 1)}};
  BOOST_CHECK(merged({clipped}) == expected);
}

BOOST_AUTO_TEST_CASE(a_spike_across_a_side_leaves_no_corner) {
  BOOST_CHECK(merged({box(0, 0, 4, 4), Ring{{1, 1}, {2, 1}, {9, 1}}}) == Region{{box(0, 0, 4, 4)}});
}

BOOST_AUTO_TEST_CASE(a_hole_may_touch_once_but_twice_splits_the_polygon) {
  const Region once = merged({box(0, 0, 4, 4), Ring{{0, 2}, {2, 3}, {2, 1}}});
  BOOST_REQUIRE_EQUAL(once.size(), 1);
  BOOST_CHECK_EQUAL(once[0].holes.size(), 1);
  BOOST_CHECK_EQUAL(merged({box(0, 0, 4, 4), Ring{{0, 2}, {2, 3}, {4, 2}}}).size(), 2);
}

BOOST_AUTO_TEST_CASE(an_island_in_a_lake_has_its_own_pond) {
  const Region nested{{box(0, 0, 9, 9), {backwards(box(1, 1, 6, 6)), backwards(box(3, 7, 4, 8))}},
                      {box(2, 2, 5, 5), {backwards(box(3, 3, 4, 4))}}};
  BOOST_CHECK(merged(rings_of(nested)) == nested);
}

BOOST_AUTO_TEST_CASE(rings_that_cross_and_double_back_match_the_oracle) {
  Random random(1);
  for (int trial = 0; trial < 400; ++trial) {
    BOOST_TEST_CONTEXT("trial " << trial) { check_merged(scribbles(random)); }
  }
}

BOOST_AUTO_TEST_CASE(overlapping_boxes_match_the_oracle) {
  Random random(2);
  for (int trial = 0; trial < 200; ++trial) {
    Rings rings(2 + random.below(7));
    const auto at = [&] { return random.between(0, 5); };
    for (Ring& ring : rings) {
      const std::array ends{at(), at(), at(), at()};
      ring = box(ends[0], ends[1], ends[2], ends[3]);
    }
    BOOST_TEST_CONTEXT("trial " << trial) { check_merged(rings); }
  }
}

BOOST_AUTO_TEST_CASE(touching_holes_match_the_oracle) {
  Random random(3);
  for (int trial = 0; trial < 100; ++trial) {
    Rings rings{box(0, 0, 5, 5)};
    for (int cell = 0; cell < 25; ++cell) {
      if (random.below(5) >= 2) continue;
      Ring hole = backwards(box(cell / 5, cell % 5, cell / 5 + 1, cell % 5 + 1));
      if (random.below(2) == 0) hole.erase(hole.begin() + random.between(0, 3));
      rings.push_back(hole);
    }
    BOOST_TEST_CONTEXT("trial " << trial) { check_merged(rings); }
  }
}

BOOST_AUTO_TEST_CASE(what_doubles_cannot_tell_is_decided_exactly) {
  Random random(4);
  for (const long digits : {-400, -160, -30, -16, -14, -12, 0, 160, 400}) {
    const Rational unit = pow(Rational(10), digits) / 3;
    for (int trial = 0; trial < 12; ++trial) {
      Rings rings = scribbles(random);
      const Rational offset = trial % 2 == 0 ? q("-87.61391125038571") : 0;
      for (Ring& ring : rings) {
        for (Point& point : ring) {
          const Rational nudge = trial % 3 == 0 ? Rational(random.between(-1, 1), 10'000'000'000'000'000) : 0;
          point = {offset + point.x * unit, offset + (point.y + point.x / 7 + nudge) * unit};
        }
      }
      BOOST_TEST_CONTEXT("10^" << digits << ", trial " << trial) { check_merged(rings); }
    }
  }
}

BOOST_AUTO_TEST_CASE(merging_obeys_its_control) {
  Rings lattice;
  for (int k = 0; k < 40; k += 2) {
    lattice.push_back(box(k, -1, k + 1, 40));
    lattice.push_back(box(-1, k, 40, k + 1));
  }
  BOOST_CHECK_EQUAL(merged(lattice).at(0).holes.size(), 19 * 19);
  check_throws<Cancelled>(
      [&] { merged(lattice, {.progress = [](const Progress& p) { return p.done == 0; }}); });
  // The input fits, and its crossings do not.
  check_throws<LimitError>([&] { merged(lattice, {.memory = 50'000}); }, {"merging the polygons"});
}

using Kernels = std::tuple<CGAL::Simple_cartesian<Rational>,
                           CGAL::Simple_cartesian<CGAL::Lazy_exact_nt<CGAL::Exact_rational>>>;

BOOST_AUTO_TEST_CASE_TEMPLATE(regions_go_to_cgal_and_back_in_either_orientation, Kernel, Kernels) {
  const Ring outer = box(0, 0, q("10/3"), pow(Rational(7), 50));
  const Ring hole = backwards(box(1, 1, 2, q("2.1")));
  const Region region{{outer, {hole}}, {box(5, 0, 6, 1)}};
  auto polygons = land::to_cgal<Kernel>(region);
  BOOST_CHECK(polygons[0].outer_boundary().is_counterclockwise_oriented());
  BOOST_CHECK(polygons[0].holes_begin()->is_clockwise_oriented());
  BOOST_CHECK(land::from_cgal(polygons) == region);
  BOOST_CHECK(land::to_cgal<Kernel>({{backwards(outer), {backwards(hole)}}})[0] == polygons[0]);

  polygons[0].outer_boundary().reverse_orientation();
  polygons[0].holes_begin()->reverse_orientation();
  BOOST_CHECK(land::from_cgal(polygons) == region);
  polygons.emplace_back();
  check_throws([&] { land::from_cgal(polygons); }, {"no outer boundary"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
