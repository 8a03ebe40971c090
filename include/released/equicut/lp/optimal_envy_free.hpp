#pragma once

#include "equicut/optimisers/optimal_envy_free.hpp"
