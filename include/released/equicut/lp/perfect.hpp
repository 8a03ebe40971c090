#pragma once

#include "equicut/optimisers/fewest_cuts.hpp"
