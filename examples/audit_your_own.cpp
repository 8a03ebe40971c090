// Audits a mechanism of one's own: each half of the cake goes to whoever claims to like it more.

#include <iostream>

#include <equicut/equicut.hpp>

using namespace equicut;

Allocation highest_bidder(const std::vector<Density>& reports) {
  Allocation pieces(2);
  for (const Piece& half : {Piece(0, Rational(1, 2)), Piece(Rational(1, 2), 1)}) {
    pieces[reports[0].share(half) >= reports[1].share(half) ? 0 : 1] |= half;
  }
  return pieces;
}

int main() {
  const Prior<Density> prior = step_prior(permutations<Rational>({3, 2}));
  const std::vector<Density> lies = all_steps<Rational>(2, {0, 1, 2});
  const Scenario<Density> scenario{"highest bidder", {}, {{"Ada", prior, lies}, {"Ben", prior, lies}}};
  const Audit result = audit(scenario.agents, highest_bidder);
  std::cout << to_text(scenario, result);
  return result[1].bic->amount > 0 ? 0 : 1;
}
