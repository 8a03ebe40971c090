// Why IA asks for equal lengths: under one neutral prior no lie pays against IA, but one does against Fink's
// protocol.

#include <iostream>

#include <equicut/equicut.hpp>

int main() {
  using namespace equicut;
  const std::vector<Participant<Density>> agents{
      {"Ada", {Density::steps({3, 1})}, all_steps<Rational>(2, {1, 2, 3})},
      {"Ben", step_prior(permutations<Rational>({1, 2, 4, 8}))}};

  const auto ia = audit_accommodation(agents, {}, {.dsic = false});
  const auto lone_chooser = [](const std::vector<Density>& reports) {
    Queries queries(reports);
    return fink(queries);
  };
  const auto other = audit(agents, lone_chooser, {.dsic = false});

  std::cout << "IA:\n" << to_text(Scenario<Density>{"ia", {}, agents}, ia);
  std::cout << "\nFink:\n" << to_text(Scenario<Density>{"fink", {}, agents}, other);
  return *ia[1].neutral && ia[0].bic->amount == 0 && ia[1].bic->amount == 0 && other[0].bic->amount > 0 ? 0
                                                                                                        : 1;
}
