// The formats by name.

#include "equicut/write/csv.hpp"
#include "equicut/write/pictures.hpp"
#include "formats/write/format.hpp"

namespace equicut {
namespace {

// A format takes the kinds of result for which one of its writers can be called.
template <class... Writers>
NamedFormat format_of(std::string name, std::string description, Writers... writers) {
  struct Writer : Writers... {
    using Writers::operator()...;
  };
  const auto takes = [](const Result& any) {
    return std::visit([]<class Kind>(const Kind&) { return std::invocable<Writer, Kind, WriteOptions>; },
                      any);
  };
  const auto write = [writer = Writer{writers...}](const Result& any, const WriteOptions& options) {
    return std::visit(
        [&]<class Kind>(const Kind& result) -> std::string {
          if constexpr (std::invocable<Writer, Kind, WriteOptions>) return writer(result, options);
          throw InputError("this format is not for this kind of result");
        },
        any);
  };
  return {std::move(name), std::move(description), takes, write};
}

}  // namespace

std::vector<NamedFormat> formats_for(const Result& result) {
  const auto any = [](const Result&) { return true; };
  std::vector<NamedFormat> all{
      {"text", "for people", any, detail::text_of},
      {"json", "exact, for programs", any, detail::json_of},
      format_of(
          "svg", "a picture",
          []<Number N>(const Divided<N>& r, const auto&) { return to_svg(r.instance, r.division); },
          []<Number N>(const Parts<N>& r, const auto&) { return to_svg(r.instance, r.parts); }),
      format_of("html", "a page that needs no network",
                []<class Kind>(const Divided<Kind>& r, const auto& options) {
                  return detail::html_of(r, options);
                }),
      format_of(
          "csv", "for a spreadsheet",
          []<class Kind>(const Divided<Kind>& r, const auto&) { return to_csv(r.instance, r.division); },
          []<Number N>(const Parts<N>& r, const auto&) { return to_csv(r.instance, r.parts); })};
  std::erase_if(all, [&](const NamedFormat& format) { return !format.takes(result); });
  return all;
}

std::string write_as(const Result& result, std::string_view format, const WriteOptions& options) {
  return entry_named(formats_for(result), format, "format").write(result, options);
}

}  // namespace equicut
