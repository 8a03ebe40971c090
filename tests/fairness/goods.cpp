#include "algorithms/proofs/small_instances.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_fairness_goods)

// Whether a trade of whole items is an improvement.
bool improves(const std::vector<Valuation>& agents, const GoodsAllocation& bundles, const Trade& trade,
              detail::Comparison compare) {
  GoodsAllocation after = bundles;
  for (const Transfer& transfer : trade) {
    if (transfer.from && std::erase(after[*transfer.from], transfer.item) != 1) return false;
    after[transfer.to].push_back(transfer.item);
  }
  return !is_undominated(agents, bundles, {after}, compare);
}

// The evidence proves the verdict by itself, whichever it is.
bool proves(const std::vector<Valuation>& agents, const GoodsAllocation& bundles,
            const Verdict<FpoWitness>& verdict) {
  const auto& [weights, trade] = verdict.witness.value();
  if (!verdict) {
    std::vector<Rational> gains(agents.size());
    for (const auto& [item, from, to, fraction] : trade) {
      if (fraction <= 0 || fraction > 1 || std::ranges::count(bundles[from.value()], item) != 1) return false;
      gains[*from] -= agents[*from][item] * fraction;
      gains[to] += agents[to][item] * fraction;
    }
    return std::ranges::min(gains) >= 0 && std::ranges::max(gains) > 0;
  }
  for (std::size_t i = 0; i < agents.size(); ++i) {
    for (const std::size_t item : bundles[i]) {
      for (std::size_t j = 0; j < agents.size(); ++j) {
        if (weights[j] * agents[j][item] > weights[i] * agents[i][item]) return false;
      }
    }
  }
  return std::ranges::min(weights) > 0;
}

// The census asks millions of times, so the message is made only on a failure.
void require_right(bool right, const char* checker, const std::vector<Valuation>& agents) {
  if (right) return;
  BOOST_FAIL(checker << " is wrong on " << printed(agents));
}

void check_envy_against_definitions(const std::vector<Valuation>& agents, const GoodsAllocation& bundles) {
  bool envy_free = true;
  bool ef1 = true;
  bool efx = true;
  for (std::size_t i = 0; i < agents.size(); ++i) {
    for (const Bundle& other : bundles) {
      const Rational envy = agents[i].value(other) - agents[i].value(bundles[i]);
      envy_free = envy_free && envy <= 0;
      ef1 = ef1 && (other.empty() ||
                    std::ranges::any_of(other, [&](std::size_t g) { return envy <= agents[i][g]; }));
      efx = efx && std::ranges::all_of(
                       other, [&](std::size_t g) { return agents[i][g] == 0 || envy <= agents[i][g]; });
    }
  }
  require_right(envy_free == !!check_envy_free(agents, bundles), "envy-free", agents);
  require_right(ef1 == !!check_ef1(agents, bundles), "ef1", agents);
  require_right(efx == !!check_efx(agents, bundles), "efx", agents);
}

// Returns which of Pareto, SD+ and SD hold.
std::array<bool, 3> check_against_definitions(const std::vector<Valuation>& agents,
                                              const GoodsAllocation& bundles,
                                              const std::vector<GoodsAllocation>& all) {
  const std::array verdicts{check_pareto(agents, bundles), check_sd_plus_efficient(agents, bundles),
                            check_sd_efficient(agents, bundles)};
  const std::array orders{detail::by_utility, detail::by_sd_plus, detail::by_sd};
  const std::array names{"pareto", "sd-plus", "sd"};
  require_right(proves(agents, bundles, check_fpo(agents, bundles)), "fpo", agents);
  check_envy_against_definitions(agents, bundles);
  for (std::size_t k = 0; k < 3; ++k) {
    const bool right = verdicts[k] ? is_undominated(agents, bundles, all, orders[k])
                                   : improves(agents, bundles, verdicts[k].witness.value(), orders[k]);
    require_right(right, names[k], agents);
  }
  return {!!verdicts[0], !!verdicts[1], !!verdicts[2]};
}

// Pairs of a profile and an allocation; those that are Pareto, SD+ and SD efficient; profiles in which
// RR-pass rewards a lie.
std::array<std::size_t, 5> census(std::size_t count, std::size_t items) {
  std::array<std::size_t, 5> counts{};
  const auto all = detail::all_allocations(count, items);
  const auto types = detail::all_valuations(items, {0, 1, 2});
  detail::for_each_profile(count, types, [&](const std::vector<Valuation>& agents) {
    for (const GoodsAllocation& bundles : all) {
      const auto efficient = check_against_definitions(agents, bundles, all);
      ++counts[0];
      for (std::size_t k = 0; k < 3; ++k) counts[k + 1] += efficient[k] ? 1 : 0;
    }
    const GoodsAllocation truthful = round_robin_pass(agents);
    bool pays = false;
    for (std::size_t i = 0; i < count; ++i) {
      for (std::vector<Valuation> told = agents; const Valuation& lie : types) {
        told[i] = lie;
        pays = pays || agents[i].value(round_robin_pass(told)[i]) > agents[i].value(truthful[i]);
      }
    }
    counts[4] += pays ? 1 : 0;
  });
  return counts;
}

BOOST_AUTO_TEST_CASE(all_small_instances) {
  BOOST_CHECK((census(2, 2) == std::array<std::size_t, 5>{324, 186, 190, 288, 8}));
  BOOST_CHECK((census(2, 3) == std::array<std::size_t, 5>{5832, 2390, 2520, 4296, 175}));
}

BOOST_AUTO_TEST_CASE(random_instances_with_longer_cycles) {
  Random random(19);
  const auto all = detail::all_allocations(4, 4);
  for (int trial = 0; trial < 200; ++trial) {
    const auto agents = random.valuations(4, 4, 9);
    check_against_definitions(agents, all[random.below(all.size())], all);
    check_against_definitions(agents, round_robin_pass(agents), all);
  }
}

BOOST_AUTO_TEST_CASE(known_cases) {
  const std::vector<Valuation> one_good{{1}, {1}};
  BOOST_CHECK(check_ef1(one_good, {{0}, {}}));
  BOOST_CHECK(check_efx(one_good, {{0}, {}}));
  BOOST_CHECK(check_fulfilling(one_good, {{0}, {}}));
  BOOST_CHECK_EQUAL(check_envy_free(one_good, {{0}, {}}).witness.value().agent, 1);
  BOOST_CHECK_EQUAL(check_proportional(one_good, {{0}, {}}).witness.value().due, q("1/2"));
  const std::vector<Valuation> tie{{q("0.1"), q("0.2"), q("0.3")}, {q("0.1"), q("0.2"), q("0.3")}};
  BOOST_CHECK(check_envy_free(tie, {{0, 1}, {2}}));
  BOOST_CHECK(check_proportional(tie, {{0, 1}, {2}}));
  BOOST_CHECK_EQUAL(check_fulfilling(tie, {{0, 1, 2}, {}}).witness.value(), 1);
  BOOST_CHECK(!check_partition(tie, {{0}, {2}}));
  BOOST_CHECK(!check_sd_efficient(tie, {{0}, {2}}));
  BOOST_CHECK(!check_pareto(tie, {{0}, {2}}));
  check_throws([&] { check_ef1(tie, {{0, 1}, {1}}); }, {"twice"});
  check_throws([&] { check_ef1(tie, {{3}, {}}); }, {"no item"});
}

BOOST_AUTO_TEST_CASE(a_search_out_of_budget_is_undecided) {
  const std::vector<Valuation> agents{{5, 4, 3, 2}, {6, 1, 2, 3}};
  BOOST_CHECK(check_sd_plus_efficient(agents, {{0, 1}, {2, 3}}));
  BOOST_CHECK(check_pareto(agents, {{0, 1}, {2, 3}}).status == Status::fails);
  const Verdict verdict = check_pareto(agents, {{0, 1}, {2, 3}}, {.budget = 3});
  BOOST_CHECK(!verdict);
  BOOST_CHECK_EQUAL(verdict.status, Status::undecided);
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(slow_fairness_goods)
using test_fairness_goods::census;

BOOST_AUTO_TEST_CASE(all_larger_instances) {
  BOOST_CHECK((census(2, 4) == std::array<std::size_t, 5>{104976, 30018, 32836, 61126, 2630}));
  BOOST_CHECK((census(3, 3) == std::array<std::size_t, 5>{531441, 145599, 160395, 348177, 4263}));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
