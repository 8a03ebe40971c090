#include "equicut/experiments/sampler.hpp"

#include <algorithm>
#include <random>
#include <set>

#include "equicut/error.hpp"
#include "lib/job.hpp"

namespace equicut {

struct Sampler::Engine : std::mt19937_64 {};

Sampler::Sampler(std::uint64_t seed, std::int64_t least, std::int64_t most)
    : engine_(std::make_unique<Engine>()), least_(least), most_(most) {
  if (least < 0 || most < std::max<std::int64_t>(least, 1))
    throw InputError("values must run from a least of 0 or more to a positive most");
  engine_->seed(seed);
}

Sampler::Sampler(Sampler&&) noexcept = default;
Sampler& Sampler::operator=(Sampler&&) noexcept = default;
Sampler::~Sampler() = default;

// The standard fixes the engine but not its distributions. Draws from the uneven end of its range are
// rejected.
std::uint64_t Sampler::below(std::uint64_t count) {
  if (count == 0) throw InputError("there is nothing to draw from");
  std::uint64_t draw = (*engine_)();
  while (draw >= UINT64_MAX - UINT64_MAX % count) draw = (*engine_)();
  return draw % count;
}

std::vector<Rational> Sampler::values(std::size_t count, bool may_be_zero) {
  if (count == 0) throw InputError("an agent needs at least one value");
  detail::require_memory({}, detail::times(count, 100), "so many values");
  std::vector<Rational> drawn(count);
  do {
    for (Rational& value : drawn)
      value = Rational(least_) + below(static_cast<std::uint64_t>(most_ - least_) + 1);
  } while (!may_be_zero && std::ranges::count(drawn, 0) == std::ssize(drawn));
  return drawn;
}

std::vector<Rational> Sampler::breaks(std::size_t cells, const Interval& cake) {
  const std::uint64_t grid = 60 * cells;
  std::set<std::uint64_t> marks{0, grid};
  while (marks.size() <= cells) marks.insert(below(grid));
  std::vector<Rational> positions;
  positions.reserve(marks.size());
  for (const std::uint64_t mark : marks)
    positions.push_back(cake.left + cake.length() * Rational(mark, grid));
  return positions;
}

Density Sampler::steps(std::size_t cells, const Interval& cake) {
  return Density::steps(values(cells, false), cake);
}

Density Sampler::uneven_steps(std::size_t cells, const Interval& cake) {
  const std::vector<Rational> heights = values(cells, false);
  return Density::steps_between(breaks(cells, cake), heights);
}

Density Sampler::polyline(std::size_t cells, const Interval& cake) {
  const std::vector<Rational> heights = values(cells == 0 ? 0 : cells + 1, false);
  std::vector<Point> points;
  for (const Rational& x : breaks(cells, cake)) points.push_back({x, heights[points.size()]});
  return Density::polyline(points);
}

Valuation Sampler::valuation(std::size_t items) { return Valuation(values(items, true)); }

std::vector<Density> Sampler::densities(std::size_t agents, std::size_t cells) {
  std::vector<Density> profile;
  while (profile.size() < agents) profile.push_back(steps(cells));
  return profile;
}

std::vector<Valuation> Sampler::valuations(std::size_t agents, std::size_t items) {
  std::vector<Valuation> profile;
  while (profile.size() < agents) profile.push_back(valuation(items));
  return profile;
}

}  // namespace equicut
