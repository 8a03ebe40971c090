// Whatever a user puts together, a call that cannot use it throws one of our errors.

#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_error)

BOOST_AUTO_TEST_CASE(missing_functions_and_wild_indices) {
  const std::vector<Participant<Density>> agents(2, {"", {Density::uniform()}});
  for (const auto& call : std::vector<std::function<void()>>{
           [] { static_cast<void>(NamedMechanism<Rational>{}.divide({Density::uniform()})); },
           [&] { audit(agents, NamedMechanism<Rational>{}.mechanism()); },
           [&] { with_neutral_priors(agents, 2, {}); },
           [] { check_pick_average(Piece(0, 1), Density::uniform(), 1, 2, {}, {}); },
           [&] { static_cast<void>(agents[0].message(1)); }, [] { to_json(Scenario<Density>{}); },
           [&] {
             to_text(Scenario<Density>{"ia", {}, agents}, Audit{{.agent = 2}});
           }}) {
    check_throws(call);
  }
  check_throws<LimitError>([] { static_cast<void>(Rational(1).decimal(SIZE_MAX)); });
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
