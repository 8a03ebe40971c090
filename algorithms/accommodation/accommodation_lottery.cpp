// IA as a `Mechanism`, under either tie rule and with any SplitEqual.

#include <algorithm>

#include <fmt/format.h>

#include "algorithms/accommodation/accommodation_round.hpp"
#include "algorithms/split/offer.hpp"
#include "equicut/accommodation/incremental_accommodation.hpp"
#include "equicut/error.hpp"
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

template <class Number>
void require_equal_crumbs(const std::vector<BasicPiece<Number>>& crumbs, const BasicPiece<Number>& piece,
                          const BasicDensity<Number>& cutter, std::size_t parts) {
  if (crumbs.size() != parts)
    throw InputError(fmt::format("{}, not {}", detail::counted(crumbs.size(), "crumb"), parts));
  if (unite(crumbs) != piece) throw InputError("the crumbs do not make up the piece");
  for (std::size_t r = 0; r < parts; ++r) {
    if (crumbs[r].length() * parts != piece.length())
      throw InputError(fmt::format("crumb {} does not have 1/{} of the length", r + 1, parts));
    if (cutter.value(crumbs[r]) * parts != cutter.value(piece))
      throw InputError(fmt::format("crumb {} does not have 1/{} of the value", r + 1, parts));
  }
}

// `takes(piece, j, i)` gives the crumbs of agent j's piece that agent i may take. Each is equally likely.
template <class Number, class Takes>
Lottery<BasicAllocation<Number>> over_all_picks(const std::vector<BasicDensity<Number>>& reports,
                                                const Takes& takes) {
  const BasicPiece<Number> cake{common_cake(reports)};
  Lottery<BasicAllocation<Number>> lottery{{1, BasicAllocation<Number>(reports.size())}};
  lottery[0].outcome[0] = cake;
  for (std::size_t i = 1; i < reports.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      Lottery<BasicAllocation<Number>> next;
      for (const auto& [probability, pieces] : lottery) {
        const std::vector<BasicPiece<Number>> crumbs = takes(pieces[j], j, i);
        for (const BasicPiece<Number>& crumb : crumbs) {
          next.push_back({probability / crumbs.size(), pieces});
          next.back().outcome[i] |= crumb;
          next.back().outcome[j] -= crumb;
        }
        if (next.size() > max_outcomes)
          throw LimitError(Limit::fixed,
                           fmt::format("uniform ties lead to more than {} outcomes", max_outcomes));
      }
      lottery = std::move(next);
    }
  }
  return lottery;
}

template <class Number>
Lottery<BasicAllocation<Number>> over_all_ties(const std::vector<BasicDensity<Number>>& reports,
                                               SplitRule split) {
  const std::vector<detail::PreparedDensity<Number>> agents(reports.begin(), reports.end());
  return over_all_picks(reports, [&](const BasicPiece<Number>& piece, std::size_t j, std::size_t i) {
    detail::LazyOffer<Number> offer(detail::ScaledPiece<Number>(piece), agents[j], i + 1, split);
    std::vector<BasicPiece<Number>> best;
    for (const std::size_t pick : offer.favourites(agents[i])) best.push_back(offer.crumb(pick).unscaled());
    return best;
  });
}

template <class Number>
auto checked_split(const std::vector<BasicDensity<Number>>& reports, const Splitter<Number>& split) {
  if (!split) throw InputError("there is no function to split with");
  return [&](const BasicPiece<Number>& piece, std::size_t j, std::size_t parts) {
    std::vector<BasicPiece<Number>> crumbs = split(piece, reports[j], parts);
    at_place([&] { return fmt::format("the split of agent {} in round {}", j + 1, parts); },
             [&] { require_equal_crumbs(crumbs, piece, reports[j], parts); });
    return crumbs;
  };
}

template <class Number>
Lottery<BasicAllocation<Number>> over_all_ties(const std::vector<BasicDensity<Number>>& reports,
                                               const Splitter<Number>& split) {
  return over_all_picks(reports, [&, offer = checked_split(reports, split)](const BasicPiece<Number>& piece,
                                                                            std::size_t j, std::size_t i) {
    std::vector<BasicPiece<Number>> crumbs = offer(piece, j, i + 1);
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
BasicAllocation<Number> accommodate_with(const std::vector<BasicDensity<Number>>& agents,
                                         const std::type_identity_t<Splitter<Number>>& split) {
  return detail::accommodate_plainly(agents, checked_split(agents, split));
}

template <class Number>
Mechanism<BasicDensity<Number>> accommodation_with(std::type_identity_t<Splitter<Number>> split,
                                                   TieRule ties) {
  using Reports = std::vector<BasicDensity<Number>>;
  if (ties == TieRule::uniform)
    return [split = std::move(split)](const Reports& reports) { return over_all_ties(reports, split); };
  return [split = std::move(split)](const Reports& reports) { return accommodate_with(reports, split); };
}

#define INSTANTIATE(N)                                                                                   \
  template Mechanism<BasicDensity<N>> accommodation_mechanism(AccommodationRules);                       \
  template BasicAllocation<N> accommodate_with(const std::vector<BasicDensity<N>>&, const Splitter<N>&); \
  template Mechanism<BasicDensity<N>> accommodation_with<N>(Splitter<N>, TieRule);
EQUICUT_FOR_EACH_NUMBER(INSTANTIATE)
#undef INSTANTIATE

}  // namespace equicut
