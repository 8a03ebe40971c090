#pragma once

#include "equicut/write/pictures.hpp"
