#include <gmpxx.h>

#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_number_rational)

static_assert(!std::is_constructible_v<Rational, double>);

BOOST_AUTO_TEST_CASE(reads_base_ten_exactly) {
  for (const auto& [text, value] :
       std::vector<std::pair<std::string, std::string>>{{"010/100", "1/10"},
                                                        {"2/4", "1/2"},
                                                        {"0.25", "1/4"},
                                                        {"2.5e-3", "1/400"},
                                                        {" -.5 ", "-1/2"},
                                                        {"+1E3", "1000"},
                                                        {"7.", "7"},
                                                        {"-0", "0"},
                                                        {"1/-3", "-1/3"},
                                                        {"9223372036854775808", "9223372036854775808"}}) {
    BOOST_CHECK_EQUAL(q(text).str(), value);
  }
  BOOST_CHECK_EQUAL(q("0.1") + q("0.2"), q("0.3"));
  BOOST_CHECK_EQUAL(Rational(INT64_MIN).str(), "-9223372036854775808");
  BOOST_CHECK_EQUAL(Rational(UINT64_MAX).str(), "18446744073709551615");
  BOOST_CHECK_EQUAL(Rational::from_double(0.1), 3602879701896397 / pow(Rational(2), 55));
}

BOOST_AUTO_TEST_CASE(rejects_what_is_no_number) {
  for (const char* text : {"", ".", "1e", "1/", "/2", "1/2/3", "0x10", "1,5", "nan", "1 2", "--1"}) {
    check_throws([&] { q(text); }, {"not a number"});
  }
  check_throws<ArithmeticError>([] { q("1/0"); }, {"1/0"});
  check_throws<ArithmeticError>([] { static_cast<void>(Rational(1, 0)); });
  check_throws<LimitError>([] { q("1e-999999999"); }, {"exponent"});
  check_throws<LimitError>([] { q(std::string(Rational::max_digits + 1, '1')); }, {"digits"});
}

BOOST_AUTO_TEST_CASE(agrees_with_gmp_across_the_63_bit_boundary) {
  Random random(1);
  for (int trial = 0; trial < 20000; ++trial) {
    const Rational a = random.rational();
    const Rational b = random.rational();
    const mpq_class x(a.str());
    const mpq_class y(b.str());
    const auto require_same = [](const char* operation, const Rational& ours, const mpq_class& theirs) {
      BOOST_TEST_CONTEXT(operation) {
        BOOST_REQUIRE_EQUAL(ours.str(), theirs.get_str());
        BOOST_REQUIRE_EQUAL(ours, q(theirs.get_str()));
      }
    };
    Rational c = a * 1;
    c += b;
    c *= a;
    c -= b;
    require_same("sum", a + b, x + y);
    require_same("difference", a - b, x - y);
    require_same("product", a * b, x * y);
    require_same("in place", c, (x + y) * x - y);
    if (b != 0) require_same("quotient", a / b, x / y);
    BOOST_REQUIRE_EQUAL(a < b, x < y);
    BOOST_REQUIRE_EQUAL(a == b, x == y);
    BOOST_REQUIRE_LE(floor(a), a);
    BOOST_REQUIRE_LT(a, floor(a) + 1);
    BOOST_REQUIRE(floor(a).is_integer());
  }
}

BOOST_AUTO_TEST_CASE(a_copy_is_not_changed_with_its_original) {
  Rational a = pow(Rational(3), 100);
  const Rational copy = a;
  a += 1;
  a += a;
  BOOST_CHECK_EQUAL(a, 2 * copy + 2);
  BOOST_CHECK_EQUAL(copy, pow(Rational(3), 100));
}

BOOST_AUTO_TEST_CASE(orders_long_numbers_that_doubles_cannot_tell_apart) {
  const Rational a = pow(Rational(1000, 997), 90);
  const Rational tiny = pow(Rational(7), -300);
  BOOST_CHECK_LT(a - tiny, a);
  BOOST_CHECK_LT(a, a + tiny);
  BOOST_CHECK_LT(tiny * tiny, tiny);
  BOOST_CHECK_LT(1 / tiny, 1 / tiny / tiny);
}

BOOST_AUTO_TEST_CASE(rounds_ties_to_even) {
  BOOST_CHECK_EQUAL(q("1/8").decimal(2), "0.12");
  BOOST_CHECK_EQUAL(q("3/8").decimal(2), "0.38");
  BOOST_CHECK_EQUAL(q("-2/3").decimal(3), "-0.667");
  BOOST_CHECK_EQUAL(q("-1/1000").decimal(1), "0.0");
  BOOST_CHECK_EQUAL(q("5/2").decimal(0), "2");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
