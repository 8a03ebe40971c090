#include "algorithms/cutting/model.hpp"
#include "algorithms/proofs/questions.hpp"
#include "equicut/error.hpp"

namespace equicut::detail {
namespace {

Formula violation_of(const Goal& goal, const BasicAllocation<Symbolic>& pieces, Marks& marks) {
  if (pieces.size() != marks.agents()) throw InputError("the protocol must return one piece for each agent");
  std::vector<Formula> faults;
  std::vector<std::vector<LinearForm>> table(pieces.size(), std::vector<LinearForm>(pieces.size()));
  std::vector<BasicInterval<Symbolic>> earlier;
  LinearForm length;
  for (std::size_t j = 0; j < pieces.size(); ++j) {
    for (const BasicInterval<Symbolic>& interval : pieces[j]) {
      for (std::size_t i = 0; i < pieces.size(); ++i) table[i][j] = table[i][j] + marks.value(i, interval);
      for (const auto& other : earlier)
        faults.push_back(
            all_of({marks.before(interval.left, other.right), marks.before(other.left, interval.right)}));
      length = length + interval.length().form();
    }
    earlier.insert(earlier.end(), pieces[j].begin(), pieces[j].end());
    // A piece keeps its intervals apart, on this path too.
    if (goal.property == "connected") faults.push_back(truth(pieces[j].size() > 1));
  }
  faults.push_back(goal.property == "partition" ? less(length, Rational(1)) : unfairness(goal, table));
  return any_of(std::move(faults));
}

}  // namespace

Formula unfairness(const Goal& goal, const std::vector<std::vector<LinearForm>>& table) {
  std::vector<Formula> faults;
  for (std::size_t i = 0; i < table.size(); ++i) {
    if (goal.least_share) faults.push_back(less(table[i][i], *goal.least_share));
    if (goal.property == "proportional") faults.push_back(less(table[i][i], Rational(1, table.size())));
    for (std::size_t j = 0; j < table.size(); ++j) {
      if (goal.property == "envy-free" && i != j) faults.push_back(less(table[i][i], table[i][j]));
      if (goal.property == "equitable" && i != j) faults.push_back(less(table[i][i], table[j][j]));
    }
  }
  return any_of(std::move(faults));
}

Ending run_protocol(const Protocol& protocol, Marks& marks, const Goal& goal) {
  Ending ending{truth(true)};
  try {
    Queries<Symbolic> queries(marks);
    ending.violation = violation_of(goal, protocol.symbolic(queries), marks);
  } catch (const UnprovableError&) {
    throw;
  } catch (const InputError&) {
    // The protocol fails on this path, as the replay will show.
  }
  ending.counterexample = [all = marks.all()](const std::vector<Rational>& unknowns) {
    return densities_between(all, unknowns);
  };
  return ending;
}

void require_goal(const cutting::Protocol& protocol, const Goal& goal, cutting::Cake& cake) {
  const cutting::Slices lots = Model::allocate(protocol, cake);
  if (goal.property == "partition") cake.require_partition(lots, cake.whole());
  if (goal.property == "envy-free") cake.require_envy_free(lots);
  for (std::size_t i = 0; i < lots.size(); ++i) {
    const cutting::Value share = cake.value(i, lots[i]);
    if (goal.least_share) cake.require(share >= *goal.least_share, "everyone gets the least share");
    if (goal.property == "proportional")
      cake.require(share >= Rational(1, lots.size()), "everyone gets her due");
    if (goal.property == "equitable") cake.require(share == cake.value(0, lots[0]), "all shares are equal");
    if (goal.property == "connected") cake.require_connected(lots[i]);
  }
}

}  // namespace equicut::detail
