#pragma once

#include "equicut/market/eating.hpp"
