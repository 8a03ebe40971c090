#pragma once

#include "equicut/read/instance.hpp"
#include "equicut/write/json.hpp"
