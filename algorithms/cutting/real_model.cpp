// Real densities. An unknown of the linear forms stands for a number that has been measured.

#include "algorithms/cutting/real_model.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "lib/indices.hpp"
#include "lib/job.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut::detail {
namespace {

template <class Number>
class RealModel : public Model {
 public:
  using Piece = BasicPiece<Number>;

  RealModel(const std::vector<BasicDensity<Number>>& densities, const cutting::RunOptions<Number>& options)
      : Model(densities.size(), densities.size()),
        pieces{Piece(), Piece{common_cake(densities)}},
        densities_(densities),
        options_(options),
        job_(options.control) {
    checks_lemmas = options.check_lemmas;
    story = options.story;
    job_.begin("marks", 0);
  }

  std::size_t choose(std::size_t /*fingerprint*/, const Formulas& cases) override {
    step();
    const std::vector<Formula> all = cases();
    return static_cast<std::size_t>(
        std::find_if(all.begin(), all.end() - 1, [&](const Formula& f) { return is_true(f); }) - all.begin());
  }
  bool holds(const Formula& condition, bool /*grant*/) override { return is_true(condition); }

  bool fits(const std::vector<Index>& parts, Index slice, Fit fit, bool /*grant*/) override {
    const std::vector<Piece> all = pieces_at(parts);
    return !overlap(all) &&
           (fit == Fit::exactly ? unite(all) == pieces[slice] : (unite(all) - pieces[slice]).empty());
  }
  bool is_connected(Index slice, bool /*grant*/) override { return pieces[slice].size() <= 1; }

  void add_prefix(std::size_t agent, Index slice, const LinearForm& worth) override {
    step();
    const BasicDensity<Number>& density = densities_[agent];
    Number rest = number(worth) * density.total();
    std::vector<BasicInterval<Number>> kept;
    for (const auto& interval : pieces[slice]) {
      const Number here = density.value({interval});
      const bool ends_here = rest <= here;
      kept.push_back({interval.left, ends_here ? density.cut(interval.left, rest) : interval.right});
      if (ends_here) break;
      rest -= here;
    }
    add_measured(Piece(std::move(kept)));
    worths.back()[agent] = worth;
  }

  void add_start(std::size_t count) override {
    if (options_.start.size() != count || overlap(options_.start) || unite(options_.start) != pieces[whole])
      throw InputError(fmt::format(
          "the protocol starts from any {} slices, so it needs a start that is a partition into that many",
          count));
    for (const Piece& piece : options_.start) add_measured(piece);
  }

  [[nodiscard]] std::string spelt(Index slice) const override {
    return pieces[slice].empty() ? "nothing" : pieces[slice].str();
  }
  [[nodiscard]] std::string spelt(const LinearForm& value) const override { return number(value).str(); }
  [[nodiscard]] std::vector<Piece> pieces_at(const std::vector<Index>& slices) const {
    return column_of(slices, [&](Index slice) { return pieces[slice]; });
  }

  std::vector<Piece> pieces;

 private:
  void place_rest(Index longer, Index shorter) override {
    pieces.push_back(pieces[longer] - pieces[shorter]);
  }
  void place_union(const std::vector<Index>& parts) override { pieces.push_back(unite(pieces_at(parts))); }

  void step() {
    try {
      if (const std::uint64_t budget = options_.control.budget.value_or(1'000'000); ++steps_ > budget)
        throw LimitError(Limit::budget,
                         fmt::format("the protocol used its budget of {} marks and comparisons", budget));
      job_.advance();
    } catch (const Cancelled& cancelled) {
      end_with(cancelled);
    }
  }

  void add_measured(const Piece& piece) {
    pieces.push_back(piece);
    worths.emplace_back();
    for (const auto& density : densities_) {
      worths.back().push_back(LinearForm::of_unknown(measured_.size()));
      measured_.push_back(density.share(piece));
    }
  }

  [[nodiscard]] Number number(const LinearForm& form) const {
    Number sum = form.constant;
    for (const auto& [unknown, factor] : form.terms) sum += measured_[unknown] * factor;
    return sum;
  }

  [[nodiscard]] bool is_true(const Formula& formula) const {
    return formula.holds_by([&](const LinearForm& form) { return number(form).sign(); });
  }

  const std::vector<BasicDensity<Number>>& densities_;
  const cutting::RunOptions<Number>& options_;
  Job job_;
  std::vector<Number> measured_;
  std::uint64_t steps_ = 0;
};

}  // namespace

template <class Number>
BasicAllocation<Number> run_on_densities(const cutting::Protocol& work,
                                         const std::vector<BasicDensity<Number>>& agents,
                                         const cutting::RunOptions<Number>& options) {
  const auto model = std::make_shared<RealModel<Number>>(agents, options);
  std::vector<Model::Index> slices;
  Model::run(model, [&](cutting::Cake& cake) { slices = Model::indices_of(work(cake), cake); });
  return model->pieces_at(slices);
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(run_on_densities);

}  // namespace equicut::detail

namespace equicut::cutting {

template <class Number>
BasicAllocation<Number> run(const Protocol& protocol, const std::vector<BasicDensity<Number>>& agents,
                            const RunOptions<Number>& options) {
  const auto work = [&](Cake& cake) { return detail::Model::allocate(protocol, cake); };
  return detail::run_on_densities(work, agents, options);
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(run);

}  // namespace equicut::cutting
