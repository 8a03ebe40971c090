#pragma once

/// \mainpage
/// Equicut: fair division in exact arithmetic.
///
///     using namespace equicut;
///     const std::vector agents{Density::steps({3, 1}), Density::polyline({{0, 0}, {1, 2}})};
///     const Allocation result = incremental_accommodation(agents);
///     const Verdict fair = check_proportional(agents, result);  // when false, says who, and by how much

#include "equicut/accommodation/incremental_accommodation.hpp"
#include "equicut/cake/terms.hpp"
#include "equicut/checks/divide_checked.hpp"
#include "equicut/checks/evaluate.hpp"
#include "equicut/error.hpp"
#include "equicut/experiments/profiles.hpp"
#include "equicut/experiments/sampler.hpp"
#include "equicut/fairness/cake.hpp"
#include "equicut/fairness/goods.hpp"
#include "equicut/fairness/terms.hpp"
#include "equicut/findings/judge.hpp"
#include "equicut/goods/mechanisms.hpp"
#include "equicut/incentives/all_lies.hpp"
#include "equicut/incentives/audit.hpp"
#include "equicut/incentives/identities.hpp"
#include "equicut/incentives/interim.hpp"
#include "equicut/incentives/neutral_priors.hpp"
#include "equicut/market/eating.hpp"
#include "equicut/market/market.hpp"
#include "equicut/protocols/protocols.hpp"
#include "equicut/read/cake.hpp"
#include "equicut/read/file.hpp"
#include "equicut/read/goods.hpp"
#include "equicut/read/scenario.hpp"
#include "equicut/schedule/slots.hpp"
#include "equicut/split/perfect.hpp"
#include "equicut/split/perfect_lottery.hpp"
#include "equicut/split/split_equal.hpp"
#include "equicut/stream.hpp"
#include "equicut/write/csv.hpp"
#include "equicut/write/html.hpp"
#include "equicut/write/json.hpp"
#include "equicut/write/svg.hpp"
#include "equicut/write/text.hpp"
