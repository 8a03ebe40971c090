#pragma once

#include "equicut/split/perfect_lottery.hpp"
