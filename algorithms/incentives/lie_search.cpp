// A local search: random lies first, and then small changes to the best so far.

#include "algorithms/incentives/lie_search.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "algorithms/incentives/unfolding.hpp"
#include "equicut/experiments/sampler.hpp"
#include "lib/job.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut::detail {
namespace {

constexpr std::uint64_t default_search_steps = 100'000;
constexpr std::uint64_t most_tried = 20'000;  // By default, however cheap they are.
constexpr std::size_t generation = 48;
constexpr std::size_t parents = 12;
constexpr std::uint64_t free_grid = 720;
constexpr std::uint64_t tallest = 24;

// A lie in whole numbers: a height from each place on. On a public grid, and for goods, every place has one.
using Sketch = std::map<std::uint64_t, std::uint64_t>;

class Sketcher {
 public:
  Sketcher(std::uint64_t seed, std::size_t fixed_places) : sampler_(seed), fixed_(fixed_places) {}

  [[nodiscard]] std::uint64_t places() const { return fixed_ == 0 ? free_grid : fixed_; }

  Sketch fresh() {
    Sketch sketch{{0, height()}};
    for (std::uint64_t place = 1; place < fixed_; ++place) sketch[place] = height();
    // Round fractions make short witnesses.
    const std::uint64_t step = free_grid / std::array{4U, 5U, 6U, 12U, 60U}.at(sampler_.below(5));
    for (std::uint64_t left = fixed_ == 0 ? 1 + sampler_.below(6) : 0; left > 0; --left)
      sketch[sampler_.below(free_grid / step) * step] = height();
    return sketch;
  }

  Sketch varied(const std::vector<Sketch>& among) {
    Sketch sketch = among[sampler_.below(among.size())];
    for (std::uint64_t changes = 1 + sampler_.below(2); changes > 0; --changes) {
      const auto [place, old] =
          *std::next(sketch.begin(), static_cast<std::ptrdiff_t>(sampler_.below(sketch.size())));
      const std::uint64_t kind = sampler_.below(fixed_ == 0 ? 5 : 2);
      if (kind == 0) sketch[place] = height();
      if (kind == 1) sketch[place] = old == 0 || sampler_.below(2) == 0 ? old + 1 : old - 1;
      if (kind == 2 && sketch.size() < 12) sketch[sampler_.below(free_grid)] = height();
      if (kind >= 3 && place != 0) sketch.erase(place);
      if (kind == 4 && place != 0) sketch[(place + free_grid - 20 + sampler_.below(41)) % free_grid] = old;
    }
    return sketch;
  }

 private:
  std::uint64_t height() {
    return sampler_.below(3) == 0 ? 0 : 1 + sampler_.below(sampler_.below(2) == 0 ? 3 : tallest);
  }

  Sampler sampler_;
  std::size_t fixed_;
};

template <class Number>
BasicDensity<Number> report_from(const Sketch& sketch, std::uint64_t places,
                                 const BasicDensity<Number>& like) {
  const auto cake = like.cake();
  std::vector<Number> breaks;
  std::vector<Number> heights;
  for (const auto& [place, height] : sketch) {
    breaks.push_back(cake.left + cake.length() * Rational(place, places));
    heights.emplace_back(height);
  }
  breaks.push_back(cake.right);
  return BasicDensity<Number>::steps_between(breaks, heights);
}

Valuation report_from(const Sketch& sketch, std::uint64_t /*places*/, const Valuation& /*like*/) {
  std::vector<Rational> values;
  for (const auto& entry : sketch) values.emplace_back(entry.second);
  return Valuation(values);
}

}  // namespace

template <class Type>
std::uint64_t search_for_lie(Participant<Type>& agent, const LieScorer<Type>& scorer,
                             const LieOptions& options) {
  using Number = typename Domain<Type>::Number;
  const Type like = agent.message(0);
  std::size_t fixed = options.cells;
  if constexpr (std::same_as<Type, Valuation>) fixed = like.size();
  Sketcher sketcher(options.seed, fixed);

  const Control& control = options.audit.control;
  require_budget(control.budget.value_or(default_incentive_budget), scorer.steps(agent.messages()),
                 "bic_gain", "steps");
  const UtilityTable<Number> truthful = scorer.score(agent.prior.types());
  const std::uint64_t affordable =
      control.budget.value_or(default_search_steps) / std::max<std::uint64_t>(scorer.steps(generation), 1);
  const std::uint64_t generations =
      std::clamp<std::uint64_t>(affordable, 1, control.budget ? UINT64_MAX : most_tried / generation);
  const Job job(control);
  job.begin("generations of lies", generations);

  std::set<Sketch> tried;
  std::multimap<Number, Sketch, std::greater<>> best;
  for (std::uint64_t round = 0; round < generations; ++round, job.advance()) {
    std::vector<Sketch> elders;
    for (const auto& entry : best) elders.push_back(entry.second);
    std::vector<Sketch> sketches;
    std::vector<Type> reports;
    for (std::size_t draw = 0; draw < generation; ++draw) {
      Sketch sketch = elders.empty() || 4 * round < generations || draw % 6 == 0 ? sketcher.fresh()
                                                                                 : sketcher.varied(elders);
      for (auto& [place, height] : sketch) height = options.yes_or_no ? height % 2 : height;
      if (std::ranges::all_of(sketch, [](const auto& entry) { return entry.second == 0; }) ||
          !tried.insert(sketch).second)
        continue;
      sketches.push_back(sketch);
      reports.push_back(report_from(sketch, sketcher.places(), like));
    }
    if (reports.empty()) continue;
    const UtilityTable<Number> table = scorer.score(reports);
    for (std::size_t m = 0; m < table.size(); ++m) {
      std::vector<Number> gains;
      for (std::size_t t = 0; t < std::min(table[m].size(), truthful.size()); ++t) {
        if (!truthful[t].empty()) gains.push_back(table[m][t] - truthful[t][t]);
      }
      if (!gains.empty()) best.emplace(*std::max_element(gains.begin(), gains.end()), sketches[m]);
      if (best.size() > parents) best.erase(std::prev(best.end()));
    }
  }
  if (!best.empty() && best.begin()->first > 0)
    agent.reports.push_back(report_from(best.begin()->second, sketcher.places(), like));
  return tried.size();
}

EQUICUT_FUNCTION_FOR_EACH_TYPE(search_for_lie);

}  // namespace equicut::detail
