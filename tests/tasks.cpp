// One call of the library does what a command does.

#include "equicut/tasks.hpp"

#include "equicut/optimisers/envy_free.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/shell.hpp"

namespace equicut::test {
BOOST_FIXTURE_TEST_SUITE(test_tasks, Shell)

BOOST_AUTO_TEST_CASE(one_call_gives_the_bytes_of_the_command) {
  const Result result = divide(read_cake_file(day_file, {.polyline = true}), {.mechanism = "even-paz"});
  BOOST_REQUIRE(std::holds_alternative<Divided<Algebraic>>(result));
  BOOST_CHECK_EQUAL(formats_for(result).size(), 5);
  for (const NamedFormat& format : formats_for(result)) {
    BOOST_CHECK_EQUAL(
        write_as(result, format.name),
        run("equicut divide --polyline --mechanism even-paz --format " + format.name + " " + day_file).out);
  }
  check_throws([] { write_as(Interim{}, "svg"); }, {"text and json"});
  check_throws([] { read_cake_file("no such file"); }, {"no such file: cannot read"});
  check_throws([] { divide(read_cake_file(day_file), {.seed = 1}); }, {"only to perfect-lottery"});
}

BOOST_AUTO_TEST_CASE(an_option_that_does_not_apply_is_named) {
  const CakeInstance day = read_cake_file(day_file);
  const auto notice = [&](const char* name, const DivideOptions& options) {
    return notice_of(divide_checked(day, entry_named(cake_mechanisms(), name), options));
  };
  BOOST_CHECK_EQUAL(notice("fink", {.trace = true, .seed = 3}), "fink has no use for trace and seed.");
  BOOST_CHECK_EQUAL(notice("ia", {.cells = 24}), "ia has no use for cells.");
  BOOST_CHECK_EQUAL(notice("perfect-lottery", {.seed = 3}), "");
  BOOST_CHECK_EQUAL(notice_of(divide(day, {.mechanism = "fink", .short_trace = true})), "");
  check_has(notice_of(perfect_parts(with_weights(day, {1, 2, 3}))), {"weights"});
  expect("equicut audit examples/data/biased_scenario.json --seed 3", 0, {"--seed has no effect"});
}

BOOST_AUTO_TEST_CASE(items_that_would_be_cut_point_to_allocate) {
  expect("equicut divide examples/data/heirlooms.csv", 0, {"\"piano\"", "use allocate"});
  expect("equicut compare examples/data/heirlooms.csv", 0, {"\"piano\"", "compare --goods"});
  for (const char* table :
       {"day,A,B\nMon,1,2\nTue,2,1\n", "x,A,B\nearly shift,1,2\nnight,2,1\n", "x,A,B\nkm 1,1,2\nkm 2,2,1\n"})
    BOOST_CHECK_EQUAL(notice_of(divide(read_cake(table))), "");
}

BOOST_AUTO_TEST_CASE(refusals_name_the_mechanisms_that_would_work) {
  const Instance two = instance_of({Density::steps({3, 1}), Density::polyline({{0, 0}, {1, 1}})});
  check_throws([&] { divide(two, {.mechanism = "ia", .slot = "1/4"}); },
               {"rr-pass, nash and last-diminisher"});
  check_throws([&] { divide(two, {.mechanism = "rr-pass"}); }, {"--slot"});
  check_throws([&] { divide(with_weights(two, {1, 2}), {.slot = "1/4"}); }, {"only to nash"});
  for (const char* name : {"nash", "connected-envy-free"})
    check_throws([&] { divide(two, {.mechanism = name}); }, {"flat", "agent 2"});
  check_throws<LimitError>([] { connected_envy_free(Random(1).agents(Shape::tied, 4, 9), {.budget = 10}); },
                           {"even-paz"});
}

BOOST_AUTO_TEST_CASE(results_carry_their_terms) {
  const Instance cake =
      read_instance(R"({"agents": [{"values": [3, 1], "weight": 2}, {"values": [1, 1], "weight": "1/2"}]})");
  BOOST_CHECK(
      (read_cake(write_as(std::get<CakeInstance>(cake), "json")).weights == std::vector{q("2"), q("1/2")}));
  const Result market = divide(cake, {.mechanism = "nash"});
  BOOST_CHECK(
      check(cake, Json::parse(write_as(market, "json")), {{"equilibrium", "pareto", "envy-free"}}).required ==
      Status::holds);
  BOOST_CHECK(write_as(market, "svg").find("prices") != std::string::npos);
  const Json slotted = Json::parse(write_as(divide(cake, {.mechanism = "nash", .slot = "0.25"}), "json"));
  BOOST_CHECK(check(cake, slotted, {{"whole-slots", "up-to-a-slot"}}).required == Status::holds);
  check_throws([] { read_cake(R"({"agents": [{"values": [1]}, {"values": [1], "weight": 1}]})"); },
               {"every agent"});
  check_throws([] { read_cake(R"({"agents": [{"values": [1], "weight": -1}]})"); }, {"positive"});
  BOOST_CHECK(write_as(divide(instance_of(Random(2).agents(Shape::own_breaks, 30, 9))), "text")
                  .find("--slot WIDTH") != std::string::npos);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
