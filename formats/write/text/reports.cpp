#include <algorithm>

#include <fmt/format.h>

#include "equicut/checks/evaluate.hpp"
#include "equicut/claims/verify.hpp"
#include "equicut/messages.hpp"
#include "equicut/write/text.hpp"
#include "formats/write/json/values.hpp"
#include "formats/write/readable.hpp"
#include "formats/write/text/parts.hpp"
#include "lib/phrases.hpp"

namespace equicut {

std::string to_text(const std::vector<Finding>& findings) {
  std::vector<std::vector<std::string>> rows;
  for (const Finding& finding : findings) {
    rows.push_back({finding.property, std::string(name_of(finding.status)), finding.explanation});
  }
  return detail::columns(rows);
}

std::string to_text(const Comparison& comparison) {
  const auto count = [](const std::optional<std::uint64_t>& value) {
    return value ? std::to_string(*value) : "-";
  };
  std::vector<std::vector<std::string>> rows{{"mechanism", "least share", "total share", "greatest envy",
                                              "cuts", "queries", "shortest", "time", "holds"}};
  std::string skipped;
  const auto percents = [&](auto field) {
    return detail::percent_column(detail::column_of(comparison, field));
  };
  const auto least = percents(&Performance::least_share);
  const auto total = percents(&Performance::total_share);
  const auto envy = percents(&Performance::greatest_envy);
  for (const Performance& row : comparison) {
    if (!row.skipped.empty()) {
      skipped += printable(fmt::format("Skipped {}: {}.", row.mechanism, row.skipped)) + "\n";
      continue;
    }
    std::vector<std::string> held;
    for (const Finding& finding : row.properties) {
      if (finding.property == "partition" ? finding.status == Status::holds
                                          : finding.status == Status::fails) {
        continue;
      }
      held.push_back(finding.status == Status::holds
                         ? finding.property
                         : fmt::format("({}: {})", finding.property, name_of(finding.status)));
    }
    const auto r = static_cast<std::size_t>(&row - comparison.data());
    rows.push_back({row.mechanism, least[r], total[r], envy[r], count(row.cuts), count(row.queries),
                    row.shortest_interval ? detail::readable_length(*row.shortest_interval, row.axis) : "-",
                    fmt::format("{:.2f} ms", row.seconds * 1000), detail::joined(held, ", ")});
  }
  return detail::columns(rows) + "\n" + skipped +
         "These are the results on this instance, when all tell the truth, and not guarantees.\n";
}

std::string to_text(const std::vector<Claim>& claims) {
  std::vector<std::vector<std::string>> rows{{"claim", "status", "cases", "statement and scope"}};
  for (const Claim& claim : claims) {
    rows.push_back(
        {claim.id, std::string(name_of(claim.status)), std::to_string(claim.cases), claim.statement});
    for (const std::string& note : {"Scope: " + claim.scope + ".", claim.explanation}) {
      for (const std::string& line : detail::wrapped(note, 76)) rows.push_back({"", "", "", "  " + line});
    }
  }
  const bool misprints = std::ranges::any_of(claims, &Claim::misprint);
  return detail::columns(rows) +
         "\n\"holds\" covers the stated scope, exactly. It is not a general proof. \"proved\" covers all "
         "densities.\n" +
         (misprints
              ? "Rows that end in -as-printed are known errors of the paper, and are expected to fail.\n"
              : "");
}

}  // namespace equicut
