// What a front end says of a result, besides writing it.

#include <algorithm>

#include <fmt/format.h>

#include "equicut/write/result.hpp"
#include "formats/table/headings.hpp"
#include "formats/write/readable.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut {
namespace {

// "piano" and "item 3" do. "Monday", "night shift" and "km 12" are stretches of something.
bool names_an_item(const std::string& label) {
  if (detail::mentions(label, "item good object")) return true;
  return std::ranges::none_of(label, detail::is_digit) && !detail::weekday_in(label) &&
         !detail::is_day_or_month(label) &&
         !detail::mentions(label,
                           "morning noon afternoon evening night early late shift spring summer autumn "
                           "winter north south east west left middle right");
}

BasicPiece<Algebraic> algebraic_piece(const Piece& piece) {
  std::vector<BasicInterval<Algebraic>> intervals;
  for (const auto& [left, right] : piece) intervals.push_back({left, right});
  return BasicPiece<Algebraic>(std::move(intervals));
}

BasicAllocation<Algebraic> algebraic_pieces(const Allocation& pieces) {
  return detail::column_of(pieces, algebraic_piece);
}

// What belongs beside each kind of result.
struct Notice {
  template <class Other>
  std::string operator()(const Other& /*result*/) const {
    return "";
  }
  std::string operator()(const Judged& result) const { return result.remark; }

  template <class Number>
  std::string operator()(const BasicCakeInstance<Number>& cake) const {
    const std::vector<std::string>& labels = cake.axis.labels;
    if (2 * std::ranges::count_if(labels, names_an_item) <= std::ssize(labels)) return "";
    return fmt::format(
        "As a cake, {} and the rest may be cut into parts. If they are items that must stay whole, use "
        "allocate, or compare --goods.",
        detail::in_quotes(*std::ranges::find_if(labels, names_an_item)));
  }
  template <class Kind>
  std::string operator()(const Divided<Kind>& result) const {
    const std::vector<std::string>& unused = result.division.unused;
    std::string items = (*this)(result.instance);
    if (unused.empty()) return items;
    return fmt::format("{} has no use for {}.{}{}", result.division.mechanism, detail::listed(unused),
                       items.empty() ? "" : " ", items);
  }
  template <class Number>
  std::string operator()(const Parts<Number>& result) const {
    return result.instance.weights.empty() ? "" : "The parts are equal, so the weights play no part in them.";
  }
  template <class Type>
  std::string operator()(const Audited<Type>& result) const {
    const auto& [mechanism, rules, agents] = result.scenario;
    if (mechanism == "ia" || (rules.split == SplitRule::window && rules.ties == TieRule::first)) return "";
    return "The scenario's split and ties are rules of ia, and " + mechanism + " has no use for them.";
  }
  std::string operator()(const NoNeutralWeights& result) const {
    return "No probabilities make the types of " + result.agent +
           " neutral: every type's picks have a higher sum of these scores than even chances have.";
  }
  std::string operator()(const Neutralised& result) const {
    return fmt::format(
        "The priors are fitted to the listed types and reports: they are neutral for {}, with ties: {}. "
        "Another lie may still pay; audit --all-lies looks for one.",
        result.first_agent_only ? "the first agent's offers" : "every offer",
        name_of(result.scenario.rules.ties));
  }
};

}  // namespace

Divided<Algebraic> detail::with_roots(const Divided<Rational>& result) {
  const Division& from = result.division;
  BasicDivision<Algebraic> to{from.mechanism,
                              from.split,
                              algebraic_pieces(from.pieces),
                              {from.shares.begin(), from.shares.end()},
                              {},
                              from.queries,
                              from.seed,
                              from.cells,
                              from.slots,
                              from.prices,
                              from.unused,
                              from.bound};
  if (from.trace) {
    to.trace.emplace();
    for (const auto& [cutter, chooser, crumbs, pick, picks, portion] : *from.trace)
      to.trace->push_back({cutter, chooser, algebraic_pieces(crumbs), pick, picks, algebraic_piece(portion)});
  }
  return {to_algebraic(result.instance), std::move(to), result.findings};
}

Parts<Algebraic> detail::with_roots(const Parts<Rational>& result) {
  return {to_algebraic(result.instance), algebraic_pieces(result.parts), result.cutter};
}

bool all_stand(const std::vector<Claim>& claims) {
  return std::ranges::none_of(claims, [](const Claim& claim) {
    return (claim.status == ClaimStatus::fails || claim.status == ClaimStatus::undecided) && !claim.misprint;
  });
}

Status outcome_of(const Result& result) {
  if (const auto* judged = std::get_if<Judged>(&result)) return judged->required;
  if (const auto* claims = std::get_if<std::vector<Claim>>(&result))
    return all_stand(*claims) ? Status::holds : Status::fails;
  if (const auto* proof = std::get_if<Proof>(&result)) {
    return proof->status == ProofStatus::proved    ? Status::holds
           : proof->status == ProofStatus::refuted ? Status::fails
                                                   : Status::undecided;
  }
  return std::holds_alternative<NoNeutralWeights>(result) ? Status::fails : Status::holds;
}

std::string notice_of(const Result& result) { return std::visit(Notice(), result); }

}  // namespace equicut
