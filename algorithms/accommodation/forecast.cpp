#include "algorithms/accommodation/forecast.hpp"

#include <algorithm>
#include <bit>

#include <fmt/format.h>

#include "algorithms/split/scaled_piece.hpp"
#include "equicut/error.hpp"
#include "lib/job.hpp"

namespace equicut::detail {
namespace {

// Both ends of an interval: scaled, and then as reduced fractions.
constexpr std::uint64_t copies_of_a_denominator = 6;

constexpr std::uint64_t words_of_overhead = 64;
constexpr std::uint64_t default_budget = 50'000'000'000;

std::uint64_t saturating(const Rational& x) {
  return x > INT64_MAX ? UINT64_MAX : static_cast<std::uint64_t>(floor(x).to_integer());
}

}  // namespace

void require_few_roots(const std::vector<AlgebraicDensity>& agents, const AccommodationOptions& options) {
  constexpr std::ptrdiff_t most = 5;
  const auto involved = agents.end() - std::ranges::find(agents, false, &AlgebraicDensity::is_flat);
  if (options.split != SplitRule::algebraic || involved <= most || options.control.budget) return;
  throw LimitError(
      Limit::budget,
      fmt::format("the algebraic split is practical for up to {} agents on sloped densities, not {}; "
                  "the window split is rational and takes hundreds",
                  most, involved));
}

// Each interval gives up a part and keeps a part, so their number about doubles each round, at the least.
std::uint64_t Forecast::literal_bytes(const Load& now) const {
  Rational growth = 2;
  if (history_.size() > 1 && now.intervals > 2000) {
    growth = std::max(growth, Rational(now.intervals, history_[history_.size() - 2].intervals));
  }
  const std::uint64_t rounds = agents_ - std::max<std::uint64_t>(now.agents, 1);
  const Rational intervals = std::max<std::uint64_t>(now.intervals, 1) *
                             pow(growth, static_cast<long>(std::min<std::uint64_t>(rounds, 64)));
  return saturating(intervals * bytes_per_interval * (options_.trace ? agents_ : 1));
}

// Intervals grow as the square of the agents. The length of a denominator grows as a power between 1 and 2,
// which shows in how it grew since there were half as many agents.
void Forecast::require_feasible_windows(const Load& now) const {
  if (now.agents < 16) return;
  const Rational ahead(agents_, now.agents);
  const Rational intervals = now.intervals * ahead * ahead;
  Rational length = Rational(now.bits, now.intervals);
  Rational per_doubling = 2;
  for (const Load& then : history_) {
    if (then.agents == now.agents / 2 && then.bits > 0) {
      per_doubling = std::clamp(length / Rational(then.bits, then.intervals), Rational(2), Rational(4));
    }
  }
  // Early growth overstates later growth, so it counts for one doubling only.
  length *= ahead * (1 + (per_doubling / 2 - 1) * std::min(ahead - 1, Rational(1)));
  const Rational traced = options_.trace ? Rational(agents_, 2) : 1;
  constexpr const char* advice = "shorter numbers need less";
  require_memory(options_.control,
                 saturating(intervals * traced * (bytes_per_interval + length * copies_of_a_denominator / 8)),
                 job(), advice);
  // Each round goes over every word of every interval, and the rounds to come are the largest.
  const Rational steps = intervals * (length / 64 + words_of_overhead) *
                         std::min(Rational(agents_, 4), Rational(agents_ - now.agents));
  require_budget(options_.control.budget.value_or(default_budget), saturating(steps), job(), "steps", advice);
}

// Everyone may hold some of every cell, over a denominator of about n log n bits.
void Forecast::require_feasible_grid() const {
  const std::uint64_t bytes = times(agents_, std::bit_width(agents_)) / 8;
  const std::uint64_t amounts = times(agents_, options_.cells);
  const std::uint64_t intervals = options_.trace ? times(amounts, agents_ * agents_) : amounts;
  require_memory(options_.control, times(intervals, bytes_per_interval + copies_of_a_denominator * bytes),
                 job());
  require_budget(options_.control.budget.value_or(default_budget),
                 times(amounts, times(agents_, words_of_overhead + bytes / 8)), job(), "steps");
}

std::string Forecast::job() const {
  return fmt::format("IA for {} agents with the {} split{}", agents_, name_of(options_.split),
                     options_.trace ? " and a trace" : "");
}

void Forecast::require_feasible(const Load& now) {
  if (options_.split == SplitRule::symmetric) return require_feasible_grid();
  history_.push_back(now);
  if (options_.split != SplitRule::literal) return require_feasible_windows(now);
  require_memory(options_.control, literal_bytes(now), job(), "the window split needs far less");
}

}  // namespace equicut::detail
