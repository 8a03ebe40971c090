// The definitions in Coq run beside the library. Coq does the comparing.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "algorithms/split/rings.hpp"
#include "formats/write/coq.hpp"
#include "lib/indices.hpp"
#include "tests/formal/coq.hpp"

namespace equicut::test {
BOOST_FIXTURE_TEST_SUITE(formal_agreement, CoqShell, *boost::unit_test::disabled())

using detail::column_of;
using detail::coq_list;

template <class Value>
std::string list_term(const std::vector<Value>& values) {
  return coq_list(column_of(values, [](const Value& value) {
    if constexpr (std::same_as<Value, std::size_t>)
      return std::to_string(value);
    else if constexpr (std::same_as<Value, std::vector<Rational>>)
      return list_term(value);
    else
      return detail::coq_term(value);
  }));
}

// Each statement is a Boolean term. `wrong` is one more, which Coq must refuse.
void check_in_coq(const CoqShell& shell, const std::vector<std::string>& statements,
                  const std::string& wrong) {
  const std::string head =
      "From Equicut Require Import Main.\n"
      "Definition planned (table : seq (seq rationals * seq rationals * nat * seq (seq nat * seq "
      "rationals))) f X k :=\n"
      "  head [::] [seq entry.2 | entry <- table & entry.1 == (f, X, k)].\n";
  const auto goal = [](const std::string& statement) {
    return "Goal is_true (" + statement + "). vm_compute. reflexivity. Qed.\n";
  };
  shell.write("Right.v", head + fmt::format("{}", fmt::join(column_of(statements, goal), "")));
  const auto right = shell.coqc("Right.v");
  BOOST_CHECK_MESSAGE(right.status == 0, right.err);
  shell.write("Wrong.v", head + goal(wrong));
  check_has(shell.coqc("Wrong.v").err, {"Unable to unify"});
}

const std::array flat_shapes{Shape::flat, Shape::tied, Shape::mostly_zero, Shape::identical,
                             Shape::nearly_equal};

BOOST_AUTO_TEST_CASE(ia_with_the_literal_split) {
  const auto statement = [](const std::vector<Density>& agents, SplitRule split) {
    return fmt::format("[seq merged holding.2 | holding <- ia (S := literal (q 0 1, q 1 1)) {}] == {}",
                       list_term(agents), list_term(incremental_accommodation(agents, {.split = split})));
  };
  Random random(70);
  std::vector<std::string> statements;
  for (std::size_t trial = 0; trial < 60; ++trial) {
    const Shape shape = trial % 3 == 0 ? Shape::own_breaks : flat_shapes.at(trial % 5);
    statements.push_back(
        statement(random.agents(shape, 1 + trial % 4, 1 + random.below(5)), SplitRule::literal));
  }
  check_in_coq(*this, statements, statement(random.agents(Shape::flat, 3, 4), SplitRule::window));
}

std::string rings_term(const detail::RingOffer& offer) {
  std::vector<std::string> terms;
  for (const auto& family : offer.families()) {
    for (std::size_t j = 0; j < family.rings.size(); ++j) {
      const auto deviations =
          column_of(family.shape, [&](const Rational& x) { return x * offer.unit() * family.strengths[j]; });
      terms.push_back(fmt::format("({}, {})", list_term(family.rings[j]), list_term(deviations)));
    }
  }
  return coq_list(terms);
}

// Coq gets the library's rings. It checks their conditions, and makes every pick itself.
BOOST_AUTO_TEST_CASE(ia_with_the_symmetric_split) {
  Random random(71);
  std::vector<std::string> statements;
  std::string wrong;
  std::size_t uneven_offers = 0;
  for (std::size_t trial = 0; trial < 24; ++trial) {
    const std::size_t m = 6 + random.below(4);
    const auto cells = detail::equal_cells({0, 1}, m);
    const auto agents = random.agents(flat_shapes.at(trial % 5), 2 + trial % 3, m);
    const auto heights = detail::heights_on(cells, agents);
    Accommodation mechanism({.split = SplitRule::symmetric, .cells = m});
    std::vector<detail::Amounts> held;
    std::vector<std::string> table;
    for (const Density& agent : agents) {
      for (std::size_t j = 0; j < held.size(); ++j) {
        const std::size_t k = held.size() + 1;
        const detail::RingOffer offer(held[j], 1, detail::RankedHeights(heights[j]), k);
        uneven_offers += std::ranges::max(offer.deviation({0})) > 0 ? 1 : 0;
        table.push_back(
            fmt::format("({}, {}, {}, {})", list_term(heights[j]), list_term(held[j]), k, rings_term(offer)));
        statements.push_back(fmt::format("ring_conditions {} {} {} {} {}", m, rings_term(offer),
                                         list_term(heights[j]), list_term(held[j]), k));
      }
      mechanism.add(agent);
      held = column_of(mechanism.allocation(),
                       [&](const Piece& piece) { return detail::amounts_in(cells, piece); });
    }
    const auto statement = [&](const std::string& plan) {
      return fmt::format("unzip2 (ia (S := symmetric {} (planned {})) {}) == {}", m, plan, list_term(heights),
                         list_term(held));
    };
    statements.push_back(statement(coq_list(table)));
    if (trial == 0) wrong = statement("[::]");
  }
  BOOST_CHECK_GT(uneven_offers, 40);
  check_in_coq(*this, statements, wrong);
}

BOOST_AUTO_TEST_CASE(round_robin_with_passes) {
  const auto statement = [](const std::vector<Valuation>& agents, const GoodsAllocation& bundles) {
    return fmt::format("map (bundle {0} (rr_pass {0} {1})) (iota 0 {2}) == {3}", agents[0].size(),
                       list_term(column_of(agents, [](const Valuation& agent) { return agent.values(); })),
                       agents.size(), coq_list(column_of(bundles, list_term<std::size_t>)));
  };
  Random random(72);
  std::vector<std::string> statements;
  for (std::size_t trial = 0; trial < 200; ++trial) {
    const auto agents = random.valuations(1 + random.below(5), 1 + random.below(9), trial % 2 == 0 ? 2 : 9);
    statements.push_back(statement(agents, round_robin_pass(agents)));
  }
  const std::vector agents{Valuation({1, 1, 1}), Valuation({0, 0, 0})};
  check_in_coq(*this, statements, statement(agents, round_robin(agents)));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
