// Protocols on slices. A run remembers what has ended it, so Python cannot swallow that.

#include <algorithm>
#include <memory>

#include "equicut/checks/divide_checked.hpp"
#include "equicut/cutting/prove.hpp"
#include "python/bindings/call.hpp"

namespace equicut::python {
namespace {

using cutting::Cake;
using cutting::Condition;
using cutting::Lemma;
using cutting::Slice;
using cutting::Slices;
using cutting::State;
using cutting::Value;

// A lemma's code runs within the protocol's, which has the GIL already.
template <class Work>
auto with_gil(const Work& work) {
  if (PyGILState_Check() != 0) return work();
  const Callback callback;
  return work();
}

// The prover may drop the last copy of a lemma.
std::shared_ptr<nb::object> kept(nb::object function) {
  return {new nb::object(std::move(function)), [](nb::object* held) {
            const nb::gil_scoped_acquire gil;
            delete held;
          }};
}

Value value_of(nb::handle object) {
  return nb::isinstance<Value>(object) ? nb::cast<Value>(object) : Value(rational_of(object));
}

Condition condition_of(nb::handle object) {
  if (nb::isinstance<Condition>(object)) return nb::cast<Condition>(object);
  if (!nb::isinstance<nb::bool_>(object))
    throw InputError("a condition is a comparison of values, True or False");
  return Condition(nb::cast<bool>(object));
}

// A lambda that only returns its condition would require nothing.
void refuse_conditions(nb::handle returned) {
  if (nb::isinstance<Condition>(returned) || nb::isinstance<nb::bool_>(returned))
    throw UnprovableError(
        "a contract or a precondition must not return its condition; give it to cake.require");
  if (nb::isinstance<nb::tuple>(returned) || nb::isinstance<nb::list>(returned)) {
    for (const nb::handle part : returned) refuse_conditions(part);
  }
}

Slices slices_of(nb::handle objects) {
  if (objects.is_none()) throw InputError("a list of slices is needed, and not None");
  return vector_of(objects, [](nb::handle object) {
    if (!nb::isinstance<Slice>(object))
      throw InputError(std::string(nb::repr(object).c_str()) + " is not a slice");
    return nb::cast<Slice>(object);
  });
}

State state_of(nb::handle state) {
  if (!nb::hasattr(state, "slices")) throw InputError("a lemma takes a State, and its code must return one");
  const auto label_of = [](nb::handle label) {
    std::size_t number = 0;
    if (!nb::try_cast(label, number)) throw InputError("a label is a whole number from 0 up");
    return number;
  };
  return {slices_of(state.attr("slices")), vector_of(state.attr("labels"), label_of),
          vector_of(state.attr("values"), value_of)};
}

nb::object python_state(const State& state) {
  return construct("equicut.cutting", "State", state.slices, state.labels, state.values);
}

cutting::Protocol protocol_of(nb::handle function) {
  return [function](Cake& cake) {
    return with_gil([&] { return slices_of(call_python(function, Cake(cake))); });
  };
}

Lemma lemma_of(const std::string& name, cutting::Shape gives, const nb::callable& code,
               const nb::callable& contract, const std::optional<nb::callable>& precondition) {
  Lemma::Text text{.name = name, .gives = std::move(gives)};
  text.code = [function = kept(code)](Cake& cake, const State& before) {
    return with_gil([&] { return state_of(call_python(*function, Cake(cake), python_state(before))); });
  };
  text.contract = [function = kept(contract)](Cake& cake, const State& before, const State& after) {
    with_gil([&] {
      refuse_conditions(call_python(*function, Cake(cake), python_state(before), python_state(after)));
    });
  };
  if (precondition) {
    text.precondition = [function = kept(*precondition)](Cake& cake, const State& before) {
      with_gil([&] { refuse_conditions(call_python(*function, Cake(cake), python_state(before))); });
    };
  }
  return Lemma(std::move(text));
}

template <class Number>
Divided<Number> run_on(const BasicCakeInstance<Number>& cake, nb::handle protocol, nb::handle start,
                       const Options& options, std::vector<std::string>* story) {
  const auto end_of = [](nb::handle end) {
    if constexpr (std::same_as<Number, Rational>)
      return rational_of(end);
    else
      return number_of(end);
  };
  const auto pieces = vector_of(start, [&](nb::handle piece) { return piece_of<Number>(piece, end_of); });
  const auto run = [&](const std::vector<BasicDensity<Number>>& agents, const DivideOptions& asked) {
    return BasicDivision<Number>{
        .pieces = cutting::run<Number>(protocol_of(protocol), agents,
                                       {.start = pieces, .story = story, .control = asked.control})};
  };
  const NamedMechanism<Number> mechanism{.name = "the protocol", .guarantees = {}, .run = run};
  return options.result_of(
      [&](const Control& control) { return divide_checked(cake, mechanism, {.control = control}); });
}

HeldResult run_slices(nb::handle protocol, const HeldInstance& held, nb::handle start,
                      std::optional<nb::list> story, const nb::dict& given) {
  const Options options(given);
  std::vector<std::string> lines;
  const auto run = [&](const auto& cake) {
    return HeldResult{run_on(cake, protocol, start, options, story ? &lines : nullptr)};
  };
  const auto tell = [&] {
    for (const std::string& line : lines) story->append(line);
  };
  try {
    const auto* cake = std::get_if<CakeInstance>(&held.instance);
    HeldResult result = cake == nullptr ? run(std::get<BasicCakeInstance<Algebraic>>(held.instance))
                        : std::ranges::all_of(cake->agents, &Density::is_flat) ? run(*cake)
                                                                               : run(to_algebraic(*cake));
    tell();
    return result;
  } catch (...) {
    tell();
    throw;
  }
}

void bind_conditions(nb::module_& module) {
  const auto both = [](const Condition& a, nb::handle b) { return a && condition_of(b); };
  const auto either = [](const Condition& a, nb::handle b) { return a || condition_of(b); };
  nb::class_<Condition>(
      module, "Condition",
      "A statement about values. Join them with &, | and ~. Testing one follows both outcomes.")
      .def("__bool__", [](const Condition& a) { return static_cast<bool>(a); })
      .def("__invert__", [](const Condition& a) { return !a; })
      .def("__and__", both)
      .def("__rand__", both)
      .def("__or__", either)
      .def("__ror__", either);

  nb::class_<Value> value(module, "Value",
                          "A share of a slice. Values add, compare, and multiply by constants.");
  const auto bind = [&](const char* name, auto operation) {
    value.def(name, [=](const Value& a, nb::handle b) { return operation(a, value_of(b)); });
  };
  bind("__add__", std::plus());
  bind("__radd__", std::plus());
  bind("__sub__", std::minus());
  bind("__rsub__", [](const Value& a, const Value& b) { return b - a; });
  bind("__lt__", std::less());
  bind("__le__", std::less_equal());
  bind("__gt__", std::greater());
  bind("__ge__", std::greater_equal());
  bind("__eq__", std::equal_to());
  bind("__ne__", std::not_equal_to());
  const auto factor_of = [](nb::handle object) {
    if (nb::isinstance<Value>(object)) throw UnprovableError("the protocol multiplies or divides two values");
    return rational_of(object);
  };
  const auto times = [=](const Value& a, nb::handle b) { return a * factor_of(b); };
  value.def("__mul__", times)
      .def("__rmul__", times)
      .def("__truediv__", [=](const Value& a, nb::handle b) { return a / factor_of(b); })
      .def("__neg__", [](const Value& a) { return -a; })
      .def("__bool__", [](const Value& a) { return static_cast<bool>(a != 0); });
  // Equal values would hash apart, and a set of them would hide a branch.
  value.attr("__hash__") = nb::none();
}

void bind_cake(nb::module_& module) {
  using namespace nb::literals;
  nb::class_<Cake>(module, "Cake",
                   "The cake and its agents, as a protocol sees them. Every tie goes to the lower index.")
      .def_prop_ro("agents", &Cake::agents, "Their number.")
      .def_prop_ro("whole", &Cake::whole)
      .def("any_start", &Cake::any_start, "count"_a,
           "Any disjoint slices that make up the cake. This must come first.")
      .def("value", &Cake::value, "agent"_a, "slice"_a)
      .def(
          "mark",
          [](Cake& cake, std::size_t agent, const Slice& slice, nb::handle worth) {
            return cake.mark(agent, slice, value_of(worth));
          },
          "agent"_a, "slice"_a, "worth"_a, "The leftmost point up to which the slice is worth this to her.")
      .def(
          "trim",
          [](Cake& cake, std::size_t agent, const Slice& slice, nb::handle worth) {
            return cake.trim(agent, slice, value_of(worth));
          },
          "agent"_a, "slice"_a, "worth"_a, "What is left of the slice up to that mark, and the offcut.")
      .def("split", &Cake::split, "agent"_a, "slice"_a, "count"_a,
           "Parts that she values equally, from left to right.")
      .def("join", &Cake::join, "slices"_a)
      .def(
          "greatest",
          [](Cake& cake, nb::handle values) { return cake.greatest(vector_of(values, value_of)); },
          "values"_a)
      .def("favourite", &Cake::favourite, "agent"_a, "slices"_a)
      .def("ranking", &Cake::ranking, "agent"_a, "slices"_a, "The indices, from her best slice to her worst.")
      .def("deepest", &Cake::deepest, "marks"_a, "The index of the leftmost of some marks on one slice.")
      .def(
          "match",
          [](Cake& cake, const Slices& slices, nb::handle least) {
            return cake.match(slices, rational_of(least));
          },
          "slices"_a, "least"_a = 0, "A different favourite for each agent, worth at least `least`, or None.")
      .def(
          "assume", [](Cake& cake, nb::handle condition) { cake.assume(condition_of(condition)); },
          "condition"_a)
      .def(
          "require",
          [](Cake& cake, nb::handle condition, std::string_view claim) {
            cake.require(condition_of(condition), claim);
          },
          "condition"_a, "claim"_a = "its condition holds")
      .def("require_within", &Cake::require_within, "parts"_a, "slice"_a)
      .def("require_partition", &Cake::require_partition, "parts"_a, "slice"_a)
      .def("require_connected", &Cake::require_connected, "slice"_a)
      .def("require_content", &Cake::require_content, "agent"_a, "own"_a, "others"_a)
      .def("require_envy_free", &Cake::require_envy_free, "slices"_a)
      .def(
          "use",
          [](Cake& cake, const Lemma& lemma, const std::vector<std::size_t>& agents, nb::handle before) {
            return python_state(cake.use(lemma, agents, state_of(before)));
          },
          "lemma"_a, "agents"_a, "before"_a,
          "Runs a lemma, in which agent k is agents[k], from one State to another.")
      .def("note", &Cake::note, "text"_a, "A line for the story of a run.");
}

}  // namespace

void bind_cutting(nb::module_& module) {
  using namespace nb::literals;
  using Counts = std::vector<std::size_t>;
  bind_conditions(module);
  nb::class_<Slice>(module, "Slice", "A piece of cake, in one interval or several. Slice() is empty.")
      .def(nb::init<>());
  nb::class_<cutting::Mark>(module, "Mark", "A point in a slice, with what a cut there would give.")
      .def_prop_ro("left", &cutting::Mark::left, nb::rv_policy::copy)
      .def_prop_ro("right", &cutting::Mark::right, nb::rv_policy::copy);
  nb::class_<Lemma>(
      module, "Lemma",
      "A part of a protocol with a contract, which is proved once and then stands in for the code.")
      .def(
          "__init__",
          [](Lemma* self, const std::string& name, const nb::callable& code, const nb::callable& contract,
             const std::optional<nb::callable>& precondition, std::size_t slices, std::size_t slices_each,
             const Counts& labels, const Counts& values) {
            new (self)
                Lemma(lemma_of(name, {slices, slices_each, labels, values}, code, contract, precondition));
          },
          "name"_a, nb::kw_only(), "code"_a, "contract"_a, "precondition"_a = nb::none(), "slices"_a = 0,
          "slices_each"_a = 0, "labels"_a = nb::tuple(), "values"_a = nb::tuple());
  bind_cake(module);
  module.def("run_slices", run_slices, "protocol"_a, "instance"_a, "start"_a, "story"_a.none(), "options"_a);
  module.def("prove_slices",
             [](nb::handle protocol, std::size_t agents, const std::string& property, const nb::dict& given) {
               return submit_proof(given, [&](ProveOptions& asked) {
                 asked.control.threads = 1;
                 return cutting::prove(protocol_of(protocol), agents, property, asked);
               });
             });
  module.def("prove_lemma", [](const Lemma& lemma, std::size_t agents, std::size_t slices,
                               const Counts& labels, const nb::dict& given) {
    return submit_proof(given, [&](ProveOptions& asked) {
      asked.control.threads = 1;
      return cutting::prove(lemma, agents, slices, labels, asked);
    });
  });
}

}  // namespace equicut::python
