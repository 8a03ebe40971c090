#include "equicut/lp/compare.hpp"

#include "equicut/error.hpp"
#include "equicut/lp/optimal_envy_free.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut {
namespace {

Division best_without_envy(const std::vector<Density>& agents, const DivideOptions& options) {
  return {.pieces = optimal_envy_free(agents, options.control)};
}

BasicDivision<Algebraic> refuse_irrational(const std::vector<AlgebraicDensity>& /*agents*/,
                                           const DivideOptions& /*options*/) {
  throw InputError("optimal-envy-free needs flat densities with rational numbers");
}

}  // namespace

template <class Number>
std::vector<NamedMechanism<Number>> all_cake_mechanisms() {
  std::vector<NamedMechanism<Number>> all = cake_mechanisms<Number>();
  all.push_back({"optimal-envy-free", {"partition", "proportional", "envy-free"}, {}});
  if constexpr (std::same_as<Number, Rational>) {
    all.back().run = best_without_envy;
  } else {
    all.back().run = refuse_irrational;
  }
  return all;
}

template <class Number>
Comparison compare(const std::vector<BasicDensity<Number>>& agents, const Control& control) {
  Comparison comparison;
  for (const NamedMechanism<Number>& mechanism : all_cake_mechanisms<Number>()) {
    try {
      comparison.push_back(evaluate(agents, mechanism, control));
    } catch (const IrrationalError&) {
      if constexpr (std::same_as<Number, Rational>) {
        comparison.push_back(
            evaluate(to_algebraic(agents), all_cake_mechanisms<Algebraic>()[comparison.size()], control));
      } else {
        throw;
      }
    }
  }
  return comparison;
}

#define INSTANTIATE(N)                                           \
  template std::vector<NamedMechanism<N>> all_cake_mechanisms(); \
  template Comparison compare(const std::vector<BasicDensity<N>>&, const Control&);
EQUICUT_FOR_EACH_NUMBER(INSTANTIATE)
#undef INSTANTIATE

}  // namespace equicut
