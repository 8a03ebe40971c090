#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_cake_piece)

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

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
