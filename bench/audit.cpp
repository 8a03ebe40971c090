#include "bench/measure.hpp"

namespace equicut::bench {
namespace {

// 50 types an agent, on 6 cells with heights 0..9.
std::vector<Participant<Density>> random_priors(std::size_t count) {
  Random random(1);
  std::vector<Participant<Density>> agents;
  while (agents.size() < count) {
    std::vector<std::vector<Rational>> heights(50, std::vector<Rational>(6));
    for (auto& type : heights) {
      for (Rational& height : type) height = random.between(0, 9);
    }
    agents.push_back({"", step_prior<Rational>(heights)});
  }
  return agents;
}

void add_audit(const std::string& name, std::size_t count, const std::vector<std::size_t>& audited) {
  add("audit/" + name, [=](benchmark::State& state) {
    const auto agents = random_priors(count);
    measure(state, [&] {
      return audit_accommodation(agents, {}, {.agents = audited, .dsic = false, .neutral = false});
    });
  });
}

const bool audit_added = [] {
  add_audit("all_of_4", 4, {});
  add_audit("first_of_7", 7, {0});
  return true;
}();

}  // namespace
}  // namespace equicut::bench
