#include <cmath>

#include "algorithms/split/prepared_density.hpp"
#include "tests/reference/plain_ia.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_split_split_equal)

BOOST_AUTO_TEST_CASE(crumbs_are_equal_and_match_the_plain_reference) {
  Random random(5);
  for (int trial = 0; trial < 60; ++trial) {
    for (const Shape shape : all_shapes) {
      const Density f = random.agents(shape, 1, 1 + random.below(6))[0];
      const Piece piece = random.piece();
      const std::size_t parts = 1 + random.below(8);
      check_equal_split(split_equal(piece, f, parts, {SplitRule::literal}), piece, f);
      const auto crumbs = split_equal(piece, f, parts);
      BOOST_REQUIRE_EQUAL(crumbs.size(), parts);
      check_equal_split(crumbs, piece, f);
      BOOST_CHECK(crumbs == reference::pieces(reference::split_equal(reference::plain(piece),
                                                                     reference::plain({f})[0], parts)));
    }
  }
}

BOOST_AUTO_TEST_CASE(the_choosers_bounds_hold_her_exact_values) {
  Random random(21);
  for (int trial = 0; trial < 20; ++trial) {
    for (const Shape shape : all_shapes) {
      const auto agents = random.agents(shape, 2, 1 + random.below(6));
      const detail::ScaledPiece<Rational> piece(random.piece() | Piece(q("1/3"), q("3/7")));
      detail::WindowSplit<Rational> split({piece.atoms(agents[0]), piece.scale}, piece.scale, 7);
      const detail::PreparedDensity<Rational> chooser(agents[1]);
      std::vector<detail::Enclosure> bounds(7);
      chooser.estimate(split, piece.scale, bounds);
      const Rational unit = pow(Rational(2), detail::binary_exponent(chooser.density().total()));
      for (std::size_t r = 0; r < 7; ++r) {
        std::vector<Interval> intervals;
        split.cut(r, intervals);
        const Rational value = chooser.density().value(Piece(intervals).scaled(1 / piece.scale)) / unit;
        BOOST_CHECK(!std::isfinite(bounds[r].low) || Rational::from_double(bounds[r].low) <= value);
        BOOST_CHECK(!std::isfinite(bounds[r].high) || value <= Rational::from_double(bounds[r].high));
        // Bounds that are true but wide would only be slow.
        if (shape == Shape::flat) BOOST_CHECK_LT(bounds[r].high - bounds[r].low, 1e-9);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(window_keeps_to_its_number_of_cuts) {
  Random random(6);
  for (std::size_t parts = 1; parts < 40; ++parts) {
    for (const Shape shape : {Shape::own_breaks, Shape::tied, Shape::sloped, Shape::mixed}) {
      const Density f = random.agents(shape, 1, 30)[0];
      BOOST_CHECK_LE(count_intervals(split_equal(Piece(0, 1), f, parts)) - 1,
                     (f.is_flat() ? 2 : 4) * (parts - 1));
    }
  }
}

BOOST_AUTO_TEST_CASE(only_the_shape_on_the_piece_matters) {
  const Piece piece{{0, q("1/5")}, {q("1/4"), q("1/2")}};
  const Density plain = Density::polyline({{0, 1}, {q("1/2"), 4}, {1, 4}});
  const Density other = Density::polyline({{0, 7}, {q("1/14"), 10}, {q("1/2"), 28}, {q("8/11"), 0}, {1, 3}});
  for (const SplitRule rule : {SplitRule::window, SplitRule::literal}) {
    BOOST_CHECK(split_equal(piece, plain, 5, {rule}) == split_equal(piece, other, 5, {rule}));
  }
}

BOOST_AUTO_TEST_CASE(bad_requests_are_refused) {
  check_throws([] { split_equal(Piece(0, 1), Density::uniform(), 0); }, {"0 parts"});
  check_throws([] { split_equal(Piece(0, 2), Density::uniform(), 2); }, {"leaves the cake"});
  check_throws<LimitError>([] { split_equal(Piece(0, 1), Density::uniform(), SIZE_MAX); }, {"memory"});
}

std::size_t alternations(const Density& f) {
  std::size_t count = 0;
  for (std::size_t c = 1; c < f.cells().size(); ++c)
    count += (f.cells()[c].slope == 0) != (f.cells()[c - 1].slope == 0);
  return count;
}

BOOST_AUTO_TEST_CASE(each_change_between_flat_and_sloped_may_cost_a_cut) {
  const Density f = read_cake(stored_case("faults/many_cuts.json")).agents[0];
  BOOST_CHECK_EQUAL(count_intervals(split_equal(Piece(0, 1), f, 2)) - 1, 332);
  for (std::size_t k = 2; k < 400; k = k * 3 / 2) {
    BOOST_CHECK_LE(count_intervals(split_equal(Piece(0, 1), f, k)) - 1, 6 * (k - 1) + alternations(f));
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
