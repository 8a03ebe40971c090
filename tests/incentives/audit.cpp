#include "algorithms/proofs/small_instances.hpp"
#include "tests/reference/plain_audit.hpp"
#include "tests/support/check.hpp"
#include "tests/support/priors.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_incentives_audit)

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
      BOOST_CHECK_EQUAL(merged[i].bic->amount, gains.bic);
      BOOST_CHECK_EQUAL(plain[i].bic->amount, gains.bic);
      BOOST_CHECK_EQUAL(merged[i].dsic->amount, gains.dsic);
      BOOST_CHECK_EQUAL(merged[i].expected, plain[i].expected);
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

BOOST_AUTO_TEST_CASE(merging_agrees_where_lies_pay) {
  Sampler sampler(2, 0, 2);
  Agents agents;
  while (agents.size() < 4) agents.push_back({"", sampler.densities(3, 9), sampler.densities(1, 9)});
  const Audit merged = audit_accommodation(agents, symmetric(9));
  const Audit plain = audit(agents, accommodation_mechanism(symmetric(9)));
  for (std::size_t i = 0; i < 4; ++i) {
    BOOST_CHECK_EQUAL(merged[i].bic->amount, plain[i].bic->amount);
    BOOST_CHECK_EQUAL(merged[i].expected, plain[i].expected);
  }
  BOOST_CHECK_GT(merged[0].bic->amount, 0);
}

BOOST_AUTO_TEST_CASE(our_functions_are_mechanisms) {
  const std::vector<Participant<Density>> agents(2, {"", all_steps<Rational>(2, {1, 3})});
  BOOST_CHECK_EQUAL(audit(agents, incremental_accommodation)[0].dsic->amount,
                    audit_accommodation(agents)[0].dsic->amount);
  BOOST_CHECK_GT(audit(agents, even_paz)[0].dsic->amount, 0);
  BOOST_CHECK_EQUAL(audit(agents, perfect_lottery)[0].dsic->amount, 0);
  const std::function<Allocation(Queries<Rational>&)> over_queries = even_paz<Rational>;
  Queries queries(agents[0].prior.types());
  BOOST_CHECK(over_queries(queries) == even_paz(agents[0].prior.types()));
}

BOOST_AUTO_TEST_CASE(nothing_is_handed_out_twice) {
  const std::vector<Participant<Density>> eaters(2, {"", {Density::uniform()}});
  const std::vector<Participant<Valuation>> heirs(2, {"", {Valuation{1, 2}}});
  check_throws([&] { audit(eaters, [](const auto&) { return Allocation(2, Piece(0, 1)); }); },
               {"two agents"});
  check_throws(
      [&] {
        audit(eaters, [](const auto&) { return Allocation{{0, 1}, {1, 2}}; }, {.agents = {0}});
      },
      {"leaves"});
  check_throws([&] { audit(heirs, [](const auto&) { return GoodsAllocation{{0, 0, 0}, {}}; }); }, {"twice"});
  check_throws([&] { audit(heirs, [](const auto&) { return GoodsAllocation{{0}, {0}}; }); }, {"twice"});

  const NamedMechanism<Rational> generous{"generous", {}, [](const auto&, const auto&) {
                                            return Division{.pieces = Allocation(2, Piece(0, 1))};
                                          }};
  const Performance row = evaluate(std::vector(2, Density::uniform()), generous);
  BOOST_REQUIRE(!row.properties.empty());
  for (const Finding& finding : row.properties)
    BOOST_CHECK_MESSAGE(finding.status == Status::fails, finding.property);
}

BOOST_AUTO_TEST_CASE(point_masses_break_the_incentives) {
  const auto gains = [](const std::vector<Valuation>& types) {
    const std::vector<Participant<Valuation>> agents(2, {"", types});
    std::string text;
    for (const auto& entry : audit(agents, round_robin_pass)) {
      BOOST_CHECK_EQUAL(entry.bic->amount,
                        reference::gains<Valuation>(agents, round_robin_pass, entry.agent).bic);
      text += entry.bic->amount.str() + " " + entry.dsic->amount.str() + "; ";
    }
    return text;
  };
  BOOST_CHECK_EQUAL(gains(detail::all_valuations(3, {0, 1, 2})), "0 2; 4/27 2; ");
  BOOST_CHECK_EQUAL(gains(detail::all_permutations({1, 2, 4})), "0 1; 0 0; ");
}

BOOST_AUTO_TEST_CASE(truthfulness_for_goods_needs_its_conditions) {
  const auto two = read_scenario<Valuation>(Json::parse(stored_case("faults/two_values.json")));
  BOOST_CHECK_EQUAL(audit(two.agents, bivalued_priority)[0].dsic->amount, 1);
  const auto zero = read_scenario<Valuation>(Json::parse(stored_case("faults/orders_with_zero.json")));
  BOOST_CHECK_EQUAL(audit(zero.agents, round_robin_pass)[1].bic->amount, q("4/3"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
