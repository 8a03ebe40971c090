#include "tests/support/shell.hpp"

namespace equicut::test {
BOOST_FIXTURE_TEST_SUITE(goods_commands, Shell)

BOOST_AUTO_TEST_CASE(allocates_and_checks) {
  const std::string file = " examples/data/heirlooms.csv";
  expect("equicut allocate" + file, 0, {"piano", "Checked exactly", "ef1"});
  expect("equicut allocate --mechanism serial-dictatorship --format json -o r.json" + file, 0);
  expect("equicut check" + file + " r.json --require pareto,fpo", 0, {"weights"});
  expect("equicut check" + file + " r.json --require ef1", 1, {"without its best item"});
  write("a.json", "[[5, 4, 3, 2], [6, 1, 2, 3]]");
  write("r.json", R"({"agents": [{"bundle": [0, 1]}, {"bundle": [2, 3]}]})");
  expect("equicut check a.json r.json --require pareto --budget 2", 3, {"undecided", "--budget"});
  expect("equicut convert --goods" + file, 0, {"\"items\""});
}

BOOST_AUTO_TEST_CASE(audits_all_orders_and_shows_misprints) {
  write("s.json",
        R"({"mechanism": "rr-pass", "agents": [{"prior": {"orders": 3}}, {"prior": {"orders": 3}}]})");
  BOOST_CHECK(
      run("equicut audit s.json --report-heights 0,1 --format json").json()["agents"][1]["bic_gain"] == "0");
  BOOST_CHECK(run("equicut interim --agents 2 --items 3 --format json").json()["positional"][1][0] == "2/3");
  expect("equicut verify lemma-1-as-printed lemma-2-as-printed", 0, {"fails", "values"});
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_FIXTURE_TEST_SUITE(slow_verify, Shell)

BOOST_AUTO_TEST_CASE(every_numbered_statement_has_a_row_and_only_misprints_fail) {
  const Outcome outcome = run("equicut verify --format json --dimacs formulas");
  BOOST_CHECK_EQUAL(outcome.status, 0);
  const Json report = outcome.json();
  std::size_t numbered = 0;
  for (const Json& claim : *report["claims"].get_if<Json::Array>()) {
    const std::string id = *claim["id"].get_if<std::string>();
    BOOST_CHECK_MESSAGE((claim["status"] == "fails") == id.ends_with("-as-printed") && claim["cases"] != 0,
                        id);
    numbered += std::isdigit(id.back()) != 0 ? 1 : 0;
  }
  BOOST_CHECK_EQUAL(numbered, 19);
  BOOST_CHECK(read("formulas/theorem-2-items5.cnf").starts_with("p cnf "));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
