#include "equicut/tasks.hpp"

#include "equicut/incentives/interim.hpp"
#include "python/bindings/call.hpp"

namespace equicut::python {
namespace {

using Names = std::vector<std::string>;

// Binds `task(instance, options)`, and gives the instance the weights that are among the options.
void bind_task(nb::module_& module, const char* name, HeldResult (*task)(const Instance&, const Options&)) {
  module.def(name, [=](const HeldInstance& held, const nb::dict& given) {
    const Options options(given);
    return task(
        with_weights(held.instance, vector_of(options.get<nb::object>("weights", nb::list()), rational_of)),
        options);
  });
}

}  // namespace

void bind_tasks(nb::module_& module) {
  bind_task(module, "divide", [](const Instance& instance, const Options& o) {
    const auto within = o.find<nb::object>("within");
    const DivideRequest request{.mechanism = o.get<std::string>("mechanism"),
                                .split = split_in(o),
                                .trace = o.get<bool>("trace"),
                                .seed = o.find<std::uint64_t>("seed"),
                                .raw = o.get<bool>("raw"),
                                .cells = o.find<std::size_t>("cells"),
                                .slot = o.get<std::string>("slot"),
                                .within = within ? std::optional(rational_of(*within)) : std::nullopt};
    return o.submit([&](const auto& asked) { return divide(instance, asked); }, request);
  });
  bind_task(module, "check", [](const Instance& instance, const Options& o) {
    const auto json = o.get<std::string>("allocation");
    return o.submit([&](const auto& asked) { return check(instance, read_json(json), asked); },
                    CheckRequest{.require = o.get<Names>("require"), .slot = o.get<std::string>("slot")});
  });
  bind_task(module, "compare", [](const Instance& instance, const Options& o) {
    return HeldResult{o.result_of([&, slot = o.get<std::string>("slot")](const Control& control) {
      return slot.empty() ? compare(instance, control) : compare_on_slots(instance, slot, control);
    })};
  });
  bind_task(module, "split", [](const Instance& instance, const Options& o) {
    const auto parts = o.get<std::size_t>("parts");
    const auto agent = o.get<std::string>("agent");
    return o.submit(
        [&](const auto& asked) {
          return split_cake(instance, {parts, agent, asked});
        },
        SplitOptions{split_in(o).value_or(SplitRule::window), {}, o.get<std::size_t>("cells")});
  });
  bind_task(module, "perfect", [](const Instance& instance, const Options& o) {
    return o.submit([&](const auto& asked) { return perfect_parts(instance, asked); },
                    PerfectRequest{o.find<std::size_t>("parts"), o.get<bool>("fewest_cuts")});
  });
  module.def("interim", [](std::size_t agents, std::size_t items, const nb::dict& given) {
    return HeldResult{Options(given).result_of(
        [&](const Control& control) { return Interim{positional_interim(agents, items, control)}; })};
  });
  module.def("verify", [](const Names& claims, unsigned scope, const nb::dict& given) {
    return Options(given).submit(verify, VerifyOptions{.claims = claims, .scope = scope});
  });
}

}  // namespace equicut::python
