#pragma once

#include "equicut/write/result.hpp"
