#include "tests/reference/plain_audit.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(auditor)

using Agents = std::vector<Participant<Density>>;

std::string summary(const Audit& result) {
  std::string text;
  for (const auto& entry : result) {
    text += entry.bic->amount.str() + " " + entry.dsic->amount.str() +
            (*entry.neutral ? " neutral; " : " biased; ");
  }
  return text;
}

BOOST_AUTO_TEST_CASE(reference_values) {
  std::vector<Density> rotations;
  for (std::vector<Rational> heights{1, 2, 4, 32, 8, 16, 1, 2, 4, 32, 8, 16}; rotations.size() < 6;) {
    rotations.push_back(Density::steps(heights));
    std::rotate(heights.begin(), heights.begin() + 1, heights.end());
  }
  const auto steps = [](const std::vector<Rational>& heights) { return Density::steps(heights); };
  const Agents neutral{
      {"A", {steps({1, 1}), steps({3, 1})}, {steps({1, 3}), steps({0, 1})}},
      {"B", {steps({8, 4, 2, 1}), steps({4, 8, 1, 2}), steps({2, 1, 8, 4}), steps({1, 2, 4, 8})}},
      {"C", rotations}};
  BOOST_CHECK_EQUAL(summary(audit_accommodation(neutral, {SplitRule::literal})),
                    "0 1/6 neutral; 0 0 neutral; 0 0 neutral; ");
  const Agents skewed{{"A", {steps({3, 1})}, {steps({1, 1}), steps({1, 3})}},
                      {"B", {{steps({1, 1, 1, 5}), steps({5, 1, 1, 1})}, {q("3/4"), q("1/4")}}},
                      {"C", {Density::polyline({{0, 0}, {1, 2}}), Density::polyline({{0, 2}, {1, 0}})}}};
  BOOST_CHECK_EQUAL(summary(audit_accommodation(skewed, {SplitRule::literal})),
                    "1/12 1/6 neutral; 0 0 biased; 0 0 biased; ");
}

BOOST_AUTO_TEST_CASE(merging_agrees_with_running_every_profile) {
  Random random(11);
  std::size_t lies = 0;
  for (std::size_t trial = 0; trial < 24; ++trial) {
    const AccommodationRules rules{trial % 4 == 0 ? SplitRule::literal : SplitRule::window,
                                   trial % 3 == 0 ? TieRule::uniform : TieRule::first};
    const Shape shape =
        std::array{Shape::tied, Shape::mixed, Shape::own_breaks, Shape::flat, Shape::sloped}[trial % 5];
    Agents agents;
    for (std::size_t count = 1 + random.below(rules.ties == TieRule::first ? 4 : 3); agents.size() < count;) {
      const Rational first(random.between(0, 5), 5);
      agents.push_back({"", {random.agents(shape, 2, 3), {first, 1 - first}}, random.agents(shape, 1, 3)});
    }
    const auto mechanism = accommodation_mechanism(rules);
    const Audit merged = audit_accommodation(agents, rules);
    const Audit plain = audit(agents, mechanism);
    for (std::size_t i = 0; i < agents.size(); ++i) {
      const reference::Gains gains = reference::gains(agents, mechanism, i);
      BOOST_CHECK(merged[i].bic->amount == gains.bic && plain[i].bic->amount == gains.bic);
      BOOST_CHECK(merged[i].dsic->amount == gains.dsic && merged[i].expected == plain[i].expected);
      if (!merged[i].bic->lie) continue;
      ++lies;
      // The witness's profile, as a scenario of its own, must show a gain.
      const Lie<Rational>& lie = *merged[i].bic->lie;
      Agents replay;
      for (std::size_t j = 0; j < agents.size(); ++j) {
        replay.push_back({"", {agents[j].message(lie.profile[j])}});
      }
      replay[i].reports = {agents[i].message(lie.report)};
      BOOST_CHECK_GT(reference::gains(replay, mechanism, i).dsic, 0);
    }
  }
  BOOST_CHECK_GT(lies, 5);
}

BOOST_AUTO_TEST_CASE(compact_priors_are_spelt_out) {
  const auto scenario = read_scenario(Json::parse(R"({"agents": [{"prior": {"permutations": [1, 1, 2]}},
    {"prior": {"independent": {"cells": 2, "values": [0, 1], "probabilities": ["1/4", "3/4"]}}}]})"));
  BOOST_CHECK_EQUAL(scenario.agents[0].prior.size(), 3);
  BOOST_CHECK((scenario.agents[1].prior.probabilities() == std::vector{q("1/5"), q("1/5"), q("3/5")}));
  BOOST_CHECK(to_json(read_scenario(to_json(scenario))) == to_json(scenario));
}

BOOST_AUTO_TEST_CASE(bad_priors_and_mechanisms_are_named) {
  const auto read = [](const std::string& prior) {
    read_scenario(Json::parse(R"({"agents": [{"name": "Ann", "prior": )" + prior + "}]}"));
  };
  check_throws([&] { read("[]"); }, {"Ann", "empty"});
  check_throws([&] { read(R"([{"probability": 0.9, "values": [1]}])"); }, {"Ann", "9/10"});
  check_throws([&] { read(R"([{"probability": 1, "values": [1]}, {"values": [1]}])"); },
               {"Ann", "every type"});
  check_throws<LimitError>([&] { read(R"({"orders": 9})"); }, {"Ann", "types"});
  const Agents agents(2, {"", {Density::uniform()}});
  check_throws([&] { audit(agents, [](const auto&) { return Allocation(1); }); }, {"1 lot"});
  check_throws<LimitError>(
      [] {
        audit_accommodation(Agents(9, {"", all_steps<Rational>(3, {1, 2, 3})}));
      },
      {"steps", "budget"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
