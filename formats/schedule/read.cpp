// From a file to a poll, and from a result to its seating.

#include "equicut/schedule/read.hpp"

#include <set>

#include <fmt/format.h>

#include "formats/read/goods_readers.hpp"
#include "formats/read/names.hpp"
#include "formats/read/roster.hpp"
#include "formats/read/source.hpp"
#include "formats/schedule/slots.hpp"
#include "formats/schedule/table.hpp"
#include "lib/cake/grid.hpp"
#include "lib/indices.hpp"
#include "lib/phrases.hpp"

namespace equicut::schedule {
namespace {

constexpr std::size_t most_seats = 1'000'000'000;

Poll poll_of_goods(const GoodsInstance& goods) {
  Poll poll{.slots = {}, .people = {}, .roles = goods.roles};
  if (goods.items.size() != common_items(goods.agents)) throw InputError("each item needs a name");
  for (const std::string& item : goods.items) poll.slots.push_back({item});
  for (const Valuation& agent : goods.agents) {
    Person& person = poll.people.emplace_back(Person{goods.names.at(poll.people.size())});
    for (std::size_t item = 0; item < agent.size(); ++item) {
      if (agent[item] > 0) person.answers.push_back({item, agent[item]});
    }
  }
  detail::date_by_names(poll);
  return poll;
}

std::vector<Interval> cells_of(const CakeInstance& cake) {
  const Interval whole = common_cake(cake.agents);
  if (cake.cells > 0) return detail::equal_cells(whole, cake.cells);
  std::set<Rational> breaks{whole.left};
  for (std::size_t label = 0; label < cake.axis.labels.size(); ++label) breaks.insert(label);
  for (const Density& agent : cake.agents) {
    for (const Cell& cell : agent.cells()) breaks.insert(cell.right);
  }
  detail::require_instance_size(cake.agents.size(), breaks.size());
  std::vector<Interval> cells;
  for (auto left = breaks.begin(), right = std::next(left); right != breaks.end(); left = right++) {
    const auto values_it = [&](const Density& agent) { return agent.value({*left, *right}) > 0; };
    if (!cake.axis.labels.empty() || std::ranges::any_of(cake.agents, values_it))
      cells.push_back({*left, *right});
  }
  return cells;
}

Poll poll_of_cake(const CakeInstance& cake) {
  Poll poll{.slots = {}, .people = {}, .axis = cake.axis, .roles = cake.roles};
  if (!cake.axis.timezone.empty()) poll.utc_offset = cake.axis.offset;
  for (const Interval& cell : cells_of(cake)) poll.slots.push_back({"", 1, cell});
  for (const Density& agent : cake.agents) {
    Person& person = poll.people.emplace_back(Person{cake.names.at(poll.people.size())});
    for (std::size_t s = 0; s < poll.slots.size(); ++s) {
      const Interval& cell = *poll.slots[s].span;
      if (const Rational value = agent.value({cell}); value > 0)
        person.answers.push_back({s, value / cell.length()});
    }
  }
  detail::name_by_spans(poll);
  if (cake.axis.kind == Axis::Kind::labels && cake.axis.labels.size() == poll.slots.size()) {
    for (std::size_t s = 0; s < poll.slots.size(); ++s) poll.slots[s] = {cake.axis.labels[s]};
    poll.axis = {};
    detail::date_by_names(poll);
  }
  return poll;
}

Poll chosen_from(const GoodsInstance& all, const ReadOptions& options) {
  detail::require_no_table_options(options);
  GoodsInstance goods{{}, {}, all.items, all.summary};
  if (goods.items.empty()) goods.items = detail::default_names("item", common_items(all.agents));
  detail::choose_agents(goods, all.names, options, [&](std::size_t i) { return all.agents[i]; });
  Poll poll = poll_of_goods(goods);
  poll.summary = goods.summary;
  return poll;
}

Poll from_spliddit(std::string_view text, const ReadOptions& options) {
  const auto [rows, copies] = detail::parse_spliddit(text);
  Poll poll =
      chosen_from({detail::default_names("agent", rows.size()), {rows.begin(), rows.end()}, {}}, options);
  for (std::size_t s = 0; s < copies.size(); ++s) poll.slots[s].seats = copies[s];
  poll.summary += "; the copies of an item are its seats";
  return poll;
}

// fairpyx gives one number for all, a list, or a map from names. One that is not listed has no entry.
std::map<std::string, std::size_t> capacities_in(const detail::JsonCursor& given,
                                                 const std::vector<std::string>& names) {
  std::map<std::string, std::size_t> capacities;
  if (given.is_array() && given.size() != names.size())
    given.fail(fmt::format("expected {} numbers", names.size()));
  for (std::size_t k = 0; k < names.size() && !given.is_object(); ++k)
    capacities[names[k]] = (given.is_array() ? given.item(k) : given).count(most_seats);
  for (const detail::JsonCursor& member :
       given.is_object() ? given.members() : std::vector<detail::JsonCursor>())
    capacities[std::string(member.key())] = member.count(most_seats);
  for (const std::string& name : names) {
    if (!capacities.contains(name)) given.fail("there is none for " + detail::in_quotes(name));
  }
  return capacities;
}

void refuse_conflicts(Poll& poll, const detail::JsonCursor& conflicts) {
  for (Person& person : poll.people) {
    const auto own = conflicts.find(person.name);
    const std::vector<std::string> refused = own ? own->texts() : std::vector<std::string>();
    std::erase_if(person.answers, [&](const Answer& answer) {
      return std::ranges::count(refused, poll.slots[answer.slot].name) > 0;
    });
  }
  poll.summary += "; agent_conflicts are refusals";
}

Poll from_goods_json(const Json& json, const ReadOptions& options) {
  const bool is_fairpyx = json.find("valuations") != nullptr;
  if (!is_fairpyx) return chosen_from(detail::goods_from_json(json), options);
  Json::Object rest = *json.get_if<Json::Object>();
  std::erase_if(rest, [](const auto& member) {
    return member.key == "item_capacities" || member.key == "agent_capacities" ||
           member.key == "agent_conflicts";
  });
  const GoodsInstance all = detail::goods_from_json(std::move(rest));
  Poll poll = chosen_from(all, options);
  const detail::JsonCursor root(json);
  if (const auto given = root.find("item_capacities")) {
    auto seats = capacities_in(*given, detail::column_of(poll.slots, &Slot::name));
    for (Slot& slot : poll.slots) slot.seats = seats.extract(slot.name).mapped();
    // Nobody has listed these, so their seats stay empty.
    for (const auto& [name, count] : seats) poll.slots.push_back({name, count});
    if (!seats.empty()) poll.axis = {};
    poll.summary += "; seats from item_capacities";
  }
  if (const auto given = root.find("agent_capacities")) {
    const auto limits = capacities_in(*given, all.names);
    for (Person& person : poll.people) person.at_most = limits.at(person.name);
    poll.summary += "; limits from agent_capacities";
  }
  if (const auto given = root.find("agent_conflicts")) refuse_conflicts(poll, *given);
  return poll;
}

Poll from_other_file(detail::Source& source, const ReadOptions& options) {
  if (!source.holds_goods()) return poll_of_cake(source.cake<Rational>());
  if (source.json()) return from_goods_json(*source.json(), options);
  if (detail::is_preflib(source.text()))
    return chosen_from(detail::goods_from_preflib(source.text(), options), options);
  return from_spliddit(source.text(), options);
}

// The result may list its slots in another order, or call them otherwise.
std::vector<std::size_t> slots_listed(const detail::JsonCursor& root, const detail::NameIndex& index,
                                      std::size_t count) {
  const auto listed = root.find("slots");
  if (!listed) return detail::indices(count);
  const auto places = listed->map([&](const detail::JsonCursor& slot) {
    const auto name = slot.is_object() ? slot.find("name") : slot;
    return name ? index.find(name->text()) : std::nullopt;
  });
  if (std::ranges::count(places, std::optional<std::size_t>()) == 0)
    return detail::column_of(places, [](const auto& place) { return *place; });
  if (places.size() != count)
    listed->fail(
        fmt::format("the result has {}, but the poll has {}", detail::counted(places.size(), "slot"), count));
  for (std::size_t s = 0; s < count; ++s) {
    if (places[s] && places[s] != s)
      listed->item(s).fail("some slots have other names than in the poll, and this one has another place");
  }
  return detail::indices(count);
}

}  // namespace

Poll poll_of(const Instance& instance) {
  if (const auto* goods = std::get_if<GoodsInstance>(&instance)) return poll_of_goods(*goods);
  if (const auto* cake = std::get_if<CakeInstance>(&instance)) return poll_of_cake(*cake);
  throw InputError("a schedule needs rational values");
}

Poll read_poll(std::string_view bytes, const Terms& terms, const ReadOptions& options) {
  if (options.polyline) throw InputError("--polyline does not apply to a schedule");
  detail::Source source(bytes, options);
  Terms rest = terms;
  Poll poll;
  if (source.is_table()) {
    const auto take_name = [](std::string& term, const char* flag) {
      return at_place([&] { return flag; }, [&] { return detail::seats_in(term); }) ? ""
                                                                                    : std::exchange(term, "");
    };
    const std::string seats = take_name(rest.seats, "--seats");
    const std::string limits = take_name(rest.at_most, "--at-most");
    source.with_grid(
        [&](const detail::Grid& grid) { poll = detail::poll_from_table(grid, options, seats, limits); });
  } else {
    poll = from_other_file(source, options);
  }
  poll.summary = fmt::format("{} {} and {}{}{}; people{}{}", poll.people.size(),
                             poll.people.size() == 1 ? "person" : "people",
                             detail::counted(poll.slots.size(), "slot"), poll.summary, source.remarks(),
                             detail::first_few("", detail::column_of(poll.people, &Person::name)).substr(3),
                             detail::first_few("slot", detail::column_of(poll.slots, &Slot::name)));
  poll = with_terms(std::move(poll), rest);
  poll.terms = terms;
  return poll;
}

Seating read_seating(const Json& result, const Poll& poll) {
  const detail::JsonCursor root(result);
  root.require_known_format();
  const std::vector<std::string> names = detail::column_of(poll.people, &Person::name);
  const std::vector<std::string> slots = detail::column_of(poll.slots, &Slot::name);
  const detail::NameIndex index(slots, "slot");
  const std::vector<std::size_t> listed = slots_listed(root, index, slots.size());
  const detail::JsonCursor agents = root["agents"];
  Seating seating;
  for (const detail::JsonCursor& entry : detail::entries_by_agent(agents, names)) {
    seating.push_back(entry["slots"].map([&](const detail::JsonCursor& slot) {
      if (slot.json().get_if<std::string>() != nullptr)
        return slot.here([&] { return index.at(slot.text()); });
      const std::size_t place = slot.count(most_seats);
      if (place >= listed.size()) slot.fail(fmt::format("there is no slot {}; they count from 0", place));
      return listed[place];
    }));
  }
  return seating;
}

}  // namespace equicut::schedule
