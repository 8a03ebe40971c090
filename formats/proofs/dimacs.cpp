#include <algorithm>

#include <fmt/format.h>

#include "algorithms/proofs/small_instances.hpp"

namespace equicut {

std::string to_dimacs(const MechanismSearch& search) {
  const detail::Clauses formula = detail::clauses_of(search);
  std::string text = fmt::format("p cnf {} {}\n", formula.variables, std::ranges::count(formula.literals, 0));
  for (const int literal : formula.literals) {
    text.append(std::to_string(literal)).push_back(literal == 0 ? '\n' : ' ');
  }
  return text;
}

}  // namespace equicut
