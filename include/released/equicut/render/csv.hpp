#pragma once

#include "equicut/write/csv.hpp"
