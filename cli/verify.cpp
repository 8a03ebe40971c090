#include "equicut/claims/verify.hpp"

#include "cli/context.hpp"
#include "equicut/incentives/scenario.hpp"

namespace equicut::cli {
namespace {

Exit run_verify(Context& context) {
  const Arguments& arguments = context.arguments;
  VerifyOptions options{.claims = arguments.list("CLAIM"), .control = context.control()};
  options.scope = static_cast<unsigned>(std::min<std::uint64_t>(arguments.count("--scope").value_or(1), 4));
  if (arguments.has("--prior")) {
    const std::string text = context.read("--prior");
    options.prior =
        context.about("--prior", [&] { return read_scenario(Json::parse(text)).agents.back().prior; });
  }
  const std::vector<Claim> claims = verify(options);
  context.print(context.format == "json" ? to_json(claims).dump() : to_text(claims));
  return all_stand(claims) ? Exit::done : Exit::fails;
}

}  // namespace

Command verify_command() {
  return {"verify",
          "Check the paper's statements, exactly, on finite scopes",
          "verify lemma-7-average theorem-7",
          {{"CLAIM", "[...]", "By default all: " + detail::joined(claim_ids(), ", ")},
           {"--scope", "LEVEL", "1 (the default), 2 or 3; each takes about ten times as long"},
           {"--prior", "SCENARIO", "For literal-neutrality: refute the prior of this scenario's last agent"}},
          {"text", "json"},
          run_verify};
}

}  // namespace equicut::cli
