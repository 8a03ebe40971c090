#include "tasks/proofs/parts.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "equicut/messages.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

std::vector<std::string> properties_of_pieces() {
  return {"partition", "proportional", "envy-free", "equitable", "connected"};
}

std::string title_of(const Proof& proof) {
  return fmt::format("Can {} fail to give {}, for {}?", proof.mechanism, claim_of(proof),
                     counted(proof.agents, "agent"));
}

}  // namespace

bool is_about_pieces(std::string_view property) {
  return std::ranges::count(properties_of_pieces(), property) > 0;
}

Proof open_proof(std::string_view mechanism, std::size_t agents, std::string_view property,
                 const ProveOptions& options) {
  constexpr std::size_t most_agents = 9;
  std::vector<std::string> properties = properties_of_pieces();
  if (mechanism == "ia") properties.insert(properties.end(), {"expectation-identity", "truthful"});
  if (!property.empty()) index_of(property, properties, "property");
  if (const Rational least = options.least_share.value_or(0); least < 0 || least > 1)
    throw InputError("the least share must lie between 0 and 1, and is " + least.str());
  if (agents == 0) throw InputError("there are no agents");
  Proof proof{.mechanism = std::string(mechanism),
              .property = std::string(property),
              .agents = agents,
              .least_share = options.least_share};
  if (agents > most_agents)
    proof.explanation = fmt::format("the prover takes at most {} agents", most_agents);
  return proof;
}

std::uint64_t ProofParts::paths_left() const {
  const std::uint64_t budget = options_.control.budget.value_or(default_paths);
  return budget - std::min(budget, proof_.paths);
}

void ProofParts::add(ProvedLemma lemma, SmtQuestion question) {
  lemmas_.push_back(std::move(lemma));
  questions_.push_back(std::move(question));
}

void ProofParts::conclude() {
  proof_.status = ProofStatus::proved;
  proof_.explanation.clear();
  proof_.failed_lemma.clear();
  if (options_.smt) proof_.smt = to_smt(questions_, title_of(proof_));
  std::vector<SmtQuestion> main;
  for (std::size_t k = 0; k < lemmas_.size(); ++k) {
    ProvedLemma& lemma = lemmas_[k];
    SmtQuestion question = std::move(questions_[k]);
    if (lemma.name.empty()) {
      main.push_back(std::move(question));
      continue;
    }
    if (options_.smt)
      lemma.smt = to_smt({&question, 1}, fmt::format("Can the lemma {} fail?", to_text(lemma)));
    proof_.lemmas.push_back(std::move(lemma));
  }
  if (options_.smt && !proof_.lemmas.empty())
    proof_.main_smt = to_smt(main, title_of(proof_) + " The lemmas are taken as true.");
}

void ProofParts::show_failing(const SmtQuestion& question) {
  if (options_.smt) proof_.smt = to_smt({&question, 1}, title_of(proof_));
}

std::optional<Counterexample> decide(const std::vector<NamedQuestion>& questions, const ProveOptions& options,
                                     Proof& proof) {
  ProofParts parts(proof, options);
  proof.paths = 0;
  proof.smt.clear();
  for (const auto& [lemma, question] : questions) {
    Control control = options.control;
    control.budget = parts.paths_left();
    Exploration found;
    try {
      found = explore(question, options.smt, control);
      if (!found.complete && !found.violated) proof.explanation = over_budget;
    } catch (const LimitError& error) {
      proof.explanation = error.what();
    }
    proof.paths += found.paths;
    if (found.violated) {
      parts.show_failing(smt_question(found));
      return std::move(found.counterexample);
    }
    if (!found.complete) {
      proof.failed_lemma = lemma;
      return std::nullopt;
    }
    parts.add({.name = lemma, .agents = proof.agents, .paths = found.paths}, smt_question(found));
  }
  parts.conclude();
  return std::nullopt;
}

}  // namespace equicut::detail
