#include <list>
#include <ranges>
#include <unordered_set>

#include "equicut/fmt.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(conveniences)

static_assert(Number<Rational> && Number<Algebraic> && !Number<double>);
static_assert(std::ranges::input_range<Profiles<int>>);

// An accessor of a temporary gives a value, which a loop keeps alive.
template <class... Results>
constexpr bool all_values = (!std::is_reference_v<Results> && ...);
static_assert(
    all_values<decltype(Density::uniform().cells()), decltype(Density::uniform().total()),
               decltype(Piece().intervals()), decltype(Valuation{1}.values()), decltype(Valuation{1}[0]),
               decltype(Valuation{1}.total()), decltype(Valuation{1}.ranking()),
               decltype(Prior<int>{1}.types()), decltype(Prior<int>{1}.probabilities()),
               decltype(Participant<int>("", {1}).message(0)), decltype(Accommodation().trace()),
               decltype(Json()["a"]), decltype(Json()[std::size_t{0}]), decltype(Json().add("", 1))>);

BOOST_AUTO_TEST_CASE(temporaries_can_be_looped_over) {
  Rational sum;
  for (const Cell& cell : Density::steps({1, 2}).cells()) sum += cell.intercept;
  for (const auto& order : permutations<Rational>({1, 2}).types()) sum += order[0];
  BOOST_CHECK_EQUAL(sum, 6);
}

BOOST_AUTO_TEST_CASE(equal_values_hash_alike) {
  const auto distinct = [](const auto&... values) { return std::unordered_set{values...}.size(); };
  BOOST_CHECK_EQUAL(distinct(q("1/2"), q("0.5"), q("2")), 2);
  BOOST_CHECK_EQUAL(distinct(sqrt(Algebraic(8)), 2 * sqrt(Algebraic(2))), 1);
  BOOST_CHECK_EQUAL(distinct(Density::steps({1, 1}), Density::uniform(), Density::steps({2})), 2);
  BOOST_CHECK_EQUAL(distinct(Piece(0, 2), Piece{{0, 1}, {1, 2}}) + distinct(Interval{0, 1}, Interval{1, 0}),
                    3);
  BOOST_CHECK_EQUAL(distinct(Valuation{1, 2}, Valuation{2, 1}, Valuation{1, 2}), 2);
}

BOOST_AUTO_TEST_CASE(things_print) {
  const std::vector agents(2, Density::polyline({{0, 1}, {1, 2}}));
  BOOST_CHECK_EQUAL(
      fmt::format("{:>4} {} {} {} {}", q("1/3"), Interval{0, 1}, Piece(1, 2), agents[0], Valuation{5, 0}),
      " 1/3 [0, 1] [1, 2] [0, 1]: 1 to 2 (5, 0)");
  BOOST_CHECK_EQUAL(fmt::format("{}", check_proportional(agents, {{0, 1}, {}})),
                    "fails: agent 2 gets 0, short of 1/2");
  BOOST_CHECK_EQUAL(fmt::format("{}", check_ef1({{1}}, {{0}})), "holds");
  BOOST_CHECK_EQUAL(fmt::format("{}", check_pareto({{0}, {1}}, {{0}, {}})),
                    "fails: better to move item 1 to agent 2");
}

BOOST_AUTO_TEST_CASE(a_column_is_written_in_one_way) {
  const auto line = [](const std::vector<Rational>& row) {
    return to_text({"x"}, {}, std::vector<std::vector<Rational>>{row}).substr(10);
  };
  BOOST_CHECK_EQUAL(line({q("1/3"), q("0.41875"), q("41/324")}), "1/3  67/160  41/324\n");
  BOOST_CHECK_EQUAL(line({q("1/3"), q("0.5"), q("41/32401")}), "≈0.3333  0.5000  ≈0.0013\n");
  BOOST_CHECK_EQUAL(line({2, q("0.25")}), "2.00  0.25\n");
  check_has(to_text({"王小明", "Bo"}, {"x"}, std::vector<std::vector<Rational>>{{1}, {2}}),
            {"王小明  1\nBo      2"});
}

BOOST_AUTO_TEST_CASE(integers_come_from_any_range) {
  const Density rising = Density::steps({1, 2, 3});
  const std::array<short, 3> shorts{1, 2, 3};
  BOOST_CHECK(Density::steps(shorts) == rising && Density::steps(std::list{1, 2, 3}) == rising);
  BOOST_CHECK(Valuation(std::vector{1, 2}) == Valuation({1, 2}));
}

BOOST_AUTO_TEST_CASE(our_functions_are_mechanisms) {
  const std::vector<Participant<Density>> agents(2, {"", all_steps<Rational>(2, {1, 3})});
  BOOST_CHECK_EQUAL(audit(agents, incremental_accommodation)[0].dsic->amount,
                    audit_accommodation(agents)[0].dsic->amount);
  BOOST_CHECK(audit(agents, even_paz)[0].dsic->amount > 0 &&
              audit(agents, perfect_lottery)[0].dsic->amount == 0);
  const std::function<Allocation(Queries<Rational>&)> over_queries = even_paz<Rational>;
  Queries queries(agents[0].prior.types());
  BOOST_CHECK(over_queries(queries) == even_paz(agents[0].prior.types()));
}

BOOST_AUTO_TEST_CASE(a_splitter_of_ones_own_is_checked) {
  const auto agents = Sampler(4).densities(4, 5);
  const auto window = [](const Piece& piece, const Density& f, std::size_t k) {
    return split_equal(piece, f, k);
  };
  BOOST_CHECK(accommodate_with(agents, window) == incremental_accommodation(agents));
  BOOST_CHECK_EQUAL(accommodation_with(window, TieRule::uniform)({agents[0], Density::uniform()}).size(), 2);
  const auto blind = [](const Piece& piece, const Density&, std::size_t k) {
    return split_equal(piece, Density::uniform(), k);
  };
  check_throws([&] { accommodate_with(agents, blind); }, {"agent 1 in round 2", "of the value"});
  const auto by_value = [](const Piece& piece, const Density& f, std::size_t k) {
    return alon_partition(piece, {f}, k);
  };
  check_throws([&] { accommodate_with(agents, by_value); }, {"of the length"});
  const auto copies = [&](const Piece& piece, const Density& f, std::size_t k) {
    return Crumbs(k, window(piece, f, k)[0]);
  };
  check_throws([&] { accommodate_with(agents, copies); }, {"make up"});
}

BOOST_AUTO_TEST_CASE(experiments_repeat) {
  BOOST_CHECK(Sampler(7).valuations(3, 4) == Sampler(7).valuations(3, 4) &&
              Sampler(7).steps(9) != Sampler(8).steps(9));
  BOOST_CHECK(Sampler(1, 0, 1).polyline(3, {0, 24}).cake() == Interval({0, 24}) &&
              Sampler(1).uneven_steps(5).is_flat());
  std::vector<std::vector<int>> all;
  for (const auto& profile : Profiles<int>({{1, 2}, {3}, {4, 5}})) all.push_back(profile);
  BOOST_CHECK((all == std::vector<std::vector<int>>{{1, 3, 4}, {1, 3, 5}, {2, 3, 4}, {2, 3, 5}}));
  const Profiles endless(std::vector{0, 1}, 500);
  BOOST_CHECK_EQUAL((*++endless.begin()).back(), 1);
  const Profiles none(std::vector<int>(), 2);
  BOOST_CHECK(none.begin() == none.end());
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
