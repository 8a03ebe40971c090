#include "tests/support/shell.hpp"

namespace equicut::test {
BOOST_FIXTURE_TEST_SUITE(test_cli_incentive_commands, Shell)

const std::string biased = " examples/data/biased_scenario.json";

BOOST_AUTO_TEST_CASE(a_lie_replays_through_divide) {
  const Json witness = run("equicut audit --format json" + biased).json()["agents"][0]["dsic_witness"];
  write("truth.json", witness["truthful_instance"].dump());
  write("lie.json", witness["lying_instance"].dump());
  BOOST_CHECK(run("equicut divide truth.json --format json").json()["agents"][0]["share"] ==
              witness["truthful"]);
  const Json judged =
      run("equicut divide lie.json --format json | equicut check truth.json - --format json").json();
  BOOST_CHECK(judged["table"][0][0] == witness["lying"]);
}

BOOST_AUTO_TEST_CASE(neutralised_scenarios_pass_the_audit) {
  write("one.json", R"({"agents": [{"name": "A", "prior": [[3, 1]], "reports": [[1, 2]]}]})");
  for (const std::string method : {"lp", "symmetry", "spikes"}) {
    expect("equicut neutralise one.json --agents 3 -o neutral.json --method " + method, 0);
    const Json agents =
        run("equicut audit neutral.json --compute bic,neutral --format json").json()["agents"];
    for (std::size_t i = 0; i < 3; ++i) {
      BOOST_CHECK_EQUAL(agents[i]["bic_gain"], "0");
      BOOST_CHECK_EQUAL(agents[i]["neutral"], true);
    }
  }
  expect("equicut neutralise --method reweight" + biased, 1, {"No probabilities", "scores"});
}

BOOST_AUTO_TEST_CASE(reports_widen_and_budgets_bind) {
  const Json agent =
      run("equicut audit --agents Ada --report-grid 2 --report-heights 0,1,2 --format json" + biased)
          .json()["agents"][0];
  BOOST_CHECK(agent["covered"]["reports"] == 11);
  expect("equicut audit --budget 5" + biased, 3, {"steps", "--budget"});
  write("bad.json", R"({"agents": [{"name": "Ann", "prior": []}]})");
  expect("equicut audit bad.json", 2, {"bad.json", "Ann"});
}

BOOST_AUTO_TEST_CASE(the_grid_is_public) {
  write("a.json", R"({"Ann": [1, 1, 2, 2], "Bo": [3, 3, 1, 1]})");
  expect("equicut convert a.json | equicut divide - --split symmetric", 0, {"4 cells"});
  expect("equicut divide a.json --mechanism eating --cells 3", 2, {"Ann", "off the grid"});
  expect("equicut split a.json --parts 2 --agent Bo --split symmetric --cells 3", 2, {"Bo", "off the grid"});
  expect("equicut audit cases/fitted_prior.json --split symmetric --cells 3", 2, {"Ada", "off the grid"});
  expect("equicut divide a.json --cells 4", 2, {"--split symmetric"});
  write("b.json", "[[1, 2], [1, 2, 3]]");
  expect("equicut divide b.json --split symmetric", 2, {"--cells"});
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

BOOST_FIXTURE_TEST_SUITE(slow_cli_incentive_commands, Shell)

BOOST_AUTO_TEST_CASE(all_lies_are_covered_or_searched) {
  const Json natural =
      run("equicut audit cases/independent_prior.json --split symmetric --cells 4 --all-lies --format json")
          .json();
  for (std::size_t i = 0; i < 3; ++i) {
    BOOST_CHECK_EQUAL(natural["agents"][i]["bic_gain"], "0");
    BOOST_CHECK_EQUAL(natural["agents"][i]["covers"], "all");
  }
  BOOST_CHECK(natural["left_out"][0] == "dsic_gain");
  BOOST_CHECK(run("equicut audit cases/fitted_prior.json --format json").json()["agents"][0]["covers"] ==
              "listed");
  const Json ada =
      run("equicut audit cases/fitted_prior.json --all-lies --agents Ada --format json").json()["agents"][0];
  BOOST_CHECK_EQUAL(ada["covers"], "searched");
  BOOST_CHECK_GE(q(*ada["bic_gain"].get_if<std::string>()), q("0.025"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
