#pragma once

#include "equicut/read/file.hpp"
