#pragma once

/// \file
/// Seeded random agents, for experiments and for searching for counterexamples.

#include <cstdint>
#include <memory>

#include "equicut/cake/density.hpp"
#include "equicut/goods/valuation.hpp"

namespace equicut {

/// A seed gives the same agents on every platform and in every release.
class Sampler {
 public:
  /// Heights and values are whole numbers from `least` to `most`. Throws `InputError` unless 0 <= least <=
  /// most and most > 0.
  explicit Sampler(std::uint64_t seed, std::int64_t least = 0, std::int64_t most = 100);
  Sampler(Sampler&&) noexcept;
  Sampler& operator=(Sampler&&) noexcept;
  ~Sampler();

  /// Uniform from 0 to `count` - 1.
  std::uint64_t below(std::uint64_t count);

  /// On equal cells. A density that is zero everywhere is drawn again.
  Density steps(std::size_t cells, const Interval& cake = {0, 1});
  /// With breaks of its own.
  Density uneven_steps(std::size_t cells, const Interval& cake = {0, 1});
  /// Continuous and sloped, with breaks of its own.
  Density polyline(std::size_t cells, const Interval& cake = {0, 1});
  Valuation valuation(std::size_t items);

  /// A whole profile of `steps` on [0, 1], or of `valuation`.
  std::vector<Density> densities(std::size_t agents, std::size_t cells);
  std::vector<Valuation> valuations(std::size_t agents, std::size_t items);

 private:
  std::vector<Rational> values(std::size_t count, bool may_be_zero);
  std::vector<Rational> breaks(std::size_t cells, const Interval& cake);

  struct Engine;
  std::unique_ptr<Engine> engine_;
  std::int64_t least_;
  std::int64_t most_;
};

}  // namespace equicut
