// Each check is run on IA, which passes, and on IA with one planted fault.

#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_incentives_identities)

// One spike on each twelfth: neutral for any two crumbs of equal length on that grid.
std::vector<Participant<Density>> two_agents() {
  std::vector<Rational> spike(12);
  spike[0] = 1;
  return {{"A", {Density::steps({3, 1})}, {Density::uniform()}}, {"B", step_prior(permutations(spike))}};
}

// `crumb(cutter, chooser)` against the rest of the cake.
template <class Crumb>
Mechanism<Density> two_agent_rule(const Crumb& crumb, bool takes_best = true) {
  return [=](const std::vector<Density>& reports) {
    if (reports.size() == 1) return Allocation{{0, 1}};
    const Piece one = crumb(reports[0], reports[1]);
    const Piece other = Piece(0, 1) - one;
    return (reports[1].value(one) >= reports[1].value(other)) == takes_best ? Allocation{other, one}
                                                                            : Allocation{one, other};
  };
}

Piece window_crumb(const Density& cutter, const Density& /*chooser*/) {
  return split_equal(Piece(0, 1), cutter, 2)[0];
}

const std::vector<Density> measures{Density::steps({1, 0, 0, 0}), Density::polyline({{0, 0}, {1, 1}})};

BOOST_AUTO_TEST_CASE(the_real_mechanism_passes) {
  for (const auto& mechanism : {accommodation_mechanism(), two_agent_rule(window_crumb)}) {
    const auto verdict = check_expectation_identity(two_agents(), mechanism, measures);
    BOOST_CHECK(verdict);
    BOOST_CHECK_EQUAL(verdict.cases, 6);
    BOOST_CHECK(check_arrival_identity(two_agents(), mechanism));
    BOOST_CHECK(check_proportional_rounds(two_agents(), mechanism));
  }
}

BOOST_AUTO_TEST_CASE(a_prior_that_is_not_neutral_is_caught) {
  auto agents = two_agents();
  agents[1].prior = {Density::steps({1, 5, 1})};
  const auto verdict = check_expectation_identity(agents, accommodation_mechanism(), measures);
  BOOST_CHECK_EQUAL(verdict.witness.value().found, 1);
  BOOST_CHECK_EQUAL(verdict.witness->required, q("1/2"));
  BOOST_CHECK(!check_arrival_identity(agents, accommodation_mechanism()));
  BOOST_CHECK(!check_neutral(agents, 1));
}

BOOST_AUTO_TEST_CASE(a_split_with_unequal_lengths_is_caught) {
  const auto at_median = [](const Density& cutter, const Density&) {
    return Piece(0, cutter == Density::uniform() ? q("1/2") : q("1/3"));
  };
  BOOST_CHECK_EQUAL(
      check_expectation_identity(two_agents(), two_agent_rule(at_median), measures).witness.value().found,
      q("2/3"));
  const auto split = [&](const Piece& piece, const Density& f, std::size_t) {
    return Crumbs{at_median(f, f), piece - at_median(f, f)};
  };
  BOOST_CHECK_EQUAL(
      check_pick_average(Piece(0, 1), Density::steps({3, 1}), 1, 2, split, measures).witness.value().found,
      q("1/3"));
}

BOOST_AUTO_TEST_CASE(a_split_that_looks_at_the_chooser_is_caught) {
  const auto peeking = [](const Density& cutter, const Density& chooser) {
    const SplitRule rule = chooser.value({0, q("1/4")}) > 0 ? SplitRule::literal : SplitRule::window;
    return split_equal(Piece(0, 1), cutter, 2, {rule})[0];
  };
  const auto verdict =
      check_expectation_identity(two_agents(), two_agent_rule(peeking), {Density::steps({0, 0, 1, 0})});
  BOOST_CHECK_EQUAL(verdict.witness.value().found, q("1/4"));
}

BOOST_AUTO_TEST_CASE(a_chooser_who_takes_the_second_best_is_caught) {
  const auto mechanism = two_agent_rule(window_crumb, false);
  const auto verdict = check_proportional_rounds(two_agents(), mechanism);
  BOOST_CHECK_EQUAL(verdict.witness.value().holder, 1);
  BOOST_CHECK_EQUAL(verdict.witness->found, 0);
  BOOST_CHECK_GT(audit(two_agents(), mechanism)[1].bic->amount, 0);
}

BOOST_AUTO_TEST_CASE(crumbs_that_overlap_are_caught_by_the_average) {
  const auto twice = [](const Piece&, const Density&, std::size_t) { return Crumbs(2, Piece(0, q("1/2"))); };
  for (const auto& judges : {measures, std::vector{Density::uniform()}, std::vector<Density>()}) {
    BOOST_CHECK_EQUAL(
        check_pick_average(Piece(0, 1), Density::uniform(), 1, 2, twice, judges).witness.value().found,
        q("1/2"));
  }
}

BOOST_AUTO_TEST_CASE(no_case_is_not_holds) {
  const auto split = [](const Piece& piece, const Density& f, std::size_t k) {
    return split_equal(piece, f, k);
  };
  const Density flat = Density::uniform();
  const std::vector alone{two_agents()[0]};
  for (const auto& verdict : {check_pick_average(Piece(0, 1), flat, 1, 3, split, {}),
                              check_pick_average(Piece(0, 1), flat, 3, 3, split, measures),
                              check_pick_average(Piece(), flat, 1, 3, split, measures),
                              check_expectation_identity(alone, accommodation_mechanism(), measures),
                              check_arrival_identity(alone, accommodation_mechanism())}) {
    BOOST_CHECK_EQUAL(verdict.status, Status::undecided);
    BOOST_CHECK_EQUAL(verdict.cases, 0);
  }
  BOOST_CHECK(check_neutral(Prior<Density>{flat}, {}).status == Status::undecided);
}

BOOST_AUTO_TEST_CASE(the_expectation_identity_holds_at_irrational_cuts) {
  const auto cutter = AlgebraicDensity::polyline({{0, 0}, {q("1/2"), 3}, {1, 1}});
  const auto crumbs = split_equal<Algebraic>({0, 1}, cutter, 2, {SplitRule::algebraic});
  const auto& [left, right] = crumbs[0].intervals()[0];
  BOOST_REQUIRE(!left.to_rational());
  const auto likes = [&, &a = left, &b = right](int inside) {
    return AlgebraicDensity::steps_between({0, a, b, 1}, {1, inside, 1});
  };
  std::vector<Participant<AlgebraicDensity>> agents{{"A", {cutter}}, {"B", {likes(0), likes(2)}}};
  const auto mechanism = accommodation_mechanism<Algebraic>({SplitRule::algebraic});
  BOOST_CHECK(check_neutral(agents, 1, {{SplitRule::algebraic}}));
  BOOST_CHECK(check_expectation_identity(agents, mechanism, {likes(5)}));
  agents[1].prior = {likes(0)};
  BOOST_CHECK(!check_expectation_identity(agents, mechanism, {likes(5)}));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
