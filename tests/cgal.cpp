#include "equicut/cgal.hpp"

#include <CGAL/Exact_rational.h>
#include <CGAL/Simple_cartesian.h>

#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_cgal)

// What Epeck::FT is, without the time that its header takes.
using EpeckNumber = CGAL::Lazy_exact_nt<CGAL::Exact_rational>;

BOOST_AUTO_TEST_CASE(conversions_are_exact_and_leave_copies_alone) {
  Random random(30);
  for (int trial = 0; trial < 200; ++trial) {
    const Rational x = random.rational();
    BOOST_CHECK_EQUAL(from_cgal(to_cgal<CGAL::Gmpq>(x)), x);
    BOOST_CHECK_EQUAL(from_cgal(to_cgal<mpq_class>(x)), x);
    BOOST_CHECK_EQUAL(from_cgal(to_cgal<EpeckNumber>(x) / 3), x / 3);
    const auto [low, high] = CGAL::to_interval(x);
    BOOST_CHECK_LE(Rational::from_double(low), x);
    BOOST_CHECK_LE(x, Rational::from_double(high));
  }
  CGAL::Gmpq one(1);
  const CGAL::Gmpq copy = one;
  one = to_cgal<CGAL::Gmpq>(5);
  BOOST_CHECK_EQUAL(copy, 1);
  BOOST_CHECK_EQUAL(one, 5);
  check_throws<IrrationalError>([] { to_cgal<mpq_class>(sqrt(Algebraic(2))); });
}

BOOST_AUTO_TEST_CASE(both_numbers_make_a_kernel) {
  using Roots = CGAL::Simple_cartesian<Algebraic>;
  const Algebraic root = CGAL::sqrt(Algebraic(2));
  const Roots::Point_2 far(root, 2);
  BOOST_CHECK(CGAL::collinear(Roots::Point_2(0, 0), Roots::Point_2(1, root), far));
  BOOST_CHECK_EQUAL(CGAL::squared_distance(far, Roots::Point_2(0, 0)), 6);
  using Point = CGAL::Simple_cartesian<Rational>::Point_2;
  BOOST_CHECK(CGAL::circumcenter(Point(0, 0), Point(1, 0), Point(0, q("1/3"))) == Point(q("1/2"), q("1/6")));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
