#pragma once

#include "equicut/protocols/protocols.hpp"
