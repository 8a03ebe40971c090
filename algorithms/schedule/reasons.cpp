// Each reason is a minimum cut. Someone who wants another seat could take one from its holder, who could take
// one from somebody else, and so on. All whom such chains reach make up her group. For an empty seat, the
// chains run the other way.

#include "algorithms/schedule/reasons.hpp"

#include <algorithm>
#include <map>

#include <boost/pending/disjoint_sets.hpp>

namespace equicut::detail {
namespace {

using schedule::Reason;
using Links = std::vector<std::vector<std::size_t>>;

// The nodes are the people, and then the slots. What the seeds reach falls into groups without links between.
std::vector<Reason> groups_reached(const Links& links, std::size_t people,
                                   const std::vector<std::size_t>& seeds, Reason::Kind kind) {
  boost::disjoint_sets_with_storage<> sets(links.size());
  std::vector<bool> seen(links.size());
  std::vector<std::size_t> reached = seeds;
  for (const std::size_t seed : seeds) seen[seed] = true;
  for (std::size_t k = 0; k < reached.size(); ++k) {
    for (const std::size_t next : links[reached[k]]) {
      sets.union_set(reached[k], next);
      if (!seen[next]) reached.push_back(next);
      seen[next] = true;
    }
  }
  std::vector<Reason> groups;
  std::map<std::size_t, std::size_t> place;
  for (const std::size_t seed : seeds) {
    const auto [entry, is_new] = place.try_emplace(sets.find_set(seed), groups.size());
    if (is_new) groups.push_back({kind});
    groups[entry->second].about.push_back(seed < people ? seed : seed - people);
  }
  std::ranges::sort(reached);
  for (const std::size_t node : reached) {
    Reason& group = groups[place.at(sets.find_set(node))];
    (node < people ? group.people : group.slots).push_back(node < people ? node : node - people);
  }
  return groups;
}

// Forwards, a person leads to the slots that she could still take, and a slot to those who hold it.
Links links_of(const schedule::Poll& poll, const schedule::Seating& seating, bool forwards) {
  const std::size_t people = poll.people.size();
  Links links(people + poll.slots.size());
  for (std::size_t p = 0; p < people; ++p) {
    for (const auto& answer : poll.people[p].answers) {
      if (std::ranges::binary_search(seating[p], answer.slot) == forwards) {
        links[people + answer.slot].push_back(p);
      } else {
        links[p].push_back(people + answer.slot);
      }
    }
  }
  return links;
}

std::vector<Reason> reasons_for_empty_seats(const schedule::Poll& poll, const schedule::Seating& seating) {
  const schedule::Seating holders = people_by_slot(poll, seating);
  std::vector<std::size_t> seeds;
  for (std::size_t s = 0; s < holders.size(); ++s) {
    if (holders[s].size() < poll.slots[s].seats) seeds.push_back(seating.size() + s);
  }
  std::vector<Reason> reasons =
      groups_reached(links_of(poll, seating, false), seating.size(), seeds, Reason::Kind::empty_seats);
  for (Reason& reason : reasons) {
    for (const std::size_t s : reason.slots) reason.most += holders[s].size();
  }
  return reasons;
}

}  // namespace

std::vector<Reason> reasons_for(const schedule::Poll& poll, const schedule::Seating& seating) {
  std::vector<Reason> reasons = reasons_for_empty_seats(poll, seating);
  std::size_t highest = 1;
  for (const auto& own : seating) highest = std::max(highest, own.size());
  std::map<std::size_t, std::vector<std::size_t>> wanting;
  std::map<std::size_t, std::vector<std::size_t>> sated;
  for (std::size_t p = 0; p < seating.size(); ++p) {
    const std::size_t load = seating[p].size();
    if (load < highest) (poll.people[p].at_most == load ? sated : wanting)[load].push_back(p);
  }
  const Links links = links_of(poll, seating, true);
  for (const auto& entry : wanting) {
    for (Reason& reason : groups_reached(links, seating.size(), entry.second, Reason::Kind::scarce_seats)) {
      for (const std::size_t p : reason.people) reason.most += seating[p].size();
      reasons.push_back(std::move(reason));
    }
  }
  for (const auto& [load, people] : sated)
    reasons.push_back({Reason::Kind::own_limit, people, people, {}, load});
  return reasons;
}

}  // namespace equicut::detail
