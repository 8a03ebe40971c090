#pragma once

#include "equicut/read/instance.hpp"
