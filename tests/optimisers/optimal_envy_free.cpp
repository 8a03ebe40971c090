#include "equicut/optimisers/catalogue.hpp"
#include "equicut/optimisers/envy_free.hpp"
#include "tests/reference/cgal_lp.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_optimisers_optimal_envy_free)

BOOST_AUTO_TEST_CASE(the_optimum_gives_up_welfare_only_for_envy) {
  // Unconstrained, the first would get 2/5 and the second 1.
  const std::vector agents{Density::steps({3, 2}), Density::steps({1, 0})};
  BOOST_CHECK((shares(agents, optimal_envy_free(agents)) == std::vector{q("1/2"), q("5/6")}));
  Random random(23);
  for (int trial = 0; trial < 20; ++trial) {
    const Comparison rows = compare(random.agents(Shape::own_breaks, 3, 3));
    for (const Performance& row : rows) {
      if (row.skipped.empty() && row.greatest_envy == 0) {
        BOOST_CHECK_LE(row.total_share, rows.back().total_share);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(the_exact_optimum_refuses_slopes) {
  check_throws(
      [] {
        optimal_envy_free({Density::uniform(), Density::polyline({{0, 0}, {1, 1}})});
      },
      {"flat", "agent 2"});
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
