// From the bytes of a file to the reader for its form.

#include "equicut/read/instance.hpp"

#include <fmt/format.h>

#include "formats/read/density_json.hpp"
#include "formats/read/goods_readers.hpp"
#include "formats/read/names.hpp"
#include "formats/read/roster.hpp"
#include "formats/read/source.hpp"
#include "formats/table/csv.hpp"
#include "formats/table/instances.hpp"
#include "formats/workbook/xlsx.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {

Source::Source(std::string_view bytes, const ReadOptions& options) : options_(options), bytes_(bytes) {
  require_at_most(bytes.size(), max_instance_bytes, "bytes");
  if (is_zipped(bytes)) return;
  if (!options.sheet.empty() || options.hidden)
    throw InputError("--sheet and --hidden apply to workbooks only, and this file is not one");
  text_ = file_.emplace(bytes, options.encoding).text();
  remarks_ = file_->remark();
  if (is_json(text_)) json_ = Json::parse(text_);
  if (!json_ && !options.separator && !options.header_rows && !(renewed_ = renewed_preflib(text_)).empty())
    text_ = renewed_;
}

bool Source::holds_goods() const {
  if (json_) return is_goods_json(*json_);
  return file_ && (is_preflib(text_) || (!options_.separator && is_spliddit(text_)));
}

void Source::with_grid(const std::function<void(const Grid&)>& read) {
  try {
    if (!grid_)
      grid_ = file_ ? parse_csv(text_, options_.separator) : parse_workbook(bytes_, options_, remarks_);
    read(*grid_);
  } catch (InputError& error) {
    // The table may be on another sheet.
    if (remarks_.starts_with("; from the sheet") && options_.sheet.empty()) error.locate(remarks_.substr(2));
    throw;
  }
}

template <class Number>
BasicCakeInstance<Number> Source::cake() {
  if (holds_goods())
    throw InputError("this file holds indivisible goods, which are for allocate, and no cake");
  BasicCakeInstance<Number> instance;
  if (json_) {
    instance = cake_from_json<Number>(*json_, options_);
  } else {
    with_grid([&](const Grid& grid) { instance = read_table<Number>(grid, options_); });
  }
  instance.summary += remarks_;
  return instance;
}

GoodsInstance Source::goods() {
  GoodsInstance instance;
  if (is_table()) {
    with_grid([&](const Grid& grid) { instance = read_table<Goods>(grid, options_); });
  } else {
    require_no_table_options(options_);
    const GoodsInstance all = json_               ? goods_from_json(*json_)
                              : is_preflib(text_) ? goods_from_preflib(text_, options_)
                                                  : goods_from_spliddit(text_);
    instance = {{}, {}, all.items, all.summary};
    choose_agents(instance, all.names, options_, [&](std::size_t i) { return all.agents[i]; });
  }
  const std::size_t items = common_items(instance.agents);
  if (instance.items.empty()) instance.items = default_names("item", items);
  require_distinct(instance.items, "item");
  instance.summary = fmt::format("{} and {}{}{}", counted(instance.agents.size(), "agent"),
                                 counted(items, "item"), instance.summary, remarks_);
  return instance;
}

template CakeInstance Source::cake();

}  // namespace equicut::detail

namespace equicut {

void detail::choose_agents(GoodsInstance& instance, const std::vector<std::string>& names,
                           const ReadOptions& options, const std::function<Valuation(std::size_t)>& read) {
  Roster roster(names, options);
  instance.names = roster.read([&](std::size_t i) {
    const Valuation agent = read(i);
    if (options.drop_zero && agent.total() == 0) return false;
    instance.agents.push_back(agent);
    return true;
  });
  instance.summary += roster.remarks();
}

template <class Number>
BasicCakeInstance<Number> read_cake(std::string_view bytes, const ReadOptions& options) {
  return detail::Source(bytes, options).cake<Number>();
}

GoodsInstance read_goods(std::string_view bytes, const ReadOptions& options) {
  return detail::Source(bytes, options).goods();
}

bool holds_goods(std::string_view bytes, const ReadOptions& options) {
  return detail::Source(bytes, options).holds_goods();
}

Instance read_instance(std::string_view bytes, Expect kind, const ReadOptions& options) {
  detail::Source source(bytes, options);
  if (kind == Expect::goods || (kind == Expect::either && source.holds_goods())) return source.goods();
  try {
    return source.cake<Rational>();
  } catch (const IrrationalError&) {
    return source.cake<Algebraic>();
  }
}

Json read_json(std::string_view bytes) { return Json::parse(detail::Decoded(bytes, "").text()); }

EQUICUT_FUNCTION_FOR_EACH_NUMBER(read_cake);

}  // namespace equicut
