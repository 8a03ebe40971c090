#pragma once

/// \file
/// The mechanisms by name. Help, `compare`, `audit`, the self-check and the property tests all read this.

#include <cstdint>
#include <memory>

#include "equicut/accommodation/incremental_accommodation.hpp"
#include "equicut/kind.hpp"
#include "equicut/messages.hpp"

namespace equicut {

/// A mechanism reads those of the options that its entry lists. Weights and slots change what is fair, so a
/// mechanism that cannot keep to them throws `InputError`. The others only tune a mechanism: one that is set
/// and does not apply is named in the division's `unused`, and by `notice_of`.
struct DivideOptions {
  SplitRule split = SplitRule::window;
  bool trace = false;
  /// \warning The default is always 0, whereas `divide` draws a seed. Agents who know the seed know how the
  /// lottery will fall, and may then gain by lying. For a real draw, pass a random one.
  std::uint64_t seed = 0;
  Control control{};
  /// Maximise values as they are given, and not shares.
  bool raw = false;
  /// The public grid.
  std::size_t cells = 0;
  std::vector<Rational> weights{};
  /// Cut only between this many equal slots.
  std::size_t slots = 0;
  /// The most total share that an optimum on slopes may miss. It is positive, and 1/1,000,000 by default.
  std::optional<Rational> within{};
};

/// The input that a mechanism takes. It refuses any other with an `InputError`.
struct Takes {
  std::size_t least_agents = 1;
  std::size_t most_agents = SIZE_MAX;
  /// Only flat densities with rational numbers.
  bool flat = false;
  /// How many different values the goods may have.
  std::size_t most_values = SIZE_MAX;
  /// The fields of `DivideOptions` that it reads, besides `control`.
  std::vector<std::string> options{};
  /// It sees only an agent's ranking of the items or cells that she values.
  bool ranking = false;
  /// Only densities with rational numbers.
  bool rational = false;
  /// Only densities that have one height besides 0.
  bool yes_or_no = false;
  /// On slopes its numbers are often too long to write, so `compare` leaves it out unless it has a budget.
  bool long_on_slopes = false;

  [[nodiscard]] bool option(std::string_view name) const;
};

/// An entry of the catalogue. `Kind` is `Rational` or `Algebraic` for cake, or `Goods`.
template <class Kind>
struct NamedMechanism {
  using Agent = typename KindTraits<Kind>::Agent;
  using Agents = std::vector<Agent>;
  using Division = typename KindTraits<Kind>::Division;

  std::string name;
  /// What it guarantees and `judge` can check in polynomial time, as `judge` spells it.
  std::vector<std::string> guarantees;
  /// Fills in all but the name and the shares.
  std::function<Division(const Agents&, const DivideOptions&)> run;
  /// Every outcome, if it is random.
  std::function<Lottery<typename KindTraits<Kind>::Allocation>(const Agents&)> lottery{};
  /// One line.
  std::string description{};
  Takes takes{};
  /// The form of it that cuts only between slots, if it has one.
  std::shared_ptr<const NamedMechanism> on_slots{};

  /// The form of it that keeps to the weights and slots of `options`. Throws `InputError` if there is none.
  [[nodiscard]] const NamedMechanism& form_for(const DivideOptions& options) const;
  /// Runs that form, and adds the name and the shares.
  [[nodiscard]] Division divide(const Agents& agents, const DivideOptions& options = {}) const;
  /// For the auditor. Several threads may call the result.
  [[nodiscard]] Mechanism<Agent> mechanism() const { return mechanism({}); }
  [[nodiscard]] Mechanism<Agent> mechanism(DivideOptions options) const;
};

/// The first is the default. `all_cake_mechanisms` in `equicut::lp` adds those that need a solver,
/// those that may leave cake over, and the protocols on slices.
template <class Number = Rational>
std::vector<NamedMechanism<Number>> cake_mechanisms();

/// Those that cut only between slots. The first is the default.
std::vector<NamedMechanism<Rational>> slot_mechanisms();

/// The first is the default.
std::vector<NamedMechanism<Goods>> goods_mechanisms();

/// The names in a catalogue of mechanisms, properties or formats.
template <class Entry>
std::vector<std::string> names_in(const std::vector<Entry>& catalogue) {
  std::vector<std::string> names;
  names.reserve(catalogue.size());
  for (const Entry& entry : catalogue) names.push_back(entry.name);
  return names;
}

/// The entry of that name. Otherwise an `InputError` says what a `kind` can be.
template <class Entry>
Entry entry_named(const std::vector<Entry>& catalogue, std::string_view name,
                  std::string_view kind = "mechanism") {
  return catalogue[index_of(name, names_in(catalogue), kind)];
}

}  // namespace equicut
