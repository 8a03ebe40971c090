#include "formats/write/format.hpp"

#include <fmt/format.h>

#include "equicut/messages.hpp"
#include "formats/findings/wording.hpp"
#include "formats/write/text/parts.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

// Of a long run of columns with one role, only the first few are shown unless `full`.
std::string roles_text(const std::vector<ColumnRole>& roles, bool full) {
  constexpr std::size_t most = 12;
  std::vector<std::vector<std::string>> rows{{"column", "heading", "role"}};
  for (std::size_t c = 0, run = 0; c < roles.size(); ++c) {
    run = c > 0 && roles[c].role == roles[c - 1].role ? run + 1 : 0;
    if (full || run < most)
      rows.push_back({std::to_string(roles[c].column), roles[c].heading, roles[c].role});
    if (!full && run == most) rows.push_back({"...", "...", roles[c].role});
  }
  return roles.empty() ? "" : "\n" + columns(rows);
}

struct TextWriter {
  const WriteOptions& options;

  template <class Plain>
  std::string operator()(const Plain& result) const {
    return to_text(result);
  }
  template <class Number>
  std::string operator()(const BasicCakeInstance<Number>& result) const {
    return to_text(result) + heights_text(result, options.text.full) +
           roles_text(result.roles, options.text.full);
  }
  std::string operator()(const GoodsInstance& result) const {
    return to_text(result) + roles_text(result.roles, options.text.full);
  }
  template <class Number>
  std::string operator()(const Divided<Number>& result) const {
    return to_text(result.instance, result.division, options.text) +
           cake_guarantees(result.findings, result.instance.agents.size(), !result.instance.weights.empty());
  }
  std::string operator()(const Divided<Goods>& result) const {
    return to_text(result.instance, result.division, options.text) + goods_guarantees(result.findings);
  }
  template <class Number>
  std::string operator()(const Parts<Number>& result) const {
    const std::string parts = to_text(result.instance, result.parts, options.text);
    if (!result.cutter)
      return parts + fmt::format("Checked exactly: every agent values every part at {}.\n",
                                 Rational(1, result.parts.size()).str());
    return "Parts of equal length, and of equal value to " +
           printable(name_among(result.instance.names, *result.cutter)) + ".\n\n" + parts;
  }
  std::string operator()(const Judged& result) const {
    return to_text(result.findings) +
           (result.table.empty() ? "" : "\n" + to_text(result.agents, result.lots, result.table));
  }
  template <class Type>
  std::string operator()(const Audited<Type>& result) const {
    return to_text(result.scenario, result.audit) +
           (result.left_out.empty()
                ? ""
                : "\nLeft out, as over the budget: " + listed(result.left_out) + ". --budget N raises it.\n");
  }
  std::string operator()(const Neutralised& result) const {
    std::string text;
    for (const auto& agent : result.scenario.agents)
      text += fmt::format("{}: {}\n", printable(agent.name), counted(agent.prior.size(), "type"));
    return text;
  }
  std::string operator()(const NoNeutralWeights& result) const { return write_as(result, "json"); }
  std::string operator()(const Interim& result) const {
    const auto& table = result.positional;
    return "The probability that rr-pass gives an agent her item of each rank, when the others' orders are "
           "random.\n\n" +
           to_text(default_names("agent", table.size()),
                   default_names("rank", table.empty() ? 0 : table[0].size()), table);
  }
};

}  // namespace

std::string text_of(const Result& result, const WriteOptions& options) {
  return std::visit(TextWriter{options}, result);
}

}  // namespace equicut::detail
