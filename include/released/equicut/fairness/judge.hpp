#pragma once

#include "equicut/findings/judge.hpp"
#include "equicut/read/file.hpp"
#include "equicut/write/json.hpp"
