// The bounds that the docs state, on the inputs that break the bounds which they do not state.

#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(stated_bounds)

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

BOOST_AUTO_TEST_CASE(ia_and_the_protocols_keep_to_their_cuts) {
  Random random(4);
  for (const Shape shape : all_shapes) {
    for (const std::size_t n : {2U, 3U, 7U}) {
      const auto agents = random.agents(shape, n, 12);
      std::set<Rational> breaks;
      for (const Density& f : agents) {
        for (const Cell& cell : f.cells()) breaks.insert(cell.right);
      }
      const bool flat = std::ranges::all_of(agents, &Density::is_flat);
      const std::size_t offers = (n - 1) * n * (2 * n - 1) / 6;
      BOOST_CHECK_LE(count_intervals(incremental_accommodation(agents)),
                     flat ? 1 + 2 * offers : 6 * offers + breaks.size());
      BOOST_CHECK_LE(count_intervals(draw_perfect_lottery(agents, 0)) - 1,
                     (flat ? 1 : 2) * (n - 1) * breaks.size());
      if (!flat) continue;
      Queries queries(agents);
      BOOST_CHECK_LE(count_intervals(fink(queries)), n * n);
      BOOST_CHECK(count_intervals(even_paz(queries)) == n && count_intervals(last_diminisher(queries)) == n);
      if (n == 3) BOOST_CHECK_LE(count_intervals(selfridge_conway(queries)), 6);
    }
  }
}

BOOST_AUTO_TEST_CASE(numbers_can_double_in_length_in_a_round) {
  Accommodation ia;
  std::vector<std::size_t> longest;
  for (const Density& agent : read_cake(stored_case("faults/doubling.json")).agents) {
    ia.add(agent);
    longest.push_back(0);
    for (const Piece& piece : ia.allocation()) {
      for (const auto& interval : piece) longest.back() = std::max(longest.back(), interval.left.bits());
    }
  }
  BOOST_CHECK_GT(10 * longest.at(26), 18 * longest.at(25));
}

BOOST_AUTO_TEST_CASE(truthfulness_for_goods_needs_its_conditions) {
  const auto two = read_scenario<Valuation>(Json::parse(stored_case("faults/two_values.json")));
  BOOST_CHECK_EQUAL(audit(two.agents, bivalued_priority)[0].dsic->amount, 1);
  const auto zero = read_scenario<Valuation>(Json::parse(stored_case("faults/orders_with_zero.json")));
  BOOST_CHECK_EQUAL(audit(zero.agents, round_robin_pass)[1].bic->amount, q("4/3"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
