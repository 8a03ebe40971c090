#pragma once

#include "equicut/proofs/mechanism_search.hpp"
