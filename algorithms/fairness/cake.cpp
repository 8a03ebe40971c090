#include "equicut/fairness/cake.hpp"

#include <algorithm>
#include <numeric>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "lib/job.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/number/sort.hpp"
#include "lib/phrases.hpp"

namespace equicut {
namespace {

template <class Number>
void require_piece_each(const std::vector<BasicDensity<Number>>& agents,
                        const BasicAllocation<Number>& pieces) {
  common_cake(agents);
  if (agents.size() != pieces.size()) {
    throw InputError(fmt::format("the allocation has {} for {}", detail::counted(pieces.size(), "piece"),
                                 detail::counted(agents.size(), "agent")));
  }
}

}  // namespace

template <class Number>
std::vector<Number> shares(const std::vector<BasicDensity<Number>>& agents,
                           const BasicAllocation<Number>& pieces, const Control& control) {
  require_piece_each(agents, pieces);
  std::vector<Number> result(agents.size());
  const detail::Job job(control);
  job.begin("shares", agents.size());
  job.for_each(agents.size(), [&](std::size_t i) {
    result[i] = agents[i].share(pieces[i]);
    job.advance();
  });
  return result;
}

template <class Number>
std::vector<std::vector<Number>> share_table(const std::vector<BasicDensity<Number>>& agents,
                                             const BasicAllocation<Number>& pieces, const Control& control) {
  std::vector<std::vector<Number>> table(agents.size());
  const detail::Job job(control);
  job.begin("shares", agents.size() * pieces.size());
  job.for_each(agents.size(), [&](std::size_t i) {
    for (const auto& piece : pieces) table[i].push_back(agents[i].share(piece));
    job.advance(pieces.size());
  });
  return table;
}

template <class Number>
Verdict<PartitionWitness<Number>> check_partition(const BasicInterval<Number>& cake,
                                                  const BasicAllocation<Number>& pieces) {
  using Result = Verdict<PartitionWitness<Number>>;
  using Fault = typename PartitionWitness<Number>::Fault;
  struct Held {
    const BasicInterval<Number>* interval;
    std::size_t holder;
  };
  std::vector<Held> all;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    for (const auto& interval : pieces[i]) all.push_back({&interval, i});
  }
  detail::sort_by_number(all, [](const Held& held) -> const Number& { return held.interval->left; });
  Number reached = cake.left;
  std::size_t previous = 0;
  for (const auto& [interval, holder] : all) {
    const auto& [left, right] = *interval;
    if (left < cake.left) {
      return Result::failure({Fault::outside, {left, std::min(right, cake.left)}, {holder}});
    }
    if (left != reached) {
      if (left < reached) {
        return Result::failure({Fault::overlap, {left, std::min(right, reached)}, {previous, holder}});
      }
      if (reached < cake.right) {
        return Result::failure({Fault::gap, {reached, std::min(left, cake.right)}, {}});
      }
    }
    if (cake.right < right) {
      return Result::failure({Fault::outside, {std::max(left, cake.right), right}, {holder}});
    }
    reached = right;
    previous = holder;
  }
  if (reached < cake.right) return Result::failure({Fault::gap, {reached, cake.right}, {}});
  return {};
}

template <class Number>
Verdict<ShortfallWitness<Number>> check_proportional(const std::vector<BasicDensity<Number>>& agents,
                                                     const BasicAllocation<Number>& pieces,
                                                     const Control& control) {
  return check_proportional(shares(agents, pieces, control));
}

template <class Number>
Verdict<ShortfallWitness<Number>> check_proportional(const std::vector<Number>& own) {
  if (own.empty()) throw InputError("there are no agents");
  const auto poorest = std::min_element(own.begin(), own.end());
  const Number due = Rational(1, own.size());
  if (*poorest >= due) return {};
  return Verdict<ShortfallWitness<Number>>::failure(
      {static_cast<std::size_t>(poorest - own.begin()), *poorest, due});
}

template <class Number>
Verdict<EnvyWitness<Number>> check_envy_free(const std::vector<BasicDensity<Number>>& agents,
                                             const BasicAllocation<Number>& pieces, const Control& control) {
  require_piece_each(agents, pieces);
  const detail::Job job(control);
  job.begin("shares", agents.size() * pieces.size());
  std::vector<Number> row(pieces.size());
  for (std::size_t i = 0; i < agents.size(); ++i) {
    job.for_each(pieces.size(), [&](std::size_t j) { row[j] = agents[i].share(pieces[j]); });
    job.advance(pieces.size());
    if (const auto best = std::max_element(row.begin(), row.end()); *best > row[i]) {
      return Verdict<EnvyWitness<Number>>::failure(
          {i, static_cast<std::size_t>(best - row.begin()), row[i], *best});
    }
  }
  return {};
}

template <class Number>
Verdict<InequityWitness<Number>> check_equitable(const std::vector<BasicDensity<Number>>& agents,
                                                 const BasicAllocation<Number>& pieces,
                                                 const Control& control) {
  return check_equitable(shares(agents, pieces, control));
}

template <class Number>
Verdict<InequityWitness<Number>> check_equitable(const std::vector<Number>& own) {
  if (own.empty()) throw InputError("there are no agents");
  const auto [least, most] = std::minmax_element(own.begin(), own.end());
  if (*least == *most) return {};
  return Verdict<InequityWitness<Number>>::failure({static_cast<std::size_t>(least - own.begin()),
                                                    static_cast<std::size_t>(most - own.begin()), *least,
                                                    *most});
}

template <class Number>
Verdict<ImbalanceWitness<Number>> check_perfect(const std::vector<BasicDensity<Number>>& agents,
                                                const BasicAllocation<Number>& parts,
                                                const Control& control) {
  common_cake(agents);
  if (parts.empty()) throw InputError("there are no parts");
  for (std::size_t i = 0; i < agents.size(); ++i) {
    const std::vector<Number> row = shares(std::vector(parts.size(), agents[i]), parts, control);
    if (std::ranges::count(row, row[0]) == std::ssize(row)) continue;
    const Number due = std::accumulate(row.begin(), row.end(), Number()) / row.size();
    const auto odd = std::ranges::find_if(row, [&](const Number& value) { return value != due; });
    return Verdict<ImbalanceWitness<Number>>::failure(
        {i, static_cast<std::size_t>(odd - row.begin()), *odd, due});
  }
  return {};
}

template <class Number>
Verdict<std::size_t> check_connected(const BasicAllocation<Number>& pieces) {
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    if (pieces[i].size() > 1) return Verdict<std::size_t>::failure(i);
  }
  return {};
}

#define ARGUMENTS(N) const std::vector<BasicDensity<N>>&, const BasicAllocation<N>&, const Control&
#define INSTANTIATE(N)                                                                                       \
  template std::vector<N> shares(ARGUMENTS(N));                                                              \
  template std::vector<std::vector<N>> share_table(ARGUMENTS(N));                                            \
  template Verdict<PartitionWitness<N>> check_partition(const BasicInterval<N>&, const BasicAllocation<N>&); \
  template Verdict<ShortfallWitness<N>> check_proportional(ARGUMENTS(N));                                    \
  template Verdict<ShortfallWitness<N>> check_proportional(const std::vector<N>&);                           \
  template Verdict<InequityWitness<N>> check_equitable(const std::vector<N>&);                               \
  template Verdict<ImbalanceWitness<N>> check_perfect(ARGUMENTS(N));                                         \
  template Verdict<EnvyWitness<N>> check_envy_free(ARGUMENTS(N));                                            \
  template Verdict<std::size_t> check_connected(const BasicAllocation<N>&);                                  \
  template Verdict<InequityWitness<N>> check_equitable(ARGUMENTS(N));
EQUICUT_FOR_EACH_NUMBER(INSTANTIATE)
#undef INSTANTIATE
#undef ARGUMENTS

}  // namespace equicut
