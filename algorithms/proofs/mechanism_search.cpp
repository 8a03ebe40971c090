// Variables say which allocation a profile gets, and which allocations an agent can bring about against each
// type of the other: her menu. A mechanism is DSIC exactly if each agent always gets a best entry of her
// menu.

#include "equicut/proofs/mechanism_search.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "algorithms/proofs/small_instances.hpp"
#include "equicut/error.hpp"
#include "lib/job.hpp"

namespace equicut {
namespace {

class MenuFormula {
 public:
  struct Option {
    std::size_t allocation;
    int variable;
  };

  std::vector<GoodsAllocation> allocations;
  // By profile: the first type times the number of types, plus the second.
  std::vector<std::vector<Option>> options;
  detail::Clauses clauses;

  explicit MenuFormula(const MechanismSearch& search) : types_(search.types) {
    const std::size_t items = common_items(types_);
    if (!search.admits) throw InputError("the search needs a requirement");
    if (items > 8 ||
        detail::times(types_.size() * types_.size(), std::uint64_t{1} << (2 * items)) > 200'000'000) {
      throw LimitError(Limit::fixed, "the formula would have too many clauses");
    }
    allocations = detail::all_allocations(2, items);
    clauses.variables = static_cast<int>(2 * types_.size() * allocations.size());
    std::array<std::vector<int>, 2> departures;
    for (std::size_t p = 0; p < types_.size() * types_.size(); ++p) {
      add_profile(search, {p / types_.size(), p % types_.size()}, departures);
    }
    if (search.non_dictatorial) {
      for (const auto& clause : departures) add_clause(clause);
    }
  }

 private:
  void add_clause(const std::vector<int>& clause) {
    clauses.literals.insert(clauses.literals.end(), clause.begin(), clause.end());
    clauses.literals.push_back(0);
  }

  [[nodiscard]] int on_menu(std::size_t agent, std::size_t other_type, std::size_t allocation) const {
    return static_cast<int>((agent * types_.size() + other_type) * allocations.size() + allocation) + 1;
  }

  void add_profile(const MechanismSearch& search, std::array<std::size_t, 2> profile,
                   std::array<std::vector<int>, 2>& departures) {
    const std::vector agents{types_[profile[0]], types_[profile[1]]};
    std::vector<int> some;
    options.emplace_back();
    for (std::size_t a = 0; a < allocations.size(); ++a) {
      if (!search.admits(agents, allocations[a])) continue;
      const int chosen = ++clauses.variables;
      for (const int earlier : some) add_clause({-earlier, -chosen});
      some.push_back(chosen);
      options.back().push_back({a, chosen});
      for (const std::size_t i : {0U, 1U}) {
        add_clause({-chosen, on_menu(i, profile.at(1 - i), a)});
        const Rational utility = agents[i].value(allocations[a][i]);
        for (std::size_t b = 0; b < allocations.size(); ++b) {
          if (agents[i].value(allocations[b][i]) > utility) {
            add_clause({-chosen, -on_menu(i, profile.at(1 - i), b)});
          }
        }
        if (!detail::is_dictated_by(i, agents, allocations[a])) departures.at(i).push_back(chosen);
      }
    }
    add_clause(some);
  }

  const std::vector<Valuation>& types_;
};

}  // namespace

detail::Clauses detail::clauses_of(const MechanismSearch& search) { return MenuFormula(search).clauses; }

std::optional<Mechanism<Valuation>> find_mechanism(const MechanismSearch& search, const Control& control) {
  const MenuFormula formula(search);
  const detail::Job job(control);
  job.begin("SAT", 1);
  const auto model = detail::satisfy(formula.clauses, job);
  if (!model) return std::nullopt;

  std::vector<GoodsAllocation> table;
  for (const auto& options : formula.options) {
    const auto chosen = std::ranges::find_if(
        options, [&](const auto& option) { return (*model)[static_cast<std::size_t>(option.variable)]; });
    table.push_back(formula.allocations[chosen->allocation]);
  }
  return Mechanism<Valuation>([types = search.types, table](const std::vector<Valuation>& reports) {
    std::size_t profile = 0;
    for (const Valuation& report : reports) {
      const auto index = static_cast<std::size_t>(std::ranges::find(types, report) - types.begin());
      if (index == types.size() || reports.size() != 2) {
        throw InputError("the mechanism takes two reports, from the types of its search");
      }
      profile = profile * types.size() + index;
    }
    return table[profile];
  });
}

}  // namespace equicut
