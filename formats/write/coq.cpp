#include "formats/write/coq.hpp"

#include <fmt/format.h>

#include "equicut/messages.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

std::string coq_pair(const Rational& first, const Rational& second) {
  return fmt::format("({}, {})", coq_term(first), coq_term(second));
}

// Coq reads strings and brackets inside comments too, so no byte that could open or close one is left.
std::string coq_comment(std::string_view name) {
  std::string text;
  for (const char c : printable(name)) {
    const bool is_special = std::string_view("\"()*%").find(c) != std::string_view::npos;
    text += is_special ? fmt::format("%{:02X}", static_cast<int>(c)) : std::string(1, c);
  }
  return "(* " + text + " *)";
}

}  // namespace

std::string coq_term(const Rational& number) {
  return fmt::format(fmt::runtime(number < 0 ? "q ({}) {}" : "q {} {}"), number.numerator().str(),
                     number.denominator().str());
}

std::string coq_list(const std::vector<std::string>& terms) {
  return terms.empty() ? "[::]" : "[:: " + joined(terms, "; ") + "]";
}

std::string coq_term(const Piece& piece) {
  std::vector<std::string> terms;
  for (const auto& [left, right] : piece) terms.push_back(coq_pair(left, right));
  return coq_list(terms);
}

std::string coq_term(const Density& density) {
  std::vector<std::string> terms;
  for (const auto& cell : density.cells()) terms.push_back(coq_pair(cell.intercept, cell.right));
  return coq_list(terms);
}

std::string coq_file(const CakeInstance& instance, const Allocation& pieces, bool claims_no_envy) {
  std::vector<std::string> agents;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    agents.push_back(fmt::format("  {}\n  Agent ({})\n    {}\n    {}", coq_comment(instance.names.at(i)),
                                 coq_term(instance.weights.empty() ? 1 : instance.weights[i]),
                                 coq_term(instance.agents[i]), coq_term(pieces[i])));
  }
  const auto [left, right] = common_cake(instance.agents);
  return fmt::format(
      "(* Check this with: coqc -R formal Equicut FILE.v\n"
      "   An agent has a weight, the height and right end of each step of her density, and her intervals.\n"
      "   q a b is the fraction a/b, by formal/Rationals.v.\n   formal/Definitions.v defines the words of "
      "the theorem. *)\n\n"
      "Set Warnings \"-notation-overridden,-ambiguous-paths\".\nFrom Equicut Require Import Main.\n\n"
      "Definition cake : interval rationals := {}.\n"
      "Definition agents : seq (agent rationals) := [::\n{}\n].\n\n"
      "Lemma the_checker_accepts : check cake agents {}.\nProof. vm_compute. reflexivity. Qed.\n\n"
      "Theorem the_result_is_fair : is_partition cake agents /\\ proportional cake agents{}.\n"
      "Proof.\ndestruct (check_sound _ _ _ _ the_checker_accepts) as [covers [enough content]].\nexact (conj "
      "covers {}).\nQed.\n\n"
      "Check the_result_is_fair.\nPrint Assumptions the_result_is_fair.\n",
      coq_pair(left, right), joined(agents, ";\n"), claims_no_envy,
      claims_no_envy ? " /\\ envy_free agents" : "",
      claims_no_envy ? "(conj enough (content isT))" : "enough");
}

}  // namespace equicut::detail
