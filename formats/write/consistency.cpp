#include "formats/write/consistency.hpp"

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {

void require_enough(std::size_t count, std::size_t needed, std::string_view what, std::string_view of) {
  if (count < needed) {
    throw InputError(fmt::format("{} for {}; each needs one", counted(count, what), counted(needed, of)));
  }
}

template <class Number>
void require_consistent(const BasicCakeInstance<Number>& instance) {
  common_cake(instance.agents);
  require_enough(instance.names.size(), instance.agents.size(), "name");
}

template <class Number>
void require_consistent(const BasicCakeInstance<Number>& instance, const BasicDivision<Number>& division) {
  require_enough(instance.names.size(), division.pieces.size(), "name", "piece");
  require_enough(division.shares.size(), division.pieces.size(), "share", "piece");
  if (!division.trace) return;
  for (const auto& [cutter, chooser, crumbs, pick, picks, portion] : *division.trace) {
    if (std::max(cutter, chooser) >= std::min(instance.agents.size(), instance.names.size()) ||
        pick >= crumbs.size()) {
      throw InputError("an offer in the trace names an agent or a crumb that is not there");
    }
  }
}

void require_consistent(const GoodsInstance& instance) {
  require_enough(instance.names.size(), instance.agents.size(), "name");
  require_enough(instance.items.size(), common_items(instance.agents), "name", "item");
}

void require_consistent(const GoodsInstance& instance, const GoodsDivision& division) {
  require_consistent(instance);
  require_enough(instance.agents.size(), division.bundles.size(), "agent", "bundle");
  for (const Bundle& bundle : division.bundles) static_cast<void>(instance.agents[0].value(bundle));
}

#define INSTANTIATE(N)                                           \
  template void require_consistent(const BasicCakeInstance<N>&); \
  template void require_consistent(const BasicCakeInstance<N>&, const BasicDivision<N>&);
EQUICUT_FOR_EACH_NUMBER(INSTANTIATE)
#undef INSTANTIATE

}  // namespace equicut::detail
