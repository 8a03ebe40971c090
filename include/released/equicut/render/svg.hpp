#pragma once

#include "equicut/write/svg.hpp"
