#include "equicut/error.hpp"
#include "equicut/mechanisms/catalogue.hpp"
#include "formats/findings/wording.hpp"
#include "formats/write/json/values.hpp"
#include "formats/write/readable.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut {
namespace {

// Fairness means nothing if the same cake is handed out twice.
template <class Number>
void void_if_overlapping(Subject<Number>& subject, std::vector<Finding>& findings) {
  const auto twice = subject.partition() ? std::nullopt : overlap(subject.stated.pieces);
  for (Finding& finding : findings) {
    if (!twice || finding.status == Status::fails || finding.property == "stated-shares") continue;
    finding = {finding.property, Status::fails,
               "the pieces overlap from " + detail::Ruler<Number>(subject.instance).interval(*twice),
               Json::object({{"overlap", detail::interval_json(twice->left, twice->right)}})};
  }
}

template <class Kind>
std::vector<NamedProperty<Kind>> properties_of(Subject<Kind>& subject) {
  std::vector<NamedProperty<Kind>> all;
  if constexpr (std::same_as<Kind, Goods>) {
    all = goods_properties();
  } else {
    all = cake_properties<Kind>();
  }
  std::erase_if(all, [&](const auto& property) { return property.takes && !property.takes(subject); });
  if (subject.options.properties.empty()) {
    std::erase_if(all, [&](const auto& property) { return property.searches && !subject.options.searches; });
    return all;
  }
  std::vector<NamedProperty<Kind>> asked;
  for (const std::string& name : subject.options.properties)
    asked.push_back(entry_named(all, name, "property"));
  return asked;
}

template <class Kind>
std::vector<NamedProperty<Kind>> with_wording(const std::vector<detail::Property<Kind>>& properties) {
  return detail::column_of(properties, [](const detail::Property<Kind>& property) {
    const auto check = [property](Subject<Kind>& subject) {
      const auto verdict = property.check(subject);
      auto [explanation, witness] = detail::account_of(subject, property.name, verdict);
      return Finding{"", verdict.status, std::move(explanation), std::move(witness)};
    };
    return NamedProperty<Kind>{property.name, property.description, check, property.takes, property.searches};
  });
}

}  // namespace

template <class Number>
std::vector<NamedProperty<Number>> cake_properties() {
  return with_wording(detail::properties_of_cake<Number>());
}

std::vector<NamedProperty<Goods>> goods_properties() { return with_wording(detail::properties_of_goods()); }

template <class Kind>
std::vector<Finding> detail::findings_on(Subject<Kind>& subject) {
  std::vector<Finding> findings;
  for (const NamedProperty<Kind>& property : properties_of(subject)) {
    findings.emplace_back(property.check(subject)).property = property.name;
  }
  if constexpr (!std::same_as<Kind, Goods>) void_if_overlapping(subject, findings);
  return findings;
}

template <class Number>
std::vector<Finding> judge(const BasicCakeInstance<Number>& instance, const StatedPieces<Number>& stated,
                           const JudgeOptions& options) {
  Subject<Number> subject(instance, stated, options);
  return detail::findings_on(subject);
}

std::vector<Finding> judge(const GoodsInstance& instance, const GoodsAllocation& bundles,
                           const JudgeOptions& options) {
  if (instance.names.size() != instance.agents.size() ||
      instance.items.size() != common_items(instance.agents)) {
    throw InputError("the instance needs one name for each agent and each item");
  }
  Subject<Goods> subject{instance, bundles, options};
  return detail::findings_on(subject);
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(cake_properties);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(detail::findings_on);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(judge);

}  // namespace equicut
