// The formats by name. Each is defined in a file of its own.

#include "equicut/write/result.hpp"

namespace equicut {

namespace detail {
NamedFormat text_format();
NamedFormat json_format();
NamedFormat svg_format();
NamedFormat html_format();
NamedFormat csv_format();
}  // namespace detail

std::vector<NamedFormat> formats_for(const Result& result) {
  std::vector all{detail::text_format(), detail::json_format(), detail::svg_format(), detail::html_format(),
                  detail::csv_format()};
  std::erase_if(all, [&](const NamedFormat& format) { return !format.takes(result); });
  return all;
}

std::string write_as(const Result& result, std::string_view format, const WriteOptions& options) {
  return entry_named(formats_for(result), format, "format").write(result, options);
}

}  // namespace equicut
