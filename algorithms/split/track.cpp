#include "algorithms/split/track.hpp"

#include <algorithm>

#include "lib/number/instantiate.hpp"
#include "lib/number/integer.hpp"

namespace equicut::detail {

namespace {

// A factor for the heights that keeps the values along a flat track whole.
template <class Number>
Number common_denominator(const std::vector<Atom<Number>>& atoms) {
  Rational common = 1;
  if constexpr (std::same_as<Number, Rational>) {
    for (const auto& atom : atoms) {
      if (!atom.cell->intercept.is_integer()) common = lcm(common, atom.cell->intercept.denominator());
    }
  }
  return common;
}

}  // namespace

template <class Number>
Track<Number>::Track(std::vector<Atom<Number>> laid, const Number& scale) : atoms(std::move(laid)) {
  flat = std::ranges::all_of(atoms, [](const Atom<Number>& atom) { return atom.cell->slope.sign() == 0; });
  const Number factor = flat ? common_denominator(atoms) : 1;
  starts.reserve(atoms.size() + 1);
  starts.emplace_back(0);
  runs.reserve(std::min(atoms.size(), static_cast<std::size_t>(atoms.back().cell - atoms.front().cell) + 1) +
               1);
  const auto value_so_far = [&] { return runs.empty() ? Number(0) : runs.back().at(starts.back()); };
  const Number* height = nullptr;
  for (const auto& [left, right, cell] : atoms) {
    if (!flat) {
      // One more factor of `scale` keeps these heights whole.
      runs.push_back({starts.back(), value_so_far(), cell->intercept * scale + cell->slope * left,
                      cell->slope / 2, cell->slope.sign() != 0});
    } else if (height == nullptr || *height != cell->intercept) {
      height = &cell->intercept;
      runs.push_back({starts.back(), value_so_far(), factor == 1 ? *height : *height * factor, 0});
    }
    Number end = right - left;
    end += starts.back();
    starts.push_back(std::move(end));
  }
  runs.push_back({starts.back(), value_so_far(), 0, 0});
}

template <class Number>
void Track<Number>::cut(const Number& from, const Number& to,
                        std::vector<BasicInterval<Number>>& intervals) const {
  auto a =
      static_cast<std::size_t>(std::upper_bound(starts.begin(), starts.end(), from) - starts.begin()) - 1;
  Number left = atoms[a].left - starts[a] + from;
  for (; starts[a + 1] < to; ++a) {
    intervals.push_back({std::exchange(left, atoms[a + 1].left), atoms[a].right});
  }
  intervals.push_back({std::move(left), atoms[a].left - starts[a] + to});
}

EQUICUT_CLASS_FOR_EACH_NUMBER(struct Track);

}  // namespace equicut::detail
