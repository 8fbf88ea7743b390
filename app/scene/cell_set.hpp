// The old name of what it includes, until its last users have moved.
#pragma once

#include "scene/cells.hpp"
