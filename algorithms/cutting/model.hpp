#pragma once

// What a `Cake` stands on: real densities, or the prover's unknowns. Every model keeps each slice's values as
// linear forms, so a tie that a cut has made is known without any arithmetic on real numbers.

#include <exception>

#include "equicut/cutting/cake.hpp"

namespace equicut::detail {

/// A slice's value to each agent. A model may add further measures.
using Worths = std::vector<LinearForm>;
/// Makes the formulas of a step. A run that repeats an earlier one needs only the step's fingerprint.
using Formulas = std::function<std::vector<Formula>()>;

/// A lemma with all that its proof depends on.
struct LemmaUse {
  cutting::Lemma lemma;
  std::size_t agents;
  std::size_t slices;
  std::vector<std::size_t> labels;
};

class Model {
 public:
  using Index = std::size_t;
  static constexpr Index nothing = 0;
  static constexpr Index whole = 1;
  /// How slices lie in another.
  enum class Fit { within, exactly };

  Model(std::size_t count, std::size_t measures)
      : agents(count), worths{Worths(measures), Worths(measures, Rational(1))} {}
  Model(const Model&) = delete;
  Model& operator=(const Model&) = delete;
  virtual ~Model() = default;

  /// The index of a case that holds. They cover all that can happen.
  virtual std::size_t choose(std::size_t fingerprint, const Formulas& cases) = 0;
  /// False if it can fail. With `grant` it is assumed instead.
  virtual bool holds(const Formula& condition, bool grant) = 0;
  virtual bool fits(const std::vector<Index>& parts, Index slice, Fit fit, bool grant) = 0;
  virtual bool is_connected(Index slice, bool grant) = 0;

  /// Each of these adds slices to `worths`.
  virtual void add_prefix(std::size_t agent, Index slice, const LinearForm& worth) = 0;
  virtual void add_start(std::size_t count) = 0;
  /// `shorter` is a prefix of `longer`.
  Index add_rest(Index longer, Index shorter);
  Index add_union(const std::vector<Index>& parts);
  /// Says that one prefix of a slice lies within another.
  virtual void nest(Index /*shorter*/, Index /*longer*/) {}

  /// What a model has that lets contracts stand in for code.
  struct Unknowns {
    virtual void record(LemmaUse use) = 0;
    virtual Index add_any_slice() = 0;
    virtual LinearForm any_value(std::size_t agent) = 0;
    virtual std::size_t any_label(std::size_t count) = 0;
    virtual bool known_connected(Index slice) = 0;

   protected:
    ~Unknowns() = default;
  };
  virtual Unknowns* unknowns() { return nullptr; }

  /// Only a real model has these.
  [[nodiscard]] virtual std::string spelt(Index /*slice*/) const { return "a slice"; }
  [[nodiscard]] virtual std::string spelt(const LinearForm& /*value*/) const { return "some value"; }
  template <class Line>
  void tell(const Line& line) {
    if (story != nullptr) story->push_back(line());
  }

  /// Ends the run, even if the protocol catches the exception.
  [[noreturn]] void end_with(const std::exception_ptr& exception) {
    std::rethrow_exception(ending_ = exception);
  }
  template <std::derived_from<Error> Exception>
  [[noreturn]] void end_with(const Exception& exception) {
    end_with(std::make_exception_ptr(exception));
  }
  /// Throws if the run has ended.
  void require_running() const;

  /// Runs `work` on a cake of this model, which is then used up.
  static void run(const std::shared_ptr<Model>& model, const std::function<void(cutting::Cake&)>& work);
  /// Runs a protocol, and requires that its slices are disjoint.
  static cutting::Slices allocate(const cutting::Protocol& protocol, cutting::Cake& cake);
  static std::vector<Index> indices_of(const cutting::Slices& slices, const cutting::Cake& cake) {
    return cake.indices_of(slices);
  }
  /// Runs a lemma's code on any slices that meet its precondition, and requires its contract.
  static void try_lemma(const LemmaUse& use, cutting::Cake& cake);

  const std::size_t agents;
  std::vector<Worths> worths;
  bool checks_lemmas = true;
  bool has_assumed = false;
  /// How many slices `any_start` gave.
  std::size_t start_count = 0;
  std::vector<std::string>* story = nullptr;
  std::size_t depth = 0;

 protected:
  /// Where the slice lies that `add_rest` or `add_union` has just added.
  virtual void place_rest(Index longer, Index shorter) = 0;
  virtual void place_union(const std::vector<Index>& parts) = 0;

 private:
  std::exception_ptr ending_;
  bool over_ = false;
};

/// Throws `InputError` for values of two runs. A constant belongs to none.
void require_one_run(const std::shared_ptr<Model>& a, const std::shared_ptr<Model>& b);

Worths sum_of(Worths a, const Worths& b);
std::size_t fingerprint_of(const std::vector<LinearForm>& forms);

}  // namespace equicut::detail
