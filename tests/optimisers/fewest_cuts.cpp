#include "equicut/optimisers/fewest_cuts.hpp"

#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_optimisers_fewest_cuts)

BOOST_AUTO_TEST_CASE(the_search_meets_alons_bound) {
  Random random(16);
  for (const Shape shape : {Shape::flat, Shape::tied, Shape::mostly_zero, Shape::own_breaks}) {
    for (std::size_t parts = 1; parts <= 4; ++parts) {
      const auto densities = random.agents(shape, 3, shape == Shape::own_breaks ? 3 : 6);
      check_parts(search_perfect_partition({0, 1}, densities, parts), Piece(0, 1), densities,
                  3 * (parts - 1));
    }
  }
  check_throws<LimitError>(
      [&] {
        search_perfect_partition({0, 1}, random.agents(Shape::flat, 6, 24), 3, {.budget = 500});
      },
      {"budget", "plain"});
  check_throws([&] { search_perfect_partition({0, 1}, random.agents(Shape::sloped, 3, 3), 2); }, {"flat"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
