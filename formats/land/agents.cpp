#include "formats/land/agents.hpp"

#include <algorithm>
#include <map>

#include "equicut/messages.hpp"
#include "formats/land/limits.hpp"
#include "formats/read/names.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail::geojson {
namespace {

// Both lists are in the order of first appearance.
struct PropertyNames {
  explicit PropertyNames(const std::vector<WrittenFeature>& features) {
    for (const WrittenFeature& feature : features) {
      for (const auto& [key, value] : feature.property_list()) {
        const auto [entry, fresh] = is_numeric.try_emplace(key, false);
        if (fresh) all.push_back(key);
        if (value.is_number() && !std::exchange(entry->second, true)) numeric.push_back(in_quotes(key));
      }
      require_at_most(all.size(), max_properties, "properties");
    }
  }

  std::map<std::string, bool, std::less<>> is_numeric;
  std::vector<std::string> all;
  std::vector<std::string> numeric;  // In quotes.
};

std::vector<std::string> equal_agents(const land::ReadOptions& options) {
  if (!options.agents.empty()) throw InputError("give either --agents or --equal, and not both");
  if (options.values || options.fill) {
    throw InputError(fmt::format("{} has no use with --equal, where everyone values area alike",
                                 options.values ? "--values" : "--fill"));
  }
  if (*options.equal == 0) throw InputError("--equal needs at least 1 agent");
  require_at_most(*options.equal, max_agents, "agents");
  return default_names("agent", *options.equal);
}

[[noreturn]] void ask_for_agents(const PropertyNames& properties) {
  const std::string equal = "--equal N makes N agents who value area alike";
  if (properties.numeric.empty())
    throw InputError("no property is a number, so none can be an agent; " + equal);
  throw InputError(
      fmt::format("who are the agents? --agents A,B takes them from the numeric properties, and {}. The "
                  "numeric properties are {}",
                  equal, listed(properties.numeric, 40)));
}

// A number in quotes counts, since many exports write all properties as text.
std::optional<Rational> property_number(JsonSpan value) {
  if (value.is_number()) return Rational::parse(value.raw());
  if (!value.is_string()) return std::nullopt;
  try {
    return Rational::parse(value.text("a number"));
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

std::vector<std::string> choose_agents(const std::vector<WrittenFeature>& features,
                                       const land::ReadOptions& options) {
  if (options.equal) return equal_agents(options);
  const PropertyNames properties(features);
  if (options.agents.empty() || properties.all.empty()) ask_for_agents(properties);
  std::vector<std::string> names;
  for (const std::string& entry : options.agents) {
    if (properties.is_numeric.contains(entry)) {
      names.push_back(entry);
      continue;
    }
    for (const std::string_view part : split(entry, ',')) {
      const std::string_view name = properties.is_numeric.contains(part) ? part : trimmed(part);
      names.push_back(properties.all[index_of(name, properties.all, "property")]);
    }
  }
  require_instance_size(names.size(), features.size());
  require_distinct(names, "agent");
  if (!options.values) {
    throw InputError(
        "what do the values mean? --values rates takes them for each unit of area, such as a yield, and "
        "--values totals for the whole feature, such as a price or a count");
  }
  if (options.fill && options.fill->sign() < 0) throw InputError("--fill must not be negative");
  return names;
}

std::vector<Rational> PropertyValues::of(const WrittenFeature& feature, const land::Point& place) {
  auto properties = feature.property_list();
  std::ranges::sort(properties, {}, &JsonSpan::Member::key);
  std::vector<Rational> values;
  for (const std::string& name : names_) {
    const auto found = std::ranges::lower_bound(properties, name, {}, &JsonSpan::Member::key);
    const JsonSpan value = found != properties.end() && found->key == name ? found->value : JsonSpan();
    values.push_back(at_place(
        [&] {
          return fmt::format("{} at {}, property {}", feature.name(), place_text(place), in_quotes(name));
        },
        [&] { return read(value); }));
  }
  return values;
}

Rational PropertyValues::read(JsonSpan value) {
  if (const auto number = property_number(value)) {
    if (number->sign() < 0)
      throw InputError(fmt::format("the value {} is negative", in_quotes(value.text("a number"))));
    return *number;
  }
  if (!fill_) {
    const std::string cause =
        value.is_null()
            ? "the value is missing"
            : in_quotes(value.is_string() ? value.text("a value") : value.raw()) + " is not a number";
    throw InputError(cause + "; --fill 0 reads such values as 0");
  }
  ++filled_;
  return *fill_;
}

std::string PropertyValues::remark() const {
  return filled_ == 0 ? "" : fmt::format("; filled {} with {}", counted(filled_, "value"), fill_->str());
}

}  // namespace equicut::detail::geojson
