#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(cake)

BOOST_AUTO_TEST_CASE(pieces_have_one_form) {
  BOOST_CHECK_EQUAL((Piece{{2, 3}, {0, 1}, {5, 5}, {1, 2}, {q("1/2"), 1}}), Piece(0, 3));
  BOOST_CHECK_EQUAL(Piece(0, 3) - Piece(1, 2), (Piece{{0, 1}, {2, 3}}));
  check_throws([] { static_cast<void>(Piece(2, 1)); }, {"reversed"});
}

BOOST_AUTO_TEST_CASE(pieces_obey_the_laws_of_sets_and_values_add_up) {
  Random random(3);
  for (int trial = 0; trial < 500; ++trial) {
    const Piece a = random.piece();
    const Piece b = random.piece();
    const Piece c = random.piece();
    BOOST_CHECK_EQUAL(a & b, b & a);
    BOOST_CHECK_EQUAL(a & (b | c), (a & b) | (a & c));
    BOOST_CHECK_EQUAL(a - (b | c), (a - b) & (a - c));
    BOOST_CHECK_EQUAL((a - b) | (a & b), a);
    BOOST_CHECK_EQUAL((a | b).length() + (a & b).length(), a.length() + b.length());
    const Density f = random.agents(Shape::mixed, 1, 5)[0];
    BOOST_CHECK_EQUAL(f.value(a | b) + f.value(a & b), f.value(a) + f.value(b));
    BOOST_CHECK_EQUAL(f.share(a) + f.share(Piece(0, 1) - a), 1);
  }
}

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

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
