#include "tests/support/shell.hpp"

namespace equicut::test {
BOOST_FIXTURE_TEST_SUITE(test_read_preflib, Shell)

BOOST_AUTO_TEST_CASE(files_that_bend_their_format) {
  const auto values = [&](const std::string& arguments) {
    return run("equicut convert " + arguments).json()["agents"][0]["values"];
  };
  const Json rising = Json::parse(R"(["0", "2"])");
  BOOST_CHECK(values("cases/faults/from_zero.cat") == rising);
  expect("sed 's/Against/Red/; s/For/Blue/' cases/faults/from_zero.cat >c.cat; equicut convert c.cat", 2,
         {"--categories"});
  BOOST_CHECK(values("c.cat --categories worst-first") == rising);
  BOOST_CHECK(values("c.cat --categories best-first") == Json::parse(R"(["2", "0"])"));
  write("z.soi", "# NUMBER ALTERNATIVES: 3\n1: 2,0\n");
  BOOST_CHECK(values("z.soi") == Json::parse(R"(["1", "0", "2"])"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
