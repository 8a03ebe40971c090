#include "equicut/proofs/proof.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "equicut/messages.hpp"
#include "formats/write/json/values.hpp"
#include "formats/write/readable.hpp"
#include "formats/write/text/parts.hpp"
#include "lib/phrases.hpp"

namespace equicut {
namespace {

std::string verdict_of(const Proof& proof) {
  const std::string lemma = "the lemma " + detail::in_quotes(proof.failed_lemma);
  if (proof.status == ProofStatus::refuted && !proof.failed_lemma.empty())
    return lemma + (lemma == proof.mechanism ? "" : ", on which " + proof.mechanism + " rests,") +
           " is false";
  const bool asks_nothing_else = proof.property.empty() && !proof.least_share;
  const char* verb = proof.status == ProofStatus::proved ? "gives"
                     : proof.explanation.starts_with("the protocol fails") && !asks_nothing_else
                         ? "can fail before it gives"
                     : proof.status == ProofStatus::refuted ? "does not always give"
                                                            : "may or may not give";
  const char* scope = proof.status != ProofStatus::proved ? ""
                      : proof.mechanism == "ia"           ? ", all densities and any SplitEqual"
                                                          : " and all non-atomic valuations";
  return fmt::format("{} {} {} for {}{}", proof.mechanism, verb, claim_of(proof),
                     detail::counted(proof.agents, "agent"), scope);
}

// A lemma is proved once for each number of agents and list of labels, and gets one line for them all.
std::string lemma_lines(const std::vector<ProvedLemma>& lemmas) {
  std::vector<std::vector<std::string>> rows;
  for (auto first = lemmas.begin(); first != lemmas.end(); ++first) {
    if (std::ranges::find(lemmas, first->name, &ProvedLemma::name) != first) continue;
    std::uint64_t paths = 0;
    for (const ProvedLemma& lemma : lemmas) paths += lemma.name == first->name ? lemma.paths : 0;
    const auto forms = static_cast<std::size_t>(std::ranges::count(lemmas, first->name, &ProvedLemma::name));
    rows.push_back({"  " + printable(first->name),
                    detail::counted(paths, "path") + (forms > 1 ? fmt::format(", in {} forms", forms) : "")});
  }
  return "\nIt rests on these lemmas, which are proved too:\n" + detail::columns(rows);
}

std::string counterexample_lines(const Proof& proof, const CakeInstance& instance) {
  std::vector<std::vector<std::string>> rows;
  for (const Density& agent : instance.agents)
    rows.push_back(
        {"  " + detail::default_name("agent", rows.size()), detail::one_line(detail::type_json(agent))});
  std::string text = "\n" + detail::columns(rows);
  if (proof.story.empty()) return text + "\nOn these densities " + printable(proof.explanation) + ".\n";
  text += "\nOn these densities it goes wrong at step " + std::to_string(proof.story.size()) + ":\n";
  for (std::size_t k = 0; k < proof.story.size(); ++k)
    text += fmt::format("{:>4}. {}\n", k + 1, printable(proof.story[k]));
  return text;
}

}  // namespace

std::string claim_of(const Proof& proof) {
  std::vector<std::string> claims;
  if (!proof.property.empty()) claims.push_back('"' + proof.property + '"');
  if (proof.least_share) claims.push_back("shares of at least " + proof.least_share->str());
  return claims.empty() ? "what it requires" : detail::joined(claims, " and ");
}

std::string to_text(const ProvedLemma& lemma) {
  return fmt::format(
      "\"{}\" for {}{}", printable(lemma.name), detail::counted(lemma.agents, "agent"),
      lemma.labels.empty() ? "" : fmt::format(", with the labels {}", fmt::join(lemma.labels, " ")));
}

std::string to_text(const Proof& proof) {
  std::string text = fmt::format("{}: {} ({}).\n", name_of(proof.status), printable(verdict_of(proof)),
                                 detail::counted(proof.paths, "path"));
  if (proof.counterexample) return text + counterexample_lines(proof, *proof.counterexample);
  if (!proof.lemmas.empty()) return text + lemma_lines(proof.lemmas);
  if (proof.explanation.empty()) return text;
  const std::string place =
      proof.failed_lemma.empty() ? "" : ", in the lemma " + detail::in_quotes(proof.failed_lemma);
  return fmt::format("{}\nThe cause{}: {}.\n", text, place, printable(proof.explanation));
}

}  // namespace equicut
