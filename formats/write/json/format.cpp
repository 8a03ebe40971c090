#include "formats/write/format.hpp"

#include "formats/write/json/values.hpp"

namespace equicut::detail {
namespace {

Json lemma_json(const ProvedLemma& lemma) {
  return Json::object()
      .add("name", lemma.name)
      .add("agents", lemma.agents)
      .add("labels", Json::array(lemma.labels))
      .add("paths", lemma.paths);
}

struct JsonWriter {
  const WriteOptions& options;

  template <class Plain>
  Json operator()(const Plain& result) const {
    return to_json(result);
  }
  template <class Number>
  Json operator()(const Divided<Number>& result) const {
    return to_json(result.instance, result.division, options.control);
  }
  Json operator()(const Divided<Goods>& result) const { return to_json(result.instance, result.division); }
  template <class Number>
  Json operator()(const Parts<Number>& result) const {
    return to_json(result.parts);
  }
  template <class Type>
  Json operator()(const Audited<Type>& result) const {
    Json json = to_json(result.scenario, result.audit);
    if (!result.left_out.empty()) json.add("left_out", Json::array(result.left_out));
    return json;
  }
  Json operator()(const Neutralised& result) const { return to_json(result.scenario); }
  Json operator()(const Judged& result) const {
    Json json = to_json(result.findings);
    if (!result.table.empty()) json.add("table", Json::array(result.table, numbers_json<Algebraic>));
    return json;
  }
  Json operator()(const NoNeutralWeights& result) const {
    const auto crumbs_json = [](const Crumbs& crumbs) { return Json::array(crumbs, piece_json<Rational>); };
    return new_document()
        .add("agent", result.agent)
        .add("offers", Json::array(result.offers, crumbs_json))
        .add("scores", Json::array(result.scores, numbers_json<Rational>));
  }
  Json operator()(const Proof& proof) const {
    Json json = new_document().add("status", name_of(proof.status)).add("paths", proof.paths);
    json.add("mechanism", proof.mechanism).add("agents", proof.agents).add("property", proof.property);
    if (proof.counterexample) json.add("counterexample", to_json(*proof.counterexample));
    if (!proof.explanation.empty()) json.add("explanation", proof.explanation);
    if (proof.needs_other_split) json.add("needs_other_split", true);
    if (proof.least_share) json.add("least_share", proof.least_share->str());
    if (!proof.lemmas.empty()) json.add("lemmas", Json::array(proof.lemmas, lemma_json));
    if (!proof.failed_lemma.empty()) json.add("failed_lemma", proof.failed_lemma);
    if (!proof.start.empty()) json.add("start", Json::array(proof.start, piece_json<Rational>));
    if (!proof.story.empty()) json.add("story", Json::array(proof.story));
    return json;
  }
  Json operator()(const Interim& result) const {
    return new_document().add("positional", Json::array(result.positional, numbers_json<Rational>));
  }
};

}  // namespace

std::string json_of(const Result& result, const WriteOptions& options) {
  return std::visit(JsonWriter{options}, result).dump();
}

}  // namespace equicut::detail
