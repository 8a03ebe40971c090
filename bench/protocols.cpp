#include "bench/measure.hpp"
#include "equicut/optimisers/catalogue.hpp"

namespace equicut::bench {
namespace {

template <class Number>
void add_protocol(const std::string& name, Shape shape, std::size_t count, std::size_t cells) {
  const std::string size = std::to_string(count) + "x" + std::to_string(cells);
  add("protocol/" + name + (shape == Shape::flat ? "/flat/" : "/sloped/") + size,
      [=](benchmark::State& state) {
        std::vector<BasicDensity<Number>> agents;
        if constexpr (std::same_as<Number, Rational>) {
          agents = Random(1).agents(shape, count, cells);
        } else {
          agents = to_algebraic(Random(1).agents(shape, count, cells));
        }
        for (const auto& mechanism : all_cake_mechanisms<Number>()) {
          if (mechanism.name == name) {
            count_pieces(state, measure(state, [&] { return mechanism.divide(agents).pieces; }));
          }
        }
      });
}

const bool protocols_added = [] {
  add_protocol<Rational>("last-diminisher", Shape::flat, 100, 1000);
  add_protocol<Rational>("even-paz", Shape::flat, 1000, 1000);
  add_protocol<Rational>("fink", Shape::flat, 50, 24);
  add_protocol<Rational>("optimal-envy-free", Shape::flat, 10, 50);
  add_protocol<Algebraic>("last-diminisher", Shape::sloped, 15, 10);
  add_protocol<Algebraic>("even-paz", Shape::sloped, 1000, 10);
  add_protocol<Algebraic>("fink", Shape::sloped, 10, 10);
  return true;
}();

}  // namespace
}  // namespace equicut::bench
