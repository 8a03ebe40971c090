#include "bench/measure.hpp"
#include "equicut/proofs/prove.hpp"
#include "tests/support/rivals.hpp"

namespace equicut::bench {
namespace {

void add_proof(const std::string& name, std::size_t agents, const std::string& property,
               const ProveOptions& options = {}) {
  add("prove/" + name + "/" + std::to_string(agents) + "/" + property, [=](benchmark::State& state) {
    const Proof proof = measure(state, [&] { return prove(name, agents, property, options); });
    state.counters["paths"] = static_cast<double>(proof.paths);
    state.SetLabel(std::string(name_of(proof.status)));
  });
}

const bool proofs_added = [] {
  add_proof("surplus", 2, "envy-free");
  for (const char* name : {"selfridge-conway", "selfridge-conway-partial", "aziz-mackenzie"})
    add_proof(name, 3, "envy-free");
  add_proof("waste-makes-haste", 3, "envy-free", {.least_share = Rational(1, 3)});
  add_proof("waste-makes-haste", 4, "envy-free", {.least_share = Rational(1, 7)});
  add_proof("four-envy-free", 4, "envy-free");
  add_proof("fink", 5, "proportional");
  for (const char* name : {"last-diminisher", "even-paz", "fink", "ia"}) add_proof(name, 8, "proportional");
  for (const char* property : {"expectation-identity", "truthful"}) add_proof("ia", 8, property);
  for (const char* name : {"last-diminisher", "even-paz", "fink"}) add_proof(name, 3, "envy-free");
  add("four-envy-free/10000", [](benchmark::State& state) {
    for (const auto& [name, count] : measure(state, [] { return test::divide_rivals(10'000); }))
      state.counters[name] = static_cast<double>(count);
  });
  return true;
}();

}  // namespace

}  // namespace equicut::bench
