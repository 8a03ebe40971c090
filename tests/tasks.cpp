// The library gives what the command prints, and the catalogues are true to their entries.

#include "equicut/tasks.hpp"

#include "equicut/fairness/terms.hpp"
#include "tests/support/shell.hpp"

namespace equicut::test {
BOOST_FIXTURE_TEST_SUITE(tasks, Shell)

const std::string day_file = EQUICUT_SOURCE_DIR "/examples/data/machine_time.csv";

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

BOOST_AUTO_TEST_CASE(the_self_check_catches_a_planted_fault) {
  const CakeInstance day = read_cake_file(day_file);
  NamedMechanism<Rational> boastful = cake_mechanisms().front();
  boastful.guarantees.emplace_back("envy-free");
  check_throws<SelfCheckError>([&] { divide_checked(day, boastful); }, {"envy-free"});
  NamedMechanism<Goods> greedy = entry_named(goods_mechanisms(), "serial-dictatorship");
  greedy.guarantees = {"ef1"};
  check_throws<SelfCheckError>(
      [&] {
        divide_checked({{"A", "B"}, {{1, 1}, {1, 1}}, {"x", "y"}}, greedy);
      },
      {"ef1"});

  check_has(to_svg(day, make_division(day.agents, {{0, 8}, {8, 16}, {16, 24}})), {"Cleo"});
  check_throws([&] { make_division(day.agents, {{0, 9}, {8, 16}, {16, 24}}); }, {"[8, 9]"});
  check_throws([] { make_division({Valuation{1}}, {{0, 0}}); }, {"twice"});
}

BOOST_AUTO_TEST_CASE(slots_are_kept_to_or_refused) {
  const CakeInstance day = read_cake_file(day_file);
  std::vector<std::string> takers;
  for (const auto& mechanism : all_cake_mechanisms()) {
    if (!mechanism.on_slots) {
      check_throws([&] { divide_checked(day, mechanism, {.slots = 5}); }, {"does not take slots"});
      check_throws([&] { static_cast<void>(mechanism.mechanism({.slots = 5})); }, {"does not take slots"});
      check_has(evaluate_with(day.agents, mechanism, {.slots = 5}).skipped, {"does not take slots"});
      continue;
    }
    takers.push_back(mechanism.name);
    const Allocation pieces = divide_checked(day, mechanism, {.slots = 5}).division.pieces;
    BOOST_CHECK(check_whole_slots(common_cake(day.agents), pieces, 5));
    BOOST_CHECK(mechanism.mechanism({.slots = 5})(day.agents)[0].outcome == pieces);
  }
  BOOST_CHECK((takers == std::vector<std::string>{"last-diminisher", "nash"}));
  check_throws(
      [] {
        static_cast<void>(entry_named(cake_mechanisms(), "fink").mechanism({.weights = {1, 2}}));
      },
      {"weights"});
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

BOOST_AUTO_TEST_CASE(a_checked_lottery_has_seed_0_by_default) {
  const auto lottery = entry_named(cake_mechanisms(), "perfect-lottery");
  BOOST_CHECK(divide_checked(read_cake_file(day_file), lottery).division.seed == 0U);
}

BOOST_AUTO_TEST_CASE(items_that_would_be_cut_point_to_allocate) {
  expect("equicut divide examples/data/heirlooms.csv", 0, {"\"piano\"", "use allocate"});
  expect("equicut compare examples/data/heirlooms.csv", 0, {"\"piano\"", "compare --goods"});
  for (const char* table :
       {"day,A,B\nMon,1,2\nTue,2,1\n", "x,A,B\nearly shift,1,2\nnight,2,1\n", "x,A,B\nkm 1,1,2\nkm 2,2,1\n"})
    BOOST_CHECK_EQUAL(notice_of(divide(read_cake(table))), "");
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
