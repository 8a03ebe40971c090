// A schedule is a circulation through one hub:
//
//     hub --(her 1st, 2nd, ... seat)--> person --(an answer)--> slot --(its seats)--> hub
//
// A person's k-th seat costs k - K, where K exceeds every load. All such costs are negative, so the cheapest
// circulation fills the most seats. They also rise with k, so it has the least sum of squared loads, and for
// these loads that is the same as Lorenz dominance (Frank and Murota, 2022). The values come second.

#include "equicut/schedule/schedule.hpp"

#include <algorithm>
#include <map>

#include "algorithms/schedule/circulation.hpp"
#include "algorithms/schedule/reasons.hpp"
#include "equicut/messages.hpp"
#include "lib/job.hpp"
#include "lib/number/integer.hpp"
#include "lib/phrases.hpp"

namespace equicut::schedule {
namespace {

const std::vector<std::string>& preferences() {
  static const std::vector<std::string> names{"total", "worst-off"};
  return names;
}

class Network {
 public:
  Network(const Poll& poll, const Control& control)
      : poll_(poll), control_(control), flow_(1 + poll.people.size() + poll.slots.size()) {
    require_valid(poll);
    const std::size_t people = poll.people.size();
    std::uint64_t answers = 0;
    for (const Person& person : poll.people) answers += person.answers.size();
    detail::require_memory(control, detail::times(answers + people + poll.slots.size(), 250), "the schedule");
    for (std::size_t p = 0; p < people; ++p) {
      const Person& person = poll.people[p];
      for (std::size_t k = 1; k <= std::min(person.answers.size(), person.at_most.value_or(SIZE_MAX)); ++k)
        add(0, 1 + p, p, k);
    }
    first_answer_ = flow_.arcs();
    for (std::size_t p = 0; p < people; ++p) {
      for (std::size_t k = 0; k < poll.people[p].answers.size(); ++k)
        add(1 + p, 1 + people + poll.people[p].answers[k].slot, p, k);
    }
    // One more than can be used is as good as any number, and fits the solver's integers.
    for (std::size_t s = 0; s < poll.slots.size(); ++s)
      flow_.add_arc(1 + people + s, 0, std::min(poll.slots[s].seats, people + 1));
  }

  std::vector<Rational> even_out_loads() {
    return by_seats([&](std::size_t, std::size_t k) { return Rational(k) - (poll_.slots.size() + 1); });
  }

  std::vector<Rational> raise_values(Prefer prefer) {
    std::map<Rational, Rational> costs;
    for (const Person& person : poll_.people) {
      for (const Answer& answer : person.answers) costs.try_emplace(answer.value);
    }
    if (costs.size() < 2) return std::vector<Rational>(1 + poll_.people.size() + poll_.slots.size());
    const Rational unit = prefer == Prefer::total ? price_by_loss(costs) : price_by_rank(costs);
    std::vector<Rational> potentials =
        by_answers([&](std::size_t, const Answer& answer) { return costs.at(answer.value); });
    for (Rational& potential : potentials) potential *= unit;
    return potentials;
  }

  void favour_earlier_people() {
    by_seats([](std::size_t person, std::size_t) { return Rational(person); });
  }

  void keep_seats_of(Seating given) {
    for (auto& own : given) std::ranges::sort(own);
    by_answers([&](std::size_t person, const Answer& answer) {
      return Rational(std::ranges::binary_search(given[person], answer.slot) ? 0 : 1);
    });
  }

  [[nodiscard]] Seating seating() const {
    Seating seating(poll_.people.size());
    for (std::size_t arc = first_answer_; arc < uses_.size(); ++arc) {
      if (flow_.carries_flow(arc)) seating[uses_[arc].person].push_back(answer_of(arc).slot);
    }
    return seating;
  }

 private:
  // An arc stands for a person's k-th seat, or for her answer with the index k.
  struct Use {
    std::uint32_t person;
    std::uint32_t k;
  };

  void add(std::size_t from, std::size_t to, std::size_t person, std::size_t k) {
    flow_.add_arc(from, to, 1);
    uses_.push_back({static_cast<std::uint32_t>(person), static_cast<std::uint32_t>(k)});
  }
  [[nodiscard]] const Answer& answer_of(std::size_t arc) const {
    return poll_.people[uses_[arc].person].answers[uses_[arc].k];
  }

  template <class Cost>
  std::vector<Rational> by_seats(const Cost& cost) {
    return flow_.minimise(
        [&](std::size_t arc) { return arc < first_answer_ ? cost(uses_[arc].person, uses_[arc].k) : 0; });
  }
  template <class Cost>
  std::vector<Rational> by_answers(const Cost& cost) {
    return flow_.minimise([&](std::size_t arc) {
      return arc >= first_answer_ && arc < uses_.size() ? cost(uses_[arc].person, answer_of(arc)) : 0;
    });
  }

  void require_room_for(std::size_t costs, std::size_t bits) const {
    detail::require_memory(control_,
                           detail::times(costs + 3 * (poll_.people.size() + poll_.slots.size()), bits / 8),
                           "the schedule", "fewer different values need less");
  }

  // A seat costs what it lacks of the greatest value, in a unit that makes all costs whole. Returns the unit.
  Rational price_by_loss(std::map<Rational, Rational>& costs) const {
    const Rational top = costs.rbegin()->first;
    Rational unit = top - costs.begin()->first;
    for (const auto& entry : costs) unit = detail::gcd(unit, top - entry.first);
    require_room_for(costs.size(), unit.bits() + top.bits());
    for (auto& [value, cost] : costs) cost = (top - value) / unit;
    return unit;
  }

  // One seat of a value costs more than all the seats that one cycle of changes can have at higher values.
  Rational price_by_rank(std::map<Rational, Rational>& costs) const {
    const Rational base = std::min(poll_.people.size(), poll_.slots.size()) + 1;
    require_room_for(costs.size(), costs.size() * base.bits());
    Rational power = 1;
    for (auto entry = costs.rbegin(); entry != costs.rend(); ++entry, power *= base)
      entry->second = power - 1;
    return 1;
  }

  const Poll& poll_;
  const Control& control_;
  detail::Circulation flow_;
  std::vector<Use> uses_;
  std::size_t first_answer_ = 0;
};

template <class BreakTies>
Schedule solve(const Poll& poll, Prefer prefer, const Control& control, const BreakTies& break_ties) {
  const detail::Job job(control);
  job.begin("aims", 3);
  Network network(poll, control);
  const std::vector<Rational> loads = network.even_out_loads();
  job.advance();
  const std::vector<Rational> values = network.raise_values(prefer);
  job.advance();
  break_ties(network);
  job.advance();
  Schedule schedule{prefer, network.seating()};
  for (std::size_t node = 1; node < loads.size(); ++node) {
    auto& potentials = node <= poll.people.size() ? schedule.certificate.people : schedule.certificate.slots;
    potentials.push_back({loads[node], values[node]});
  }
  schedule.reasons = detail::reasons_for(poll, schedule.seating);
  return schedule;
}

}  // namespace

std::string_view name_of(Prefer prefer) { return detail::name_among(preferences(), prefer); }

Prefer prefer_named(std::string_view name) {
  return static_cast<Prefer>(index_of(name, preferences(), "preference"));
}

Schedule best_schedule(const Poll& poll, Prefer prefer, const Control& control) {
  return solve(poll, prefer, control, [&](Network& network) {
    // Otherwise a person could steer the solver's choice between equal loads by refusing slots.
    if (is_yes_no(poll)) network.favour_earlier_people();
  });
}

Schedule nearest_best_schedule(const Poll& poll, const Seating& given, Prefer prefer,
                               const Control& control) {
  people_by_slot(poll, given);  // It throws for what is not allowed.
  return solve(poll, prefer, control, [&](Network& network) { network.keep_seats_of(given); });
}

}  // namespace equicut::schedule
