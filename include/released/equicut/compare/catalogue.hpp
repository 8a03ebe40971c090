#pragma once

#include "equicut/mechanisms/catalogue.hpp"
