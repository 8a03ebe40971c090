#include "algorithms/solvers/linear_program.hpp"

#include "algorithms/solvers/basis.hpp"
#include "tests/reference/cgal_lp.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_solvers_linear_program)

// Small factors make it degenerate. Kind 1 has near ties, and kind 2 numbers past the range of a double.
detail::LinearProgram random_program(Random& random, std::size_t kind) {
  const auto number = [&]() -> Rational {
    const Rational small = random.between(-2, 3);
    return kind == 1                           ? small + Rational(random.between(-2, 2)) / q("1e17")
           : kind == 2 && random.below(4) == 0 ? small * pow(q("1e330"), random.between(-1, 1))
                                               : small;
  };
  detail::LinearProgram program{1 + random.below(14)};
  for (std::size_t v = 0; v < program.variables; ++v) program.objective.push_back({v, number()});
  for (std::size_t rows = 1 + random.below(12); rows > 0; --rows) {
    detail::LinearConstraint row{
        {}, random.below(5) == 0, random.below(3) == 0 ? 0 : number() + 1, random.below(4) == 0};
    row.rarely_binds = row.rarely_binds && !row.equality;
    for (std::size_t v = 0; v < program.variables; ++v) row.terms.push_back({v, number()});
    program.constraints.insert(program.constraints.end(), random.below(5) == 0 ? 2 : 1, row);
  }
  return program;
}

BOOST_AUTO_TEST_CASE(answers_match_the_oracle) {
  Random random(60);
  std::array<int, 3> seen{};
  for (std::size_t trial = 0; trial < 450; ++trial) {
    const detail::LinearProgram program = random_program(random, trial % 3);
    const detail::LinearSolution solution = detail::solve(program);
    const oracle::LpAnswer expected = oracle::solve_by_cgal(program);
    BOOST_REQUIRE(detail::is_certified(program, solution));
    BOOST_REQUIRE_EQUAL(solution.feasible, expected.feasible);
    const bool unbounded = expected.feasible && !expected.maximum;
    BOOST_CHECK_EQUAL(!solution.ray.empty(), unbounded);
    if (expected.maximum)
      BOOST_CHECK_EQUAL(detail::sum_at(program.objective, solution.values), *expected.maximum);
    ++seen.at(expected.maximum ? 0 : expected.feasible ? 1 : 2);
  }
  for (const int count : seen) BOOST_CHECK_GT(count, 40);
}

BOOST_AUTO_TEST_CASE(any_basis_leads_to_the_answer) {
  Random random(61);
  for (std::size_t trial = 0; trial < 200; ++trial) {
    const detail::LinearProgram program = random_program(random, 0);
    detail::Basis basis;
    for (std::size_t k = 0; k < std::min(program.variables, program.constraints.size());
         k += 1 + random.below(2)) {
      basis.variables.push_back(k);
      basis.rows.push_back(k);
    }
    BOOST_CHECK(detail::is_certified(program, detail::pivot_from(basis, program, detail::Job({}))));
  }
}

BOOST_AUTO_TEST_CASE(a_false_ray_is_caught) {
  const detail::LinearProgram program{2, {{{{0, 1}, {1, -1}}, false, 1}}, {{0, 1}}};
  BOOST_CHECK(detail::is_certified(program, {true, {0, 0}, {}, {1, 1}}));
  BOOST_CHECK(!detail::is_certified(program, {true, {0, 0}, {}, {1, 0}}));
  BOOST_CHECK(!detail::is_certified(program, {true, {0, 0}, {}, {0, 1}}));
}

BOOST_AUTO_TEST_CASE(a_forged_certificate_is_rejected) {
  detail::LinearProgram program{
      2, {{{{0, 1}, {1, q("1/2")}}, false, 2}, {{{0, 1}}, false, 1}}, {{0, 3}, {1, 1}}};
  const detail::LinearSolution best = detail::solve(program);
  BOOST_CHECK((best.values == std::vector<Rational>{1, 2}));
  BOOST_CHECK(!is_certified(program, {true, {1, 1}, best.multipliers}));
  BOOST_CHECK(!is_certified(program, {true, {0, 5}, best.multipliers}));
  BOOST_CHECK(!is_certified(program, {false, {}, {-1, 0}}));
  program.constraints.push_back({{{1, 1}}, true, 5});
  BOOST_CHECK(!detail::solve(program).feasible);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
