#pragma once

#include "equicut/market/market.hpp"
