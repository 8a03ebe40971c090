#include "algorithms/proofs/facts.hpp"

#include <algorithm>

#include "lib/number/integer.hpp"

namespace equicut::detail {
namespace {

// About 100 MB.
constexpr std::size_t most_remembered_terms = 3'000'000;

// Whether the signs alone make it true, or make it false.
std::optional<bool> is_evident(const Inequality& inequality) {
  const bool at_zero = is_met(inequality, {inequality.form.constant, 0});
  const auto could_change = [&](const LinearForm::Term& term) { return (term.factor > 0) == at_zero; };
  return std::ranges::any_of(inequality.form.terms, could_change) ? std::nullopt : std::optional(at_zero);
}

void add_choice(Conjunction& all, std::vector<Conjunction> cases) {
  const auto is_true = [](const Conjunction& c) { return c.inequalities.empty() && c.choices.empty(); };
  if (std::ranges::any_of(cases, is_true)) return;
  std::erase_if(cases, [](const Conjunction& c) {
    return std::ranges::any_of(c.choices, [](const auto& choice) { return choice->empty(); });
  });
  if (cases.size() != 1)
    return all.choices.push_back(std::make_shared<const std::vector<Conjunction>>(std::move(cases)));
  std::ranges::move(cases[0].inequalities, std::back_inserter(all.inequalities));
  std::ranges::move(cases[0].choices, std::back_inserter(all.choices));
}

void add_inequality(Conjunction& all, Inequality inequality) {
  const std::optional<bool> evident = is_evident(inequality);
  if (!evident) all.inequalities.push_back(std::move(inequality));
  if (evident == false) add_choice(all, {});
}

void add_formula(Conjunction& all, const Formula& formula, bool holds) {
  using Kind = Formula::Kind;
  if (formula.kind == Kind::negation) return add_formula(all, formula.parts[0], !holds);
  if (formula.kind == Kind::negative)
    return add_inequality(all, {holds ? formula.form : formula.form * -1, holds});
  if (formula.kind == Kind::zero)
    return add_formula(all, any_of({{Kind::negative, formula.form}, {Kind::negative, formula.form * -1}}),
                       !holds);
  std::vector<Conjunction> cases;
  const bool is_choice = (formula.kind == Kind::any) == holds;
  for (const Formula& part : formula.parts) add_formula(is_choice ? cases.emplace_back() : all, part, holds);
  if (is_choice) add_choice(all, std::move(cases));
}

std::vector<const Inequality*> inequalities_of(const Program* program) {
  std::vector<const Inequality*> all;
  for (; program != nullptr; program = program->earlier.get()) {
    for (const Inequality& inequality : program->added) all.push_back(&inequality);
  }
  return all;
}

std::size_t group_of(const Facts& facts, const LinearForm::Term& term) {
  return facts.groups.at(term.unknown % most_measures);
}

Nudged value_in(const Facts& facts, const LinearForm& form) {
  Nudged sum{form.constant, 0};
  std::array<bool, most_measures> done{};
  for (const auto& term : form.terms) {
    const std::size_t group = group_of(facts, term);
    if (std::exchange(done.at(group), true) || !facts.programs.at(group)) continue;
    const Nudged part = value_at(form, *facts.programs.at(group)->solution);
    sum = {sum.base + part.base - form.constant, sum.nudge + part.nudge};
  }
  return sum;
}

// Whether one of the cases is met, where `value_of(form)` gives each form's value.
template <class ValueOf>
bool is_made(const Conjunction::Choice& choice, const ValueOf& value_of) {
  return std::ranges::any_of(*choice, [&](const Conjunction& c) {
    return std::ranges::all_of(c.inequalities,
                               [&](const Inequality& i) { return is_met(i, value_of(i.form)); }) &&
           std::ranges::all_of(c.choices, [&](const auto& inner) { return is_made(inner, value_of); });
  });
}

}  // namespace

Conjunction Conjunction::of(const Formula& formula, bool holds) {
  Conjunction all;
  add_formula(all, formula, holds);
  return all;
}

std::vector<Rational> Facts::example(std::size_t count) const {
  std::vector<Rational> values(count);
  const auto value_of = [&](const LinearForm& form) { return Nudged{form.at(values), 0}; };
  for (Rational nudge = 1;; nudge /= 2) {
    bool works = true;
    for (const auto& program : programs) {
      for (const auto& [unknown, value] : program ? *program->solution : Solution())
        works = (values.at(unknown) = value.base + value.nudge * nudge) >= 0 && works;
    }
    for (const auto& program : programs) {
      for (const Inequality* inequality : inequalities_of(program.get()))
        works = works && is_met(*inequality, value_of(inequality->form));
    }
    if (works && std::ranges::all_of(choices, [&](const auto& choice) { return is_made(choice, value_of); }))
      return values;
  }
}

std::shared_ptr<const Program> FactSolver::extended(const std::shared_ptr<const Program>& earlier,
                                                    std::vector<Inequality> added) {
  std::size_t hash = std::hash<const Program*>()(earlier.get());
  std::size_t terms = 8;
  for (const Inequality& inequality : added) {
    hash = mix_hashes(hash, inequality.form.hash());
    terms += 3 + inequality.form.terms.size();
  }
  for (auto [known, end] = solved_.equal_range(hash); known != end; ++known) {
    if (known->second->earlier == earlier && known->second->added == added) return known->second;
  }
  const auto program = std::make_shared<Program>(
      Program{earlier, std::move(added), earlier ? earlier->solution : std::make_shared<const Solution>()});
  if (!std::ranges::all_of(program->added, [&](const Inequality& i) {
        return is_met(i, value_at(i.form, *program->solution));
      })) {
    std::optional<Solution> solution = solve_small(inequalities_of(program.get()), *program->solution);
    terms += solution ? 2 * solution->size() : 0;
    program->solution = solution ? std::make_shared<const Solution>(std::move(*solution)) : nullptr;
  }
  if ((remembered_terms_ += terms) > most_remembered_terms) {
    solved_.clear();
    remembered_terms_ = 0;
  }
  return solved_.emplace(hash, program)->second;
}

std::optional<Facts> FactSolver::with(Facts facts, const Conjunction& more) {
  std::array<std::vector<Inequality>, most_measures> added;
  for (const Inequality& inequality : more.inequalities) {
    const std::size_t group = group_of(facts, inequality.form.terms[0]);
    for (const auto& term : inequality.form.terms) {
      const std::size_t other = group_of(facts, term);
      if (other == group) continue;
      for (const Inequality* old : inequalities_of(facts.programs.at(other).get()))
        added.at(group).push_back(*old);
      std::ranges::move(std::exchange(added.at(other), {}), std::back_inserter(added.at(group)));
      facts.programs.at(other) = nullptr;
      std::ranges::replace(facts.groups, static_cast<std::uint8_t>(other), static_cast<std::uint8_t>(group));
    }
    added.at(group).push_back(inequality);
  }
  for (std::size_t group = 0; group < most_measures; ++group) {
    if (added.at(group).empty()) continue;
    facts.programs.at(group) = extended(facts.programs.at(group), std::move(added.at(group)));
    if (!facts.programs.at(group)->solution) return std::nullopt;
  }
  facts.choices.insert(facts.choices.end(), more.choices.begin(), more.choices.end());
  return facts;
}

// Only a choice that the solutions at hand do not make is split into its cases, and the newest comes first.
std::optional<Facts> FactSolver::settled(Facts facts, const std::function<void()>& tick) {
  const auto value_of = [&](const LinearForm& form) { return value_in(facts, form); };
  const auto open = std::find_if(facts.choices.rbegin(), facts.choices.rend(),
                                 [&](const auto& choice) { return !is_made(choice, value_of); });
  if (open == facts.choices.rend()) return facts;
  const Conjunction::Choice choice = std::move(*open);
  facts.choices.erase(std::next(open).base());
  for (const Conjunction& option : *choice) {
    tick();
    auto narrower = with(facts, option);
    if (narrower) narrower = settled(std::move(*narrower), tick);
    if (narrower) return narrower;
  }
  return std::nullopt;
}

}  // namespace equicut::detail
