// The auditor for any mechanism.

#include "algorithms/incentives/gains.hpp"
#include "algorithms/incentives/participants.hpp"
#include "algorithms/incentives/unfolding.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut {
namespace {

template <class Type>
class Auditor {
 public:
  using Number = typename Domain<Type>::Number;
  using Table = detail::UtilityTable<Number>;

  Auditor(const std::vector<Participant<Type>>& agents, const Mechanism<Type>& mechanism, std::size_t agent)
      : agents_(agents), mechanism_(mechanism), agent_(agent), self_(agents[agent]) {
    for (std::size_t i = 0; i < agents.size(); ++i) {
      others_.counts.push_back(i == agent ? 1 : agents[i].prior.size());
    }
  }

  [[nodiscard]] std::uint64_t steps() const { return detail::times(others_.size(), steps_per_profile()); }

  [[nodiscard]] AgentAudit<Number> run(const AuditOptions& options, const detail::Job& job) const {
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
    if (options.bic) detail::record_expectations(all.expected, result);
    if (options.bic && result.bic->lie) find_profile(*result.bic->lie, job);
    return result;
  }

 private:
  struct Batch {
    Table expected;
    Gain<Number> dsic;
  };

  [[nodiscard]] std::uint64_t steps_per_profile() const {
    return self_.messages() * detail::judging_steps(self_.prior.size());
  }

  [[nodiscard]] Rational probability(const std::vector<std::size_t>& profile) const {
    Rational result = 1;
    for (std::size_t i = 0; i < agents_.size(); ++i) {
      if (i != agent_) result *= agents_[i].prior.probabilities()[profile[i]];
    }
    return result;
  }

  [[nodiscard]] std::vector<Number> utilities(std::vector<std::size_t> profile, std::size_t message) const {
    profile[agent_] = message;
    std::vector<Number> result(self_.prior.size());
    for (const auto& [chance, outcome] : mechanism_(detail::sent_in(agents_, profile))) {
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
                                const detail::Job& job) const {
    Batch batch;
    for (std::uint64_t number = from; number < to; ++number) {
      const std::vector<std::size_t> profile = others_.at(number);
      Table table;
      for (std::size_t m = 0; m < self_.messages(); ++m) {
        table.push_back(utilities(profile, m));
        job.advance(detail::judging_steps(self_.prior.size()));
      }
      if (options.bic) add_weighted(batch.expected, table, probability(profile));
      if (Gain<Number> gain = detail::greatest_gain(table); gain.amount > batch.dsic.amount) {
        gain.lie->profile = profile;
        gain.lie->profile[agent_] = gain.lie->type;
        batch.dsic = std::move(gain);
      }
    }
    return batch;
  }

  // A lie that pays on average pays in some profile.
  void find_profile(Lie<Number>& lie, const detail::Job& job) const {
    for (std::uint64_t number = 0; number < others_.size(); ++number) {
      lie.profile = others_.at(number);
      lie.profile[agent_] = lie.type;
      if (probability(lie.profile) > 0 &&
          utilities(lie.profile, lie.report)[lie.type] > utilities(lie.profile, lie.type)[lie.type])
        return;
      job.advance(0);
    }
    throw InputError("the mechanism gave different results for the same reports");
  }

  const std::vector<Participant<Type>>& agents_;
  const Mechanism<Type>& mechanism_;
  std::size_t agent_;
  const Participant<Type>& self_;
  detail::ProfileSpace others_;
};

}  // namespace

template <class Type>
BasicAudit<typename Domain<Type>::Number> audit(const std::vector<Participant<Type>>& agents,
                                                const std::type_identity_t<Mechanism<Type>>& mechanism,
                                                const AuditOptions& options) {
  const std::vector<std::size_t> chosen = detail::audited_agents(options, agents.size());
  const bool any_work = options.bic || options.dsic;
  std::uint64_t steps = 0;
  for (const std::size_t i : chosen) {
    steps = detail::plus(steps, any_work ? Auditor<Type>(agents, mechanism, i).steps() : 0);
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
    if (any_work) result.back() = Auditor<Type>(agents, mechanism, i).run(options, job);
  }
  return result;
}

#define INSTANTIATE(T)                                                                                  \
  template BasicAudit<Domain<T>::Number> audit(const std::vector<Participant<T>>&, const Mechanism<T>&, \
                                               const AuditOptions&);
EQUICUT_FOR_EACH_TYPE(INSTANTIATE)
#undef INSTANTIATE

}  // namespace equicut
