// The commands about lying, about the paper, and about proofs.

#include <algorithm>
#include <filesystem>

#include <fmt/ranges.h>

#include "cli/command.hpp"
#include "cli/context.hpp"
#include "equicut/incentives/interim.hpp"
#include "equicut/proofs/prove.hpp"

namespace equicut::cli {
namespace {

Scenario<Density> cake_scenario(std::string_view bytes) { return read_scenario(read_json(bytes)); }

Result run_audit(Context& context) {
  const Arguments& arguments = context.arguments;
  if (arguments.has("--seed") && !arguments.has("--all-lies"))
    context.notice("--seed has no effect without --all-lies.");
  return audit_scenario(
      context.read("SCENARIO", [](std::string_view bytes) { return read_any_scenario(read_json(bytes)); }),
      {.agents = arguments.list("--agents"),
       .compute = arguments.list("--compute"),
       .report_heights = arguments.numbers<Algebraic>("--report-heights"),
       .report_grid = arguments.count("--report-grid"),
       .all_lies = arguments.has("--all-lies"),
       .seed = arguments.count("--seed", 0).value_or(0),
       .split = split_rule(arguments),
       .cells = arguments.count("--cells"),
       .control = context.control()});
}

Command audit_command() {
  return {
      .name = "audit",
      .summary = "Find out exactly what lying gains under given priors",
      .example = "audit examples/data/biased_scenario.json",
      .options = {{"SCENARIO", "", "A mechanism and each agent's prior, as JSON"},
                  {"--agents", "NAME,...", "Audit only these"},
                  {"--compute", "PART,...",
                   "Any of bic, dsic and neutral; by default all that the budget allows"},
                  {"--all-lies", "",
                   "Cover every possible report where that can be done, and otherwise search for a lie"},
                  {"--seed", "N", "For that search (default 0)"},
                  split_option(),
                  cells_option(),
                  {"--report-grid", "CELLS", "Also try as a lie every step density on this many equal cells"},
                  {"--report-heights", "H,...",
                   "The heights of those densities; for goods, try every list of these values"},
                  {"--budget", "N", "The most steps for each part (default 1e6), and for each search (1e5)"}},
      .gives = Audited<Density>(),
      .run = run_audit};
}

Result run_neutralise(Context& context) {
  const Arguments& arguments = context.arguments;
  return neutralise(context.read("SCENARIO", cake_scenario),
                    {arguments.text("--method", "lp"), arguments.count("--agents"),
                     arguments.has("--first-agent-only"), context.control()});
}

Command neutralise_command() {
  return {.name = "neutralise",
          .summary = "Fit priors to a scenario's listed lies, so that they are neutral for IA",
          .example = "neutralise examples/data/biased_scenario.json -o neutral.json",
          .options = {{"SCENARIO", "", "The first agent's types and reports, and any later agents', as JSON"},
                      {"--method", "NAME",
                       "lp (the default), symmetry, spikes, or reweight for the agents' own types"},
                      {"--agents", "N", "Add agents until there are N"},
                      {"--first-agent-only", "",
                       "Neutral for the first agent's offers only, which is much smaller"},
                      {"--budget", "N", "The most steps for each prior"}},
          .gives = Neutralised(),
          .run = run_neutralise,
          .format = "json"};
}

Result run_interim(Context& context) {
  return Interim{positional_interim(context.arguments.required_count("--agents"),
                                    context.arguments.required_count("--items"), context.control())};
}

Command interim_command() {
  return {.name = "interim",
          .summary = "The positional interim allocations of Round-Robin with passes",
          .example = "interim --agents 3 --items 5",
          .options = {{"--agents", "N", "The number of agents (required)"},
                      {"--items", "M", "The number of items (required)"},
                      {"--budget", "N", "The most steps (default 2e7)"}},
          .gives = Interim(),
          .run = run_interim};
}

Result run_verify(Context& context) {
  const Arguments& arguments = context.arguments;
  VerifyOptions options{.claims = arguments.list("CLAIM"),
                        .keep_formulas = arguments.has("--dimacs"),
                        .control = context.control()};
  options.scope = static_cast<unsigned>(std::min<std::uint64_t>(arguments.count("--scope").value_or(1), 4));
  if (arguments.has("--prior")) {
    const Scenario<Density> scenario = context.read("--prior", cake_scenario);
    options.prior = scenario.agents.back().prior;
    options.ties = scenario.rules.ties;
  }
  const std::string folder = arguments.text("--dimacs");
  if (options.keep_formulas) std::filesystem::create_directories(folder);
  std::vector<Claim> claims = verify(options);
  for (const Claim& claim : claims) {
    for (const SavedFormula& formula : claim.formulas)
      write_file(fmt::format("{}/{}-{}.cnf", folder, claim.id, formula.name), formula.dimacs);
  }
  return claims;
}

Command verify_command() {
  return {.name = "verify",
          .summary = "Check the paper's statements, exactly, on finite scopes",
          .example = "verify lemma-7-average theorem-7",
          .options = {{"CLAIM", "[...]", fmt::format("By default all: {}", fmt::join(claim_ids(), ", "))},
                      {"--scope", "LEVEL", "1 (the default), 2 or 3; each takes about ten times as long"},
                      {"--dimacs", "FOLDER", "Save the SAT formulas of theorem-1 to theorem-3 here"},
                      {"--prior", "SCENARIO",
                       "For literal-neutrality: refute the prior of this scenario's last agent"}},
          .gives = std::vector<Claim>(),
          .run = run_verify};
}

void write_questions(const std::string& path, const Proof& proof) {
  std::error_code error;
  if (!path.ends_with('/') && !std::filesystem::is_directory(path, error)) return write_file(path, proof.smt);
  if (std::filesystem::create_directories(path, error); error)
    throw InputError(fmt::format("{}: cannot make the folder: {}", printable(path), error.message()));
  const std::filesystem::path folder(path);
  write_file(folder / "main.smt2", proof.main_smt.empty() ? proof.smt : proof.main_smt);
  for (std::size_t k = 0; k < proof.lemmas.size(); ++k) {
    std::string name = proof.lemmas[k].name;
    std::ranges::replace(name, ' ', '-');
    write_file(folder / fmt::format("{:02}-{}.smt2", k + 1, name), proof.lemmas[k].smt);
  }
}

Result run_prove(Context& context) {
  const Arguments& arguments = context.arguments;
  if (!arguments.has("--property") && !arguments.has("--least-share"))
    throw InputError("--property is required, or --least-share");
  ProveOptions options{.smt = arguments.has("--smt"), .control = context.control()};
  if (arguments.has("--least-share"))
    options.least_share = at_place([] { return "--least-share"; },
                                   [&] { return Rational::parse(arguments.text("--least-share")); });
  Proof proof = prove(arguments.text("MECHANISM"), arguments.required_count("--agents"),
                      arguments.text("--property"), options);
  if (!proof.smt.empty()) write_questions(arguments.text("--smt"), proof);
  if (proof.smt.empty() && options.smt)
    context.notice("No SMT file was written, since the question is undecided.");
  return proof;
}

Command prove_command() {
  return {.name = "prove",
          .summary = "Prove a guarantee for all densities, or find a counterexample",
          .example = "prove selfridge-conway --agents 3 --property envy-free",
          .options = {{"MECHANISM", "", fmt::format("{}", fmt::join(provable_mechanisms(), ", "))},
                      {"--agents", "N", "The number of agents (required)"},
                      {"--property", "NAME",
                       "partition, proportional, envy-free, equitable or connected; for ia also "
                       "expectation-identity and truthful"},
                      {"--least-share", "Q",
                       "Prove that every share is at least Q, such as 1/7. This or --property is required"},
                      {"--smt", "FILE",
                       "Write the question as SMT-LIB 2, which is unsat exactly if the property holds. A "
                       "folder gets a file for each lemma"},
                      {"--budget", "N", "The most paths (default 2e5)"}},
          .gives = Proof(),
          .run = run_prove};
}

}  // namespace

std::vector<Command> incentive_commands() {
  return {audit_command(), neutralise_command(), interim_command(), verify_command(), prove_command()};
}

}  // namespace equicut::cli
