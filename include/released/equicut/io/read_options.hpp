#pragma once

#include "equicut/read/options.hpp"
