#include "tests/support/check.hpp"
#include "tests/support/instances.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_slots_slots)

BOOST_AUTO_TEST_CASE(slots_keep_their_guarantees) {
  Random random(33);
  for (std::size_t trial = 0; trial < 240; ++trial) {
    const auto agents = random.agents(trial % 6 == 5 ? Shape::sloped : awkward_shapes.at(trial % 6),
                                      1 + random.below(6), 1 + random.below(6));
    const std::size_t slots = 1 + random.below(14);
    for (const auto& mechanism : slot_mechanisms()) {
      DivideOptions options{.slots = slots};
      if (trial % 4 < 2 && mechanism.takes.option("weights"))
        options.weights = some_weights(random, agents.size());
      BOOST_CHECK_EQUAL(divide_checked(instance_of(agents), mechanism, options).findings.size(), 4);
    }
    const auto own = shares(agents, last_diminisher_on_slots(agents, slots));
    const auto [left, right] = agents[0].cake();
    for (std::size_t i = 0; i < agents.size(); ++i) {
      Rational best;
      for (std::size_t s = 0; s < slots; ++s)
        best = std::max(best, agents[i].share({left + (right - left) * s / slots,
                                               left + (right - left) * (s + 1) / slots}));
      BOOST_CHECK_GE(own[i] * agents.size(), 1 - best * (agents.size() - 1));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_width_gives_a_count_or_says_what_would_work) {
  const Axis clock{Axis::Kind::clock};
  BOOST_CHECK_EQUAL(count_slots("15min", {0, 24}, clock), 96);
  BOOST_CHECK_EQUAL(count_slots("12h", {0, 7}, {Axis::Kind::date}), 14);
  check_throws([&] { count_slots("7h", {0, 24}, clock); }, {"--slot 6h or --slot 8h"});
  check_throws([&] { count_slots("1h", {0, 24}); }, {"plain number"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
