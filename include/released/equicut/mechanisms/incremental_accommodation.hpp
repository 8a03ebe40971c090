#pragma once

#include "equicut/accommodation/incremental_accommodation.hpp"
