#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_read_goods)

BOOST_AUTO_TEST_CASE(every_form_gives_the_same_values) {
  const std::vector<Valuation> values{{2, 0, 1}, {1, 2, 2}};
  for (
      const char* text :
      {R"({"items": ["x", "y", "z"], "agents": [{"name": "A", "values": [2, 0, 1]}, {"values": [1, 2, 2]}]})",
       "[[2, 0, 1], [1, 2, 2]]", R"({"A": [2, 0, 1], "B": [1, 2, 2]})",
       R"({"A": {"x": 2, "y": 0, "z": 1}, "B": {"z": 2, "y": 2, "x": 1}})",
       R"({"items": ["x", "y", "z"], "valuations": {"A": {"x": 2, "z": 1}, "B": [1, 2, 2]}})",
       "who,x,y,z\nA,2,0,1\nB,1,2,2\n", "2 3\n\n 2\t 0\t 1\n 1\t 2\t 2\n\n1 1 1",
       "# DATA TYPE: toi\n# NUMBER ALTERNATIVES: 3\n1: 1, 3\n1: {2,3},1\n",
       "# DATA TYPE: cat\r\n# NUMBER ALTERNATIVES: 3\r\n1: 1,3,{}\r\n1: {2, 3}, {1}, {}\r\n"}) {
    const GoodsInstance instance = read_goods(text);
    BOOST_CHECK_MESSAGE(instance.agents == values, text);
    BOOST_CHECK(to_json(read_goods(to_json(instance).dump())) == to_json(instance));
  }
}

BOOST_AUTO_TEST_CASE(the_summary_says_what_was_assumed) {
  check_has(read_goods(R"({"valuations": {"A": {"x": 1}, "B": {"y": 1}}, "capacities": {}})").summary,
            {"ignored \"capacities\"", "2 unlisted values"});
  const GoodsInstance voters =
      read_goods("# NUMBER ALTERNATIVES: 2\n# ALTERNATIVE NAME 2: Art: II\n3: 2,1\n");
  BOOST_CHECK_EQUAL(voters.agents.size(), 3);
  BOOST_CHECK_EQUAL(voters.items[1], "Art: II");
  BOOST_CHECK((read_goods("1 2\n5 7\n2 1\n").agents[0] == Valuation{5, 5, 7}));
}

BOOST_AUTO_TEST_CASE(errors_name_the_place) {
  check_throws([] { read_goods(R"({"A": [1, -2]})"); }, {"A[1]", "negative"});
  check_throws([] { read_goods("[[1, 2], [1]]"); }, {"[1]", "1 value for 2 items"});
  check_throws([] { read_goods("2 2\n1 2\n1\n"); }, {"line 3"});
  check_throws([] { read_goods("# NUMBER ALTERNATIVES: 2\n1: 1,3\n"); }, {"line 2", "alternative 3"});
  check_throws([] { read_goods("# NUMBER ALTERNATIVES: 2\n# NUMBER VOTERS: 2\n1: 1\n"); }, {"2 voters"});
  check_throws<LimitError>([] { read_goods("# NUMBER ALTERNATIVES: 2\n999999999999: 1\n"); }, {"agents"});
  const GoodsInstance instance = read_goods("who,piano,rug\nA,1,1\nB,1,1\n");
  const auto bundles = [&](const std::string& second) {
    return read_bundles(Json::parse(R"({"agents": [{"bundle": ["rug"]}, {"bundle": [)" + second + "]}]}"),
                        instance);
  };
  BOOST_CHECK((bundles("0") == GoodsAllocation{{1}, {0}}));
  check_throws([&] { bundles("\"rug\""); }, {"agents[1].bundle[0]", "twice"});
  check_throws([&] { bundles("\"pianno\""); }, {"agents[1].bundle[0]", "did you mean \"piano\""});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
