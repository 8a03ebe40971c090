#pragma once

#include "equicut/text/json.hpp"
