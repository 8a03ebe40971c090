#include <fmt/format.h>

#include "equicut/checks/evaluate.hpp"
#include "equicut/claims/verify.hpp"
#include "equicut/findings/finding.hpp"
#include "equicut/proofs/proof.hpp"
#include "formats/read/json_cursor.hpp"
#include "formats/write/json/values.hpp"
#include "lib/phrases.hpp"

namespace equicut {

std::string_view name_of(ProofStatus status) {
  static const std::vector<std::string> names{"proved", "refuted", "undecided"};
  return detail::name_among(names, status);
}

std::string_view name_of(ClaimStatus status) {
  static const std::vector<std::string> names{"holds", "fails", "illustrated", "undecided", "proved"};
  return detail::name_among(names, status);
}

Json to_json(const std::vector<Finding>& findings) {
  Json properties = Json::object();
  for (const auto& [property, status, explanation, witness] : findings) {
    Json entry =
        Json::object({{"holds", status == Status::undecided ? Json() : Json(status == Status::holds)}});
    if (status == Status::undecided) entry.add("undecided", true);
    if (!witness.is_null()) entry.add("witness", witness);
    if (!explanation.empty()) entry.add("explanation", explanation);
    properties.add(property, std::move(entry));
  }
  Json document = detail::new_document();
  document.add("properties", std::move(properties));
  return document;
}

Json to_json(const Comparison& comparison) {
  const auto count = [](const std::optional<std::uint64_t>& value) { return value ? Json(*value) : Json(); };
  Json document = detail::new_document();
  document.add("mechanisms", Json::array(comparison, [&](const Performance& row) {
                 if (!row.skipped.empty()) {
                   return Json::object({{"name", row.mechanism}, {"skipped", row.skipped}});
                 }
                 return Json::object({{"name", row.mechanism},
                                      {"least_share", row.least_share.str()},
                                      {"total_share", row.total_share.str()},
                                      {"greatest_envy", row.greatest_envy.str()},
                                      {"cuts", count(row.cuts)},
                                      {"shortest_interval",
                                       row.shortest_interval ? Json(row.shortest_interval->str()) : Json()},
                                      {"queries", count(row.queries)},
                                      {"seconds", Json::Numeral{fmt::format("{:.6f}", row.seconds)}},
                                      {"properties", to_json(row.properties)["properties"]}});
               }));
  return document;
}

Json to_json(const std::vector<Claim>& claims) {
  Json document = detail::new_document();
  document.add("claims", Json::array(claims, [](const Claim& claim) {
                 Json json = Json::object({{"id", claim.id},
                                           {"status", name_of(claim.status)},
                                           {"scope", claim.scope},
                                           {"cases", claim.cases},
                                           {"statement", claim.statement}});
                 if (claim.misprint) json.add("misprint", true);
                 if (!claim.explanation.empty()) json.add("explanation", claim.explanation);
                 if (!claim.witness.is_null()) json.add("witness", claim.witness);
                 return json;
               }));
  return document;
}

}  // namespace equicut
