// Proofs of protocols on slices.
//
// The model of vectors proves the protocol and each of its lemmas. If one of them fails there, that may be
// the model's fault, or a contract may say too little. So real densities are then looked for: by guessing,
// and in the model of cells, which is exact but slow.

#include <algorithm>

#include "algorithms/cutting/real_model.hpp"
#include "algorithms/proofs/walk.hpp"
#include "equicut/cutting/prove.hpp"
#include "equicut/messages.hpp"
#include "lib/phrases.hpp"
#include "tasks/proofs/guesses.hpp"
#include "tasks/proofs/parts.hpp"
#include "tasks/proofs/replay.hpp"

namespace equicut::detail {
namespace {

// The protocol or a lemma, as code that fails by throwing, and as a mechanism for the replay.
struct Subject {
  ProvedLemma lemma;
  Script script;
  RealMechanism real;
};

Subject subject_of(const LemmaUse& use) {
  const auto work = [use](cutting::Cake& cake) {
    Model::try_lemma(use, cake);
    return cutting::Slices();
  };
  return {
      {use.lemma.text().name, use.agents, use.labels}, work, [=](const auto& agents, const auto& options) {
        return run_on_densities<Rational>(work, agents, options);
      }};
}

SmtQuestion question_of(Walked& walked) { return {std::move(walked.question), walked.unknowns, true}; }

class SliceProver {
 public:
  SliceProver(Subject main, Proof& proof, const ProveOptions& options)
      : main_(std::move(main)), proof_(proof), options_(options), parts_(proof, options) {}

  void run() {
    try {
      if (prove_part(main_) && can_happen()) parts_.conclude();
    } catch (const LimitError& error) {
      if (proof_.status == ProofStatus::undecided) proof_.explanation = error.what();
    }
  }

 private:
  Walked walk(const Subject& subject, WalkOptions how) const {
    how.agents = subject.lemma.agents;
    how.control = options_.control;
    if (options_.smt && !how.one_run) how.spell = smt_formula;
    return walk_runs(subject.script, how);
  }

  // True if it is proved, with all that it rests on. Otherwise the proof has its answer.
  bool prove_part(const Subject& subject) {
    proof_.failed_lemma = subject.lemma.name;
    Walked walked = walk(subject, {.budget = parts_.paths_left()});
    proof_.paths += walked.paths;
    if (&subject == &main_)
      top_ = {.paths = walked.paths, .has_assumed = walked.has_assumed, .start_count = walked.start_count};
    if (walked.end == Walked::End::over_budget) proof_.explanation = over_budget;
    if (walked.end == Walked::End::failed) look_closer(subject, walked);
    if (walked.end != Walked::End::complete) return false;
    for (const LemmaUse& use : walked.uses) {
      if (!prove_use(use)) return false;
    }
    ProvedLemma proved = subject.lemma;
    proved.paths = walked.paths;
    if (&subject == &main_) proved.name.clear();
    parts_.add(std::move(proved), question_of(walked));
    return true;
  }

  bool prove_use(const LemmaUse& use) {
    constexpr std::size_t deepest = 200;
    const std::size_t known = uses_.size();
    const std::size_t index = add_use(uses_, use);
    if (std::ranges::count(open_, index) > 0)
      throw UnprovableError("the lemma " + in_quotes(use.lemma.text().name) +
                            " rests on itself, with the same number of agents and the same labels");
    if (index < known) return true;
    if (open_.size() == deepest) throw LimitError(Limit::fixed, "lemmas are nested too deep");
    open_.push_back(index);
    const bool proved = prove_part(subject_of(use));
    open_.pop_back();
    return proved;
  }

  // Assumptions that hold for no real densities would make anything true.
  bool can_happen() {
    proof_.failed_lemma = main_.lemma.name;
    if (top_.paths > 0 && !top_.has_assumed && main_.lemma.name.empty()) return true;
    const Walked real =
        top_.paths == 0 ? Walked()
                        : walk(main_, {.model = model_of_cells, .budget = exact_paths(), .one_run = true});
    if (real.end == Walked::End::failed)
      throw SelfCheckError("a protocol that was proved has a run that fails");
    if (real.end == Walked::End::complete && real.paths > 0) return true;
    if (top_.paths == 0 || (real.end == Walked::End::complete && top_.start_count == 0))
      throw InputError(main_.lemma.name.empty() ? "no densities meet the assumptions of the protocol"
                                                : "no slices meet the precondition of the lemma");
    proof_.explanation = "no densities were found that meet the assumptions";
    return false;
  }

  [[nodiscard]] std::uint64_t exact_paths() const { return options_.control.budget.value_or(default_paths); }

  bool refute(const Subject& subject, const Counterexample& cells) {
    proof_.failed_lemma = subject.lemma.name;
    return replay_simplified(cells, subject.real, proof_);
  }

  bool refute_by_guess(const Subject& subject, const Counterexample& start) {
    constexpr std::size_t trials = 600;
    const Job job(options_.control);
    job.begin("guesses", trials);
    Sampler sampler(0);
    for (std::size_t trial = 0; trial < trials; ++trial, job.advance()) {
      if (refute(subject, guess_cells(sampler, start, trial))) return true;
    }
    return false;
  }

  // Densities on which the result itself is wrong say more than those on which only a contract is.
  bool refute_the_result(const Counterexample& start) {
    Subject unchecked = main_;
    unchecked.real = [&](const std::vector<Density>& agents, cutting::RunOptions<Rational> how) {
      how.check_lemmas = false;
      return main_.real(agents, how);
    };
    if (!refute_by_guess(unchecked, start)) return false;
    const Proof at_the_end = proof_;
    replay(at_the_end.counterexample.value().agents, main_.real, proof_, at_the_end.start);
    if (proof_.explanation != at_the_end.explanation)
      proof_.story.back() = proof_.explanation += ". If the run goes on, " + at_the_end.explanation;
    return true;
  }

  // True if that gives the answer.
  bool decide_on_cells(const Subject& subject) {
    Walked exact;
    try {
      exact = walk(subject, {.model = model_of_cells, .budget = exact_paths()});
    } catch (const LimitError&) {
      return false;
    }
    if (exact.end == Walked::End::failed && !refute(subject, exact.cells))
      throw UnprovableError(
          "the protocol is not deterministic: a failing path did not fail on real densities");
    if (exact.end == Walked::End::failed) return true;
    if (exact.end != Walked::End::complete || exact.start_count > 0) return false;
    if (exact.paths == 0) throw InputError("no densities meet the assumptions of the protocol");
    proof_.paths = exact.paths;
    ProofParts whole(proof_, options_);
    whole.add({}, question_of(exact));
    whole.conclude();
    return true;
  }

  // A protocol that throws before its first step, as on the wrong number of agents, has been misused.
  void rethrow_misuse() const {
    std::vector<std::string> story;
    try {
      if (top_.start_count == 0)
        main_.real(std::vector(proof_.agents, Density::steps({1})), {.story = &story});
    } catch (const cutting::BrokenRequirement&) {
      return;
    } catch (const cutting::UnmetAssumption&) {
      return;
    } catch (const InputError&) {
      if (story.empty()) throw;
    }
  }

  void look_closer(const Subject& failed, Walked& walked) {
    rethrow_misuse();
    const bool is_main = &failed == &main_;
    const Counterexample no_start{{}, std::vector<std::vector<Rational>>(proof_.agents)};
    const bool has_result = main_.lemma.name.empty() && (is_main || top_.start_count == 0);
    const bool decided = (has_result && refute_the_result(is_main ? walked.cells : no_start)) ||
                         refute_by_guess(failed, walked.cells) || decide_on_cells(failed) ||
                         (!is_main && decide_on_cells(main_));
    if (proof_.status == ProofStatus::refuted) parts_.show_failing(question_of(walked));
    if (decided) return;
    proof_.failed_lemma = failed.lemma.name;
    proof_.explanation = "one step could be neither proved nor refuted: " + walked.fault;
    if (!walked.uses.empty())
      proof_.explanation += ". The contract of a lemma that it uses may say too little";
  }

  const Subject main_;
  Proof& proof_;
  const ProveOptions& options_;
  ProofParts parts_;
  Walked top_;
  std::vector<LemmaUse> uses_;
  std::vector<std::size_t> open_;  // The uses whose proofs are under way.
};

}  // namespace

Proof prove_on_slices(const cutting::Protocol& protocol, Proof proof, const ProveOptions& options) {
  const Subject main{
      {.name = "", .agents = proof.agents},
      [&, goal = goal_of(proof)](cutting::Cake& cake) { require_goal(protocol, goal, cake); },
      [&](const auto& agents, const auto& how) { return cutting::run(protocol, agents, how); }};
  if (proof.explanation.empty()) SliceProver(main, proof, options).run();
  return proof;
}

}  // namespace equicut::detail

namespace equicut::cutting {

Proof prove(const Protocol& protocol, std::size_t agents, std::string_view property,
            const ProveOptions& options) {
  return detail::prove_on_slices(protocol, detail::open_proof("the protocol", agents, property, options),
                                 options);
}

Proof prove(const Lemma& lemma, std::size_t agents, std::size_t slices,
            const std::vector<std::size_t>& labels, const ProveOptions& options) {
  if (options.least_share) throw InputError("a lemma has no least share; require it in the contract");
  Proof proof = detail::open_proof("the lemma " + detail::in_quotes(lemma.text().name), agents, "", options);
  if (proof.explanation.empty())
    detail::SliceProver(detail::subject_of({lemma, agents, slices, labels}), proof, options).run();
  return proof;
}

}  // namespace equicut::cutting
