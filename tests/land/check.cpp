#include "equicut/land/check.hpp"

#include <algorithm>
#include <set>

#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_land_check)

namespace {

using Corner = land::Point;
using land::Region;
using land::Ring;
using Plots = std::vector<Region>;
using Indices = std::vector<std::size_t>;

Ring box(const Rational& left, const Rational& bottom, const Rational& right, const Rational& top) {
  return {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
}

Ring reversed(Ring ring) {
  std::ranges::reverse(ring);
  return ring;
}

Region region(Ring ring) { return {land::Polygon{std::move(ring)}}; }

land::Instance land_of(const std::vector<Region>& regions, std::size_t agents) {
  land::Instance instance;
  for (std::size_t i = 0; i < agents; ++i) instance.names.push_back("heir " + std::to_string(i + 1));
  for (const Region& ground : regions)
    instance.features.push_back({"feature " + std::to_string(instance.features.size() + 1), ground});
  return instance;
}

// The oracle cuts the plane into slabs at every corner and crossing, and asks afresh who holds each cell.

using Segment = std::pair<Corner, Corner>;

std::vector<Segment> slanted_edges(const Region& ground) {
  std::vector<Segment> edges;
  for (const Ring& ring : land::rings_of(ground)) {
    for (std::size_t k = 0; k < ring.size(); ++k) {
      const Corner& next = ring[(k + 1) % ring.size()];
      if (ring[k].x != next.x) edges.emplace_back(ring[k], next);
    }
  }
  return edges;
}

Rational slope(const Segment& edge) {
  return (edge.second.y - edge.first.y) / (edge.second.x - edge.first.x);
}
Rational height(const Segment& edge, const Rational& x) {
  return edge.first.y + slope(edge) * (x - edge.first.x);
}
bool spans(const Segment& edge, const Rational& x) { return (edge.first.x <= x) != (edge.second.x <= x); }

Indices holders_of(const std::vector<Region>& regions, const Corner& place) {
  Indices holders;
  for (std::size_t r = 0; r < regions.size(); ++r) {
    int winding = 0;
    for (const Segment& edge : slanted_edges(regions[r])) {
      if (spans(edge, place.x) && height(edge, place.x) < place.y)
        winding += edge.first.x < edge.second.x ? 1 : -1;
    }
    if (winding > 0) holders.push_back(r);
  }
  return holders;
}

struct Cell {
  Rational area;
  Corner middle;
};

std::vector<Cell> cells_of(const std::vector<Region>& features, const Plots& plots) {
  std::vector<Segment> edges;
  for (const auto* regions : {&features, &plots}) {
    for (const Region& ground : *regions) std::ranges::copy(slanted_edges(ground), std::back_inserter(edges));
  }
  std::set<Rational> walls;
  for (const Segment& a : edges) {
    walls.insert({a.first.x, a.second.x});
    for (const Segment& b : edges) {
      if (slope(a) <= slope(b)) continue;
      const Rational x = (height(b, 0) - height(a, 0)) / (slope(a) - slope(b));
      if (spans(a, x) && spans(b, x)) walls.insert(x);
    }
  }
  std::vector<Cell> cells;
  const std::vector<Rational> xs(walls.begin(), walls.end());
  for (std::size_t s = 0; s + 1 < xs.size(); ++s) {
    const Rational x = (xs[s] + xs[s + 1]) / 2;
    std::set<Rational> floors;
    for (const Segment& edge : edges) {
      if (spans(edge, x)) floors.insert(height(edge, x));
    }
    const std::vector<Rational> ys(floors.begin(), floors.end());
    for (std::size_t k = 0; k + 1 < ys.size(); ++k)
      cells.push_back({(xs[s + 1] - xs[s]) * (ys[k + 1] - ys[k]), {x, (ys[k] + ys[k + 1]) / 2}});
  }
  return cells;
}

// Whether a place is in a gap, in an overlap and outside.
std::array<bool, 3> flaws_at(const Indices& features, const Indices& plots) {
  return {!features.empty() && plots.empty(), plots.size() > 1, features.empty() && !plots.empty()};
}

void check_against_slabs(const std::vector<Region>& features, const Plots& plots, Random& random) {
  const std::size_t agents = plots.size();
  land::Instance instance = land_of(features, agents);
  if (random.below(2) == 0) {
    instance.rates.resize(agents);
    for (auto& row : instance.rates) {
      while (row.size() < features.size()) row.push_back(Rational(random.between(1, 9)) / (row.size() + 1));
    }
  }

  Rational area;
  std::array<Rational, 3> flawed;
  std::vector<Rational> wholes(agents);
  std::vector values(agents, wholes);
  for (const Cell& cell : cells_of(features, plots)) {
    const Indices under = holders_of(features, cell.middle);
    const Indices over = holders_of(plots, cell.middle);
    for (std::size_t k = 0; k < flawed.size(); ++k) flawed[k] += flaws_at(under, over)[k] ? cell.area : 0;
    if (under.empty()) continue;
    area += cell.area;
    for (std::size_t i = 0; i < agents; ++i) {
      Rational rate = instance.rates.empty() ? 1 : 0;
      for (const std::size_t f : under) rate += instance.rates.empty() ? 0 : instance.rates[i][f];
      wholes[i] += rate * cell.area;
      for (const std::size_t j : over) values[i][j] += rate * cell.area;
    }
  }
  if (area == 0) {
    check_throws<WorthlessError>([&] { land::survey(instance, plots); });
    return;
  }

  const land::Survey survey = land::survey(instance, plots);
  BOOST_CHECK_EQUAL(survey.area, area);
  const std::array faults{survey.gap, survey.overlap, survey.outside};
  for (std::size_t k = 0; k < faults.size(); ++k) {
    BOOST_CHECK_EQUAL(faults[k].has_value(), flawed[k] > 0);
    if (!faults[k]) continue;
    BOOST_CHECK_EQUAL(faults[k]->area, flawed[k]);
    BOOST_CHECK(faults[k]->holders == holders_of(plots, faults[k]->place));
    BOOST_CHECK(flaws_at(holders_of(features, faults[k]->place), faults[k]->holders)[k]);
  }
  for (std::size_t i = 0; i < agents; ++i) {
    for (std::size_t j = 0; j < agents; ++j) BOOST_CHECK_EQUAL(survey.table[i][j], values[i][j] / wholes[i]);
  }
}

// On so small a grid, edges often coincide, stand upright and cross at corners. Rings may cross themselves.
template <class Place>
void check_random_rings(std::uint64_t seed, std::size_t trials, const Place& place) {
  Random random(seed);
  for (std::size_t trial = 0; trial < trials; ++trial) {
    const std::int64_t side = random.between(2, 5);
    const auto ring = [&] {
      Ring corners(3 + random.below(3));
      for (Corner& corner : corners)
        corner = place(Corner{random.between(0, side), random.between(0, side)}, random);
      return land::area(corners) < 0 ? reversed(corners) : corners;
    };
    const auto regions = [&] {
      std::vector<Region> drawn(1 + random.below(3));
      for (Region& ground : drawn) {
        ground = region(ring());
        if (random.below(4) == 0) ground[0].holes.push_back(reversed(ring()));
        if (random.below(6) == 0) ground.push_back({ring()});
      }
      return drawn;
    };
    const std::vector<Region> features = regions();
    const Plots plots = regions();
    BOOST_TEST_CONTEXT("trial " << trial) { check_against_slabs(features, plots, random); }
  }
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_sound_division_has_no_fault) {
  auto instance = land_of({region(box(0, 0, 2, 2)), region(box(2, 0, 4, 2))}, 2);
  instance.rates = {{1, 3}, {1, 0}};
  const auto survey = land::survey(instance, {region(box(0, 0, 3, 2)), region(box(3, 0, 4, 2))});
  BOOST_CHECK_EQUAL(survey.area, 8);
  BOOST_CHECK(!survey.gap);
  BOOST_CHECK(!survey.overlap);
  BOOST_CHECK(!survey.outside);
  BOOST_CHECK(survey.table[0] == (std::vector{q("5/8"), q("3/8")}));
  BOOST_CHECK(survey.table[1] == (std::vector<Rational>{1, 0}));
}

BOOST_AUTO_TEST_CASE(planted_faults_are_caught_however_thin) {
  const auto instance = land_of({region(box(0, 0, 4, 2))}, 2);
  for (const Rational& width : {q("1"), q("1e-17"), q("1e-900")}) {
    const auto with_second = [&](const Ring& ring) {
      return land::survey(instance, {region(box(0, 0, 2, 2)), region(ring)});
    };
    const land::Fault gap = with_second(box(2 + width, 0, 4, 2)).gap.value();
    BOOST_CHECK_EQUAL(gap.area, 2 * width);
    BOOST_CHECK(gap.place == (Corner{2 + width / 2, 1}));
    BOOST_CHECK(gap.holders.empty());

    const land::Fault overlap = with_second(box(2 - width, 0, 4, 2)).overlap.value();
    BOOST_CHECK_EQUAL(overlap.area, 2 * width);
    BOOST_CHECK(overlap.place == (Corner{2 - width / 2, 1}));
    BOOST_CHECK(overlap.holders == (Indices{0, 1}));

    const land::Survey beyond = with_second(box(2, 0, 4, 2 + width));
    BOOST_CHECK_EQUAL(beyond.outside.value().area, 2 * width);
    BOOST_CHECK(beyond.outside.value().place == (Corner{3, 2 + width / 2}));
    BOOST_CHECK(beyond.outside.value().holders == Indices{1});
    BOOST_CHECK_EQUAL(beyond.table[1][1], q("1/2"));
  }
}

BOOST_AUTO_TEST_CASE(the_place_is_in_the_larger_gap) {
  const Region plot{{box(0, 0, 9, 4), {reversed(box(1, 1, 2, 2)), reversed(box(4, 1, 6, 3))}}};
  const land::Fault gap = land::survey(land_of({region(box(0, 0, 9, 4))}, 1), {plot}).gap.value();
  BOOST_CHECK_EQUAL(gap.area, 5);
  BOOST_CHECK(gap.place == (Corner{5, 2}));
}

BOOST_AUTO_TEST_CASE(overlapping_features_add_their_values_but_not_their_area) {
  auto instance = land_of({region(box(0, 0, 2, 1)), region(box(1, 0, 4, 1))}, 2);
  const Plots plots{region(box(0, 0, 2, 1)), region(box(2, 0, 4, 1))};
  BOOST_CHECK_EQUAL(land::survey(instance, plots).table[1][0], q("1/2"));
  instance.rates = {{1, 1}, {1, 1}};
  BOOST_CHECK_EQUAL(land::survey(instance, plots).table[1][0], q("3/5"));
  BOOST_CHECK_EQUAL(land::survey(instance, plots).area, 4);
}

BOOST_AUTO_TEST_CASE(a_plot_holds_what_it_winds_round_positively) {
  const auto instance = land_of({region(box(0, 0, 2, 2))}, 3);
  const Region twice{{box(0, 0, 1, 2)}, {box(0, 0, 1, 2)}};
  const auto survey = land::survey(instance, {twice, region(reversed(box(0, 0, 2, 2))), {}});
  BOOST_CHECK(!survey.overlap);
  BOOST_CHECK(survey.table[0] == (std::vector<Rational>{q("1/2"), 0, 0}));
}

BOOST_AUTO_TEST_CASE(touching_holes_agree_with_slabs) {
  const Ring left{{0, 2}, {1, 1}, {2, 2}, {1, 3}};
  const Ring right{{2, 2}, {3, 1}, {3, 3}};
  const Region field{{box(0, 0, 4, 4), {reversed(left), reversed(right)}}};
  Random random(1);
  check_against_slabs({field, region(left)}, {field, region(left)}, random);
  check_against_slabs({field}, {region(box(0, 0, 2, 4)), region({{0, 0}, {4, 0}, {4, 4}})}, random);
}

BOOST_AUTO_TEST_CASE(rings_on_a_grid_agree_with_slabs) {
  check_random_rings(2, 200, [](const Corner& corner, Random&) { return corner; });
}

BOOST_AUTO_TEST_CASE(slivers_from_rounding_agree_with_slabs) {
  check_random_rings(3, 30, [](const Corner& corner, Random& random) {
    const Rational unit = pow(Rational(10), -random.between(11, 15));
    return Corner{corner.x / 10 - 87 + unit * random.between(-1, 1),
                  corner.y / 10 + 41 + unit * random.between(-1, 1)};
  });
}

BOOST_AUTO_TEST_CASE(coordinates_beyond_doubles_agree_with_slabs) {
  for (const Rational& scale : {q("1e-400"), q("1e-160"), q("1e-89"), q("1e89"), q("1e160"), q("1e400")}) {
    check_random_rings(4, 5, [&](const Corner& corner, Random&) {
      return Corner{(corner.x - 1) * scale, (corner.y + corner.x / 3) * scale};
    });
  }
}

BOOST_AUTO_TEST_CASE(misuse_is_named) {
  auto instance = land_of({region(box(0, 0, 1, 1))}, 2);
  const auto run = [&] { land::survey(instance, Plots(2)); };
  check_throws([&] { land::survey(instance, Plots(1)); }, {"1 plot", "2 agents"});
  instance.rates = {{1}};
  check_throws(run, {"1 row", "2 agents"});
  instance.rates = {{1}, {1, 2}};
  check_throws(run, {"heir 2", "2 rates", "1 feature"});
  instance.rates = {{1}, {-1}};
  check_throws(run, {"heir 2", "feature 1", "negative"});
  instance.rates = {{1}, {0}};
  check_throws<WorthlessError>(run, {"heir 2"});
}

BOOST_AUTO_TEST_CASE(the_control_is_honoured) {
  const auto instance = land_of({region(box(0, 0, 1, 1))}, 1);
  check_throws<Cancelled>(
      [&] { land::survey(instance, Plots(1), {.progress = [](const Progress&) { return false; }}); });
  check_throws<LimitError>([&] { land::survey(instance, Plots(1), {.memory = 100}); },
                           {"checking the plots"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
