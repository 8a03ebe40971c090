#include "equicut/goods/valuation.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "lib/indices.hpp"
#include "lib/number/integer.hpp"
#include "lib/phrases.hpp"

namespace equicut {

Valuation::Valuation(std::vector<Rational> values) {
  if (values.empty()) throw InputError("there are no items");
  Data data;
  for (std::size_t item = 0; item < values.size(); ++item) {
    const int sign = values[item].sign();
    if (sign < 0) {
      throw InputError(fmt::format("item {} has the negative value {}", item + 1, values[item].str()));
    }
    data.total += values[item];
    data.desired += static_cast<std::size_t>(sign);
  }
  data.ranking = detail::indices(values.size());
  std::ranges::stable_sort(data.ranking, [&](std::size_t a, std::size_t b) { return values[a] > values[b]; });
  data.values = std::move(values);
  data_ = std::make_shared<const Data>(std::move(data));
}

Rational Valuation::value(const Bundle& bundle) const {
  Rational sum;
  for (const std::size_t item : bundle) {
    if (item >= size()) throw InputError(fmt::format("there is no item at index {}", item));
    sum += data_->values[item];
  }
  return sum;
}

std::size_t Valuation::hash() const {
  std::size_t result = 0;
  for (const Rational& value : values()) result = detail::mix_hashes(result + 1, value.hash());
  return result;
}

std::string Valuation::str() const {
  std::string text;
  for (const Rational& value : values()) text += (text.empty() ? "(" : ", ") + value.str();
  return text + ")";
}

std::vector<std::vector<Rational>> utility_table(const std::vector<Valuation>& agents,
                                                 const GoodsAllocation& bundles) {
  std::vector<std::vector<Rational>> table(agents.size());
  for (std::size_t i = 0; i < agents.size(); ++i) {
    for (const Bundle& bundle : bundles) table[i].push_back(agents[i].value(bundle));
  }
  return table;
}

std::size_t common_items(const std::vector<Valuation>& agents) {
  if (agents.empty()) throw InputError("there are no agents");
  for (std::size_t i = 1; i < agents.size(); ++i) {
    if (agents[i].size() != agents[0].size()) {
      throw InputError(fmt::format("agent {} values {}, but agent 1 values {}", i + 1,
                                   detail::counted(agents[i].size(), "item"), agents[0].size()));
    }
  }
  return agents[0].size();
}

}  // namespace equicut
