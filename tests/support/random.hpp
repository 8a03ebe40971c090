#pragma once

// Seeded generators, rich in zeros, ties and huge numbers. The benchmarks use them too.

#include <array>
#include <cstdint>
#include <random>
#include <set>

#include "equicut/cake/density.hpp"
#include "equicut/goods/valuation.hpp"

namespace equicut::test {

enum class Shape {
  flat,          // Heights 1..100 on a shared grid.
  own_breaks,    // The same, with each agent's own breakpoints.
  sloped,        // A polyline with own breakpoints.
  mixed,         // Slopes, plateaus, jumps and zeros within one density.
  identical,     // Everyone has the same flat density.
  nearly_equal,  // The same to 13 digits.
  mostly_zero,
  long_heights,  // 15 digits.
  tied,          // Heights 0..2.
  sawtooth,      // Everyone has the same periodic slopes.
  extreme,       // Heights and widths beyond the range of a double.
};

constexpr std::array all_shapes{Shape::flat,        Shape::own_breaks,   Shape::sloped,
                                Shape::mixed,       Shape::identical,    Shape::nearly_equal,
                                Shape::mostly_zero, Shape::long_heights, Shape::tied,
                                Shape::sawtooth,    Shape::extreme};

class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  // Not a standard distribution, whose results differ between libraries.
  std::int64_t between(std::int64_t least, std::int64_t most) {
    return least + static_cast<std::int64_t>(engine_() % static_cast<std::uint64_t>(most - least + 1));
  }
  std::size_t below(std::size_t count) { return engine_() % count; }

  Rational integer() {
    const std::array<long, 8> powers{0, 0, 5, 31, 62, 63, 64, 200};
    const Rational near = pow(Rational(2), powers.at(below(powers.size())));
    return near * between(-2, 2) + between(-3, 3);
  }
  Rational rational() {
    const Rational bottom = integer();
    return bottom == 0 ? integer() : integer() / bottom;
  }

  std::vector<Rational> breaks(std::size_t cells, std::int64_t grid = 1000) {
    std::set<std::int64_t> marks{0, grid};
    while (marks.size() <= cells) marks.insert(between(0, grid));
    std::vector<Rational> result;
    result.reserve(marks.size());
    for (const std::int64_t mark : marks) result.emplace_back(mark, grid);
    return result;
  }

  Piece piece() {
    const std::vector<Rational> marks = breaks(1 + below(9), 24);
    std::vector<Interval> intervals;
    for (std::size_t i = 0; i + 1 < marks.size(); ++i) {
      if (below(2) == 0) intervals.push_back({marks[i], marks[i + 1]});
    }
    return Piece(intervals);
  }

  std::vector<Density> agents(Shape shape, std::size_t count, std::size_t cells) {
    const std::vector<Rational> common = heights(Shape::flat, cells);
    std::vector<Density> result;
    for (std::size_t i = 0; i < count; ++i) result.push_back(density(shape, common));
    return result;
  }

  std::vector<Valuation> valuations(std::size_t count, std::size_t items, std::int64_t most) {
    std::vector<Valuation> result;
    while (result.size() < count) {
      std::vector<Rational> values(items);
      for (Rational& value : values) value = between(0, most);
      result.emplace_back(std::move(values));
    }
    return result;
  }

 private:
  Rational height(Shape shape) {
    switch (shape) {
      case Shape::mostly_zero:
        return below(6) == 0 ? between(1, 100) : 0;
      case Shape::long_heights:
        return between(1, 1'000'000'000'000'000);
      case Shape::tied:
      case Shape::mixed:
        return between(0, 2);
      case Shape::extreme: {
        const Rational size = pow(Rational(10), between(-1, 1) * 330);
        return size * between(1, 3);
      }
      default:
        return between(1, 100);
    }
  }

  std::vector<Rational> heights(Shape shape, std::size_t count) {
    std::vector<Rational> result;
    for (std::size_t i = 0; i < count; ++i) result.push_back(height(shape));
    if (Rational& one = result[below(count)]; one == 0) one = 1;
    return result;
  }

  Density density(Shape shape, std::vector<Rational> common) {
    const std::size_t cells = common.size();
    std::vector<Point> points;
    switch (shape) {
      case Shape::own_breaks: {
        const std::vector<Rational> marks = breaks(cells);
        return Density::steps_between(marks, heights(shape, cells));
      }
      case Shape::nearly_equal:
        for (Rational& h : common) h = h * 1'000'000'000'000 + between(0, 9);
        [[fallthrough]];
      case Shape::identical:
        return Density::steps(common);
      case Shape::sawtooth:
        for (std::size_t i = 0; i <= cells; ++i) points.push_back({Rational(i, cells), i % 2});
        return Density::polyline(points);
      case Shape::sloped:
      case Shape::mixed:
      case Shape::extreme: {
        std::vector<Rational> marks = breaks(cells);
        const std::vector<Rational> tops = heights(shape, cells + 1);
        if (shape == Shape::extreme && cells > 1) marks[1] = pow(Rational(10), -330);
        for (std::size_t i = 0; i <= cells; ++i) {
          if (shape != Shape::sloped && i > 0 && i < cells && below(3) == 0) {
            points.push_back({marks[i], tops[i - 1]});
          }
          points.push_back({marks[i], tops[i]});
        }
        if (shape == Shape::mixed) points.back().height += 1;
        return Density::polyline(points);
      }
      default:
        return Density::steps(heights(shape, cells));
    }
  }

  std::mt19937_64 engine_;
};

}  // namespace equicut::test
