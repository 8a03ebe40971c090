#pragma once

#include "equicut/write/text.hpp"
