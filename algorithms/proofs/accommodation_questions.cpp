// IA over any SplitEqual.
//
// IA never asks where a crumb lies. So a piece is just its value to each measure, and a split is any way of
// sharing those values out in which the cutter's are equal. Equal lengths are not even needed: they only
// serve to make picks uniform.

#include "algorithms/accommodation/accommodation_round.hpp"
#include "algorithms/proofs/questions.hpp"

namespace equicut::detail {
namespace {

// A piece, as its value to each measure.
struct Worth {
  std::vector<LinearForm> to;

  void operator-=(const Worth& crumb) {
    for (std::size_t m = 0; m < to.size(); ++m) to[m] = to[m] - crumb.to[m];
  }
  friend Worth unite(const std::vector<Worth>& crumbs) {
    Worth sum{std::vector<LinearForm>(crumbs[0].to.size())};
    for (const Worth& crumb : crumbs) {
      for (std::size_t m = 0; m < sum.to.size(); ++m) sum.to[m] = sum.to[m] + crumb.to[m];
    }
    return sum;
  }
};

using Lots = std::vector<Worth>;

Worth whole_cake(std::size_t measures) { return {std::vector<LinearForm>(measures, Rational(1))}; }

// Any partition. The measure `equal_to`, if there is one, values all parts alike.
Lots any_split(Path& path, const Worth& piece, std::size_t parts, std::optional<std::size_t> equal_to = {}) {
  Lots crumbs(parts);
  std::vector<Formula> facts;
  for (std::size_t m = 0; m < piece.to.size(); ++m) {
    LinearForm rest = piece.to[m];
    for (std::size_t r = 0; r < parts; ++r) {
      crumbs[r].to.push_back(m == equal_to    ? piece.to[m] * Rational(1, parts)
                             : r + 1 == parts ? rest
                                              : path.unknown());
      rest = rest - crumbs[r].to[m];
      facts.push_back(at_most({}, crumbs[r].to[m]));
    }
  }
  path.assume(all_of(std::move(facts)));
  return crumbs;
}

// The first of the best crumbs.
std::size_t first_best(Path& path, const Lots& crumbs, std::size_t measure) {
  for (std::size_t r = 0; r + 1 < crumbs.size(); ++r) {
    std::vector<Formula> unbeaten;
    for (const Worth& other : crumbs) unbeaten.push_back(at_most(other.to[measure], crumbs[r].to[measure]));
    if (path.branch(all_of(std::move(unbeaten)))) return r;
  }
  return crumbs.size() - 1;
}

struct MadeOffer {
  std::size_t cutter;
  Worth piece;
  Lots crumbs;
  std::size_t pick = 0;
};

// Measure i is the report of agent i.
void truthful_round(Path& path, Lots& lots, bool equal_values, std::vector<MadeOffer>& offers) {
  const std::size_t i = lots.size();
  const auto split = [&](const Worth& piece, std::size_t j) {
    return any_split(path, piece, i + 1, equal_values ? std::optional(j) : std::nullopt);
  };
  accommodate_newcomer(lots, split, [&](const Lots& crumbs, std::size_t j) {
    offers.push_back({j, lots[j], crumbs, first_best(path, crumbs, i)});
    return crumbs[offers.back().pick];
  });
}

Formula failure_of(const Goal& goal, const Lots& lots) {
  std::vector<std::vector<LinearForm>> table(lots.size());
  std::vector<Formula> faults;
  for (std::size_t i = 0; i < lots.size(); ++i) {
    LinearForm sum;
    for (const Worth& lot : lots) {
      sum = sum + table[i].emplace_back(lot.to[i]);
      faults.push_back(less(lot.to[i], {}));
    }
    faults.push_back(negation(same(sum, Rational(1))));
  }
  faults.push_back(unfairness(goal, table));
  return any_of(std::move(faults));
}

// Each round cuts every cell into t equal ones, and shares its value among them as the crumbs share the
// piece's.
Counterexample cells_of(const std::vector<MadeOffer>& offers, std::size_t agents,
                        const std::vector<Rational>& unknowns) {
  Counterexample result{{}, std::vector(agents, std::vector<Rational>{1})};
  std::vector<std::size_t> owners{0};
  for (std::size_t t = 2; t <= agents; ++t) {
    std::vector<std::vector<Rational>> values(agents);
    std::vector<std::size_t> finer;
    for (std::size_t cell = 0; cell < owners.size() * t; ++cell) {
      const MadeOffer& offer = offers[(t - 1) * (t - 2) / 2 + owners[cell / t]];
      finer.push_back(cell % t == offer.pick ? t - 1 : offer.cutter);
      for (std::size_t i = 0; i < agents; ++i) {
        const Rational whole = offer.piece.to[i].at(unknowns);
        values[i].push_back(
            whole == 0 ? 0 : result.values[i][cell / t] * offer.crumbs[cell % t].to[i].at(unknowns) / whole);
      }
    }
    result.values = std::move(values);
    owners = std::move(finer);
  }
  for (std::size_t cell = 0; cell <= owners.size(); ++cell) result.breaks.emplace_back(cell, owners.size());
  return result;
}

// What the identity says of a piece that is held after round `arrived`.
LinearForm expected_worth(const Worth& piece, std::size_t arrived, std::size_t rounds) {
  return piece.to[0] * Rational(arrived, rounds);
}

// The contract of an offer, in which measure j is the cutter's report, and the last is the newcomer's.
Formula is_fair_pick(const Worth& taken, const Worth& piece, std::size_t j, bool equal_values) {
  const Rational part(1, piece.to.size());
  Formula all = all_of({at_most(piece.to.back() * part, taken.to.back())});
  if (equal_values) all.parts.push_back(same(taken.to[j], piece.to[j] * part));
  for (std::size_t m = 0; m < piece.to.size(); ++m)
    all.parts.push_back(all_of({at_most({}, taken.to[m]), at_most(taken.to[m], piece.to[m])}));
  return all;
}

// A round in which `taken(j)` stands in for the offer of agent j and for the newcomer's pick.
void round_by_contract(Lots& lots, const std::function<Worth(std::size_t)>& taken) {
  accommodate_newcomer(
      lots, [&](const Worth&, std::size_t j) { return Lots{taken(j)}; },
      [](const Lots& crumbs, std::size_t) { return crumbs[0]; });
}

// One of the crumbs, with no fork.
Worth any_crumb(Path& path, const Lots& crumbs) {
  const LinearForm taken = path.unknown();
  std::vector<Formula> choices;
  for (const Worth& crumb : crumbs) choices.push_back(same(taken, crumb.to[0]));
  path.assume(any_of(std::move(choices)));
  return {{taken}};
}

}  // namespace

Question whole_accommodation(std::size_t agents, const Goal& goal, bool equal_values) {
  return [=](Path& path) {
    Lots lots{whole_cake(agents)};
    std::vector<MadeOffer> offers;
    while (lots.size() < agents) truthful_round(path, lots, equal_values, offers);
    return Ending{failure_of(goal, lots),
                  [=](const std::vector<Rational>& unknowns) { return cells_of(offers, agents, unknowns); }};
  };
}

std::vector<NamedQuestion> proportional_round(std::size_t agents, bool equal_values) {
  const auto round = [=](Path& path) {
    const Goal goal{"proportional"};
    const std::size_t before = path.choose(agents);
    if (before == 0) return Ending{failure_of(goal, {whole_cake(1)})};
    Lots lots = any_split(path, whole_cake(before + 1), before);
    path.assume(negation(failure_of(goal, lots)));
    round_by_contract(lots, [&, pieces = lots](std::size_t j) {
      Worth taken;
      while (taken.to.size() <= before) taken.to.push_back(path.unknown());
      path.assume(is_fair_pick(taken, pieces[j], j, equal_values));
      return taken;
    });
    return Ending{failure_of(goal, lots)};
  };
  const auto offer = [=](Path& path) {
    const std::size_t before = path.choose(agents);
    if (before == 0) return Ending{truth(false)};
    const std::size_t j = path.choose(before);
    const Worth piece = any_split(path, whole_cake(before + 1), 2)[0];
    const Lots crumbs = any_split(path, piece, before + 1, equal_values ? std::optional(j) : std::nullopt);
    return Ending{negation(is_fair_pick(crumbs[first_best(path, crumbs, before)], piece, j, equal_values))};
  };
  return {{"", round}, {"offer", offer}};
}

// There is one measure, her true density, and nothing is known of her splits.
Question expectation_identity(std::size_t agents, bool uniform_picks) {
  return [=](Path& path) {
    const std::size_t rounds = 1 + path.choose(agents);
    const std::size_t arrived = 1 + path.choose(rounds);
    const Worth piece = any_split(path, whole_cake(1), 2)[0];
    const LinearForm claimed = expected_worth(piece, arrived, rounds);
    if (arrived == rounds) return Ending{negation(same(piece.to[0], claimed))};
    const Lots crumbs = any_split(path, piece, arrived + 1);
    const std::size_t picks = uniform_picks ? crumbs.size() : 1;
    LinearForm mean;
    for (std::size_t r = 0; r < picks; ++r) {
      Lots lots{piece};
      round_by_contract(lots, [&](std::size_t) { return crumbs[r]; });
      mean = mean + expected_worth(lots[0], arrived + 1, rounds) * Rational(1, picks);
    }
    return Ending{negation(same(mean, claimed))};
  };
}

std::vector<NamedQuestion> truthfulness(std::size_t agents, bool uniform_picks) {
  const auto arrival = [=](Path& path) {
    const std::size_t before = path.choose(agents);
    Lots honest = before == 0 ? Lots{whole_cake(1)} : any_split(path, whole_cake(1), before);
    Lots lying = honest;
    // No offer to her depends on her report, so both of her selves pick from the same ones.
    Lots best;
    if (before > 0) {
      round_by_contract(honest, [&](std::size_t) { return best.emplace_back(Worth{{path.unknown()}}); });
      round_by_contract(lying, [&](std::size_t j) {
        const Worth other{{path.unknown()}};
        path.assume(at_most(other.to[0], best[j].to[0]));
        return other;
      });
    }
    return Ending{less(expected_worth(honest.back(), before + 1, agents),
                       expected_worth(lying.back(), before + 1, agents))};
  };
  const auto best_pick = [=](Path& path) {
    const std::size_t count = 1 + path.choose(agents);
    const Lots crumbs = any_split(path, any_split(path, whole_cake(1), 2)[0], count);
    const LinearForm other = any_crumb(path, crumbs).to[0];
    return Ending{less(crumbs[first_best(path, crumbs, 0)].to[0], other)};
  };
  return {{"", arrival},
          {"best pick", best_pick},
          {"expectation identity", expectation_identity(agents, uniform_picks)}};
}

}  // namespace equicut::detail
