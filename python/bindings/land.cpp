#include "cli/command.hpp"
#include "equicut/land/tasks.hpp"
#include "python/bindings/call.hpp"

namespace equicut::python {
namespace {

using Flags = std::map<std::string, std::vector<std::string>>;

struct HeldLand {
  land::Instance instance;
};

struct HeldPlots {
  land::Instance instance;
  land::Division division;
};

land::Instance weighted_land(const HeldLand& held, const Options& options) {
  land::Instance instance = held.instance;
  instance.weights = vector_of(options.get<nb::object>("weights", nb::list()), rational_of);
  return instance;
}

}  // namespace

void bind_land(nb::module_& module) {
  nb::class_<HeldLand>(module, "Land")
      .def_prop_ro("names", [](const HeldLand& held) { return held.instance.names; })
      .def_prop_ro("summary", [](const HeldLand& held) { return held.instance.summary; });
  nb::class_<HeldPlots>(module, "Plots")
      .def_prop_ro("mechanism", [](const HeldPlots& held) { return held.division.mechanism; })
      .def_prop_ro("shares", [](const HeldPlots& held) { return held.division.shares; })
      .def("write", [](const HeldPlots& held, const std::string& format) {
        return Options().result_of([&](const Control& control) {
          auto [text, notice] = land::write_as(held.instance, held.division, format, control);
          return std::tuple(std::move(text), std::move(notice));
        });
      });
  module.def("read_land", [](const std::string& text, Flags flags) {
    land::ReadOptions options = cli::land_read_options({std::move(flags)});
    return Options().result_of([&](const Control& control) {
      options.control = control;
      return HeldLand{land::read_land(text, options)};
    });
  });
  module.def("divide_land", [](const HeldLand& held, const nb::dict& given) {
    const Options o(given);
    DivideRequest request{.mechanism = o.get<std::string>("mechanism"),
                          .split = split_in(o),
                          .seed = o.find<std::uint64_t>("seed")};
    const auto degrees = o.find<nb::object>("direction");
    const std::optional<Rational> turn = degrees ? std::optional(rational_of(*degrees)) : std::nullopt;
    const land::Instance instance = weighted_land(held, o);
    return o.result_of([&](const Control& control) {
      request.control = control;
      return HeldPlots{instance, land::divide(instance, request, turn)};
    });
  });
  module.def("check_land", [](const HeldLand& held, const std::string& plots, const nb::dict& given) {
    const Options o(given);
    const land::Instance instance = weighted_land(held, o);
    return HeldResult{
        o.result_of([&, require = o.get<std::vector<std::string>>("require")](const Control& control) {
          return land::check(instance, land::read_plots(plots, instance), require, control);
        })};
  });
}

}  // namespace equicut::python
