#include "lib/io/csv.hpp"
#include "lib/io/goods_readers.hpp"
#include "lib/io/limits.hpp"

namespace equicut::detail {

GoodsInstance goods_from_table(std::string_view text) {
  const std::vector<CsvRow> rows = parse_csv(text, ',');
  if (rows.size() < 2) throw InputError("there are no agents");
  GoodsInstance instance;
  instance.items.assign(rows[0].cells.begin() + 1, rows[0].cells.end());
  for (auto row = rows.begin() + 1; row != rows.end(); ++row) {
    instance.names.push_back(row->cells[0]);
    at_place([&] { return fmt::format("line {}, agent {}", row->line, in_quotes(row->cells[0])); },
             [&] {
               if (row->cells.size() != rows[0].cells.size())
                 throw InputError("the row and the header differ in length");
               std::vector<Rational> values;
               for (std::size_t c = 1; c < row->cells.size(); ++c)
                 values.push_back(Rational::parse(row->cells[c]));
               instance.agents.emplace_back(std::move(values));
             });
  }
  return instance;
}

}  // namespace equicut::detail
