#pragma once

#include "equicut/schedule/slots.hpp"
