#pragma once

#include <algorithm>
#include <map>
#include <random>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "equicut/equicut.hpp"

namespace equicut::test {

/// A random instance, written as a table in a random layout, with the clutter that forms and polls add.
///
/// Where both the rows and the columns have plain labels, the corner tells which are the agents, or else they
/// lie the usual way. Ranks say that they are ranks. Nothing could tell such tables from their twins
/// otherwise.
class DrawnTable {
 public:
  bool goods;
  std::string text;

  explicit DrawnTable(std::size_t seed) : random_(seed) {
    goods = chance(2);
    const std::size_t layout = below(20);
    names_ = some({"Ilka", "Tobin", "Marisol", "Fenn", "Zoë Renn", "Oke", "Priya Nair", "Bo"}, 2 + below(6));
    draw_keys(layout == 17 || layout == 18);
    const Rows rows = layout < 15    ? matrix()
                      : layout == 15 ? long_table()
                      : layout == 16 ? choices()
                      : layout == 17 ? day_ranges()
                                     : ticks();
    const char separator = chance(4) ? ';' : ',';
    if (chance(5)) text = "Spring survey\n";
    for (const Row& row : rows) {
      for (const std::string& cell : row)
        text += (cell.find_first_of(",;") == std::string::npos ? cell : '"' + cell + '"') + separator;
      text.back() = '\n';
    }
  }

  /// Whether these options give the instance. `summary` gets what was read.
  bool is_read_right(const ReadOptions& options, std::string& summary) const {
    std::vector<std::map<std::string, Rational>> found(names_.size());
    if (goods) {
      const GoodsInstance read = read_goods(text, options);
      summary = read.summary;
      if (read.names != names_) return false;
      for (std::size_t i = 0; i < names_.size(); ++i) {
        for (std::size_t k = 0; k < read.items.size(); ++k) found[i][read.items[k]] = read.agents[i][k];
      }
      return found == values_;
    }
    const CakeInstance read = read_cake(text, options);
    summary = read.summary;
    if (read.names != names_) return false;
    for (std::size_t i = 0; i < names_.size(); ++i) {
      Rational total;
      for (std::size_t k = 0; k < keys_.size(); ++k) {
        const auto& labels = read.axis.labels;
        const Rational start =
            starts_.empty() ? std::ranges::find(labels, keys_[k]) - labels.begin() : starts_[k];
        if (start < read.agents[i].cake().left || start >= read.agents[i].cake().right) return false;
        total += found[i][keys_[k]] = read.agents[i].value(Piece(start, start + 1));
      }
      if (total != read.agents[i].total()) return false;
    }
    return found == values_;
  }

 private:
  using Row = std::vector<std::string>;
  using Rows = std::vector<Row>;

  std::size_t below(std::size_t bound) { return random_() % bound; }
  bool chance(std::size_t one_in) { return below(one_in) == 0; }
  std::string one_of(const Row& choices) { return choices[below(choices.size())]; }
  Row some(Row pool, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) std::swap(pool[i], pool[i + below(pool.size() - i)]);
    pool.resize(count);
    return pool;
  }

  // Every key is one unit of the cake long: an hour, a day or a label.
  void draw_keys(bool in_week) {
    const std::size_t count = 3 + below(4);
    const std::size_t kind = in_week ? 1 : goods ? 0 : below(5);
    if (kind == 0) keys_ = some({"kiln", "loom", "press", "Pond", "Gate", "big shed", "vase"}, count);
    for (std::size_t k = 0; k < count && kind != 0; ++k) {
      const std::size_t hour = 9 + k % 3;
      const std::size_t day = k / 3;
      starts_.push_back(kind == 2 ? 9 + k : kind == 3 ? k + 9 * day : 24 * day + hour);
      keys_.push_back(kind == 1
                          ? fmt::format("{} {:02}:00-{:02}:00", day == 0 ? "Mon" : "Tue", hour, hour + 1)
                      : kind == 2 ? fmt::format("{:02}:00", 9 + k)
                      : kind == 3 ? fmt::format("2025-03-{:02}", 3 + k + 9 * day)
                                  : fmt::format("2025-03-{:02} {}:00", 3 + day, hour));
    }
  }

  // Everyone values something, and everything is valued by someone.
  void draw_values(std::size_t most) {
    values_.resize(names_.size());
    for (std::size_t i = 0; i < names_.size(); ++i) {
      for (std::size_t k = 0; k < keys_.size(); ++k)
        values_[i][keys_[k]] =
            k % names_.size() == i || i % keys_.size() == k ? 1 + below(most) : below(most + 1);
    }
  }

  // Adds what a form records of each agent, around the names in the first column.
  Rows as_form(Rows rows) {
    const auto add = [&](std::size_t at, const std::string& heading, const auto& cell) {
      for (std::size_t r = 0; r < rows.size(); ++r)
        rows[r].insert(rows[r].begin() + static_cast<std::ptrdiff_t>(at), r == 0 ? heading : cell(r));
    };
    if (chance(3))
      add(rows[0].size(), one_of({"Comments", "Anything else?", "Notes"}), [&](std::size_t) {
        return one_of({"", "", "thanks", "late is hard, sorry", "none"});
      });
    if (chance(3))
      add(below(2), one_of({"Email", "E-mail address", "Username"}),
          [](std::size_t r) { return fmt::format("p{}@example.org", r); });
    if (const std::size_t style = below(3); chance(2)) {
      add(0, one_of({"Timestamp", "Start time", "Submitted at", "Zeit"}), [&](std::size_t r) {
        const std::string time = fmt::format("{}:{:02}:{:02}", 1 + below(11), below(60), 1 + below(59));
        return style == 0   ? fmt::format("2025-02-{} {}", 13 + r, time)
               : style == 1 ? fmt::format("2/{}/2025 {}", 13 + r, time)
                            : fmt::format("2025/02/{} {} AM GMT+1", 13 + r, time);
      });
    }
    if (chance(3))
      add(0, one_of({"ID", "Response ID", "No."}), [](std::size_t r) { return std::to_string(r); });
    return rows;
  }

  std::string corner_for_names() {
    return one_of({"Name", "Your name", "Who is filling this in?", "Participant"});
  }

  Rows matrix() {
    const std::size_t style = below(10);
    const Row words = style == 0   ? Row{"no", "yes"}
                      : style == 1 ? Row{"", "x"}
                      : style == 2
                          ? (chance(2) ? Row{"No", "If need be", "Yes"} : Row{"Never", "Fine", "Keen"})
                          : Row{};
    const bool ranks = style == 3 && starts_.empty();
    draw_values(words.empty() ? (chance(2) ? 5 : 90) : words.size() - 1);
    values_[0][keys_[0]] = 1;  // A scale with only yes and no would be taken as 1 and 0.
    const bool in_rows = ranks || chance(2);
    const std::string question = ranks ? one_of({"Rank these (1 = best) ", "Rank the options "})
                                 : in_rows && chance(5) ? "How good is it? "
                                                        : "";
    Rows rows{{in_rows ? corner_for_names() : goods ? "Item" : one_of({"Slot", "Time", "Shift", ""})}};
    for (const std::string& key : keys_)
      rows[0].push_back(question.empty() ? key : question + '[' + key + ']');
    for (std::size_t i = 0; i < names_.size(); ++i) {
      const Row order = some(keys_, keys_.size());
      rows.push_back({names_[i]});
      for (const std::string& key : keys_) {
        const auto rank = std::ranges::find(order, key) - order.begin() + 1;
        Rational& value = values_[i][key];
        if (ranks) value = std::ssize(keys_) + 1 - rank;
        rows.back().push_back(ranks           ? std::to_string(rank)
                              : words.empty() ? value.str()
                                              : words[static_cast<std::size_t>(value.to_integer())]);
      }
    }
    if (!in_rows) rows = turned(rows);
    if (words.empty() && !ranks && chance(4)) rows = with_sums(rows, one_of({"Total", "Count", "Votes"}));
    if (words.empty() && !ranks && chance(6)) rows = turned(with_sums(turned(rows), "Total"));
    if (in_rows && rows.size() == names_.size() + 1) rows = as_form(rows);
    // Without a header, the agents of a cake or the items are numbered.
    if (in_rows == goods && question.empty() && rows.size() == (goods ? names_ : keys_).size() + 1 &&
        rows[0].size() == (goods ? keys_ : names_).size() + 1 && chance(4)) {
      rows.erase(rows.begin());
      for (std::size_t i = 0; i < names_.size(); ++i) {
        if (!goods) names_[i] = fmt::format("agent {}", i + 1);
        for (std::size_t k = 0; k < keys_.size() && goods; ++k)
          values_[i][fmt::format("item {}", k + 1)] = values_[i].extract(keys_[k]).mapped();
      }
    }
    return rows;
  }

  static Rows turned(const Rows& rows) {
    Rows columns(rows[0].size());
    for (const Row& row : rows) {
      for (std::size_t c = 0; c < row.size(); ++c) columns[c].push_back(row[c]);
    }
    return columns;
  }

  static Rows with_sums(Rows rows, const std::string& heading) {
    for (std::size_t r = 1; r < rows.size(); ++r) {
      Rational sum;
      for (std::size_t c = 1; c < rows[r].size(); ++c) sum += Rational::parse(rows[r][c]);
      rows[r].push_back(sum.str());
    }
    rows[0].push_back(heading);
    return rows;
  }

  Rows long_table() {
    draw_values(9);
    Rows rows{{"Reviewer", goods ? "Thing" : "When", "Score"}};
    for (std::size_t i = 0; i < names_.size(); ++i) {
      for (const std::string& key : keys_) rows.push_back({names_[i], key, values_[i][key].str()});
    }
    return rows;
  }

  Rows choices() {
    goods = true;
    values_.resize(names_.size());
    const bool in_one_cell = chance(3);
    Rows rows{{corner_for_names()}};
    for (std::size_t k = 0; k < (in_one_cell ? 1 : keys_.size()); ++k)
      rows[0].push_back(in_one_cell ? "Put these in order" : fmt::format("Choice {}", k + 1));
    for (std::size_t i = 0; i < names_.size(); ++i) {
      Row order = some(keys_, keys_.size());
      for (std::size_t k = 0; k < order.size(); ++k) values_[i][order[k]] = order.size() - k;
      rows.push_back(in_one_cell ? Row{fmt::format("{};", fmt::join(order, ";"))} : order);
      rows.back().insert(rows.back().begin(), names_[i]);
    }
    return as_form(rows);
  }

  Rows ticks() {
    draw_values(1);
    const std::string mark = chance(2) ? ", " : ";";
    Rows rows{{corner_for_names(), "Which suit you?"}};
    for (std::size_t i = 0; i < names_.size(); ++i) {
      Row ticked = keys_;
      std::erase_if(ticked, [&](const std::string& key) { return values_[i][key] == 0; });
      rows.push_back({names_[i], fmt::format("{}", fmt::join(ticked, mark))});
    }
    return as_form(rows);
  }

  Rows day_ranges() {
    draw_values(1);
    const bool with_minutes = chance(2);
    Rows rows{{corner_for_names(), "Mon", "Tue"}};
    for (std::size_t i = 0; i < names_.size(); ++i) {
      rows.push_back({names_[i], "", ""});
      for (std::size_t k = 0; k < keys_.size(); ++k) {
        std::string& cell = rows.back()[1 + k / 3];
        if (values_[i][keys_[k]] == 1)
          cell += (cell.empty() ? "" : ", ") +
                  (with_minutes ? keys_[k].substr(4) : fmt::format("{}-{}", 9 + k % 3, 10 + k % 3));
      }
    }
    return as_form(rows);
  }

  std::mt19937_64 random_;
  Row names_;
  Row keys_;
  std::vector<Rational> starts_;  // Empty for labels.
  std::vector<std::map<std::string, Rational>> values_;
};

}  // namespace equicut::test
