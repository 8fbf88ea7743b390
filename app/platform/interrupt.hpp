#pragma once

#include "platform/program.hpp"
