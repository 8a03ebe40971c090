// --slot and --weights, in divide, check and compare.

#include <algorithm>
#include <array>

#include "tests/support/shell.hpp"

namespace equicut::test {

// Each agent's values add up to 10, so an hour that she values at 4 is a share of 4/10.
class Mornings : public Shell {
 public:
  Mornings() {
    write("rivals.csv", "time,Ann,Bo\n08:00,4,4\n09:00,2,3\n10:00,3,2\n11:00,1,1\n");
    write("opposed.csv", "time,Ann,Bo\n08:00,4,1\n09:00,3,2\n10:00,2,3\n11:00,1,4\n");
    write("halves.json", R"({"agents": [{"piece": [[8, 10]]}, {"piece": [[10, 12]]}]})");
    write("greedy.json", R"({"agents": [{"piece": [[8, 12]]}, {"piece": []}]})");
  }

  [[nodiscard]] Json json_of(const std::string& arguments) const {
    return run("equicut " + arguments + " --format json").json();
  }

  /// The row of a comparison for one mechanism.
  [[nodiscard]] Json row_of(const std::string& name, const std::string& arguments) const {
    const Json rows = json_of("compare " + arguments)["mechanisms"];
    const Json::Array& all = *rows.get_if<Json::Array>();
    const auto row = std::ranges::find_if(all, [&](const Json& entry) { return entry["name"] == name; });
    BOOST_REQUIRE_MESSAGE(row != all.end(), "no row for " << name);
    return *row;
  }
};

BOOST_FIXTURE_TEST_SUITE(test_cli_slot_and_weights, Mornings)

constexpr std::array commands{"equicut divide opposed.csv", "equicut check opposed.csv halves.json",
                              "equicut compare opposed.csv"};

BOOST_AUTO_TEST_CASE(divide_hands_out_slots_in_turn) {
  // Ann takes 08:00, Bo 09:00, Ann 10:00 and Bo 11:00.
  const Json result = json_of("divide rivals.csv --slot 1h");
  BOOST_CHECK_EQUAL(result["mechanism"], "rr-pass");
  BOOST_CHECK_EQUAL(result["slots"], 4);
  BOOST_CHECK_EQUAL(result["agents"][0]["piece"], Json::parse(R"([["8", "9"], ["10", "11"]])"));
  BOOST_CHECK_EQUAL(result["agents"][0]["share"], "7/10");
  BOOST_CHECK_EQUAL(result["agents"][1]["share"], "2/5");
}

BOOST_AUTO_TEST_CASE(a_width_may_be_in_any_unit) {
  // Ann takes the first two hours, worth 4 + 2, and leaves Bo 2 + 1.
  for (const std::string width : {"2h", "120min", "2"}) {
    BOOST_TEST_CONTEXT(width) {
      const Json result = json_of("divide rivals.csv --slot " + width);
      BOOST_CHECK_EQUAL(result["slots"], 2);
      BOOST_CHECK_EQUAL(result["agents"][0]["share"], "3/5");
      BOOST_CHECK_EQUAL(result["agents"][1]["share"], "3/10");
    }
  }
}

BOOST_AUTO_TEST_CASE(ia_gives_each_her_weight) {
  // The two densities add up to a constant, so a crumb that is a quarter to Ann is a quarter to Bo too.
  const Json result = json_of("divide opposed.csv --weights 3,1");
  BOOST_CHECK_EQUAL(result["weights"], Json::parse(R"(["3", "1"])"));
  BOOST_CHECK_EQUAL(result["agents"][0]["share"], "3/4");
  BOOST_CHECK_EQUAL(result["agents"][1]["share"], "1/4");
}

BOOST_AUTO_TEST_CASE(weights_move_the_cut_between_slots) {
  // A cut at 10:00 gives them 7 and 7, and one at 11:00 gives 9 and 4. Now 7 * 7 > 9 * 4, but 7^4 * 7 < 9^4
  // * 4.
  const std::string nash = "divide opposed.csv --mechanism nash --slot 1h";
  BOOST_CHECK_EQUAL(json_of(nash)["agents"][0]["piece"], Json::parse(R"([["8", "10"]])"));
  BOOST_CHECK_EQUAL(json_of(nash + " --weights 4,1")["agents"][0]["piece"], Json::parse(R"([["8", "11"]])"));
}

BOOST_AUTO_TEST_CASE(check_finds_a_cut_inside_a_slot) {
  const std::string command = "equicut check opposed.csv halves.json --require whole-slots";
  expect(command + " --slot 1h", 0);
  expect(command + " --slot 80min", 1, {"the cut at 10:00 is inside a slot"});
  expect(command, 2, {"whole-slots", "--slot"});
}

BOOST_AUTO_TEST_CASE(check_forgives_one_slot) {
  // Bo has nothing and is due 5. His best slot is worth 7 if it is two hours long, and 4 if it is one.
  const std::string command = "equicut check opposed.csv greedy.json --require up-to-a-slot";
  expect(command + " --slot 2h", 0);
  expect(command + " --slot 1h", 1);
}

BOOST_AUTO_TEST_CASE(check_takes_the_dues_from_the_weights) {
  // Ann has 7/10.
  const std::string command = "equicut check opposed.csv halves.json --require proportional";
  expect(command + " --weights 7,3", 0);
  expect(command + " --weights 3,1", 1, {"Ann gets 70%, short of 3/4"});
}

BOOST_AUTO_TEST_CASE(check_weighs_envy) {
  // Bo values his own piece at 7 and Ann's at 3.
  const std::string command = "equicut check opposed.csv halves.json --require envy-free";
  expect(command + " --weights 3,7", 0);
  expect(command + " --weights 3,8", 1, {"Bo values", "weights 8 and 3"});
}

BOOST_AUTO_TEST_CASE(compare_runs_the_mechanisms_for_slots) {
  // Ann gets 4 + 3. Bo gets 3 + 1, and values her slots at 4 + 2.
  const Json row = row_of("rr-pass", "rivals.csv --slot 1h");
  BOOST_CHECK_EQUAL(row["least_share"], "2/5");
  BOOST_CHECK_EQUAL(row["total_share"], "11/10");
  BOOST_CHECK_EQUAL(row["greatest_envy"], "1/5");
  BOOST_CHECK_EQUAL(row["cuts"], 3);
}

BOOST_AUTO_TEST_CASE(compare_passes_the_weights_on) {
  const std::string arguments = "opposed.csv --weights 4,1";
  BOOST_CHECK_EQUAL(row_of("ia", arguments)["least_share"], "1/5");
  // Bo eats a fifth of the four hours, all of it in his best hour.
  BOOST_CHECK_EQUAL(row_of("eating", arguments)["least_share"], "8/25");
  // The cut is at 11:00, which gives them 9 and 4.
  BOOST_CHECK_EQUAL(row_of("nash", arguments)["total_share"], "13/10");
  BOOST_CHECK_EQUAL(row_of("fink", arguments)["skipped"], "it does not take weights");
}

BOOST_AUTO_TEST_CASE(each_command_refuses_a_bad_width) {
  for (const std::string command : commands) {
    expect(command + " --slot 3h", 2, {"does not divide", "--slot 2h or --slot 4h"});
    expect(command + " --slot 0", 2, {"--slot 0", "positive"});
    expect(command + " --slot soon", 2, {"--slot soon", "15min"});
  }
}

BOOST_AUTO_TEST_CASE(each_command_refuses_bad_weights) {
  for (const std::string command : commands) {
    expect(command + " --weights 1", 2, {"--weights", "1 weight for 2 agents"});
    expect(command + " --weights 1,0", 2, {"--weights", "agent 2", "positive"});
    expect(command + " --weights 1,x", 2, {"--weights", "not a number"});
  }
}

BOOST_AUTO_TEST_CASE(a_mechanism_that_cannot_obey_names_those_that_can) {
  const std::string command = "equicut divide opposed.csv";
  expect(command + " --slot 1h --mechanism ia", 2, {"only to rr-pass, nash and last-diminisher"});
  expect(command + " --weights 2,1 --mechanism fink", 2, {"only to ia, eating and nash"});
  expect(command + " --weights 2,1 --slot 1h", 2, {"rr-pass", "only to nash"});
}

BOOST_AUTO_TEST_CASE(goods_take_neither) {
  const std::string command = "equicut compare --goods examples/data/heirlooms.csv";
  expect(command + " --slot 1", 2, {"--slot", "cake"});
  expect(command + " --weights 1,2,3", 2, {"--weights", "cake"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
