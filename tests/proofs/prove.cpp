#include "algorithms/proofs/explore.hpp"
#include "algorithms/proofs/questions.hpp"
#include "algorithms/protocols/protocol_definitions.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_proofs_prove)

void check_refuted(const Proof& proof, const Protocol& protocol) {
  BOOST_REQUIRE(proof.status == ProofStatus::refuted);
  Queries queries(proof.counterexample.value().agents);
  BOOST_CHECK(
      judge(*proof.counterexample, {.pieces = protocol.concrete(queries)}, {{proof.property}})[0].status ==
      Status::fails);
}

// Cut and choose, with what the cutter aims at and when the chooser takes the left.
template <class Aim, class TakesLeft>
Protocol halves(Aim aim, TakesLeft takes_left) {
  return [=]<class Number>(Queries<Number>& q) {
    const Number middle = q.cut(0, 0, aim(q));
    BasicAllocation<Number> pieces{{0, middle}, {middle, 1}};
    if (takes_left(q.eval(1, {0, middle}), pieces)) std::swap(pieces[0], pieces[1]);
    return pieces;
  };
}

const auto half = [](auto&) { return Rational(1, 2); };
const auto if_better = [](const auto& left, auto&) { return 2 * left > 1; };

// Selfridge-Conway, with a choice of who picks first among the trimmings.
template <class Number>
BasicAllocation<Number> with_trimmings(Queries<Number>& q, bool holder_first) {
  BasicAllocation<Number> thirds = detail::equal_parts(q, 0, {q.cake()}, 3);
  std::vector<Number> values = detail::values_of(q, 1, thirds);
  BasicPiece<Number>& best =
      thirds[static_cast<std::size_t>(std::max_element(values.begin(), values.end()) - values.begin())];
  std::sort(values.begin(), values.end());
  const Number start = best.begin()->left;
  const BasicPiece<Number> trimmings(start, q.cut(1, start, values[2] - values[1]));
  const BasicPiece<Number> trimmed = best -= trimmings;
  BasicAllocation<Number> pieces(3);
  pieces[2] = detail::take_favourite(q, 2, thirds);
  const std::size_t holder = std::erase(thirds, trimmed) == 1 ? 1 : 2;
  pieces[1] = holder == 1 ? trimmed : detail::take_favourite(q, 1, thirds);
  pieces[0] = thirds[0];
  BasicAllocation<Number> bits = detail::equal_parts(q, 3 - holder, trimmings, 3);
  for (const std::size_t i : {holder_first ? holder : 0, holder_first ? 0 : holder, 3 - holder})
    pieces[i] |= detail::take_favourite(q, i, bits);
  return pieces;
}

BOOST_AUTO_TEST_CASE(faults_that_random_tests_miss_are_refuted) {
  BOOST_CHECK(prove(halves(half, if_better), 2, "envy-free").status == ProofStatus::proved);
  const auto wrong_on_a_tie = [](const auto& left, auto& pieces) {
    if (7 * left == 3) pieces[1] = {};
    return 2 * left > 1;
  };
  for (const Protocol& faulty :
       {halves([](auto&) { return q("500001/1000000"); }, if_better), halves(half, wrong_on_a_tie)}) {
    check_refuted(prove(faulty, 2, "proportional"), faulty);
  }
  const Protocol wrong_order = [](auto& queries) { return with_trimmings(queries, false); };
  check_refuted(prove(wrong_order, 3, "envy-free"), wrong_order);
  BOOST_CHECK(prove([](auto& queries) { return with_trimmings(queries, true); }, 3, "envy-free").status ==
              ProofStatus::proved);

  const Proof unequal = prove("ia", 3, "proportional", {.equal_values = false});
  BOOST_CHECK_EQUAL(unequal.status, ProofStatus::refuted);
  BOOST_CHECK(unequal.needs_other_split);
  BOOST_CHECK(!prove("ia", 3, "envy-free").needs_other_split);
  for (const auto& question : {detail::expectation_identity, +[](std::size_t agents, bool uniform) {
                                 return detail::truthfulness(agents, uniform).back().question;
                               }}) {
    BOOST_CHECK(detail::explore(question(3, true), false, {}).complete);
    BOOST_CHECK(detail::explore(question(3, false), false, {}).violated);
  }
}

BOOST_AUTO_TEST_CASE(failures_of_the_protocol_itself) {
  const auto greedy = []<class Number>(Queries<Number>& q) {
    const Number first = q.cut(0, 0, Rational(1, 2));
    return BasicAllocation<Number>{{0, first}, {first, q.cut(1, first, Rational(1, 2))}};
  };
  check_has(prove(greedy, 2, "proportional").explanation, {"the protocol fails"});
  const auto twice = []<class Number>(Queries<Number>&) { return BasicAllocation<Number>(2, {0, 1}); };
  check_has(prove(twice, 2, "envy-free").explanation, {"overlap"});
  check_throws<UnprovableError>(
      [] {
        prove(halves(
                  [](auto& q) {
                    return q.eval(0, {0, Rational(1, 3)}) * q.eval(1, {0, Rational(1, 2)});
                  },
                  if_better),
              2, "partition");
      },
      {"multiplies"});
  int calls = 0;
  check_throws<UnprovableError>(
      [&] {
        prove(halves(half, [&](const auto&, auto&) { return ++calls % 3 == 0; }), 2, "proportional",
              {.control = {.threads = 1}});
      },
      {"not deterministic"});
  const auto endless = []<class Number>(Queries<Number>& q) {
    for (Number x = 0; x < 1;) x = q.cut(0, x, q.eval(0, {x, 1}) / 2);
    return BasicAllocation<Number>(1);
  };
  BOOST_CHECK(prove(endless, 1, "connected").status == ProofStatus::undecided);
}

BOOST_AUTO_TEST_CASE(budgets_threads_and_cancelling) {
  const auto check_budget = [](const auto& protocol) {
    const auto within = [&](std::uint64_t budget) {
      return prove(protocol, 4, "proportional", {.control = {.budget = budget}});
    };
    const std::uint64_t paths = within(1000).paths;
    BOOST_CHECK_EQUAL(within(paths).status, ProofStatus::proved);
    BOOST_CHECK_EQUAL(within(paths - 1).status, ProofStatus::undecided);
  };
  check_budget("last-diminisher");
  check_budget("ia");
  check_budget(Protocol(last_diminisher<Symbolic>, last_diminisher<Rational>));
  BOOST_CHECK_EQUAL(to_text(prove("fink", 3, "envy-free")),
                    to_text(prove("fink", 3, "envy-free", {.control = {.threads = 1}})));
  check_throws<Cancelled>([] {
    prove("even-paz", 8, "proportional",
          {.control = {.progress = [](const Progress& p) { return p.done < 20; }}});
  });
}

// Answers for real agents, and walks down a proof's tree as it does so.
class RealPath : public detail::Path {
 public:
  RealPath(std::vector<Density> agents, const detail::ProofTree& tree)
      : node(&tree), agents_(std::move(agents)) {}

  detail::LinearForm unknown() override {
    values.emplace_back();
    return detail::LinearForm::of_unknown(values.size() - 1);
  }
  void assume(std::size_t, const std::function<detail::Formula()>& fact) override {
    const detail::Mark& mark = marks->all().back();
    const Density& cutter = agents_[mark.cutter.value()];
    const Rational x =
        cutter.cut(marks->all()[mark.from].position.at(values), mark.share.at(values) * cutter.total());
    values[mark.position.terms[0].unknown] = x;
    for (std::size_t i = 0; i < agents_.size(); ++i) {
      if (i != mark.cutter) values[mark.values[i].terms[0].unknown] = agents_[i].share({0, x});
    }
    BOOST_CHECK(fact().holds_at(values));
  }
  bool branch(const detail::Formula& condition) override {
    BOOST_REQUIRE(node->condition);
    BOOST_REQUIRE_EQUAL(node->condition->hash(), condition.hash());
    const bool holds = condition.holds_at(values);
    node = node->sides[holds ? 1 : 0].get();
    BOOST_REQUIRE(node != nullptr);
    return holds;
  }

  const detail::ProofTree* node;
  const detail::Marks* marks = nullptr;
  std::vector<Rational> values;

 private:
  std::vector<Density> agents_;
};

BOOST_AUTO_TEST_CASE(real_runs_follow_proved_paths) {
  Random random(50);
  for (const Protocol& protocol : {Protocol(selfridge_conway<Symbolic>, selfridge_conway<Rational>),
                                   Protocol(even_paz<Symbolic>, even_paz<Rational>),
                                   Protocol(last_diminisher<Symbolic>, last_diminisher<Rational>)}) {
    const auto proof = detail::explore(
        [&](detail::Path& path) {
          detail::Marks marks(path, 3);
          return detail::run_protocol(protocol, marks, {"proportional"});
        },
        true, {});
    BOOST_REQUIRE(proof.complete);
    for (std::size_t trial = 0; trial < 200; ++trial) {
      const auto agents = random.agents(
          std::array{Shape::tied, Shape::own_breaks, Shape::mostly_zero, Shape::identical}[trial % 4], 3,
          1 + random.below(6));
      RealPath path(agents, proof.tree);
      detail::Marks marks(path, 3);
      path.marks = &marks;
      Queries<Symbolic> unknown(marks);
      Allocation pieces;
      for (const auto& piece : protocol.symbolic(unknown)) {
        pieces.emplace_back();
        for (const auto& [left, right] : piece)
          pieces.back() |= Piece(left.form().at(path.values), right.form().at(path.values));
      }
      Queries real(agents);
      BOOST_CHECK(pieces == protocol.concrete(real));
      BOOST_CHECK(!path.node->condition);
      BOOST_CHECK(!path.node->facts.empty());
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(slow_proofs_prove)
using test_proofs_prove::check_refuted;

BOOST_AUTO_TEST_CASE(our_mechanisms_are_proved_and_refuted) {
  const auto status = [](const char* name, std::size_t agents, const char* property) {
    return name_of(prove(name, agents, property).status);
  };
  BOOST_CHECK_EQUAL(prove("cut-and-choose", 2, "envy-free").paths, 2);
  BOOST_CHECK_EQUAL(status("selfridge-conway", 3, "envy-free"), "proved");
  BOOST_CHECK_EQUAL(status("cut-and-choose", 2, "equitable"), "refuted");
  for (const char* name : {"last-diminisher", "even-paz", "fink", "ia"}) {
    const bool connected = name[0] == 'l' || name[0] == 'e';
    BOOST_CHECK_EQUAL(status(name, name[0] == 'f' ? 3 : 4, "proportional"), "proved");
    BOOST_CHECK_EQUAL(status(name, 2, "partition"), "proved");
    BOOST_CHECK_EQUAL(status(name, 3, "envy-free"), "refuted");
    BOOST_CHECK_EQUAL(status(name, 3, "connected"), connected ? "proved" : "refuted");
  }
  BOOST_CHECK_EQUAL(status("ia", 2, "envy-free"), "proved");
  check_refuted(prove("fink", 3, "envy-free"), {fink<Symbolic>, fink<Rational>});
  check_throws([] { prove("selfridge-conway", 4, "envy-free"); }, {"exactly 3"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
