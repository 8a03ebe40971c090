#include "equicut/accommodation/incremental_accommodation.hpp"

#include "algorithms/accommodation/forecast.hpp"
#include "algorithms/accommodation/symmetric_accommodation.hpp"
#include "algorithms/split/offer.hpp"
#include "equicut/error.hpp"
#include "lib/job.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/number/sort.hpp"

namespace equicut {

template <class Number>
struct BasicAccommodation<Number>::State {
  using Holding = detail::ScaledPiece<Number>;

  AccommodationOptions options;
  std::vector<BasicDensity<Number>> agents;
  std::vector<Holding> pieces;
  BasicTrace<Number> trace;
  detail::SymmetricAccommodation on_grid;  // In place of `pieces`, with the symmetric split.

  // One round of Mechanism 1. All pick before any crumb moves, so a cancelled round changes nothing.
  void accommodate(const detail::PreparedDensity<Number>& newcomer, const detail::Job& job) {
    const std::size_t i = agents.size();
    std::vector<Holding> taken(i);
    BasicTrace<Number> offers(options.trace ? i : 0);

    job.for_each(i, [&](std::size_t j) {
      detail::LazyOffer<Number> offer(pieces[j], agents[j], i + 1, options.split);
      const std::size_t pick = offer.favourite(newcomer);
      taken[j] = offer.crumb(pick);
      taken[j].make_integral();
      if (options.trace) offers[j] = {j, i, offer.crumbs(), pick};
      job.advance();
    });

    agents.push_back(newcomer.density());
    pieces.emplace_back(BasicPiece<Number>{newcomer.density().cake()});
    // Uniting the newcomer's crumbs is the longest task, so it comes first.
    job.for_each(i + 1, [&](std::size_t task) {
      if (task > 0) return pieces[task - 1].remove(taken[task - 1]);
      if (i > 0) pieces[i] = Holding(taken);
    });
    std::move(offers.begin(), offers.end(), std::back_inserter(trace));
  }

  void accommodate_on_grid(const BasicDensity<Number>& newcomer, const detail::Job& job) {
    if constexpr (std::same_as<Number, Rational>) {
      on_grid.accommodate(newcomer, options, job, options.trace ? &trace : nullptr);
      agents.emplace_back(newcomer);
    } else {
      detail::refuse_irrational_grid();
    }
  }

  [[nodiscard]] detail::Load load() const {
    detail::Load result{.agents = pieces.size()};
    for (const Holding& holding : pieces) {
      result.intervals += holding.piece.size();
      if constexpr (std::same_as<Number, Rational>) {
        result.bits += holding.piece.size() * holding.scale.bits();
      }
    }
    return result;
  }
};

template <class Number>
BasicAccommodation<Number>::BasicAccommodation(const AccommodationOptions& options)
    : state_(std::make_unique<State>()) {
  state_->options = options;
}

template <class Number>
BasicAccommodation<Number>::BasicAccommodation(const BasicAccommodation& other)
    : state_(std::make_unique<State>(*other.state_)) {}

template <class Number>
BasicAccommodation<Number>& BasicAccommodation<Number>::operator=(const BasicAccommodation& other) {
  if (this != &other) state_ = std::make_unique<State>(*other.state_);
  return *this;
}

template <class Number>
BasicAccommodation<Number>::~BasicAccommodation() = default;

template <class Number>
void BasicAccommodation<Number>::add(const BasicDensity<Number>& newcomer) {
  add_all({newcomer});
}

template <class Number>
void BasicAccommodation<Number>::add_all(const std::vector<BasicDensity<Number>>& newcomers) {
  std::vector<BasicDensity<Number>> everyone = state_->agents;
  everyone.insert(everyone.end(), newcomers.begin(), newcomers.end());
  common_cake(everyone);
  if constexpr (std::same_as<Number, Algebraic>) detail::require_few_roots(everyone, state_->options);

  const auto offers = [](std::uint64_t n) { return (n * n - n) / 2; };
  const detail::Job job(state_->options.control);
  job.begin("offers", offers(everyone.size()) - offers(size()));
  detail::Forecast forecast(state_->options, everyone.size());
  for (const auto& newcomer : newcomers) {
    forecast.require_feasible(state_->load());
    if (state_->options.split == SplitRule::symmetric) {
      state_->accommodate_on_grid(newcomer, job);
    } else {
      state_->accommodate(detail::PreparedDensity<Number>(newcomer), job);
    }
  }
}

template <class Number>
std::size_t BasicAccommodation<Number>::size() const noexcept {
  return state_->agents.size();
}

template <class Number>
BasicAllocation<Number> BasicAccommodation<Number>::allocation() const {
  if constexpr (std::same_as<Number, Rational>) {
    if (state_->options.split == SplitRule::symmetric)
      return state_->on_grid.allocation(state_->options.control);
  } else {
    BasicAllocation<Number> result;
    for (const auto& holding : state_->pieces) result.push_back(holding.piece);
    return result;
  }
  // Each interval ends where the next one starts, which saves half of the long gcds.
  std::vector<std::vector<BasicInterval<Number>>> intervals(size());
  const detail::Job job(state_->options.control);
  job.begin("pieces", size());
  job.for_each(size(), [&](std::size_t i) {
    const auto& [piece, scale] = state_->pieces[i];
    for (const auto& interval : piece) intervals[i].push_back({interval.left / scale, 0});
    job.advance();
  });
  std::vector<BasicInterval<Number>*> in_order;
  for (auto& piece : intervals) {
    for (auto& interval : piece) in_order.push_back(&interval);
  }
  detail::sort_by_number(in_order, [](const auto* interval) -> const Number& { return interval->left; });
  for (std::size_t k = 0; k < in_order.size(); ++k)
    in_order[k]->right = k + 1 < in_order.size() ? in_order[k + 1]->left : state_->agents[0].cake().right;
  BasicAllocation<Number> result(size());
  job.for_each(size(), [&](std::size_t i) { result[i] = BasicPiece<Number>(std::move(intervals[i])); });
  return result;
}

template <class Number>
const BasicTrace<Number>& BasicAccommodation<Number>::trace() const& noexcept {
  return state_->trace;
}

template <class Number>
BasicAllocation<Number> incremental_accommodation(const std::vector<BasicDensity<Number>>& agents,
                                                  const AccommodationOptions& options) {
  BasicAccommodation<Number> mechanism(
      {.split = options.split, .control = options.control, .cells = options.cells});
  mechanism.add_all(agents);
  return mechanism.allocation();
}

#define INSTANTIATE(N)                                                                       \
  template class BasicAccommodation<N>;                                                      \
  template BasicAllocation<N> incremental_accommodation(const std::vector<BasicDensity<N>>&, \
                                                        const AccommodationOptions&);
EQUICUT_FOR_EACH_NUMBER(INSTANTIATE)
#undef INSTANTIATE

}  // namespace equicut
