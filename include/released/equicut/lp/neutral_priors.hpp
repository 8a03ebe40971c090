#pragma once

#include "equicut/optimisers/neutral_weights.hpp"
