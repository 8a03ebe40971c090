#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_findings_judge)

BOOST_AUTO_TEST_CASE(the_judge_catches_a_misstated_share) {
  const CakeInstance instance{{"A"}, {Density::uniform()}};
  const auto findings =
      judge(instance, {.pieces = {{0, 1}}, .shares = {q("1/2")}}, {{"stated-shares", "partition"}});
  BOOST_CHECK_EQUAL(findings.at(0).status, Status::fails);
  BOOST_CHECK_EQUAL(findings.at(1).status, Status::holds);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
