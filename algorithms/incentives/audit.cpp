// The auditor for any mechanism.

#include "algorithms/incentives/gains.hpp"
#include "algorithms/incentives/lie_search.hpp"
#include "algorithms/incentives/participants.hpp"
#include "algorithms/incentives/unfolding.hpp"
#include "equicut/error.hpp"
#include "lib/job.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut {
namespace detail {

template <class Type>
class Auditor {
 public:
  using Number = typename Domain<Type>::Number;
  using Table = UtilityTable<Number>;

  Auditor(const std::vector<Participant<Type>>& agents, const Mechanism<Type>& mechanism, std::size_t agent)
      : agents_(agents), mechanism_(mechanism), agent_(agent), self_(agents[agent]) {
    for (std::size_t i = 0; i < agents.size(); ++i) {
      others_.counts.push_back(i == agent ? 1 : agents[i].prior.size());
    }
  }

  [[nodiscard]] std::uint64_t steps() const { return times(self_.messages(), steps_per_report()); }

  // The expected utility of each of her types if she sends `report`, or nothing if the mechanism refuses
  // that.
  [[nodiscard]] std::vector<Number> expected(const Type& report, const Job& job) const {
    Table sum;
    try {
      for (std::uint64_t number = 0; number < others_.size(); ++number) {
        const std::vector<std::size_t> profile = others_.at(number);
        if (const Rational chance = probability(profile); chance != 0)
          add_weighted(sum, {utilities(profile, report)}, chance);
        job.advance(0);
      }
    } catch (const IrrationalError&) {
      throw;
    } catch (const InputError&) {
      return {};
    }
    return sum.front();
  }

  [[nodiscard]] std::uint64_t steps_per_report() const {
    return times(others_.size(), judging_steps(self_.prior.size()));
  }

  [[nodiscard]] AgentAudit<Number> run(const AuditOptions& options, const Job& job) const {
    // A fixed number of batches, so that the threads have no effect on which lie is found first.
    const std::uint64_t count = std::min<std::uint64_t>(others_.size(), self_.messages() > 300 ? 2 : 32);
    std::vector<Batch> batches(count);
    job.for_each(count, [&](std::size_t b) {
      batches[b] = run_batch(others_.size() * b / count, others_.size() * (b + 1) / count, options, job);
    });
    Batch& all = batches.front();
    for (std::size_t b = 1; b < count; ++b) {
      add_weighted(all.expected, batches[b].expected, 1);
      if (batches[b].dsic.amount > all.dsic.amount) all.dsic = batches[b].dsic;
    }
    AgentAudit<Number> result{agent_};
    if (options.dsic) result.dsic = all.dsic;
    if (options.bic) record_expectations(all.expected, result);
    if (options.bic && result.bic->lie) find_profile(*result.bic->lie, job);
    return result;
  }

 private:
  struct Batch {
    Table expected;
    Gain<Number> dsic;
  };

  [[nodiscard]] Rational probability(const std::vector<std::size_t>& profile) const {
    Rational result = 1;
    for (std::size_t i = 0; i < agents_.size(); ++i) {
      if (i != agent_) result *= agents_[i].prior.probabilities()[profile[i]];
    }
    return result;
  }

  [[nodiscard]] std::vector<Number> utilities(const std::vector<std::size_t>& profile,
                                              const Type& report) const {
    std::vector<Type> reports = sent_in(agents_, profile);
    reports[agent_] = report;
    std::vector<Number> result(self_.prior.size());
    for (const auto& [chance, outcome] : mechanism_(reports)) {
      for (std::size_t t = 0; t < result.size(); ++t) {
        result[t] += Domain<Type>::utility(self_.prior.types()[t], outcome[agent_]) * chance;
      }
    }
    return result;
  }

  static void add_weighted(Table& sum, const Table& table, const Rational& weight) {
    sum.resize(table.size());
    for (std::size_t m = 0; m < table.size(); ++m) {
      sum[m].resize(table[m].size());
      for (std::size_t t = 0; t < table[m].size(); ++t) sum[m][t] += table[m][t] * weight;
    }
  }

  [[nodiscard]] Batch run_batch(std::uint64_t from, std::uint64_t to, const AuditOptions& options,
                                const Job& job) const {
    Batch batch;
    for (std::uint64_t number = from; number < to; ++number) {
      const std::vector<std::size_t> profile = others_.at(number);
      Table table;
      for (std::size_t m = 0; m < self_.messages(); ++m) {
        table.push_back(utilities(profile, self_.message(m)));
        job.advance(judging_steps(self_.prior.size()));
      }
      if (options.bic) add_weighted(batch.expected, table, probability(profile));
      if (Gain<Number> gain = greatest_gain(table); gain.amount > batch.dsic.amount) {
        gain.lie->profile = profile;
        gain.lie->profile[agent_] = gain.lie->type;
        batch.dsic = std::move(gain);
      }
    }
    return batch;
  }

  // A lie that pays on average pays in some profile.
  void find_profile(Lie<Number>& lie, const Job& job) const {
    for (std::uint64_t number = 0; number < others_.size(); ++number) {
      lie.profile = others_.at(number);
      lie.profile[agent_] = lie.type;
      if (probability(lie.profile) > 0 && utilities(lie.profile, self_.message(lie.report))[lie.type] >
                                              utilities(lie.profile, self_.message(lie.type))[lie.type])
        return;
      job.advance(0);
    }
    throw InputError("the mechanism gave different results for the same reports");
  }

  const std::vector<Participant<Type>>& agents_;
  const Mechanism<Type>& mechanism_;
  std::size_t agent_;
  const Participant<Type>& self_;
  ProfileSpace others_;
};

}  // namespace detail

template <class Type>
BasicAudit<typename Domain<Type>::Number> audit(const std::vector<Participant<Type>>& agents,
                                                const std::type_identity_t<Mechanism<Type>>& mechanism,
                                                const AuditOptions& options) {
  const std::vector<std::size_t> chosen = detail::audited_agents(options, agents.size());
  const bool any_work = options.bic || options.dsic;
  std::uint64_t steps = 0;
  for (const std::size_t i : chosen) {
    steps = detail::plus(steps, any_work ? detail::Auditor<Type>(agents, mechanism, i).steps() : 0);
  }
  detail::require_budget(options.control.budget.value_or(detail::default_incentive_budget), steps,
                         options.bic ? "running every profile" : "running every profile for dsic_gain",
                         "steps");
  Control control = options.control;
  if (!options.thread_safe) control.threads = 1;
  const detail::Job job(control);
  job.begin("steps", steps);
  BasicAudit<typename Domain<Type>::Number> result;
  for (const std::size_t i : chosen) {
    result.emplace_back().agent = i;
    if (any_work) result.back() = detail::Auditor<Type>(agents, mechanism, i).run(options, job);
  }
  return result;
}

template <class Type>
detail::LieScorer<Type> detail::mechanism_scorer(const std::vector<Participant<Type>>& agents,
                                                 std::size_t agent, const Mechanism<Type>& mechanism,
                                                 const Control& control) {
  const Auditor<Type> auditor(agents, mechanism, agent);
  const auto score = [auditor, control](const std::vector<Type>& reports) {
    typename Auditor<Type>::Table table(reports.size());
    const Job job(control);
    job.for_each(reports.size(), [&](std::size_t m) { table[m] = auditor.expected(reports[m], job); });
    return table;
  };
  return {score, [each = auditor.steps_per_report()](std::size_t reports) { return times(reports, each); }};
}

EQUICUT_FUNCTION_FOR_EACH_TYPE(audit);
EQUICUT_FUNCTION_FOR_EACH_TYPE(detail::mechanism_scorer);

}  // namespace equicut
