#include "equicut/error.hpp"
#include "equicut/findings/judge.hpp"
#include "equicut/messages.hpp"
#include "equicut/optimisers/fewest_cuts.hpp"
#include "formats/write/consistency.hpp"
#include "lib/phrases.hpp"
#include "tasks/checks/running.hpp"

namespace equicut {

Result split_cake(const Instance& instance, const SplitRequest& request) {
  return detail::with_roots_if_needed(instance, [&]<class Number>(const BasicCakeInstance<Number>& cake) {
    detail::require_consistent(cake);
    const std::size_t cutter = request.agent.empty() ? 0 : index_of(request.agent, cake.names, "agent");
    const auto& density = cake.agents[cutter];
    SplitOptions options = request.options;
    if (options.cells != 0 && options.split != SplitRule::symmetric)
      throw InputError("--cells goes with --split symmetric");
    if (options.cells == 0) options.cells = cake.cells;
    const auto parts =
        at_place([&] { return "agent " + detail::in_quotes(cake.names[cutter]); },
                 [&] { return split_equal({density.cake()}, density, request.parts, options); });
    return Result(Parts<Number>{cake, parts, cutter});
  });
}

Result perfect_parts(const Instance& instance, const PerfectRequest& request) {
  return detail::with_roots_if_needed(instance, [&]<class Number>(const BasicCakeInstance<Number>& cake) {
    const auto construct = request.fewest_cuts ? search_perfect_partition<Number> : perfect_partition<Number>;
    StatedPieces<Number> stated{true, construct({common_cake(cake.agents)}, cake.agents,
                                                request.parts.value_or(cake.agents.size()), request.control)};
    detail::require_all_hold(judge(cake, stated, {{"partition", "perfect"}, request.control}));
    return Result(Parts<Number>{cake, std::move(stated.pieces)});
  });
}

}  // namespace equicut
