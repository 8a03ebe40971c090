#pragma once

#include "equicut/error.hpp"
#include "equicut/incentives/prior.hpp"
#include "formats/read/density_json.hpp"
#include "formats/read/goods_readers.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {

/// How a kind of type stands in a scenario.
template <class Type>
class TypeReader;

template <class Number>
class TypeReader<BasicDensity<Number>> {
 public:
  explicit TypeReader(const JsonCursor& root)
      : cake_(read_cake_key<Number>(root)), grid_(root.find("cells")) {
    root.allow({"format", "mechanism", "split", "ties", "cake", "cells", "agents"});
  }
  BasicDensity<Number> read(const JsonCursor& spec, const std::vector<std::string>& other_keys) {
    BasicDensity<Number> type = read_density(spec, cake_, other_keys);
    grid_.observe(spec);
    return type;
  }
  Prior<BasicDensity<Number>> from_values(const Prior<std::vector<Number>>& values) {
    grid_.observe(values.types().front().size());
    return step_prior(values, cake_);
  }
  [[nodiscard]] std::size_t cells() const { return grid_.cells(); }

 private:
  BasicInterval<Number> cake_;
  WrittenGrid grid_;
};

template <>
class TypeReader<Valuation> {
 public:
  explicit TypeReader(const JsonCursor& root) {
    root.allow({"format", "mechanism", "items", "agents"});
    if (const auto items = root.find("items")) items_ = items->size();
  }
  Valuation read(const JsonCursor& spec, const std::vector<std::string>& other_keys) {
    Valuation type = read_valuation(spec, other_keys);
    spec.here([&] { require_items(type); });
    return type;
  }
  Prior<Valuation> from_values(const Prior<std::vector<Rational>>& values) {
    Prior<Valuation> prior = valuation_prior(values);
    require_items(prior.types().front());
    return prior;
  }

 private:
  void require_items(const Valuation& type) {
    if (!items_) items_ = type.size();
    if (type.size() != items_)
      throw InputError(counted(type.size(), "value") + " for " + counted(*items_, "item"));
  }

  std::optional<std::size_t> items_;
};

}  // namespace equicut::detail
