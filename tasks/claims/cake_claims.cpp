// Section 4 of the paper: Theorems 7 and 8, and Lemmas 7 to 9.

#include <algorithm>
#include <mutex>

#include <fmt/format.h>

#include "equicut/incentives/identities.hpp"
#include "equicut/optimisers/neutral_weights.hpp"
#include "equicut/read/scenario.hpp"
#include "formats/write/json/values.hpp"
#include "tasks/claims/catalogue.hpp"

namespace equicut::detail {
namespace {

// Product priors that `with_neutral_priors` has built and checked.
struct Setting {
  Scenario<Density> scenario;
  bool first_agent_only;
};

std::vector<Density> sample_densities(std::size_t count) {
  std::vector<Density> all{Density::steps({3, 1}),
                           Density::polyline({{0, 0}, {1, 2}}),
                           Density::steps({1, 0, 2}),
                           Density::polyline({{0, 2}, {Rational(1, 2), 0}, {Rational(1, 2), 1}, {1, 1}}),
                           Density::steps({1, 4, 2, 3}),
                           Density::uniform()};
  all.erase(all.begin() + static_cast<std::ptrdiff_t>(count), all.end());
  return all;
}

class CakeChecks {
 public:
  explicit CakeChecks(const VerifyOptions& options) : options_(options) {}

  void identity(Claim& claim) {
    over_settings(claim, [&](const auto& agents, const auto& mechanism, const IdentityOptions& options) {
      return check_expectation_identity(agents, mechanism, sample_densities(5), options);
    });
    claim.scope += "; g is the cutter's report or one of 5 fixed densities";
  }

  void arrival(Claim& claim) { over_settings(claim, check_arrival_identity<Rational>); }

  void proportional(Claim& claim) {
    over_settings(claim, [](const auto& agents, const auto& mechanism, const IdentityOptions& options) {
      return check_proportional_rounds(agents, mechanism, {false, options.control});
    });
    claim.scope = "every agent, round and profile of types and reports in the settings of lemma-7";
  }

  void truthful(Claim& claim) {
    for (const auto& [scenario, first_only] : settings()) {
      AuditOptions options{.dsic = false, .control = options_.control};
      if (first_only) options.agents = {0};
      const Audit result = audit(scenario.agents, accommodation_mechanism(scenario.rules), options);
      for (const AgentAudit<Rational>& entry : result) {
        // The last agent only picks, so nothing but her favourites could be best.
        const Participant<Density>& agent = scenario.agents[entry.agent];
        if (entry.agent + 1 < scenario.agents.size())
          claim.cases += agent.prior.size() * (agent.messages() - 1);
        if (entry.bic->lie) refute(claim, "A lie pays in expectation.", to_json(scenario, result));
      }
    }
    claim.scope = scope() + "; a case is a type and a lie, of any agent but the last";
  }

  void pick_average(Claim& claim) const {
    const std::size_t rounds = 5 + options_.scope;
    const std::vector<Density> densities = sample_densities(6);
    const Piece later{{Rational(1, 7), Rational(2, 7)}, {Rational(3, 7), Rational(11, 14)}};
    for (const SplitRule rule : {SplitRule::window, SplitRule::literal}) {
      const auto split = [&](const Piece& piece, const Density& f, std::size_t k) {
        return split_equal(piece, f, k, {rule});
      };
      for (const Density& report : densities) {
        const std::size_t last = rule == SplitRule::literal ? 5 : rounds;
        record(claim, check_pick_average(Piece(0, 1), report, 1, last, split, densities, options_.control));
        record(claim, check_pick_average(later, report, 2, last, split, densities, options_.control));
      }
    }
    claim.scope = fmt::format(
        "every sequence of picks up to round {} (literal: 5), from the whole cake and from one later piece, "
        "for 6 reports and 6 densities g",
        rounds);
  }

  void profitable_lie(Claim& claim) const {
    const Scenario<Density> skewed{"ia",
                                   {},
                                   {{"A", {Density::steps({3, 1})}, all_steps<Rational>(4, {0, 1, 2})},
                                    {"B", {Density::steps({1, 2})}}}};
    const Audit result = audit(skewed.agents, accommodation_mechanism(),
                               {.agents = {0}, .bic = false, .control = options_.control});
    claim.scope =
        "an illustration, not a proof: IA is proportional, so it must have a profitable lie, and here is one";
    claim.cases = skewed.agents[0].reports.size();
    const auto& lie = result[0].dsic->lie;
    if (!lie) return refute(claim, "No lie pays.", {});
    claim.status = ClaimStatus::illustrated;
    claim.witness = to_json(skewed, result)["agents"][0]["dsic_witness"];
    claim.explanation = fmt::format(
        "Against heights (1, 2), an agent with heights (3, 1) gets {} by the truth and {} by reporting {}.",
        lie->truthful.str(), lie->lying.str(), one_line(claim.witness["lie"]));
  }

  void literal_neutrality(Claim& claim) const {
    const auto verdict = check_literally_neutral(
        options_.prior.value_or(step_prior(permutations<Rational>({1, 2, 4}))), options_.ties);
    claim.scope = options_.prior ? "the given prior" : "heights 1, 2 and 4 in every order";
    claim.scope += fmt::format(", with ties: {}", name_of(options_.ties));
    claim.cases = 1;
    if (verdict) {
      claim.explanation =
          "Every type of this prior is uniform and so are the ties, so it meets the definition.";
      return;
    }
    claim.status = ClaimStatus::illustrated;
    claim.witness = bias_json(*verdict.witness);
    claim.explanation =
        fmt::format("Among {} pieces of equal length, {} is the favourite with probability {}.",
                    verdict.witness->crumbs.size(), verdict.witness->crumbs[0].str(),
                    verdict.witness->probabilities[0].str());
  }

 private:
  [[nodiscard]] std::string scope() const {
    return fmt::format(
        "window and literal splits; priors that are fitted to the listed reports, and checked to be neutral "
        "for them, by symmetry, spikes and LP for 2 and 3 agents, "
        "and by LP for the "
        "first of 4; the first agent has 2 to {} flat and sloped types and reports",
        3 + options_.scope);
  }

  const std::vector<Setting>& settings() {
    const std::lock_guard lock(mutex_);
    if (!settings_.empty()) return settings_;
    std::vector<Setting> built;
    const auto add = [&](std::size_t count, std::size_t messages, const PriorBuilder& build,
                         AccommodationRules rules) {
      const std::vector<Density> own = sample_densities(messages);
      const Participant<Density> first{"agent 1", {own[0], own[1]}, {own.begin() + 2, own.end()}};
      const NeutralityOptions options{rules, count > 3, options_.control};
      built.push_back(
          {{"ia", rules, with_neutral_priors({first}, count, build, options)}, options.first_agent_only});
    };
    const std::size_t level = options_.scope;
    for (const SplitRule split : {SplitRule::window, SplitRule::literal}) {
      for (const std::size_t count : {2U, 3U}) {
        add(count, count == 2 ? 3 + level : 2, symmetric_prior, {split, TieRule::first});
        add(count, count == 2 ? 3 + level : 1 + level, spike_prior, {split, TieRule::uniform});
        add(count, count == 2 ? 3 + level : 2 + level, lp_prior, {split, TieRule::first});
      }
      add(4, 2 + level, lp_prior, {split, TieRule::first});
    }
    return settings_ = std::move(built);
  }

  template <class Check>
  void over_settings(Claim& claim, const Check& check) {
    for (const auto& [scenario, first_only] : settings()) {
      record(claim,
             check(scenario.agents, accommodation_mechanism(scenario.rules), {first_only, options_.control}));
    }
    claim.scope = scope();
  }

  const VerifyOptions& options_;
  std::mutex mutex_;
  std::vector<Setting> settings_;
};

}  // namespace

std::vector<ClaimCheck> cake_claims(const VerifyOptions& options) {
  const auto checks = std::make_shared<CakeChecks>(options);
  const auto run = [&](auto method) {
    return [checks, method](Claim& claim) { std::invoke(method, *checks, claim); };
  };
  const auto lemma_8 = shared_check(run(&CakeChecks::truthful));
  const auto lemma_9 = shared_check(run(&CakeChecks::proportional));
  return {
      {"theorem-7", "No deterministic cake mechanism is both DSIC and proportional.",
       run(&CakeChecks::profitable_lie)},
      {"theorem-8", "IA is proportional, and BIC under neutral priors.",
       both(lemma_8, lemma_9, "the cases of lemma-8 and lemma-9")},
      {"lemma-7", "The expectation identity: round t keeps (t-1)/t of any g(X) on average.",
       run(&CakeChecks::identity)},
      {"lemma-7-arrival", "Agent i expects i/n of her piece on arrival, whatever she reports.",
       run(&CakeChecks::arrival)},
      {"lemma-7-average", "The identity for all neutral priors: averaged over the t picks.",
       run(&CakeChecks::pick_average)},
      {"lemma-8", "IA is BIC under neutral priors.", lemma_8},
      {"lemma-9", "IA is proportional after every round.", lemma_9},
      {"literal-neutrality",
       "Only the uniform density with uniform ties is neutral for all equal pieces at once.",
       run(&CakeChecks::literal_neutrality)},
  };
}

}  // namespace equicut::detail
