// The fields of each kind of result, as Python objects. equicut/results.py declares their names and types.

#include "python/bindings/call.hpp"

namespace equicut::python {
namespace {

nb::object record(const char* name, const auto&... fields) {
  return construct("equicut.results", name, fields...);
}

nb::dict findings_of(const std::vector<Finding>& findings) {
  nb::dict dict;
  for (const auto& [property, status, explanation, witness] : findings) {
    const auto holds = status == Status::undecided ? std::nullopt : std::optional(status == Status::holds);
    dict[nb::cast(property)] = record("Finding", holds, explanation, witness);
  }
  return dict;
}

template <class Number>
void fill(nb::dict& fields, const Divided<Number>& result) {
  const auto& names = result.instance.names;
  const auto& division = result.division;
  const auto offer_of = [&](const BasicOffer<Number>& offer) {
    const auto picks = offer.picks.empty() ? std::vector{offer.pick} : offer.picks;
    return record("Offer", names[offer.cutter], names[offer.chooser], offer.crumbs, picks, offer.taken());
  };
  fields["mechanism"] = division.mechanism;
  fields["shares"] = by_name(names, division.shares);
  fields["findings"] = findings_of(result.findings);
  fields["_axis"] = axis_fields(result.instance.axis, std::nullopt);
  fields["seed"] = division.seed;
  fields["queries"] = division.queries;
  fields["bound"] = division.bound ? std::optional(division.bound->missed) : std::nullopt;
  fields["trace"] = division.trace ? nb::object(list_of(*division.trace, offer_of)) : nb::none();
}

void fill(nb::dict& fields, const Divided<Goods>& result) {
  const auto& [goods, division, findings] = result;
  std::vector<nb::list> bundles;
  std::vector<Rational> utilities;
  for (const Bundle& bundle : division.bundles) {
    utilities.push_back(goods.agents[bundles.size()].value(bundle));
    bundles.push_back(list_of(bundle, [&](std::size_t item) { return result.instance.items[item]; }));
  }
  fields["mechanism"] = division.mechanism;
  fields["bundles"] = by_name(goods.names, bundles);
  fields["utilities"] = by_name(goods.names, utilities);
  fields["findings"] = findings_of(findings);
}

template <class Number>
void fill(nb::dict& fields, const Parts<Number>& result) {
  fields["parts"] = result.parts;
}

void fill(nb::dict& fields, const Judged& result) {
  fields["properties"] = findings_of(result.findings);
  fields["status"] = name_of(result.required);
}

void fill(nb::dict& fields, const Comparison& rows) {
  fields["mechanisms"] = nb::dict();
  fields["skipped"] = nb::dict();
  for (const Performance& row : rows) {
    if (!row.skipped.empty()) {
      fields["skipped"][nb::cast(row.mechanism)] = row.skipped;
      continue;
    }
    fields["mechanisms"][nb::cast(row.mechanism)] =
        record("Performance", row.least_share, row.total_share, row.greatest_envy, row.shortest_interval,
               row.cuts, row.queries, row.seconds, findings_of(row.properties));
  }
}

template <class Type>
void fill(nb::dict& fields, const Audited<Type>& result) {
  fields["agents"] = nb::dict();
  for (const auto& entry : result.audit) {
    const Participant<Type>& agent = result.scenario.agents[entry.agent];
    const auto amount = [](const auto& gain) { return gain ? nb::cast(gain->amount) : nb::none(); };
    const auto lie = [&](const auto& gain) -> nb::object {
      if (!gain || !gain->lie) return nb::none();
      const auto& told = *gain->lie;
      return record("Lie", agent.message(told.type), agent.message(told.report), told.truthful, told.lying);
    };
    const auto neutral = entry.neutral ? std::optional(static_cast<bool>(*entry.neutral)) : std::nullopt;
    fields["agents"][nb::cast(agent.name)] =
        record("AgentAudit", amount(entry.bic), amount(entry.dsic), neutral, name_of(entry.covers),
               lie(entry.bic), lie(entry.dsic));
  }
}

void fill(nb::dict& fields, const Interim& result) { fields["positional"] = result.positional; }
void fill(nb::dict& fields, const Neutralised& /*result*/) { fields["found"] = true; }
void fill(nb::dict& fields, const NoNeutralWeights& /*result*/) { fields["found"] = false; }

void fill(nb::dict& fields, const std::vector<Claim>& claims) {
  fields["all_stand"] = all_stand(claims);
  fields["claims"] = nb::dict();
  for (const Claim& claim : claims)
    fields["claims"][nb::cast(claim.id)] =
        record("Claim", name_of(claim.status), claim.cases, claim.statement, claim.scope);
}

void fill(nb::dict& fields, const Proof& proof) {
  fields["status"] = name_of(proof.status);
  fields["paths"] = proof.paths;
  fields["explanation"] = proof.explanation;
  fields["smt"] = proof.smt;
  fields["main_smt"] = proof.main_smt;
  fields["lemmas"] = nb::tuple(list_of(proof.lemmas, [](const ProvedLemma& lemma) {
    return record("ProvedLemma", lemma.name, lemma.agents, lemma.labels, lemma.paths, lemma.smt);
  }));
  fields["failed_lemma"] = proof.failed_lemma;
  fields["start"] = nb::tuple(nb::cast(proof.start));
  fields["story"] = nb::tuple(nb::cast(proof.story));
  fields["counterexample"] =
      proof.counterexample ? nb::cast(HeldInstance{*proof.counterexample}) : nb::none();
}

nb::dict fields_of(const HeldResult& held) {
  nb::dict fields;
  fields["notice"] = notice_of(held.result);
  std::visit(
      [&](const auto& known) {
        if constexpr (requires { fill(fields, known); }) fill(fields, known);
      },
      held.result);
  return fields;
}

// Pieces and prices are made only on request, since they may have millions of intervals.
auto of_division(auto function) {
  return [=](const HeldResult& held) -> nb::dict {
    const auto* rational = std::get_if<Divided<Rational>>(&held.result);
    return rational != nullptr ? function(*rational) : function(std::get<Divided<Algebraic>>(held.result));
  };
}

nb::dict prices_of(const std::optional<Density>& prices) {
  nb::dict dict;
  for (const Cell& cell : prices ? prices->cells() : std::vector<Cell>())
    dict[nb::make_tuple(cell.left, cell.right)] = cell.height_at(cell.left) * (cell.right - cell.left);
  return dict;
}

}  // namespace

void bind_results(nb::module_& module) {
  nb::class_<HeldResult>(module, "Result")
      .def("fields", fields_of)
      .def("pieces", of_division([](const auto& d) { return by_name(d.instance.names, d.division.pieces); }))
      .def("prices", of_division([](const auto& d) { return prices_of(d.division.prices); }))
      .def("write",
           [](const HeldResult& held, const std::string& format) { return written(held.result, format); })
      .def_prop_ro("formats", [](const HeldResult& held) { return names_in(formats_for(held.result)); });
}

}  // namespace equicut::python
