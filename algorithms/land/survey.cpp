// The sweep measures each kind of ground. Faults and shares are sums over those kinds.

#include <map>

#include <fmt/format.h>

#include "algorithms/land/survey_sweep.hpp"
#include "equicut/error.hpp"
#include "equicut/land/check.hpp"
#include "lib/number/float_state.hpp"
#include "lib/phrases.hpp"

namespace equicut::land {
namespace surveying {
namespace {

using Table = std::vector<std::vector<Rational>>;

void require_fit(const Instance& instance, const std::vector<Region>& plots) {
  using detail::counted;
  const std::size_t agents = instance.names.size();
  if (plots.size() != agents)
    throw InputError(
        fmt::format("the division has {} for {}", counted(plots.size(), "plot"), counted(agents, "agent")));
  if (!instance.rates.empty() && instance.rates.size() != agents) {
    throw InputError(fmt::format("the land has {} of rates for {}", counted(instance.rates.size(), "row"),
                                 counted(agents, "agent")));
  }
  for (std::size_t i = 0; i < instance.rates.size(); ++i) {
    const auto& rates = instance.rates[i];
    const std::string name = detail::in_quotes(instance.names[i]);
    if (rates.size() != instance.features.size()) {
      throw InputError(fmt::format("{} has {} for {}", name, counted(rates.size(), "rate"),
                                   counted(instance.features.size(), "feature")));
    }
    for (std::size_t f = 0; f < rates.size(); ++f) {
      if (rates[f].sign() < 0)
        throw InputError(fmt::format("{}: {} has a negative rate", instance.features[f].name, name));
    }
  }
}

// Values are worked out for lots: the features if there are rates, and otherwise the land as a whole.
// Each lot's area is summed before a rate multiplies it, since rates may have long denominators.
using LotAreas = std::map<std::size_t, Tally>;

struct Areas {
  Tally land;
  std::array<Tally, all_flaws.size()> flawed;
  std::vector<Tally> lots;
  std::vector<LotAreas> plots;
};

Areas areas_of(const Covers& covers, const Instance& instance, const detail::Job& job) {
  const bool has_rates = !instance.rates.empty();
  Areas areas;
  areas.lots.resize(has_rates ? instance.features.size() : 0);
  areas.plots.resize(instance.names.size());
  job.begin("areas", covers.all().size());
  for (const Cover& cover : covers.all()) {
    job.advance();
    const Rational size = cover.twice_area.total() / 2;
    if (size.sign() == 0) continue;
    for (const Flaw flaw : all_flaws) {
      if (cover.has(flaw)) areas.flawed[flaw].add(size);
    }
    if (!cover.is_land) continue;
    areas.land.add(size);
    const std::vector<std::size_t> holders = covers.plots_of(cover);
    for (const std::size_t lot : has_rates ? covers.features_of(cover) : std::vector<std::size_t>{0}) {
      if (has_rates) areas.lots[lot].add(size);
      for (const std::size_t plot : holders) areas.plots[plot][lot].add(size);
    }
  }
  return areas;
}

// Each agent's value for all the land.
std::vector<Rational> whole_values(const Table& rates, const std::vector<Tally>& lots,
                                   const detail::Job& job) {
  std::vector<Tally> values(rates.size());
  for (std::size_t lot = 0; lot < lots.size(); ++lot) {
    job.advance(0);
    const Rational size = lots[lot].total();
    for (std::size_t i = 0; i < rates.size(); ++i) values[i].add(rates[i][lot] * size);
  }
  std::vector<Rational> totals;
  for (const Tally& value : values) totals.push_back(value.total());
  return totals;
}

Table shares_of(const Areas& areas, const Rational& land, const Instance& instance, const detail::Job& job) {
  const std::size_t agents = instance.names.size();
  const bool has_rates = !instance.rates.empty();
  // Agents who value area alike need only one row.
  const Table alike{{1}};
  const Table& rates = has_rates ? instance.rates : alike;
  job.begin("plots", agents);
  const std::vector<Rational> wholes = has_rates ? whole_values(rates, areas.lots, job) : std::vector{land};
  for (std::size_t i = 0; i < std::min(agents, wholes.size()); ++i) {
    if (wholes[i].sign() == 0)
      throw WorthlessError(detail::in_quotes(instance.names[i]) + " values none of the land");
  }

  Table table(rates.size());
  for (const LotAreas& plot : areas.plots) {
    std::vector<Tally> values(rates.size());
    for (const auto& [lot, tally] : plot) {
      job.advance(0);
      const Rational size = tally.total();
      for (std::size_t i = 0; i < rates.size(); ++i) values[i].add(rates[i][lot] * size);
    }
    for (std::size_t i = 0; i < rates.size(); ++i) table[i].push_back(values[i].total() / wholes[i]);
    job.advance();
  }
  return has_rates ? table : Table(agents, table.front());
}

Witnesses measure(const Instance& instance, const std::vector<Region>& plots, Covers& covers,
                  const Control& control, const detail::Job& job) {
  const detail::OwnFloatState state(FE_TONEAREST);
  std::vector<const Region*> regions;
  for (const Feature& feature : instance.features) regions.push_back(&feature.region);
  for (const Region& plot : plots) regions.push_back(&plot);
  return sweep(drawing_of(regions, control, job), covers, job);
}

}  // namespace
}  // namespace surveying

Survey survey(const Instance& instance, const std::vector<Region>& plots, const Control& control) {
  surveying::require_fit(instance, plots);
  detail::require_memory(control, detail::times(detail::times(plots.size(), plots.size()), sizeof(Rational)),
                         "the table of shares");
  const detail::Job job(control);
  surveying::Covers covers(instance.features.size());
  const surveying::Witnesses witnesses = surveying::measure(instance, plots, covers, control, job);
  const surveying::Areas areas = surveying::areas_of(covers, instance, job);

  const auto fault = [&](surveying::Flaw flaw) -> std::optional<Fault> {
    const surveying::Witness& witness = witnesses[flaw];
    if (witness.cover == nullptr) return std::nullopt;
    return Fault{areas.flawed[flaw].total(), witness.middle, covers.plots_of(*witness.cover)};
  };
  const Rational land = areas.land.total();
  return {land, fault(surveying::gap), fault(surveying::overlap), fault(surveying::outside),
          surveying::shares_of(areas, land, instance, job)};
}

}  // namespace equicut::land
