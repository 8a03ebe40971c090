#pragma once

/// \file
/// The result of any command, and writing it in a format that is given by name.

#include <variant>

#include "equicut/checks/divide_checked.hpp"
#include "equicut/checks/evaluate.hpp"
#include "equicut/claims/verify.hpp"
#include "equicut/proofs/proof.hpp"
#include "equicut/read/scenario.hpp"
#include "equicut/write/json.hpp"
#include "equicut/write/text.hpp"

namespace equicut {

/// Parts that belong to nobody.
template <class Number>
struct Parts {
  BasicCakeInstance<Number> instance;
  std::vector<BasicPiece<Number>> parts;
  /// They have equal lengths, and equal values to this agent. Without one, all agents value them alike.
  std::optional<std::size_t> cutter{};
};

/// What was found of an allocation.
struct Judged {
  std::vector<Finding> findings;
  /// Of the required properties together.
  Status required = Status::holds;
  /// Why, where the findings do not show it.
  std::string remark{};
  /// Each agent's value for each lot, or nothing.
  std::vector<std::vector<Algebraic>> table{};
  std::vector<std::string> agents{};
  std::vector<std::string> lots{};
};

template <class Type>
struct Audited {
  Scenario<Type> scenario;
  BasicAudit<typename Domain<Type>::Number> audit;
  /// Of "dsic_gain" and "neutral", those that the budget did not allow.
  std::vector<std::string> left_out{};
};

/// A scenario whose priors have been made neutral.
struct Neutralised {
  Scenario<Density> scenario;
  bool first_agent_only = false;
};

/// `NeutralWeights::scores`, with the agent and the offers that they are about.
struct NoNeutralWeights {
  std::string agent;
  std::vector<Crumbs> offers;
  std::vector<std::vector<Rational>> scores;
};

/// The table of `positional_interim`.
struct Interim {
  std::vector<std::vector<Rational>> positional;
};

/// What a call of equicut/tasks.hpp gives. Write it with `write_as`, or take it apart with `result_as`.
using Result = std::variant<Divided<Rational>, Divided<Algebraic>, Divided<Goods>, Parts<Rational>,
                            Parts<Algebraic>, Judged, Comparison, Audited<Density>, Audited<AlgebraicDensity>,
                            Audited<Valuation>, Neutralised, NoNeutralWeights, Interim, std::vector<Claim>,
                            Proof, CakeInstance, BasicCakeInstance<Algebraic>, GoodsInstance>;

namespace detail {
Divided<Algebraic> with_roots(const Divided<Rational>& result);
Parts<Algebraic> with_roots(const Parts<Rational>& result);
}  // namespace detail

/// The result as the kind that you expect. A cake may be divided on rationals or on algebraic numbers, and
/// `Divided<Algebraic>` and `Parts<Algebraic>` take both. Throws `InputError` if it is of another kind.
template <class Kind>
Kind result_as(const Result& result) {
  return std::visit(
      []<class Held>(const Held& held) -> Kind {
        if constexpr (std::same_as<Held, Kind>) return held;
        if constexpr (requires {
                        { detail::with_roots(held) } -> std::same_as<Kind>;
                      })
          return detail::with_roots(held);
        throw InputError("the result is of another kind");
      },
      result);
}

/// Whether what was asked for is so. The command's exit status is 0, 1 or 3 for the three answers.
Status outcome_of(const Result& result);

/// A line that belongs beside the result in any format, or nothing.
std::string notice_of(const Result& result);

struct WriteOptions {
  TextOptions text{};
  Control control{};
};

/// An entry of the catalogue.
struct NamedFormat {
  std::string name;
  /// One line.
  std::string description;
  /// Whether it can write this kind of result.
  std::function<bool(const Result&)> takes;
  std::function<std::string(const Result&, const WriteOptions&)> write;
};

/// Those that can write this kind of result.
std::vector<NamedFormat> formats_for(const Result& result);

/// The result in the format of that name. Throws `InputError`, with the choices, if there is none.
std::string write_as(const Result& result, std::string_view format, const WriteOptions& options = {});

}  // namespace equicut
