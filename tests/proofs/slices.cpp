#include "equicut/cutting/prove.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_proofs_slices)

using cutting::Cake;
using cutting::Lemma;
using cutting::Slices;
using cutting::State;

// Agent 0 takes 1/3 off a slice that must be worth 1/2 to her. The contract says that `left_over` remains.
Lemma take_a_third(const Rational& left_over) {
  return Lemma({.name = "take a third",
                .gives = {.slices = 2},
                .precondition =
                    [](Cake& cake, const State& before) {
                      cake.require(2 * cake.value(0, before.slices[0]) >= 1, "it is worth a half");
                    },
                .code =
                    [](Cake& cake, const State& before) {
                      const auto [kept, rest] = cake.trim(0, before.slices[0], q("1/3"));
                      return State{{kept, rest}};
                    },
                .contract =
                    [=](Cake& cake, const State& before, const State& after) {
                      cake.require_partition(after.slices, before.slices[0]);
                      cake.require(cake.value(0, after.slices[1]) >= left_over, "enough remains");
                    }});
}

cutting::Protocol on_a_half(const Lemma& lemma, std::size_t taker) {
  return [=](Cake& cake) { return cake.use(lemma, {taker}, {{cake.split(0, cake.whole(), 2)[0]}}).slices; };
}

BOOST_AUTO_TEST_CASE(a_proof_lists_its_lemmas) {
  const Proof proof = cutting::prove(on_a_half(take_a_third(q("1/6")), 0), 2);
  BOOST_REQUIRE_EQUAL(proof.status, ProofStatus::proved);
  BOOST_REQUIRE_EQUAL(proof.lemmas.size(), 1);
  BOOST_CHECK_EQUAL(proof.lemmas[0].name, "take a third");
  BOOST_CHECK_EQUAL(cutting::prove(take_a_third(q("1/6")), 1, 1).status, ProofStatus::proved);
}

BOOST_AUTO_TEST_CASE(a_false_lemma_is_refuted) {
  check_has(cutting::prove(on_a_half(take_a_third(q("1/5")), 0), 2, "proportional").explanation,
            {"contract of the lemma", "enough remains", "If the run goes on"});
  // Every use of it is fine here, but the proof would rest on it.
  const Lemma lemma = take_a_third(q("1/5"));
  const Proof proof =
      cutting::prove([&](Cake& cake) { return cake.use(lemma, {0}, {{cake.whole()}}).slices; }, 2);
  BOOST_REQUIRE_EQUAL(proof.status, ProofStatus::refuted);
  check_has(to_text(proof), {"the lemma \"take a third\", on which the protocol rests, is false"});
  BOOST_CHECK_LT(proof.counterexample.value().agents[0].share(proof.start[0]), q("8/15"));
}

BOOST_AUTO_TEST_CASE(a_true_lemma_outside_its_precondition_is_refuted) {
  const Proof proof = cutting::prove(on_a_half(take_a_third(q("1/6")), 1), 2);
  BOOST_REQUIRE_EQUAL(proof.status, ProofStatus::refuted);
  check_has(proof.story.back(), {"precondition of the lemma", "it is worth a half"});
}

BOOST_AUTO_TEST_CASE(a_contract_that_nothing_meets_proves_nothing) {
  BOOST_CHECK_EQUAL(cutting::prove(on_a_half(take_a_third(2), 0), 2, "envy-free").status,
                    ProofStatus::refuted);
}

BOOST_AUTO_TEST_CASE(a_lemma_cannot_rest_on_itself) {
  std::optional<Lemma> circular;
  circular.emplace(Lemma::Text{
      .name = "circular",
      .gives = {},
      .code = [&](Cake& cake, const State& before) { return cake.use(*circular, {0}, before); },
      .contract = [](Cake& cake, const State&, const State&) { cake.require(cutting::Condition(false)); }});
  check_throws<UnprovableError>([&] { cutting::prove(*circular, 1, 1); }, {"rests on itself"});
}

BOOST_AUTO_TEST_CASE(a_weak_contract_leaves_the_lemma_undecided) {
  const Lemma inner = take_a_third(0);
  const Lemma outer({.name = "outer",
                     .gives = {.slices = 2},
                     .precondition = inner.text().precondition,
                     .code = [&](Cake& cake, const State& before) { return cake.use(inner, {0}, before); },
                     .contract = take_a_third(q("1/6")).text().contract});
  const Proof proof = cutting::prove(outer, 1, 1);
  BOOST_CHECK_EQUAL(proof.status, ProofStatus::undecided);
  check_has(to_text(proof), {"in the lemma \"outer\"", "enough remains"});
}

// Agents 0 and 1 hold the first two slices, and share the third.
Slices finish(Cake& cake, bool assumes) {
  const Slices start = cake.any_start(3);
  for (std::size_t i = 0; i < 2 && assumes; ++i)
    cake.assume(cake.value(i, start[i]) >= cake.value(i, start[1 - i]));
  const Slices halves = cake.split(0, start[2], 2);
  const std::size_t taken = cake.favourite(1, halves);
  return {cake.join({start[0], halves[1 - taken]}), cake.join({start[1], halves[taken]})};
}

BOOST_AUTO_TEST_CASE(a_start_is_arbitrary_unless_something_is_assumed) {
  BOOST_CHECK_EQUAL(cutting::prove([](Cake& cake) { return finish(cake, true); }, 2, "envy-free").status,
                    ProofStatus::proved);
  const auto careless = [](Cake& cake) { return finish(cake, false); };
  const Proof proof = cutting::prove(careless, 2, "envy-free");
  const auto& agents = proof.counterexample.value().agents;
  BOOST_CHECK(!check_envy_free(agents, cutting::run<Rational>(careless, agents, {.start = proof.start})));
  const auto as_given = [](Cake& cake) { return cake.any_start(2); };
  BOOST_CHECK_EQUAL(cutting::prove(as_given, 2, "connected").status, ProofStatus::refuted);
}

BOOST_AUTO_TEST_CASE(assumptions_that_nothing_meets_are_an_error) {
  const auto check_vacuous = [](const std::function<cutting::Condition(Cake&)>& condition) {
    const auto protocol = [&](Cake& cake) {
      cake.assume(condition(cake));
      return Slices(2);
    };
    check_throws([&] { cutting::prove(protocol, 2, "proportional"); }, {"no densities meet the assumptions"});
  };
  check_vacuous([](Cake& cake) { return cake.value(0, cake.whole()) < 1; });
  // Each mark would have to lie to the left of the other.
  check_vacuous([](Cake& cake) {
    const auto first = cake.mark(0, cake.whole(), q("1/2")).left();
    const auto second = cake.mark(1, cake.whole(), q("1/2")).left();
    return 2 * cake.value(1, first) < 1 && 2 * cake.value(0, second) < 1;
  });
}

BOOST_AUTO_TEST_CASE(a_fault_on_one_exact_tie_is_found_and_kept_small) {
  const auto protocol = [](Cake& cake) {
    const Slices halves = cake.split(0, cake.whole(), 2);
    if (101 * cake.value(1, halves[0]) == 37) return Slices(2);
    const std::size_t taken = cake.favourite(1, halves);
    return Slices{halves[1 - taken], halves[taken]};
  };
  const Proof proof = cutting::prove(protocol, 2, "proportional");
  BOOST_REQUIRE_EQUAL(proof.status, ProofStatus::refuted);
  BOOST_CHECK_LE(proof.counterexample.value().agents[1].cells().size(), 2);
}

BOOST_AUTO_TEST_CASE(a_protocol_cannot_hide_from_the_prover) {
  const auto swallows = [](Cake& cake) {
    try {
      cake.mark(0, cake.split(1, cake.whole(), 2)[0], q("1/2"));
    } catch (const Error&) {
      return Slices(2);
    }
    return Slices(2);
  };
  BOOST_CHECK_EQUAL(cutting::prove(swallows, 2).status, ProofStatus::refuted);
  std::size_t calls = 0;
  const auto fickle = [&](Cake& cake) {
    cake.favourite(1, cake.split(0, cake.whole(), 2 + calls++ % 2));
    return Slices(2);
  };
  check_throws<UnprovableError>([&] { cutting::prove(fickle, 2, "", {.control = {.threads = 1}}); },
                                {"not deterministic"});
}

BOOST_AUTO_TEST_CASE(the_least_share_is_exact) {
  const auto status = [](const auto& protocol, std::size_t agents, const char* least) {
    return prove(protocol, agents, "", {.least_share = q(least)}).status;
  };
  const Protocol by_queries{even_paz<Symbolic>, even_paz<Rational>};
  BOOST_CHECK_EQUAL(status(by_queries, 3, "1/3"), ProofStatus::proved);
  BOOST_CHECK_EQUAL(status(by_queries, 3, "0.334"), ProofStatus::refuted);
  for (const char* name : {"ia", "waste-makes-haste"}) {
    BOOST_CHECK_EQUAL(status(name, 3, "1/3"), ProofStatus::proved);
    BOOST_CHECK_EQUAL(status(name, 3, "0.334"), ProofStatus::refuted);
  }
  BOOST_CHECK_EQUAL(status("selfridge-conway-partial", 3, "1/1000"), ProofStatus::refuted);
  BOOST_CHECK_EQUAL(prove("ia", 3, "truthful", {.least_share = q("1/2")}).status, ProofStatus::refuted);
  check_throws([&] { status("surplus", 2, "2"); }, {"between 0 and 1"});
  check_throws([] { prove("surplus", 2, ""); }, {"property or a least share"});
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(slow_proofs_slices)

BOOST_AUTO_TEST_CASE(the_envy_free_protocols_are_proved) {
  for (const auto& [name, agents, least, also] : {std::tuple{"surplus", 2, "1/2", "connected"},
                                                  {"selfridge-conway-partial", 3, "0", "connected"},
                                                  {"waste-makes-haste", 3, "1/3", "connected"},
                                                  {"waste-makes-haste", 4, "1/7", "connected"},
                                                  {"aziz-mackenzie", 3, "1/3", "partition"},
                                                  {"four-envy-free", 4, "1/4", "partition"}}) {
    BOOST_TEST_INFO_SCOPE(name);
    BOOST_CHECK_EQUAL(prove(name, agents, "envy-free", {.least_share = q(least)}).status,
                      ProofStatus::proved);
    BOOST_CHECK_EQUAL(prove(name, agents, also).status, ProofStatus::proved);
    BOOST_CHECK_EQUAL(
        prove(name, agents, std::string(also) == "connected" ? "partition" : "connected").status,
        ProofStatus::refuted);
  }
}

BOOST_AUTO_TEST_CASE(an_endless_protocol_is_undecided) {
  const auto endless = [](cutting::Cake& cake) {
    for (cutting::Slice rest = cake.whole(); 2 * cake.value(1, rest) > 1;) rest = cake.split(0, rest, 2)[0];
    return cutting::Slices(2);
  };
  check_has(cutting::prove(endless, 2).explanation, {"more than 250 slices"});
}

BOOST_AUTO_TEST_CASE(eight_agents_are_proved) {
  for (const char* name : {"last-diminisher", "even-paz", "fink", "ia"})
    BOOST_CHECK_EQUAL(prove(name, 8, "proportional").status, ProofStatus::proved);
  BOOST_CHECK_EQUAL(prove("ia", 8, "truthful").status, ProofStatus::proved);
}

// One engine has the code that `divide` runs, and the other has it restated on slices.
BOOST_AUTO_TEST_CASE(both_engines_give_the_same_verdicts) {
  const auto check_same = [](const char* name, const Protocol& protocol,
                             std::initializer_list<std::size_t> counts) {
    for (const std::size_t agents : counts) {
      for (const char* property : {"partition", "proportional", "envy-free", "equitable", "connected"}) {
        BOOST_TEST_INFO(name << ' ' << agents << ' ' << property);
        BOOST_CHECK_EQUAL(prove(name, agents, property).status, prove(protocol, agents, property).status);
      }
    }
  };
  check_same("cut-and-choose", {cut_and_choose<Symbolic>, cut_and_choose<Rational>}, {2});
  check_same("selfridge-conway", {selfridge_conway<Symbolic>, selfridge_conway<Rational>}, {3});
  check_same("last-diminisher", {last_diminisher<Symbolic>, last_diminisher<Rational>}, {1, 2, 3, 4});
  check_same("even-paz", {even_paz<Symbolic>, even_paz<Rational>}, {1, 2, 3, 4});
  check_same("fink", {fink<Symbolic>, fink<Rational>}, {1, 2, 3});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
