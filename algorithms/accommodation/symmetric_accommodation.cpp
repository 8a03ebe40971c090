#include "algorithms/accommodation/symmetric_accommodation.hpp"

#include <algorithm>
#include <utility>

#include "algorithms/accommodation/accommodation_round.hpp"
#include "equicut/messages.hpp"
#include "lib/number/integer.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

// What a chooser takes beyond an even part: `unit` times `deviation`, the mean of her best crumbs.
struct Choice {
  std::vector<std::size_t> best;
  std::vector<Rational> deviation;
  Rational unit;
};

Choice choose(const RingOffer& offer, const std::vector<Rational>& heights) {
  const std::vector<Rational> worth = offer.worth(heights);
  const Rational most = *std::ranges::max_element(worth);
  std::vector<std::size_t> best;
  for (std::size_t r = 0; r < worth.size(); ++r) {
    if (worth[r] == most) best.push_back(r);
  }
  return {best, offer.deviation(best), best.size() == worth.size() ? 0 : offer.unit() / best.size()};
}

}  // namespace

Trace SymmetricAccommodation::accommodate(const std::vector<Density>& agents,
                                          const AccommodationOptions& options, const Job& job) {
  const std::size_t i = held_.size();
  const std::size_t parts = i + 1;
  if (i == 0) cells_ = equal_cells(agents[0].cake(), options.cells, options.control);
  const auto heights = at_place([&] { return default_name("agent", i); },
                                [&] { return RankedHeights(heights_on(cells_, agents[i])); });

  std::vector<Choice> choices(i);
  job.for_each(i, [&](std::size_t j) {
    choices[j] = choose(RingOffer(held_[j], scale_ * i, heights_[j], parts), heights.values);
    job.advance();
  });

  // One more agent in the denominator takes the even part from everyone, and only the deviations are left to
  // move.
  Rational scale = scale_;
  for (Choice& choice : choices) scale = lcm(scale, (choice.unit *= parts).denominator());
  const Rational finer = scale / scale_;
  for (Choice& choice : choices) choice.unit *= scale;
  Amounts gathered(cells_.size(), scale);
  for (std::size_t j = 0; j < i; ++j) {
    for (std::size_t c = 0; c < cells_.size(); ++c) {
      const Rational extra = choices[j].deviation[c] * choices[j].unit;
      held_[j][c] = held_[j][c] * finer - extra;
      gathered[c] += extra;
    }
  }
  held_.push_back(std::move(gathered));
  scale_ = scale;
  heights_.push_back(heights);

  if (i == 0) traced_ = {Piece{agents[0].cake()}};
  if (i == 0 || !options.trace) return {};
  Trace offers;
  const auto split = [&](const Piece& piece, std::size_t j) {
    return symmetric_crumbs(cells_, piece, agents[j], parts);
  };
  accommodate_newcomer(traced_, split, [&](const std::vector<Piece>& crumbs, std::size_t j) {
    const std::vector<std::size_t>& best = choices[j].best;
    offers.push_back(best.size() == 1
                         ? Offer{j, i, crumbs, best[0]}
                         : Offer{j, i, crumbs, best[0], best, equal_part_of_each(cells_, crumbs, best)});
    return offers.back().taken();
  });
  return offers;
}

Allocation SymmetricAccommodation::allocation(const Control& control) const {
  std::vector<std::vector<Interval>> intervals(held_.size(), std::vector<Interval>(cells_.size()));
  const Rational unit = cells_[0].length() / scale_ / held_.size();
  Job(control).for_each(cells_.size(), [&](std::size_t c) {
    Rational sum;
    Rational at = cells_[c].left;
    for (std::size_t turn = 0; turn < held_.size(); ++turn) {
      // Every other cell runs backwards, which saves the cut between two cells.
      const std::size_t i = c % 2 == 0 ? turn : held_.size() - 1 - turn;
      const Rational end = cells_[c].left + (sum += held_[i][c]) * unit;
      intervals[i][c] = {std::exchange(at, end), end};
    }
  });
  Allocation pieces;
  for (auto& own : intervals) pieces.emplace_back(std::move(own));
  return pieces;
}

}  // namespace equicut::detail
