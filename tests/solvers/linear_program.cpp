#include "algorithms/solvers/basis.hpp"
#include "equicut/optimisers/optimal_envy_free.hpp"
#include "tests/reference/cgal_lp.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(linear_programs)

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
    BOOST_REQUIRE(detail::is_certified(program, solution) && solution.feasible == expected.feasible);
    BOOST_CHECK_EQUAL(!solution.ray.empty(), expected.feasible && !expected.maximum);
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
  BOOST_CHECK(!detail::is_certified(program, {true, {0, 0}, {}, {1, 0}}) &&
              !detail::is_certified(program, {true, {0, 0}, {}, {0, 1}}));
}

BOOST_AUTO_TEST_CASE(alike_agents_get_the_true_optimum) {
  Random random(62);
  for (int trial = 0; trial < 10; ++trial) {
    const auto agents = random.agents(Shape::nearly_equal, 3, 5);
    detail::LinearProgram plain{15, std::vector<detail::LinearConstraint>(5, {{}, true, 1})};
    const auto share = [&](std::size_t i, std::size_t c) {
      return agents[i].share({Rational(c, 5), Rational(c + 1, 5)});
    };
    for (std::size_t i = 0; i < 3; ++i) {
      for (std::size_t c = 0; c < 5; ++c) {
        plain.objective.push_back({5 * i + c, share(i, c)});
        plain.constraints[c].terms.push_back({5 * i + c, 1});
      }
      for (const std::size_t j : {(i + 1) % 3, (i + 2) % 3}) {
        auto& terms = plain.constraints.emplace_back(detail::LinearConstraint{{}, false, 0}).terms;
        for (std::size_t c = 0; c < 5; ++c)
          terms.insert(terms.end(), {{5 * j + c, share(i, c)}, {5 * i + c, -share(i, c)}});
      }
    }
    const auto own = shares(agents, optimal_envy_free(agents));
    BOOST_CHECK_EQUAL(own[0] + own[1] + own[2], oracle::solve_by_cgal(plain).maximum.value());
  }
}

BOOST_AUTO_TEST_CASE(it_can_be_cancelled_between_pivots) {
  check_throws<Cancelled>([] {
    optimal_envy_free(Random(1).agents(Shape::flat, 8, 20),
                      {.progress = [](const Progress& p) { return p.done < 5; }});
  });
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
