#include "equicut/optimisers/neutral_weights.hpp"

#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_optimisers_neutral_weights)

BOOST_AUTO_TEST_CASE(without_weights_there_is_a_certificate) {
  const std::vector<Crumbs> offers{{{0, q("1/2")}, {q("1/2"), 1}}};
  std::vector candidates{Density::steps({2, 1}), Density::steps({5, 1})};
  const NeutralWeights none = neutral_weights(candidates, offers);
  BOOST_REQUIRE(!none.prior);
  BOOST_CHECK_GT(none.scores[0][0], (none.scores[0][0] + none.scores[0][1]) / 2);
  candidates.push_back(Density::steps({1, 2}));
  BOOST_CHECK_EQUAL(neutral_weights(candidates, offers).prior.value().probabilities()[2], q("1/2"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
