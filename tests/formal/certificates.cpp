#include "equicut/tasks.hpp"
#include "tests/formal/coq.hpp"

namespace equicut::test {
BOOST_FIXTURE_TEST_SUITE(test_formal_certificates, Shell)

BOOST_AUTO_TEST_CASE(what_coq_cannot_take_is_refused) {
  const std::string day = " examples/data/machine_time.csv ";
  expect("equicut divide" + day + "--format json > r.json", 0);
  expect("equicut check" + day + "r.json --coq out.v", 0, {"claims a proportional partition."});
  expect("equicut check" + day + "r.json --coq out.v --require envy-free", 1, {"without envy", "false here"});
  expect("equicut check" + day + "r.json --coq out.v --polyline", 2, {"flat densities"});
  expect("equicut check" + day + "r.json --coq my-result.v", 2, {"letters, digits"});
  expect("equicut perfect" + day + "--format json | equicut check" + day + "- --coq out.v", 2,
         {"belong to nobody"});
  expect("equicut schedule" + day + "--format json | equicut check" + day + "- --coq out.v", 2,
         {"--coq does not apply"});
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_FIXTURE_TEST_SUITE(formal_certificates, CoqShell, *boost::unit_test::disabled())

bool is_accepted(const CoqShell& shell, const CakeInstance& instance, const Allocation& pieces,
                 const std::vector<std::string>& require = {}) {
  shell.write("out.v",
              coq_certificate(instance,
                              to_json(instance, Division{.pieces = pieces,
                                                         .shares = std::vector<Rational>(pieces.size())}),
                              {.require = require})
                  .text);
  const auto outcome = shell.coqc("out.v");
  check_has(outcome.out + outcome.err,
            {outcome.status == 0 ? "Closed under the global context" : "Unable to unify"});
  return outcome.status == 0;
}

BOOST_AUTO_TEST_CASE(ten_agents_are_accepted_until_one_cut_moves) {
  const CakeInstance instance{{"a", "b", "c", "d", "e", "f", "g", "h", "i", "j"},
                              Random(73).agents(Shape::flat, 10, 24)};
  Allocation pieces = incremental_accommodation(instance.agents);
  BOOST_CHECK(is_accepted(*this, instance, pieces));
  // The first agent has exactly 1/10, so she can spare nothing.
  const Rational cut = pieces[0].begin()->right;
  const Piece sliver(cut - pow(Rational(10), -30), cut);
  const auto neighbour = std::ranges::find_if(
      pieces, [&](const Piece& piece) { return std::ranges::count(piece, cut, &Interval::left) > 0; });
  BOOST_REQUIRE(neighbour != pieces.end());
  pieces[0] -= sliver;
  *neighbour |= sliver;
  BOOST_CHECK(!is_accepted(*this, instance, pieces));
}

BOOST_AUTO_TEST_CASE(gaps_overlaps_envy_and_weights_are_seen) {
  CakeInstance instance{{"*) Abort. (*", "say \"", "(* Zoë\n"},
                        {Density::steps({2, 3, 1}, {-3, 0}), Density::steps({0, 1, 0}, {-3, 0}),
                         Density::steps({0, 0, 1}, {-3, 0})}};
  const Allocation envied{{-3, -2}, {-2, -1}, {-1, 0}};
  BOOST_CHECK(is_accepted(*this, instance, envied));
  BOOST_CHECK(!is_accepted(*this, instance, envied, {"envy-free"}));
  BOOST_CHECK(!is_accepted(*this, instance, {{-3, -2}, {-2, -1}, {q("-1/2"), 0}}));
  BOOST_CHECK(!is_accepted(*this, instance, {{-3, -1}, {-2, -1}, {-1, 0}}));
  instance.weights = {2, 1, 1};
  BOOST_CHECK(!is_accepted(*this, instance, envied));
  BOOST_CHECK(is_accepted(*this, instance, market_equilibrium(instance.agents, instance.weights).pieces,
                          {"envy-free"}));
}

BOOST_AUTO_TEST_CASE(the_command_claims_what_the_mechanism_guarantees) {
  const std::string day = " examples/data/machine_time.csv ";
  expect("equicut divide" + day + "--mechanism nash --format json | equicut check" + day + "- --coq out.v",
         0);
  expect("coqc -R formal Equicut out.v", 0, {"envy_free", "Closed under the global context"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
