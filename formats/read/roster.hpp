#pragma once

// Which of a file's agents are read, and the account of those who are not.

#include <functional>
#include <map>
#include <set>

#include "equicut/error.hpp"
#include "equicut/read/options.hpp"

namespace equicut::detail {

class Roster {
 public:
  Roster(std::vector<std::string> names, const ReadOptions& options)
      : names_(std::move(names)), options_(options) {}

  /// Leaves one out unless she is asked for by name. It is for the caller to say why.
  void pass_over(std::size_t index) { passed_over_.insert(index); }

  /// Calls `take` for each chosen agent in order, and returns the names of those taken. `take` returns false,
  /// and keeps nothing, for an agent who values nothing; unless such agents are to be dropped, that is then
  /// an error.
  std::vector<std::string> read(const std::function<bool(std::size_t)>& take);

  /// Each after a semicolon, for a summary.
  [[nodiscard]] std::string remarks() const;

 private:
  [[nodiscard]] std::vector<std::size_t> named(const std::vector<std::string>& entries) const;
  [[nodiscard]] std::vector<std::size_t> chosen();

  std::vector<std::string> names_;
  const ReadOptions& options_;
  std::set<std::size_t> passed_over_;
  std::map<std::string, std::vector<std::string>> left_out_;
};

/// Runs `work`, and says whether it got through without meeting a density that is zero everywhere.
template <class Work>
bool unless_worthless(const Work& work) {
  try {
    work();
    return true;
  } catch (const WorthlessError&) {
    return false;
  }
}

/// Throws `InputError` if an option is set that only tables take.
void require_no_table_options(const ReadOptions& options);

}  // namespace equicut::detail
