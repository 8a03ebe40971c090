#include "bench/measure.hpp"
#include "equicut/claims/verify.hpp"

namespace equicut::bench {
namespace {

void checked_round_robin(benchmark::State& state) {
  std::vector<std::vector<Rational>> rows;
  for (const Valuation& agent : Random(1).valuations(100, 10'000, 1000)) rows.push_back(agent.values());
  measure(state, [&] {
    const std::vector<Valuation> agents(rows.begin(), rows.end());
    const GoodsAllocation bundles = round_robin_pass(agents);
    return check_ef1(agents, bundles) && check_sd_plus_efficient(agents, bundles);
  });
}

// Values from `least` to `most`, which are the same for all agents or drawn for each.
void add_ties(bool are_identical, std::size_t agents, std::size_t items, std::int64_t least,
              std::int64_t most) {
  auto values = Sampler(1, least, most).valuations(agents, items);
  if (are_identical) values.assign(agents, Valuation(values[0]));
  const std::string name = std::string("goods/ties/") + (are_identical ? "identical/" : "") +
                           std::to_string(agents) + "x" + std::to_string(items) + "/" +
                           std::to_string(least) + "-" + std::to_string(most);
  add(name + "/nash", [=](benchmark::State& state) {
    measure(state, [&] { return maximise_welfare(values, Welfare::nash); });
  });
  add(name + "/raw_leximin", [=](benchmark::State& state) {
    measure(state, [&] { return maximise_raw_welfare(values, Welfare::leximin); });
  });
}

const bool goods_added = [] {
  add("goods/rr-pass_checked/100x10000", checked_round_robin);
  add("goods/interim/10x200",
      [](benchmark::State& state) { measure(state, [] { return positional_interim(10, 200); }); });
  for (const std::string name : {"utilitarian", "nash", "egalitarian", "leximin"}) {
    add("goods/" + name + "/5x18", [=](benchmark::State& state) {
      const auto agents = Random(1).valuations(5, 18, 100);
      measure(state, [&] { return allocate(agents, name); });
    });
  }
  for (const auto& [name, agents, items] :
       {std::tuple("egalitarian", 10U, 50U), {"leximin", 10, 50}, {"nash", 50, 150}}) {
    for (std::uint64_t seed = 1; seed <= 3; ++seed) {
      add(std::string("goods/") + name + "/" + std::to_string(agents) + "x" + std::to_string(items) +
              "/seed" + std::to_string(seed),
          [values = Random(seed).valuations(agents, items, 1000), name = name](benchmark::State& state) {
            measure(state, [&] { return allocate(values, name); });
          });
    }
  }
  add_ties(false, 5, 12, 1'000'000, 1'000'002);
  add_ties(false, 8, 24, 100, 102);
  add_ties(false, 10, 50, 0, 1);
  add_ties(false, 10, 55, 1, 3);
  add_ties(true, 10, 50, 1, 100);
  add_ties(true, 10, 50, 1, 1'000'000);
  add("verify", [](benchmark::State& state) { measure(state, [] { return verify(); }); });
  return true;
}();

}  // namespace
}  // namespace equicut::bench
