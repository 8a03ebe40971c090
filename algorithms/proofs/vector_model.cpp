// A slice as its value to each agent, and to one measure more, about which nobody is ever asked. That one can
// be any measure at all. So slices are disjoint if even it never values them above the whole.

#include "algorithms/proofs/symbolic_model.hpp"
#include "lib/number/integer.hpp"

namespace equicut::detail {
namespace {

Formula lies_within(const Worths& part, const Worths& slice) {
  Formula all;
  for (std::size_t m = 0; m < part.size(); ++m) all.parts.push_back(at_most(part[m], slice[m]));
  return all;
}

class VectorModel final : public SymbolicModel, Model::Unknowns {
 public:
  VectorModel(Trail& trail, std::size_t count) : SymbolicModel(trail, count, count + 1) {
    add_base(true);
    add_base(true);
  }

  bool fits(const std::vector<Index>& parts, Index slice, Fit fit, bool grant) override {
    Formula all;
    // To prove it for the free measure is to prove it for every measure.
    for (std::size_t m = grant ? 0 : agents; m <= agents; ++m) {
      LinearForm sum;
      for (const Index part : parts) sum = sum + worths[part][m];
      all.parts.push_back(fit == Fit::exactly ? same(sum, worths[slice][m]) : at_most(sum, worths[slice][m]));
    }
    return holds(all, grant);
  }

  bool is_connected(Index slice, bool grant) override {
    if (grant) places_[slice].connected = true;
    return places_[slice].connected || holds(truth(false), false);
  }

  void add_prefix(std::size_t agent, Index slice, const LinearForm& worth) override {
    worths.push_back(any_part(worths[slice], agent, worth));
    places_.push_back(places_[slice]);
    // Of two points in one base, one lies to the left of the other, or they are the same.
    const Point fresh{worths.size() - 1, agent};
    std::vector<Point>& points = points_[places_[fresh.prefix].base];
    const auto cases = [&] {
      std::vector<Formula> all;
      for (const Point& point : points) {
        const Worths here = up_to_end_of(fresh.prefix);
        const Worths there = up_to_end_of(point.prefix);
        all.push_back(any_of({is_left_of(here, point), is_left_of(there, fresh),
                              all_of({lies_within(here, there), lies_within(there, here)})}));
      }
      return all;
    };
    if (!points.empty()) guarded([&] { trail().hint(fresh.prefix, cases); });
    points.push_back(fresh);
  }

  void add_start(std::size_t count) override {
    std::vector<Index> parts;
    while (parts.size() < count) parts.push_back(add_any_slice());
    fits(parts, whole, Fit::exactly, true);
  }

  void nest(Index shorter, Index longer) override {
    suppose(mix_hashes(shorter, longer),
            [&] { return std::vector{lies_within(worths[shorter], worths[longer])}; });
  }

  [[nodiscard]] Counterexample cells_at(const std::vector<Rational>& unknowns) const override {
    Counterexample cells{{}, std::vector<std::vector<Rational>>(agents), start_count};
    for (std::size_t k = 0; k < start_count; ++k) {
      cells.owners.push_back(k);
      for (std::size_t i = 0; i < agents; ++i) cells.values[i].push_back(worths[2 + k][i].at(unknowns));
    }
    return cells;
  }

 private:
  // A slice is a stretch of a base: the cake, a union, or a slice of which nothing is known.
  struct Place {
    Index base;
    std::vector<Index> before;  // The slices that make up the base to its left.
    bool connected;
  };

  struct Point {
    Index prefix;
    std::size_t marker;
  };

  // A mark is the leftmost point with its value, unless it is at the start of its slice.
  [[nodiscard]] Formula is_left_of(const Worths& up_to_other, const Point& point) const {
    const Worths own = up_to_end_of(point.prefix);
    return all_of(
        {lies_within(up_to_other, own), any_of({less(up_to_other[point.marker], own[point.marker]),
                                                lies_within(worths[point.prefix], worths[nothing])})});
  }
  void add_base(bool connected) {
    places_.push_back({points_.size(), {}, connected});
    points_.emplace_back();
  }
  [[nodiscard]] Worths up_to_end_of(Index slice) const {
    Worths sum = worths[slice];
    for (const Index earlier : places_[slice].before) sum = sum_of(std::move(sum), worths[earlier]);
    return sum;
  }

  void place_rest(Index longer, Index shorter) override {
    places_.push_back(Place(places_[longer]));
    places_.back().before.push_back(shorter);
  }
  void place_union(const std::vector<Index>& /*parts*/) override { add_base(false); }

  Model::Unknowns* unknowns() override { return this; }
  void record(LemmaUse use) override { uses.push_back(std::move(use)); }
  Index add_any_slice() override {
    worths.emplace_back();
    for (std::size_t m = 0; m <= agents; ++m) worths.back().push_back(unknown(m));
    add_base(false);
    return worths.size() - 1;
  }
  LinearForm any_value(std::size_t agent) override {
    const LinearForm positive = unknown(agent);
    return positive - unknown(agent);
  }
  std::size_t any_label(std::size_t count) override {
    return choose(count, [&] { return std::vector<Formula>(count); });
  }
  bool known_connected(Index slice) override { return places_[slice].connected; }

  std::vector<Place> places_;
  std::vector<std::vector<Point>> points_;  // The marks in each base.
};

}  // namespace

Worths SymbolicModel::any_part(const Worths& slice, std::optional<std::size_t> agent,
                               const LinearForm& known) {
  Worths part;
  for (std::size_t m = 0; m < slice.size(); ++m) part.push_back(m == agent ? known : unknown(m));
  suppose(mix_hashes(slice[0].hash(), known.hash() + agent.value_or(agents)),
          [&] { return std::vector{lies_within(part, slice)}; });
  return part;
}

std::shared_ptr<SymbolicModel> model_of_vectors(Trail& trail, std::size_t agents) {
  return std::make_shared<VectorModel>(trail, agents);
}

}  // namespace equicut::detail
