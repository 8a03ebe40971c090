#pragma once

#include "equicut/checks/divide_checked.hpp"
