#pragma once

#include <span>

#include "algorithms/proofs/explore.hpp"

namespace equicut::detail {

/// A formula in SMT-LIB 2 that can be satisfied exactly if some code can fail.
struct SmtQuestion {
  std::string formula{};
  std::size_t unknowns = 0;
  /// Whether the unknowns are all values of slices, which are never negative.
  bool on_slices = false;
};

std::string smt_formula(const Formula& formula);
SmtQuestion smt_question(const Exploration& exploration);

/// A file with one `check-sat`, which is `unsat` exactly if none of the questions can be satisfied. They must
/// agree in `on_slices`. `title` becomes a comment.
std::string to_smt(std::span<const SmtQuestion> questions, std::string_view title);

}  // namespace equicut::detail
