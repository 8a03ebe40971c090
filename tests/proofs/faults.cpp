// faults.cmake plants the faults in a copy of the shipped protocols.

#include "equicut/cutting/prove.hpp"
#include "tests/support/check.hpp"

namespace equicut::cutting::faulty {
namespace {
std::string_view planted;
bool is_on(std::string_view fault) { return fault == planted; }
}  // namespace
}  // namespace equicut::cutting::faulty

#include "faulty_protocols.inc"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(slow_proofs_faults)

namespace faulty = cutting::faulty;

const cutting::Lemma& lemma_named(const std::string& name) {
  for (const auto lemma : {faulty::one_cutter, faulty::open_core, faulty::four_rounds, faulty::last_rounds}) {
    if (lemma().text().name == name) return lemma();
  }
  throw std::logic_error("the test cannot replay the lemma " + name);
}

// The counterexample must fail with the fault, and pass without it.
void check_refuted(const cutting::Protocol& protocol, std::size_t agents, const std::string& property,
                   std::initializer_list<std::string_view> faults) {
  for (const std::string_view fault : faults) {
    BOOST_TEST_INFO_SCOPE(fault);
    faulty::planted = fault;
    const Proof proof = cutting::prove(protocol, agents, property);
    BOOST_TEST_MESSAGE(fault << ": " << to_text(proof));
    BOOST_REQUIRE_EQUAL(proof.status, ProofStatus::refuted);
    BOOST_CHECK_EQUAL(proof.story.back(), proof.explanation);
    const CakeInstance& instance = proof.counterexample.value();
    const auto passes = [&] {
      try {
        if (proof.failed_lemma.empty())
          return judge(instance, {.pieces = cutting::run(protocol, instance.agents)}, {{property}})[0]
                     .status == Status::holds;
        const cutting::Lemma& lemma = lemma_named(proof.failed_lemma);
        const auto alone = [&](cutting::Cake& cake) {
          cutting::Slices start = cake.any_start(proof.start.size());
          start.pop_back();
          cake.use(lemma, detail::indices(cake.agents()), {start});
          return cutting::Slices(cake.agents());
        };
        return !cutting::run<Rational>(alone, instance.agents, {.start = proof.start}).empty();
      } catch (const InputError&) {
        return false;
      }
    };
    BOOST_CHECK(!passes());
    faulty::planted = {};
    BOOST_CHECK(passes());
  }
}

BOOST_AUTO_TEST_CASE(in_the_protocols_for_two_and_three) {
  check_refuted(faulty::surplus, 2, "proportional", {"surplus: the wrong mark", "surplus: the wrong tie"});
  check_refuted(faulty::selfridge_conway_partial, 3, "envy-free",
                {"thirds: the wrong tie", "thirds: the wrong mark"});
  check_refuted(faulty::selfridge_conway, 3, "envy-free",
                {"thirds: the wrong tie", "thirds: the wrong mark", "trimming: the wrong chooser"});
  check_refuted(faulty::aziz_mackenzie, 3, "envy-free",
                {"contest: the wrong tie", "contest: the wrong mark", "contest: a skipped correction",
                 "contest: the wrong round"});
}

BOOST_AUTO_TEST_CASE(in_the_proportional_protocols) {
  check_refuted(faulty::last_diminisher, 4, "proportional", {"diminisher: the wrong mark"});
  check_refuted(faulty::even_paz, 4, "proportional", {"median: the wrong mark"});
  check_refuted(faulty::fink, 4, "proportional", {"offer: the wrong chooser"});
}

BOOST_AUTO_TEST_CASE(in_waste_makes_haste) {
  check_refuted(faulty::waste_makes_haste, 3, "envy-free",
                {"haste: the wrong mark", "haste: a skipped equalize"});
  check_refuted(faulty::waste_makes_haste, 4, "envy-free",
                {"haste: the wrong tie", "haste: the wrong mark", "haste: a skipped branch"});
}

BOOST_AUTO_TEST_CASE(in_the_protocol_for_four) {
  check_refuted(faulty::four_envy_free, 4, "envy-free",
                {"core: the wrong tie", "core: the wrong mark", "four: the wrong tie",
                 "four: a skipped first correction", "four: a skipped last correction",
                 "four: the wrong round", "four: a lemma outside its precondition"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
