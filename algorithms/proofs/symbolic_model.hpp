#pragma once

// The two ways in which the prover sees a cake.

#include "algorithms/proofs/path.hpp"
#include "algorithms/proofs/trail.hpp"

namespace equicut::detail {

class SymbolicModel : public Model {
 public:
  SymbolicModel(Trail& trail, std::size_t count, std::size_t measures)
      : Model(count, measures), trail_(trail) {}

  std::size_t choose(std::size_t fingerprint, const Formulas& cases) override {
    return guarded([&] { return trail_.choose(fingerprint, cases); });
  }
  bool holds(const Formula& condition, bool grant) override {
    if (!grant) return guarded([&] { return trail_.require(condition); });
    suppose(condition.hash(), [&] { return std::vector{condition}; });
    return true;
  }

  /// The cells that these values of the unknowns describe. The model of vectors knows only its start.
  [[nodiscard]] virtual Counterexample cells_at(const std::vector<Rational>& unknowns) const = 0;

  std::vector<LemmaUse> uses;

 protected:
  Trail& trail() { return trail_; }
  LinearForm unknown(std::size_t measure) {
    return guarded([&] { return trail_.unknown(measure); });
  }
  void suppose(std::size_t fingerprint, const Formulas& facts) {
    if (!guarded([&] { return trail_.assume(fingerprint, facts); })) end_with(Trail::Stop());
  }
  /// A part of a slice with these values: an unknown for each measure, but `known` for `agent`.
  Worths any_part(const Worths& slice, std::optional<std::size_t> agent = {}, const LinearForm& known = {});

  /// What the trail throws ends the run, whatever the protocol does with it.
  template <class Work>
  std::invoke_result_t<Work> guarded(const Work& work) {
    try {
      return work();
    } catch (...) {
      end_with(std::current_exception());
    }
  }

 private:
  Trail& trail_;
};

/// A slice is only its value to each measure, and contracts stand in for lemmas. This allows more runs than
/// there really are, so it can prove, but cannot refute.
std::shared_ptr<SymbolicModel> model_of_vectors(Trail& trail, std::size_t agents);

/// A slice is a set of cells, and lemmas run their code. Its runs are exactly the real ones, except that each
/// slice of a start is one interval.
std::shared_ptr<SymbolicModel> model_of_cells(Trail& trail, std::size_t agents);

}  // namespace equicut::detail
