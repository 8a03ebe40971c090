#include <nanobind/typing.h>

#include "cli/command.hpp"
#include "python/bindings/call.hpp"

namespace equicut::python {
namespace {

using Names = std::vector<std::string>;

HeldInstance parse(const nb::bytes& bytes, std::string_view kind, std::map<std::string, Names> flags) {
  const ReadOptions options = cli::read_options({std::move(flags)});
  const auto expect = static_cast<Expect>(index_of(kind, {"cake", "goods", "either"}, "kind"));
  const std::string_view text(bytes.c_str(), bytes.size());
  return {Options().result_of([&](const Control&) { return read_instance(text, expect, options); })};
}

// What a flag for files takes, as the command's help shows it. A switch takes nothing.
std::string value_of_flag(std::string_view flag) {
  const auto known = cli::with_input_options({});
  return known[index_of(flag, names_in(known), "option")].value;
}

// `columns` name the places in errors.
template <class Read>
auto row_of(nb::handle row, const std::string& agent, const std::function<std::string(std::size_t)>& column,
            const Read& read) {
  std::vector<decltype(read(row))> values;
  for (const nb::handle cell : items_of(row))
    values.push_back(at_place([&] { return "agent \"" + agent + "\", " + column(values.size()); },
                              [&] { return read(cell); }));
  return values;
}

HeldInstance goods_of_rows(const Names& names, const Names& items, const nb::list& rows) {
  std::vector<std::vector<Rational>> values;
  for (const nb::handle row : rows) {
    const std::string& name = names.at(values.size());
    if (nb::len(row) != items.size())
      throw InputError("agent \"" + name + "\" has " + std::to_string(nb::len(row)) + " values for " +
                       std::to_string(items.size()) + " items");
    values.push_back(row_of(
        row, name, [&](std::size_t g) { return "item \"" + items[g] + '"'; }, rational_of));
  }
  return {Options().result_of([&](const Control&) {
    GoodsInstance goods{names, {}, items};
    for (auto& row : values)
      at_place([&] { return "agent \"" + names[goods.agents.size()] + '"'; },
               [&] { goods.agents.emplace_back(std::move(row)); });
    return goods;
  })};
}

// Makes a method out of a function that takes any kind of instance.
auto of_any_kind(auto function) {
  return [=](const HeldInstance& held) { return std::visit(function, held.instance); };
}

Names items_in(const HeldInstance& held) {
  const auto* goods = std::get_if<GoodsInstance>(&held.instance);
  return goods != nullptr ? goods->items : Names();
}

// For the probe of layouts.py: the ends of its cells, their doubled heights, and the axis in the form in
// which an instance states it.
auto layout_in(const HeldInstance& held) {
  const auto& cake = std::get<CakeInstance>(held.instance);
  std::vector breaks{cake.agents[0].cake().left};
  std::vector<std::int64_t> heights;
  for (const Cell& cell : cake.agents[0].cells()) {
    breaks.push_back(cell.right);
    heights.push_back((2 * cell.intercept).to_integer());
  }
  return std::tuple(breaks, heights, to_json(CakeInstance{{"a"}, {Density::uniform()}, cake.axis}));
}

}  // namespace

void bind_instances(nb::module_& module) {
  using Agents = nb::typed<nb::dict, nb::str, nb::any>;
  const auto json = of_any_kind([](const auto& known) { return written(known, "json"); });
  nb::class_<HeldInstance>(module, "Instance", "Agents with their values for a cake or for goods.",
                           nb::dynamic_attr(), nb::is_weak_referenceable())
      .def_prop_ro("summary", of_any_kind([](const auto& known) { return known.summary; }),
                   "What was read from a file, and what was left out.")
      .def_prop_ro("agents",
                   of_any_kind([](const auto& known) { return Agents(by_name(known.names, known.agents)); }),
                   "Each agent's density, or her values for the items.")
      .def_prop_ro("roles", of_any_kind([](const auto& known) {
                     std::vector<std::tuple<std::size_t, std::string, std::string>> roles;
                     roles.reserve(known.roles.size());
                     for (const auto& [column, heading, role] : known.roles)
                       roles.emplace_back(column, heading, role);
                     return roles;
                   }),
                   "For a table, the number, the heading and the role of each column.")
      .def_prop_ro("items", items_in, "Empty for a cake.")
      .def_prop_ro("_names", of_any_kind([](const auto& known) { return known.names; }))
      .def_prop_ro("_notice", of_any_kind([](const auto& known) { return notice_of(known); }))
      .def("to_json", json)
      .def("__repr__", of_any_kind([](const auto& known) {
             return nb::str(nb::cast(written(known, "text")).attr("rstrip")());
           }))
      .def(
          "__eq__",
          [=](const HeldInstance& a, nb::handle b) {
            return nb::isinstance<HeldInstance>(b) && json(a) == json(nb::cast<const HeldInstance&>(b));
          },
          nb::arg().none())
      .def("__getstate__", json)
      .def("__setstate__",
           [](HeldInstance& held, std::string_view text) { new (&held) HeldInstance{read_instance(text)}; })
      .attr("__hash__") = nb::none();
  module.def("parse", parse).def("goods_of_rows", goods_of_rows).def("layout_in", layout_in);
  module.def("value_of_flag", value_of_flag);
  module.def("spell_row", [](nb::handle row, const std::string& agent, const nb::list& labels) {
    return row_of(
        row, agent,
        [&](std::size_t c) {
          return "cell " + (c < labels.size()
                                ? nb::cast<std::string>(python_api(PyObject_Str, labels[c].ptr()))
                                : std::to_string(c + 1));
        },
        [](nb::handle cell) { return number_of(cell).str(); });
  });
}

}  // namespace equicut::python
