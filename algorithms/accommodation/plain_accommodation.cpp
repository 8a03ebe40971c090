#include "algorithms/accommodation/plain_accommodation.hpp"

#include <algorithm>
#include <numeric>

#include <fmt/format.h>

#include "algorithms/accommodation/accommodation_round.hpp"
#include "equicut/cake/terms.hpp"
#include "equicut/error.hpp"
#include "lib/cake/grid.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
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
      const std::vector<Interval> cells = equal_cells(chooser.cake(), options.cells);
      Piece pool;
      for (std::size_t k = whole; k < whole + tied; ++k) pool |= offer.crumbs[offer.picks[k]];
      Amounts amounts = amounts_in(cells, pool);
      for (Rational& amount : amounts) amount *= Rational(count - whole, tied);
      offer.portion = carve(cells, pool, {amounts})[0];
      count = whole + tied;
    }
  }
  offer.picks.resize(count);
  for (std::size_t k = 0; k < whole; ++k) offer.portion |= offer.crumbs[offer.picks[k]];
}

// Agent i's part of the weights up to her own.
Rational part_on_arrival(const std::vector<Rational>& weights, std::size_t i) {
  if (weights.empty()) return Rational(1, i + 1);
  return weights[i] /
         std::accumulate(weights.begin(), weights.begin() + static_cast<std::ptrdiff_t>(i), weights[i]);
}

}  // namespace

void require_few_crumbs(const AccommodationOptions& options, std::size_t agents) {
  const std::vector<Rational> dues = dues_of(options.weights, std::max(agents, options.weights.size()));
  Rational sum;
  Rational crumbs;
  for (std::size_t i = 0; i < agents; ++i) crumbs += (dues[i] / (sum += dues[i])).denominator() * i;
  require_budget(options.control.budget.value_or(1'000'000),
                 static_cast<std::uint64_t>(std::min(crumbs, Rational(INT64_MAX)).to_integer()),
                 "ia with these weights", "crumbs", "rounder weights need fewer, and nash takes any");
}

template <class Number>
std::vector<BasicPiece<Number>> checked_crumbs(const Splitter<Number>& split, const BasicPiece<Number>& piece,
                                               const BasicDensity<Number>& cutter, std::size_t parts,
                                               std::size_t j, std::size_t i) {
  if (!split) throw InputError("there is no function to split with");
  std::vector<BasicPiece<Number>> crumbs = split(piece, cutter, parts);
  const auto fault = [&](const std::string& what) {
    return InputError(fmt::format("the split of agent {} in round {}: {}", j + 1, i + 1, what));
  };
  if (crumbs.size() != parts) throw fault(fmt::format("{}, not {}", counted(crumbs.size(), "crumb"), parts));
  if (unite(crumbs) != piece) throw fault("the crumbs do not make up the piece");
  for (std::size_t r = 0; r < parts; ++r) {
    if (crumbs[r].length() * parts != piece.length())
      throw fault(fmt::format("crumb {} does not have 1/{} of the length", r + 1, parts));
    if (cutter.value(crumbs[r]) * parts != cutter.value(piece))
      throw fault(fmt::format("crumb {} does not have 1/{} of the value", r + 1, parts));
  }
  return crumbs;
}

template <class Number>
BasicTrace<Number> accommodate_plainly(BasicAllocation<Number>& pieces,
                                       const std::vector<BasicDensity<Number>>& agents,
                                       const AccommodationOptions& options, const Job& job) {
  const std::size_t i = pieces.size();
  if (i == 0) {
    pieces.push_back({agents[0].cake()});
    return {};
  }
  const auto* own = std::get_if<Splitter<Number>>(&options.splitter);
  if (own == nullptr && options.splitter.index() != 0)
    throw InputError("the function to split with is for another number type than the agents'");
  const Rational part = part_on_arrival(options.weights, i);
  const auto parts = static_cast<std::size_t>(part.denominator().to_integer());
  const Control limits{.threads = 1, .memory = options.control.memory, .budget = options.control.budget};

  BasicTrace<Number> offers(options.trace ? i : 0);
  const auto split = [&](const BasicPiece<Number>& piece, std::size_t j) {
    return own != nullptr ? checked_crumbs(*own, piece, agents[j], parts, j, i)
                          : split_equal(piece, agents[j], parts, {options.split, limits, options.cells});
  };
  const auto pick = [&](std::vector<BasicPiece<Number>> crumbs, std::size_t j) {
    BasicOffer<Number> offer{j, i, std::move(crumbs)};
    take_best(offer, agents[i], static_cast<std::size_t>(part.numerator().to_integer()), options);
    if (options.trace) offers[j] = offer;
    return offer.portion;
  };
  accommodate_newcomer(pieces, split, pick, job);
  return offers;
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(checked_crumbs);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(accommodate_plainly);

}  // namespace equicut::detail
