// Lemma 7: when agent t arrives, an earlier piece keeps (t-1)/t of its value on average, to any density.

#include <iostream>

#include <equicut/equicut.hpp>

int main() {
  using namespace equicut;
  const Density cutter = Density::steps({3, 1});
  const Density bystander = Density::polyline({{0, 0}, {1, 2}});
  const auto agents = with_neutral_priors({{"cutter", {cutter}}}, 3, symmetric_prior);

  // By hand, for round 2.
  const Prior<Density>& prior = agents[1].prior;
  Rational expected;
  for (std::size_t t = 0; t < prior.size(); ++t) {
    const Allocation pieces = incremental_accommodation(std::vector{cutter, prior.types()[t]});
    expected += prior.probabilities()[t] * bystander.share(pieces[0]);
  }
  std::cout << "To a bystander, the cutter keeps " << expected << " of the cake on average.\n";

  // And for every round, history and piece.
  const auto verdict = check_expectation_identity(agents, accommodation_mechanism(), {bystander});
  std::cout << "The identity " << (verdict ? "holds" : "fails") << " in " << verdict.cases << " cases.\n";
  return verdict && expected == Rational(1, 2) ? 0 : 1;
}
