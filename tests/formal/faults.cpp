#include "tests/formal/coq.hpp"

namespace equicut::test {
BOOST_FIXTURE_TEST_SUITE(formal_faults, CoqShell, *boost::unit_test::disabled())

void plant(const CoqShell& shell, const std::string& file, const std::string& right,
           const std::string& wrong) {
  std::string text = shell.read(file);
  const std::size_t place = text.find(right);
  BOOST_REQUIRE(place != std::string::npos);
  shell.write(file, text.replace(place, right.size(), wrong));
}

BOOST_AUTO_TEST_CASE(a_newcomer_who_picks_by_the_cutters_values_breaks_the_proof) {
  plant(*this, "formal/Definitions.v", "value g (offer k cutter r)", "value cutter.1 (offer k cutter r)");
  expect("formal/build", 2, {"Accommodation.v\", line"});
}

BOOST_AUTO_TEST_CASE(an_admitted_step_fails_the_build) {
  plant(*this, "formal/Main.v", "Proof. exact: check_accepts_only. Qed.", "Admitted.");
  expect("formal/build", 1, {"Axioms"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
