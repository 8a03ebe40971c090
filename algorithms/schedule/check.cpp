#include "equicut/schedule/check.hpp"

#include <algorithm>
#include <map>

namespace equicut::schedule {
namespace {

// The cost of a seat for aim 4, by its value.
std::map<Rational, Rational> seat_costs(const Poll& poll, const Schedule& schedule) {
  std::map<Rational, Rational> costs;
  for (const Person& person : poll.people) {
    for (const Answer& answer : person.answers) costs[answer.value] = 0;
  }
  Rational weight = 1;
  for (auto entry = costs.rbegin(); entry != costs.rend(); ++entry) {
    entry->second = schedule.prefer == Prefer::total ? costs.rbegin()->first - entry->first : weight - 1;
    if (schedule.prefer == Prefer::worst_off) weight *= std::min(poll.people.size(), poll.slots.size()) + 1;
  }
  return costs;
}

// An arc with room must not be worth using more, nor an arc with flow worth using less.
bool is_settled(const Potential& cost, const Potential& from, const Potential& to, bool has_room,
                bool has_flow) {
  int sign = (cost.load + from.load - to.load).sign();
  if (sign == 0) sign = (cost.value + from.value - to.value).sign();
  return !(has_room && sign < 0) && !(has_flow && sign > 0);
}

bool has(const std::vector<std::size_t>& sorted, std::size_t index) {
  return std::ranges::binary_search(sorted, index);
}

bool is_set_below(const std::vector<std::size_t>& indices, std::size_t count) {
  return std::ranges::adjacent_find(indices, std::greater_equal()) == indices.end() &&
         (indices.empty() || indices.back() < count);
}

struct Count {
  std::size_t bound = 0;  // From the poll alone.
  std::size_t actual = 0;
};

Count count_in_slots(const Poll& poll, const Seating& holders, const Seating& acceptors,
                     const Reason& reason) {
  Count count;
  for (const std::size_t p : reason.people) count.bound += poll.people[p].at_most.value_or(poll.slots.size());
  for (const std::size_t s : reason.slots) {
    for (const std::size_t p : acceptors[s]) count.bound += has(reason.people, p) ? 0U : 1U;
    count.actual += holders[s].size();
  }
  return count;
}

Count count_for_people(const Poll& poll, const Seating& seating, const Reason& reason) {
  Count count;
  for (const std::size_t s : reason.slots) count.bound += poll.slots[s].seats;
  for (const std::size_t p : reason.people) {
    for (const Answer& answer : poll.people[p].answers)
      count.bound += has(reason.slots, answer.slot) ? 0U : 1U;
    count.actual += seating[p].size();
  }
  return count;
}

bool is_sound(const Poll& poll, const Seating& seating, const Seating& holders, const Seating& acceptors,
              const Reason& reason) {
  const bool of_slots = reason.kind == Reason::Kind::empty_seats;
  if (!is_set_below(reason.people, seating.size()) || !is_set_below(reason.slots, holders.size()) ||
      reason.about.empty() || !std::ranges::includes(of_slots ? reason.slots : reason.people, reason.about))
    return false;
  if (reason.kind == Reason::Kind::own_limit)
    return std::ranges::all_of(reason.people, [&](std::size_t p) {
      return poll.people[p].at_most == reason.most && seating[p].size() == reason.most;
    });
  const Count count =
      of_slots ? count_in_slots(poll, holders, acceptors, reason) : count_for_people(poll, seating, reason);
  if (count.bound != reason.most || count.actual != reason.most) return false;
  // The group has too few seats for all its members to have more than she does.
  return of_slots || std::ranges::all_of(reason.about, [&](std::size_t p) {
           return reason.most < reason.people.size() * (seating[p].size() + 1);
         });
}

}  // namespace

Verdict<Seat> check_accepted(const Poll& poll, const Seating& seating) {
  require_valid(poll);
  people_by_slot(poll, seating);  // It throws for what is not allowed.
  for (std::size_t p = 0; p < seating.size(); ++p) {
    for (const std::size_t slot : seating[p]) {
      if (poll.people[p].value(slot) == 0) return Verdict<Seat>::failure({p, slot});
    }
  }
  return {};
}

Verdict<Excess> check_limits(const Poll& poll, const Seating& seating) {
  const Seating holders = people_by_slot(poll, seating);
  for (std::size_t s = 0; s < holders.size(); ++s) {
    if (const auto twice = std::ranges::adjacent_find(holders[s]); twice != holders[s].end())
      return Verdict<Excess>::failure({*twice, s});
    if (holders[s].size() > poll.slots[s].seats) return Verdict<Excess>::failure({.slot = s});
  }
  for (std::size_t p = 0; p < seating.size(); ++p) {
    if (seating[p].size() > poll.people[p].at_most.value_or(SIZE_MAX))
      return Verdict<Excess>::failure({.person = p});
  }
  return {};
}

Verdict<Envy> check_efx(const Poll& poll, const Seating& seating) {
  require_valid(poll);
  Seating holders = people_by_slot(poll, seating);
  const auto load = [&](std::size_t p) { return seating[p].size(); };
  for (auto& people : holders) std::ranges::stable_sort(people, std::greater(), load);
  for (std::size_t p = 0; p < seating.size(); ++p) {
    if (poll.people[p].at_most == load(p)) continue;
    // Someone with two seats more can lose one, and still keep more that she accepts than she has.
    std::map<std::size_t, std::size_t> accepted;
    for (const Answer& answer : poll.people[p].answers) {
      for (const std::size_t other : holders[answer.slot]) {
        if (load(other) < load(p) + 2) break;
        if (++accepted[other] > load(p)) return Verdict<Envy>::failure({p, other});
      }
    }
  }
  return {};
}

bool is_certified(const Poll& poll, const Schedule& schedule) {
  const auto& [people, slots] = schedule.certificate;
  if (!check_accepted(poll, schedule.seating) || !check_limits(poll, schedule.seating) ||
      people.size() != poll.people.size() || slots.size() != poll.slots.size())
    return false;
  const Seating holders = people_by_slot(poll, schedule.seating);
  const std::map<Rational, Rational> costs = seat_costs(poll, schedule);
  const Potential hub;
  const auto kth_seat = [&](std::size_t k) { return Potential{Rational(k) - (poll.slots.size() + 1), 0}; };
  bool settled = true;
  for (std::size_t p = 0; p < people.size(); ++p) {
    const Person& person = poll.people[p];
    // Her seats get dearer, so only the last that she has and the next one matter.
    const std::size_t load = schedule.seating[p].size();
    const bool has_room = load < person.answers.size() && person.at_most != load;
    settled = settled && is_settled(kth_seat(load), hub, people[p], false, load > 0) &&
              is_settled(kth_seat(load + 1), hub, people[p], has_room, false);
    for (const auto& [slot, value] : person.answers) {
      const bool holds = has(holders[slot], p);
      settled = settled && is_settled({0, costs.at(value)}, people[p], slots[slot], !holds, holds);
    }
  }
  for (std::size_t s = 0; s < slots.size(); ++s)
    settled = settled &&
              is_settled({}, slots[s], hub, holders[s].size() < poll.slots[s].seats, !holders[s].empty());
  return settled;
}

bool has_sound_reasons(const Poll& poll, const Schedule& schedule) {
  require_valid(poll);
  const Seating& seating = schedule.seating;
  const Seating holders = people_by_slot(poll, seating);
  Seating acceptors(poll.slots.size());
  std::size_t highest = 1;
  for (std::size_t p = 0; p < seating.size(); ++p) {
    for (const Answer& answer : poll.people[p].answers) acceptors[answer.slot].push_back(p);
    highest = std::max(highest, seating[p].size());
  }
  std::vector<bool> slot_explained(holders.size());
  std::vector<bool> person_explained(seating.size());
  for (const Reason& reason : schedule.reasons) {
    if (!is_sound(poll, seating, holders, acceptors, reason)) return false;
    for (const std::size_t k : reason.about)
      (reason.kind == Reason::Kind::empty_seats ? slot_explained : person_explained)[k] = true;
  }
  for (std::size_t s = 0; s < holders.size(); ++s) {
    if (slot_explained[s] != (holders[s].size() < poll.slots[s].seats)) return false;
  }
  for (std::size_t p = 0; p < seating.size(); ++p) {
    if (person_explained[p] != (seating[p].size() < highest)) return false;
  }
  return true;
}

}  // namespace equicut::schedule
