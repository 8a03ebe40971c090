#include "tests/support/check.hpp"
#include "tests/support/instances.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_split_perfect)

BOOST_AUTO_TEST_CASE(the_plain_construction_serves_any_densities) {
  Random random(14);
  for (const Shape shape : all_shapes) {
    for (std::size_t parts = 1; parts <= 5; ++parts) {
      const auto densities = random.agents(shape, 3, 4);
      const Piece piece = random.piece();
      const std::size_t cells = piece.size() + 9;
      check_parts(perfect_partition(piece, densities, parts), piece, densities, 2 * cells * (parts - 1));
    }
  }
  BOOST_CHECK_EQUAL(count_intervals(perfect_partition(Piece(0, 1), {Density::steps({1, 2, 3, 4})}, 3)),
                    4 * 2 + 1);
}

BOOST_AUTO_TEST_CASE(one_or_two_densities_meet_alons_bound) {
  Random random(15);
  for (std::size_t trial = 0; trial < 300; ++trial) {
    const Shape other = std::array{Shape::tied, Shape::mixed, Shape::sloped, Shape::mostly_zero}[trial % 4];
    auto densities = to_algebraic(random.agents(other, 1, 1 + random.below(6)));
    if (trial % 5 != 0) {
      densities.push_back(to_algebraic(random.agents(Shape::tied, 1, 1 + random.below(6))[0]));
    }
    const AlgebraicPiece piece = promoted(trial % 3 == 0 ? random.piece() : Piece(0, 1));
    const std::size_t parts = 1 + random.below(7);
    check_parts(alon_partition(piece, densities, parts), piece, densities, densities.size() * (parts - 1));
  }
  const auto thirds = alon_partition<Algebraic>({0, 1}, {AlgebraicDensity::polyline({{0, 0}, {1, 2}})}, 3);
  BOOST_CHECK_EQUAL(thirds[1], AlgebraicPiece(sqrt(Algebraic(q("1/3"))), sqrt(Algebraic(q("2/3")))));
  check_throws([&] { alon_partition({0, 1}, random.agents(Shape::sloped, 2, 3), 2); }, {"quartic"});
}

BOOST_AUTO_TEST_CASE(split_equal_is_the_perfect_partition_for_value_and_length) {
  Random random(17);
  for (const Shape shape : {Shape::flat, Shape::sloped, Shape::mixed, Shape::sawtooth}) {
    for (std::size_t parts = 1; parts <= 9; ++parts) {
      const std::vector densities{to_algebraic(random.agents(shape, 1, 6)[0]), AlgebraicDensity::uniform()};
      const auto crumbs = split_equal<Algebraic>({0, 1}, densities[0], parts, {SplitRule::algebraic});
      check_parts(crumbs, AlgebraicPiece(0, 1), densities, 2 * (parts - 1));
      BOOST_CHECK(crumbs == alon_partition({0, 1}, densities, parts));
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
