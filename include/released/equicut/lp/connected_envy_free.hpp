#pragma once

#include "equicut/optimisers/connected_envy_free.hpp"
