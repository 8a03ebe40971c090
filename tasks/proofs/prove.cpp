#include "algorithms/cutting/lemmas.hpp"
#include "equicut/cutting/protocols.hpp"
#include "equicut/mechanisms/catalogue.hpp"
#include "tasks/proofs/parts.hpp"
#include "tasks/proofs/replay.hpp"

namespace equicut {
namespace {

struct NamedProtocol {
  std::string name;
  cutting::Protocol protocol;
};

std::vector<NamedProtocol> our_protocols() {
  return {{"cut-and-choose", cutting::cut_and_choose},
          {"last-diminisher", cutting::last_diminisher},
          {"even-paz", cutting::even_paz},
          {"selfridge-conway", cutting::selfridge_conway},
          {"fink", cutting::fink},
          {"surplus", cutting::surplus},
          {"selfridge-conway-partial", cutting::selfridge_conway_partial},
          {"waste-makes-haste", cutting::waste_makes_haste},
          {"aziz-mackenzie", cutting::aziz_mackenzie},
          {"four-envy-free", cutting::four_envy_free}};
}

// These protocols have no requirements of their own, so there must be something else to prove.
Proof open_with_goal(std::string_view mechanism, std::size_t agents, std::string_view property,
                     const ProveOptions& options) {
  if (property.empty() && !options.least_share) throw InputError("a property or a least share is required");
  return detail::open_proof(mechanism, agents, property, options);
}

}  // namespace

std::vector<std::string> provable_mechanisms() {
  std::vector<std::string> names = names_in(our_protocols());
  names.insert(names.begin(), "ia");
  return names;
}

Proof prove(const Protocol& protocol, std::size_t agents, std::string_view property,
            const ProveOptions& options) {
  Proof proof = open_with_goal("the protocol", agents, property, options);
  if (!protocol.symbolic || !protocol.concrete) throw InputError("the protocol has no function");
  if (!proof.explanation.empty()) return proof;
  const auto question = [&, goal = detail::goal_of(proof)](detail::Path& path) {
    detail::Marks marks(path, agents);
    return detail::run_protocol(protocol, marks, goal);
  };
  const auto real = [&](const std::vector<Density>& densities, const cutting::RunOptions<Rational>&) {
    Queries queries(densities);
    return protocol.concrete(queries);
  };
  const auto counterexample = detail::decide({{"", question}}, options, proof);
  if (!counterexample) return proof;
  // It failed before it had asked anything, as on the wrong number of agents.
  if (counterexample->breaks.size() == 2) real(detail::densities_of(*counterexample), {});
  if (!detail::replay_simplified(*counterexample, real, proof)) {
    throw UnprovableError(
        "the protocol is not deterministic, or treats number types differently: a failing path did not fail "
        "on rationals");
  }
  return proof;
}

Proof prove(std::string_view mechanism, std::size_t agents, std::string_view property,
            const ProveOptions& options) {
  const std::size_t index = index_of(mechanism, provable_mechanisms(), "mechanism for prove");
  Proof proof = open_with_goal(mechanism, agents, property, options);
  if (!proof.explanation.empty()) return proof;
  return index == 0 ? detail::prove_accommodation(proof, options)
                    : detail::prove_on_slices(our_protocols()[index - 1].protocol, proof, options);
}

}  // namespace equicut
