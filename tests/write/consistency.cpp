// Whatever a user puts together, a call that cannot use it throws one of our errors.

#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(misuse)

using Calls = std::vector<std::function<void()>>;

BOOST_AUTO_TEST_CASE(cake_results_that_do_not_fit) {
  const CakeInstance two{{"A", "B"}, {Density::uniform(), Density::steps({1, 2})}};
  const CakeInstance nameless{{}, two.agents};
  const Allocation halves{{0, q("1/2")}, {q("1/2"), 1}};
  const Division whole{.pieces = halves, .shares = shares(two.agents, halves)};
  Division traced = whole;
  traced.trace = Trace{{0, 7, halves, 0}};
  for (const auto& pair : {std::pair{two, Division{.pieces = halves}}, {nameless, whole}, {two, traced}}) {
    check_throws([&] { to_json(pair.first, pair.second); });
    check_throws([&] { to_text(pair.first, pair.second); });
    check_throws([&] { to_svg(pair.first, pair.second); });
    check_throws([&] { to_html(pair.first, pair.second); });
  }
  for (const auto& call :
       Calls{[&] { to_svg(two, Division{}); }, [&] { to_csv(nameless, whole); },
             [&] { to_svg(nameless, halves); }, [&] { to_json(nameless); }, [&] { to_text(nameless); },
             [&] {
               to_html(two, whole, {}, {{1}, {1}});
             },
             [&] { to_text({}, {"x"}, std::vector<std::vector<Rational>>{{1}}); },
             [&] { judge(two, {.pieces = halves, .shares = {Rational(1, 2)}}); },
             [&] {
               judge(two, {.pieces = {{0, 1}, {0, 1}, {0, 1}}});
             }}) {
    check_throws(call);
  }
}

BOOST_AUTO_TEST_CASE(goods_results_that_do_not_fit) {
  const GoodsInstance one{{"A"}, {{1, 2}}, {"x", "y"}};
  for (const auto& pair : {std::pair{one, GoodsDivision{"", {{5}}}},
                           {one, {"", {{0}, {1}}}},
                           {{{"A"}, one.agents, {}}, {"", {{0}}}},
                           {{{}, one.agents, one.items}, {"", {{0}}}}}) {
    check_throws([&] { to_json(pair.first, pair.second); });
    check_throws([&] { to_text(pair.first, pair.second); });
    check_throws([&] { to_csv(pair.first, pair.second); });
    check_throws([&] { to_html(pair.first, pair.second); });
  }
}

BOOST_AUTO_TEST_CASE(missing_functions_and_wild_indices) {
  const std::vector<Participant<Density>> agents(2, {"", {Density::uniform()}});
  for (const auto& call :
       Calls{[] { static_cast<void>(NamedMechanism<Rational>{}.divide({Density::uniform()})); },
             [&] { audit(agents, NamedMechanism<Rational>{}.mechanism()); },
             [&] { with_neutral_priors(agents, 2, {}); },
             [] { check_pick_average(Piece(0, 1), Density::uniform(), 1, 2, {}, {}); },
             [&] { static_cast<void>(agents[0].message(1)); }, [] { to_json(Scenario<Density>{}); },
             [&] {
               to_text(Scenario<Density>{"ia", {}, agents}, Audit{{.agent = 2}});
             }}) {
    check_throws(call);
  }
  check_throws<LimitError>([] { static_cast<void>(Rational(1).decimal(SIZE_MAX)); });
}

BOOST_AUTO_TEST_CASE(nothing_is_handed_out_twice) {
  const std::vector<Participant<Density>> eaters(2, {"", {Density::uniform()}});
  const std::vector<Participant<Valuation>> heirs(2, {"", {Valuation{1, 2}}});
  check_throws([&] { audit(eaters, [](const auto&) { return Allocation(2, Piece(0, 1)); }); },
               {"two agents"});
  check_throws(
      [&] {
        audit(eaters, [](const auto&) { return Allocation{{0, 1}, {1, 2}}; }, {.agents = {0}});
      },
      {"leaves"});
  check_throws([&] { audit(heirs, [](const auto&) { return GoodsAllocation{{0, 0, 0}, {}}; }); }, {"twice"});
  check_throws([&] { audit(heirs, [](const auto&) { return GoodsAllocation{{0}, {0}}; }); }, {"twice"});

  const NamedMechanism<Rational> generous{"generous", {}, [](const auto&, const auto&) {
                                            return Division{.pieces = Allocation(2, Piece(0, 1))};
                                          }};
  const Performance row = evaluate(std::vector(2, Density::uniform()), generous);
  BOOST_REQUIRE(!row.properties.empty());
  for (const Finding& finding : row.properties)
    BOOST_CHECK_MESSAGE(finding.status == Status::fails, finding.property);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
