#pragma once

#include "equicut/optimisers/envy_free.hpp"
