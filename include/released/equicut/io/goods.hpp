#pragma once

#include "equicut/read/goods.hpp"
