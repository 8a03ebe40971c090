#pragma once

#include "equicut/read/scenario.hpp"
