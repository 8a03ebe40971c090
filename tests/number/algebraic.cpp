#include <thread>

#include <mpfr.h>

#include "tests/support/check.hpp"
#include "tests/support/expressions.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_number_algebraic)

Algebraic real(std::string_view text) { return Algebraic::parse(text); }

BOOST_AUTO_TEST_CASE(ties_are_ties_and_near_ties_are_not) {
  const Algebraic sum = real("sqrt(2) + sqrt(3) + sqrt(5) + sqrt(7)");
  const Rational hair = pow(Rational(2), -200);
  for (const auto& [a, b] : {std::pair{real("sqrt(2) * sqrt(3)"), real("sqrt(6)")},
                             {real("sqrt(3 + 2*sqrt(2))"), real("1 + sqrt(2)")},
                             {sqrt(sum * sum), sum}}) {
    BOOST_CHECK_EQUAL(a, b);
    BOOST_CHECK_EQUAL(a.hash(), b.hash());
    BOOST_CHECK_EQUAL((a - b).sign(), 0);
    BOOST_CHECK_LT(a, b + hair);
    BOOST_CHECK_GT(a, b - hair);
    BOOST_CHECK_NE(a + hair, b);
    BOOST_CHECK_EQUAL((a + hair - b).str(), hair.str());
    BOOST_CHECK_EQUAL(1 / (a + b), 1 / (2 * a));
    check_throws<ArithmeticError>([&, &x = a, &y = b] { static_cast<void>(1 / (x - y)); },
                                  {"division by zero"});
  }
}

BOOST_AUTO_TEST_CASE(a_chain_of_roots_ends_on_one) {
  Algebraic x;
  for (int i = 0; i < 50; ++i) x = sqrt(x * x + Rational(1, 50));
  BOOST_CHECK_EQUAL(x.str(), "1");
}

BOOST_AUTO_TEST_CASE(field_laws_hold_and_text_reads_back) {
  Random random(13);
  for (int trial = 0; trial < 400; ++trial) {
    const auto a = random_expression<Algebraic>(random, 4);
    const auto b = random_expression<Algebraic>(random, 3);
    const auto c = random_expression<Algebraic>(random, 3);
    BOOST_CHECK_EQUAL(a + b, b + a);
    BOOST_CHECK_EQUAL((a * b) * c, a * (b * c));
    BOOST_CHECK_EQUAL(a * (b + c), a * b + a * c);
    BOOST_CHECK_EQUAL((a - b) + b, a);
    BOOST_CHECK(b == 0 || a / b * b == a);
    BOOST_CHECK_EQUAL(sqrt(b * b), abs(b));
    BOOST_CHECK_EQUAL(a < b, a + c < b + c);
    BOOST_CHECK_EQUAL(real(a.str()), a);
    BOOST_CHECK_LE(abs(a - q(a.decimal(40))), q("0.5e-40"));
  }
}

BOOST_AUTO_TEST_CASE(comparisons_agree_with_core) {
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    Random random(seed);
    const int depth = 1 + static_cast<int>(seed % 3);
    const auto a = random_expression<Algebraic>(random, depth);
    BOOST_CHECK_EQUAL((a - random_expression<Algebraic>(random, depth)).sign(), core_comparison(seed, depth));
  }
}

BOOST_AUTO_TEST_CASE(prints_expressions_and_rounded_decimals) {
  BOOST_CHECK_EQUAL(real("(1 + sqrt(5))/2").str(), "1/2 + sqrt(5)/2");
  BOOST_CHECK_EQUAL(real("-sqrt(8/9)").str(), "-2*sqrt(2)/3");
  BOOST_CHECK_EQUAL(real("sqrt(2)").decimal(30), "1.414213562373095048801688724210");
  BOOST_CHECK_EQUAL(real("sqrt(2)*sqrt(3)/sqrt(6)/8").decimal(2), "0.12");
  BOOST_CHECK_EQUAL(real("sqrt(1/64 + 1e-90)").decimal(2), "0.13");
}

BOOST_AUTO_TEST_CASE(bad_expressions_get_a_clear_error) {
  check_throws<ArithmeticError>([] { real("sqrt(1 - sqrt(2))"); }, {"negative"});
  check_throws([] { real("sqrt(2"); }, {"\")\""});
  check_throws([] { real("2 sqrt(2)"); }, {"character 3"});
  check_throws<LimitError>([] { real(std::string(100000, '(')); }, {"nested"});
  check_throws<IrrationalError>([] { q("sqrt(2)"); });
}

BOOST_AUTO_TEST_CASE(threads_may_share_a_value) {
  const Algebraic tie = real("sqrt(5 + sqrt(2)*sqrt(3)) - sqrt(5 + sqrt(6))");
  std::array<int, 4> signs{1, 1, 1, 1};
  std::vector<std::thread> threads;
  threads.reserve(signs.size());
  for (int& sign : signs) threads.emplace_back([&] { sign = tie.sign(); });
  for (std::thread& thread : threads) thread.join();
  BOOST_CHECK((signs == std::array{0, 0, 0, 0}));
}

BOOST_AUTO_TEST_CASE(signs_need_no_range_of_exponents) {
  const auto [least, most] = std::pair(mpfr_get_emin(), mpfr_get_emax());
  mpfr_set_emin(-1073);
  mpfr_set_emax(1024);
  mpfr_clear_flags();
  const Algebraic root = sqrt(Algebraic(2));
  BOOST_CHECK_EQUAL((root * q("1e400")).sign(), 1);
  BOOST_CHECK_EQUAL((-root * q("1e-400")).sign(), -1);
  BOOST_CHECK(floor(root * q("1e400")).str().starts_with("141421356"));
  BOOST_CHECK_EQUAL(mpfr_get_emax(), 1024);
  BOOST_CHECK_EQUAL(mpfr_flags_save(), 0);
  mpfr_set_emin(least);
  mpfr_set_emax(most);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
