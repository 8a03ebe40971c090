#include <algorithm>

#include "equicut/cake/terms.hpp"
#include "equicut/error.hpp"
#include "equicut/findings/judge.hpp"
#include "equicut/messages.hpp"
#include "equicut/read/file.hpp"
#include "formats/findings/wording.hpp"
#include "formats/read/json_cursor.hpp"
#include "formats/read/limits.hpp"
#include "lib/job.hpp"
#include "lib/phrases.hpp"
#include "tasks/checks/running.hpp"

namespace equicut {
namespace {

// Up to this many agents and lots, the table of values is given unasked.
constexpr std::size_t small_table = 8;

template <class Properties>
JudgeOptions judge_options(const Properties& catalogue, const CheckRequest& request) {
  const bool search_asked = std::ranges::any_of(catalogue, [&](const auto& property) {
    return property.searches && std::ranges::count(request.require, property.name) > 0;
  });
  return {.control = request.control, .searches = request.require.empty() || search_asked};
}

template <class Table>
Judged concluded(Judged judged, const CheckRequest& request, const Table& table) {
  std::vector<std::string> names;
  for (const Finding& finding : judged.findings) names.push_back(finding.property);
  for (const std::string& name : request.require) {
    const Status status = judged.findings[index_of(name, names, "property")].status;
    if (status == Status::undecided) judged.remark = name + " is undecided (--budget N raises the budget)";
    if (status != Status::holds && judged.required != Status::fails) judged.required = status;
  }
  if (request.table || std::max(judged.agents.size(), judged.lots.size()) <= small_table) {
    detail::require_memory(request.control, detail::times(judged.agents.size() * judged.lots.size(), 200),
                           "the table");
    for (const auto& row : table()) judged.table.emplace_back(row.begin(), row.end());
  }
  return judged;
}

template <class Number>
Judged check_cake(const BasicCakeInstance<Number>& instance, const Json& allocation,
                  const CheckRequest& request, std::size_t slots) {
  const auto stated = at_place([&] { return request.source; },
                               [&] { return read_pieces(allocation, instance, request.control); });
  JudgeOptions options = judge_options(cake_properties<Number>(), request);
  options.slots = slots;
  Subject<Number> subject(instance, stated, options);
  Judged judged{.findings = detail::findings_on(subject),
                .agents = instance.names,
                .lots = stated.parts ? detail::default_names("part", stated.pieces.size()) : instance.names};
  for (const auto& property : cake_properties<Number>()) {
    if (std::ranges::count(request.require, property.name) > 0 && property.takes &&
        !property.takes(subject) && !stated.parts)
      throw InputError(property.name + (slots == 0 && property.description.starts_with("with --slot")
                                            ? " needs --slot WIDTH"
                                            : " does not apply here (" + property.description + ")"));
  }
  if (allocation.find("weights") != nullptr && instance.weights.empty())
    judged.remark = "The result names weights, which count only if --weights gives them.";
  if (!request.require.empty() && !subject.partition() && overlap(stated.pieces)) {
    judged.required = Status::fails;
    judged.remark = "the pieces overlap, so they meet no requirement";
  }
  return concluded(std::move(judged), request,
                   [&] { return share_table(instance.agents, subject.pieces(), request.control); });
}

std::size_t slots_in(const Instance& instance, const Json& allocation, const CheckRequest& request) {
  if (!request.slot.empty()) {
    const CakeInstance& cake = detail::rational_cake(instance);
    return count_slots(request.slot, common_cake(cake.agents), cake.axis);
  }
  if (allocation.find("slots") == nullptr) return 0;
  return at_place([&] { return request.source; },
                  [&] { return detail::JsonCursor(allocation)["slots"].count(detail::max_cells); });
}

}  // namespace

Expect instance_for(const Json& allocation) {
  return detail::first_agent_has(allocation, "bundle") ? Expect::goods : Expect::cake;
}

Judged check(const Instance& instance, const Json& allocation, const CheckRequest& request) {
  const auto* goods = std::get_if<GoodsInstance>(&instance);
  const std::size_t slots = slots_in(instance, allocation, request);
  if (goods == nullptr)
    return detail::with_roots_if_needed(
        instance, [&](const auto& cake) { return check_cake(cake, allocation, request, slots); });
  const auto bundles =
      at_place([&] { return request.source; }, [&] { return read_bundles(allocation, *goods); });
  return concluded({.findings = judge(*goods, bundles, judge_options(goods_properties(), request)),
                    .agents = goods->names,
                    .lots = goods->names},
                   request, [&] { return utility_table(goods->agents, bundles); });
}

}  // namespace equicut
