#include <unistd.h>

#include "tests/support/shell.hpp"

namespace equicut::test {
BOOST_FIXTURE_TEST_SUITE(cake_commands, Shell)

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
  expect("equicut compare --polyline" + table, 0, {"selfridge-conway  ", "Skipped optimal-envy-free"});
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

BOOST_AUTO_TEST_CASE(output_is_written_whole_or_not_at_all) {
  const std::string divide = "equicut divide examples/data/machine_time.csv --format html -o ";
  write("old.html", "old");
  expect("ulimit -f 4; " + divide + "old.html", 2, {"old.html", "cannot write"});
  BOOST_CHECK_EQUAL(read("old.html"), "old");
  BOOST_CHECK_EQUAL(run("ls -A | grep -c equicut").out, "0\n");
  expect(divide + "/dev/full", 2, {"No space"});
  expect(divide + "- >/dev/full", 2, {"No space"});
  expect("ln -s old.html link.html && " + divide + "link.html && test -L link.html", 0);
  BOOST_CHECK(read("old.html").starts_with("<!DOCTYPE"));
}

BOOST_AUTO_TEST_CASE(reading_flags_reach_the_reader) {
  write("t.csv", "k;0;1;2\nA;1.000;;3\nB;0;0;0\nC;1;1;1\n");
  const Json instance = run("equicut convert t.csv --agents-in rows --decimal comma --fill 2 --drop-zero "
                            "--exclude C --rows 1:2")
                            .json();
  BOOST_CHECK(instance["agents"] == Json::parse(R"([{"name": "A", "values": ["1000", "2"]}])"));
  BOOST_CHECK(run("equicut divide examples/data/machine_time.csv").out.find('\x1b') == std::string::npos);
}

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

BOOST_AUTO_TEST_CASE(output_keeps_what_the_target_is) {
  const std::string write_to = "equicut interim --agents 1 --items 1 -o ";
  for (const std::string target : {"/dev/fd/3 3>>log", "/dev/stderr 2>>log", "/proc/self/fd/1 >>log"}) {
    write("log", "earlier\n");
    expect(write_to + target, 0);
    BOOST_CHECK_MESSAGE(read("log").starts_with("earlier\nThe probability"), target);
  }
  expect("ln -s new dangling && " + write_to + "dangling && test -L dangling && test -s new", 0);
  expect("ln -s loop loop && " + write_to + "loop", 2, {"circle"});

  write("one", std::string(1000, 'x'));
  expect("ln one two && " + write_to + "one && cmp one two && cmp one new", 0);
  expect("ulimit -f 4; equicut interim --agents 50 --items 50 -o one", 2, {"cannot write"});
  BOOST_CHECK_EQUAL(read("two"), read("new"));

  // Root may write anywhere, so it runs the command as somebody else.
  const bool root = ::geteuid() == 0;
  if (root) expect("chown 123:456 log && " + write_to + "log && stat -c %u:%g log", 0, {"123:456"});
  expect("mkdir locked && touch locked/f && chmod 555 locked && " +
             std::string(root ? "setpriv --inh-caps=-dac_override --bounding-set=-dac_override " : "") +
             write_to + "locked/f; chmod 755 locked && cmp locked/f new",
         0);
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

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
