#include "formats/workbook/xlsx.hpp"

#include <algorithm>
#include <charconv>
#include <filesystem>
#include <map>

#include <boost/nowide/utf/convert.hpp>
#include <fmt/format.h>

#include "equicut/error.hpp"
#include "equicut/messages.hpp"
#include "formats/read/limits.hpp"
#include "formats/text/unicode.hpp"
#include "formats/workbook/archive.hpp"
#include "formats/workbook/cell_numbers.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

struct Address {
  std::size_t column;  // From 0.
  std::size_t line;    // From 1.
};

Address address_of(std::string_view text) {
  const std::size_t letters = std::min(text.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ"), text.size());
  if (letters == 0 || letters > 3) throw InputError(in_quotes(text) + " is no address of a cell");
  std::size_t column = 0;
  for (const char c : text.substr(0, letters)) column = column * 26 + static_cast<std::size_t>(c - 'A' + 1);
  return {column - 1, whole_number(text.substr(letters))};
}

// A character that XML cannot hold is written as _xHHHH_, in UTF-16.
std::string unescaped(std::string text) {
  const auto unit_at = [&](std::size_t at) -> std::optional<char16_t> {
    unsigned unit = 0;
    if (at + 7 > text.size() || text.compare(at, 2, "_x") != 0 || text[at + 6] != '_') return std::nullopt;
    return std::from_chars(&text[at + 2], &text[at + 6], unit, 16).ptr == &text[at + 6]
               ? std::optional<char16_t>(unit)
               : std::nullopt;
  };
  if (text.find("_x") == std::string::npos) return text;
  std::string plain;
  for (std::size_t at = 0; at < text.size();) {
    std::u16string units;
    for (; unit_at(at); at += 7) units += *unit_at(at);
    plain += units.empty()
                 ? text.substr(at++, 1)
                 : boost::nowide::utf::convert_string<char>(units.data(), units.data() + units.size());
  }
  return plain;
}

// The parts that one part refers to. Their paths count from its folder, unless they start with a slash.
struct Link {
  std::string id;
  std::string type;
  std::string path;
};
std::vector<Link> links_of(Archive& archive, const std::filesystem::path& part) {
  std::vector<Link> links;
  const auto folder = part.parent_path();
  for_each_element(archive.read((folder / "_rels" / part.filename()).string() + ".rels"), "Relationship",
                   [&](pugi::xml_node link) {
                     std::string target(attribute_called(link, "Target"));
                     for (std::size_t at = 0; (at = target.find("%20", at)) != std::string::npos;)
                       target.replace(at, 3, " ");
                     const std::string_view type = attribute_called(link, "Type");
                     links.push_back({std::string(attribute_called(link, "Id")),
                                      std::string(type.substr(type.rfind('/') + 1)),
                                      (folder / target).lexically_normal().relative_path().string()});
                   });
  return links;
}

// Plain or in runs, but without a guide to its pronunciation.
std::string string_in(pugi::xml_node node) {
  std::string text;
  for (const pugi::xml_node part : node) {
    if (is_called(part, "t") || is_called(part, "r"))
      text += (is_called(part, "t") ? part : child_called(part, "t")).child_value();
  }
  if (valid_utf8_length(text) != text.size())
    throw InputError("the workbook is damaged: its text is not UTF-8");
  return unescaped(std::move(text));
}

class Workbook {
 public:
  struct Tab {
    std::string name;
    std::string path;
    bool hidden;
  };
  std::vector<Tab> tabs;
  Grid grid;
  std::vector<std::string> hidden;  // The rows and columns that were left out.

  Workbook(std::string_view bytes, const ReadOptions& options) : archive_(bytes), options_(options) {
    std::string main = "xl/workbook.xml";
    for (const Link& link : links_of(archive_, "")) main = link.type == "officeDocument" ? link.path : main;
    const std::string book = main.ends_with(".bin") ? "" : archive_.read(main);
    std::map<std::string, std::string, std::less<>> paths;
    for (const auto& [id, type, path] : links_of(archive_, main)) {
      if (type == "sharedStrings" && !book.empty()) read_strings(path);
      if (type == "styles" && !book.empty()) read_styles(path);
      if (type == "worksheet") paths.emplace(id, path);
    }
    if (book.empty() || paths.empty())
      throw InputError("this is an archive, or a workbook that is not .xlsx; save the table as .xlsx or CSV");
    for_each_element(book, "calcPr", [&](pugi::xml_node settings) {
      awaits_calculation_ = settings.attribute("fullCalcOnLoad").as_bool();
    });
    for_each_element(book, "workbookPr", [&](pugi::xml_node settings) {
      from_1904_ = from_1904_ || settings.attribute("date1904").as_bool();
    });
    for_each_element(book, "sheet", [&](pugi::xml_node sheet) {
      const auto path = paths.find(attribute_called(sheet, "id"));
      if (path != paths.end())
        tabs.push_back({std::string(attribute_called(sheet, "name")), path->second,
                        lower_case(attribute_called(sheet, "state")).ends_with("hidden")});
      require_at_most(tabs.size(), 10'000, "sheets");
    });
  }

  void read(const Tab& tab) {
    const std::string xml = archive_.read(tab.path);
    // Counted first, which is much quicker than reading them.
    std::size_t rows = 0;
    for (std::size_t at = xml.find("</row>"); at != std::string::npos; at = xml.find("</row>", at + 1))
      ++rows;
    require_at_most(rows, max_cells, "rows");
    // A program that cannot calculate stores 0 for every formula, and asks for a calculation.
    has_placeholders_ = awaits_calculation_;
    for_each_element(has_placeholders_ ? std::string_view(xml) : "", "c", [&](pugi::xml_node cell) {
      const std::string_view stored = child_called(cell, "v").child_value();
      if (!child_called(cell, "f").empty() && !stored.empty() && stored != "0") has_placeholders_ = false;
    });
    hidden_columns_.clear();
    for_each_element(options_.hidden ? "" : std::string_view(xml), "col", [&](pugi::xml_node range) {
      if (range.attribute("hidden").as_bool())
        hidden_columns_.emplace(range.attribute("max").as_ullong(), range.attribute("min").as_ullong());
    });
    std::size_t line = 0;
    for_each_element(xml, "row", [&](pugi::xml_node row) {
      line = row.attribute("r").as_ullong(line + 1);
      if (options_.hidden || !row.attribute("hidden").as_bool()) return read_row(row, line);
      if (row.find_node([](pugi::xml_node node) { return node.type() == pugi::node_pcdata; }))
        hidden.push_back(fmt::format("row {}", line));
    });
    const auto header = std::ranges::find_if(grid.rows, [](const Row& row) {
      return std::ssize(row.cells) - std::ranges::count(row.cells, "") > 1;
    });
    const std::size_t top = header == grid.rows.end() ? SIZE_MAX : header->line;
    const std::size_t width = width_of(grid.rows);
    for_each_element(xml, "mergeCell", [&](pugi::xml_node merge) {
      const std::vector<std::string_view> ends = split(attribute_called(merge, "ref"), ':');
      // In titles and the header, a blank already continues its neighbour.
      if (const Address from = address_of(ends.front()); from.line > top)
        spread(from, address_of(ends.back()), width);
    });
  }

 private:
  void read_strings(const std::string& path) {
    for_each_element(archive_.read(path), "si", [&](pugi::xml_node item) {
      strings_.push_back(trimmed(grid.store.keep(string_in(item))));
      require_at_most(strings_.size(), max_cells, "different texts");
    });
  }

  void read_styles(const std::string& path) {
    const std::string xml = archive_.read(path);
    std::map<std::size_t, NumberStyle> own;
    for_each_element(xml, "numFmts", [&](pugi::xml_node list) {
      for (const pugi::xml_node format : list)
        own[format.attribute("numFmtId").as_uint()] = style_coded(attribute_called(format, "formatCode"));
    });
    for_each_element(xml, "cellXfs", [&](pugi::xml_node list) {
      for (const pugi::xml_node style : list) {
        const std::size_t number = style.attribute("numFmtId").as_uint();
        if (is_called(style, "xf"))
          styles_.push_back(own.contains(number) ? own[number] : style_numbered(number));
      }
    });
  }

  std::string_view text_of(pugi::xml_node cell) {
    const std::string_view type = attribute_called(cell, "t");
    const std::string_view stored = trimmed(child_called(cell, "v").child_value());
    if (type == "inlineStr") return trimmed(grid.store.keep(string_in(child_called(cell, "is"))));
    if ((stored.empty() ? type != "str" : has_placeholders_) && !child_called(cell, "f").empty())
      return grid.store.keep(std::string(uncalculated) + "cell " + std::string(attribute_called(cell, "r")));
    if (stored.empty()) return "";
    if (type == "e" && std::ranges::count(options_.missing, stored) == 0)
      throw InputError(fmt::format("it holds the error {0}; correct it, or add --missing '{0}' --fill 0",
                                   printable(stored)));
    if (type == "b") return stored == "0" || lower_case(stored) == "false" ? "FALSE" : "TRUE";
    if (type == "s" && whole_number(stored) >= strings_.size())
      throw InputError("its text is not in the workbook");
    if (type == "s") return strings_[whole_number(stored)];
    if (!type.empty() && type != "n")
      return trimmed(grid.store.keep(printable(unescaped(std::string(stored)))));
    const std::size_t style = cell.attribute("s").as_uint();
    return grid.store.keep(number_text(stored, style < styles_.size() ? styles_[style] : NumberStyle(),
                                       from_1904_, options_.decimal.value_or('.')));
  }

  void widen(Row& row, std::size_t width) {
    if (width <= row.cells.size()) return;
    require_at_most(cells_ += width - row.cells.size(), max_values, "values");
    row.cells.resize(width);
  }

  void read_row(pugi::xml_node node, std::size_t line) {
    if (!grid.rows.empty() && line <= grid.rows.back().line)
      throw InputError("the workbook is damaged: its rows are out of order");
    Row row{line, {}};
    std::size_t next = 0;
    for (const pugi::xml_node cell : node) {
      if (!is_called(cell, "c")) continue;
      const std::string_view address = attribute_called(cell, "r");
      const std::size_t column = address.empty() ? next : address_of(address).column;
      next = column + 1;
      if (const auto run = hidden_columns_.lower_bound(next);
          run != hidden_columns_.end() && run->second <= next) {
        const std::string name = fmt::format("column {}", next);
        if (!cell.first_child().empty() && hidden.size() < 100 && std::ranges::count(hidden, name) == 0)
          hidden.push_back(name);
        continue;
      }
      const std::string_view text = at_place(
          [&] {
            return address.empty() ? fmt::format("row {}, column {}", line, next)
                                   : "cell " + printable(address);
          },
          [&] { return text_of(cell); });
      if (text.empty()) continue;
      widen(row, next);
      row.cells[column] = text;
    }
    if (!row.cells.empty()) grid.rows.push_back(std::move(row));
    require_at_most(grid.rows.size(), max_cells, "rows");
  }

  void spread(const Address& from, const Address& to, std::size_t width) {
    auto row = std::ranges::lower_bound(grid.rows, from.line, {}, &Row::line);
    if (row == grid.rows.end() || row->line != from.line || (*row)[from.column].empty() ||
        row->cells.size() == 1)
      return;
    const std::string_view text = (*row)[from.column];
    const std::size_t end = std::min(to.column + 1, width);
    for (; row != grid.rows.end() && row->line <= to.line; ++row) {
      widen(*row, end);
      require_at_most(merged_ += 1 + end - std::min(end, from.column), max_values, "values");
      for (std::size_t c = from.column; c < end; ++c) row->cells[c] = text;
    }
  }

  Archive archive_;
  const ReadOptions& options_;
  std::vector<std::string_view> strings_;
  std::vector<NumberStyle> styles_;
  bool from_1904_ = false;
  bool awaits_calculation_ = false;
  bool has_placeholders_ = false;
  std::map<std::size_t, std::size_t> hidden_columns_;  // From the last of each run to its first.
  std::size_t cells_ = 0;
  std::size_t merged_ = 0;
};

}  // namespace

Grid parse_workbook(std::string_view bytes, const ReadOptions& options, std::string& remarks) {
  if (options.separator || !options.encoding.empty())
    throw InputError("--separator and --encoding do not apply to a workbook");
  Workbook book(bytes, options);
  std::vector<std::string> names;
  for (const Workbook::Tab& tab : book.tabs) names.push_back(tab.name);
  std::optional<std::size_t> chosen;
  for (std::size_t i = names.size(); i-- > 0 && !options.sheet.empty();) {
    if (folded(names[i]) == folded(options.sheet) ||
        (!chosen && options.sheet == std::to_string(i + 1) && std::ranges::count(names, options.sheet) == 0))
      chosen = i;
  }
  if (!chosen && !options.sheet.empty()) chosen = index_of(options.sheet, names, "sheet");
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (chosen ? i != chosen : book.tabs[i].hidden) continue;
    at_place([&] { return "sheet " + in_quotes(names[i]); }, [&] { book.read(book.tabs[i]); });
    if (book.grid.rows.empty()) continue;
    std::vector<std::string> others;
    for (const std::string& name : names) {
      if (name != names[i]) others.push_back(in_quotes(name));
    }
    if (!others.empty())
      remarks += fmt::format("; from the sheet {}, and not {} (--sheet NAME takes another)",
                             in_quotes(names[i]), listed(others, 4));
    if (!book.hidden.empty())
      remarks += fmt::format("; left out as hidden, unless you add --hidden: {}", listed(book.hidden, 4));
    return std::move(book.grid);
  }
  throw InputError("the sheet is empty, so there are no agents");
}

}  // namespace equicut::detail
