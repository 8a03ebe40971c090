// From the bytes of a file to the reader for its form.

#include "equicut/read/instance.hpp"

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "formats/read/density_json.hpp"
#include "formats/read/encoding.hpp"
#include "formats/read/goods_readers.hpp"
#include "formats/read/names.hpp"
#include "formats/read/roster.hpp"
#include "formats/table/csv.hpp"
#include "formats/table/instances.hpp"
#include "formats/workbook/xlsx.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/phrases.hpp"

namespace equicut {
namespace {

// A file, decoded and parsed once, from which either kind of instance can be taken.
class Source {
 public:
  Source(std::string_view bytes, const ReadOptions& options) : options_(options), bytes_(bytes) {
    detail::require_at_most(bytes.size(), detail::max_instance_bytes, "bytes");
    if (detail::is_zipped(bytes)) return;
    if (!options.sheet.empty() || options.hidden)
      throw InputError("--sheet and --hidden apply to workbooks only, and this file is not one");
    text_ = file_.emplace(bytes, options.encoding).text();
    remarks_ = file_->remark();
    if (detail::is_json(text_)) json_ = Json::parse(text_);
    if (!json_ && !options.separator && !options.header_rows &&
        !(renewed_ = detail::renewed_preflib(text_)).empty())
      text_ = renewed_;
  }

  [[nodiscard]] bool holds_goods() const {
    if (json_) return detail::is_goods_json(*json_);
    return file_ && (detail::is_preflib(text_) || (!options_.separator && detail::is_spliddit(text_)));
  }

  template <class Number>
  BasicCakeInstance<Number> cake() {
    if (holds_goods())
      throw InputError("this file holds indivisible goods, which are for allocate, and no cake");
    auto instance = json_ ? detail::cake_from_json<Number>(*json_, options_) : from_table<Number>();
    instance.summary += remarks_;
    return instance;
  }

  GoodsInstance goods() {
    GoodsInstance instance = json_ || holds_goods() ? chosen_goods() : from_table<Goods>();
    const std::size_t items = common_items(instance.agents);
    if (instance.items.empty()) instance.items = detail::default_names("item", items);
    detail::require_distinct(instance.items, "item");
    instance.summary = fmt::format("{} and {}{}{}", detail::counted(instance.agents.size(), "agent"),
                                   detail::counted(items, "item"), instance.summary, remarks_);
    return instance;
  }

 private:
  template <class Kind>
  typename KindTraits<Kind>::Instance from_table() {
    try {
      if (!grid_)
        grid_ = file_ ? detail::parse_csv(text_, options_.separator)
                      : detail::parse_workbook(bytes_, options_, remarks_);
      return detail::read_table<Kind>(*grid_, options_);
    } catch (InputError& error) {
      // The table may be on another sheet.
      if (remarks_.starts_with("; from the sheet") && options_.sheet.empty())
        error.locate(remarks_.substr(2));
      throw;
    }
  }

  [[nodiscard]] GoodsInstance chosen_goods() const {
    detail::require_no_table_options(options_);
    const std::string_view text = text_;
    const GoodsInstance all = json_                      ? detail::goods_from_json(*json_)
                              : detail::is_preflib(text) ? detail::goods_from_preflib(text, options_)
                                                         : detail::goods_from_spliddit(text);
    GoodsInstance instance{{}, {}, all.items, all.summary};
    detail::choose_agents(instance, all.names, options_, [&](std::size_t i) { return all.agents[i]; });
    return instance;
  }

  const ReadOptions& options_;
  std::string_view bytes_;
  std::optional<detail::Decoded> file_;
  std::string renewed_;
  std::string_view text_;
  std::string remarks_;
  std::optional<Json> json_;
  std::optional<detail::Grid> grid_;
};

}  // namespace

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
  return Source(bytes, options).cake<Number>();
}

GoodsInstance read_goods(std::string_view bytes, const ReadOptions& options) {
  return Source(bytes, options).goods();
}

bool holds_goods(std::string_view bytes, const ReadOptions& options) {
  return Source(bytes, options).holds_goods();
}

Instance read_instance(std::string_view bytes, Expect kind, const ReadOptions& options) {
  Source source(bytes, options);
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
