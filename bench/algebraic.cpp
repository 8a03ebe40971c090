#include "bench/measure.hpp"
#include "equicut/optimisers/fewest_cuts.hpp"

namespace equicut::bench {
namespace {

void root_chain(benchmark::State& state) {
  measure(state, [] {
    Algebraic x;
    for (int i = 0; i < 50; ++i) x = sqrt(x * x + Rational(1, 50));
    return x == 1;
  });
}

void algebraic_split(benchmark::State& state) {
  const auto density = to_algebraic(Random(1).agents(Shape::sloped, 1, 100)[0]);
  count_pieces(state, measure(state, [&] {
                 return split_equal<Algebraic>({0, 1}, density, 100, {SplitRule::algebraic});
               }));
}

void written_read_and_checked(benchmark::State& state) {
  const BasicCakeInstance<Algebraic> instance{{"a", "b", "c", "d"},
                                              to_algebraic(Random(1).agents(Shape::sloped, 4, 5))};
  count_pieces(state, measure(state, [&] {
                 BasicDivision<Algebraic> division{
                     "ia", "algebraic", incremental_accommodation(instance.agents, {SplitRule::algebraic})};
                 division.shares = shares(instance.agents, division.pieces);
                 auto stated = read_pieces(Json::parse(to_json(instance, division).dump()), instance);
                 for (const Finding& finding :
                      judge(instance, stated, {{"partition", "proportional", "stated-shares"}})) {
                   if (finding.status != Status::holds) state.SkipWithError("the result is wrong");
                 }
                 return stated.pieces;
               }));
}

void add_fewest_cuts(std::size_t densities, std::size_t parts, std::size_t cells) {
  add("fewest_cuts/" + std::to_string(densities) + "x" + std::to_string(parts) + "x" + std::to_string(cells),
      [=](benchmark::State& state) {
        const auto agents = Random(1).agents(Shape::flat, densities, cells);
        count_pieces(state, measure(state, [&] { return search_perfect_partition({0, 1}, agents, parts); }));
      });
}

const bool algebraic_added = [] {
  add("algebraic/chain_of_50", root_chain);
  add("algebraic/split_100x100", algebraic_split);
  add("algebraic/ia_4x5", written_read_and_checked);
  add_fewest_cuts(2, 100, 1000);
  add_fewest_cuts(6, 2, 24);
  add_fewest_cuts(3, 3, 10);
  return true;
}();

}  // namespace
}  // namespace equicut::bench
