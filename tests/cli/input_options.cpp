#include "tests/support/shell.hpp"

namespace equicut::test {
BOOST_FIXTURE_TEST_SUITE(test_cli_input_options, Shell)

BOOST_AUTO_TEST_CASE(reading_flags_reach_the_reader) {
  write("t.csv", "k;0;1;2\nA;1.000;;3\nB;0;0;0\nC;1;1;1\n");
  const Json instance = run("equicut convert t.csv --agents-in rows --decimal comma --fill 2 --drop-zero "
                            "--exclude C --rows 1:2")
                            .json();
  BOOST_CHECK(instance["agents"] == Json::parse(R"([{"name": "A", "values": ["1000", "2"]}])"));
  BOOST_CHECK(run("equicut divide examples/data/machine_time.csv").out.find('\x1b') == std::string::npos);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
