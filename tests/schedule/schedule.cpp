// The solver against every seating of small polls that are full of ties and zeros.

#include "equicut/schedule/check.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_schedule_schedule)

using schedule::Poll;
using schedule::Prefer;
using schedule::Schedule;
using schedule::Seating;

Poll small_poll(Random& random, const std::vector<Rational>& values, std::size_t most_people = 4) {
  Poll poll;
  for (std::size_t s = 1 + random.below(4); s > 0; --s)
    poll.slots.push_back({"slot", std::array{0U, 1U, 1U, 1U, 2U, 2U, 9U}[random.below(7)]});
  for (std::size_t p = 1 + random.below(most_people); p > 0; --p) {
    schedule::Person& person = poll.people.emplace_back();
    if (random.below(3) == 0) person.at_most = random.below(3);
    for (std::size_t s = 0; s < poll.slots.size(); ++s) {
      if (random.below(5) < 3) person.answers.push_back({s, values[random.below(values.size())]});
    }
  }
  return poll;
}

std::vector<Seating> all_seatings(const Poll& poll) {
  std::vector<Seating> all{Seating(poll.people.size())};
  for (std::size_t p = 0; p < poll.people.size(); ++p) {
    for (const auto& answer : poll.people[p].answers) {
      for (std::size_t k = 0, known = all.size(); k < known; ++k) {
        std::size_t taken = 0;
        for (const auto& own : all[k]) taken += std::ranges::count(own, answer.slot);
        if (taken == poll.slots[answer.slot].seats || poll.people[p].at_most == all[k][p].size()) continue;
        all.push_back(Seating(all[k]));
        all.back()[p].push_back(answer.slot);
      }
    }
  }
  return all;
}

// The sums of the k lowest loads.
std::vector<std::size_t> lorenz_curve(const Seating& seating) {
  std::vector<std::size_t> loads;
  for (const auto& own : seating) loads.push_back(own.size());
  std::ranges::sort(loads);
  std::partial_sum(loads.begin(), loads.end(), loads.begin());
  return loads;
}

// Greater is better.
std::vector<Rational> merit_of(const Poll& poll, const Seating& seating, Prefer prefer) {
  std::vector<Rational> values;
  for (std::size_t p = 0; p < seating.size(); ++p) {
    for (const std::size_t s : seating[p]) values.push_back(poll.people[p].value(s));
  }
  std::ranges::sort(values);
  if (prefer == Prefer::worst_off) return values;
  return {std::accumulate(values.begin(), values.end(), Rational())};
}

BOOST_AUTO_TEST_CASE(it_agrees_with_enumeration_and_only_the_best_have_a_certificate) {
  Random random(26);
  const std::vector<std::vector<Rational>> scales{{1},
                                                  {1, 2},
                                                  {1, 2, 3, 10},
                                                  {1, q("1e25"), q("1e25") + 1},
                                                  {q("1/3"), q("0.5"), q("1e30"), q("1e30") + q("1e-30")}};
  std::size_t refused = 0;
  for (std::size_t trial = 0; trial < 1500; ++trial) {
    const Poll poll = small_poll(random, scales[trial % 5]);
    const Prefer prefer = trial / 5 % 2 == 0 ? Prefer::total : Prefer::worst_off;
    const Schedule best = best_schedule(poll, prefer);
    BOOST_REQUIRE(is_certified(poll, best));
    BOOST_REQUIRE(has_sound_reasons(poll, best));
    const auto curve = lorenz_curve(best.seating);
    const auto merit = merit_of(poll, best.seating, prefer);
    const std::vector<Seating> all = all_seatings(poll);
    BOOST_REQUIRE_EQUAL(std::ranges::count(all, best.seating), 1);
    for (const Seating& other : all) {
      const bool as_even = lorenz_curve(other) == curve;
      BOOST_REQUIRE(std::ranges::equal(curve, lorenz_curve(other), std::greater_equal()));
      if (as_even) BOOST_REQUIRE(merit_of(poll, other, prefer) <= merit);
      const bool as_good = as_even && merit_of(poll, other, prefer) == merit;
      BOOST_REQUIRE_EQUAL(is_certified(poll, {prefer, other, best.certificate}), as_good);
      if (as_good) BOOST_REQUIRE(nearest_best_schedule(poll, other, prefer).seating == other);
      refused += as_good ? 0 : 1;
    }
  }
  BOOST_CHECK_GT(refused, 10'000);
}

BOOST_AUTO_TEST_CASE(on_yes_and_no_there_is_no_envy_up_to_any_slot_and_no_lie_pays) {
  Random random(27);
  for (std::size_t trial = 0; trial < 500; ++trial) {
    const Poll poll = small_poll(random, {1}, 5);
    const Seating honest = best_schedule(poll).seating;
    for (std::size_t p = 0; p < poll.people.size(); ++p) {
      const auto worth = [&](const std::vector<std::size_t>& slots) {
        const std::size_t count =
            std::ranges::count(slots, 1, [&](auto s) { return poll.people[p].value(s); });
        return std::min(count, poll.people[p].at_most.value_or(count));
      };
      for (const auto& other : honest) {
        for (const std::size_t s : other) {
          auto rest = other;
          std::erase(rest, s);
          BOOST_REQUIRE_LE(worth(rest), honest[p].size());
        }
      }
      for (std::size_t lie = 0; lie < 1U << poll.slots.size(); ++lie) {
        Poll told = poll;
        told.people[p].answers.clear();
        for (std::size_t s = 0; s < poll.slots.size(); ++s) {
          if ((lie >> s & 1U) != 0) told.people[p].answers.push_back({s});
        }
        BOOST_REQUIRE_LE(worth(best_schedule(told).seating[p]), honest[p].size());
      }
    }
    BOOST_REQUIRE(check_efx(poll, honest));
  }
}

BOOST_AUTO_TEST_CASE(the_checkers_catch_planted_faults) {
  const Poll poll{{{"a"}, {"b"}, {"c"}, {"d"}},
                  {{"Ann", {{0}, {1}, {2}}}, {"Bo", {{0}}}, {"Cy", {{0}}}, {"Di", {{1}}, 0}}};
  BOOST_CHECK_EQUAL(check_accepted(poll, {{3}, {}, {}, {}}).witness->slot, 3);
  BOOST_CHECK(check_limits(poll, {{0}, {0}, {}, {}}).witness->slot == 0U);
  BOOST_CHECK(check_limits(poll, {{}, {}, {}, {1}}).witness->person == 3U);
  BOOST_CHECK(check_limits(poll, {{1, 1}, {}, {}, {}}).witness->person == 0U);
  BOOST_CHECK_EQUAL(check_efx(poll, {{0, 1}, {}, {}, {}}).witness->person, 1);
  check_throws([&] { check_limits(poll, {{7}, {}, {}, {}}); }, {"no slot 7"});

  const Schedule best = best_schedule(poll);
  BOOST_CHECK((best.seating == Seating{{1, 2}, {0}, {}, {}}));
  BOOST_REQUIRE_EQUAL(best.reasons.size(), 4);
  const auto is_caught = [&](const auto& plant) {
    Schedule wrong = best;
    plant(wrong);
    return !is_certified(poll, wrong) || !has_sound_reasons(poll, wrong);
  };
  BOOST_CHECK(is_caught([](Schedule& s) { s.certificate.people[2].load += 3; }));
  BOOST_CHECK(is_caught([](Schedule& s) { s.certificate.slots.pop_back(); }));
  BOOST_CHECK(is_caught([](Schedule& s) { s.reasons.pop_back(); }));
  BOOST_CHECK(is_caught([](Schedule& s) { s.reasons[1].slots.clear(); }));
  BOOST_CHECK(is_caught([](Schedule& s) { s.reasons[0].most = 1; }));
}

BOOST_AUTO_TEST_CASE(a_poll_that_makes_no_sense_is_refused) {
  check_throws([] { schedule::best_schedule({}); }, {"no people"});
  check_throws([] { schedule::best_schedule({{{"a"}}, {{"Ann", {{1}}}}}); }, {"Ann", "slot 1"});
  check_throws([] { schedule::best_schedule({{{"a"}}, {{"Ann", {{0, 0}}}}}); }, {"positive"});
  check_throws([] { schedule::best_schedule({{{"a"}}, {{"Ann", {{0}, {0}}}}}); }, {"increasing"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
