#pragma once

/// \file
/// The classic protocols, over the queries of Robertson and Webb. None is truthful.
///
///     const Allocation pieces = even_paz(agents);
///     Queries queries(agents);
///     even_paz(queries);  // and queries.count()
///
/// On slopes a cut is usually irrational: a `Density` then throws `IrrationalError`, and an
/// `AlgebraicDensity` gives the exact root. Each cut is nested in earlier ones, so a protocol that states a
/// limit for sloped densities throws `LimitError` beyond it, unless `Control::budget` is set. The wrong
/// number of agents throws `InputError`.

#include <cstdint>
#include <memory>

#include "equicut/cake/density.hpp"
#include "equicut/control.hpp"

namespace equicut {

namespace detail {
class Job;
}

/// All that a protocol may know of the agents. Values are shares.
template <class Number>
class Queries {
 public:
  /// For a protocol that is a generic lambda.
  using Value = Number;
  using Pieces = BasicAllocation<Number>;

  /// A step is one query, and the default budget is 5,000,000. Throws `InputError` as `common_cake` does.
  explicit Queries(std::vector<BasicDensity<Number>> agents, const Control& control = {});

  [[nodiscard]] std::size_t agents() const noexcept { return agents_.size(); }
  [[nodiscard]] BasicInterval<Number> cake() const { return agents_.front().cake(); }

  /// What the interval is worth to the agent.
  Number eval(std::size_t agent, const BasicInterval<Number>& interval);
  /// The leftmost point up to which the cake from `from` is worth `share` to her.
  Number cut(std::size_t agent, const Number& from, const Number& share);
  /// How many of the two have been asked.
  [[nodiscard]] std::uint64_t count() const noexcept { return count_; }

  /// Lets a protocol refuse at once if it expects too many queries, or if a density slopes and there are more
  /// than `most_sloped` agents.
  void announce(std::string_view protocol, std::uint64_t expected, std::size_t most_sloped) const;

 private:
  const BasicDensity<Number>& ask(std::size_t agent);

  std::vector<BasicDensity<Number>> agents_;
  std::optional<std::uint64_t> budget_;
  std::shared_ptr<const detail::Job> job_;
  std::uint64_t count_ = 0;
};

/// For 2 agents: the first halves the cake, and the second chooses. Envy-free, with 1 cut and 2 queries.
template <class Number>
BasicAllocation<Number> cut_and_choose(Queries<Number>& queries);

/// Banach and Knaster, in Steinhaus (1948). A slice worth 1/n goes round, and the last to trim it takes it.
/// Proportional, with n-1 cuts and n(n+1)/2 - 1 queries. Up to 15 agents on sloped densities.
template <class Number>
BasicAllocation<Number> last_diminisher(Queries<Number>& queries);

/// Even and Paz (1984). The agents mark a half, and part at the median mark. Proportional, with n-1 cuts and
/// O(n log n) queries. Up to 1000 agents on sloped densities.
template <class Number>
BasicAllocation<Number> even_paz(Queries<Number>& queries);

/// Selfridge and Conway (about 1960), for 3 agents. Envy-free, with at most 5 cuts.
template <class Number>
BasicAllocation<Number> selfridge_conway(Queries<Number>& queries);

/// Fink's lone chooser (1964): IA with crumbs of equal value and any length. Proportional after every
/// arrival, with O(n^2) cuts and O(n^3) queries. Up to 10 agents on sloped densities.
template <class Number>
BasicAllocation<Number> fink(Queries<Number>& queries);

/// \name The same for densities, where the number of queries does not matter
/// \{
Allocation cut_and_choose(const std::vector<Density>& agents, const Control& control = {});
AlgebraicAllocation cut_and_choose(const std::vector<AlgebraicDensity>& agents, const Control& control = {});
Allocation last_diminisher(const std::vector<Density>& agents, const Control& control = {});
AlgebraicAllocation last_diminisher(const std::vector<AlgebraicDensity>& agents, const Control& control = {});
Allocation even_paz(const std::vector<Density>& agents, const Control& control = {});
AlgebraicAllocation even_paz(const std::vector<AlgebraicDensity>& agents, const Control& control = {});
Allocation selfridge_conway(const std::vector<Density>& agents, const Control& control = {});
AlgebraicAllocation selfridge_conway(const std::vector<AlgebraicDensity>& agents,
                                     const Control& control = {});
Allocation fink(const std::vector<Density>& agents, const Control& control = {});
AlgebraicAllocation fink(const std::vector<AlgebraicDensity>& agents, const Control& control = {});
/// \}

}  // namespace equicut
