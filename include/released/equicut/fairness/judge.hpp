#pragma once

#include "equicut/findings/judge.hpp"
