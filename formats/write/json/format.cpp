#include "formats/write/format.hpp"

#include "formats/write/json/values.hpp"

namespace equicut::detail {
namespace {

struct JsonWriter {
  const WriteOptions& options;

  template <class Kind>
  std::string operator()(const Kind& result) const {
    return document(result).dump();
  }

  template <class Plain>
  [[nodiscard]] static Json document(const Plain& result) {
    return to_json(result);
  }
  template <class Number>
  [[nodiscard]] Json document(const Divided<Number>& result) const {
    return to_json(result.instance, result.division, options.control);
  }
  [[nodiscard]] static Json document(const Divided<Goods>& result) {
    return to_json(result.instance, result.division);
  }
  template <class Number>
  [[nodiscard]] static Json document(const Parts<Number>& result) {
    return to_json(result.parts);
  }
  template <class Type>
  [[nodiscard]] static Json document(const Audited<Type>& result) {
    Json json = to_json(result.scenario, result.audit);
    if (!result.left_out.empty()) json.add("left_out", Json::array(result.left_out));
    return json;
  }
  [[nodiscard]] static Json document(const Neutralised& result) { return to_json(result.scenario); }
  [[nodiscard]] static Json document(const Judged& result) {
    Json json = to_json(result.findings);
    if (!result.table.empty()) json.add("table", Json::array(result.table, numbers_json<Algebraic>));
    return json;
  }
  [[nodiscard]] static Json document(const NoNeutralWeights& result) {
    const auto crumbs_json = [](const Crumbs& crumbs) { return Json::array(crumbs, piece_json<Rational>); };
    return new_document()
        .add("agent", result.agent)
        .add("offers", Json::array(result.offers, crumbs_json))
        .add("scores", Json::array(result.scores, numbers_json<Rational>));
  }
  [[nodiscard]] static Json document(const Proof& proof) {
    Json json = new_document().add("status", name_of(proof.status)).add("paths", proof.paths);
    json.add("mechanism", proof.mechanism).add("agents", proof.agents).add("property", proof.property);
    if (proof.counterexample) json.add("counterexample", to_json(*proof.counterexample));
    if (!proof.explanation.empty()) json.add("explanation", proof.explanation);
    if (proof.needs_other_split) json.add("needs_other_split", true);
    return json;
  }
  [[nodiscard]] static Json document(const Interim& result) {
    return new_document().add("positional", Json::array(result.positional, numbers_json<Rational>));
  }
};

}  // namespace

NamedFormat json_format() { return format_of<JsonWriter>("json", "exact, for programs"); }

}  // namespace equicut::detail
