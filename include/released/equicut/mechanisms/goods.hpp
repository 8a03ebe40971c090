#pragma once

#include "equicut/goods/mechanisms.hpp"
