#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_cake_density)

BOOST_AUTO_TEST_CASE(known_values) {
  BOOST_CHECK_EQUAL(Density::uniform().value({q("1/4"), q("1/2")}), q("1/4"));
  const Density jump = Density::polyline({{0, 0}, {12, 3}, {12, 1}, {24, 1}});
  BOOST_CHECK_EQUAL(jump.total(), 30);
  BOOST_CHECK_EQUAL(jump.value({6, 13}), q("29/2"));
  BOOST_CHECK_EQUAL(jump.value_up_to(6), q("9/2"));
}

BOOST_AUTO_TEST_CASE(spelling_leaves_no_mark) {
  BOOST_CHECK(Density::steps({2, 2, 1, 1}) ==
              Density::polyline({{0, 2}, {q("1/2"), 2}, {q("1/2"), 1}, {1, 1}}));
  BOOST_CHECK(Density::polyline({{0, 0}, {1, 2}}) ==
              Density::polyline({{0, 0}, {q("1/4"), q("1/2")}, {1, 2}}));
}

BOOST_AUTO_TEST_CASE(bad_densities_are_named) {
  check_throws([] { Density::steps({1, -2}); }, {"cell 2", "negative"});
  check_throws([] { Density::steps({0, 0}); }, {"values nothing"});
  check_throws([] { Density::steps({}); }, {"at least one"});
  check_throws([] { Density::steps_between({0, 2, 1}, {1, 1}); }, {"increase", "break 3"});
  check_throws([] { Density::steps_between({0, 1}, {1, 1}); }, {"3 breaks"});
  check_throws([] { Density::polyline({{1, 1}, {0, 1}}); }, {"point 2"});
  check_throws([] { static_cast<void>(Density::uniform().value({0, 2})); }, {"outside"});
}

BOOST_AUTO_TEST_CASE(the_cut_query_is_leftmost) {
  BOOST_CHECK_EQUAL(Density::uniform().cut(q("1/4"), q("1/2")), q("3/4"));
  BOOST_CHECK_EQUAL(Density::steps({0, 1}).cut(0, 0), 0);
  BOOST_CHECK_EQUAL(Density::steps({3, 0, 3}).cut(0, 1), q("1/3"));
  const Density rising = Density::polyline({{0, 0}, {1, 2}});
  BOOST_CHECK_EQUAL(to_algebraic(rising).cut(q("1/2"), q("1/4")), Algebraic::parse("sqrt(1/2)"));
  BOOST_CHECK_EQUAL(Density::polyline({{0, 2}, {1, 0}}).cut(0, q("3/4")), q("1/2"));
  check_throws<IrrationalError>([&] { static_cast<void>(rising.cut(0, q("1/2"))); });
  check_throws([&] { static_cast<void>(rising.cut(0, 2)); }, {"no piece"});
}

BOOST_AUTO_TEST_CASE(a_density_is_made_from_its_cells) {
  const Density roof = Density::polyline({{0, 0}, {1, 2}, {3, 0}});
  BOOST_CHECK_EQUAL(Density::of_cells(roof.cells()), roof);
  check_throws([] { Density::of_cells({{0, 1, 1, 0}, {2, 3, 1, 0}}); }, {"cell 2"});
  check_throws([] { Density::of_cells({{0, 2, 1, -1}}); }, {"negative"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
