#pragma once

#include "equicut/findings/finding.hpp"
