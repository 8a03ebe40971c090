#include <equicut/claims/verify.hpp>
#include <equicut/equicut.hpp>
#include <equicut/optimisers/envy_free.hpp>

// The third agent's crumbs differ by less than the least normal double.
bool divides_fairly() {
  using namespace equicut;
  const Rational h = Rational::parse("1e-300");
  const Rational tiny = Rational::parse("1e-9");
  const std::vector agents{
      Density::steps({1}), Density::steps({1, 2}),
      Density::steps_between({0, Rational(1, 6) - tiny, Rational(1, 2), 1}, {h * (1 + tiny), h, 1})};
  return check_proportional(agents, incremental_accommodation(agents)) &&
         check_envy_free(agents, optimal_envy_free(agents)) &&
         all_stand(verify({.claims = {"lemma-9-proved"}}));
}
