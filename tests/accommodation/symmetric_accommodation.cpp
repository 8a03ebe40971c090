// The symmetric split, against priors that people would state.

#include "algorithms/split/rings.hpp"
#include "tests/reference/plain_audit.hpp"
#include "tests/support/check.hpp"
#include "tests/support/priors.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_accommodation_symmetric_accommodation)

BOOST_AUTO_TEST_CASE(offers_are_split_equals_and_the_trace_replays) {
  Random random(40);
  for (int trial = 0; trial < 30; ++trial) {
    for (const Shape shape : {Shape::flat, Shape::tied, Shape::identical, Shape::mostly_zero,
                              Shape::nearly_equal, Shape::long_heights}) {
      const std::size_t cells = 1 + random.below(16);
      const auto agents = random.agents(shape, 1 + random.below(5), cells);
      const Piece piece = random.piece();
      check_equal_split(split_equal(piece, agents[0], 3, {.split = SplitRule::symmetric, .cells = cells}),
                        piece, agents[0]);

      Accommodation ia({.split = SplitRule::symmetric, .trace = true, .cells = cells});
      ia.add_all(agents);
      Allocation held(agents.size());
      held[0] = Piece(0, 1);
      for (const Offer& offer : ia.trace()) {
        check_equal_split(offer.crumbs, held[offer.cutter], agents[offer.cutter]);
        for (const Piece& crumb : offer.crumbs)
          BOOST_CHECK_GE(agents[offer.chooser].value(offer.taken()), agents[offer.chooser].value(crumb));
        held[offer.cutter] -= offer.taken();
        held[offer.chooser] |= offer.taken();
      }
      const Allocation pieces = ia.allocation();
      const auto grid = detail::equal_cells({0, 1}, cells);
      for (std::size_t i = 0; i < agents.size(); ++i)
        BOOST_CHECK(detail::amounts_in(grid, held[i]) == detail::amounts_in(grid, pieces[i]));
      BOOST_CHECK(check_partition({0, 1}, pieces));
      BOOST_CHECK(check_proportional(agents, pieces));
    }
  }
}

BOOST_AUTO_TEST_CASE(the_shares_are_worth_having) {
  Sampler sampler(1, 1, 100);
  Rational sum;
  for (int table = 0; table < 100; ++table) {
    const auto agents = sampler.densities(5, 24);
    for (const Rational& share :
         shares(agents, incremental_accommodation(agents, {.split = SplitRule::symmetric, .cells = 24})))
      sum += share;
  }
  BOOST_CHECK_GT(sum, 110);
}

BOOST_AUTO_TEST_CASE(planted_faults_are_caught) {
  const Agents agents = liar_and(1, independent(4, {0, 1}), 4);
  const auto rings = [](const Piece& piece, const Density& f, std::size_t k) {
    return split_equal(piece, f, k, {.split = SplitRule::symmetric, .cells = 4});
  };
  BOOST_CHECK_EQUAL(audit(agents, accommodation_with(rings, TieRule::uniform))[0].bic->amount, 0);
  BOOST_CHECK_GT(audit(agents, accommodation_with(rings, TieRule::first))[0].bic->amount, 0);

  // The rings (0, 1) and (0, 2) share a cell. The crumbs are still equal to the cutter.
  const auto overlapping = [](const Piece& piece, const Density& f, std::size_t) {
    const auto cells = detail::equal_cells({0, 1}, 4);
    const auto h = detail::heights_on(cells, f);
    const Rational x = (h[0] - h[2]) / 20;
    const Rational y = (h[1] - h[0]) / 20;
    const Rational half(1, 2);
    return detail::carve(
        cells, piece, {{half + x + y, half - x, half - y, half}, {half - x - y, half + x, half + y, half}});
  };
  BOOST_CHECK_GT(
      audit(liar_and(1, independent(4, {0, 1, 5}), 4), accommodation_with(overlapping, TieRule::uniform))[0]
          .bic->amount,
      0);
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(slow_accommodation_symmetric_accommodation)

BOOST_AUTO_TEST_CASE(no_lie_pays_on_running_every_profile) {
  const Agents all = liar_and(1, independent(4, {0, 1, 2}), 4);
  BOOST_CHECK_EQUAL(reference::gains(all, accommodation_mechanism(symmetric(4)), 0).bic, 0);
  Agents three = liar_and(2, orders({0, 0, 0, 0, 1, 3}), 6, 1);
  three[1].prior = orders({0, 0, 1, 1, 1, 1});
  const reference::Gains gains = reference::gains(three, accommodation_mechanism(symmetric(6)), 0);
  BOOST_CHECK_EQUAL(gains.bic, 0);
  BOOST_CHECK_GT(gains.dsic, 0);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
