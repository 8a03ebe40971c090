#pragma once

/// \file
/// Protocols on slices. One function runs on real densities, with `run`, and on all densities at once, with
/// `prove` of equicut/cutting/prove.hpp. docs/protocols.md has examples.
///
///     Slices cut_and_choose(Cake& cake) {
///       const Slices halves = cake.split(0, cake.whole(), 2);
///       const std::size_t taken = cake.favourite(1, halves);
///       return {halves[1 - taken], halves[taken]};
///     }

#include <functional>
#include <optional>

#include "equicut/cake/density.hpp"
#include "equicut/control.hpp"
#include "equicut/cutting/value.hpp"
#include "equicut/error.hpp"

namespace equicut::cutting {

class Cake;

/// It returns a slice for each agent, and what it gives to nobody is left over. It must act the same whenever
/// it gets the same answers, since a proof runs it many times, and on several threads.
using Protocol = std::function<Slices(Cake&)>;

/// What goes into a lemma or comes out of it. Only slices and labels go in.
struct State {
  Slices slices{};
  /// Small whole numbers, such as the agent who holds some slice.
  std::vector<std::size_t> labels{};
  std::vector<Value> values{};
};

/// What comes out of a lemma.
struct Shape {
  /// It has `slices` slices, and `slices_each` more for each of its agents.
  std::size_t slices = 0;
  std::size_t slices_each = 0;
  /// For each label, how many values it can take, from 0 up.
  std::vector<std::size_t> labels{};
  /// For each value, the agent whose value it is.
  std::vector<std::size_t> values{};
};

/// A part of a protocol with a contract. In a proof, the contract is proved once for any slices that meet the
/// precondition, and then stands in for the code. So a caller learns only what the contract says.
///
/// Make each lemma once, outside the protocol, and give it a name of its own.
class Lemma {
 public:
  struct Text {
    std::string name;
    Shape gives;
    /// Both of these speak through the `require` functions of `Cake`. The slices that go in must also be
    /// disjoint, which need not be said.
    std::function<void(Cake&, const State& before)> precondition{};
    std::function<State(Cake&, const State& before)> code{};
    std::function<void(Cake&, const State& before, const State& after)> contract{};
  };
  /// Throws `InputError` if it has no name, no code or no contract.
  explicit Lemma(Text text);
  [[nodiscard]] const Text& text() const { return *text_; }

 private:
  std::shared_ptr<const Text> text_;
};

/// On real densities, a `require` has failed.
class BrokenRequirement : public InputError {
 public:
  using InputError::InputError;
};

/// On real densities, an `assume` has failed.
class UnmetAssumption : public InputError {
 public:
  using InputError::InputError;
};

/// The cake and its agents, as a protocol sees them. Values are shares, so the whole cake is worth 1 to all.
/// Every tie goes to the lower index.
class Cake {
 public:
  explicit Cake(std::shared_ptr<detail::Model> model);

  [[nodiscard]] std::size_t agents() const { return roles_.size(); }
  [[nodiscard]] Slice whole() const { return {1, model_}; }
  /// Any `count` disjoint slices that make up the cake, such as a partial allocation and its residue. If a
  /// protocol starts so, it must do that first.
  Slices any_start(std::size_t count);

  [[nodiscard]] Value value(std::size_t agent, const Slice& slice) const;
  /// The leftmost point up to which the slice is worth this to her. That must lie between 0 and its value.
  Mark mark(std::size_t agent, const Slice& slice, const Value& worth);
  /// What is left of a slice up to that mark, and the offcut.
  std::pair<Slice, Slice> trim(std::size_t agent, const Slice& slice, const Value& worth);
  /// Parts that she values equally, from left to right.
  Slices split(std::size_t agent, const Slice& slice, std::size_t count);
  /// The slices must be disjoint.
  Slice join(const Slices& slices);

  /// The index of the first of the greatest.
  std::size_t greatest(const std::vector<Value>& values);
  std::size_t favourite(std::size_t agent, const Slices& slices);
  /// The indices, from her best slice to her worst.
  std::vector<std::size_t> ranking(std::size_t agent, const Slices& slices);
  /// The index of the leftmost of some marks on one slice.
  std::size_t deepest(const std::vector<Mark>& marks);
  /// A different one of these disjoint slices for each agent, which is a favourite of hers and worth at least
  /// `least`. Nothing if there is no such matching. A proof covers every matching.
  std::optional<Slices> match(const Slices& slices, const Rational& least = 0);

  /// Limits a proof to the densities on which this holds. A lemma has its precondition instead.
  void assume(const Condition& condition);
  /// The protocol is wrong unless this holds. `claim` says what it means, for the counterexample.
  void require(const Condition& condition, std::string_view claim = "its condition holds");
  /// `parts` are disjoint, and lie within `slice`.
  void require_within(const Slices& parts, const Slice& slice);
  /// The same, and they cover it.
  void require_partition(const Slices& parts, const Slice& slice);
  void require_connected(const Slice& slice);
  /// The agent values `own` at least as much as each of `others`.
  void require_content(std::size_t agent, const Slice& own, const Slices& others);
  /// That for every agent, with the first slices as the allocation.
  void require_envy_free(const Slices& slices);

  /// Runs a lemma, in which agent k is `agents[k]`. They all differ. One proof of the lemma therefore covers
  /// every way of casting its agents.
  State use(const Lemma& lemma, const std::vector<std::size_t>& agents, const State& before);
  /// A line for the story of a run.
  void note(std::string_view text);

 private:
  friend class detail::Model;

  [[nodiscard]] detail::Model& model() const;
  [[nodiscard]] std::size_t real_agent(std::size_t agent) const;
  [[nodiscard]] std::size_t index_of(const Slice& slice) const;
  [[nodiscard]] std::vector<std::size_t> indices_of(const Slices& slices) const;
  [[nodiscard]] const detail::LinearForm& form_of(const Value& value) const;
  std::size_t prefix(std::size_t agent, const Slice& slice, const Value& worth);
  void require_apart(const Slices& slices);
  [[nodiscard]] std::string in_context(std::string_view claim) const;
  /// The cake as a part of a lemma sees it. If it `grants`, what is required there is assumed.
  [[nodiscard]] Cake for_part(std::string_view part, const Lemma& lemma, bool grants) const;
  State run_code(const Lemma& lemma, const State& before);
  State any_outcome(const Shape& shape);
  std::optional<Slices> any_matching(const Slices& slices, const Rational& least);

  std::shared_ptr<detail::Model> model_;
  std::vector<std::size_t> roles_;
  std::string context_;
  bool grants_ = false;
};

template <class Number>
struct RunOptions {
  /// What `any_start` gives.
  BasicAllocation<Number> start{};
  /// Whether to check each lemma's precondition and contract on the way.
  bool check_lemmas = true;
  /// If it is set, it gets a line for each step, also when the run fails.
  std::vector<std::string>* story = nullptr;
  /// A step is one mark or comparison, and the default budget is 1,000,000.
  Control control{};
};

/// Runs the protocol on real densities. Throws `BrokenRequirement`, also if the pieces overlap, and
/// `UnmetAssumption`. On slopes a cut is usually irrational, and needs `AlgebraicDensity`.
template <class Number>
BasicAllocation<Number> run(const Protocol& protocol, const std::vector<BasicDensity<Number>>& agents,
                            const RunOptions<Number>& options = {});

}  // namespace equicut::cutting
