#include "equicut/optimisers/catalogue.hpp"
#include "tests/support/shell.hpp"

namespace equicut::test {
BOOST_FIXTURE_TEST_SUITE(test_cli_command_line, Shell)

BOOST_AUTO_TEST_CASE(exit_status_tells_bad_input_from_a_limit) {
  write("bad.json", R"({"agents": [{"name": "Ann", "values": [1, "1/0"]}]})");
  expect("equicut divide bad.json", 2, {"bad.json", "values[1]", "Ann", "zero"});
  expect("equicut divide missing.json", 2, {"missing.json", "cannot read"});
  expect("equicut devide bad.json", 2, {"did you mean \"divide\""});
  expect("equicut divide bad.json --trac", 2, {"did you mean \"--trace\""});
  expect("equicut divide bad.json --format jsn", 2, {"did you mean \"json\""});
  std::string agents = R"({"values": [1, 2]})";
  for (int i = 0; i < 40; ++i) agents += R"(, {"values": [1, 2]})";
  write("many.json", R"({"agents": [)" + agents + "]}");
  expect("equicut divide many.json --split literal", 3, {"--max-memory", "window"});
}

BOOST_AUTO_TEST_CASE(hopeless_jobs_are_refused) {
  for (const std::string command :
       {"neutralise examples/data/biased_scenario.json --agents 10000000",
        "neutralise examples/data/biased_scenario.json --agents 10",
        "split examples/data/machine_time.csv --polyline --parts 1000000",
        "split examples/data/machine_time.csv --parts 2000000",
        "perfect examples/data/machine_time.csv --fewest-cuts --first 2 --parts 1000000",
        "interim --agents 10000000 --items 1 --max-memory 1000"}) {
    expect("equicut " + command, 3, {"would"});
  }
}

BOOST_AUTO_TEST_CASE(help_and_docs_list_every_entry) {
  const std::string help = run("for c in divide allocate check; do equicut $c --help; done").out;
  const std::string docs = read_file(EQUICUT_SOURCE_DIR "/docs/cli.md");
  const auto check_listed = [&](const auto& catalogue) {
    for (const auto& entry : catalogue) {
      BOOST_CHECK(!entry.description.empty());
      check_has(help, {entry.description});
      BOOST_CHECK_MESSAGE(docs.find('`' + entry.name + '`') != std::string::npos, entry.name);
    }
  };
  check_listed(all_cake_mechanisms());
  check_listed(goods_mechanisms());
  check_listed(cake_properties());
  check_listed(goods_properties());
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
