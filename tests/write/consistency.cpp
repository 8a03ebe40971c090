// A writer refuses a result that does not fit its instance.

#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_write_consistency)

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
  for (const auto& call : std::vector<std::function<void()>>{
           [&] { to_svg(two, Division{}); }, [&] { to_csv(nameless, whole); },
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

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
