#pragma once

// The classic protocols. This one text is compiled for rationals, for algebraic numbers, and for the prover.

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "equicut/protocols/protocols.hpp"
#include "lib/indices.hpp"
#include "lib/job.hpp"

namespace equicut {

namespace detail {

template <class Number>
void require_agents(const Queries<Number>& queries, std::string_view protocol, std::size_t count) {
  if (queries.agents() != count) {
    throw InputError(fmt::format("{} needs exactly {} agents, not {}", protocol, count, queries.agents()));
  }
}

template <class Number>
std::vector<Number> values_of(Queries<Number>& queries, std::size_t agent,
                              const std::vector<BasicPiece<Number>>& pieces) {
  std::vector<Number> values(pieces.size());
  for (std::size_t r = 0; r < pieces.size(); ++r) {
    for (const auto& interval : pieces[r]) values[r] += queries.eval(agent, interval);
  }
  return values;
}

// Removes the first of the pieces that the agent values most.
template <class Number>
BasicPiece<Number> take_favourite(Queries<Number>& queries, std::size_t agent,
                                  std::vector<BasicPiece<Number>>& pieces) {
  const std::vector<Number> values = values_of(queries, agent, pieces);
  const auto best = pieces.begin() + (std::max_element(values.begin(), values.end()) - values.begin());
  BasicPiece<Number> taken = std::move(*best);
  pieces.erase(best);
  return taken;
}

// Consecutive parts of a piece that the agent values equally.
template <class Number>
std::vector<BasicPiece<Number>> equal_parts(Queries<Number>& queries, std::size_t agent,
                                            const BasicPiece<Number>& piece, std::size_t count) {
  std::vector<Number> before{0};
  for (const auto& interval : piece) before.push_back(before.back() + queries.eval(agent, interval));
  std::vector<BasicPiece<Number>> parts(1);
  for (std::size_t i = 0; i < piece.size(); ++i) {
    const auto& [left, right] = piece.intervals()[i];
    Number from = left;
    // Each cut is asked from the interval's own end, which keeps the roots of one split out of each other.
    for (Number due;
         parts.size() < count && (due = before.back() * Rational(parts.size(), count)) <= before[i + 1];) {
      const Number to = queries.cut(agent, left, due - before[i]);
      parts.back() |= {std::exchange(from, to), to};
      parts.emplace_back();
    }
    parts.back() |= {from, right};
  }
  parts.resize(count);
  return parts;
}

template <class Number>
void halve(Queries<Number>& queries, const std::vector<std::size_t>& group, const BasicInterval<Number>& part,
           BasicAllocation<Number>& pieces) {
  if (group.size() == 1) {
    pieces[group[0]] = {part};
    return;
  }
  const std::size_t half = group.size() / 2;
  std::vector<std::pair<Number, std::size_t>> marks;
  for (const std::size_t i : group) {
    const Number value = group.size() == queries.agents() ? 1 : queries.eval(i, part);
    marks.emplace_back(queries.cut(i, part.left, value * Rational(half, group.size())), i);
  }
  // Among equal marks the earlier agent's comes first.
  std::nth_element(marks.begin(), marks.begin() + static_cast<std::ptrdiff_t>(half) - 1, marks.end(),
                   [](const auto& a, const auto& b) {
                     return a.second < b.second ? a.first <= b.first : a.first < b.first;
                   });
  std::array<std::vector<std::size_t>, 2> sides;
  for (std::size_t k = 0; k < marks.size(); ++k) sides.at(k < half ? 0 : 1).push_back(marks[k].second);
  halve(queries, sides[0], {part.left, marks[half - 1].first}, pieces);
  halve(queries, sides[1], {marks[half - 1].first, part.right}, pieces);
}

}  // namespace detail

template <class Number>
BasicAllocation<Number> cut_and_choose(Queries<Number>& queries) {
  detail::require_agents(queries, "cut-and-choose", 2);
  const auto [left, right] = queries.cake();
  const Number middle = queries.cut(0, left, Rational(1, 2));
  BasicAllocation<Number> pieces{{left, middle}, {middle, right}};
  if (queries.eval(1, {left, middle}) >= Rational(1, 2)) std::swap(pieces[0], pieces[1]);
  return pieces;
}

template <class Number>
BasicAllocation<Number> last_diminisher(Queries<Number>& queries) {
  const std::size_t n = queries.agents();
  queries.announce("last-diminisher", n * (n + 1) / 2 - 1, 15);
  const Number due = Rational(1, n);
  BasicAllocation<Number> pieces(n);
  std::vector<std::size_t> waiting = detail::indices(n);
  Number from = queries.cake().left;
  while (waiting.size() > 1) {
    auto diminisher = waiting.begin();
    Number end = queries.cut(*diminisher, from, due);
    for (auto agent = diminisher + 1; agent != waiting.end(); ++agent) {
      if (Number mark = queries.cut(*agent, from, due); mark < end) {
        end = std::move(mark);
        diminisher = agent;
      }
    }
    pieces[*diminisher] = {std::exchange(from, end), end};
    waiting.erase(diminisher);
  }
  pieces[waiting[0]] = {from, queries.cake().right};
  return pieces;
}

template <class Number>
BasicAllocation<Number> even_paz(Queries<Number>& queries) {
  const std::size_t n = queries.agents();
  queries.announce("even-paz", 2 * n * static_cast<std::size_t>(std::bit_width(n - 1)), 1000);
  BasicAllocation<Number> pieces(n);
  detail::halve(queries, detail::indices(n), queries.cake(), pieces);
  return pieces;
}

template <class Number>
BasicAllocation<Number> selfridge_conway(Queries<Number>& queries) {
  detail::require_agents(queries, "selfridge-conway", 3);
  std::vector<BasicPiece<Number>> thirds = detail::equal_parts(queries, 0, {queries.cake()}, 3);

  // Agent 1 trims her best third to tie with her second best.
  std::vector<Number> values = detail::values_of(queries, 1, thirds);
  BasicPiece<Number>& best =
      thirds[static_cast<std::size_t>(std::max_element(values.begin(), values.end()) - values.begin())];
  std::sort(values.begin(), values.end());
  const Number start = best.intervals().front().left;
  const BasicPiece<Number> trimmings(start, queries.cut(1, start, values[2] - values[1]));
  const BasicPiece<Number> trimmed = best -= trimmings;

  // Agent 2 chooses. Agent 1 must take the trimmed third if it is still there.
  BasicAllocation<Number> pieces(3);
  pieces[2] = detail::take_favourite(queries, 2, thirds);
  const std::size_t holder = std::erase(thirds, trimmed) == 1 ? 1 : 2;
  pieces[1] = holder == 1 ? trimmed : detail::take_favourite(queries, 1, thirds);
  pieces[0] = thirds[0];

  // Agent 0 cannot envy its holder, who may therefore choose first among the trimmings.
  std::vector<BasicPiece<Number>> bits = detail::equal_parts(queries, 3 - holder, trimmings, 3);
  pieces[holder] |= detail::take_favourite(queries, holder, bits);
  pieces[0] |= detail::take_favourite(queries, 0, bits);
  pieces[3 - holder] |= bits[0];
  return pieces;
}

template <class Number>
BasicAllocation<Number> fink(Queries<Number>& queries) {
  const std::size_t n = queries.agents();
  queries.announce("fink", detail::times(n * n, n), 10);
  BasicAllocation<Number> pieces(n);
  pieces[0] = {queries.cake()};
  for (std::size_t i = 1; i < n; ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      std::vector<BasicPiece<Number>> crumbs = detail::equal_parts(queries, j, pieces[j], i + 1);
      const BasicPiece<Number> taken = detail::take_favourite(queries, i, crumbs);
      pieces[i] |= taken;
      pieces[j] -= taken;
    }
  }
  return pieces;
}

}  // namespace equicut
