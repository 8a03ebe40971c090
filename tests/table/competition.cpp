// Draws an instance, a layout and some clutter, writes the table, and reads it back.

#include <regex>

#include "tests/support/check.hpp"
#include "tests/support/drawn_table.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_table_competition)

// The flags of each piece of advice in a message. The user fills in her numbers for the words of a scale.
std::vector<ReadOptions> advised_options(const std::string& message) {
  static const std::regex apart(R"(\n| or (?=--))");
  static const std::regex flag(
      R"re((--ranked|--ranks|--scores|--ticks|--drop-zero)|(--[a-z-]+) (?:"([^"]*)"|([^\s;]+)))re");
  std::vector<ReadOptions> advised;
  for (std::sregex_token_iterator line(message.begin(), message.end(), apart, -1), end; line != end; ++line) {
    std::string text = *line;
    for (const auto& [blank, filled] :
         {std::pair{"(Yes|Keen)=N", "$1=2"}, {"(need be|Fine)=N", "$1=1"}, {"=N", "=0"}})
      text = std::regex_replace(text, std::regex(blank), filled);
    if (!std::regex_search(text, flag)) continue;
    advised.emplace_back();
    for (std::sregex_iterator match(text.begin(), text.end(), flag), last; match != last; ++match)
      set_read_option(advised.back(), match->str(1) + match->str(2), match->str(3) + match->str(4));
  }
  return advised;
}

struct Tally {
  std::size_t right = 0;
  std::size_t asked = 0;
  std::size_t wrong = 0;
};

Tally read_drawn_tables(std::size_t count) {
  Tally tally;
  for (std::size_t seed = 0; seed < count; ++seed) {
    const DrawnTable table(seed);
    std::string outcome;
    try {
      if (table.is_read_right({}, outcome)) {
        ++tally.right;
        continue;
      }
    } catch (const InputError& error) {
      outcome = error.what();
      // Any advice must give an instance, so an error here fails the test. Only our own numbers for a scale
      // can leave an agent with nothing.
      const auto leads_to_it = [&](const ReadOptions& options) {
        BOOST_TEST_CHECKPOINT("seed " << seed << ":\n" << table.text << outcome);
        std::string ignored;
        try {
          return table.is_read_right(options, ignored);
        } catch (const WorthlessError&) {
          if (options.scale.empty()) throw;
          return false;
        }
      };
      if (std::ranges::count_if(advised_options(outcome), leads_to_it) > 0) {
        ++tally.asked;
        continue;
      }
    }
    if (++tally.wrong <= 12)
      BOOST_ERROR("seed " << seed << (table.goods ? ", goods" : ", cake") << ":\n" << table.text << outcome);
  }
  return tally;
}

BOOST_AUTO_TEST_CASE(a_drawn_table_is_read_right_or_asked_about) {
  const Tally tally = read_drawn_tables(500);
  BOOST_CHECK_EQUAL(tally.wrong, 0);
  BOOST_CHECK_GT(tally.right, tally.asked);
}

BOOST_AUTO_TEST_CASE(a_misread_table_is_noticed) {
  std::size_t noticed = 0;
  for (std::size_t seed = 0; seed < 50; ++seed) {
    std::string outcome;
    try {
      noticed += DrawnTable(seed).is_read_right({.first = 1}, outcome) ? 0 : 1;
    } catch (const InputError&) {
      ++noticed;
    }
  }
  BOOST_CHECK_EQUAL(noticed, 50);
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(slow_table_competition)

BOOST_AUTO_TEST_CASE(ten_thousand_drawn_tables) {
  const auto [right, asked, wrong] = test_table_competition::read_drawn_tables(10'000);
  BOOST_TEST_MESSAGE(right << " right, " << asked << " asked, " << wrong << " wrong");
  BOOST_CHECK_EQUAL(wrong, 0);
  BOOST_CHECK_GE(right, 8'000);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
