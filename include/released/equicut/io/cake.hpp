#pragma once

#include "equicut/read/cake.hpp"
#include "equicut/write/json.hpp"
