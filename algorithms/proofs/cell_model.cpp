// The cake as a row of cells, each of some length. A cut falls at the end of a cell or splits it in two, and
// the run forks on where. Densities that are flat on the cells then make exactly this run.

#include <algorithm>
#include <set>

#include "algorithms/proofs/symbolic_model.hpp"
#include "lib/indices.hpp"
#include "lib/number/integer.hpp"

namespace equicut::detail {
namespace {

class CellModel final : public SymbolicModel {
 public:
  CellModel(Trail& trail, std::size_t count)
      : SymbolicModel(trail, count, count), cells_{{worths[whole]}}, order_{0}, slices_{{}, {0}} {}

  bool fits(const std::vector<Index>& parts, Index slice, Fit fit, bool grant) override {
    std::multiset<std::size_t> all;
    for (const Index part : parts) all.insert(slices_[part].begin(), slices_[part].end());
    const bool lies_in = std::ranges::includes(slices_[slice], all);
    return holds(truth(lies_in && (fit == Fit::within || all.size() == slices_[slice].size())), grant);
  }

  bool is_connected(Index slice, bool grant) override {
    const auto is_in = [&](std::size_t cell) { return slices_[slice].contains(cell); };
    const auto gap = std::find_if_not(std::ranges::find_if(order_, is_in), order_.end(), is_in);
    return holds(truth(std::none_of(gap, order_.end(), is_in)), grant);
  }

  void add_prefix(std::size_t agent, Index slice, const LinearForm& worth) override {
    std::vector<std::size_t> own = order_;
    std::erase_if(own, [&](std::size_t cell) { return !slices_[slice].contains(cell); });
    std::vector<LinearForm> before{{}};
    for (const std::size_t cell : own) before.push_back(before.back() + cells_[cell].worths[agent]);
    // The cases are a cut inside each cell, a cut at the end of each, and no cut.
    const std::size_t place = choose(mix_hashes(worth.hash(), slice), [&] {
      std::vector<Formula> cases;
      for (std::size_t k = 0; k < 2 * own.size(); ++k) {
        const std::size_t c = k % own.size();
        cases.push_back(all_of({less(before[c], worth), k < own.size() ? at_most(worth, before[c + 1])
                                                                       : same(worth, before[c + 1])}));
      }
      cases.push_back(at_most(worth, {}));
      return cases;
    });
    const std::size_t count = place == 2 * own.size() ? 0 : place % own.size() + 1;
    if (place < own.size()) split_cell(own[place], agent, worth - before[place]);
    own.resize(count);
    if (count > 0) cells_[own.back()].markers.insert(agent);
    add_slice({own.begin(), own.end()});
    worths.back()[agent] = worth;
  }

  void add_start(std::size_t count) override {
    for (std::size_t k = 0; k < count; ++k) {
      if (k + 1 < count) split_cell(k, std::nullopt, {});
      cells_[k].owner = k;
      add_slice({k});
    }
  }

  [[nodiscard]] Counterexample cells_at(const std::vector<Rational>& unknowns) const override {
    Counterexample result{{0}, std::vector<std::vector<Rational>>(agents), start_count};
    for (const std::size_t cell : order_) {
      result.breaks.emplace_back(result.breaks.size(), order_.size());
      if (start_count > 0) result.owners.push_back(cells_[cell].owner);
      for (std::size_t i = 0; i < agents; ++i)
        result.values[i].push_back(cells_[cell].worths[i].at(unknowns));
    }
    return result;
  }

 private:
  struct Stretch {
    Worths worths;
    /// Those who have marked its right end. A mark is leftmost, so they value the cell right up to there.
    std::set<std::size_t> markers{};
    std::size_t owner = 0;
  };

  // The cell keeps its left part.
  void split_cell(std::size_t cell, std::optional<std::size_t> agent, const LinearForm& worth) {
    Stretch right = cells_[cell];
    cells_[cell] = {any_part(right.worths, agent, worth), {}, right.owner};
    for (std::size_t i = 0; i < agents; ++i) right.worths[i] = right.worths[i] - cells_[cell].worths[i];
    suppose(cell, [&] {
      std::vector<Formula> facts;
      for (const std::size_t marker : right.markers) facts.push_back(less({}, right.worths[marker]));
      return facts;
    });
    order_.insert(std::ranges::find(order_, cell) + 1, cells_.size());
    for (std::set<std::size_t>& slice : slices_) {
      if (slice.contains(cell)) slice.insert(cells_.size());
    }
    cells_.push_back(std::move(right));
  }

  void add_slice(std::set<std::size_t> cells) {
    worths.push_back(Worths(worths[nothing]));
    for (const std::size_t cell : cells)
      worths.back() = sum_of(std::move(worths.back()), cells_[cell].worths);
    slices_.push_back(std::move(cells));
  }

  void place_rest(Index longer, Index shorter) override {
    std::set<std::size_t> rest = slices_[longer];
    for (const std::size_t cell : slices_[shorter]) rest.erase(cell);
    slices_.push_back(std::move(rest));
  }
  void place_union(const std::vector<Index>& parts) override {
    std::set<std::size_t> all;
    for (const Index part : parts) all.insert(slices_[part].begin(), slices_[part].end());
    slices_.push_back(std::move(all));
  }

  std::vector<Stretch> cells_;
  std::vector<std::size_t> order_;  // The cells from left to right.
  std::vector<std::set<std::size_t>> slices_;
};

}  // namespace

std::shared_ptr<SymbolicModel> model_of_cells(Trail& trail, std::size_t agents) {
  return std::make_shared<CellModel>(trail, agents);
}

}  // namespace equicut::detail
