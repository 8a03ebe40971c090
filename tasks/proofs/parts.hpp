#pragma once

// What all proofs share: they begin with a question, and are put together from parts.

#include "algorithms/proofs/questions.hpp"
#include "formats/proofs/smt.hpp"

namespace equicut::detail {

inline constexpr std::string_view over_budget = "there are more paths than the budget (--budget N raises it)";

/// Whether `judge` can see the property in one allocation.
bool is_about_pieces(std::string_view property);

/// An undecided proof, which has an explanation already if there are too many agents. Throws `InputError`.
Proof open_proof(std::string_view mechanism, std::size_t agents, std::string_view property,
                 const ProveOptions& options);

inline Goal goal_of(const Proof& proof) { return {proof.property, proof.least_share}; }

/// The parts of a proof so far.
class ProofParts {
 public:
  ProofParts(Proof& proof, const ProveOptions& options) : proof_(proof), options_(options) {}

  [[nodiscard]] std::uint64_t paths_left() const;
  /// A lemma without a name is the code that uses the others.
  void add(ProvedLemma lemma, SmtQuestion question);
  /// Says that all the parts hold.
  void conclude();
  /// Says that a part can fail.
  void show_failing(const SmtQuestion& question);

 private:
  Proof& proof_;
  const ProveOptions& options_;
  std::vector<ProvedLemma> lemmas_;
  std::vector<SmtQuestion> questions_;
};

/// Asks Z3 the questions in turn. It fills in all but a refutation, for which it returns the counterexample.
std::optional<Counterexample> decide(const std::vector<NamedQuestion>& questions, const ProveOptions& options,
                                     Proof& proof);

Proof prove_accommodation(Proof proof, const ProveOptions& options);
Proof prove_on_slices(const cutting::Protocol& protocol, Proof proof, const ProveOptions& options);

}  // namespace equicut::detail
