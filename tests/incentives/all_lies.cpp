// The symmetric split and eating, against priors that people would state.

#include "algorithms/split/rings.hpp"
#include "tests/reference/plain_audit.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(every_lie)

using Agents = std::vector<Participant<Density>>;

Prior<Density> independent(std::size_t cells, const Prior<Rational>& value) {
  return step_prior(product(std::vector(cells, value)));
}
Prior<Density> orders(const std::vector<Rational>& values) { return step_prior(permutations(values)); }
AccommodationRules symmetric(std::size_t cells) { return {.split = SplitRule::symmetric, .cells = cells}; }

// A liar with random types and lies, and then agents with this prior.
Agents liar_and(std::size_t others, const Prior<Density>& prior, std::size_t cells, std::size_t lies = 12) {
  Sampler sampler(cells, 0, 5);
  Agents agents(1 + others, {"", prior});
  agents[0] = {"", sampler.densities(3, cells), sampler.densities(lies, cells)};
  return agents;
}

BOOST_AUTO_TEST_CASE(offers_are_split_equals_and_the_trace_replays) {
  Random random(40);
  for (int trial = 0; trial < 30; ++trial) {
    for (const Shape shape : {Shape::flat, Shape::tied, Shape::identical, Shape::mostly_zero,
                              Shape::nearly_equal, Shape::long_heights}) {
      const std::size_t cells = 1 + random.below(16);
      const auto agents = random.agents(shape, 1 + random.below(5), cells);
      const Piece piece = random.piece();
      check_equal_split(split_equal(piece, agents[0], 3, {.split = SplitRule::symmetric, .cells = cells}),
                        piece, agents[0]);

      Accommodation ia({.split = SplitRule::symmetric, .trace = true, .cells = cells});
      ia.add_all(agents);
      Allocation held(agents.size());
      held[0] = Piece(0, 1);
      for (const Offer& offer : ia.trace()) {
        check_equal_split(offer.crumbs, held[offer.cutter], agents[offer.cutter]);
        for (const Piece& crumb : offer.crumbs)
          BOOST_CHECK_GE(agents[offer.chooser].value(offer.taken()), agents[offer.chooser].value(crumb));
        held[offer.cutter] -= offer.taken();
        held[offer.chooser] |= offer.taken();
      }
      const Allocation pieces = ia.allocation();
      const auto grid = detail::equal_cells({0, 1}, cells);
      for (std::size_t i = 0; i < agents.size(); ++i)
        BOOST_CHECK(detail::amounts_in(grid, held[i]) == detail::amounts_in(grid, pieces[i]));
      BOOST_CHECK(check_partition({0, 1}, pieces) && check_proportional(agents, pieces));
    }
  }
}

BOOST_AUTO_TEST_CASE(the_shares_are_worth_having) {
  Sampler sampler(1, 1, 100);
  Rational sum;
  for (int table = 0; table < 100; ++table) {
    const auto agents = sampler.densities(5, 24);
    for (const Rational& share :
         shares(agents, incremental_accommodation(agents, {.split = SplitRule::symmetric, .cells = 24})))
      sum += share;
  }
  BOOST_CHECK_GT(sum, 110);
}

BOOST_AUTO_TEST_CASE(merging_agrees_where_lies_pay) {
  Sampler sampler(2, 0, 2);
  Agents agents;
  while (agents.size() < 4) agents.push_back({"", sampler.densities(3, 9), sampler.densities(1, 9)});
  const Audit merged = audit_accommodation(agents, symmetric(9));
  const Audit plain = audit(agents, accommodation_mechanism(symmetric(9)));
  for (std::size_t i = 0; i < 4; ++i)
    BOOST_CHECK(merged[i].bic->amount == plain[i].bic->amount && merged[i].expected == plain[i].expected);
  BOOST_CHECK_GT(merged[0].bic->amount, 0);
}

BOOST_AUTO_TEST_CASE(planted_faults_are_caught) {
  const Agents agents = liar_and(1, independent(4, {0, 1}), 4);
  const auto rings = [](const Piece& piece, const Density& f, std::size_t k) {
    return split_equal(piece, f, k, {.split = SplitRule::symmetric, .cells = 4});
  };
  BOOST_CHECK_EQUAL(audit(agents, accommodation_with(rings, TieRule::uniform))[0].bic->amount, 0);
  BOOST_CHECK_GT(audit(agents, accommodation_with(rings, TieRule::first))[0].bic->amount, 0);

  // The rings (0, 1) and (0, 2) share a cell. The crumbs are still equal to the cutter.
  const auto overlapping = [](const Piece& piece, const Density& f, std::size_t) {
    const auto cells = detail::equal_cells({0, 1}, 4);
    const auto h = detail::heights_on(cells, f);
    const Rational x = (h[0] - h[2]) / 20;
    const Rational y = (h[1] - h[0]) / 20;
    const Rational half(1, 2);
    return detail::carve(
        cells, piece, {{half + x + y, half - x, half - y, half}, {half - x - y, half + x, half + y, half}});
  };
  BOOST_CHECK_GT(
      audit(liar_and(1, independent(4, {0, 1, 5}), 4), accommodation_with(overlapping, TieRule::uniform))[0]
          .bic->amount,
      0);
}

BOOST_AUTO_TEST_CASE(only_exchangeable_priors_cover_all) {
  const Prior<Density> turns{Density::steps({1, 2, 3, 4}), Density::steps({2, 3, 4, 1}),
                             Density::steps({3, 4, 1, 2}), Density::steps({4, 1, 2, 3})};
  BOOST_CHECK(!is_exchangeable(turns, 4) &&
              is_exchangeable(independent(3, {{0, 2}, {q("1/3"), q("2/3")}}), 3));
  BOOST_CHECK(is_exchangeable({Density::steps({1, 2}), Density::steps({6, 3})}, 2) &&
              !is_exchangeable(orders({1, 2}), 4));
  const Agents agents{{"", {Density::steps({5, 1, 2, 0})}},
                      {"", {turns.types()[0], turns.types()[1]}},
                      {"", orders({1, 1, 2, 3})}};
  const auto [wider, result] =
      audit_accommodation_all_lies(agents, symmetric(4), {.audit = {.control = {.budget = 2000}}});
  BOOST_CHECK(result[0].covers == Coverage::searched && result[0].bic->amount > 0 &&
              result[0].searched > 100);
  BOOST_CHECK_EQUAL(reference::gains(wider, accommodation_mechanism(symmetric(4)), 0).bic,
                    result[0].bic->amount);
  BOOST_CHECK(result[1].covers == Coverage::all && result[2].covers == Coverage::all);
}

BOOST_AUTO_TEST_CASE(eating_is_truthful_without_ties) {
  BOOST_CHECK((eating({Density::steps({2, 1, 0}), Density::steps({1, 0, 0})}, {.cells = 3}) ==
               Allocation{Piece{{0, q("1/6")}, {q("1/3"), 1}}, {q("1/6"), q("1/3")}}));
  const auto gain = [](const Agents& agents, std::size_t cells) {
    const auto eat = [=](const std::vector<Density>& reports) { return eating(reports, {.cells = cells}); };
    const auto entry =
        audit_all_lies(agents, eat, {.ranking_only = true, .cells = cells, .audit = {.agents = {0}}})
            .audit[0];
    BOOST_CHECK(entry.covers == Coverage::all);
    return entry.bic->amount;
  };
  BOOST_CHECK_EQUAL(gain(liar_and(1, orders({1, 2, 3, 4}), 4), 4), 0);
  BOOST_CHECK_EQUAL(gain(liar_and(2, orders({0, 0, 1, 2}), 4), 4), 0);
  BOOST_CHECK_GT(gain({{"", {Density::steps({9, 0, 10})}}, {"", {Density::uniform()}}}, 3), 0);
}

BOOST_AUTO_TEST_CASE(goods_go_through_rankings_or_are_searched) {
  const Prior<Valuation> all_orders = valuation_prior(permutations<Rational>({1, 2, 4}));
  const std::vector<Participant<Valuation>> heirs(2, {"", all_orders});
  const auto ranked = audit_all_lies(heirs, round_robin_pass, {.ranking_only = true});
  BOOST_CHECK(ranked.audit[0].covers == Coverage::all && ranked.audit[0].bic->amount == 0 &&
              ranked.agents[0].reports.size() == 16);
  const auto keenest = [](const std::vector<Valuation>& reports) { return allocate(reports, "utilitarian"); };
  check_throws([&] { audit_all_lies(heirs, keenest, {.ranking_only = true}); }, {"more than a ranking"});
  const auto searched = audit_all_lies(std::vector<Participant<Valuation>>(2, {"", {{1, 2}, {3, 2}}}),
                                       keenest, {.audit = {.control = {.budget = 3000}}})
                            .audit[1];
  BOOST_CHECK(searched.covers == Coverage::searched && searched.bic->amount > 0);
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(slow_lies)
using namespace every_lie;

BOOST_AUTO_TEST_CASE(no_lie_pays_on_running_every_profile) {
  const Agents all = liar_and(1, independent(4, {0, 1, 2}), 4);
  BOOST_CHECK_EQUAL(reference::gains(all, accommodation_mechanism(symmetric(4)), 0).bic, 0);
  Agents three = liar_and(2, orders({0, 0, 0, 0, 1, 3}), 6, 1);
  three[1].prior = orders({0, 0, 1, 1, 1, 1});
  const reference::Gains gains = reference::gains(three, accommodation_mechanism(symmetric(6)), 0);
  BOOST_CHECK(gains.bic == 0 && gains.dsic > 0);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
