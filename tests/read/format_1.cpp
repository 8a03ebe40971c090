// tests/format1 holds files that format 1 wrote. They are never changed, and every later version must read
// them.

#include <filesystem>
#include <fstream>
#include <sstream>

#include "equicut/tasks.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_read_format_one)

const std::filesystem::path folder = EQUICUT_SOURCE_DIR "/tests/format1";

std::string stored(const std::filesystem::path& name) {
  std::ostringstream text;
  text << std::ifstream(folder / name).rdbuf();
  return text.str();
}

BOOST_AUTO_TEST_CASE(cake_files_open_whole) {
  const auto instance = read_cake<Algebraic>(stored("cake_instance.json"));
  BOOST_CHECK(to_json(instance)["agents"] == Json::parse(stored("cake_instance.json"))["agents"]);
  BOOST_CHECK_EQUAL(instance.axis.kind, Axis::Kind::timestamp);
  BOOST_CHECK_EQUAL(instance.axis.origin, 19723);
  BOOST_CHECK_EQUAL(instance.agents.at(2).total(), 30);
  const auto division = read_pieces(Json::parse(stored("division.json")), instance);
  for (const Finding& finding : judge(instance, division, {{"partition", "proportional", "stated-shares"}})) {
    BOOST_CHECK(finding.status == Status::holds);
  }
  BOOST_CHECK(
      check_perfect(instance.agents, read_pieces(Json::parse(stored("parts.json")), instance).pieces));
}

BOOST_AUTO_TEST_CASE(a_zone_opens_whole) {
  const CakeInstance instance = read_cake(stored("zoned_instance.json"));
  BOOST_CHECK_EQUAL(instance.axis.timezone, "Europe/Berlin");
  BOOST_CHECK(to_json(instance) == Json::parse(stored("zoned_instance.json")));
}

BOOST_AUTO_TEST_CASE(weights_prices_and_slots_open_whole) {
  const CakeInstance instance = read_cake(stored("weighted_instance.json"));
  BOOST_CHECK((instance.weights == std::vector<Rational>{2, 1}));
  const auto meets = [&](const char* file, std::vector<std::string> properties) {
    return check(instance, Json::parse(stored(file)), {.require = std::move(properties)}).required ==
           Status::holds;
  };
  BOOST_CHECK(meets("priced_division.json", {"partition", "envy-free", "equilibrium", "stated-shares"}));
  BOOST_CHECK(meets("slot_division.json", {"partition", "whole-slots", "up-to-a-slot", "stated-shares"}));
}

BOOST_AUTO_TEST_CASE(goods_files_open_whole) {
  const GoodsInstance instance = read_goods(stored("goods_instance.json"));
  BOOST_CHECK_EQUAL(instance.items.at(5), "lamp");
  BOOST_CHECK_EQUAL(instance.agents.at(0), (Valuation{40, 10, 25, 0, 20, 5}));
  BOOST_CHECK((read_bundles(Json::parse(stored("allocation.json")), instance) ==
               GoodsAllocation{{0, 4, 5}, {1, 3}, {2}}));
}

BOOST_AUTO_TEST_CASE(scenarios_open_whole) {
  const Json cake = Json::parse(stored("scenario.json"));
  BOOST_CHECK_EQUAL(to_json(read_scenario(cake))["agents"], cake["agents"]);
  BOOST_CHECK_EQUAL(read_scenario(cake).rules.ties, TieRule::uniform);
  BOOST_CHECK_EQUAL(
      read_scenario<Valuation>(Json::parse(stored("scenario-goods.json"))).agents.at(1).prior.size(), 8);
}

BOOST_AUTO_TEST_CASE(reports_are_json_of_format_1) {
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    BOOST_CHECK(Json::parse(stored(entry.path()))["format"] == 1);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
