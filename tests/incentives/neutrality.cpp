#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_incentives_neutrality)

BOOST_AUTO_TEST_CASE(a_misreport_can_reach_an_offer_that_is_biased) {
  const Prior<Density> halves{Density::steps({1, 2}), Density::steps({2, 1})};
  std::vector<Participant<Density>> agents{{"A", {Density::uniform()}}, {"B", halves}};
  BOOST_CHECK(check_neutral(agents, 1));
  agents[0].reports = {Density::steps({3, 1})};
  const Verdict verdict = check_neutral(agents, 1);
  BOOST_REQUIRE(!verdict);
  BOOST_CHECK_EQUAL(verdict.witness->crumbs[0], Piece(q("1/4"), q("3/4")));
  BOOST_CHECK((verdict.witness->probabilities == std::vector<Rational>{1, 0}));
  BOOST_CHECK(check_neutral(agents, 1, {{.ties = TieRule::uniform}}));
}

BOOST_AUTO_TEST_CASE(only_the_uniform_density_is_literally_neutral) {
  BOOST_CHECK(check_literally_neutral({Density::uniform()}));
  Random random(12);
  for (const Shape shape : all_shapes) {
    const Verdict verdict = check_literally_neutral(random.agents(shape, 5, 6));
    BOOST_REQUIRE(!verdict);
    const auto& [pieces, probabilities] = *verdict.witness;
    BOOST_CHECK_GT(probabilities[0] * pieces.size(), 1);
    for (const Piece& piece : pieces) {
      BOOST_CHECK_EQUAL(piece.length() * pieces.size(), unite(pieces).length());
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
