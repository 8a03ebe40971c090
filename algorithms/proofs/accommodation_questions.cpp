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

using Worths = std::vector<Worth>;

Worth whole_cake(std::size_t measures) { return {std::vector<LinearForm>(measures, Rational(1))}; }

// Any partition. The measure `equal_to`, if there is one, values all parts alike.
Worths any_split(Path& path, const Worth& piece, std::size_t parts,
                 std::optional<std::size_t> equal_to = {}) {
  Worths crumbs(parts);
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
std::size_t first_best(Path& path, const Worths& crumbs, std::size_t measure) {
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
  Worths crumbs;
  std::size_t pick = 0;
};

// Measure i is the report of agent i.
void truthful_round(Path& path, Worths& lots, bool equal_values, std::vector<MadeOffer>& offers) {
  const std::size_t i = lots.size();
  const auto split = [&](const Worth& piece, std::size_t j) {
    return any_split(path, piece, i + 1, equal_values ? std::optional(j) : std::nullopt);
  };
  accommodate_newcomer(lots, split, [&](const Worths& crumbs, std::size_t j) {
    offers.push_back({j, lots[j], crumbs, first_best(path, crumbs, i)});
    return crumbs[offers.back().pick];
  });
}

Formula failure_of(std::string_view property, const Worths& lots) {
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
  faults.push_back(unfairness(property, table));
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

// What her piece is worth after `rounds` rounds, on average over the newcomers' picks. There is one measure,
// her true density. It is her report too if she is `truthful`; otherwise nothing is known of her splits.
LinearForm expected_worth(Path& path, const Worth& piece, std::size_t arrived, std::size_t rounds,
                          bool truthful, bool uniform_picks) {
  if (arrived == rounds) return piece.to[0];
  Worths crumbs =
      any_split(path, piece, arrived + 1, truthful ? std::optional<std::size_t>(0) : std::nullopt);
  const std::size_t picks = uniform_picks ? crumbs.size() : 1;
  LinearForm mean;
  for (std::size_t r = 0; r < picks; ++r) {
    Worths lots{piece};
    accommodate_newcomer(
        lots, [&](const Worth&, std::size_t) { return crumbs; },
        [&](const Worths& offered, std::size_t) { return offered[r]; });
    mean = mean +
           expected_worth(path, lots[0], arrived + 1, rounds, truthful, uniform_picks) * Rational(1, picks);
  }
  return mean;
}

// One of the crumbs, with no fork.
Worth any_crumb(Path& path, const Worths& crumbs) {
  const LinearForm taken = path.unknown();
  std::vector<Formula> choices;
  for (const Worth& crumb : crumbs) choices.push_back(same(taken, crumb.to[0]));
  path.assume(any_of(std::move(choices)));
  return {{taken}};
}

}  // namespace

Question whole_accommodation(std::size_t agents, const std::string& property, bool equal_values) {
  return [=](Path& path) {
    Worths lots{whole_cake(agents)};
    std::vector<MadeOffer> offers;
    while (lots.size() < agents) truthful_round(path, lots, equal_values, offers);
    return Ending{failure_of(property, lots),
                  [=](const std::vector<Rational>& unknowns) { return cells_of(offers, agents, unknowns); }};
  };
}

Question proportional_round(std::size_t agents, bool equal_values) {
  return [=](Path& path) {
    const std::size_t before = path.choose(agents);
    if (before == 0) return Ending{failure_of("proportional", {whole_cake(1)})};
    Worths lots = any_split(path, whole_cake(before + 1), before);
    path.assume(negation(failure_of("proportional", lots)));
    std::vector<MadeOffer> offers;
    truthful_round(path, lots, equal_values, offers);
    return Ending{failure_of("proportional", lots)};
  };
}

Question expectation_identity(std::size_t agents, bool uniform_picks) {
  return [=](Path& path) {
    const std::size_t round = 1 + path.choose(agents);
    const std::size_t arrival = 1 + path.choose(round);
    const Worth piece = any_split(path, whole_cake(1), 2)[0];
    return Ending{negation(same(expected_worth(path, piece, arrival, round, false, uniform_picks),
                                piece.to[0] * Rational(arrival, round)))};
  };
}

Question truthfulness(std::size_t agents, bool uniform_picks) {
  return [=](Path& path) {
    const std::size_t before = path.choose(agents);
    Worths honest = before == 0 ? Worths{whole_cake(1)} : any_split(path, whole_cake(1), before);
    Worths lying = honest;
    if (before > 0) {
      // No offer to her depends on her report, so both of her selves get the same ones.
      std::vector<Worths> offers;
      for (const Worth& piece : honest) offers.push_back(any_split(path, piece, before + 1));
      const auto offer = [&](const Worth&, std::size_t j) { return offers[j]; };
      accommodate_newcomer(honest, offer, [&](const Worths& crumbs, std::size_t) {
        return crumbs[first_best(path, crumbs, 0)];
      });
      accommodate_newcomer(lying, offer,
                           [&](const Worths& crumbs, std::size_t) { return any_crumb(path, crumbs); });
    }
    const LinearForm by_truth = expected_worth(path, honest.back(), before + 1, agents, true, uniform_picks);
    return Ending{
        less(by_truth, expected_worth(path, lying.back(), before + 1, agents, false, uniform_picks))};
  };
}

}  // namespace equicut::detail
