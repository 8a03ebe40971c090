#pragma once

#include "equicut/optimisers/catalogue.hpp"
