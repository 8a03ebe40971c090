#pragma once

#include "equicut/read/goods.hpp"
#include "equicut/write/json.hpp"
