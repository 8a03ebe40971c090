#pragma once

#include "equicut/checks/evaluate.hpp"
