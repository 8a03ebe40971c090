#include "tests/support/shell.hpp"

namespace equicut::test {
BOOST_FIXTURE_TEST_SUITE(test_cli_dividing_commands, Shell)

BOOST_AUTO_TEST_CASE(divides_a_table_and_checks_the_result) {
  const std::string table = " examples/data/machine_time.csv";
  expect("equicut divide" + table, 0, {"Ada", "00:00", "Checked exactly", "proportional", "3 agents"});
  expect("equicut divide --format json -o result.json" + table, 0);
  expect("equicut check" + table + " result.json --require partition,proportional", 0,
         {"stated-shares  holds"});
  expect("equicut check" + table + " result.json --require equitable", 1, {"equitable      fails"});
  const Json result = Json::parse(read("result.json"));
  const Json traced =
      run("equicut convert" + table + " | equicut divide - --trace --threads 1 --format json").json();
  BOOST_CHECK(traced["agents"] == result["agents"]);
  BOOST_CHECK(traced["trace"][2]["chooser"] == 2);
}

BOOST_AUTO_TEST_CASE(splits_for_a_named_agent) {
  write("a.json", R"({"agents": [{"name": "A", "values": [1]}, {"name": "B", "values": [3, 1]}]})");
  BOOST_CHECK(run("equicut split a.json --parts 2 --agent B --format json").json()["parts"][0] ==
              Json::parse(R"([["1/4", "3/4"]])"));
  expect("equicut split a.json", 2, {"--parts"});
  expect("equicut split a.json --parts 0", 2, {"--parts"});
  expect("equicut split a.json --parts 2 --agent C", 2, {"unknown agent"});
}

BOOST_AUTO_TEST_CASE(roots_are_read_written_and_checked) {
  write("a.json", R"json({"agents": [{"points": [[0, 0], [0.5, 3], [1, 1]]},
                                     {"breaks": [0, "sqrt(2)/2", 1], "values": ["(1 + sqrt(5))/2", 1]}]})json");
  expect("equicut divide a.json --split algebraic --format json | tee r.json", 0, {"sqrt("});
  expect("equicut check a.json r.json --require partition,proportional,stated-shares", 0);
  expect(
      "equicut perfect a.json --parts 3 --fewest-cuts --format json | equicut check a.json - --require "
      "perfect",
      0);
  write("bad.json", R"json({"agents": [{"name": "Ann", "values": ["sqrt(-1)"]}]})json");
  expect("equicut divide bad.json", 2, {"Ann", "negative"});
}

BOOST_AUTO_TEST_CASE(cake_that_is_given_twice_meets_no_requirement) {
  write("a.json", R"({"agents": [{"values": [1]}, {"values": [1]}]})");
  write("r.json", R"({"agents": [{"piece": [[0, 1]]}, {"piece": [[0, 1]]}]})");
  expect("equicut check a.json r.json", 0, {"partition     fails"});
  expect("equicut check a.json r.json --require proportional", 1, {"overlap"});
  write("r.json", R"({"agents": [{"piece": [[0.1, 1]]}, {"piece": [[0.1, 1]]}]})");
  expect("equicut check a.json r.json --require proportional", 1, {"goes to nobody", "overlap"});
  write("r.json", R"({"agents": [{"piece": [[0.2, 0.6]]}, {"piece": [[0.6, 1]]}]})");
  expect("equicut check a.json r.json --require envy-free", 0, {"goes to nobody"});
}

BOOST_AUTO_TEST_CASE(protocols_run_compare_and_are_audited_by_name) {
  const std::string table = " examples/data/machine_time.csv";
  expect("equicut compare" + table, 0,
         {"even-paz", "envy-free", "Skipped cut-and-choose: cut-and-choose needs exactly 2"});
  expect("equicut compare --polyline" + table, 0, {"selfridge-conway  ", "optimal-envy-free  "});
  expect("equicut compare --goods examples/data/heirlooms.csv", 0,
         {"leximin", "ef1", "Skipped proposition-1"});
  expect("equicut divide --mechanism cut-and-choose" + table, 2, {"exactly 2 agents"});
  expect("equicut divide --mechanism selfridge-conway --polyline" + table, 0, {"envy-free and proportional"});
  expect("equicut divide --mechanism perfect-lottery --seed 7" + table, 0, {"seed 7"});
  for (const std::string name :
       {"cut-and-choose", "last-diminisher", "even-paz", "fink", "perfect-lottery", "optimal-envy-free"}) {
    write("s.json", R"({"mechanism": ")" + name +
                        R"(", "agents": [{"prior": [[3, 1]], "reports": [[9, 8]]}, {"prior": [[1, 1]]}]})");
    const Json gain = run("equicut audit s.json --format json").json()["agents"][0]["dsic_gain"];
    BOOST_CHECK_MESSAGE((gain == "0") == (name == "perfect-lottery" || name == "optimal-envy-free"), name);
  }
}

BOOST_AUTO_TEST_CASE(an_optimum_on_slopes_states_its_bound) {
  const std::string divide = "equicut divide examples/data/machine_time.csv --polyline";
  expect(divide + " --mechanism optimal-envy-free --within 1/1000", 0,
         {"envy-free", "The total share is within"});
  expect(divide + " --mechanism optimal-envy-free --within 0", 2, {"--within must be positive"});
  expect(divide + " --mechanism optimal-envy-free --within much", 2, {"--within"});
  expect(divide + " --within 0.1", 2, {"--within does not apply to ia, only to optimal-envy-free"});
}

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

BOOST_AUTO_TEST_CASE(raw_values_and_efx0) {
  write("a.json", "[[30, 20], [1, 9]]");
  const auto bundle = [&](const std::string& flags) {
    return run("equicut allocate a.json --format json --mechanism utilitarian" + flags)
        .json()["agents"][1]["bundle"];
  };
  BOOST_CHECK_EQUAL(bundle(""), Json::parse(R"(["item 2"])"));
  BOOST_CHECK_EQUAL(bundle(" --raw"), Json::parse("[]"));
  expect("equicut allocate a.json --raw", 2, {"--raw", "nash"});
  write("a.json", "[[1, 1, 1], [2, 0, 1]]");
  write("r.json", R"({"agents": [{"bundle": [0, 1]}, {"bundle": [2]}]})");
  expect("equicut check a.json r.json --require efx", 0);
  expect("equicut check a.json r.json --require efx0", 1, {"without its worst item at 2"});
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_FIXTURE_TEST_SUITE(slow_cli_dividing_commands, Shell)

BOOST_AUTO_TEST_CASE(very_many_agents_with_few_items) {
  std::string table = "name,x,y\n";
  for (int i = 0; i < 100'000; ++i) table += "a" + std::to_string(i) + ",1,2\n";
  write("many.csv", table);
  expect("equicut allocate many.csv --format json -o r.json", 0);
  expect("equicut check many.csv r.json --require ef1 --table", 3, {"the table"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
