// What holds for all of the value types.

#include <list>
#include <unordered_set>

#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_equicut)

// An accessor of a temporary gives a value, which a loop keeps alive.
template <class... Results>
constexpr bool all_values = (!std::is_reference_v<Results> && ...);
static_assert(
    all_values<decltype(Density::uniform().cells()), decltype(Density::uniform().total()),
               decltype(Piece().intervals()), decltype(Valuation{1}.values()), decltype(Valuation{1}[0]),
               decltype(Valuation{1}.total()), decltype(Valuation{1}.ranking()),
               decltype(Prior<int>{1}.types()), decltype(Prior<int>{1}.probabilities()),
               decltype(Participant<int>("", {1}).message(0)), decltype(Accommodation().trace()),
               decltype(Json()["a"]), decltype(Json()[std::size_t{0}]), decltype(Json().add("", 1))>);

BOOST_AUTO_TEST_CASE(temporaries_can_be_looped_over) {
  Rational sum;
  for (const Cell& cell : Density::steps({1, 2}).cells()) sum += cell.intercept;
  for (const auto& order : permutations<Rational>({1, 2}).types()) sum += order[0];
  BOOST_CHECK_EQUAL(sum, 6);
}

BOOST_AUTO_TEST_CASE(equal_values_hash_alike) {
  const auto distinct = [](const auto&... values) { return std::unordered_set{values...}.size(); };
  BOOST_CHECK_EQUAL(distinct(q("1/2"), q("0.5"), q("2")), 2);
  BOOST_CHECK_EQUAL(distinct(sqrt(Algebraic(8)), 2 * sqrt(Algebraic(2))), 1);
  BOOST_CHECK_EQUAL(distinct(Density::steps({1, 1}), Density::uniform(), Density::steps({2})), 2);
  BOOST_CHECK_EQUAL(distinct(Piece(0, 2), Piece{{0, 1}, {1, 2}}) + distinct(Interval{0, 1}, Interval{1, 0}),
                    3);
  BOOST_CHECK_EQUAL(distinct(Valuation{1, 2}, Valuation{2, 1}, Valuation{1, 2}), 2);
}

BOOST_AUTO_TEST_CASE(integers_come_from_any_range) {
  const Density rising = Density::steps({1, 2, 3});
  const std::array<short, 3> shorts{1, 2, 3};
  BOOST_CHECK_EQUAL(Density::steps(shorts), rising);
  BOOST_CHECK_EQUAL(Density::steps(std::list{1, 2, 3}), rising);
  BOOST_CHECK(Valuation(std::vector{1, 2}) == Valuation({1, 2}));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
