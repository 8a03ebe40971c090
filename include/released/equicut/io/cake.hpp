#pragma once

#include "equicut/read/cake.hpp"
