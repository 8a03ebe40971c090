#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_read_cake)

BOOST_AUTO_TEST_CASE(reads_every_spelling_of_a_density) {
  const auto instance = read_cake(R"({"cake": [0, 24], "agents": [{"name": "A", "values": [0.1, 0, 1e400]},
    {"name": "B", "breaks": [0, 7.5, "50/3", 24], "values": [1, 4, 123456789012345678901234567890]},
    {"points": [[0, 0], [12, 3], [12, 1], [24, 1]]}]})");
  BOOST_CHECK((instance.names == std::vector<std::string>{"A", "B", "agent 3"}));
  BOOST_CHECK(instance.agents[0] == Density::steps({q("1/10"), 0, q("1e400")}, {0, 24}));
  BOOST_CHECK_EQUAL(instance.agents[1].cells()[2].intercept.str(), "123456789012345678901234567890");
  BOOST_CHECK_EQUAL(instance.agents[2].total(), 30);
}

BOOST_AUTO_TEST_CASE(instances_and_results_read_back) {
  Random random(4);
  for (const Shape shape : all_shapes) {
    const CakeInstance instance{{"a \"1\"\n", "é", "c\\"}, random.agents(shape, 3, 4), {Axis::Kind::clock}};
    const CakeInstance again = read_cake(to_json(instance).dump());
    BOOST_CHECK_EQUAL(again.names, instance.names);
    BOOST_CHECK_EQUAL(again.agents, instance.agents);
    BOOST_CHECK(again.axis == instance.axis);
    Division division{"ia", "window", incremental_accommodation(instance.agents)};
    division.shares = shares(instance.agents, division.pieces);
    BOOST_CHECK(read_pieces(Json::parse(to_json(instance, division).dump()), instance).pieces ==
                division.pieces);
  }
}

BOOST_AUTO_TEST_CASE(errors_name_place_agent_and_cause) {
  const auto agent = [](const std::string& keys) {
    read_cake(R"({"agents": [{"name": "A", )" + keys + "}]}");
  };
  check_throws([&] { agent(R"("values": [1, -1])"); }, {"agents[0].values", "\"A\"", "negative"});
  check_throws<ArithmeticError>([&] { agent(R"("values": [1, "1/0"])"); },
                                {"agents[0].values[1]", "\"A\"", "1/0"});
  check_throws([&] { agent(R"("values": [0])"); }, {"\"A\"", "values nothing", "--drop-zero"});
  check_throws([&] { agent(R"("values": [1, 1], "breaks": [0, 2, 1])"); }, {"\"A\"", "increase"});
  check_throws([&] { agent(R"("values": [1], "breaks": [0, 2])"); }, {"\"cake\""});
  check_throws([&] { agent(R"("valeus": [1])"); }, {"valeus", "did you mean \"values\""});
  check_throws([&] { agent(R"("values": [1], "values": [2])"); }, {"agents[0]", "twice"});
  check_throws([&] { agent(R"("values": [null])"); }, {"values[0]", "null"});
  check_throws([] { read_cake(R"({"agents": []})"); }, {"no agents"});
  check_throws([] { read_cake(R"({"format": 2, "agents": [[1]]})"); }, {"format 1"});
  check_throws([] { read_cake("{\n \"agents\": [1,]}"); }, {"line 2"});
  check_throws<LimitError>([] { Json::parse(std::string(1000, '[')); }, {"nested"});
}

BOOST_AUTO_TEST_CASE(results_are_matched_by_name) {
  const auto instance =
      read_cake(R"({"agents": [{"name": "A", "values": [1]}, {"name": "B", "values": [1]}]})");
  const auto stated = read_pieces(
      Json::parse(R"({"agents": [{"name": "B", "piece": [[0, 0.25]]}, {"name": "A", "piece": []}]})"),
      instance);
  BOOST_CHECK((stated.pieces == Allocation{{}, {0, q("1/4")}}));
  check_throws(
      [&] {
        read_pieces(Json::parse(R"({"agents": [{"name": "B", "piece": []}, {"name": "B", "piece": []}]})"),
                    instance);
      },
      {"twice"});
}

BOOST_AUTO_TEST_CASE(reads_json_that_was_written_for_other_tools) {
  BOOST_CHECK(read_cake("[3, 1]").agents == std::vector{Density::steps({3, 1})});
  for (const char* text : {"[[3, 1], [1, 2, 1]]", R"({"A": [3, 1], "B": [1, 2, 1]})",
                           R"({"agents": {"A": {"values": [3, 1]}, "B": [1, 2, 1]}})",
                           "\xEF\xBB\xBF [{\"values\": [3, 1]}, {\"values\": [1, 2, 1]}]"}) {
    BOOST_CHECK((read_cake(text).agents == std::vector{Density::steps({3, 1}), Density::steps({1, 2, 1})}));
  }
  check_throws([] { read_cake(R"({"agnets": [{"values": [1]}]})"); }, {"agnets", "did you mean \"agents\""});
  check_throws([] { read_cake(R"({"A": [1], "A": [2]})"); }, {"\"A\"", "twice"});
  check_throws([] { read_cake(R"({"items": ["x"], "agents": [[1]]})"); }, {"goods"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
