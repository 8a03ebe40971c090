// IA as a `Mechanism`, under either tie rule and with any SplitEqual.

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "algorithms/accommodation/accommodation_round.hpp"
#include "algorithms/accommodation/plain_accommodation.hpp"
#include "algorithms/split/offer.hpp"
#include "equicut/error.hpp"
#include "equicut/experiments/profiles.hpp"
#include "equicut/messages.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/phrases.hpp"

namespace equicut {
namespace {

constexpr std::size_t max_outcomes = 100'000;

const std::vector<std::string>& tie_rule_names() {
  static const std::vector<std::string> names{"first", "uniform"};
  return names;
}

// `favourites(piece, j, i)` gives the crumbs of agent j's piece that agent i likes best. The round is run
// once for each way to pick one of them from every agent.
template <class Number, class Favourites>
Lottery<BasicAllocation<Number>> over_all_picks(const std::vector<BasicDensity<Number>>& reports,
                                                const Favourites& favourites) {
  Lottery<BasicAllocation<Number>> lottery{{1, {BasicPiece<Number>{common_cake(reports)}}}};
  for (std::size_t i = 1; i < reports.size(); ++i) {
    for (const auto& [probability, pieces] : std::exchange(lottery, {})) {
      std::vector<std::vector<BasicPiece<Number>>> best;
      std::uint64_t ways = 1;
      for (std::size_t j = 0; j < i; ++j) {
        best.push_back(favourites(pieces[j], j, i));
        ways = detail::times(ways, best[j].size());
      }
      if (ways > max_outcomes - lottery.size())
        throw LimitError(Limit::fixed,
                         fmt::format("uniform ties lead to more than {} outcomes", max_outcomes));
      const auto split = [&](const auto&, std::size_t j) -> const auto& { return best[j]; };
      for (const std::vector<BasicPiece<Number>>& picks : Profiles<BasicPiece<Number>>(best)) {
        lottery.push_back({probability / ways, pieces});
        detail::accommodate_newcomer(lottery.back().outcome, split,
                                     [&](const auto&, std::size_t j) { return picks[j]; });
      }
    }
  }
  return lottery;
}

template <class Number>
Lottery<BasicAllocation<Number>> over_all_ties(const std::vector<BasicDensity<Number>>& reports,
                                               SplitRule split) {
  const std::vector<detail::PreparedDensity<Number>> agents(reports.begin(), reports.end());
  return over_all_picks(reports, [&](const BasicPiece<Number>& piece, std::size_t j, std::size_t i) {
    detail::LazyOffer<Number> offer(detail::ScaledPiece<Number>(piece), reports[j], i + 1, split);
    std::vector<BasicPiece<Number>> best;
    for (const std::size_t pick : offer.favourites(agents[i])) best.push_back(offer.crumb(pick).unscaled());
    return best;
  });
}

template <class Number>
Lottery<BasicAllocation<Number>> over_all_ties(const std::vector<BasicDensity<Number>>& reports,
                                               const Splitter<Number>& split) {
  return over_all_picks(reports, [&](const BasicPiece<Number>& piece, std::size_t j, std::size_t i) {
    std::vector<BasicPiece<Number>> crumbs = detail::checked_crumbs(split, piece, reports[j], i + 1, j, i);
    const auto value = [&](const BasicPiece<Number>& crumb) { return reports[i].value(crumb); };
    const Number most = value(*std::ranges::max_element(crumbs, {}, value));
    std::erase_if(crumbs, [&](const BasicPiece<Number>& crumb) { return value(crumb) != most; });
    return crumbs;
  });
}

}  // namespace

std::string_view name_of(TieRule rule) { return detail::name_among(tie_rule_names(), rule); }

TieRule tie_rule_named(std::string_view name) {
  return static_cast<TieRule>(index_of(name, tie_rule_names(), "tie rule"));
}

template <class Number>
Mechanism<BasicDensity<Number>> accommodation_mechanism(AccommodationRules rules) {
  using Reports = std::vector<BasicDensity<Number>>;
  if (rules.ties == TieRule::uniform && rules.split != SplitRule::symmetric) {
    return [=](const Reports& reports) { return over_all_ties(reports, rules.split); };
  }
  return [=](const Reports& reports) {
    return incremental_accommodation(reports,
                                     {.split = rules.split, .control = {.threads = 1}, .cells = rules.cells});
  };
}

template <class Number>
Mechanism<BasicDensity<Number>> accommodation_with(std::type_identity_t<Splitter<Number>> split,
                                                   TieRule ties) {
  using Reports = std::vector<BasicDensity<Number>>;
  if (ties == TieRule::uniform)
    return [split = std::move(split)](const Reports& reports) { return over_all_ties(reports, split); };
  return [split = std::move(split)](const Reports& reports) {
    return incremental_accommodation(reports, {.splitter = split});
  };
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(accommodation_mechanism);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(accommodation_with);

}  // namespace equicut
