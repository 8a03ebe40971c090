#include "equicut/optimisers/fewest_cuts.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(perfect)

template <class Number>
void check_parts(const std::vector<BasicPiece<Number>>& parts, const BasicPiece<Number>& piece,
                 const std::vector<BasicDensity<Number>>& densities, std::size_t most_cuts) {
  BOOST_CHECK(check_perfect(densities, parts) && unite(parts) == piece);
  Number length;
  for (const auto& part : parts) length += part.length();
  BOOST_CHECK_EQUAL(length, piece.length());
  BOOST_CHECK_LE(count_intervals(parts), piece.size() + most_cuts);
}

AlgebraicPiece promoted(const Piece& piece) {
  AlgebraicPiece result;
  for (const auto& [left, right] : piece) result |= {left, right};
  return result;
}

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

BOOST_AUTO_TEST_CASE(the_checker_catches_a_planted_imbalance) {
  const Rational cut = q("1/2") + q("1e-30");
  const auto verdict =
      check_perfect({Density::steps({1, 0, 1}), Density::uniform()}, Allocation{{0, cut}, {cut, 1}});
  BOOST_CHECK(verdict.witness.value().agent == 1 && verdict.witness->value == cut &&
              verdict.witness->due == q("1/2"));
}

BOOST_AUTO_TEST_CASE(accommodation_works_on_algebraic_numbers) {
  Random random(18);
  for (const Shape shape : {Shape::sloped, Shape::mixed, Shape::tied}) {
    const auto rational = random.agents(shape, 3, 4);
    const auto agents = to_algebraic(rational);
    const AlgebraicAllocation exact = incremental_accommodation(agents, {SplitRule::algebraic});
    BOOST_CHECK(check_partition<Algebraic>({0, 1}, exact) && check_proportional(agents, exact));

    // Neither an irrational scale nor an irrational later agent changes an offer.
    const Algebraic root = sqrt(Algebraic(2));
    BasicAccommodation<Algebraic> mechanism({.trace = true});
    mechanism.add_all(
        {agents[0].scaled(root), agents[1], AlgebraicDensity::steps_between({0, root / 2, 1}, {1, root})});
    Accommodation plain({.trace = true});
    plain.add_all(rational);
    for (std::size_t o = 0; o < 3; ++o) {
      BOOST_CHECK_EQUAL(mechanism.trace()[o].crumbs[0], promoted(plain.trace()[o].crumbs[0]));
    }
  }
  check_throws<LimitError>(
      [&] {
        incremental_accommodation(to_algebraic(random.agents(Shape::sloped, 9, 5)), {SplitRule::algebraic});
      },
      {"window"});
}

BOOST_AUTO_TEST_CASE(the_expectation_identity_holds_at_irrational_cuts) {
  const auto cutter = AlgebraicDensity::polyline({{0, 0}, {q("1/2"), 3}, {1, 1}});
  const auto crumbs = split_equal<Algebraic>({0, 1}, cutter, 2, {SplitRule::algebraic});
  const auto& [left, right] = crumbs[0].intervals()[0];
  BOOST_REQUIRE(!left.to_rational());
  const auto likes = [&, &a = left, &b = right](int inside) {
    return AlgebraicDensity::steps_between({0, a, b, 1}, {1, inside, 1});
  };
  std::vector<Participant<AlgebraicDensity>> agents{{"A", {cutter}}, {"B", {likes(0), likes(2)}}};
  const auto mechanism = accommodation_mechanism<Algebraic>({SplitRule::algebraic});
  BOOST_CHECK(check_neutral(agents, 1, {{SplitRule::algebraic}}));
  BOOST_CHECK(check_expectation_identity(agents, mechanism, {likes(5)}));
  agents[1].prior = {likes(0)};
  BOOST_CHECK(!check_expectation_identity(agents, mechanism, {likes(5)}));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
