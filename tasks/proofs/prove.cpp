#include <algorithm>

#include <fmt/format.h>

#include "algorithms/accommodation/accommodation_round.hpp"
#include "algorithms/proofs/questions.hpp"
#include "equicut/error.hpp"
#include "equicut/experiments/sampler.hpp"
#include "equicut/mechanisms/catalogue.hpp"
#include "equicut/messages.hpp"
#include "formats/proofs/smt.hpp"
#include "lib/cake/grid.hpp"
#include "lib/phrases.hpp"
#include "tasks/proofs/replay.hpp"

namespace equicut {
namespace {

struct NamedProtocol {
  std::string name;
  Protocol protocol;
};

std::vector<NamedProtocol> our_protocols() {
  return {{"cut-and-choose", {cut_and_choose<Symbolic>, cut_and_choose<Rational>}},
          {"last-diminisher", {last_diminisher<Symbolic>, last_diminisher<Rational>}},
          {"even-paz", {even_paz<Symbolic>, even_paz<Rational>}},
          {"selfridge-conway", {selfridge_conway<Symbolic>, selfridge_conway<Rational>}},
          {"fink", {fink<Symbolic>, fink<Rational>}}};
}

Proof open_question(std::string_view mechanism, std::size_t agents, std::string_view property) {
  constexpr std::size_t most_agents = 9;
  std::vector<std::string> properties{"partition", "proportional", "envy-free", "equitable", "connected"};
  if (mechanism == "ia") properties.insert(properties.end(), {"expectation-identity", "truthful"});
  index_of(property, properties, "property");
  if (agents == 0) throw InputError("there are no agents");
  Proof proof{.mechanism = std::string(mechanism), .property = std::string(property), .agents = agents};
  if (agents > most_agents)
    proof.explanation = fmt::format("the prover takes at most {} agents", most_agents);
  return proof;
}

// Fills in all but a refutation, for which it returns the counterexample.
std::optional<detail::Counterexample> decide(const detail::Question& question, const ProveOptions& options,
                                             Proof& proof) {
  detail::Exploration found;
  try {
    found = detail::explore(question, options.smt, options.control);
  } catch (const LimitError& error) {
    proof.explanation = error.what();
    return std::nullopt;
  }
  proof.paths = found.paths;
  if (found.complete) proof.status = ProofStatus::proved;
  if (!found.complete && !found.violated)
    proof.explanation = "there are more paths than the budget (--budget N raises it)";
  if (options.smt && (found.complete || found.violated)) {
    proof.smt = detail::to_smt(found, fmt::format("Can {} fail to be {}, for {}?", proof.mechanism,
                                                  proof.property, detail::counted(proof.agents, "agent")));
  }
  return found.violated ? std::optional(std::move(found.counterexample)) : std::nullopt;
}

Proof prove_protocol(const Protocol& protocol, Proof proof, const ProveOptions& options) {
  if (!protocol.symbolic || !protocol.concrete) throw InputError("the protocol has no function");
  if (!proof.explanation.empty()) return proof;
  const auto question = [&](detail::Path& path) {
    detail::Marks marks(path, proof.agents);
    return detail::run_protocol(protocol, marks, proof.property);
  };
  const auto real = [&](const std::vector<Density>& agents) {
    Queries queries(agents);
    return protocol.concrete(queries);
  };
  const auto counterexample = decide(question, options, proof);
  if (!counterexample) return proof;
  // It failed before it had asked anything, as on the wrong number of agents.
  if (counterexample->breaks.size() == 2) real(detail::densities_of(*counterexample));
  if (!detail::replay_simplified(*counterexample, real, proof)) {
    throw UnprovableError(
        "the protocol is not deterministic, or treats number types differently: a failing path did not fail "
        "on rationals");
  }
  return proof;
}

// In round t, crumb r is the r-th part of each (t - 1)!-th of the cake. Their values need not be equal.
Allocation by_cells(const std::vector<Density>& agents) {
  Allocation pieces{Piece(0, 1)};
  for (std::size_t i = 1, count = 1; i < agents.size(); count *= ++i) {
    const auto split = [&](const Piece& piece, std::size_t) {
      return detail::carve(detail::equal_cells({0, 1}, count), piece,
                           std::vector(i + 1, detail::Amounts(count, Rational(1, i + 1))));
    };
    detail::accommodate_newcomer(pieces, split, [&](const Allocation& crumbs, std::size_t) {
      return *std::ranges::max_element(crumbs, {},
                                       [&](const Piece& crumb) { return agents[i].value(crumb); });
    });
  }
  return pieces;
}

bool refute_our_split(Proof& proof) {
  Sampler sampler(0, 0, 3);
  for (std::size_t trial = 0; trial < 2000; ++trial) {
    if (detail::replay(
            sampler.densities(proof.agents, 2 + trial / 200),
            [](const auto& agents) { return incremental_accommodation(agents); }, proof))
      return true;
  }
  return false;
}

Proof prove_accommodation(Proof proof, const ProveOptions& options) {
  const std::size_t n = proof.agents;
  if (!proof.explanation.empty()) return proof;
  if (proof.property == "expectation-identity" || proof.property == "truthful") {
    const auto question = proof.property == "truthful" ? detail::truthfulness : detail::expectation_identity;
    if (decide(question(n, true), options, proof))
      throw SelfCheckError("the model of IA contradicts its identity");
    return proof;
  }
  // If a round can fail from some state, it remains to be seen whether a whole run gets there.
  const bool by_rounds = proof.property == "proportional" || proof.property == "partition";
  if (by_rounds && !decide(detail::proportional_round(n, options.equal_values), options, proof)) return proof;
  // The model does not know where crumbs lie, and so cannot rule out that they lie apart.
  const detail::Question whole = proof.property == "connected"
                                     ? [n](detail::Path&) { return detail::Ending{detail::truth(n > 1)}; }
                                     : detail::whole_accommodation(n, proof.property, options.equal_values);
  const auto counterexample = decide(whole, options, proof);
  if (!counterexample || refute_our_split(proof)) return proof;
  if (counterexample->values.empty() ||
      !detail::replay(detail::densities_of(*counterexample), by_cells, proof)) {
    throw SelfCheckError("a counterexample to IA failed its replay");
  }
  proof.needs_other_split = true;
  proof.explanation +=
      ". This needs a split other than ours: in round t, crumb r is the r-th part of each 1/(t-1)! of the "
      "cake that the cutter holds";
  return proof;
}

}  // namespace

std::vector<std::string> provable_mechanisms() {
  std::vector<std::string> names = names_in(our_protocols());
  names.insert(names.begin(), "ia");
  return names;
}

Proof prove(const Protocol& protocol, std::size_t agents, std::string_view property,
            const ProveOptions& options) {
  return prove_protocol(protocol, open_question("the protocol", agents, property), options);
}

Proof prove(std::string_view mechanism, std::size_t agents, std::string_view property,
            const ProveOptions& options) {
  const std::size_t index = index_of(mechanism, provable_mechanisms(), "mechanism for prove");
  const Proof proof = open_question(mechanism, agents, property);
  return index == 0 ? prove_accommodation(proof, options)
                    : prove_protocol(our_protocols()[index - 1].protocol, proof, options);
}

}  // namespace equicut
