#include <memory>

#include "equicut/proofs/prove.hpp"
#include "python/bindings/call.hpp"
#include "python/bindings/operators.hpp"

namespace equicut::python {
namespace {

// One run of a protocol. Python may keep its objects beyond that, and may catch what the prover throws.
struct ProtocolRun {
  bool over = false;
  std::exception_ptr thrown{};

  template <class Step>
  nb::object guard(const Step& step) {
    if (over) throw InputError("queries and their answers cannot be used after the protocol has returned");
    try {
      return step();
    } catch (const nb::python_error&) {
      throw;
    } catch (...) {
      thrown = std::current_exception();
      throw;
    }
  }
};
using SharedRun = std::shared_ptr<ProtocolRun>;

struct Unknown {
  Symbolic value;
  SharedRun run;
};

// An answer is a Fraction when a counterexample is played back, but a protocol treats both alike.
using Answer = nb::typed<nb::object, Unknown>;

struct HeldQueries {
  std::size_t agents;
  std::pair<Answer, Answer> cake;
  std::function<Answer(bool, std::size_t, nb::handle, nb::handle)> ask;  // A cut, or else an eval.
};

template <class Number>
Number answer_in(nb::handle object, const SharedRun& run) {
  if (!nb::isinstance<Unknown>(object)) return rational_of(object);
  if constexpr (std::same_as<Number, Symbolic>) {
    if (const auto& unknown = nb::cast<const Unknown&>(object); unknown.run == run) return unknown.value;
  }
  throw UnprovableError("the protocol has kept a number from an earlier run");
}

nb::object answer_of(const Symbolic& value, const SharedRun& run) { return nb::cast(Unknown{value, run}); }
nb::object answer_of(const auto& plain, const SharedRun& /*run*/) { return nb::cast(plain); }

template <class Number>
BasicAllocation<Number> run_protocol(nb::handle protocol, Queries<Number>& queries) {
  const Callback callback;
  const SharedRun run = std::make_shared<ProtocolRun>();
  const std::unique_ptr<ProtocolRun, void (*)(ProtocolRun*)> ending(
      run.get(), [](ProtocolRun* ended) { ended->over = true; });
  const auto ask = [&queries, run](bool cut, std::size_t agent, nb::handle first, nb::handle second) {
    return run->guard([&] {
      const auto a = answer_in<Number>(first, run);
      const auto b = answer_in<Number>(second, run);
      return answer_of(cut ? queries.cut(agent, a, b) : queries.eval(agent, {a, b}), run);
    });
  };
  nb::object pieces;
  try {
    const auto [left, right] = queries.cake();
    pieces = call_python(protocol,
                         HeldQueries{queries.agents(), {answer_of(left, run), answer_of(right, run)}, ask});
  } catch (const nb::python_error&) {
    if (!run->thrown) throw;
  }
  if (run->thrown) std::rethrow_exception(run->thrown);
  return vector_of(pieces, [&](nb::handle piece) {
    return piece_of<Number>(piece, [&](nb::handle end) { return answer_in<Number>(end, run); });
  });
}

HeldResult prove_protocol(nb::handle protocol, std::size_t agents, const std::string& property,
                          const nb::dict& given) {
  const std::string name = nb::isinstance<nb::str>(protocol) ? nb::cast<std::string>(protocol) : "";
  const auto task = [&](ProveOptions& asked) {
    if (!name.empty()) return prove(name, agents, property, asked);
    asked.control.threads = 1;
    return prove(Protocol([&](auto& queries) { return run_protocol(protocol, queries); }), agents, property,
                 asked);
  };
  return submit_proof(given, task);
}

}  // namespace

HeldResult submit_proof(const nb::dict& given, const std::function<Proof(ProveOptions&)>& task) {
  const Options options(given);
  ProveOptions request{.smt = options.get<bool>("smt")};
  if (const auto least = options.find<nb::object>("least_share")) request.least_share = rational_of(*least);
  return options.submit(task, request);
}

void bind_proofs(nb::module_& module) {
  nb::class_<Unknown> unknown(module, "Unknown", "A number in a proof. Comparing it follows both branches.");
  bind_operators<Unknown>(unknown, [](auto operation, const Unknown& self, nb::handle other) {
    if (!nb::isinstance<Unknown>(other) && !number_in(other)) return nb::borrow(Py_NotImplemented);
    return self.run->guard(
        [&] { return answer_of(operation(self.value, answer_in<Symbolic>(other, self.run)), self.run); });
  });
  // Equal unknowns would hash apart, and a set of them would hide a branch.
  unknown.attr("__hash__") = nb::none();
  nb::class_<HeldQueries>(module, "Queries", "What a Robertson-Webb protocol may ask.")
      .def_ro("agents", &HeldQueries::agents, "Their number.")
      .def_ro("cake", &HeldQueries::cake, "Its two ends.")
      .def(
          "cut",
          [](const HeldQueries& q, std::size_t agent, nb::handle start, nb::handle share) {
            return q.ask(true, agent, start, share);
          },
          nb::arg("agent"), nb::arg("start"), nb::arg("share"),
          "The leftmost end of an interval from start that is worth this share to her.")
      .def(
          "eval",
          [](const HeldQueries& q, std::size_t agent, nb::handle interval) {
            return q.ask(false, agent, interval[0], interval[1]);
          },
          nb::arg("agent"), nb::arg("interval"), "Her share of the interval (left, right).");
  module.def("prove", prove_protocol);
}

}  // namespace equicut::python
