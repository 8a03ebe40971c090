#include "tests/support/check.hpp"
#include "tests/support/priors.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_market_eating)

BOOST_AUTO_TEST_CASE(eating_is_truthful_without_ties) {
  BOOST_CHECK((eating({Density::steps({2, 1, 0}), Density::steps({1, 0, 0})}, {.cells = 3}) ==
               Allocation{Piece{{0, q("1/6")}, {q("1/3"), 1}}, {q("1/6"), q("1/3")}}));
  const auto gain = [](const Agents& agents, std::size_t cells) {
    const auto eat = [=](const std::vector<Density>& reports) { return eating(reports, {.cells = cells}); };
    const auto entry =
        audit_all_lies(agents, eat, {.ranking_only = true, .cells = cells, .audit = {.agents = {0}}})
            .audit[0];
    BOOST_CHECK(entry.covers == Coverage::all);
    return entry.bic->amount;
  };
  BOOST_CHECK_EQUAL(gain(liar_and(1, orders({1, 2, 3, 4}), 4), 4), 0);
  BOOST_CHECK_EQUAL(gain(liar_and(2, orders({0, 0, 1, 2}), 4), 4), 0);
  BOOST_CHECK_GT(gain({{"", {Density::steps({9, 0, 10})}}, {"", {Density::uniform()}}}, 3), 0);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
