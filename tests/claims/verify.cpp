#include "tests/support/shell.hpp"

namespace equicut::test {
BOOST_FIXTURE_TEST_SUITE(test_claims_verify, Shell)

BOOST_AUTO_TEST_CASE(verify_takes_claims_by_name) {
  expect("equicut verify theorem-7 literal-neutrality --prior examples/data/biased_scenario.json", 0,
         {"illustrated", "the given prior"});
  expect("equicut verify lemma-77", 2, {"did you mean"});
}

BOOST_AUTO_TEST_CASE(claims_rest_on_fair_cases) {
  const auto claim = [&](const std::string& arguments) {
    return run("equicut verify --format json " + arguments).json()["claims"][0];
  };
  BOOST_CHECK(claim("literal-neutrality --prior cases/faults/ties_first.json")["status"] == "illustrated");
  expect("sed s/first/uniform/ cases/faults/ties_first.json >u.json", 0);
  BOOST_CHECK(claim("literal-neutrality --prior u.json")["status"] == "holds");
  const Json values = claim("lemma-2-as-printed")["witness"]["values"];
  BOOST_CHECK_NE(values[0], Json::parse(R"(["0", "0"])"));
  BOOST_CHECK_NE(values[1], Json::parse(R"(["0", "0"])"));
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_FIXTURE_TEST_SUITE(slow_claims_verify, Shell)

BOOST_AUTO_TEST_CASE(every_numbered_statement_has_a_row_and_only_misprints_fail) {
  const Outcome outcome = run("equicut verify --format json --dimacs formulas");
  BOOST_CHECK_EQUAL(outcome.status, 0);
  const Json report = outcome.json();
  std::size_t numbered = 0;
  for (const Json& claim : *report["claims"].get_if<Json::Array>()) {
    const std::string id = *claim["id"].get_if<std::string>();
    BOOST_TEST_CONTEXT(id) {
      BOOST_CHECK_EQUAL(claim["status"] == "fails", id.ends_with("-as-printed"));
      BOOST_CHECK_NE(claim["cases"], 0);
    }
    numbered += std::isdigit(id.back()) != 0 ? 1 : 0;
  }
  BOOST_CHECK_EQUAL(numbered, 19);
  BOOST_CHECK(read("formulas/theorem-2-items5.cnf").starts_with("p cnf "));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
