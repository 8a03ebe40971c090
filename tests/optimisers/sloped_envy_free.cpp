#include "equicut/optimisers/envy_free.hpp"
#include "equicut/tasks.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_optimisers_sloped_envy_free)

namespace {

Rational total_share(const std::vector<Density>& agents, const Allocation& pieces) {
  Rational total;
  for (const Rational& share : shares(agents, pieces)) total += share;
  return total;
}

// The first would envy the division with the greatest total.
std::vector<Density> gentle_and_steep() {
  return {Density::polyline({{0, 1}, {1, 2}}), Density::polyline({{0, 0}, {1, 1}})};
}

CakeInstance sloped_pair() { return {{"Ann", "Bo"}, gentle_and_steep()}; }

// The best total on equal slots that are shared symmetrically, which some envy-free division reaches if the
// densities are linear on each slot.
Rational best_on_slots(const std::vector<Density>& agents, std::size_t slots) {
  std::vector<Density> flat;
  for (const Density& agent : agents) {
    std::vector<Rational> heights(slots);
    for (std::size_t c = 0; c < slots; ++c)
      heights[c] = agent.share({Rational(c, slots), Rational(c + 1, slots)});
    flat.push_back(Density::steps(heights));
  }
  return total_share(flat, optimal_envy_free(flat));
}

}  // namespace

BOOST_AUTO_TEST_CASE(an_irrational_optimum_lies_within_the_bound) {
  // The first takes [0, x], with x + x²/2 = 3/4, and the second is left 1 - x².
  const Algebraic best = sqrt(Algebraic(10)) - 2;
  for (const Rational& within : {q("1/10"), q("1e-6"), q("1e-14")}) {
    const auto [pieces, bound] = optimal_envy_free_within(gentle_and_steep(), within);
    const Rational total = total_share(gentle_and_steep(), pieces);
    BOOST_CHECK_LT(Algebraic(total), best);
    BOOST_CHECK_LE(best, Algebraic(total + bound.missed));
    BOOST_CHECK_LE(bound.missed, within);
  }
}

BOOST_AUTO_TEST_CASE(every_shape_is_divided_without_envy) {
  Random random(25);
  for (const Shape shape : all_shapes) {
    for (std::size_t n = 1; n <= 4; ++n) {
      const auto agents = random.agents(shape, n, 1 + random.below(4));
      const auto [pieces, bound] = optimal_envy_free_within(agents);
      BOOST_CHECK(check_partition(common_cake(agents), pieces));
      BOOST_CHECK(check_envy_free(agents, pieces));
      BOOST_CHECK_LE(bound.missed, q("1e-6"));
      if (!std::ranges::all_of(agents, &Density::is_flat)) continue;
      BOOST_CHECK_LE(total_share(agents, optimal_envy_free(agents)),
                     total_share(agents, pieces) + bound.missed);
    }
  }
}

BOOST_AUTO_TEST_CASE(agents_who_nearly_agree_get_a_bound_below_their_differences) {
  std::vector<Density> agents;
  for (const int k : {0, 1, 5}) agents.push_back(Density::polyline({{0, 1}, {1, 2 + k * q("1e-13")}}));
  const auto [pieces, bound] = optimal_envy_free_within(agents, q("1e-18"));
  BOOST_CHECK(check_envy_free(agents, pieces));
  BOOST_CHECK_LE(bound.missed, q("1e-18"));
}

BOOST_AUTO_TEST_CASE(finer_grids_do_not_beat_the_bound) {
  Random random(26);
  for (int trial = 0; trial < 8; ++trial) {
    std::vector<Density> agents;
    for (int i = 0; i < 2 + trial % 3; ++i) {
      agents.push_back(Density::polyline(
          {{0, random.between(0, 9)}, {q("1/2"), random.between(1, 9)}, {1, random.between(0, 9)}}));
    }
    const Rational rival = best_on_slots(agents, 128);
    for (const Rational& within : {q("1/20"), q("1e-3"), q("1e-7")}) {
      const auto [pieces, bound] = optimal_envy_free_within(agents, within);
      BOOST_CHECK_LE(rival, total_share(agents, pieces) + bound.missed);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_planted_bound_is_caught) {
  const auto agents = gentle_and_steep();
  const auto [pieces, bound] = optimal_envy_free_within(agents);
  BOOST_CHECK(is_total_bound(agents, pieces, bound));
  BOOST_CHECK(!is_total_bound(agents, pieces, {bound.missed / 2, bound.multipliers}));
  BOOST_CHECK(!is_total_bound(agents, pieces, {bound.missed, {{0, 0}, {0, 0}}}));
  BOOST_CHECK(!is_total_bound(agents, pieces, {10, {{0, -1}, {0, 0}}}));
  BOOST_CHECK(!is_total_bound(agents, pieces, {10, {{0, 0}, {0}}}));
  BOOST_CHECK(!is_total_bound(agents, pieces, {10, {}}));
  BOOST_CHECK(!is_total_bound(agents, {pieces[1], pieces[0]}, bound));

  const auto honest = entry_named(all_cake_mechanisms(), "optimal-envy-free");
  auto boastful = honest;
  boastful.run = [&](const std::vector<Density>& reports, const DivideOptions& options) {
    Division division = honest.run(reports, options);
    division.bound.value().missed = 0;
    return division;
  };
  check_throws<SelfCheckError>([&] { divide_checked(sloped_pair(), boastful); }, {"bound"});
}

BOOST_AUTO_TEST_CASE(only_slopes_get_a_bound) {
  const DivideRequest request{.mechanism = "optimal-envy-free", .within = q("1/100")};
  const CakeInstance flat{{"Ann", "Bo"}, {Density::steps({3, 2}), Density::steps({1, 0})}};
  BOOST_CHECK(read_json(write_as(divide(flat, request), "json")).find("bound") == nullptr);
  BOOST_CHECK(read_json(write_as(divide(sloped_pair(), request), "json")).find("bound") != nullptr);
  check_throws([&] { divide(flat, {.mechanism = "optimal-envy-free", .within = 0}); }, {"positive"});
  check_throws([] { optimal_envy_free_within(gentle_and_steep(), -1); }, {"positive"});
  const auto other = entry_named(all_cake_mechanisms(), "perfect-lottery");
  BOOST_CHECK(other.divide(flat.agents, {.within = 1}).unused == std::vector<std::string>{"within"});
}

BOOST_AUTO_TEST_CASE(the_search_keeps_to_its_limits) {
  const auto agents = Random(1).agents(Shape::sloped, 4, 5);
  check_throws<LimitError>([&] { optimal_envy_free_within(agents, q("1e-6"), {.budget = 1000}); },
                           {"budget"});
  check_throws<Cancelled>([&] {
    optimal_envy_free_within(agents, q("1e-6"), {.progress = [](const Progress& p) { return p.done < 5; }});
  });
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
