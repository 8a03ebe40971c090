#pragma once

// Goes depth first through the runs of a protocol on slices. Each run repeats the last one up to a fork, and
// then takes the next case.

#include "algorithms/cutting/model.hpp"
#include "algorithms/proofs/facts.hpp"
#include "lib/job.hpp"

namespace equicut::detail {

/// Writes a formula in SMT-LIB 2.
using Speller = std::function<std::string(const Formula&)>;

class Trail {
 public:
  /// Ends a run that cannot happen, or that is left to another trail.
  struct Stop : Error {
    Stop() : Error("this run of the proof has ended") {}
  };

  /// It takes the cases of `prefix` first, and stays below them. With `width`, it stops each run at a fork
  /// once the forks so far have that many outcomes. `spell` may be empty.
  Trail(FactSolver& solver, const Job& job, std::vector<std::size_t> prefix, std::size_t width,
        Speller spell);

  void begin_run();
  /// Throws `UnprovableError` if the run was shorter than the one that it repeats.
  void end_run() const;
  /// Moves on to the next run, if there is one.
  bool advance();

  LinearForm unknown(std::size_t measure);
  std::size_t choose(std::size_t fingerprint, const Formulas& cases);
  /// False if that leaves no run.
  bool assume(std::size_t fingerprint, const Formulas& facts);
  /// Choices that always hold, but that few proofs need. They are left aside until one does.
  void hint(std::size_t fingerprint, const Formulas& facts);
  /// False if it can fail.
  bool require(const Formula& condition);

  [[nodiscard]] bool has_failed() const { return failure_.has_value(); }
  /// Values of the unknowns for which a requirement has failed.
  [[nodiscard]] std::vector<Rational> example() const { return failure_.value().example(unknowns_); }
  /// The case that was taken at each choice.
  [[nodiscard]] std::vector<std::size_t> cases_taken() const;
  /// One more than the greatest unknown on any run.
  [[nodiscard]] std::size_t unknowns() const { return unknowns_; }
  /// A formula that can be satisfied exactly if one of the runs so far can fail. It ends the walk.
  std::string question();

 private:
  struct Case {
    std::size_t index = 0;
    Facts facts{};
    std::string text{};
  };
  struct Step {
    std::size_t fingerprint = 0;
    /// Those that can happen and are still to come, with the current one last.
    std::vector<Case> cases{};
    std::vector<Conjunction::Choice> hints{};
    std::size_t width = 1;
    bool is_choice = false;
  };

  bool repeats(std::size_t fingerprint);
  [[nodiscard]] Facts facts() const { return steps_.empty() ? Facts() : steps_.back().cases.back().facts; }
  /// `text` is what the question gets beside the step's cases.
  void enter(Step step, const std::string& text);
  std::optional<Facts> settled(Facts facts, bool with_hints);
  [[nodiscard]] std::string spelt(const Formula& formula) const { return spell_ ? spell_(formula) : ""; }
  void write(const std::string& text);

  FactSolver& solver_;
  const Job& job_;
  std::vector<std::size_t> prefix_;
  std::size_t width_;
  Speller spell_;
  std::string question_;
  std::vector<Step> steps_;
  std::size_t next_ = 0;
  std::size_t choices_ = 0;
  std::array<std::size_t, most_measures> counts_{};
  std::size_t unknowns_ = 0;
  bool needs_hints_ = false;
  std::optional<Facts> failure_;
};

}  // namespace equicut::detail
