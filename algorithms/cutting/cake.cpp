// Marking, cutting and choosing.

#include <fmt/format.h>

#include "algorithms/cutting/model.hpp"
#include "lib/indices.hpp"
#include "lib/phrases.hpp"

namespace equicut::cutting {
namespace {

using detail::Formula;
using detail::LinearForm;
using detail::Model;

constexpr std::size_t most_parts = 10'000;

std::string agent_name(std::size_t agent) { return detail::default_name("agent", agent); }

// Case r says that r beats all before it, and that none after it beats r.
template <class Beats>
std::vector<Formula> first_winner_cases(std::size_t count, const Beats& beats) {
  std::vector<Formula> cases(count);
  for (std::size_t r = 0; r < count; ++r) {
    for (std::size_t q = 0; q < count; ++q) {
      if (q != r) cases[r].parts.push_back(q < r ? beats(r, q) : detail::negation(beats(q, r)));
    }
  }
  return cases;
}

}  // namespace

Cake::Cake(std::shared_ptr<Model> model)
    : model_(std::move(model)), roles_(detail::indices(model_->agents)) {}

Model& Cake::model() const {
  model_->require_running();
  return *model_;
}

std::size_t Cake::real_agent(std::size_t agent) const {
  if (agent >= agents()) throw InputError(fmt::format("there is no agent at index {}", agent));
  return roles_[agent];
}

std::size_t Cake::index_of(const Slice& slice) const {
  if (slice.model_ && slice.model_ != model_)
    throw InputError("the protocol has kept a slice from an earlier run");
  return slice.index_;
}

std::vector<std::size_t> Cake::indices_of(const Slices& slices) const {
  return detail::column_of(slices, [&](const Slice& slice) { return index_of(slice); });
}

const LinearForm& Cake::form_of(const Value& value) const {
  detail::require_one_run(value.model_, model_);
  return value.form_;
}

Slices Cake::any_start(std::size_t count) {
  if (model().worths.size() > 2 || !context_.empty() || count == 0 || count > most_parts)
    throw InputError("any_start must come first in a protocol, and give from 1 to 10000 slices");
  model_->add_start(model_->start_count = count);
  Slices slices;
  for (std::size_t k = 0; k < count; ++k) slices.push_back({2 + k, model_});
  model_->tell([&] {
    return "it starts from " +
           detail::joined(detail::column_of(slices, [&](const Slice& s) { return model_->spelt(s.index_); }),
                          "; ");
  });
  return slices;
}

Value Cake::value(std::size_t agent, const Slice& slice) const {
  return {model().worths[index_of(slice)][real_agent(agent)], model_};
}

std::size_t Cake::prefix(std::size_t agent, const Slice& slice, const Value& worth) {
  model().add_prefix(real_agent(agent), index_of(slice), form_of(worth));
  return model_->worths.size() - 1;
}

Mark Cake::mark(std::size_t agent, const Slice& slice, const Value& worth) {
  if (!model().holds((worth >= 0 && worth <= value(agent, slice)).formula_, false))
    model_->end_with(BrokenRequirement(fmt::format(
        "{} cannot mark {} of {}, which is worth {} to her", agent_name(real_agent(agent)),
        model_->spelt(worth.form_), model_->spelt(slice.index_), model_->spelt(value(agent, slice).form_))));
  const std::size_t left = prefix(agent, slice, worth);
  model_->tell([&] {
    return fmt::format("{} marks {} in {}, as worth {}", agent_name(real_agent(agent)), model_->spelt(left),
                       model_->spelt(slice.index_), model_->spelt(worth.form_));
  });
  return {real_agent(agent), slice, {left, model_}, {model_->add_rest(slice.index_, left), model_}};
}

std::pair<Slice, Slice> Cake::trim(std::size_t agent, const Slice& slice, const Value& worth) {
  const Mark cut = mark(agent, slice, worth);
  return {cut.left(), cut.right()};
}

Slices Cake::split(std::size_t agent, const Slice& slice, std::size_t count) {
  if (count == 0 || count > most_parts) throw InputError("a split needs from 1 to 10000 parts");
  const Value worth = value(agent, slice);
  Slices parts;
  std::size_t done = Model::nothing;
  for (std::size_t k = 1; k <= count; ++k) {
    // Each cut is measured from the slice's own start, which keeps the roots of one split out of each other.
    const std::size_t next = k < count ? prefix(agent, slice, worth * Rational(k, count)) : slice.index_;
    if (k > 1 && k < count) model_->nest(done, next);
    parts.push_back({k == 1 ? next : model_->add_rest(next, done), model_});
    done = next;
  }
  model_->tell([&] {
    return fmt::format(
        "{} splits {} equally: {}", agent_name(real_agent(agent)), model_->spelt(slice.index_),
        detail::joined(detail::column_of(parts, [&](const Slice& s) { return model_->spelt(s.index_); }),
                       "; "));
  });
  return parts;
}

Slice Cake::join(const Slices& slices) {
  std::vector<std::size_t> parts = indices_of(slices);
  std::erase(parts, Model::nothing);
  if (parts.size() < 2) return {parts.empty() ? Model::nothing : parts[0], model_};
  require_apart(slices);
  return {model_->add_union(parts), model_};
}

std::size_t Cake::greatest(const std::vector<Value>& values) {
  if (values.empty()) throw InputError("there is nothing to choose from");
  if (values.size() == 1) return 0;
  const auto forms = detail::column_of(values, [&](const Value& value) { return form_of(value); });
  return model().choose(detail::fingerprint_of(forms), [&] {
    return first_winner_cases(forms.size(),
                              [&](std::size_t a, std::size_t b) { return detail::less(forms[b], forms[a]); });
  });
}

std::size_t Cake::favourite(std::size_t agent, const Slices& slices) {
  const std::size_t best =
      greatest(detail::column_of(slices, [&](const Slice& slice) { return value(agent, slice); }));
  if (slices.size() > 1)
    model_->tell([&] {
      return fmt::format("of {}, {} likes {} best", detail::counted(slices.size(), "slice"),
                         agent_name(real_agent(agent)), model_->spelt(slices[best].index_));
    });
  return best;
}

std::vector<std::size_t> Cake::ranking(std::size_t agent, const Slices& slices) {
  std::vector<Value> values =
      detail::column_of(slices, [&](const Slice& slice) { return value(agent, slice); });
  std::vector<std::size_t> rest = detail::indices(slices.size());
  std::vector<std::size_t> order;
  while (!rest.empty()) {
    const auto best = static_cast<std::ptrdiff_t>(greatest(values));
    order.push_back(rest[best]);
    rest.erase(rest.begin() + best);
    values.erase(values.begin() + best);
  }
  model().tell([&] {
    return fmt::format(
        "{} ranks: {}", agent_name(real_agent(agent)),
        detail::joined(
            detail::column_of(order, [&](std::size_t k) { return model_->spelt(slices[k].index_); }), "; "));
  });
  return order;
}

// A mark is the leftmost point with its value. So another lies to its left exactly if the marker values that
// one less, and no position need be known.
std::size_t Cake::deepest(const std::vector<Mark>& marks) {
  if (marks.empty()) throw InputError("there is no mark");
  std::size_t fingerprint = 0;
  for (const Mark& mark : marks) {
    if (index_of(mark.slice_) != index_of(marks[0].slice_))
      throw InputError("marks can be compared only on one slice");
    fingerprint = 31 * fingerprint + index_of(mark.left_);
  }
  const std::size_t first = model().choose(fingerprint, [&] {
    return first_winner_cases(marks.size(), [&](std::size_t a, std::size_t b) {
      const std::size_t marker = marks[b].agent_;
      return detail::less(model_->worths[marks[a].left_.index_][marker],
                          model_->worths[marks[b].left_.index_][marker]);
    });
  });
  for (const Mark& other : marks) {
    if (&other != &marks[first]) model_->nest(marks[first].left_.index_, other.left_.index_);
  }
  if (marks.size() > 1)
    model_->tell([&] {
      return fmt::format("of {} marks, that of {} is deepest", marks.size(), agent_name(marks[first].agent_));
    });
  return first;
}

void Cake::note(std::string_view text) {
  model().tell([&] { return std::string(text); });
}

}  // namespace equicut::cutting
