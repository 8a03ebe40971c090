#pragma once

#include "equicut/read/file.hpp"
#include "equicut/write/json.hpp"
