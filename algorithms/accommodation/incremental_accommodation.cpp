#include "equicut/accommodation/incremental_accommodation.hpp"

#include "algorithms/accommodation/accommodation_round.hpp"
#include "algorithms/accommodation/forecast.hpp"
#include "algorithms/accommodation/plain_accommodation.hpp"
#include "algorithms/accommodation/symmetric_accommodation.hpp"
#include "algorithms/split/offer.hpp"
#include "equicut/cake/terms.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/number/sort.hpp"

namespace equicut {

namespace {

// The fast path. An offer is lazy: bounds rule out most crumbs, and only the one that is taken is cut.
template <class Number>
BasicTrace<Number> accommodate_lazily(std::vector<detail::ScaledPiece<Number>>& pieces,
                                      const std::vector<BasicDensity<Number>>& agents,
                                      const AccommodationOptions& options, const detail::Job& job) {
  const std::size_t i = pieces.size();
  if (i == 0) {
    pieces.emplace_back(BasicPiece<Number>{agents[0].cake()});
    return {};
  }
  const detail::PreparedDensity<Number> newcomer(agents[i]);
  BasicTrace<Number> offers(options.trace ? i : 0);
  const auto split = [&](const detail::ScaledPiece<Number>& piece, std::size_t j) {
    return detail::LazyOffer<Number>(piece, agents[j], i + 1, options.split);
  };
  const auto pick = [&](detail::LazyOffer<Number>&& offer, std::size_t j) {
    const std::size_t favourite = offer.favourite(newcomer);
    detail::ScaledPiece<Number> crumb = offer.crumb(favourite);
    crumb.make_integral();
    if (options.trace) offers[j] = {j, i, offer.crumbs(), favourite};
    return crumb;
  };
  detail::accommodate_newcomer(pieces, split, pick, job);
  return offers;
}

// Each interval ends where the next one starts, which saves half of the long gcds.
Allocation in_lowest_terms(const std::vector<detail::ScaledPiece<Rational>>& pieces, const Rational& end,
                           const Control& control) {
  std::vector<std::vector<Interval>> intervals(pieces.size());
  const detail::Job job(control);
  job.begin("pieces", pieces.size());
  job.for_each(pieces.size(), [&](std::size_t i) {
    for (const Interval& interval : pieces[i].piece)
      intervals[i].push_back({interval.left / pieces[i].scale, 0});
    job.advance();
  });
  std::vector<Interval*> in_order;
  for (auto& piece : intervals) {
    for (Interval& interval : piece) in_order.push_back(&interval);
  }
  detail::sort_by_number(in_order,
                         [](const Interval* interval) -> const Rational& { return interval->left; });
  for (std::size_t k = 0; k < in_order.size(); ++k)
    in_order[k]->right = k + 1 < in_order.size() ? in_order[k + 1]->left : end;
  Allocation result(pieces.size());
  job.for_each(pieces.size(), [&](std::size_t i) { result[i] = Piece(std::move(intervals[i])); });
  return result;
}

}  // namespace

template <class Number>
struct BasicAccommodation<Number>::State {
  AccommodationOptions options;
  std::vector<BasicDensity<Number>> agents{};
  BasicTrace<Number> trace{};
  // The options decide in which one of these three forms the pieces are kept.
  BasicAllocation<Number> plain{};
  detail::SymmetricAccommodation on_grid{};
  std::vector<detail::ScaledPiece<Number>> scaled{};

  [[nodiscard]] bool is_plain() const { return !options.weights.empty() || options.splitter.index() != 0; }

  // Runs the round of the first of `everyone` who has yet to arrive, and returns what it adds to the trace.
  BasicTrace<Number> next_round(const std::vector<BasicDensity<Number>>& everyone, const detail::Job& job) {
    if (is_plain()) return detail::accommodate_plainly(plain, everyone, options, job);
    if (options.split != SplitRule::symmetric) return accommodate_lazily(scaled, everyone, options, job);
    if constexpr (std::same_as<Number, Rational>) return on_grid.accommodate(everyone, options, job);
    detail::refuse_irrational_grid();
  }

  [[nodiscard]] detail::Load load() const {
    detail::Load result{.agents = scaled.size()};
    for (const auto& [piece, scale] : scaled) {
      result.intervals += piece.size();
      if constexpr (std::same_as<Number, Rational>) result.bits += piece.size() * scale.bits();
    }
    return result;
  }
};

template <class Number>
BasicAccommodation<Number>::BasicAccommodation(const AccommodationOptions& options)
    : state_(std::make_unique<State>(State{options})) {
  if (options.splitter.index() == 0) return;
  // A user's function replaces the rule, and need not be safe on several threads.
  state_->options.split = SplitRule::window;
  state_->options.control.threads = 1;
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
  if (!state_->options.weights.empty()) detail::require_few_crumbs(state_->options, everyone.size());
  if constexpr (std::same_as<Number, Algebraic>) detail::require_few_roots(everyone, state_->options);

  const auto offers = [](std::uint64_t n) { return (n * n - n) / 2; };
  const detail::Job job(state_->options.control);
  job.begin("offers", offers(everyone.size()) - offers(size()));
  detail::Forecast forecast(state_->options, everyone.size());
  for (const auto& newcomer : newcomers) {
    if (!state_->is_plain()) forecast.require_feasible(state_->load());
    for (auto& offer : state_->next_round(everyone, job)) state_->trace.push_back(std::move(offer));
    state_->agents.push_back(newcomer);
  }
}

template <class Number>
std::size_t BasicAccommodation<Number>::size() const noexcept {
  return state_->agents.size();
}

template <class Number>
BasicAllocation<Number> BasicAccommodation<Number>::allocation() const {
  if (state_->is_plain() || size() == 0) return state_->plain;
  if constexpr (std::same_as<Number, Rational>) {
    const Control& control = state_->options.control;
    if (state_->options.split == SplitRule::symmetric) return state_->on_grid.allocation(control);
    return in_lowest_terms(state_->scaled, state_->agents[0].cake().right, control);
  } else {
    BasicAllocation<Number> result;
    for (const auto& holding : state_->scaled) result.push_back(holding.piece);
    return result;
  }
}

template <class Number>
const BasicTrace<Number>& BasicAccommodation<Number>::trace() const& noexcept {
  return state_->trace;
}

template <class Number>
BasicAllocation<Number> incremental_accommodation(const std::vector<BasicDensity<Number>>& agents,
                                                  const AccommodationOptions& options) {
  if (!options.weights.empty()) dues_of(options.weights, agents.size());  // It throws for weights to spare.
  AccommodationOptions untraced = options;
  untraced.trace = false;
  BasicAccommodation<Number> mechanism(untraced);
  mechanism.add_all(agents);
  return mechanism.allocation();
}

template <class Number>
BasicAllocation<Number> weighted_accommodation(const std::vector<BasicDensity<Number>>& agents,
                                               const std::vector<Rational>& weights,
                                               const AccommodationOptions& options,
                                               std::type_identity_t<BasicTrace<Number>>* trace) {
  BasicAccommodation<Number> mechanism({options.split, trace != nullptr, options.control, options.cells,
                                        dues_of(weights, agents.size()), options.splitter});
  mechanism.add_all(agents);
  if (trace != nullptr) trace->insert(trace->end(), mechanism.trace().begin(), mechanism.trace().end());
  return mechanism.allocation();
}

template <class Number>
BasicAllocation<Number> accommodate_with(const std::vector<BasicDensity<Number>>& agents,
                                         const std::type_identity_t<Splitter<Number>>& split) {
  return incremental_accommodation(agents, {.splitter = split});
}

EQUICUT_CLASS_FOR_EACH_NUMBER(class BasicAccommodation);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(incremental_accommodation);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(weighted_accommodation);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(accommodate_with);

}  // namespace equicut
