#pragma once

#include "equicut/findings/judge.hpp"
#include "equicut/read/cake.hpp"
#include "equicut/write/json.hpp"
