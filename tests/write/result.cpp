#include "equicut/tasks.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_write_result)

BOOST_AUTO_TEST_CASE(a_rational_result_can_be_taken_as_algebraic) {
  const CakeInstance cake{{"A", "B"}, {Density::steps({3, 1}), Density::steps({1, 2})}};
  const Result result = divide(cake, {.trace = true});
  BOOST_CHECK_EQUAL(write_as(result_as<Divided<Algebraic>>(result), "json"), write_as(result, "json"));
  const Result parts = split_cake(cake, {.parts = 3});
  BOOST_CHECK_EQUAL(write_as(result_as<Parts<Algebraic>>(parts), "json"), write_as(parts, "json"));
  BOOST_CHECK_EQUAL(result_as<Divided<Rational>>(result).division.mechanism, "ia");
  check_throws([&] { result_as<Judged>(result); }, {"another kind"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
