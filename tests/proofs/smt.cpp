#include "tests/support/shell.hpp"

namespace equicut::test {
BOOST_FIXTURE_TEST_SUITE(test_proofs_smt, Shell)

BOOST_AUTO_TEST_CASE(a_second_solver_agrees) {
  // conda-forge has no cvc5. There, Z3's own command at least reads the file afresh.
  const std::string solver = run("command -v cvc5").status == 0 ? "cvc5" : "z3";
  for (const std::string question :
       {"cut-and-choose --agents 2 --property envy-free", "even-paz --agents 3 --property proportional",
        "ia --agents 3 --property proportional", "ia --agents 3 --property truthful",
        "last-diminisher --agents 3 --property envy-free"}) {
    const Outcome outcome = run("equicut prove --format json --smt q.smt2 " + question);
    const bool proved = outcome.json()["status"] == "proved";
    BOOST_CHECK_EQUAL(outcome.status, proved ? 0 : 1);
    BOOST_CHECK_NE(proved, question.starts_with("last"));
    BOOST_CHECK_EQUAL(run(solver + " q.smt2").out, proved ? "unsat\n" : "sat\n");
  }
  expect("equicut prove fink --agents 3 --property proportional --budget 2", 3, {"undecided"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
