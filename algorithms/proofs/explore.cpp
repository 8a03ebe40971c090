#include "algorithms/proofs/explore.hpp"

#include <atomic>

#include <fmt/format.h>

#include "algorithms/solvers/smt.hpp"
#include "equicut/error.hpp"
#include "equicut/proofs/symbolic.hpp"
#include "lib/job.hpp"
#include "lib/number/integer.hpp"

namespace equicut::detail {
namespace {

constexpr std::size_t most_steps = 2000;
// The first forks split the work into up to 2^this parts, which the threads share.
constexpr std::size_t shared_forks = 5;

struct Step {
  std::size_t fingerprint;
  Formula fact;
  bool is_branch = false;
  bool taken = true;
  bool is_fork = false;  // Both sides can be reached. The true one comes first.
};

struct Abandoned {};

[[noreturn]] void fail_to_repeat() {
  throw UnprovableError("the protocol is not deterministic: it acted differently on the same answers");
}

// Goes through a tree of runs depth first. Each run repeats the last one up to a fork, and then takes the
// other side.
class Walker : public Path {
 public:
  explicit Walker(const Job& job) : solver_(job) {}

  LinearForm unknown() override { return LinearForm::of_unknown(unknowns_++); }

  void assume(std::size_t fingerprint, const std::function<Formula()>& fact) override {
    if (repeats(fingerprint)) return;
    steps_.push_back({fingerprint, fact()});
    solver_.add(steps_.back().fact);
  }

  bool branch(const Formula& condition) override {
    if (repeats(condition.hash())) return steps_[next_ - 1].taken;
    Step step{condition.hash(), condition, true, can_hold(condition).has_value()};
    step.is_fork = step.taken && can_hold(negation(condition));
    if (step.is_fork && forks_ == fork_limit) throw Abandoned();
    enter(step);
    return step.taken;
  }

  // The walk stays below these steps.
  void start_from(const std::vector<Step>& steps) {
    for (const Step& step : steps) enter(step);
    fixed_ = steps.size();
  }

  Ending run(const Question& question) {
    next_ = unknowns_ = 0;
    Ending ending = question(*this);
    if (next_ != steps_.size()) fail_to_repeat();
    return ending;
  }

  bool next_path() {
    for (; steps_.size() > fixed_; steps_.pop_back()) {
      if (!steps_.back().is_fork) continue;
      solver_.pop();
      --forks_;
      if (!steps_.back().taken) continue;
      Step other = std::move(steps_.back());
      steps_.pop_back();
      other.taken = false;
      enter(other);
      return true;
    }
    return false;
  }

  std::optional<std::vector<Rational>> can_hold(const Formula& formula, bool with_values = false) {
    solver_.push();
    solver_.add(formula);
    std::optional<std::vector<Rational>> values;
    if (*solver_.satisfiable()) values = with_values ? solver_.solution(unknowns_) : std::vector<Rational>();
    solver_.pop();
    return values;
  }

  [[nodiscard]] const std::vector<Step>& steps() const { return steps_; }
  [[nodiscard]] std::size_t unknowns() const { return unknowns_; }

  /// A run that meets one more fork than this is abandoned.
  std::size_t fork_limit = SIZE_MAX;

 private:
  bool repeats(std::size_t fingerprint) {
    if (next_ == most_steps)
      throw LimitError(Limit::fixed, fmt::format("a run makes more than {} comparisons", most_steps));
    if (next_++ == steps_.size()) return false;
    if (steps_[next_ - 1].fingerprint != fingerprint) fail_to_repeat();
    return true;
  }

  void enter(const Step& step) {
    if (step.is_fork) {
      solver_.push();
      ++forks_;
    }
    if (step.is_fork || !step.is_branch) solver_.add(step.taken ? step.fact : negation(step.fact));
    steps_.push_back(step);
  }

  SmtSolver solver_;
  std::vector<Step> steps_;
  std::size_t fixed_ = 0;
  std::size_t next_ = 0;
  std::size_t forks_ = 0;
  std::size_t unknowns_ = 0;
};

void graft(ProofTree& root, const std::vector<Step>& steps, const Formula& violation) {
  ProofTree* node = &root;
  bool is_new = !root.condition;
  for (const Step& step : steps) {
    if (!step.is_branch) {
      if (is_new) node->facts.push_back(step.fact);
      continue;
    }
    if (is_new) node->condition = step.fact;
    if (is_new && !step.is_fork) node->sides.at(step.taken ? 0 : 1) = std::make_unique<ProofTree>();
    std::unique_ptr<ProofTree>& side = node->sides.at(step.taken ? 1 : 0);
    is_new = side == nullptr;
    if (is_new) side = std::make_unique<ProofTree>();
    node = side.get();
  }
  node->facts.push_back(violation);
}

void merge(ProofTree& into, ProofTree& from) {
  if (!into.condition) {
    into = std::move(from);
    return;
  }
  for (std::size_t side = 0; side < 2; ++side) {
    if (into.sides.at(side) == nullptr) std::swap(into.sides.at(side), from.sides.at(side));
    if (from.sides.at(side) != nullptr && from.sides.at(side)->condition)
      merge(*into.sides.at(side), *from.sides.at(side));
  }
}

// The steps up to the first few forks, in every way.
std::vector<std::vector<Step>> first_steps(const Question& question, const Job& job) {
  Walker walker(job);
  walker.fork_limit = shared_forks;
  std::vector<std::vector<Step>> starts;
  do {
    try {
      walker.run(question);
    } catch (const Abandoned&) {
    }
    starts.push_back(walker.steps());
  } while (walker.next_path());
  return starts;
}

}  // namespace

Exploration explore(const Question& question, bool keep_tree, const Control& control) {
  const std::uint64_t budget = control.budget.value_or(default_paths);
  const Job job(control);
  job.begin("paths", budget);
  const auto starts = first_steps(question, job);

  // A part stops once those before it show that it will not count.
  std::vector<Exploration> parts(starts.size());
  std::vector<std::atomic<std::uint64_t>> spent(starts.size());
  const auto matters = [&](std::size_t part) {
    std::uint64_t sum = 0;
    for (std::size_t p = 0; p <= part; ++p) sum = plus(sum, spent[p]);
    return sum < budget;
  };
  job.for_each_in_turn(starts.size(), [&](std::size_t p) {
    if (!matters(p)) return;
    Exploration& part = parts[p];
    Walker walker(job);
    walker.start_from(starts[p]);
    while (!part.complete && !part.violated && matters(p)) {
      const Ending ending = walker.run(question);
      // What comes after the last comparison has been run only once.
      for (int again = part.paths == 0 ? 16 : 1; again > 0; --again) {
        const std::size_t steps = walker.steps().size();
        if (walker.run(question).violation.hash() != ending.violation.hash() ||
            walker.steps().size() != steps)
          fail_to_repeat();
      }
      if (keep_tree) graft(part.tree, walker.steps(), ending.violation);
      part.unknowns = std::max(part.unknowns, walker.unknowns());
      spent[p] = ++part.paths;
      job.advance();
      if (const auto values = walker.can_hold(ending.violation, true)) {
        part.violated = true;
        if (ending.counterexample) part.counterexample = ending.counterexample(*values);
        spent[p] = UINT64_MAX;
      }
      part.complete = !part.violated && !walker.next_path();
    }
  });

  Exploration all;
  for (Exploration& part : parts) {
    if (all.paths + part.paths > budget || (!part.complete && !part.violated)) return {.paths = budget};
    all.paths += part.paths;
    all.unknowns = std::max(all.unknowns, part.unknowns);
    merge(all.tree, part.tree);
    all.violated = part.violated;
    all.counterexample = std::move(part.counterexample);
    if (all.violated) return all;
  }
  all.complete = true;
  return all;
}

}  // namespace equicut::detail
