#include "formats/read/roster.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "equicut/messages.hpp"
#include "formats/read/names.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {

std::vector<std::size_t> Roster::named(const std::vector<std::string>& entries) const {
  std::vector<std::size_t> indices;
  for (const std::string& entry : entries) {
    const bool whole = std::ranges::count(names_, entry) > 0;
    for (const std::string_view part : whole ? std::vector<std::string_view>{entry} : split(entry, ',')) {
      const std::string_view name = whole ? part : trimmed(part);
      indices.push_back(index_of(name, names_, "agent"));
      if (std::ranges::count(names_, name) > 1) {
        throw InputError("several agents are called " + in_quotes(name));
      }
    }
  }
  return indices;
}

std::vector<std::size_t> Roster::chosen() {
  std::vector<std::size_t> order = named(options_.agents);
  std::vector<bool> wanted(names_.size(), order.empty());
  for (const std::size_t i : order) {
    if (wanted[i]) throw InputError("--agents names " + in_quotes(names_[i]) + " twice");
    wanted[i] = true;
    passed_over_.erase(i);
  }
  for (std::size_t i = 0; i < names_.size() && options_.agents.empty(); ++i) order.push_back(i);
  for (const std::size_t i : named(options_.exclude)) wanted[i] = false;
  for (std::size_t i = 0; i < names_.size(); ++i) {
    if (!wanted[i] && passed_over_.insert(i).second) left_out_["asked"].push_back(in_quotes(names_[i]));
  }
  std::erase_if(order, [&](std::size_t i) { return passed_over_.contains(i); });
  return order;
}

std::vector<std::string> Roster::read(const std::function<bool(std::size_t)>& take) {
  std::vector<std::string> taken;
  std::vector<std::string> worthless;
  for (const std::size_t i : chosen()) {
    if (taken.size() == options_.first) {
      left_out_["asked"].push_back(in_quotes(names_[i]));
    } else if (take(i)) {
      taken.push_back(names_[i]);
    } else {
      worthless.push_back(in_quotes(names_[i]));
    }
  }
  if (!worthless.empty() && !options_.drop_zero) {
    throw WorthlessError(fmt::format("{} {} {} nothing; --drop-zero leaves such agents out",
                                     worthless.size() == 1 ? "agent" : "agents", listed(worthless),
                                     worthless.size() == 1 ? "values" : "value"));
  }
  if (!worthless.empty()) left_out_["valuing nothing"] = worthless;
  if (taken.empty()) throw InputError("there are no agents" + remarks());
  require_distinct(taken, "agent");
  return taken;
}

std::string Roster::remarks() const {
  std::string text;
  for (const auto& [reason, names] : left_out_) {
    text += fmt::format("; left out as {}: {}", reason, listed(names, 4));
  }
  return text;
}

void require_no_table_options(const ReadOptions& options) {
  for (const auto& [given, flag] : {std::pair{options.separator.has_value(), "--separator"},
                                    {options.decimal.has_value(), "--decimal"},
                                    {options.header_rows.has_value(), "--header-rows"},
                                    {options.agents_in.has_value(), "--agents-in"},
                                    {options.rows.has_value(), "--rows"},
                                    {options.axis != ReadOptions::AxisColumn::detect, "--axis"},
                                    {options.dates.has_value(), "--dates"},
                                    {options.fill.has_value(), "--fill"},
                                    {options.polyline, "--polyline"},
                                    {!options.long_columns.empty(), "--long"},
                                    {!options.scale.empty(), "--scale"},
                                    {options.ranked, "--ranked"},
                                    {options.ranks, "--ranks"},
                                    {options.scores, "--scores"},
                                    {options.ticks, "--ticks"},
                                    {!options.keep.empty(), "--keep"},
                                    {options.days.has_value(), "--days"},
                                    {!options.names.empty(), "--names"},
                                    {!options.ignore.empty(), "--ignore"},
                                    {!options.missing.empty(), "--missing"},
                                    {!options.timezone.empty(), "--timezone"}}) {
    if (given) throw InputError(fmt::format("{} applies to tables only, and this file is not one", flag));
  }
}

}  // namespace equicut::detail
