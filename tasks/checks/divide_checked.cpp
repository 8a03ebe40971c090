#include "equicut/checks/divide_checked.hpp"

#include "equicut/error.hpp"
#include "equicut/fairness/cake.hpp"
#include "equicut/fairness/goods.hpp"
#include "formats/findings/wording.hpp"
#include "lib/cake/grid.hpp"
#include "lib/number/instantiate.hpp"
#include "tasks/checks/running.hpp"

namespace equicut {
namespace {

// Only the instance knows its grid, and the names of those who are off it.
template <class Kind>
DivideOptions with_own_grid(const typename KindTraits<Kind>::Instance& instance,
                            const NamedMechanism<Kind>& mechanism, DivideOptions options) {
  if constexpr (std::same_as<Kind, Rational>) {
    if (!mechanism.takes.option("cells") ||
        (mechanism.takes.option("split") && options.split != SplitRule::symmetric))
      return options;
    if (options.cells == 0) options.cells = instance.cells;
    detail::heights_on(detail::equal_cells(common_cake(instance.agents), options.cells, options.control),
                       instance.agents, instance.names);
  }
  return options;
}

}  // namespace

template <class Kind>
Divided<Kind> divide_checked(const typename KindTraits<Kind>::Instance& instance,
                             const NamedMechanism<Kind>& mechanism, const DivideOptions& options) {
  Divided<Kind> result{instance, {}, {}};
  DivideOptions terms = with_own_grid(instance, mechanism, options);
  if constexpr (!std::same_as<Kind, Goods>) {
    if (terms.weights.empty()) terms.weights = instance.weights;
    result.instance.weights = terms.weights;
  }
  result.division = mechanism.divide(instance.agents, terms);
  if constexpr (std::same_as<Kind, Rational>) {
    const std::optional<TotalBound>& bound = result.division.bound;
    if (bound && !is_total_bound(instance.agents, result.division.pieces, *bound, options.control))
      throw SelfCheckError("the result failed its own check of its bound");
  }
  const std::vector<std::string>& properties = mechanism.form_for(terms).guarantees;
  if (properties.empty()) return result;
  const JudgeOptions guarantees{.properties = properties, .control = options.control, .slots = options.slots};
  if constexpr (std::same_as<Kind, Goods>) {
    result.findings = judge(instance, result.division.bundles, guarantees);
  } else {
    const StatedPieces<Kind> stated{.pieces = result.division.pieces, .prices = result.division.prices};
    Subject<Kind> subject(result.instance, stated, guarantees, result.division.shares);
    result.findings = detail::findings_on(subject);
  }
  detail::require_all_hold(result.findings);
  return result;
}

template <class Number>
BasicDivision<Number> make_division(const std::vector<BasicDensity<Number>>& agents,
                                    BasicAllocation<Number> pieces, const std::string& mechanism) {
  std::vector<Number> own = shares(agents, pieces);
  if (const auto twice = overlap(pieces)) throw InputError(twice->str() + " goes to two agents");
  return {.mechanism = mechanism, .pieces = std::move(pieces), .shares = std::move(own)};
}

GoodsDivision make_division(const std::vector<Valuation>& agents, GoodsAllocation bundles,
                            std::string mechanism) {
  check_partition(agents, bundles);  // It throws for what is not allowed. Items may be left over.
  return {std::move(mechanism), std::move(bundles)};
}

template decltype(divide_checked<Goods>) divide_checked<Goods>;
EQUICUT_FUNCTION_FOR_EACH_NUMBER(divide_checked);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(make_division);

}  // namespace equicut
