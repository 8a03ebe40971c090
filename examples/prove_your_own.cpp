// A protocol for three agents with a slip, its counterexample, the repair and the proof.

#include <algorithm>
#include <iostream>

#include <equicut/equicut.hpp>
#include <equicut/proofs/prove.hpp>

using namespace equicut;

// All mark a third, and the leftmost mark gets the cake up to it. The other two play cut and choose on the
// rest.
auto thirds(bool halves_the_rest) {
  return [=]<class Number>(Queries<Number>& q) {
    const auto [left, right] = q.cake();
    std::vector<Number> marks;
    for (std::size_t i = 0; i < 3; ++i) marks.push_back(q.cut(i, left, Rational(1, 3)));
    const auto first = static_cast<std::size_t>(std::min_element(marks.begin(), marks.end()) - marks.begin());
    const std::size_t cutter = (first + 1) % 3;
    const std::size_t chooser = (first + 2) % 3;
    const Number& from = marks[first];

    // The slip: half of the whole cake is more than half of what is left.
    const Number share = halves_the_rest ? q.eval(cutter, {from, right}) / 2 : Rational(1, 2);
    const Number middle = q.cut(cutter, from, share);
    BasicAllocation<Number> pieces(3);
    pieces[first] = {left, from};
    pieces[cutter] = {from, middle};
    pieces[chooser] = {middle, right};
    if (q.eval(chooser, {from, middle}) > q.eval(chooser, {middle, right}))
      std::swap(pieces[cutter], pieces[chooser]);
    return pieces;
  };
}

int main() {
  const Proof slip = prove(thirds(false), 3, "proportional");
  const Proof repair = prove(thirds(true), 3, "proportional");
  std::cout << to_text(slip) << '\n' << to_text(repair);

  // The same code runs on real densities, with roots if it needs them.
  Queries sloped(std::vector(3, AlgebraicDensity::polyline({{0, 0}, {1, 2}})));
  std::cout << thirds(true)(sloped)[0] << '\n';
  return slip.status == ProofStatus::refuted && repair.status == ProofStatus::proved ? 0 : 1;
}
