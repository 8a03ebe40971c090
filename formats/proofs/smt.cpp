#include "formats/proofs/smt.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "equicut/messages.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

constexpr std::string_view about_marks =
    "The unknowns are positions and values. Each ite is a comparison in the code, and each leaf says that "
    "the property fails.\n"
    "; A leaf that is just true is a branch that should be out of reach.";
constexpr std::string_view about_slices =
    "The unknowns are values of slices, and the last digit of a name says to whom. Each or is a step of the "
    "code.\n"
    "; It holds if a requirement fails there, if a case that should be out of reach holds, or if a later "
    "step can fail.";

std::string smt_number(const Rational& x) {
  if (x < 0) return "(- " + smt_number(-x) + ")";
  return x.is_integer() ? x.str() + ".0"
                        : fmt::format("(/ {}.0 {}.0)", x.numerator().str(), x.denominator().str());
}

// An operator that SMT-LIB gives at least two arguments.
std::string applied(std::string_view name, std::string_view if_none, const std::vector<std::string>& parts) {
  if (parts.size() < 2) return parts.empty() ? std::string(if_none) : parts[0];
  return fmt::format("({} {})", name, joined(parts, " "));
}

void write_tree(const ProofTree* tree, std::string& out) {
  if (tree == nullptr) {
    out += "false";
    return;
  }
  out += "(and true";
  for (const Formula& fact : tree->facts) out += "\n" + smt_formula(fact);
  if (tree->condition) {
    out += "\n(ite " + smt_formula(*tree->condition) + "\n";
    write_tree(tree->sides[1].get(), out);
    out += '\n';
    write_tree(tree->sides[0].get(), out);
  }
  out += tree->condition ? "))" : " true)";
}

}  // namespace

std::string smt_formula(const Formula& formula) {
  using Kind = Formula::Kind;
  std::vector<std::string> parts;
  for (const Formula& part : formula.parts) parts.push_back(smt_formula(part));
  if (formula.kind == Kind::negation) return "(not " + parts[0] + ")";
  if (formula.kind == Kind::all) return applied("and", "true", parts);
  if (formula.kind == Kind::any) return applied("or", "false", parts);
  for (const auto& [unknown, factor] : formula.form.terms) {
    parts.push_back(factor == 1 ? fmt::format("u{}", unknown)
                                : fmt::format("(* {} u{})", smt_number(factor), unknown));
  }
  return fmt::format("({} {} {})", formula.kind == Kind::zero ? "=" : "<", applied("+", "0.0", parts),
                     smt_number(-formula.form.constant));
}

SmtQuestion smt_question(const Exploration& exploration) {
  SmtQuestion question{.unknowns = exploration.unknowns};
  write_tree(&exploration.tree, question.formula);
  return question;
}

std::string to_smt(std::span<const SmtQuestion> questions, std::string_view title) {
  const bool on_slices = questions[0].on_slices;
  std::string out = fmt::format("; {}\n; {}\n; So unsat proves it.\n(set-logic QF_LRA)\n", printable(title),
                                on_slices ? about_slices : about_marks);
  const std::size_t unknowns = std::ranges::max_element(questions, {}, &SmtQuestion::unknowns)->unknowns;
  for (std::size_t u = 0; u < unknowns; ++u) {
    out += fmt::format("(declare-const u{} Real)\n", u);
    if (on_slices) out += fmt::format("(assert (>= u{} 0.0))\n", u);
  }
  out += "(assert (or false";
  for (const SmtQuestion& question : questions) (out += '\n') += question.formula;
  return out += "))\n(check-sat)\n";
}

}  // namespace equicut::detail
