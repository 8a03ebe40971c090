#include "formats/read/names.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "equicut/messages.hpp"
#include "formats/read/limits.hpp"
#include "formats/text/unicode.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {

std::string agent_name(const JsonCursor& agent, std::size_t index) {
  const auto name = agent.is_object() ? agent.find("name") : std::nullopt;
  return name ? name->text() : default_name("agent", index);
}

bool is_own_form(const JsonCursor& root, const std::vector<std::string>& keys) {
  if (!root.is_object()) return false;
  const bool own = std::ranges::any_of(root.members(), [&](const JsonCursor& member) {
    const bool lists_objects = member.is_array() && member.size() > 0 && member.item(0).is_object();
    return lists_objects || std::ranges::count(keys, lower_case(member.key())) > 0;
  });
  if (own) root.allow(keys);
  return own;
}

std::vector<JsonCursor> agent_entries(const JsonCursor& agents, std::vector<std::string>& names) {
  std::vector<JsonCursor> entries;
  if (agents.is_object()) {
    entries = agents.members();
  } else if (agents.size() > 0 && !agents.item(0).is_array() && !agents.item(0).is_object()) {
    entries = {agents};  // A bare list of values is one agent.
  } else {
    entries = agents.map([](const JsonCursor& entry) { return entry; });
  }
  if (entries.empty()) agents.fail("there are no agents");
  require_at_most(entries.size(), max_agents, "agents");
  for (const JsonCursor& entry : entries) {
    names.push_back(agents.is_object() ? std::string(entry.key()) : agent_name(entry, names.size()));
  }
  return entries;
}

NameIndex::NameIndex(const std::vector<std::string>& names, std::string_view kind)
    : names_(names), kind_(kind) {
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (const auto [earlier, fresh] = index_.emplace(names[i], i); !fresh) {
      throw InputError(fmt::format("{}s {} and {} are both called {}", kind, earlier->second + 1, i + 1,
                                   in_quotes(names[i])));
    }
  }
}

std::optional<std::size_t> NameIndex::find(std::string_view name) const {
  const auto found = index_.find(name);
  return found == index_.end() ? std::nullopt : std::optional(found->second);
}

std::size_t NameIndex::at(std::string_view name) const {
  const auto found = find(name);
  return found ? *found : index_of(name, names_, kind_);
}

void require_distinct(const std::vector<std::string>& names, std::string_view kind) {
  static_cast<void>(NameIndex(names, kind));
}

std::vector<JsonCursor> entries_by_agent(const JsonCursor& agents, const std::vector<std::string>& names) {
  if (agents.size() != names.size()) {
    agents.fail(fmt::format("the result has {}, but the instance has {}", counted(agents.size(), "agent"),
                            names.size()));
  }
  const NameIndex index(names, "agent");
  std::vector<JsonCursor> entries(names.size(), agents);
  std::vector<bool> seen(names.size());
  for (std::size_t i = 0; i < names.size(); ++i) {
    const JsonCursor entry = agents.item(i);
    const auto name = entry.find("name");
    const std::string& given = name ? name->text() : names[i];
    const std::size_t agent = entry.here([&] { return index.at(given); });
    if (seen[agent]) entry.fail(fmt::format("agent {} appears twice", in_quotes(given)));
    seen[agent] = true;
    entries[agent] = entry;
    entries[agent].belongs_to(names[agent]);
  }
  return entries;
}

std::string first_few(std::string_view kind, const std::vector<std::string>& names) {
  std::vector<std::string> shown(names.size());
  for (std::size_t i = 0; i < std::min<std::size_t>(names.size(), 5); ++i) shown[i] = shortened(names[i], 30);
  return fmt::format("; {}s: {}", kind, listed(shown, 4));
}

}  // namespace equicut::detail
