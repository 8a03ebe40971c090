// The question has a level for each step: (or SIDE (and CASE REST) (and CASE REST) ...). SIDE holds a failed
// requirement, each case that we ruled out, and the absence of any case. So it rests on no answer of ours.

#include "algorithms/proofs/trail.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "equicut/proofs/symbolic.hpp"

namespace equicut::detail {
namespace {

constexpr std::size_t most_trail_steps = 20'000;
// A path's cost grows with the cube of this.
constexpr std::size_t most_slices = 250;
constexpr std::uint64_t most_cases_tried = 5'000'000;

[[noreturn]] void fail_to_retrace() {
  throw UnprovableError("the protocol is not deterministic: it acted differently on the same answers");
}

}  // namespace

Trail::Trail(FactSolver& solver, const Job& job, std::vector<std::size_t> prefix, std::size_t width,
             Speller spell)
    : solver_(solver), job_(job), prefix_(std::move(prefix)), width_(width), spell_(std::move(spell)) {}

void Trail::begin_run() {
  next_ = choices_ = 0;
  counts_ = {};
}

void Trail::end_run() const {
  if (next_ != steps_.size()) fail_to_retrace();
}

bool Trail::advance() {
  write("false");
  for (; !steps_.empty(); steps_.pop_back()) {
    std::vector<Case>& cases = steps_.back().cases;
    cases.pop_back();
    write(cases.empty() ? "))" : ")\n(and " + cases.back().text + ' ');
    if (!cases.empty()) return true;
  }
  return false;
}

std::string Trail::question() {
  if (!steps_.empty() || question_.empty()) write("false" + std::string(2 * steps_.size(), ')'));
  return std::move(question_);
}

void Trail::write(const std::string& text) {
  if (spell_) question_ += text;
}

LinearForm Trail::unknown(std::size_t measure) {
  if (counts_.at(measure) == most_slices)
    throw LimitError(Limit::fixed, fmt::format("a run makes more than {} slices", most_slices));
  const std::size_t index = counts_.at(measure)++ * most_measures + measure;
  unknowns_ = std::max(unknowns_, index + 1);
  return LinearForm::of_unknown(index);
}

bool Trail::repeats(std::size_t fingerprint) {
  if (next_ == most_trail_steps)
    throw LimitError(Limit::fixed, fmt::format("a run takes more than {} steps", most_trail_steps));
  if (next_ == steps_.size()) return false;
  if (steps_[next_++].fingerprint != fingerprint) fail_to_retrace();
  return true;
}

void Trail::enter(Step step, const std::string& text) {
  step.width =
      std::min<std::size_t>(step.cases.size() * (steps_.empty() ? 1 : steps_.back().width), 1U << 20U);
  if (spell_) write(fmt::format("(or {}\n(and {} ", text, step.cases.back().text));
  steps_.push_back(std::move(step));
  if (steps_.size() % 64 == 0) job_.advance(0);
  ++next_;
}

std::optional<Facts> Trail::settled(Facts facts, bool with_hints) {
  for (std::size_t k = 0; k < steps_.size() && with_hints; ++k)
    facts.choices.insert(facts.choices.begin(), steps_[k].hints.begin(), steps_[k].hints.end());
  std::uint64_t tried = 0;
  return solver_.settled(std::move(facts), [&] {
    if (++tried % 4096 == 0) job_.advance(0);
    if (tried > most_cases_tried) throw LimitError(Limit::fixed, "one condition has too many cases");
  });
}

std::size_t Trail::choose(std::size_t fingerprint, const Formulas& cases) {
  const std::size_t number = choices_++;
  if (repeats(fingerprint)) return steps_[next_ - 1].cases.back().index;
  const std::vector<Formula> all = cases();
  const bool is_given = number < prefix_.size();
  Step step{.fingerprint = fingerprint, .is_choice = true};
  std::string side = is_given ? "false" : spelt(negation(spell_ ? any_of(all) : Formula()));
  for (std::size_t k = all.size(); k-- > 0;) {
    if (is_given && k != prefix_[number]) continue;
    auto narrower = solver_.with(facts(), Conjunction::of(all[k]));
    if (narrower && (is_given || settled(*narrower, needs_hints_))) {
      step.cases.push_back({k, std::move(*narrower), spelt(all[k])});
    } else if (spell_) {
      side += ' ' + spelt(all[k]);
    }
  }
  if (step.cases.empty() && is_given) fail_to_retrace();
  if (step.cases.empty()) {
    // The hints have ruled out the run itself.
    enter({.fingerprint = fingerprint, .cases = {{.text = "false"}}}, side);
    throw Stop();
  }
  if (step.cases.size() > 1 && width_ != 0 && !steps_.empty() && steps_.back().width >= width_) throw Stop();
  enter(std::move(step), side);
  return steps_.back().cases.back().index;
}

bool Trail::assume(std::size_t fingerprint, const Formulas& facts) {
  if (repeats(fingerprint)) return true;
  const Formula fact = all_of(facts());
  auto narrower = solver_.with(this->facts(), Conjunction::of(fact));
  const bool can_hold = narrower && settled(*narrower, false);
  enter({fingerprint, {{0, narrower.value_or(Facts()), spelt(fact)}}}, can_hold ? "false" : spelt(fact));
  return can_hold;
}

void Trail::hint(std::size_t fingerprint, const Formulas& facts) {
  if (repeats(fingerprint)) return;
  const Formula fact = all_of(facts());
  Conjunction hints = Conjunction::of(fact);
  auto choice =
      std::make_shared<const std::vector<Conjunction>>(1, Conjunction{std::move(hints.inequalities)});
  hints.choices.push_back(std::move(choice));
  enter({fingerprint, {{0, this->facts(), spelt(fact)}}, std::move(hints.choices)}, "false");
}

bool Trail::require(const Formula& condition) {
  if (repeats(condition.hash())) return true;
  const auto broken = solver_.with(facts(), Conjunction::of(condition, false));
  if (broken && settled(*broken, false)) {
    failure_ = settled(*broken, true);
    needs_hints_ = true;
  }
  enter({condition.hash(), {{0, facts(), "true"}}}, spell_ ? spelt(negation(condition)) : "");
  return !failure_;
}

std::vector<std::size_t> Trail::cases_taken() const {
  std::vector<std::size_t> taken;
  for (const Step& step : steps_) {
    if (step.is_choice) taken.push_back(step.cases.back().index);
  }
  return taken;
}

}  // namespace equicut::detail
