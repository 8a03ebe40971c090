#include "tests/support/shell.hpp"

namespace equicut::test {
BOOST_FIXTURE_TEST_SUITE(test_proofs_smt, Shell)

// conda-forge has no cvc5. There, Z3's own command at least reads the file afresh.
std::string solver(const Shell& shell) { return shell.run("command -v cvc5").status == 0 ? "cvc5" : "z3"; }

BOOST_AUTO_TEST_CASE(a_second_solver_agrees) {
  for (const std::string question :
       {"cut-and-choose --agents 2 --property envy-free", "even-paz --agents 3 --property proportional",
        "ia --agents 3 --property proportional", "ia --agents 3 --property truthful",
        "aziz-mackenzie --agents 3 --least-share 1/3", "last-diminisher --agents 3 --property envy-free"}) {
    const Outcome outcome = run("equicut prove --format json --smt q.smt2 " + question);
    const bool proved = outcome.json()["status"] == "proved";
    BOOST_CHECK_EQUAL(outcome.status, proved ? 0 : 1);
    BOOST_CHECK_NE(proved, question.starts_with("last"));
    BOOST_CHECK_EQUAL(run(solver(*this) + " q.smt2").out, proved ? "unsat\n" : "sat\n");
  }
  expect("equicut prove fink --agents 3 --property proportional --budget 2", 3, {"undecided"});
}

BOOST_AUTO_TEST_CASE(a_folder_gets_a_question_for_each_lemma) {
  const Json proof =
      run("equicut prove aziz-mackenzie --agents 3 --property envy-free --format json --smt parts/").json();
  BOOST_CHECK(proof["status"] == "proved");
  BOOST_CHECK_EQUAL(run("ls parts").out, "01-ranked-split.smt2\n02-cut-and-choose.smt2\nmain.smt2\n");
  BOOST_CHECK_EQUAL(run("for f in parts/*; do " + solver(*this) + " $f; done").out, "unsat\nunsat\nunsat\n");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
