#include "equicut/cutting/cake.hpp"

#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_cutting_cake)

using cutting::Cake;
using cutting::Slices;

Allocation run_on_two(const cutting::Protocol& protocol, const cutting::RunOptions<Rational>& options = {}) {
  return cutting::run(protocol, std::vector{Density::steps({1, 1, 1, 1}), Density::steps({0, 3, 0, 1})},
                      options);
}

BOOST_AUTO_TEST_CASE(a_slice_of_several_intervals_is_trimmed_from_its_left) {
  const Allocation pieces = run_on_two([](Cake& cake) {
    const Slices quarters = cake.split(0, cake.whole(), 4);
    BOOST_CHECK((cake.ranking(1, quarters) == std::vector<std::size_t>{1, 3, 0, 2}));
    const auto [kept, offcut] = cake.trim(1, cake.join({quarters[3], quarters[1]}), q("7/8"));
    return Slices{offcut, kept};
  });
  BOOST_CHECK_EQUAL(pieces[0], Piece(q("7/8"), 1));
  BOOST_CHECK_EQUAL(pieces[1], Piece(q("1/4"), q("1/2")) | Piece(q("3/4"), q("7/8")));
}

BOOST_AUTO_TEST_CASE(a_matching_makes_room_for_an_agent_with_one_favourite) {
  const Allocation pieces = run_on_two([](Cake& cake) {
    const Slices halves = cake.split(0, cake.whole(), 2);
    BOOST_CHECK(!cake.match(halves, q("2/3")));
    return cake.match(halves).value();
  });
  BOOST_CHECK_EQUAL(pieces[1], Piece(0, q("1/2")));
}

BOOST_AUTO_TEST_CASE(a_start_must_be_a_partition) {
  const auto swap = [](Cake& cake) {
    const Slices start = cake.any_start(2);
    return Slices{start[1], start[0]};
  };
  BOOST_CHECK_EQUAL(run_on_two(swap, {.start = {{0, q("1/3")}, {q("1/3"), 1}}})[1], Piece(0, q("1/3")));
  check_throws([&] { run_on_two(swap); }, {"partition"});
}

BOOST_AUTO_TEST_CASE(misuse_is_named) {
  const auto check_refused = [](const std::function<void(Cake&)>& step, std::string_view words) {
    check_throws(
        [&] {
          run_on_two([&](Cake& cake) {
            step(cake);
            return Slices(2);
          });
        },
        {words});
  };
  check_refused([](Cake& cake) { cake.mark(1, cake.whole(), 2); }, "agent 2 cannot mark 2");
  check_refused([](Cake& cake) { cake.split(2, cake.whole(), 2); }, "no agent at index 2");
  check_refused([](Cake& cake) { cake.join({cake.whole(), cake.whole()}); }, "overlap");
  check_refused([](Cake& cake) { cake.require(cake.value(0, {}) > 0, "pigs fly"); },
                "requires that pigs fly");
  check_refused([](Cake& cake) { cake.assume(cake.value(0, {}) > 0); }, "assumption");
  cutting::Slice kept;
  run_on_two([&](Cake& cake) { return Slices{kept = cake.whole(), {}}; });
  check_refused([&](Cake& cake) { cake.split(0, kept, 2); }, "earlier run");
  check_throws([] { run_on_two([](Cake& cake) { return Slices(2, cake.whole()); }); }, {"overlap"});
  check_throws([] { run_on_two([](Cake&) { return Slices(3); }); }, {"one slice for each agent"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
