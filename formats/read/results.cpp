#include <utility>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "equicut/read/file.hpp"
#include "formats/read/names.hpp"
#include "lib/job.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/phrases.hpp"

namespace equicut {
namespace {

template <class Number>
BasicPiece<Number> read_piece(const detail::JsonCursor& spec) {
  auto intervals =
      spec.map([](const detail::JsonCursor& ends) { return ends.pair<BasicInterval<Number>, Number>(); });
  return spec.here([&] { return BasicPiece<Number>(std::move(intervals)); });
}

Density read_prices(const detail::JsonCursor& spec) {
  std::vector<Point> corners;
  for (std::size_t c = 0; c < spec.size(); ++c) {
    const auto cell = spec.item(c)["interval"].pair<Interval, Rational>();
    if (cell.length() <= 0 || (c > 0 && cell.left != corners.back().x))
      spec.item(c).fail("the intervals must follow each other");
    const Rational height = spec.item(c)["price"].number<Rational>() / cell.length();
    corners.insert(corners.end(), {{cell.left, height}, {cell.right, height}});
  }
  return spec.here([&] { return Density::polyline(corners); });
}

}  // namespace

template <class Number>
StatedPieces<Number> read_pieces(const Json& result, const BasicCakeInstance<Number>& instance,
                                 const Control& control) {
  const detail::JsonCursor root(result);
  root.require_known_format();
  if (const auto parts = root.find("parts")) {
    if (parts->size() == 0) parts->fail("there are no parts");
    return {.parts = true, .pieces = parts->map(read_piece<Number>)};
  }
  const detail::JsonCursor agents = root["agents"];
  const auto entries = detail::entries_by_agent(agents, instance.names);
  StatedPieces<Number> stated;
  stated.pieces.resize(entries.size());
  stated.shares.resize(entries.size());
  detail::Job(control).for_each(entries.size(), [&](std::size_t i) {
    const detail::JsonCursor& entry = entries[i];
    stated.pieces[i] = read_piece<Number>(entry["piece"]);
    if (const auto share = entry.find("share")) stated.shares[i] = share->number<Number>();
  });
  if (const auto prices = root.find("prices")) {
    const auto [left, right] = stated.prices.emplace(read_prices(*prices)).cake();
    if (BasicInterval<Number>{left, right} != common_cake(instance.agents))
      prices->fail("the prices are of another cake");
  }
  return stated;
}

GoodsAllocation read_bundles(const Json& result, const GoodsInstance& instance) {
  if (instance.items.empty()) throw InputError("the instance names no items");
  const detail::JsonCursor root(result);
  root.require_known_format();
  const detail::JsonCursor agents = root["agents"];
  const detail::NameIndex index(instance.items, "item");
  std::vector<std::optional<std::size_t>> owners(instance.items.size());
  GoodsAllocation bundles;
  for (const detail::JsonCursor& entry : detail::entries_by_agent(agents, instance.names)) {
    bundles.push_back(entry["bundle"].map([&](const detail::JsonCursor& spec) {
      const std::string& name = spec.text();
      const bool by_index = spec.json().get_if<Json::Numeral>() != nullptr;
      const std::size_t item =
          by_index ? spec.count(owners.size() - 1) : spec.here([&] { return index.at(name); });
      if (const auto earlier = std::exchange(owners[item], bundles.size())) {
        spec.fail(fmt::format("the item {} is given twice, first to {}",
                              detail::in_quotes(instance.items[item]),
                              detail::in_quotes(instance.names[*earlier])));
      }
      return item;
    }));
  }
  return bundles;
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(read_pieces);

}  // namespace equicut
