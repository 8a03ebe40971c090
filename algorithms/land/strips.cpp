// The land is turned so that the strips stand upright. A region's width at a place is then a sum over the
// edges that pass it, each signed by its direction.

#include "equicut/land/strips.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>

#include "algorithms/land/patch.hpp"
#include "equicut/error.hpp"
#include "lib/job.hpp"

namespace equicut::land {
namespace {

// Turning also stretches areas by `east`² + `north`², which `turned_back` undoes.
Point turned(const Point& p, Direction d) {
  return d.north == 0 && d.east == 1 ? p : Point{d.east * p.x + d.north * p.y, d.east * p.y - d.north * p.x};
}
int stretch_of(Direction d) { return d.east * d.east + d.north * d.north; }
Point turned_back(const Point& p, Direction d) {
  return turned({p.x / stretch_of(d), p.y / stretch_of(d)}, {d.east, -d.north});
}

template <class Map>
Patches mapped(const Patches& patches, const Map& map) {
  Patches result;
  for (const Patch& patch : patches) {
    Ring ring = *patch.ring;
    std::ranges::transform(ring, ring.begin(), map);
    result.emplace_back(patch.feature, std::move(ring));
  }
  return result;
}

Patches upright_patches(const Instance& instance, Direction direction, const Control& control) {
  if (std::max(std::abs(direction.east), std::abs(direction.north)) > 10'000 || stretch_of(direction) == 0)
    throw InputError("a direction needs two whole numbers of at most 10,000, not both 0");
  return mapped(valued_patches(instance, control), [&](const Point& p) { return turned(p, direction); });
}

// From `at` on, a feature is wider by `intercept` + `slope` * x.
struct WidthChange {
  Rational at;
  std::size_t feature;
  Rational intercept;
  Rational slope;
};

struct Strip {
  Rational end;
  std::size_t agent;
};

void deal_out(Patches patches, std::span<const Strip> strips, std::vector<Patches>& lots) {
  if (strips.size() == 1) {
    std::ranges::move(patches, std::back_inserter(lots[strips[0].agent]));
    return;
  }
  const std::size_t half = strips.size() / 2;
  auto [low, high] = split_at(std::exchange(patches, {}), 0, strips[half - 1].end);
  deal_out(std::move(low), strips.first(half), lots);
  deal_out(std::move(high), strips.subspan(half), lots);
}

}  // namespace

// Doubles only pick the direction, which is then stated and exact.
Direction Direction::of_degrees(const Rational& degrees) {
  const double angle = (degrees - floor(degrees / 360) * 360).to_double() * std::numbers::pi / 180;
  for (double length = 1;; ++length) {
    const double scale = length / std::max(std::abs(std::cos(angle)), std::abs(std::sin(angle)));
    const Direction near{static_cast<int>(std::lround(scale * std::cos(angle))),
                         static_cast<int>(std::lround(scale * std::sin(angle)))};
    if (std::abs(std::remainder(std::atan2(near.north, near.east) - angle, 2 * std::numbers::pi)) <
        std::numbers::pi / 360)
      return near;
  }
}

std::vector<Density> strip_densities(const Instance& instance, Direction direction, const Control& control) {
  std::vector<WidthChange> changes;
  for (const Patch& patch : upright_patches(instance, direction, control)) {
    const Point* before = &patch.ring->back();
    for (const Point& to : *patch.ring) {
      const Point& from = *std::exchange(before, &to);
      if (from.x == to.x) continue;
      const Rational slope = (to.y - from.y) / (to.x - from.x);
      const Rational intercept = from.y - slope * from.x;
      // An edge that runs to the right is a lower one, and one that runs to the left an upper one.
      changes.push_back({from.x, patch.feature, -intercept, -slope});
      changes.push_back({to.x, patch.feature, intercept, slope});
    }
  }
  std::ranges::sort(changes, {}, &WidthChange::at);
  const detail::Job job(control);
  std::vector<std::optional<Density>> found(std::max<std::size_t>(instance.rates.size(), 1));
  job.for_each(found.size(), [&](std::size_t i) {
    std::vector<Cell> cells;
    Cell cell{changes[0].at, changes[0].at, 0, 0};
    for (const auto& [at, feature, intercept, slope] : changes) {
      if (at != cell.right) {
        cell.left = std::exchange(cell.right, at);
        cells.push_back(cell);
        job.advance(0);
      }
      const Rational rate = (instance.rates.empty() ? 1 : instance.rates[i][feature]) / stretch_of(direction);
      cell.intercept += rate * intercept;
      cell.slope += rate * slope;
    }
    found[i] = Density::of_cells(std::move(cells));
  });
  std::vector<Density> densities;
  while (densities.size() < instance.names.size())
    densities.push_back(*found[densities.size() % found.size()]);
  return densities;
}

std::vector<Region> strips_of(const Instance& instance, const Allocation& pieces, Direction direction,
                              const Control& control) {
  std::vector<Strip> strips;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    for (const Interval& interval : pieces[i]) strips.push_back({interval.right, i});
  }
  if (strips.empty()) throw InputError("the pieces are all empty");
  std::ranges::sort(strips, {}, &Strip::end);
  std::vector<Patches> lots(pieces.size());
  deal_out(upright_patches(instance, direction, control), strips, lots);
  for (Patches& lot : lots) lot = mapped(lot, [&](const Point& p) { return turned_back(p, direction); });
  return regions_of(lots, instance.features, control);
}

}  // namespace equicut::land
