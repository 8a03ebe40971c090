// Assumptions, requirements and lemmas.

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "algorithms/cutting/model.hpp"
#include "lib/indices.hpp"
#include "lib/phrases.hpp"

namespace equicut::cutting {
namespace {

constexpr std::size_t deepest_lemmas = 200;

// A condition that was to be granted and does not hold rules the run out. It is no fault of the protocol.
[[noreturn]] void fail_claim(detail::Model& model, bool granted, const std::string& message) {
  if (granted) model.end_with(UnmetAssumption(message));
  model.end_with(BrokenRequirement(message));
}

void require_shape(const State& after, const Lemma::Text& text, std::size_t agents) {
  const Shape& shape = text.gives;
  if (after.slices.size() != shape.slices + shape.slices_each * agents ||
      after.values.size() != shape.values.size() ||
      !std::ranges::equal(after.labels, shape.labels, std::less()))
    throw InputError(fmt::format("the lemma {} gives other slices, labels or values than it declares",
                                 detail::in_quotes(text.name)));
}

}  // namespace

Lemma::Lemma(Text text) : text_(std::make_shared<const Text>(std::move(text))) {
  if (text_->name.empty() || !text_->code || !text_->contract)
    throw InputError("a lemma needs its name, its code and its contract");
}

std::string Cake::in_context(std::string_view claim) const {
  return fmt::format("{} requires that {}", context_.empty() ? "the protocol" : context_, claim);
}

void Cake::assume(const Condition& condition) {
  if (!context_.empty())
    model().end_with(InputError("a lemma cannot assume; require it in the precondition instead"));
  model().has_assumed = true;
  detail::require_one_run(condition.model_, model_);
  if (!model_->holds(condition.formula_, true))
    model_->end_with(UnmetAssumption("an assumption of the protocol does not hold"));
}

void Cake::require(const Condition& condition, std::string_view claim) {
  detail::require_one_run(condition.model_, model_);
  if (!model().holds(condition.formula_, grants_)) fail_claim(*model_, grants_, in_context(claim));
}

void Cake::require_apart(const Slices& slices) {
  if (!model().fits(indices_of(slices), detail::Model::whole, detail::Model::Fit::within, false))
    fail_claim(*model_, false, in_context("slices that go together do not overlap"));
}

void Cake::require_within(const Slices& parts, const Slice& slice) {
  if (!model().fits(indices_of(parts), index_of(slice), detail::Model::Fit::within, grants_))
    fail_claim(*model_, grants_,
               in_context("some slices are disjoint, and lie within " + model_->spelt(slice.index_)));
}

void Cake::require_partition(const Slices& parts, const Slice& slice) {
  if (!model().fits(indices_of(parts), index_of(slice), detail::Model::Fit::exactly, grants_))
    fail_claim(*model_, grants_, in_context("some slices are a partition of " + model_->spelt(slice.index_)));
}

void Cake::require_connected(const Slice& slice) {
  if (!model().is_connected(index_of(slice), grants_))
    fail_claim(*model_, grants_, in_context(model_->spelt(slice.index_) + " is one interval"));
}

void Cake::require_content(std::size_t agent, const Slice& own, const Slices& others) {
  const Value worth = value(agent, own);
  const auto bounds =
      detail::column_of(others, [&](const Slice& other) { return (value(agent, other) <= worth).formula_; });
  if (model_->holds(detail::all_of(bounds), grants_)) return;
  const auto spelt_value = [&](const Slice& slice) { return model_->spelt(value(agent, slice).form_); };
  fail_claim(
      *model_, grants_,
      in_context(fmt::format("{} has no envy, but she values what she has, {}, at {}, and the others at {}",
                             detail::default_name("agent", real_agent(agent)), model_->spelt(own.index_),
                             spelt_value(own), detail::listed(detail::column_of(others, spelt_value)))));
}

void Cake::require_envy_free(const Slices& slices) {
  if (slices.size() < agents()) throw InputError("an allocation needs a slice for each agent");
  for (std::size_t i = 0; i < agents(); ++i) {
    Slices others(slices.begin(), slices.begin() + static_cast<std::ptrdiff_t>(agents()));
    others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
    require_content(i, slices[i], others);
  }
}

Cake Cake::for_part(std::string_view part, const Lemma& lemma, bool grants) const {
  Cake cake = *this;
  cake.context_ = fmt::format("the {} of the lemma \"{}\"", part, lemma.text().name);
  cake.grants_ = grants;
  return cake;
}

State Cake::run_code(const Lemma& lemma, const State& before) {
  if (++model().depth > deepest_lemmas)
    model_->end_with(
        LimitError(Limit::fixed, fmt::format("lemmas are nested more than {} deep", deepest_lemmas)));
  Cake inside = for_part("code", lemma, false);
  State after = lemma.text().code(inside, before);
  require_shape(after, lemma.text(), agents());
  if (Cake checking = for_part("contract", lemma, false); model().checks_lemmas)
    lemma.text().contract(checking, before, after);
  --model_->depth;
  return after;
}

State Cake::any_outcome(const Shape& shape) {
  detail::Model::Unknowns& unknowns = *model().unknowns();
  State after;
  while (after.slices.size() < shape.slices + shape.slices_each * agents())
    after.slices.push_back({unknowns.add_any_slice(), model_});
  for (const std::size_t agent : shape.values)
    after.values.push_back({unknowns.any_value(real_agent(agent)), model_});
  for (const std::size_t count : shape.labels) after.labels.push_back(unknowns.any_label(count));
  return after;
}

State Cake::use(const Lemma& lemma, const std::vector<std::size_t>& agents, const State& before) {
  if (agents.empty() || std::set(agents.begin(), agents.end()).size() != agents.size())
    throw InputError("a lemma needs agents who all differ");
  if (!before.values.empty()) throw InputError("a lemma takes slices and labels, and no values");
  Cake cast = *this;
  cast.roles_ = detail::column_of(agents, [&](std::size_t agent) { return real_agent(agent); });
  model().tell([&] {
    return fmt::format(
        "the lemma \"{}\" begins, with agents {}", lemma.text().name,
        detail::listed(detail::column_of(cast.roles_, [](std::size_t i) { return std::to_string(i + 1); })));
  });
  if (model_->checks_lemmas) {
    Cake checking = cast.for_part("precondition", lemma, false);
    checking.require_apart(before.slices);
    if (lemma.text().precondition) lemma.text().precondition(checking, before);
  }
  if (model().unknowns() == nullptr) return cast.run_code(lemma, before);
  model_->unknowns()->record({lemma, agents.size(), before.slices.size(), before.labels});
  State after = cast.any_outcome(lemma.text().gives);
  Cake granting = cast.for_part("contract", lemma, true);
  lemma.text().contract(granting, before, after);
  return after;
}

}  // namespace equicut::cutting
