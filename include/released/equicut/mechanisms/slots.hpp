#pragma once

#include "equicut/slots/slots.hpp"
