#pragma once

#include "equicut/write/html.hpp"
