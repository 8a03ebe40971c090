#include "equicut/proofs/mechanism_search.hpp"

#include "algorithms/proofs/small_instances.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_proofs_mechanism_search)

BOOST_AUTO_TEST_CASE(the_sat_encoding_agrees_with_the_auditor) {
  // With one admitted allocation for each profile, the formula is satisfiable exactly if that mechanism is
  // DSIC.
  const auto types = detail::all_valuations(3, {0, 1, 2});
  for (const auto mechanism : {round_robin_pass, round_robin, serial_dictatorship, all_but_worst}) {
    MechanismSearch search{
        types, [&](const auto& agents, const auto& bundles) { return bundles == mechanism(agents); }};
    const Audit result = audit(std::vector<Participant<Valuation>>(2, {"", types}), mechanism);
    BOOST_CHECK_EQUAL(find_mechanism(search).has_value(),
                      result[0].dsic->amount + result[1].dsic->amount == 0);
    search.non_dictatorial = true;
    BOOST_CHECK_EQUAL(find_mechanism(search).has_value(), mechanism == all_but_worst);
    BOOST_CHECK(to_dimacs(search).starts_with("p cnf "));
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
