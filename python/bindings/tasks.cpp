#include "equicut/tasks.hpp"

#include "cli/input_options.hpp"
#include "equicut/incentives/interim.hpp"
#include "python/bindings/call.hpp"

namespace equicut::python {
namespace {

using Names = std::vector<std::string>;

struct HeldInstance {
  Instance instance;
};

HeldInstance read_bytes(const nb::bytes& bytes, std::string_view kind, std::map<std::string, Names> flags,
                        const nb::dict& given) {
  const ReadOptions options = cli::read_options({std::move(flags)});
  const auto expect = static_cast<Expect>(index_of(kind, {"cake", "goods", "either"}, "kind"));
  const std::string_view text(bytes.c_str(), bytes.size());
  return {Options(given).result_of([&](const Control&) { return read_instance(text, expect, options); })};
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

HeldInstance goods_of_rows(const Names& names, const Names& items, const nb::list& rows,
                           const nb::dict& given) {
  std::vector<std::vector<Rational>> values;
  for (const nb::handle row : rows) {
    const std::string& name = names.at(values.size());
    if (nb::len(row) != items.size())
      throw InputError("agent \"" + name + "\" has " + std::to_string(nb::len(row)) + " values for " +
                       std::to_string(items.size()) + " items");
    values.push_back(row_of(
        row, name, [&](std::size_t g) { return "item \"" + items[g] + '"'; }, rational_of));
  }
  return {Options(given).result_of([&](const Control&) {
    GoodsInstance goods{names, {}, items};
    for (auto& row : values)
      at_place([&] { return "agent \"" + names[goods.agents.size()] + '"'; },
               [&] { goods.agents.emplace_back(std::move(row)); });
    return goods;
  })};
}

template <class Kind>
nb::object shares_in(const Divided<Kind>& result) {
  if constexpr (std::same_as<Kind, Goods>) {
    return nb::cast(result.division.bundles);
  } else {
    return list_of(result.division.shares);
  }
}

// What is read most often, without the way through JSON: the shares of a cake, or the bundles of goods.
nb::object gist_of(const Result& result) {
  return std::visit(
      [](const auto& known) -> nb::object {
        if constexpr (requires { shares_in(known); }) {
          return nb::make_tuple(known.instance.names, shares_in(known));
        } else {
          return nb::none();
        }
      },
      result);
}

// Binds `prepare(options)`, which reads them, and gives the work to be done on the instance.
template <class Prepare>
void bind_task(nb::class_<HeldInstance>& type, const char* name, Prepare prepare) {
  type.def(name, [=](const HeldInstance& held, const nb::dict& given) {
    const Options options(given);
    const Instance weighted =
        with_weights(held.instance, vector_of(options.get<nb::object>("weights", nb::list()), rational_of));
    auto work = prepare(options);
    return HeldResult{
        options.result_of([&](const Control& control) { return Result(work(weighted, control)); })};
  });
}

template <class Request, class Task>
auto with_request(Request request, const Task& task) {
  return [=](const Instance& instance, const Control& control) mutable {
    request.control = control;
    return task(instance, request);
  };
}

void bind_instance(nb::module_& module) {
  nb::class_<HeldInstance> type(module, "Instance");
  type.def_static("read", read_bytes)
      .def_static("of_goods", goods_of_rows)
      .def_prop_ro(
          "is_goods",
          [](const HeldInstance& held) { return std::holds_alternative<GoodsInstance>(held.instance); })
      .def_prop_ro("items",
                   [](const HeldInstance& held) { return std::get<GoodsInstance>(held.instance).items; })
      .def_prop_ro("names",
                   [](const HeldInstance& held) {
                     return std::visit([](const auto& known) { return known.names; }, held.instance);
                   })
      .def_prop_ro("summary",
                   [](const HeldInstance& held) {
                     return std::visit([](const auto& known) { return known.summary; }, held.instance);
                   })
      .def("convert", [](const HeldInstance& held) {
        return std::visit([](const auto& known) { return HeldResult{known}; }, held.instance);
      });
  bind_task(type, "divide", [](const Options& o) {
    return with_request(DivideRequest{.mechanism = o.get<std::string>("mechanism"),
                                      .split = split_in(o),
                                      .trace = o.get<bool>("trace"),
                                      .seed = o.find<std::uint64_t>("seed"),
                                      .raw = o.get<bool>("raw"),
                                      .cells = o.find<std::size_t>("cells"),
                                      .slot = o.get<std::string>("slot")},
                        divide);
  });
  bind_task(type, "check", [](const Options& o) {
    return with_request(
        CheckRequest{.require = o.get<Names>("require"),
                     .table = o.get<bool>("table"),
                     .slot = o.get<std::string>("slot")},
        [json = o.get<std::string>("allocation")](const Instance& instance, const CheckRequest& request) {
          return check(instance, read_json(json), request);
        });
  });
  bind_task(type, "compare", [](const Options& o) {
    return [slot = o.get<std::string>("slot")](const Instance& instance, const Control& control) {
      return slot.empty() ? compare(instance, control) : compare_on_slots(instance, slot, control);
    };
  });
  bind_task(type, "split", [](const Options& o) {
    return
        [request = SplitRequest{o.get<std::size_t>("parts"),
                                o.get<std::string>("agent"),
                                {split_in(o).value_or(SplitRule::window), {}, o.get<std::size_t>("cells")}}](
            const Instance& instance, const Control& control) mutable {
          request.options.control = control;
          return split_cake(instance, request);
        };
  });
  bind_task(type, "perfect", [](const Options& o) {
    return with_request(PerfectRequest{o.find<std::size_t>("parts"), o.get<bool>("fewest_cuts")},
                        perfect_parts);
  });
}

}  // namespace

void bind_tasks(nb::module_& module) {
  nb::class_<HeldResult>(module, "Result")
      .def("write",
           [](const HeldResult& held, const std::string& format, const nb::dict& given) {
             return Options(given).result_of(
                 [&](const Control& control) { return write_as(held.result, format, {.control = control}); });
           })
      .def_prop_ro("formats", [](const HeldResult& held) { return names_in(formats_for(held.result)); })
      .def_prop_ro("outcome", [](const HeldResult& held) { return name_of(outcome_of(held.result)); })
      .def_prop_ro("notice", [](const HeldResult& held) { return notice_of(held.result); })
      .def_prop_ro("gist", [](const HeldResult& held) { return gist_of(held.result); })
      .def_prop_ro("smt", [](const HeldResult& held) { return std::get<Proof>(held.result).smt; });
  bind_instance(module);
  module.def("value_of_flag", value_of_flag);
  module.def("spell_row", [](nb::handle row, const std::string& agent, const Names& labels) {
    return row_of(
        row, agent,
        [&](std::size_t c) { return "cell " + (c < labels.size() ? labels[c] : std::to_string(c + 1)); },
        [](nb::handle cell) { return number_of(cell).str(); });
  });
  module.def("interim", [](std::size_t agents, std::size_t items, const nb::dict& given) {
    return HeldResult{Options(given).result_of(
        [&](const Control& control) { return Interim{positional_interim(agents, items, control)}; })};
  });
  module.def("verify", [](const Names& claims, unsigned scope, const nb::dict& given) {
    return HeldResult{Options(given).result_of([&](const Control& control) {
      return verify({.claims = claims, .scope = scope, .control = control});
    })};
  });
}

}  // namespace equicut::python
