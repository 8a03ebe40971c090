#include <algorithm>

#include "algorithms/accommodation/forecast.hpp"
#include "equicut/accommodation/incremental_accommodation.hpp"
#include "equicut/cake/terms.hpp"
#include "lib/cake/grid.hpp"
#include "lib/job.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut {
namespace {

// Fills in what the chooser takes: her best `count` crumbs, and among equals the first.
template <class Number>
void take_best(BasicOffer<Number>& offer, const BasicDensity<Number>& chooser, std::size_t count,
               const AccommodationOptions& options) {
  std::vector<Number> worth;
  for (const auto& crumb : offer.crumbs) {
    offer.picks.push_back(worth.size());
    worth.push_back(chooser.value(crumb));
  }
  std::ranges::stable_sort(offer.picks, [&](std::size_t a, std::size_t b) { return worth[a] > worth[b]; });
  offer.pick = offer.picks[0];
  std::size_t whole = count;
  if constexpr (std::same_as<Number, Rational>) {
    // The symmetric split takes equally from the crumbs that tie for the last places.
    const Number last = worth[offer.picks[count - 1]];
    if (options.split == SplitRule::symmetric) {
      whole =
          static_cast<std::size_t>(std::ranges::count_if(worth, [&](const Number& x) { return x > last; }));
      const auto tied = static_cast<std::size_t>(std::ranges::count(worth, last));
      const std::vector<Interval> cells = detail::equal_cells(chooser.cake(), options.cells);
      Piece pool;
      for (std::size_t k = whole; k < whole + tied; ++k) pool |= offer.crumbs[offer.picks[k]];
      detail::Amounts amounts = detail::amounts_in(cells, pool);
      for (Rational& amount : amounts) amount *= Rational(count - whole, tied);
      offer.portion = detail::carve(cells, pool, {amounts})[0];
      count = whole + tied;
    }
  }
  offer.picks.resize(count);
  for (std::size_t k = 0; k < whole; ++k) offer.portion |= offer.crumbs[offer.picks[k]];
}

// Each newcomer's part of the weights so far.
std::vector<Rational> arrival_parts(std::vector<Rational> parts, const Control& control) {
  Rational sum;
  Rational crumbs;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    parts[i] /= sum += parts[i];
    crumbs += parts[i].denominator() * i;
  }
  detail::require_budget(control.budget.value_or(1'000'000),
                         static_cast<std::uint64_t>(std::min(crumbs, Rational(INT64_MAX)).to_integer()),
                         "ia with these weights", "crumbs", "rounder weights need fewer, and nash takes any");
  return parts;
}

}  // namespace

template <class Number>
BasicAllocation<Number> weighted_accommodation(const std::vector<BasicDensity<Number>>& agents,
                                               const std::vector<Rational>& weights,
                                               const AccommodationOptions& options,
                                               std::type_identity_t<BasicTrace<Number>>* trace) {
  BasicAllocation<Number> pieces{BasicPiece<Number>{common_cake(agents)}};
  const std::vector<Rational> parts = arrival_parts(dues_of(weights, agents.size()), options.control);
  if constexpr (std::same_as<Number, Algebraic>) detail::require_few_roots(agents, options);
  const detail::Job job(options.control);
  job.begin("offers", agents.size() * (agents.size() - 1) / 2);
  for (std::size_t i = 1; i < agents.size(); ++i) {
    const auto crumbs = static_cast<std::size_t>(parts[i].denominator().to_integer());
    const auto taken = static_cast<std::size_t>(parts[i].numerator().to_integer());
    BasicTrace<Number> offers(i);
    job.for_each(i, [&](std::size_t j) {
      offers[j] = {
          j, i,
          split_equal(pieces[j], agents[j], crumbs,
                      {options.split,
                       {.threads = 1, .memory = options.control.memory, .budget = options.control.budget},
                       options.cells})};
      take_best(offers[j], agents[i], taken, options);
      if (trace == nullptr) offers[j].crumbs = {};
      pieces[j] -= offers[j].portion;
      job.advance();
    });
    pieces.emplace_back();
    for (const auto& offer : offers) pieces[i] |= offer.portion;
    if (trace != nullptr) trace->insert(trace->end(), offers.begin(), offers.end());
  }
  return pieces;
}

#define INSTANTIATE(N)                                                                    \
  template BasicAllocation<N> weighted_accommodation(const std::vector<BasicDensity<N>>&, \
                                                     const std::vector<Rational>&,        \
                                                     const AccommodationOptions&, BasicTrace<N>*);
EQUICUT_FOR_EACH_NUMBER(INSTANTIATE)
#undef INSTANTIATE

}  // namespace equicut
